import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { box, modelOf } from '../renderer/section/models';
import { expect, test } from './app';
import { expectAccessible } from './helpers';

test('a source and a varying permeability are entered in the forms', async ({ unstarted: oedo }, info) => {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, JSON.stringify(modelOf([box(0, -4, 20, 0), box(0, -10, 20, -4)])));
  const page = await oedo.restart(file);
  const field = (name: string) => page.getByRole('textbox', { name: new RegExp(`^${name}`) });
  await page.getByRole('tab', { name: 'Loads' }).click();
  await page.getByText('Body forces and water sources').click();
  await page.getByRole('button', { name: 'Add source' }).click();
  await field('Water per unit volume').fill('0.001');
  await expect(page.getByRole('option', { name: /Body force · Water/ })).toBeVisible();
  await expectAccessible(page);
  await page.screenshot({ path: info.outputPath('sources.png') });

  await page.getByRole('tab', { name: 'Soils' }).click();
  await page.getByText('Permeability that varies with place').click();
  await page.getByLabel('It varies with depth').check();
  await field('Falls tenfold').fill('0.1');
  await expect(page.getByText('more than a million times').first()).toBeVisible();
  await page.screenshot({ path: info.outputPath('variation.png') });
});
