import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './app';
import { button, expectAccessible, field } from './helpers';

/** A confined block 10 m deep under 100 kPa, drained at the top. The lower half is twice as stiff. */
const layer = (name: string, low: number, high: number) => ({
  name,
  material: name,
  box: [
    [100, 200, low],
    [112, 208, high],
  ],
});
const BLOCK = {
  version: 1,
  analysis: '3d',
  symmetry: ['left'],
  mesh: { grid: [2, 2, 4] },
  materials: { soft: { Eoed: 2000, nu: 0.2, k: 0.001 }, firm: { Eoed: 4000, nu: 0.4, k: 0.001 } },
  regions: [layer('soft', -5, 0), layer('firm', -10, -5)],
  loads: [{ name: 'fill', on: 'top', pressure: 100 }],
  time: { outputs: [20000] },
  probes: [{ name: 'corner', at: [100, 200, 0] }],
};

test('a 3D result is sliced, read, picked and charted', async ({ unstarted: oedo }) => {
  const file = join(oedo.folder, 'block.json');
  await writeFile(file, JSON.stringify(BLOCK));
  const page = await oedo.restart(file);
  await button(page, 'Run').click();
  const legend = page.getByRole('figure', { name: 'Legend' });
  await expect(legend).toContainText('Max 375', { timeout: 30_000 });
  const drawing = page.getByRole('application', { name: /^Contours/ });
  const reading = page.getByLabel('Under the pointer');
  const show = page.getByLabel('Show', { exact: true });

  // Settlement is 25 mm for each metre of the firm layer below, and 50 mm for each of the soft.
  await show.selectOption('Slices');
  await page.getByRole('radio', { name: 'z', exact: true }).check();
  await field(page, 'At z (m)').fill('-2');
  await page.keyboard.press('Enter');
  await drawing.press('2');
  await drawing.hover();
  await expect(reading).toContainText(/275 mm.*soft.*z −2 m/);
  await expectAccessible(page);
  await drawing.press('Enter');
  await expect(page.getByLabel('Kind of chart')).toHaveValue('history');
  await expect(page.getByRole('region', { name: 'Charts' })).toContainText(
    /P1\s\(10[\d.]+,\s20[\d.]+,\s−2\)/,
  );

  await show.selectOption('Iso-surface');
  await field(page, 'At value (mm)').fill('100');
  await drawing.hover();
  await expect(reading).toContainText(/100 mm.*firm.*z −6 m/);

  await show.selectOption('Settlement plan');
  await page.getByLabel('Mirror to the whole site').check();
  await page.getByRole('checkbox', { name: 'soft' }).uncheck();
  await drawing.hover();
  await expect(reading).toContainText(/125 mm.*firm.*z −5 m/);
  await expect(legend).toContainText('Max 125');

  await button(page, 'Reactions').click();
  await expect(page.getByRole('row', { name: /bottom/ })).toContainText(String(100 * 12 * 8));
});
