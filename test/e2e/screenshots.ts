// `npm run screenshots`: follows docs/tutorial.md in the real window, and saves the manual's pictures.
import { fileURLToPath } from 'node:url';
import { expect, test } from './app';

test('the tutorial', async ({ oedo }) => {
  const { page } = oedo;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const shoot = async (name) => {
    await page.mouse.move(0, 0);
    // Contours and charts are drawn a little after the values that they show.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url)) });
  };
  await page.setViewportSize({ width: 1440, height: 810 });

  await button('New embankment').click();
  await field('Height').fill('2.5');
  await field('Crest width').fill('10');
  await button('Next: ground').click();
  await field('Thickness, layer 2').fill('7');
  await page.keyboard.press('Tab');
  await shoot('template');

  await button('Create and run').click();
  await expect(page.getByRole('region', { name: 'Runs' })).toContainText('Done', { timeout: 90_000 });
  await page.getByLabel('Field', { exact: true }).selectOption({ label: 'Excess pore pressure' });
  const time = page.getByRole('slider', { name: 'Time' });
  await time.press('Home');
  for (let day = ''; !day.startsWith('60 days'); day = await time.getAttribute('aria-valuetext')) {
    await time.press('ArrowRight');
  }
  await shoot('results');

  await page.getByRole('tab', { name: 'Model', exact: true }).click();
  await page.getByRole('tab', { name: 'Soils', exact: true }).click();
  await shoot('model');
});
