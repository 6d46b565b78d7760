import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorsFrom, syntheticSite } from '../../src-solver/verification/back-analysis';
import { expect, test } from './app';
import { button, expectAccessible } from './helpers';

test('readings are fitted, and the fitted values become a scenario', async ({ unstarted: oedo }, info) => {
  const file = join(oedo.folder, 'model.json');
  const site = syntheticSite(errorsFrom(0, 0));
  await writeFile(file, JSON.stringify({ ...site, monitoring: { ...site.monitoring, start: '2025-01-01' } }));
  const page = await oedo.restart(file);
  await page.getByRole('tab', { name: 'Monitoring' }).click();
  await page.getByText('Back-analysis', { exact: true }).click();
  await page.getByLabel('Add a parameter').selectOption('drains.wicks.smear.ratio');
  await button(page, 'Fit').click();
  await expect(page.getByRole('heading', { name: /may come off on 2025-04-0/ })).toBeVisible();
  await expect(page.getByText(/cannot tell .*kh.* and .*smear ratio/)).toBeVisible();
  await expectAccessible(page);
  await page.screenshot({ path: info.outputPath('back-analysis.png') });
  await button(page, 'Use the dark theme').click();
  await page.screenshot({ path: info.outputPath('back-analysis-dark.png') });

  await button(page, 'Add as a scenario').click();
  await expect(page.getByText('This scenario has the fitted values')).toBeVisible();
  await page.getByLabel('Last reading to use').fill('2025-03-01');
  await expect(page.getByText('has changed since this fit')).toBeVisible();
});
