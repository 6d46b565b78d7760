import { expect, test } from 'vitest';
import {
  derivedValues,
  FLOW,
  redescribed,
  soilWarnings,
  STIFFNESS,
  withSoilRenamed,
} from '../../../src-renderer/model/forms/soils';
import { Quantities } from '../../../src-solver/figures/quantities';
import { checkModel } from '../../../src-solver/model/read';
import { TYPICAL_SOILS } from '../../../src-solver/model/typical-soils';

const metric = new Quantities('metric');
// With ν = 0.25, Eoed = 1.2 E, and cv = k·Eoed/γw.
const clay = { E: '5 MPa', nu: 0.25, k: '1e-9 m/s' };

test('derives the other forms of a soil', () => {
  const values = derivedValues(clay, 10);
  expect(values.Eoed).toBeCloseTo(6000, 9);
  expect(values.mv).toBeCloseTo(1 / 6000, 12);
  expect(values.cv / 86400).toBeCloseTo(6e-7, 15);
});

test('derives what it can of an unfinished soil', () => {
  expect(derivedValues({ mv: '0.5 m²/MN', nu: 'x', k: '' }, 10)).toMatchObject({
    Eoed: 2000,
    E: NaN,
    cv: NaN,
  });
  expect(derivedValues({ ...clay, nu: 0.7 }, 10)).toMatchObject({ E: 5000, Eoed: NaN, cv: NaN });
  expect(derivedValues(null, 10).Eoed).toBeNaN();
});

test('switching through every description comes back to what was typed', () => {
  let soil: unknown = { ...clay, nu: 0.31, biotCoefficient: 0.9, storage: 1e-5 };
  const start = soil;
  for (const i of [1, 2, 0]) soil = redescribed(soil, STIFFNESS, STIFFNESS[i], 9.81, metric).soil;
  for (const i of [2, 1, 0]) soil = redescribed(soil, FLOW, FLOW[i], 9.81, metric).soil;
  expect(soil).toEqual(start);
});

test('anisotropy is carried over, or its loss is reported', () => {
  const layered = { Eoed: '1 MPa', nu: 0.3, kh: '2e-9 m/s', kv: '1e-9 m/s' };
  expect(redescribed(layered, FLOW, FLOW[2], 10, metric)).toEqual({
    soil: { Eoed: '1 MPa', nu: 0.3, cv: '3.15576 m²/year', ch: '6.31152 m²/year' },
  });
  expect(redescribed(layered, FLOW, FLOW[0], 10, metric).loss).toMatch(/both directions/);
});

test('a value that cannot be converted is never passed off as the other', () => {
  const { soil, loss } = redescribed({ ...clay, nu: '' }, STIFFNESS, STIFFNESS[1], 10, metric);
  expect(soil).toEqual({ Eoed: '', nu: '', k: clay.k });
  expect(loss).toMatch(/could not be converted/);
});

test('flags kPa typed as MPa while the model is unfinished', () => {
  const warnings = soilWarnings({ materials: { clay: { E: '5000 MPa', nu: 0.3, cv: '1e-7 m²/year' } } });
  expect(warnings.map(({ path }) => path[2])).toEqual(['E', 'cv']);
});

test('a renamed soil keeps its place and its uses', () => {
  const model = (name: string) => ({
    materials: { [name]: clay, sand: {} },
    regions: [{ material: 'sand' }, { material: name }],
    boreholes: [{ layers: [{ material: name }, { material: 'sand' }] }],
  });
  expect(JSON.stringify(withSoilRenamed(model('clay'), 'clay', 'mud'))).toBe(JSON.stringify(model('mud')));
});

test.each(TYPICAL_SOILS)('the typical $name is valid and plausible', ({ material }) => {
  const model = {
    version: 1,
    analysis: 'plane-strain',
    materials: { soil: material },
    regions: [
      {
        name: 'soil',
        material: 'soil',
        polygon: [
          [0, 0],
          [9, 0],
          [9, 5],
          [0, 5],
        ],
      },
    ],
    time: { outputs: [1] },
  };
  expect(checkModel(model).errors).toEqual([]);
  expect(soilWarnings(model)).toEqual([]);
});
