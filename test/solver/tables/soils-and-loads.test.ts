import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable } from '../../../src-main/import/table';
import { withSoils } from '../../../src-renderer/import/with-soils';
import { checkModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';
import { loadHistoryFrom, type LoadChoices } from '../../../src-solver/tables/load-history';
import { soilsFrom, type SoilChoices } from '../../../src-solver/tables/soils';
import { withLoadHistory } from '../../../src-solver/tables/with-load-history';

const table = (content: string) => readTable({ name: 'site.csv', content });
const soils = async (text: string, choices?: SoilChoices) => soilsFrom(await table(text), choices);
const history = async (text: string, choices?: LoadChoices) => loadHistoryFrom(await table(text), choices);
const EMPTY: ModelInput = {
  version: 1,
  analysis: 'plane-strain',
  materials: {},
  regions: [],
  loads: [{ on: 'top', pressure: 10 }],
  time: { outputs: [100] },
};

async function imported(text: string, choices?: SoilChoices) {
  const { logs, isProfile, obstacles } = await soils(text, choices);
  expect(obstacles).toEqual([]);
  const outcome = withSoils(EMPTY, logs[0], isProfile ? 0 : null);
  if ('problem' in outcome) throw new Error(outcome.problem);
  return outcome.model;
}

test.each([
  "Soil,Thickness (m),E' (MPa),nu,k (m/s)\nCrust,1.5,8,0.25,1e-8\nClay,7.5,1.5,0.3,2e-9",
  'Site A\n\nSTRATUM;From;To;E;Poisson;k_v\n;m;m;kPa;-;m/s\nCrust;0;1,5;8000;0,25;1,0E-08\nClay;1,5;9;1500;0,3;2E-09',
  'Layer\tName\tDepth (m)\tE [MN/m2]\tν\tk (1e-9 m/s)\n1\tCrust\t0 - 1.5\t8\t0.25\t10\n2\tClay\t1.5 - 9\t1.5\t0.3\t2',
  'Soil,Top level (mOD),Base level (mOD),E,nu,k\nCrust,4,2.5,8 MPa,0.25,1e-8 m/s\nClay,2.5,-5,1500 kPa,0.3,2e-7 cm/s',
])('layers become a model that can be run: %j', async (text) => {
  const { model, errors } = checkModel(await imported(text));
  expect(errors).toEqual([]);
  expect(model?.boreholes?.[0].layers).toEqual([
    { material: 'Crust', thickness: 1.5 },
    { material: 'Clay', thickness: 7.5 },
  ]);
  expect(model?.materials.Crust).toMatchObject({ E: 8000, nu: 0.25, k: 8.64e-4 });
  expect(model?.materials.Clay).toMatchObject({ E: 1500, nu: 0.3, k: 1.728e-4 });
});

test('a unit and a soil model are asked for, never assumed', async () => {
  const text =
    'Soil,mv,Cc,Cr,e0,phi (deg),Cc/(1+e0),k (m/day)\nPeat,2,3,0.3,6,30,0.43,0.01\nSand,0.05,,,,35,,5';
  const open = await soils(text);
  expect([open.questions.map(({ key }) => key), open.logs]).toEqual([['mv', 'model'], []]);
  const { materials } = await imported(text, { replies: { mv: 'm²/MN', model: 'cam-clay' } });
  expect(materials).toEqual({
    Peat: { model: 'cam-clay', nu: 0.3, Cc: 3, Cr: 0.3, e0: 6, frictionAngle: 30, k: '0.01 m/day' },
    Sand: { model: 'elastic', nu: 0.3, mv: '0.05 m²/MN', k: '5 m/day' },
  });
});

test.each([
  ['Soil,From (m),To (m)\nA,0,2\nB,3,5', /Row 3: this layer starts 3 m down/],
  ['Soil,Level (m)\nA,-2\nB,-5', /levels need that of the ground/],
  ['Soil,E (MPa),mv (m2/MN)\nA,2,0.5', /each set the stiffness/],
  ['Soil,E (MPa)\nA,2\na,3', /is in row 2 too/],
  ['Soil,E (m)\nA,2', /cannot be the unit|What is the unit/],
])('soils that contradict themselves are refused: %j', async (text, cause) => {
  const { obstacles, questions, logs } = await soils(text);
  expect([...obstacles, ...questions.map(({ text }) => text)].join()).toMatch(cause);
  expect(logs).toEqual([]);
});

test('dated heights of fill become a pressure and factors, whichever way the rows run', async () => {
  const rows = ['1 Mar 2025,0', '11 Mar 2025,1', '21 Mar 2025,1', '31 Mar 2025,1', '10 Apr 2025,4'];
  for (const ordered of [rows, rows.toReversed()]) {
    const read = await history(['Date,Fill height (m)', ...ordered].join('\n'));
    const placing = { load: 0, inSteps: false, unitWeight: 20, start: '2025-03-01' };
    expect(withLoadHistory(EMPTY, read, placing)).toMatchObject({
      model: {
        monitoring: { start: '2025-03-01' },
        loads: [
          {
            pressure: 80,
            history: [
              [0, 0],
              [10, 0.25],
              [30, 0.25],
              [40, 1],
            ],
          },
        ],
      },
    });
    expect(withLoadHistory(EMPTY, read, { ...placing, start: '2025-03-15' })).toEqual({
      problem: 'The load starts before day 0, which is 2025-03-15.',
    });
  }
});

test('factors keep the pressure, and steps hold until the next row', async () => {
  const read = await history('Weeks;Load factor (%)\n1;50\n3;100');
  expect(withLoadHistory(EMPTY, read, { load: 0, inSteps: true })).toMatchObject({
    model: {
      loads: [
        {
          pressure: 10,
          history: [
            [7, 0.5],
            [21, 0.5],
            [21, 1],
          ],
        },
      ],
    },
  });
});

test('a row out of order is named, and an ambiguous date is asked about', async () => {
  expect((await history('Day,Load (kPa)\n0,0\n30,20\n4,40\n50,40')).problems).toMatchObject([{ line: 4 }]);
  expect(await history('Date,Load (kPa)\n03/04/2015,0\n05/04/2015,20')).toMatchObject({
    questions: [{ key: 'dates' }],
    points: [],
  });
});

test('a height headed h is not in hours, and a row with no load is named', async () => {
  const { points, warnings } = await history('Day,h\n0,\n10,2', { replies: { height: 'ft' } });
  expect([points, warnings]).toEqual([[[10, 0.6096]], ['Line 2 has no load, and is passed over.']]);
});

test('any table gives a result, a question or a cause', async () => {
  const heading = fc.constantFrom(
    'Soil',
    'BH',
    'Depth (m)',
    'Top (m)',
    'Level (m)',
    'E (MPa)',
    'k',
    'Cc',
    'Day',
    'Date',
    'Load (kPa)',
    'Factor',
    '',
  );
  const cell = fc.oneof(
    fc.integer({ min: -2, max: 30 }).map(String),
    fc.constantFrom('', '-', 'Clay', '__proto__', '0-3', '1,5', '2 MPa', '2025-03-01', '1e999'),
  );
  const texts = fc
    .tuple(
      fc.array(heading, { minLength: 2, maxLength: 4 }),
      fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 4 }),
    )
    .map(([headings, rows]) =>
      [['Name', ...headings], ...rows.map((row, i) => [`S${i}`, ...row])]
        .map((row) => row.join(';'))
        .join('\n'),
    );
  const property = fc.asyncProperty(texts, async (text) => {
    const [a, b] = [await soils(text), await history(text)];
    for (const [read, found] of [
      [a, a.logs],
      [b, b.points],
    ] as const) {
      expect(
        found.length + read.questions.length + read.obstacles.length + read.problems.length,
      ).toBeGreaterThan(0);
    }
    expect(b.points.every(([, value]) => Number.isFinite(value))).toBe(true);
    if (a.logs[0]) expect(withSoils(EMPTY, a.logs[0], a.isProfile ? 0 : null)).toBeDefined();
  });
  await fc.assert(property, { seed: 9, numRuns: 150 });
});
