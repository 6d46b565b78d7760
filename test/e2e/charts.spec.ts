import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { terzaghiDegree, terzaghiPressure } from '../../src-solver/verification/closed-forms';
import { expect, test, type Oedo } from './app';
import { button, expectAccessible } from './helpers';

/** 4 m of clay drained at the top, so the time factor is days / 160, and the final settlement 200 mm. */
const COLUMN = {
  version: 1,
  title: 'Clay column',
  analysis: 'plane-strain',
  materials: { clay: { Eoed: 2000, nu: 0.3, cv: 0.1 } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -4],
        [2, -4],
        [2, 0],
        [0, 0],
      ],
    },
  ],
  loads: [{ on: 'top', pressure: 100 }],
  time: { outputs: [8, 32, 160] },
  probes: [{ name: '=top', at: [1, 0] }],
};
const TIME_FACTORS = [0.05, 0.2, 1];

const panel = (page: Page) => page.getByRole('region', { name: 'Charts' });
const choose = (page: Page, kind: string) => page.getByLabel('Kind of chart').selectOption({ label: kind });
const curves = (page: Page) => page.getByRole('list', { name: 'Curves' }).getByRole('listitem');

async function enter(page: Page, label: string, text: string) {
  await panel(page).getByRole('textbox', { name: label }).fill(text);
  await page.keyboard.press('Enter');
}

/** Runs the column on a computer without WebGL, which the charts do not need. */
async function runColumn(oedo: Oedo) {
  const file = join(oedo.folder, 'column.json');
  await writeFile(file, JSON.stringify(COLUMN));
  const { page } = oedo;
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind);
    } as typeof getContext;
  });
  await oedo.chooseFile(file, () => button(page, 'Open…').click());
  await button(page, 'Run').click();
  await expect(page.getByRole('list', { name: 'Runs on the chart' })).toHaveText('Run 1');
  return page;
}

/** Copies the table and pastes it into a text box, as a user would into a spreadsheet. */
async function copied(page: Page) {
  // The notice of an earlier copy may still be showing, so only the clipboard tells when this one is done.
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await button(page, 'Copy the table').click();
  await expect(page.getByText('The table is copied').first()).toBeVisible();
  const box = await page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
  await expect(async () => {
    await box.press('ControlOrMeta+V');
    expect(await box.inputValue()).not.toBe('');
  }).toPass({ timeout: 20_000 });
  const text = await box.inputValue();
  await box.evaluate((element) => element.remove());
  const [headings, ...rows] = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.split('\t'));
  return { headings, rows: rows.map((row) => row.map(Number)) };
}

async function saved(oedo: Oedo, item: string, name: string) {
  const { page } = oedo;
  await button(page, 'Save the table or an image').click();
  await oedo.chooseFile(join(oedo.folder, name), () => page.getByRole('menuitem', { name: item }).click());
  await expect.poll(() => readdir(oedo.folder)).toContain(name);
  return readFile(join(oedo.folder, name));
}

test("isochrones and the trough follow Terzaghi's series", async ({ oedo }) => {
  const page = await runColumn(oedo);
  await choose(page, 'Isochrones');
  await enter(page, 'At x', '700 mm');
  await expect(
    page.getByRole('img', { name: 'Excess pore pressure against depth at x = 0.7 m' }),
  ).toBeVisible();
  await expect(curves(page)).toHaveText(['8 days', '32 days', '160 days']);
  await expectAccessible(page);
  const isochrones = await copied(page);
  expect(isochrones.headings.slice(0, 2)).toEqual(['Depth (m)', '8 days: Excess pore pressure (kPa)']);
  expect([isochrones.rows[0][0], isochrones.rows.at(-1)![0]]).toEqual([0, 4]);
  const errors = isochrones.rows.flatMap(([depth, ...pressures]) =>
    pressures.map((u, i) => Math.abs(u - 100 * terzaghiPressure(depth / 4, TIME_FACTORS[i]))),
  );
  expect(Math.max(...errors)).toBeLessThan(1);

  await choose(page, 'Settlement trough');
  await page.getByLabel('Curves at').selectOption('Chosen times');
  await enter(page, 'Times', '32, 2 years');
  await expect(panel(page)).toContainText('Run 1 does not reach 2 years.');
  const { rows } = await copied(page);
  expect([rows[0][0], rows.at(-1)![0]]).toEqual([0, 2]);
  expect(Math.max(...rows.map(([, s]) => Math.abs(s - 200 * terzaghiDegree(0.2))))).toBeLessThan(1);
});

test('charts a typed point on a root-time axis, saves it, and keeps it as a probe', async ({ oedo }) => {
  const page = await runColumn(oedo);
  await choose(page, 'History at points');
  await page.getByLabel('Quantity to chart').selectOption('Excess pore pressure');
  await page.getByRole('radio', { name: 'Root time' }).check();
  await enter(page, 'Add point', '1, 3');
  await expect(panel(page).getByRole('alert')).toContainText('outside the ground');
  await enter(page, 'Add point', '1, -3');
  await expect(curves(page)).toHaveText(['=top', /^\s*P1 \(1,\s−3\)/, 'Load']);

  // The figures 4, 16 and 36 are evenly spaced.
  const chart = page.getByRole('img', { name: 'Excess pore pressure against time' });
  await expect(chart).toContainText('square-root scale');
  const middle = async (text: string) => {
    const box = (await chart.getByText(text, { exact: true }).boundingBox())!;
    return box.x + box.width / 2;
  };
  expect(Math.abs((await middle('4')) + (await middle('36')) - 2 * (await middle('16')))).toBeLessThan(2);

  const svg = String(await saved(oedo, 'Image as SVG', 'chart.svg'));
  for (const text of ['Excess pore pressure against time', 'Clay column', '=top', '± numerical error'])
    expect(svg).toContain(text);
  const png = await saved(oedo, 'Image as PNG', 'chart.png');
  const picture = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return {
      corner: [...data.slice(0, 4)],
      orange: data.filter((red, k) => k % 4 === 0 && red === 0xd5 && data[k + 2] === 0).length,
    };
  }, png.toString('base64'));
  expect(picture.corner).toEqual([255, 255, 255, 255]);
  expect(picture.orange).toBeGreaterThan(2000);

  await page.getByRole('radio', { name: 'Table' }).check();
  await expectAccessible(page);
  const { headings, rows } = await copied(page);
  expect(headings.slice(1, 3)).toEqual([
    "'=top: Excess pore pressure (kPa)",
    "'=top: Excess pore pressure, ± numerical error (kPa)",
  ]);
  expect(rows.map(([time]) => time)).toEqual([8, 32, 160]);
  rows.forEach((row, i) =>
    expect(Math.abs(row[3] - 100 * terzaghiPressure(0.75, TIME_FACTORS[i]))).toBeLessThan(1),
  );
  const csv = String(await saved(oedo, 'Table as CSV', 'table.csv'));
  expect(csv.trim().split('\r\n')).toEqual([headings.map((text) => `"${text}"`).join(), ...rows.map(String)]);

  await page.getByRole('button', { name: /^Keep P1 .* as a probe/ }).click();
  await expect(panel(page)).toContainText('Run 1 (out of date)');
  await button(page, 'Run').click();
  await expect(panel(page).getByRole('columnheader', { name: /^point 1/ })).toBeVisible();
});

test('overlays a scenario with half the stiffness, which settles twice as much', async ({ oedo }) => {
  const page = await runColumn(oedo);
  await button(page, 'Manage scenarios').click();
  await page.getByRole('menuitem', { name: 'Add a scenario…' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('Softer');
  await button(page, 'Add').click();
  await page.getByRole('tab', { name: /^Soils/ }).click();
  await page.getByRole('textbox', { name: /^Oedometric modulus/ }).fill('1 MPa');
  await button(page, 'Run').click();
  const key = page.getByRole('list', { name: 'Runs on the chart' }).getByRole('listitem');
  await expect(key).toHaveText(['Run 2, Softer']);
  await page.getByRole('checkbox', { name: 'Compare Run 1' }).check();
  await expect(key).toHaveText(['Run 2, Softer', 'Run 1, Base case']);
  const chart = page.getByRole('img', { name: 'Settlement against time' });
  await expect(chart.locator('path[stroke-dasharray]').first()).toBeAttached();
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Table' }).check();
  const { headings, rows } = await copied(page);
  const [softer, base] = ['Run 2, Softer', 'Run 1, Base case'].map((run) =>
    headings.indexOf(`'=top, ${run}: Settlement (mm)`),
  );
  expect(rows).toHaveLength(3);
  rows.forEach((row, i) => {
    expect(Math.abs(row[base] - 200 * terzaghiDegree(TIME_FACTORS[i]))).toBeLessThan(1);
    expect(row[softer] / row[base]).toBeCloseTo(2, 2);
  });
});

test('shares the room between contours and charts by mouse and keyboard', async ({ oedo }) => {
  const page = await runColumn(oedo);
  const size = async () => (await panel(page).boundingBox())!;
  const divider = page.getByRole('separator', { name: /contours and the charts/ });
  const before = await size();
  await divider.press('ArrowUp');
  await expect.poll(async () => (await size()).height).toBeGreaterThan(before.height + 20);

  await button(page, 'Charts beside the contours').click();
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(700, 400);
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await size()).x - 700)).toBeLessThan(15);

  await button(page, 'Maximise the charts').click();
  await expect(page.getByRole('region', { name: 'Contours' })).toBeHidden();
  await button(page, 'Maximise the contours').click();
  await expect(page.getByRole('region', { name: 'Contours' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Settlement against time' })).toBeHidden();
});
