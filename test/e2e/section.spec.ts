import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { box, modelOf } from '../renderer/section/models';
import { expect, test, type Oedo } from './app';
import { button, expectAccessible } from './helpers';

const LAYERS = [box(0, -4, 20, 0), box(0, -10, 20, -4)];
const section = (page: Page) => page.getByRole('region', { name: 'Section', exact: true });
const drawing = (page: Page) => page.getByRole('application', { name: /^Section/ });
const coordinates = (page: Page) => section(page).getByRole('textbox', { name: /^Coordinates/ });
const errors = (page: Page) => section(page).getByRole('button', { name: /^Error/ });

async function open(oedo: Oedo, model: object) {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, JSON.stringify(model));
  const page = await oedo.restart(file);
  await expect(drawing(page).getByText('0', { exact: true })).toHaveCount(2);
  return page;
}

/** The pixel of a point of the model, read off the rulers, and then missed by a little as a hand would. */
async function near(page: Page, x: number, y: number) {
  return drawing(page).evaluate(
    (element, point) => {
      const corner = element.getBoundingClientRect();
      return ['middle', 'end'].map((anchor, axis) => {
        const [a, b] = [...element.querySelectorAll(`text[text-anchor=${anchor}]`)].map((text) => ({
          value: Number(text.textContent.replace('−', '-')),
          pixel: Number(text.getAttribute('xy'[axis])),
        }));
        const pixel = a.pixel + ((point[axis] - a.value) * (b.pixel - a.pixel)) / (b.value - a.value);
        return [corner.left, corner.top][axis] + pixel + 1.5;
      }) as [number, number];
    },
    [x, y],
  );
}

async function click(page: Page, x: number, y: number) {
  await page.mouse.click(...(await near(page, x, y)));
}

async function type(page: Page, ...points: string[]) {
  for (const point of points) await page.keyboard.type(`${point}\n`);
}

/** Steps through the selected item's points with the keyboard. */
async function expectCorners(page: Page, ...corners: string[]) {
  for (const corner of corners) {
    await drawing(page).press('c');
    await expect(coordinates(page)).toHaveAttribute('placeholder', corner);
  }
}

test('draws by clicks that snap, and by typed coordinates', async ({ unstarted: oedo }) => {
  const page = await open(oedo, modelOf([], { materials: {} }));
  await expect(section(page)).toContainText('Start with the ground');
  await button(section(page), 'Draw a rectangle').click();
  await click(page, -10, 0);
  await click(page, 10, -4);
  await expectCorners(page, '-10, 0', '10, 0', '10, -4', '-10, -4');

  await page.keyboard.press('p');
  await type(page, '-10, -4', '@20, 0', '10, 3 kPa');
  await expect(section(page)).toContainText('Expected a length');
  await coordinates(page).clear();
  await type(page, '10, -7.25', '@-20, -1', '');
  await expectCorners(page, '-10, -4', '10, -4', '10, -7.25', '-10, -8.25');
  await type(page, '@0, -1');
  await expect(coordinates(page)).toHaveAttribute('placeholder', '-10, -9.25');
  await expect(button(section(page), 'Soft clay: edit this region')).toHaveCount(2);
  await expect(errors(page)).toHaveCount(0);
});

test('drags a shared corner as one step to undo, and adds a corner to an edge', async ({
  unstarted: oedo,
}) => {
  const page = await open(oedo, modelOf(LAYERS));
  await page.mouse.move(...(await near(page, 20, -4)));
  await page.mouse.down();
  await page.mouse.move(...(await near(page, 20, -7)), { steps: 4 });
  await page.mouse.up();
  await expect(coordinates(page)).toHaveAttribute('placeholder', '20, -7');
  await click(page, 10, -8.5);
  await expectCorners(page, '0, -10', '20, -10', '20, -7');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(coordinates(page)).toHaveAttribute('placeholder', '20, -4');

  await page.mouse.dblclick(...(await near(page, 12, -4)));
  await expect(coordinates(page)).toHaveAttribute('placeholder', '12, -4');
  await page.keyboard.press('ArrowDown');
  await expect(coordinates(page)).toHaveAttribute('placeholder', /^12, -4\.\d$/);
  await expect(errors(page)).toHaveCount(0);
});

test('places a load, edits it in place and deletes it', async ({ unstarted: oedo }) => {
  const page = await open(oedo, modelOf(LAYERS));
  await button(section(page), 'Load').click();
  await click(page, 4, 1);
  await click(page, 10, 1);
  await expect(section(page).getByRole('textbox', { name: 'Pressure' })).toBeFocused();
  await type(page, '80');
  await expectCorners(page, '4, 0', '10, 0');

  await button(section(page), '80 kPa: edit this load').click();
  await page.keyboard.type('0.12 MPa');
  await expect(button(section(page), '120 kPa: edit this load')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(section(page), '80 kPa: edit this load')).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(section(page).getByRole('button', { name: /edit this load/ })).toHaveCount(0);
});

test('marks an overlap, and previews the mesh once it is gone', async ({ unstarted: oedo }) => {
  const page = await open(oedo, modelOf(LAYERS, { mesh: { grid: [4, 5] } }));
  await button(section(page), 'Rectangle').click();
  await type(page, '5, -2', '@4, 4');
  await expect(errors(page).first()).toHaveAccessibleName(/overlap|cross/);
  await button(section(page), 'Mesh').click();
  await expect(section(page).getByRole('status')).toContainText('once the errors are put right');
  await expectAccessible(page);

  await button(section(page), 'Delete the selection').click();
  await expect(errors(page)).toHaveCount(0);
  await expect(section(page).getByRole('status')).toHaveText(
    /^40 cells, \d+ unknowns, about \d+ MB, direct solver$/,
  );
  const isInked = (canvas: HTMLCanvasElement) =>
    canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await expect.poll(() => drawing(page).locator('canvas').evaluate(isInked)).toBe(true);
});
