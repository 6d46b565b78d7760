import { expect, test } from 'vitest';
import {
  emptyModel,
  missingValues,
  suggestedSoil,
  withBoreholes,
} from '../../../../src-solver/tables/ags/model';
import { planImport, usualChoices, type Choices } from '../../../../src-solver/tables/ags/plan';
import { mainSoilOf } from '../../../../src-solver/tables/ags/strata';
import { checkModel } from '../../../../src-solver/model/read';
import { geol, HOLES, loca, read, SITE, STRATA } from '../../../main/import/ags-files';

async function planOf(changes: Partial<Choices> = {}, text = SITE) {
  const site = await read(text);
  return planImport(site, { ...usualChoices(site, 'plane-strain'), ...changes });
}

const logsOf = async (changes: Partial<Choices>, text = SITE) =>
  (await planOf(changes, text)).boreholes.map(({ layers }) =>
    layers.map(({ material, thickness }) => `${material} ${thickness}`).join(', '),
  );

/** The specimen, at 5 m, then starts from 50 kPa. */
const range = { addedStress: 100, waterDepth: 20, unitWeight: 10, cvMethod: 'log-time' } as const;

test.each([
  ['Soft to firm grey sandy CLAY. Sand is fine', 'Soft clay'],
  ['Gravel and sand with a matrix of very stiff CLAY', 'Very stiff clay'],
  ['Medium dense clayey sand with soft clay', 'Medium dense sand'],
  ['MADE GROUND: loose GRAVEL', 'Made ground'],
  ['Weak red SANDSTONE', 'Sandstone'],
  ['淤泥质黏土', '淤泥质黏土'],
])('the main soil of "%s" is %s', (description, soil) => {
  expect(mainSoilOf(description)).toBe(soil);
});

test('places holes 50 m apart along a section, or in plan', async () => {
  expect((await planOf()).boreholes).toMatchObject([
    { x: -25, level: 3 },
    { x: 25, level: 2 },
  ]);
  expect((await planOf({ analysis: 'axisymmetric' })).boreholes).toMatchObject([{ x: 0 }, { x: 50 }]);
  expect((await planOf({ analysis: '3d', datum: 3 })).boreholes).toMatchObject([
    { x: -15, y: -20, level: 0 },
    { x: 15, y: 20, level: -1 },
  ]);
});

test('warns of a hole with no place or level, and refuses two at one place', async () => {
  const text = loca('BH1|5000|7000|3', 'BH2|||') + STRATA;
  const { boreholes, warnings } = await planOf({}, text);
  expect(boreholes[1]).toMatchObject({ name: 'BH2', x: 10, level: 3 });
  expect(warnings.join()).toMatch(/No coordinates for BH2.*No ground level for BH2/);
  const { obstacles } = await planOf({ places: new Map([['BH2', { x: 0 }]]) }, text);
  expect(obstacles).toEqual([expect.stringContaining('BH1 and BH2 fall at the same place')]);
});

test.each([
  ['follow', 'Firm clay 1, Soft clay 7, Dense sand 2', 'Soft clay 7, Dense sand 2'],
  ['extend', 'Firm clay 1, Soft clay 7, Dense sand 2', 'Soft clay 9'],
  ['cut', 'Firm clay 1, Soft clay 5', 'Soft clay 5'],
  ['logged', 'Firm clay 1, Soft clay 7, Dense sand 2', 'Soft clay 5'],
] as const)('a short hole under "%s"', async (footing, ...logs) => {
  expect(await logsOf({ footing })).toEqual(logs);
});

test('a hole that met rock early gets no clay beneath it', async () => {
  const text = HOLES + geol('BH1|0|8|CLAY|', 'BH1|8|10|SHALE|', 'BH2|0|2|CLAY|', 'BH2|2|3|SHALE|');
  expect(await logsOf({}, text)).toEqual(['Clay 8, Shale 2', 'Clay 2, Shale 7']);
  expect(await logsOf({ soils: new Map([['Shale', null]]) }, text)).toEqual(['Clay 8', 'Clay 2']);
});

test('merges strata, or gives one that is left out to its neighbour', async () => {
  const merged = new Map([
    ['201', 'Clay'],
    ['202', 'Clay'],
  ]);
  expect((await logsOf({ grouping: 'legend', soils: merged }))[0]).toBe('Clay 8, 401 2');
  expect((await logsOf({ soils: new Map([['Firm clay', null]]) }))[0]).toBe('Soft clay 8, Dense sand 2');
  expect((await logsOf({ soils: new Map([['Soft clay', null]]) }))[0]).toBe('Firm clay 8, Dense sand 2');
});

test('suggests mv and cv from first loading over the range, and nothing for an untested soil', async () => {
  const soils = (await planOf({ range })).soils.map(({ suggestion }) => suggestedSoil(suggestion));
  // 50 to 150 kPa lies half in each of two increments: (0.8 + 0.5) / 2, and √(4 × 1).
  expect(soils).toEqual([{ nu: 0.3 }, { mv: '0.65 m²/MN', cv: '2 m²/year', nu: 0.3 }, { nu: 0.3 }]);
  expect(soils.map(missingValues)).toEqual([['mv', 'cv'], [], ['mv', 'cv']]);
  const byRootTime = await planOf({ range: { ...range, cvMethod: 'root-time' } });
  expect(suggestedSoil(byRootTime.soils[1].suggestion).cv).toBe('3.16 m²/year');
});

test('never reads a test beyond its last stress, or once it is rejected', async () => {
  const [specimen] = (await planOf({ range: { ...range, addedStress: 300 } })).soils[1].specimens;
  expect(specimen.covered.mv).toBeCloseTo(0.5, 12);
  expect((await planOf({ range: { ...range, unitWeight: 50 } })).soils[1].suggestion.mv).toBeNull();
  expect((await planOf({ rejected: new Set([specimen.test.line]) })).soils[1].suggestion.mv).toBeNull();
});

test.each(['plane-strain', 'axisymmetric', '3d'] as const)(
  'makes a %s model that lacks only the values of its untested soils',
  async (analysis) => {
    const plan = await planOf({ analysis });
    const base = { ...emptyModel(await read(SITE), analysis), regions: undefined, time: { outputs: [1] } };
    const model = withBoreholes(
      base as never,
      plan,
      plan.soils.map(({ name, suggestion }) => [name, suggestedSoil(suggestion)]),
    );
    const faulty = checkModel(model).errors.map(({ path }) => path.slice(0, 2).join());
    expect(new Set(faulty)).toEqual(new Set(['materials,Firm clay', 'materials,Dense sand']));
  },
);
