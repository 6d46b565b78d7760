import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { grid, write } from '../solver/model/gmsh/files';
import { expect, test } from './app';
import { button, field } from './helpers';

const section = grid(
  [
    [0, 2, 4, 6, 9, 14, 20],
    [-10, -7, -4, -2, -1, 0],
  ],
  { crust: (_, y) => y > -2, clay: () => true },
  { footing: (x, y) => y === 0 && x <= 4, surface: (_, y) => y === 0, base: (_, y) => y === -10 },
);

test('a Gmsh mesh is previewed, imported, removed and undone', async ({ unstarted: oedo }, info) => {
  const page = await oedo.restart('resources/examples/preload.json');
  const file = join(oedo.folder, 'site.msh');
  await writeFile(file, write(section, '4.1 binary'));
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: /Gmsh/ }).click();
  const dialog = page.getByRole('dialog', { name: 'Import a Gmsh mesh' });
  await oedo.chooseFile(file, () => button(dialog, 'Choose a file…').click());
  await expect(dialog).toContainText('60 triangles');
  await dialog.getByLabel('Drain surface').check();
  await field(dialog, 'Load on footing').fill('80');
  await expect(dialog).not.toContainText('No group is drained');
  await page.screenshot({ path: info.outputPath('preview.png') });
  await button(dialog, 'Import').click();

  await page.getByRole('tab', { name: 'Analysis' }).click();
  const remove = button(page, 'Remove the imported mesh');
  await remove.scrollIntoViewIfNeeded();
  await page.screenshot({ path: info.outputPath('form.png') });
  await remove.click();
  await expect(remove).toBeHidden();
  await button(page, 'Undo').click();
  await expect(remove).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Undo')).toBeDisabled();
});
