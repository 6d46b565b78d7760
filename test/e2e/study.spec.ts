import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './app';
import { button, field } from './helpers';

const SPECIMEN = {
  version: 1,
  analysis: 'plane-strain',
  materials: { clay: { E: '10 MPa', nu: 0, k: 0.001 } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -10],
        [1, -10],
        [1, 0],
        [0, 0],
      ],
    },
  ],
  loads: [{ on: 'top', pressure: 100 }],
  time: { outputs: [20, 500] },
  mesh: { grid: [1, 8] },
};

test('a study is set up and run, and a case becomes a scenario', async ({ oedo }) => {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, JSON.stringify(SPECIMEN));
  const page = await oedo.restart(file);
  await page.getByRole('tab', { name: 'Study' }).click();
  await page.getByLabel('Add a parameter').selectOption({ label: "clay: Young's modulus E" });
  await field(page, 'Low').fill('5');
  await button(page, 'Run the study').click();
  // q·H/E, for 10, 12.5 and 5 MPa.
  await expect(page.getByRole('row', { name: /Final settlement/ })).toHaveText(/100.*80\s*200/);
  await expect(page.getByRole('img', { name: 'Tornado chart' })).toContainText('5 MPa → 200');

  await page.getByRole('radio', { name: 'Cases' }).check();
  await button(page, '1 Low').click();
  await button(page, 'Make case 1 a scenario').click();
  await expect(page.getByText('is now among the scenarios')).toBeVisible();
  await field(page, 'Low').fill('6');
  await expect(page.getByText('these results are out of date')).toBeVisible();
});
