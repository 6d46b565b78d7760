import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { box, modelOf } from '../renderer/section/models';
import { expect, test } from './app';
import { button, expectAccessible } from './helpers';

test('a formulation is chosen and cross-checked, and a study is run', async ({ unstarted: oedo }) => {
  const file = join(oedo.folder, 'model.json');
  const model = {
    ...modelOf([box(0, -4, 1, 0)]),
    materials: { clay: { E: 5000, nu: 0.3, k: 0.001 } },
    loads: [{ on: 'top', pressure: 100 }],
    time: { outputs: [3, 10, 100] },
    probes: [{ name: 'middle', at: [0.5, -2] }],
    accuracy: 0.05,
  };
  await writeFile(file, JSON.stringify(model));
  const page = await oedo.restart(file);

  await page.getByRole('tab', { name: /^Analysis/ }).click();
  await page.getByText('Formulation: Taylor-Hood').click();
  await page.getByLabel('Type of analysis').selectOption('axisymmetric');
  await expect(page.getByRole('radio', { name: 'Four fields' })).toBeDisabled();
  await expect(page.getByText('Unavailable: it cannot solve axisymmetry.').first()).toBeVisible();
  await page.getByLabel('Type of analysis').selectOption('plane-strain');
  await page.getByRole('radio', { name: 'Four fields' }).check();
  await expect(page.getByLabel('Order', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Run').click();
  await button(page, 'Cross-check').click();
  await expect(
    page.getByText(/Four fields and Taylor-Hood differ by up to .* within the accuracy/),
  ).toBeVisible();
  await expect(page.getByRole('list', { name: 'Runs on the chart' })).toContainText('Run 1 by Taylor-Hood');
  await expect(page.getByText('Out of date')).toHaveCount(0);
  await button(page, 'Cross-check details').click();
  await expect(page.getByRole('table', { name: 'Differences at the probes' })).toContainText('middle');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await button(page, 'Start screen').click();
  await button(page, 'Verification').click();
  await page.getByRole('button', { name: /shorter and shorter steps/ }).click();
  await button(page, 'Run the study').click();
  await expect(page.getByText('6 of 6 checks hold')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Error against the length of a step' })).toBeVisible();
  await expectAccessible(page);
});
