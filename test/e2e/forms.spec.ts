import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test, type Oedo } from './app';
import { button, expectAccessible, field } from './helpers';

const MODEL = {
  version: 1,
  analysis: 'plane-strain',
  materials: { clay: { E: '5 MPa', nu: 0.25, k: '1e-9 m/s' } },
  regions: [
    {
      name: 'ground',
      material: 'clay',
      polygon: [
        [0, -10],
        [30, -10],
        [30, 0],
        [0, 0],
      ],
    },
  ],
  loads: [
    {
      name: 'fill',
      on: [
        [0, 0],
        [6, 0],
      ],
      pressure: 40,
    },
  ],
  time: { outputs: [30] },
};
const PARTS = ['Soils', 'Regions', 'Loads', 'Boundaries', 'Probes', 'Analysis'];

const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
const problems = (page: Page) => page.getByRole('region', { name: 'Problems' });

async function open(oedo: Oedo, part: string, model: unknown = MODEL) {
  const file = join(oedo.folder, 'model.json');
  await writeFile(file, JSON.stringify(model));
  await oedo.chooseFile(file, () => button(oedo.page, 'Open…').click());
  await tab(oedo.page, part).click();
  return oedo.page;
}

test('shows errors as they are typed, keeps the text, and follows undo', async ({ oedo }) => {
  const page = await open(oedo, 'Soils');
  const modulus = field(page, 'Young’s modulus E′');
  await modulus.clear();
  await modulus.pressSequentially('2.50');
  await expect(modulus).toHaveValue('2.50');
  await modulus.pressSequentially(' m');
  await expect(modulus).toHaveAccessibleDescription(/wrong unit: it is a length/);
  await expect(tab(page, 'Soils')).toHaveAccessibleDescription(/^1\s*to put right/);
  await expectAccessible(page);

  await radio(page, 'US').check();
  await tab(page, 'Loads').click();
  await problems(page)
    .getByRole('button', { name: /^Soil clay, E/ })
    .click();
  await expect(modulus).toBeFocused();
  await expect(modulus).toHaveValue('2.50 m');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(modulus).toHaveValue('104.427');
  await expect(problems(page)).toHaveText('Ready to run');
});

test('changes the soil model, and shows its laboratory tests', async ({ oedo }) => {
  const page = await open(oedo, 'Soils');
  await field(page, 'Unit weight γ').fill('16');
  await page.getByRole('combobox', { name: 'Soil model' }).selectOption('cam-clay');
  await field(page, 'Compression index Cc').fill('0.46');
  await radio(page, 'λ, κ').check();
  await expect(field(page, 'Virgin slope λ')).toHaveValue(/^0\.19977/);
  await radio(page, 'POP').check();
  await field(page, 'Pre-overburden pressure POP').fill('25');
  await expectAccessible(page);

  await button(page, 'Soil tests…').click();
  await expect(page.getByRole('dialog')).toContainText('OCR = 1.5');
  await expect(page.getByRole('img', { name: 'Oedometer' })).toContainText('Unload');
  await expectAccessible(page);
});

test('converts between the forms that a laboratory reports', async ({ oedo }) => {
  const page = await open(oedo, 'Soils');
  // Eoed = 1.2 E at ν = 0.25, and cv = 1e-9 × 6000 / 9.81 m²/s = 19.3013 m²/year.
  await expect(page.getByRole('list', { name: 'Stiffness, derived' })).toHaveText(
    /Eoed = 6 MPa\s*mv = 0.167 m²\/MN/,
  );
  await expect(page.getByRole('list', { name: 'Flow, derived' })).toHaveText('cv = 19.3 m²/year');
  await radio(page, 'Eoed').check();
  await expect(field(page, 'Oedometric modulus Eoed')).toHaveValue('6');
  await radio(page, 'mv').check();
  await expect(field(page, 'Compressibility mv')).toHaveValue('0.166667');
  await radio(page, 'cv, ch').check();
  await expect(field(page, 'Coefficient of consolidation cv')).toHaveValue('19.3013');
  await radio(page, 'E′').check();
  await expect(field(page, 'Young’s modulus E′')).toHaveValue('5');
  await field(page, 'Young’s modulus E′').fill('5000');
  await expect(field(page, 'Young’s modulus E′')).toHaveAccessibleDescription(/as stiff as rock/);
});

test('renames, adds and deletes soils', async ({ oedo }) => {
  const page = await open(oedo, 'Soils');
  await field(page, 'Name').clear();
  await field(page, 'Name').pressSequentially('blue clay');
  await button(page, 'Typical soils…').click();
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: /^Peat/ }).click();
  await expect(field(page, 'Name')).toHaveValue('Peat (indicative)');
  await field(page, 'Name').fill('blue clay');
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Another soil has this name');

  await page
    .getByRole('listbox', { name: 'Soils' })
    .getByRole('option', { name: /^blue clay/ })
    .click();
  await button(page, 'Delete soil').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await problems(page)
    .getByRole('button', { name: /Unknown material "blue clay"/ })
    .click();
  await page.getByRole('tabpanel', { name: 'Regions' }).getByLabel('Soil').selectOption('Peat (indicative)');
  await expect(problems(page)).toHaveText('Ready to run');
});

test('remembers US units, and loses nothing in switching', async ({ oedo }) => {
  let page = await open(oedo, 'Loads');
  await field(page, 'Pressure').fill('40.123456789');
  await radio(page, 'US').check();
  await expect(field(page, 'Pressure')).toHaveValue('837.996');
  await field(page, 'x of point 2').fill('10');
  await radio(page, 'Metric').check();
  await expect(field(page, 'Pressure')).toHaveValue('40.123456789');
  await expect(field(page, 'x of point 2')).toHaveValue('3.048');
  await radio(page, 'US').check();
  await expect(field(page, 'Pressure')).toHaveAccessibleDescription('psf');

  await oedo.restart();
  page = await open(oedo, 'Loads');
  await expect(field(page, 'Pressure')).toHaveValue('835.417');
});

test('builds a load history from a preset and edits it', async ({ oedo }) => {
  const page = await open(oedo, 'Loads');
  await button(page, 'Lifts').click();
  await field(page, 'Number of lifts').fill('2');
  await field(page, 'Rest between').fill('2 weeks');
  await expect(field(page, 'Time of row 4')).toHaveValue('34');
  await expect(field(page, 'Factor of row 3')).toHaveValue('0.5');
  await expect(page.getByRole('img', { name: 'Pressure against time' })).toContainText('Pressure (kPa)');
  await field(page, 'Time of row 3').fill('5');
  await expect(field(page, 'Time of row 3')).toHaveAccessibleDescription(/Day 5 comes after day 10/);
  await expectAccessible(page);
  await button(page, 'Remove row 3').click();
  await expect(problems(page)).toHaveText('Ready to run');
  await button(page, 'At once').click();
  await expect(page.getByText('Applied in full at time 0')).toBeVisible();
});

test('drains the base, suggests times, and adds a probe and a refinement', async ({ oedo }) => {
  const page = await open(oedo, 'Boundaries');
  await page.getByRole('checkbox', { name: 'Base' }).check();
  await expect(page.getByRole('option', { name: /^bottom/ })).toContainText('Fixed, drained');
  await expectAccessible(page);
  await tab(page, 'Probes').click();
  await button(page, 'Add probe').click();
  await field(page, 'y').fill('4');
  await expect(problems(page)).toContainText('off the model');
  await field(page, 'y').fill('-4');

  await tab(page, 'Analysis').click();
  await button(page, 'Suggest times').click();
  // A time factor of 2 takes 2 × 5² / 19.3 = 2.6 years.
  await expect(field(page, 'Output times')).toHaveValue(/1 year, 2 years, 5 years$/);
  await expect(field(page, 'Limit on run time (s)')).toHaveAttribute('placeholder', /^\d+$/);
  await field(page, 'Limit on unknowns').fill('5');
  await expect(problems(page)).toContainText('limit on unknowns');
  await field(page, 'Limit on unknowns').fill('');
  await page.getByText('Advanced: adapting the mesh').click();
  await page.getByLabel('Elements to refine').selectOption('maximum');
  await page.getByText('Advanced: time steps and mesh').click();
  await button(page, 'Add refinement').click();
  await expect(field(page, 'Radius')).toHaveValue('1');
  await expect(problems(page)).toHaveText('Ready to run');
  await expectAccessible(page);
});

test('opens every page of a model that is all wrong', async ({ oedo }) => {
  const page = await open(oedo, 'Soils', {
    ...MODEL,
    colour: 'red',
    materials: { clay: { E: [1], mv: null, k: true }, none: 5 },
    regions: [{ name: 3, polygon: [[0], 'x', null] }, null],
    loads: [{ on: [[0, 0]], shape: 2, history: [[1], 'soon'] }],
    boundaries: [{ on: 'up', fix: 'x', displacement: 4, history: {} }],
    probes: [7],
    time: 'later',
    mesh: { grid: 3, refine: [null] },
  });
  for (const part of PARTS) {
    await tab(page, part).click();
    await expect(page.getByRole('tabpanel', { name: part }).getByRole('textbox').first()).toBeVisible();
    await expect(tab(page, part)).toHaveAccessibleDescription(/to put right/);
  }
  await problems(page)
    .getByRole('listitem')
    .filter({ hasText: 'colour' })
    .getByRole('button', { name: 'Remove it' })
    .click();
  await expect(problems(page)).not.toContainText('colour');
});

test('asks for θ with the theta scheme alone', async ({ oedo }) => {
  const page = await open(oedo, 'Analysis');
  await page.getByText('Advanced: time steps and mesh').click();
  const scheme = page.getByRole('combobox', { name: 'Time scheme' });
  const theta = field(page, 'θ, from 0.5 to 1');
  await scheme.selectOption('theta');
  await expect(problems(page)).toContainText('takes equal steps');
  await field(page, 'Equal time steps').fill('20');
  await theta.fill('0.4');
  await expect(theta).toHaveAccessibleDescription(/from 0.5 to 1, but is 0.4/);
  await scheme.selectOption('second-order');
  await expect(theta).toBeHidden();
  await expect(problems(page)).toHaveText('Ready to run');
});
