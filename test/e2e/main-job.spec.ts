import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from './app';
import { button, expectAccessible } from './helpers';

const runs = (page: Page) => page.getByRole('region', { name: 'Runs' });
const example = async (id: string) => JSON.parse(await readFile(`resources/examples/${id}.json`, 'utf8'));

/** Terzaghi's series for the oedometer example, mm: mv 0.4 m²/MN, cv 1.5 m²/year, 100 kPa, 20 mm, two drains. */
function terzaghiSettlement(minutes: number) {
  const timeFactor = (1.5 * minutes) / (365.25 * 1440) / 0.01 ** 2;
  let remaining = 0;
  for (let m = 0; m < 200; m++) {
    const M = (Math.PI * (2 * m + 1)) / 2;
    remaining += (2 / M ** 2) * Math.exp(-(M ** 2) * timeFactor);
  }
  return 0.4e-3 * 100 * 20 * (1 - remaining);
}

/** The legend's bands, counted from the lowest, that are met going down the middle of the drawing. */
async function bandsDownTheMiddle(page: Page) {
  const picture = await page.getByRole('application', { name: /^Contours/ }).screenshot();
  return page.getByRole('figure', { name: 'Legend' }).evaluate(
    async (legend, bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(image.width >> 1, 0, 1, image.height);
      const colours = [...legend.querySelectorAll('.band')].map((band) =>
        getComputedStyle(band).backgroundColor.match(/\d+/g)!.map(Number),
      );
      const met: number[] = [];
      for (let at = 0; at < data.length; at += 4) {
        const band = colours.findIndex((colour) => colour.every((c, k) => Math.abs(c - data[at + k]) <= 1));
        if (band >= 0 && band !== met.at(-1)) met.push(band);
      }
      return met;
    },
    [...picture],
  );
}

async function expectTerzaghi(page: Page) {
  await page.getByRole('radio', { name: 'Table' }).check();
  for (const minutes of [2, 8, 30]) {
    const row = page.getByRole('row', { name: new RegExp(`^${minutes} min `) });
    const cell = row.getByRole('cell').first();
    await expect(cell).toHaveText(/^\s*[\d.]+\s±\s[\d.]+\s*$/);
    const shown = parseFloat(await cell.innerText());
    expect(Math.abs(shown - terzaghiSettlement(minutes))).toBeLessThan(0.008);
  }
}

test('runs an example, saves it, and finds the run after a restart', async ({ oedo }) => {
  let page = oedo.page;
  await expect(page.getByRole('button', { name: /^Oedometer specimen/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Oedometer specimen/ }).click();
  await page.getByRole('tab', { name: 'Soils' }).click();
  await expect(page.getByRole('listbox', { name: 'Soils' })).toContainText('clay');
  await expectAccessible(page);

  await button(page, 'Run').click();
  await expect(runs(page)).toContainText('Done');
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(
    /Final settlement\s*0\.80* ± 0\.00\d+ mm/,
  );
  // Uniform strain: settlement falls evenly from 0.8 mm at the cap to nothing, through every band in turn.
  await expect.poll(() => bandsDownTheMiddle(page)).toEqual([7, 6, 5, 4, 3, 2, 1, 0]);
  await expect(page.getByText('Deformation magnified × 2')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Field').selectOption('Excess pore pressure');
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('Excess pore pressure (kPa)');
  await expect.poll(() => bandsDownTheMiddle(page)).toEqual([0]);
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await page.getByRole('slider', { name: 'Time' }).press('ArrowRight');
  await expect.poll(() => bandsDownTheMiddle(page)).toContain(9);
  await expectTerzaghi(page);
  await button(page, 'Use the dark theme').click();
  await expectAccessible(page);

  await oedo.chooseFile(join(oedo.folder, 'specimen.oedo'), () => page.keyboard.press('ControlOrMeta+S'));
  await expect(page.getByText(/Saved to .*specimen\.oedo/)).toBeVisible();

  page = await oedo.restart();
  await expect(button(page, 'Use the light theme')).toBeVisible();
  await page
    .getByRole('region', { name: 'Recent projects' })
    .getByRole('button', { name: /specimen\.oedo/ })
    .click();
  await expect(runs(page)).toContainText('Done');
  await expect.poll(() => bandsDownTheMiddle(page)).toEqual([7, 6, 5, 4, 3, 2, 1, 0]);
  await expectTerzaghi(page);
});

test('keeps the charts without WebGL, and shows names as text', async ({ oedo }) => {
  const name = '<b>{a|cap}</b>';
  const file = join(oedo.folder, 'model.json');
  await writeFile(
    file,
    JSON.stringify({ ...(await example('oedometer')), probes: [{ name, at: [0, 0.02] }] }),
  );
  const { page } = oedo;
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind);
    } as typeof getContext;
  });
  await oedo.chooseFile(file, () => button(page, 'Open…').click());
  await button(page, 'Run').click();
  await expect(runs(page)).toContainText('Done');
  await expect(page.getByText('Contours need WebGL')).toBeVisible();
  const chart = page.getByRole('img', { name: 'Settlement against time' });
  await expect(page.getByRole('list', { name: 'Curves' })).toContainText(name);
  await chart.hover();
  await expect(chart.locator('.chart-tooltip')).toContainText(name);
});

test('cancels a run and keeps what it had produced', async ({ unstarted: oedo }) => {
  const file = join(oedo.folder, 'long.json');
  // With a fixed grid and fixed steps there is no check pass, which would go first and show nothing.
  const work = { mesh: { grid: [40, 40] }, time: { outputs: ['4 h'], steps: 10000 } };
  await writeFile(file, JSON.stringify({ ...(await example('oedometer')), ...work }));
  const page = await oedo.restart(file);
  await button(page, 'Run').click();
  await expect(page.getByRole('img', { name: 'Settlement against time' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(runs(page)).toContainText('Cancelled');
  await expect(page.getByText('This run was cancelled')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Settlement against time' })).toBeVisible();
});

test('names what is wrong with a model, and does not run it', async ({ unstarted: oedo }) => {
  const model = await example('oedometer');
  model.materials.clay.nu = 0.7;
  const file = join(oedo.folder, 'bad.json');
  await writeFile(file, JSON.stringify(model));
  const page = await oedo.restart(file);
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('Soil clay, Poisson’s ratio');
  await button(page, 'Run').click();
  await page.getByRole('tab', { name: 'Results' }).click();
  await expect(page.getByText('No results yet')).toBeVisible();
});

test('asks before saving over a file', async ({ oedo }) => {
  test.skip(oedo.kind === 'electron', 'Electron leaves this to the native dialog');
  const file = join(oedo.folder, 'taken.oedo');
  await writeFile(file, 'precious');
  const { page } = oedo;
  await page.getByRole('button', { name: /^Oedometer specimen/ }).click();
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: 'Save as…' }).click();
  await page.getByLabel('File name').fill(join(oedo.folder, 'taken'));
  await expectAccessible(page);
  await page.getByLabel('File name').press('Enter');
  await page
    .getByRole('dialog', { name: 'Replace the file?' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  expect(await readFile(file, 'utf8')).toBe('precious');
  await page.getByLabel('File name').press('Enter');
  await button(page, 'Replace').click();
  await expect(page.getByText(/Saved to .*taken\.oedo/)).toBeVisible();
});
