import { expect, test } from './app';
import { button, expectAccessible, field } from './helpers';

test('edits the stages of an embankment by pointer and keys', async ({ oedo: { page } }) => {
  await button(page, 'New staged embankment').click();
  await button(page, 'Next: drains').click();
  await button(page, 'Next: ground').click();
  await button(page, 'Create').click();
  await page.getByRole('tab', { name: 'Stages', exact: true }).click();
  await expect(page.getByRole('img', { name: /^Stress against depth.*Preconsolidation/ })).toBeVisible();

  const timeline = page.getByRole('listbox', { name: 'Timeline' });
  const rows = timeline.getByRole('option');
  await rows.filter({ hasText: 'Lift 2' }).getByTitle('Drag to change the duration').hover();
  await page.mouse.down();
  await page.mouse.move(page.viewportSize()!.width - 200, 300, { steps: 3 });
  await page.mouse.up();
  await expect(field(page, 'Duration')).not.toHaveValue('15');
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Duration')).toHaveValue('15');
  await expect(page.getByRole('group', { name: 'Place', exact: true }).getByLabel('lift 2')).toBeChecked();

  await timeline.press('Alt+ArrowDown');
  await expect(rows.nth(5)).toContainText('Lift 2');
  await timeline.press('ArrowRight');
  await expect(field(page, 'Duration')).toHaveValue('18');

  await button(page, 'Wait').click();
  await page.getByText('Then wait until').click();
  await field(page, 'Degree by settlement, Us').fill('90');
  await expect(rows.last()).toContainText('to Us 90 %');
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('Ready to run');
  await expectAccessible(page);
});
