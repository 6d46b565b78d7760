// `npm run screenshots`: follows docs/tutorial.md in the real window, and saves the manual's pictures.
import { fileURLToPath } from 'node:url';
import { expect, test } from './app';
import { button, field } from './helpers';

async function shoot(page, name) {
  await page.mouse.move(0, 0);
  // Contours and charts are drawn a little after the values that they show.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url)) });
}

test('the tutorial', async ({ oedo }) => {
  const { page } = oedo;
  await page.setViewportSize({ width: 1440, height: 810 });

  await button(page, 'New embankment').click();
  await field(page, 'Height').fill('2.5');
  await field(page, 'Crest width').fill('10');
  await button(page, 'Next: ground').click();
  await field(page, 'Thickness, layer 2').fill('7');
  await page.keyboard.press('Tab');
  await shoot(page, 'template');

  await button(page, 'Create and run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 90_000 });
  await page.getByLabel('Field', { exact: true }).selectOption({ label: 'Excess pore pressure' });
  const time = page.getByRole('slider', { name: 'Time' });
  await time.press('Home');
  await expect(async () => {
    await time.press('ArrowRight');
    await expect(time).toHaveAttribute('aria-valuetext', /^60 days/, { timeout: 400 });
  }).toPass({ intervals: [0], timeout: 40_000 });
  await shoot(page, 'results');

  await page.getByRole('tab', { name: 'Model', exact: true }).click();
  await page.getByRole('tab', { name: 'Soils', exact: true }).click();
  await shoot(page, 'model');
});

test('the staged embankment', async ({ oedo }) => {
  const { page } = oedo;
  await page.setViewportSize({ width: 1440, height: 810 });
  await page.getByRole('button', { name: /Embankment in three lifts/ }).click();
  await page.getByRole('tab', { name: 'Stages', exact: true }).click();
  await page.getByText('Lift 2', { exact: true }).first().click();
  await shoot(page, 'stages');

  await button(page, 'Run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 100_000 });
  await shoot(page, 'staged-results');
});
