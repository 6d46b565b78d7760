import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boreholeThrough, joinBoreholes } from '../../../src-solver/model/boreholes';
import { checkModel } from '../../../src-solver/model/read';
import { signedArea } from '../../../src-solver/model/section/plane';
import type { Point } from '../../../src-solver/model/section-types';

const SOILS = ['sand', 'clay', 'peat', 'silt'];
const EXTENT = { left: -20, right: 30 };

const hole = (x: number, level: number, ...layers: [string, number][]) => ({
  name: `at ${x}`,
  x,
  level,
  layers: layers.map(([material, thickness]) => ({ material, thickness })),
});
const modelOf = (parts: object) => ({
  version: 1,
  analysis: 'plane-strain',
  materials: Object.fromEntries(SOILS.map((name) => [name, { E: 5000, nu: 0.3, k: 1e-4 }])),
  loads: [{ on: 'top', pressure: 10 }],
  time: { outputs: [1] },
  extent: EXTENT,
  ...parts,
});
const areas = (...boreholes: ReturnType<typeof hole>[]) =>
  Object.fromEntries(
    joinBoreholes(boreholes, EXTENT).map(({ name, polygon }) => [name, signedArea(polygon as Point[])]),
  );

describe('joining boreholes', () => {
  test('one borehole gives level rectangles', () => {
    const [sand, clay] = joinBoreholes([hole(3, 1, ['sand', 0.1], ['clay', 0.2])], EXTENT);
    expect(sand.polygon.flat()).toEqual([-20, 0.9, 30, 0.9, 30, 1, -20, 1]);
    expect(clay.polygon.flat()).toEqual([-20, 0.7, 30, 0.7, 30, 0.9, -20, 0.9]);
  });

  test('a layer pinches out at the hole that lacks it, and runs level beyond the one that has it', () => {
    const found = areas(
      hole(10, 0, ['sand', 1], ['peat', 2], ['clay', 4]),
      hole(0, 0, ['sand', 1], ['clay', 4]),
    );
    expect(found).toEqual({ sand: 50, clay: 200, peat: (10 * 2) / 2 + 20 * 2 });
  });

  test('a repeated soil is joined to the layer at its own depth', () => {
    const left = hole(0, 0, ['sand', 1], ['clay', 8], ['sand', 1]);
    expect(areas(left, hole(10, 0, ['peat', 9], ['sand', 1]))).toMatchObject({ sand: 25, 'sand 2': 50 });
  });

  test('a hole beyond the end still shapes the section', () => {
    const regions = joinBoreholes([hole(0, 0, ['clay', 4]), hole(60, 6, ['clay', 16])], EXTENT);
    expect(boreholeThrough(regions, 30)).toEqual({ level: 3, layers: [{ material: 'clay', thickness: 10 }] });
  });

  test('any boreholes give a sound section that shows each of them as logged', () => {
    const centimetres = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 100);
    const layers = fc.array(fc.tuple(fc.constantFrom(...SOILS), centimetres(5, 1200)), {
      minLength: 1,
      maxLength: 6,
    });
    const holes = fc.uniqueArray(
      fc.tuple(fc.integer({ min: -60, max: 80 }), centimetres(-300, 300), layers),
      {
        minLength: 1,
        maxLength: 5,
        selector: ([place]) => place,
      },
    );
    fc.assert(
      fc.property(holes, fc.constantFrom(0, 531_200.25), (drawn, east) => {
        const boreholes = drawn.map(([place, level, found]) => hole(east + place / 2, level, ...found));
        const extent = { left: east - 20, right: east + 30 };
        const { model, errors, warnings } = checkModel(modelOf({ boreholes, extent }));
        expect(errors).toEqual([]);
        expect(warnings.filter(({ message }) => !message.includes('misses the'))).toEqual([]);
        for (const { x, level, layers } of boreholes.filter(
          ({ x }) => x >= extent.left && x <= extent.right,
        )) {
          expect(boreholeThrough(model!.regions, x)).toEqual({ level, layers });
        }
      }),
      { seed: 11, numRuns: 300 },
    );
  });
});

describe('boreholes in a model', () => {
  const paths = (parts: object) => checkModel(modelOf(parts)).errors.map(({ path }) => path.join('.'));
  const one = hole(0, 0, ['clay', 5]);

  test('each fault is named by its field', () => {
    expect(paths({ boreholes: [one, hole(0, 1, ['clay', 5])] })).toEqual(['boreholes.1.x']);
    expect(paths({ boreholes: [one, hole(5, 0)] })).toEqual(['boreholes.1.layers']);
    expect(paths({ boreholes: [hole(0, 0, ['cly', 5])] })).toContain('boreholes.0.layers.0.material');
    expect(paths({ boreholes: [hole(0, 0, ['clay', -5])] })).toContain('boreholes.0.layers.0.thickness');
    expect(paths({ boreholes: [one], extent: undefined })).toContain('extent');
    expect(paths({ boreholes: [one], extent: { left: 5, right: 5 } })).toContain('extent.right');
    expect(paths({ boreholes: Array(101).fill(one) })).toEqual(['boreholes']);
  });

  test('regions win over a borehole that contradicts them, with a warning', () => {
    const regions = joinBoreholes([one], EXTENT);
    const { model, warnings } = checkModel(modelOf({ regions, boreholes: [hole(0, 0, ['clay', 6])] }));
    expect(model!.regions).toEqual(regions);
    expect(warnings.map(({ path }) => path)).toEqual([['boreholes', 0]]);
  });
});
