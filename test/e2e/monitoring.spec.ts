import { expect, test } from './app';
import { button, field } from './helpers';

test('a typed reading joins the forecast, and can be undone', async ({ oedo }) => {
  const page = await oedo.restart('resources/examples/preload.json');
  await page.getByRole('tab', { name: 'Monitoring' }).click();
  await expect(page.getByRole('table', { name: 'Forecasts' })).toContainText('Final settlement');
  await field(page, 'New day or date').fill('2026-09-01');
  await field(page, 'New reading').fill('270');
  await button(page, 'Add').click();
  await expect(page.getByText('Read, 2026-09-01')).toBeVisible();
  await field(page, 'Reading 1').press('ControlOrMeta+z');
  await expect(page.getByText('Read, 2026-09-01')).toBeHidden();
});
