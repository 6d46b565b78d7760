import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { geol, INCREMENTS, loca } from '../main/import/ags-files';
import { readPdf, squeezed } from '../main/report/read-back';
import { expect, test } from './app';
import { button, field } from './helpers';

test('an AGS file becomes a run, and the run a PDF', async ({ oedo }) => {
  const { page, folder } = oedo;
  const [ags, pdf] = [join(folder, 'site.ags'), join(folder, 'report.pdf')];
  await writeFile(ags, loca('BH1|5000|7000|3.00') + geol('BH1|0.00|8.00|Soft grey CLAY|202') + INCREMENTS);
  await button(page, 'Import').click();
  await page.getByRole('menuitem', { name: /AGS/ }).click();
  await oedo.chooseFile(ags, () => button(page, 'Choose a file…').click());
  await button(page.getByRole('dialog'), 'Import').click();
  await button(page, 'Add an embankment…').click();
  await button(page.getByRole('dialog'), 'Add').click();
  await button(page, 'Run').click();

  const summary = page.getByRole('region', { name: 'Summary' });
  const figure = /Final settlement\s*([\d.]+ ± [\d.]+ mm)/;
  await expect(summary).toContainText(figure, { timeout: 90_000 });
  const settlement = figure.exec((await summary.textContent())!)![1];
  await button(page, 'Add to report').click();
  await page.getByRole('tab', { name: 'Report' }).click();
  await page.getByPlaceholder('Your own caption').fill('Under the north quay');
  await field(page, 'Checked by').fill('Проверка');
  await expect(page.frameLocator('iframe').getByText('Проверка')).toBeVisible({ timeout: 30_000 });
  await oedo.chooseFile(pdf, () => button(page, 'Save as PDF').click());
  await expect(page.getByText('Saved the report')).toBeVisible({ timeout: 30_000 });

  const text = (await readPdf(await readFile(pdf))).map((each) => each.text).join('');
  for (const wanted of [settlement, 'Soft clay', 'Under the north quay', 'Проверка']) {
    expect(text).toContain(squeezed(wanted));
  }
});
