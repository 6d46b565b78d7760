import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test, type Oedo } from './app';
import { button, expectAccessible } from './helpers';

const runs = (page: Page) => page.getByRole('region', { name: 'Runs' });
const runRow = (page: Page, name: string) => runs(page).getByRole('listitem').filter({ hasText: name });
const recent = (page: Page) => page.getByRole('region', { name: 'Recent projects' });
const scenario = (page: Page) => page.getByRole('combobox', { name: 'Scenario' });
const title = (page: Page) => page.getByRole('heading', { level: 1 });

/** The oedometer example settles by mv·q·H: 0.8 mm under its 100 kPa. */
async function oedometer(changes = {}) {
  const model = JSON.parse(await readFile('resources/examples/oedometer.json', 'utf8'));
  return JSON.stringify({ ...model, title: 'Specimen', mesh: { grid: [1, 8] }, ...changes });
}

async function openOedometer(oedo: Oedo, changes = {}) {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, await oedometer(changes));
  await oedo.chooseFile(file, () => button(oedo.page, 'Open…').click());
  return oedo.page;
}

async function choose(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

async function giveName(page: Page, name: string) {
  const field = page.getByRole('dialog').getByLabel('Name');
  await field.fill(name);
  await field.press('Enter');
}

async function pressureField(page: Page) {
  await page.getByRole('tab', { name: 'Model' }).click();
  await page.getByRole('tab', { name: /^Loads/ }).click();
  return page.getByRole('textbox', { name: 'Pressure', exact: true });
}

test('undoes and redoes what was typed in a field as one step, and loses nothing on a reload', async ({
  oedo,
}) => {
  const page = await openOedometer(oedo);
  const pressure = await pressureField(page);
  await expect(button(page, 'Undo')).toBeDisabled();
  await pressure.selectText();
  await pressure.pressSequentially('250');
  await pressure.press('ControlOrMeta+Z');
  await expect(pressure).toHaveValue('100');
  await expect(button(page, 'Undo')).toBeDisabled();
  await pressure.press('ControlOrMeta+Shift+Z');
  await expect(pressure).toHaveValue('250');

  await pressure.fill('300');
  await button(page, 'Undo').click();
  await expect(pressure).toHaveValue('250');
  await button(page, 'Redo').click();
  await expect(pressure).toHaveValue('300');

  await pressure.fill('320');
  await page.reload();
  await expect(await pressureField(page)).toHaveValue('320');
});

test('marks a run out of date until the edit is undone, and runs what is on screen', async ({ oedo }) => {
  const page = await openOedometer(oedo);
  await button(page, 'Run').click();
  await expect(runRow(page, 'Run 1')).toContainText(/0\.80* ± [\d.]+ mm/);
  await (await pressureField(page)).fill('200');
  await page.getByRole('tab', { name: 'Results' }).click();
  await expect(runRow(page, 'Run 1')).toContainText('Out of date');
  await expect(button(page, 'Run again')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await expect(runRow(page, 'Run 1')).not.toContainText('Out of date');
  await expect(button(page, 'Run again')).toBeHidden();

  await (await pressureField(page)).fill('50');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(runRow(page, 'Run 2')).toContainText(/0\.40* ± [\d.]+ mm/);
  await choose(page, 'Actions for Run 1', 'View its model…');
  await expect(page.getByRole('row', { name: /^loads\[0\]\.pressure 100 50/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Restore as a scenario' }).click();
  await expect(scenario(page).locator(':checked')).toHaveText('Model of Run 1');
  await expect(await pressureField(page)).toHaveValue('100');
});

test('copies, runs, compares, renames and deletes scenarios and runs', async ({ oedo }) => {
  const page = await openOedometer(oedo);
  await choose(page, 'Manage scenarios', 'Add a scenario…');
  await giveName(page, 'Double');
  await expect(scenario(page).locator(':checked')).toHaveText('Double');
  await (await pressureField(page)).fill('200');
  await scenario(page).selectOption('Base case');
  await expect(await pressureField(page)).toHaveValue('100');
  await expect(button(page, 'Undo')).toBeDisabled();

  await choose(page, 'Manage scenarios', 'Run all scenarios');
  await expect(runRow(page, 'Run 1')).toContainText('Done');
  await expect(runRow(page, 'Run 2')).toContainText('Done');
  const comparison = page.getByRole('table', { name: 'Runs compared' });
  await expect(comparison).toContainText(/Final settlement\s*0\.80* ±\s[\d.]+ mm\s*1\.60* ±/);
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Compare Run 2' }).uncheck();
  await expect(comparison).toBeHidden();

  // The lower stone carries the whole load: 100 kPa on a circle of 37.5 mm radius.
  await button(page, 'Reactions').click();
  await expect(page.getByRole('row', { name: /^lower stone/ })).toContainText('0.4418');
  await page.keyboard.press('Escape');

  await choose(page, 'Manage scenarios', 'Rename…');
  await giveName(page, 'Double');
  await expect(page.getByRole('dialog')).toContainText('already called');
  await giveName(page, 'As built');
  await choose(page, 'Actions for Run 1', 'Rename…');
  await giveName(page, 'Issued');
  await expect(runs(page).getByRole('list', { name: 'As built' })).toContainText('Issued');

  await choose(page, 'Actions for Issued', 'Delete…');
  await button(page, 'Delete').click();
  await expect(runs(page).getByRole('list', { name: 'As built' })).toHaveText('Not run yet');
  await expect(page.getByText('These are the results of “Double”')).toBeVisible();
  await scenario(page).selectOption('Double');
  await choose(page, 'Manage scenarios', 'Delete…');
  await button(page, 'Delete').click();
  await expect(scenario(page).getByRole('option')).toHaveText(['As built']);
  await expect(page.getByText('No results yet')).toBeVisible();
});

test('queues runs, shows the time left and the log, and cancels', async ({ oedo }) => {
  const page = await openOedometer(oedo, {
    mesh: { grid: [40, 40] },
    time: { outputs: ['4 h'], steps: 10000 },
  });
  // One more than the largest pool.
  for (const count of [1, 2, 3, 4]) {
    await button(page, 'Run').click();
    await expect(runRow(page, `Run ${count}`)).toBeVisible();
  }
  await expect(runRow(page, 'Run 4')).toContainText('Waiting, 3 ahead');
  await runRow(page, 'Run 1')
    .getByRole('button', { name: /^Run 1/ })
    .click();
  await expect(runRow(page, 'Run 1')).toContainText(/about .* left/, { timeout: 60_000 });
  await button(page, 'Log').click();
  await expect(page.getByRole('textbox', { name: 'Log' })).toHaveValue(/unknowns/);
  await page.keyboard.press('Escape');

  await runRow(page, 'Run 1').getByRole('button', { name: 'Cancel' }).click();
  await expect(runRow(page, 'Run 1')).toContainText('Cancelled');
  await expect(runRow(page, 'Run 2')).toContainText('Running');
  await button(page, 'Cancel all').click();
  await expect(runs(page).getByText('Cancelled')).toHaveCount(4);
});

test('keeps job details over a restart, finds a project by them, and remembers the author', async ({
  oedo,
}) => {
  let page = await openOedometer(oedo);
  const details = {
    Title: 'Quay wall',
    'Job number': 'J-2041',
    Client: 'Port <b>Écluse</b>',
    Author: 'AB',
    Checker: 'CD',
    Notes: 'First\nSecond',
  };
  await choose(page, 'File', 'Job details…');
  for (const [label, text] of Object.entries(details))
    await page.getByRole('dialog').getByLabel(label).fill(text);
  await expectAccessible(page);
  await button(page, 'Save details').click();
  await button(page, 'Run').click();
  await expect(runs(page)).toContainText('Done');
  await choose(page, 'File', 'Duplicate');
  await expect(title(page)).toContainText('Quay wall (copy)');

  page = await oedo.restart();
  const search = page.getByRole('searchbox', { name: 'Search recent projects' });
  await search.fill('2041 ecluse');
  await expect(recent(page).getByRole('listitem')).toHaveCount(2);
  await search.fill('quay copy');
  await expect(recent(page).getByRole('listitem')).toContainText([/Port <b>Écluse<\/b>\s*Settles 0\.8 mm/]);
  await expect(recent(page).locator('img')).toHaveAttribute('src', /^data:image\/png/);
  await page.getByRole('radio', { name: 'US' }).check();
  await expect(recent(page)).toContainText('Settles 0.0315 in');
  await expectAccessible(page);
  await button(page, 'Remove Quay wall (copy)').click();
  await button(page, 'Delete').click();
  await expect(recent(page)).toContainText('No project matches');

  await search.clear();
  await recent(page)
    .getByRole('button', { name: /^Quay wall/ })
    .click();
  await title(page)
    .getByRole('button', { name: /Quay wall/ })
    .click();
  for (const [label, text] of Object.entries(details))
    await expect(page.getByRole('dialog').getByLabel(label)).toHaveValue(text);
  await page.keyboard.press('Escape');
  await choose(page, 'File', 'New project');
  await expect(title(page)).toHaveText('Untitled');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+I');
  await expect(page.getByLabel('Author')).toHaveValue('AB');
});

test('opens a dropped model, and keeps the project if the file is not one', async ({ oedo }) => {
  const { page } = oedo;
  async function drop(name: string, text: string) {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await title(page).dispatchEvent('dragenter', { dataTransfer });
    await expect(page.getByText('Drop to open')).toBeVisible();
    await title(page).dispatchEvent('drop', { dataTransfer });
  }
  await drop('model.json', await oedometer());
  await expect(title(page)).toHaveText('Specimen');
  await drop('letter.oedo', 'Dear Sir');
  await expect(page.getByRole('alert')).toContainText('letter.oedo');
  await expect(title(page)).toHaveText('Specimen');

  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Undo');
});
