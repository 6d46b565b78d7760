import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { box, modelOf } from '../renderer/section/models';
import { expect, test } from './app';
import { expectAccessible } from './helpers';

test('drains are drawn on the section and finished on their page', async ({ unstarted: oedo }) => {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, JSON.stringify(modelOf([box(0, -4, 20, 0), box(0, -10, 20, -4)])));
  const page = await oedo.restart(file);
  const field = (name: string) => page.getByRole('textbox', { name: new RegExp(`^${name}`) });
  await page.getByRole('button', { name: 'Vertical drains', exact: true }).click();
  await page.keyboard.type('2, 0\n14, -6\n');
  await expect(field('Depth')).toHaveValue('6');

  await field('Depth').fill('-1');
  await expect(page.getByText('Must be greater than zero')).toBeVisible();
  await field('Depth').fill('8');
  await field('Spacing').fill('2');
  await page.getByLabel('Smear', { exact: true }).selectOption('Linear');
  await field('Vacuum').fill('70');
  await page.getByLabel('A membrane').check();
  await expect(page.getByRole('button', { name: /^drains at 2 m, −70 kPa/ })).toBeVisible();
  await expect(page.getByText('2.1 m', { exact: true })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Soils that the drains cross' })).toContainText('days');
  await expectAccessible(page);

  await page.getByLabel('Give the zone by its corners').check();
  await expect(page.getByRole('table', { name: 'Corners' }).getByRole('textbox').nth(1)).toHaveValue('-8');
  await page.getByLabel('Modelled as').selectOption('A single line');
  await expect(page.getByRole('button', { name: /^drain, −70 kPa/ })).toBeVisible();
});
