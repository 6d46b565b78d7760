import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './app';

const MODEL = {
  version: 1,
  analysis: 'plane-strain',
  materials: { clay: { Eoed: 1000, nu: 0.3, cv: '1 m2/year', ch: '2 m2/year' } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -10],
        [2, -10],
        [2, 0],
        [0, 0],
      ],
    },
  ],
  loads: [
    {
      name: 'fill',
      on: 'top',
      pressure: 50,
      history: [
        [0, 0],
        [20, 1],
      ],
    },
  ],
  time: { outputs: [180] },
  accuracy: 0.05,
};

test('drains are added, solved for, undone and checked', async ({ oedo }) => {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, JSON.stringify(MODEL));
  const page = await oedo.restart(file);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const spacing = page.getByRole('textbox', { name: 'Spacing' });
  await page.getByRole('tab', { name: 'Design' }).click();
  await button('Add wick drains').click();
  await expect(page.getByText('Misses the target of 90 %')).toBeVisible();

  await page.getByRole('slider', { name: 'Spacing' }).press('ArrowLeft');
  await expect(spacing).toHaveValue('1.49');
  await button('Undo').click();
  await expect(spacing).toHaveValue('1.5');
  await spacing.fill('0.1');
  await spacing.press('Enter');
  await expect(page.getByText(/^Give 0.24/)).toBeVisible();

  await button('Solve for the spacing').click();
  await expect(page.getByText('Meets the target of 90 %')).toBeVisible();
  await button('Check with finite elements').click();
  await expect(page.getByRole('table', { name: 'The design against finite elements' })).toContainText('±', {
    timeout: 30_000,
  });
});
