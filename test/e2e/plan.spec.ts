import { expect, test } from './app';
import { button, expectAccessible, field } from './helpers';

test('a raft gets a tank and a fill in plan, and runs', async ({ oedo }) => {
  const { page } = oedo;
  await button(page, 'New raft').click();
  await button(page, 'Next: ground').click();
  await button(page, 'Create').click();
  await page.getByRole('tab', { name: 'Analysis', exact: true }).click();
  await page.getByRole('textbox', { name: /^Accuracy/ }).fill('20');

  await button(page, 'Circle').click();
  await page.keyboard.type('20, 20\n@5, 0\n30\n');
  await expect(field(page, 'Radius')).toHaveValue('5');
  await expect(page.getByRole('button', { name: /^30 kPa/ })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Vertical section' })).toContainText('y = 20 m');

  await page.keyboard.type('re26, 0\n@12, 14\n\n');
  const fill = page.getByRole('button', { name: /^Fill, 1 m high/ });
  await expect(fill).toBeVisible();
  await expect(page.getByText('Ready to run')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await expect(fill).toBeHidden();

  await page.getByRole('tab', { name: 'Loads', exact: true }).click();
  await page.getByRole('button', { name: /^30 kPa/ }).click();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Delete');
  await page.getByRole('tab', { name: 'Analysis', exact: true }).click();
  await page.getByText('Advanced: time steps and mesh').click();
  await page.getByLabel('Grid lines in x').fill('0, 10, 20, 40');
  await page.getByLabel('Grid lines in y').fill('0, 6, 16, 36');
  await page.getByLabel('Grid lines in z').fill('-10, -6, -2, 0');
  await expect(page.getByText(/^162 cells, .* unknowns, about .*B, direct solver/)).toBeVisible();
  await button(page, 'Run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 60_000 });
});
