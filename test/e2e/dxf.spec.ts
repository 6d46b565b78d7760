import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dxf, STRATA } from '../main/import/dxf-files';
import { expect, test } from './app';
import { button, field } from './helpers';

test('a DXF section is previewed, imported and undone', async ({ unstarted: oedo }, info) => {
  const page = await oedo.restart('resources/examples/preload.json');
  const file = join(oedo.folder, 'section.dxf');
  await writeFile(file, dxf(STRATA, { unit: 4 }));
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: /DXF/ }).click();
  const dialog = page.getByRole('dialog', { name: 'Import a section from DXF' });
  await oedo.chooseFile(file, () => button(dialog, 'Choose a file…').click());
  await expect(dialog).toContainText('60 mm across');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await dialog.getByLabel('Drawn in').selectOption('m');
  await dialog.getByLabel('Soil of region 1.').selectOption('Granular fill');
  await field(dialog, 'Level of the base').fill('-14');
  await expect(dialog).toContainText('300 m²');
  await expect(dialog).toContainText('1 SPLINE');
  await page.screenshot({ path: info.outputPath('preview.png') });
  await button(dialog, 'Import').click();
  await expect(page.getByText('Imported 5 regions.')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Undo')).toBeDisabled();
});
