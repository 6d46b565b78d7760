import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { appPaths } from '../../src-main/paths';
import { plusMinus } from '../../src-solver/results/error-bar';
import { expect, test } from './app';
import { button, expectAccessible, field } from './helpers';

const layer = (name: string, top: number, base: number) => ({
  name,
  material: name,
  polygon: [
    [-40, base],
    [40, base],
    [40, top],
    [-40, top],
  ],
});

/** A fill 2.5 m high at 20 kN/m³, with a crest of 10 m and slopes of 1 in 2, built in 30 days. */
const EMBANKMENT = {
  version: 1,
  analysis: 'plane-strain',
  materials: {
    Crust: { E: '8 MPa', nu: 0.3, k: '1e-8 m/s' },
    Clay: { E: '2.5 MPa', nu: 0.35, k: '2e-9 m/s' },
  },
  regions: [layer('Crust', 0, -2), layer('Clay', -2, -9)],
  loads: [
    {
      on: [
        [-10, 0],
        [-5, 0],
        [5, 0],
        [10, 0],
      ],
      shape: [0, 1, 1, 0],
      pressure: 50,
      history: [
        [0, 0],
        [30, 1],
      ],
    },
  ],
  time: { outputs: [30, 100, '10 years'] },
  probes: [
    { name: 'centre', at: [0, 0] },
    { name: 'toe', at: [10, 0] },
  ],
};

async function finalSettlement(page: Page) {
  const summary = page.getByRole('region', { name: 'Summary' });
  const figure = /Final settlement\s*([\d.]+ ± [\d.]+) mm/;
  await expect(summary).toContainText(figure, { timeout: 90_000 });
  return figure.exec((await summary.textContent())!)![1];
}

test('builds an embankment from nothing, and reads what the command line prints', async ({ oedo }) => {
  test.slow();
  const { page } = oedo;
  await button(page, 'New project').click();
  await field(page, 'Soil, layer 1').click();
  // Tab moves along a row, and Enter goes on to a new layer. The depth of the base follows from the thickness.
  for (const cells of [
    ['Crust', '2', '', '8', '', '1e-8'],
    ['Clay', '7', '', '2.5', '0.35', '2e-9'],
  ]) {
    for (const [i, text] of cells.entries()) {
      await page.keyboard.type(text);
      await page.keyboard.press(i < cells.length - 1 ? 'Tab' : 'Enter');
    }
  }
  await expect(field(page, 'Depth to base, layer 2')).toHaveValue('9');
  await field(page, 'Left end of section').fill('-40');
  await field(page, 'Right end of section').fill('40');
  await expectAccessible(page);

  await button(page, 'Add an embankment…').click();
  await field(page, 'Height').fill('2.5');
  await field(page, 'Crest width').fill('10');
  await field(page, 'Construction time').fill('30');
  await button(page, 'Add').click();
  await page.getByRole('tab', { name: 'Loads', exact: true }).click();
  await expect(page.getByRole('tabpanel', { name: 'Loads' })).toContainText('50 kPa');
  await page.getByRole('tab', { name: 'Analysis', exact: true }).click();
  await field(page, 'Output times').fill('30, 100, 10 years');
  await button(page, 'Run').click();

  const file = join(oedo.folder, 'embankment.json');
  await writeFile(file, JSON.stringify(EMBANKMENT));
  const cli = join(dirname(appPaths().worker), 'cli.js');
  const env = { ...process.env, OEDO_HOME: oedo.folder };
  const { stdout } = await promisify(execFile)(process.execPath, [cli, 'run', file, '--json'], { env });
  const printed = JSON.parse(stdout);
  expect(await finalSettlement(page)).toBe(
    plusMinus(1000 * printed.finalSettlement, 1000 * printed.errors.finalSettlement),
  );
  await page.getByRole('radio', { name: 'Table' }).check();
  const shown = page
    .getByRole('row', { name: /^100 days / })
    .getByRole('cell')
    .first();
  const [value, error] = (await shown.textContent())!.split(' ± ').map(Number);
  expect(Math.abs(value - 1000 * printed.probes.centre.settlement[1])).toBeLessThanOrEqual(error / 2);
});

test('takes a profile from a spreadsheet, and asks for a unit that it lacks', async ({ oedo }) => {
  const { page } = oedo;
  await button(page, 'New project').click();
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    'Quay wall\r\n\r\nFROM\tTO\tSoil\tmv\tcv m2/yr\r\n0\t1,5\tPeat\t1,8\t12\r\n1,5\t8\t"Clay; soft"\t0,45\t1,5\r\n',
  );
  await field(page, 'Soil, layer 1').press('ControlOrMeta+V');
  await expect(page.getByRole('dialog')).toContainText('Choose the unit of mv');
  await expect(button(page, 'Use these layers')).toBeDisabled();
  await expectAccessible(page);
  await page.getByLabel('Unit of column 4').selectOption('m²/MN');
  await button(page, 'Use these layers').click();
  await expect(field(page, 'Soil, layer 2')).toHaveValue('Clay; soft');
  await expect(field(page, 'Thickness, layer 2')).toHaveValue('6.5');
  await expect(field(page, 'Compressibility, layer 2')).toHaveValue('0.45');

  await field(page, 'Thickness, layer 1').fill('-1');
  await expect(field(page, 'Thickness, layer 1')).toHaveAccessibleDescription(/cannot be negative/);
  await page.keyboard.press('Escape');
  await expect(field(page, 'Thickness, layer 1')).toHaveValue('1.5');
  await button(page, 'Add borehole').click();
  await expect(field(page, 'Borehole name')).toHaveValue('BH2');
});

test('creates and runs a template', async ({ oedo }) => {
  const { page } = oedo;
  await button(page, 'New tank').click();
  await field(page, 'Diameter').fill('0');
  await expect(field(page, 'Diameter')).toHaveAccessibleDescription(/greater than zero/);
  await field(page, 'Diameter').fill('30');
  await button(page, 'Next: ground').click();
  await expect(field(page, 'Soil, layer 2')).toHaveValue('Soft clay');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await button(page, 'New oedometer').click();
  await field(page, 'Load increment').fill('200');
  await button(page, 'Create and run').click();
  // mv × load × height = 0.3 m²/MN × 200 kPa × 20 mm.
  expect(await finalSettlement(page)).toMatch(/^1\.20* ± /);
});
