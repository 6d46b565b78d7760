// `npm run screenshots`: follows docs/tutorial.md in the real window, and saves the manual's pictures.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from './app';
import { button, field } from './helpers';

async function shoot(page, name) {
  await page.mouse.move(0, 0);
  // Contours and charts are drawn a little after the values that they show.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url)) });
}

test('the tutorial', async ({ oedo }) => {
  const { page } = oedo;
  await page.setViewportSize({ width: 1440, height: 810 });

  await button(page, 'New embankment').click();
  await field(page, 'Height').fill('2.5');
  await field(page, 'Crest width').fill('10');
  await button(page, 'Next: ground').click();
  await field(page, 'Thickness, layer 2').fill('7');
  await page.keyboard.press('Tab');
  await shoot(page, 'template');

  await button(page, 'Create and run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 90_000 });
  await page.getByLabel('Field', { exact: true }).selectOption({ label: 'Excess pore pressure' });
  const time = page.getByRole('slider', { name: 'Time' });
  await time.press('Home');
  await expect(async () => {
    await time.press('ArrowRight');
    await expect(time).toHaveAttribute('aria-valuetext', /^60 days/, { timeout: 400 });
  }).toPass({ intervals: [0], timeout: 40_000 });
  await shoot(page, 'results');

  await page.getByRole('tab', { name: 'Model', exact: true }).click();
  await page.getByRole('tab', { name: 'Soils', exact: true }).click();
  await shoot(page, 'model');
});

test('the staged embankment', async ({ oedo }) => {
  const { page } = oedo;
  await page.setViewportSize({ width: 1440, height: 810 });
  await page.getByRole('button', { name: /Embankment in three lifts/ }).click();
  await page.getByRole('tab', { name: 'Stages', exact: true }).click();
  await page.getByText('Lift 2', { exact: true }).first().click();
  await shoot(page, 'stages');

  await button(page, 'Run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 100_000 });
  await shoot(page, 'staged-results');
});

test('the plan', async ({ oedo }) => {
  const { page } = oedo;
  await page.setViewportSize({ width: 1440, height: 810 });
  await button(page, 'New raft').click();
  await button(page, 'Next: ground').click();
  await button(page, 'Create').click();
  const draw = async (tool, shape, points) => {
    await button(page, shape).click();
    await button(page, tool).click();
    await page.keyboard.type(points);
    await page.keyboard.press('Enter');
  };
  await draw('Load', 'Circle', '5, 17\n@4, 0\n');
  await draw('Vertical drains', 'Rectangle', '13, 0\n29, 24\n');
  await draw('Fill', 'Rectangle', '14, 0\n28, 23\n2');
  await expect(page.getByText(/unknowns, about/)).toBeVisible({ timeout: 60_000 });
  await shoot(page, 'plan');
});

test('the 3D viewer', async ({ oedo }) => {
  const file = join(oedo.folder, 'site.json');
  const model = {
    version: 1,
    title: 'Tank beside a raft, one half',
    analysis: '3d',
    accuracy: 0.04,
    symmetry: ['front'],
    extent: { left: -32, right: 36, front: 0, back: 26 },
    materials: { crust: { E: 8000, nu: 0.3, k: '1e-8 m/s' }, clay: { E: 2500, nu: 0.35, k: '2e-9 m/s' } },
    regions: [
      { name: 'crust', material: 'crust', top: 0, bottom: -2 },
      { name: 'clay', material: 'clay', top: -2, bottom: -14 },
    ],
    loads: [
      { name: 'tank', on: 'top', area: { circle: { centre: [-8, 0], radius: 8 } }, pressure: 70 },
      {
        name: 'raft',
        on: 'top',
        area: {
          rectangle: [
            [6, -7],
            [20, 7],
          ],
        },
        pressure: 45,
      },
    ].map((load) => ({
      ...load,
      history: [
        [0, 0],
        [60, 1],
      ],
    })),
    time: { outputs: [60, 365, 3650] },
    probes: [
      { name: 'tank', at: [-8, 0, 0] },
      { name: 'raft', at: [13, 0, 0] },
    ],
  };
  await writeFile(file, JSON.stringify(model));
  const page = await oedo.restart(file);
  await page.setViewportSize({ width: 1440, height: 810 });
  await button(page, 'Run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 100_000 });
  await page.getByLabel('Kind of chart').selectOption('trough');
  await shoot(page, 'viewer-3d');
  await page.getByLabel('Mirror to the whole site').check();
  await page.getByLabel('Show', { exact: true }).selectOption('Settlement plan');
  await page.getByLabel('Kind of chart').selectOption('overview');
  await button(page, 'Maximise the contours').click();
  await shoot(page, 'settlement-plan');
});
