import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test, type Oedo } from './app';
import { button } from './helpers';

/** A confined column 10 m high under 100 kPa, drained at the top. The lower half is twice as stiff. */
const layer = (material: string, low: number, high: number) => ({
  name: material,
  material,
  polygon: [
    [100, low],
    [112, low],
    [112, high],
    [100, high],
  ],
});
const COLUMN = {
  version: 1,
  analysis: 'plane-strain',
  accuracy: 0.05,
  materials: { soft: { Eoed: 2000, nu: 0.2, k: 0.001 }, firm: { Eoed: 4000, nu: 0.4, k: 0.001 } },
  regions: [layer('soft', -5, 0), layer('firm', -10, -5)],
  loads: [{ name: 'fill', on: 'top', pressure: 100 }],
  time: { outputs: [20, 100, 20000] },
  probes: [{ name: 'corner', at: [100, 0] }],
};
/** When consolidation is over, mm. */
const settlementAt = (y: number) =>
  1000 * ((Math.min(y + 10, 5) * 100) / 4000 + (Math.max(y + 5, 0) * 100) / 2000);

const panel = (page: Page) => page.getByRole('region', { name: 'Contours' });
const drawing = (page: Page) => page.getByRole('application', { name: /^Contours/ });
const legend = (page: Page) => page.getByRole('figure', { name: 'Legend' });
const reading = (page: Page) => page.getByLabel('Under the pointer');
const slider = (page: Page) => page.getByRole('slider', { name: 'Time' });

async function runColumn(oedo: Oedo) {
  const file = join(oedo.folder, 'column.json');
  await writeFile(file, JSON.stringify(COLUMN));
  const page = await oedo.restart(file);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done');
  await expect(legend(page)).toContainText('Max 375');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', /^54\.76 years/);
  return page;
}

async function read(page: Page) {
  await expect(reading(page)).toContainText(', y');
  const [value, soil, place] = (await reading(page).innerText()).replaceAll('−', '-').split(/\n+/);
  const [x, y] = place.match(/-?[\d.]+/g)!.map(Number);
  return { value: parseFloat(value), soil, x, y };
}

async function pointAt(page: Page, across: number, down: number) {
  const { x, y, width, height } = (await drawing(page).boundingBox())!;
  await page.mouse.move(x + across * width, y + down * height);
}

/** How many pixels of a PNG image have each colour. */
function colourCounts(page: Page, png: Buffer) {
  return page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts: Record<string, number> = {};
    for (let at = 0; at < data.length; at += 4) {
      const colour = `rgb(${data[at]}, ${data[at + 1]}, ${data[at + 2]})`;
      counts[colour] = (counts[colour] ?? 0) + 1;
    }
    return counts;
  }, png.toString('base64'));
}

const coloursOf = (page: Page, selector: string) =>
  legend(page)
    .locator(selector)
    .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).backgroundColor));

async function area(page: Page, colours: string[], png?: Buffer) {
  const counts = await colourCounts(page, png ?? (await drawing(page).screenshot()));
  return colours.reduce((sum, colour) => sum + (counts[colour] ?? 0), 0);
}

test('reads the closed form under the pointer and the keyboard, on the deformed shape', async ({
  unstarted: oedo,
}) => {
  const page = await runColumn(oedo);
  await button(panel(page), 'Display').click();
  await page.getByLabel('Deformation').selectOption('Off');
  // Just under the border between the soils, wherever the layout puts it.
  for (let down = 0.5, y = 0; y > -5.2; down += 0.02) {
    await pointAt(page, 0.5, down);
    ({ y } = await read(page));
  }
  const unmoved = await read(page);
  expect(unmoved.soil).toBe('firm');
  expect(unmoved.value).toBeCloseTo(settlementAt(unmoved.y), 0);

  await page.getByLabel('Deformation').selectOption('Typed scale');
  await page.getByLabel('Magnify by').fill('10');
  await expect(panel(page)).toContainText('Deformation magnified × 10');
  await expect(reading(page)).toContainText('soft');
  const moved = await read(page);
  expect(moved.value).toBeCloseTo(settlementAt(moved.y), 0);
  expect(Math.abs(moved.y - (10 * moved.value) / 1000 - unmoved.y)).toBeLessThan(0.1);
  await page.keyboard.press('Escape');
  await pointAt(page, 0.5, 0.2);
  await expect(reading(page)).toBeEmpty();

  // Sideways stress is ν/(1 − ν) of the load, and jumps between the soils.
  await panel(page).getByLabel('Field').selectOption('effectiveStressXX');
  await page.mouse.move(0, 0);
  await drawing(page).press('Shift+ArrowDown');
  expect(await read(page)).toMatchObject({ value: 25, soil: 'soft' });
  for (let i = 0; i < 12; i++) await drawing(page).press('Shift+ArrowDown');
  expect(await read(page)).toMatchObject({ value: 66.67, soil: 'firm' });
});

test('fixes the range, shows what lies beyond it, and draws no pattern in noise', async ({
  unstarted: oedo,
}) => {
  const page = await runColumn(oedo);
  await button(panel(page), 'Display').click();
  await page.getByLabel('Deformation').selectOption('Off');
  await page.getByLabel('Colour range').selectOption('Fixed limits');
  await page.getByLabel('Bands').selectOption('4');
  await page.getByLabel('From (mm)').fill('25');
  await page.getByLabel('To (mm)').fill('5');
  await expect(panel(page).getByRole('alert')).toHaveText('Must be above the lower limit.');
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await page.getByLabel('To (mm)').fill('225');
  await page.keyboard.press('Escape');
  await expect(legend(page).locator('.scale span')).toHaveText(['25', '75', '125', '175', '225']);
  // The top 3 m settle more than 225 mm, and the lowest metre less than 25 mm.
  const [above, below] = await coloursOf(page, '.off i');
  await expect.poll(async () => (await area(page, [above])) / (await area(page, [below]))).toBeCloseTo(3, 0);

  await panel(page).getByLabel('Field').selectOption('ux');
  await expect(legend(page).locator('.scale span')).toHaveText(['0']);
});

test('iso-lines, vectors and the mesh are drawn over the bands, and the view is saved', async ({
  unstarted: oedo,
}) => {
  const page = await runColumn(oedo);
  const bands = await coloursOf(page, '.band');
  async function change(action: () => Promise<unknown>) {
    await button(panel(page), 'Display').click();
    await action();
    await page.keyboard.press('Escape');
  }
  const lined = await area(page, bands);
  await change(() => page.getByLabel('Iso-lines').uncheck());
  await expect.poll(() => area(page, bands)).toBeGreaterThan(1.01 * lined);
  const plain = await area(page, bands);
  await change(() => page.getByLabel('Vectors').selectOption('Displacement'));
  await expect(panel(page)).toContainText('Displacement 200 mm');
  await expect.poll(() => area(page, bands)).toBeLessThan(0.98 * plain);
  const arrowed = await area(page, bands);
  await button(panel(page), 'Mesh').click();
  await expect.poll(() => area(page, bands)).toBeLessThan(0.98 * arrowed);

  const file = join(oedo.folder, 'view.png');
  const shown = await area(page, bands);
  const save = async (path: string, format: string) => {
    await button(panel(page), 'Save the contours as an image').click();
    await oedo.chooseFile(path, () => page.getByRole('menuitem', { name: `Image as ${format}` }).click());
  };
  await save(file, 'PNG');
  await expect(page.getByText(/Saved to .*view\.png/)).toBeVisible();
  expect(await area(page, bands, await readFile(file))).toBeGreaterThan(3 * shown);
  await save(join(oedo.folder, 'view.svg'), 'SVG');
  await expect(page.getByText(/Saved to .*view\.svg/)).toBeVisible();
  expect(await readFile(join(oedo.folder, 'view.svg'), 'utf8')).toMatch(/^<svg .*<path .*>Max /s);
});

test('plays through time, steps between output times, and shows where the error lies', async ({
  unstarted: oedo,
}) => {
  const page = await runColumn(oedo);
  await drawing(page).press('Home');
  await expect(legend(page)).toContainText('Max 0');
  await drawing(page).press('PageDown');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '20 days');
  await button(panel(page), 'Next output time').click();
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '100 days');
  await page.getByLabel('Playback speed').selectOption('4×');
  await drawing(page).press('Space');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '54.76 years');
  await expect(button(panel(page), 'Play')).toBeVisible();
  await expect(legend(page)).toContainText('Max 375');

  await drawing(page).press('Home');
  await panel(page).getByLabel('Field').selectOption('Estimated error');
  await button(panel(page), 'Go to 20 days').click();
  await drawing(page).press('Shift+ArrowDown');
  await expect(reading(page)).toContainText(/\d % in this cell/);
  await page.getByRole('radio', { name: 'Convergence' }).check();
  await expect(page.getByRole('img', { name: 'Estimated error against unknowns' })).toBeVisible();
  await button(page, '1. Check').click();
  await expect(page.getByRole('region', { name: 'Mesh' })).toContainText(/Pass 1\. Check.*All cells \d/s);
});
