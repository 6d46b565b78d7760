import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { overloadedSpecimen } from '../staged-models';
import { expect, test } from './app';
import { button, expectAccessible } from './helpers';

test('a run that breaks down shows why, and what it reached', async ({ oedo }) => {
  const file = join(oedo.folder, 'specimen.json');
  await writeFile(file, JSON.stringify(overloadedSpecimen()));
  const { page } = oedo;
  await oedo.chooseFile(file, () => button(page, 'Open…').click());
  await button(page, 'Run').click();

  const summary = page.getByRole('region', { name: 'Summary' });
  await expect(summary).toContainText('The run broke down');
  await expect(summary.getByRole('listitem')).toHaveText([/Half/, /Whole.*Broke down at/s]);
  await expect(page.getByRole('img', { name: 'Load: ram against settlement' })).toBeVisible();

  const slider = page.getByRole('slider', { name: 'Time' });
  await expect(slider).toHaveAttribute('aria-valuetext', /Whole, 3\d %/);
  await button(page, 'Plastic points').click();
  await expect(page.getByText(/Plastic points: shear failure \d+.*breakdown is ringed/)).toBeAttached();
  await slider.press('PageUp');
  await expect(slider).toHaveAttribute('aria-valuetext', '0 days, Half');

  await page.getByLabel('Kind of chart').selectOption({ label: 'Stress paths' });
  await expect(page.getByRole('list', { name: 'Curves' })).toContainText('clay: plane-strain failure');
  await expectAccessible(page);
});
