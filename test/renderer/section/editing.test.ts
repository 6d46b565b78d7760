import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addBoundary,
  addLoad,
  addRectangle,
  type Addition,
} from '../../../src-renderer/model/section/additions';
import {
  insertCorner,
  moveCorners,
  moveItem,
  removeCorner,
  removeItem,
} from '../../../src-renderer/model/section/moves';
import { Sketch } from '../../../src-renderer/model/section/sketch';
import { checkModel } from '../../../src-solver/model/read';
import { box, modelOf, SLOPE } from './models';

const LAYERS = [box(0, -4, 20, 0), box(0, -10, 20, -4)];
const DEFAULTS = { soil: '', pressure: 50 };
const line = (...xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]] as [number, number]]));

function added(addition: Addition) {
  if ('problem' in addition) throw new Error(addition.problem);
  return addition.model;
}

describe('moving', () => {
  test('a shared corner moves in both regions, and other coordinates stay as typed', () => {
    const upper = [
      [0, -4],
      [20, -4],
      [20, '0 ft'],
      [0, 0],
    ];
    const { regions } = moveCorners(new Sketch(modelOf([upper, LAYERS[1]])), [[20, -4]], [0, -2]);
    expect(regions[0].polygon).toEqual([
      [0, -4],
      [20, -6],
      [20, '0 ft'],
      [0, 0],
    ]);
    expect(regions[1].polygon).toEqual(line(0, -10, 20, -10, 20, -6, 0, -4));
  });

  test('a load and a probe ride plumb on a surface that tilts, and stay on one that lengthens', () => {
    const rest = { loads: [{ on: line(5, 0, 10, 0), pressure: 9 }], probes: [{ name: 'p', at: [10, 0] }] };
    const sketch = new Sketch(modelOf(LAYERS, rest));
    const tilted = moveCorners(sketch, [[20, 0]], [0, 2]);
    expect(tilted.loads?.[0].on).toEqual(line(5, 0.5, 10, 1));
    expect(tilted.probes?.[0].at).toEqual([10, 1]);
    expect(moveCorners(sketch, [[20, 0]], [7, 0]).loads).toEqual(rest.loads);
  });

  test('no gap opens at a corner that meets the middle of an edge, on a national grid too', () => {
    const step = fc.integer({ min: -15, max: 15 }).map((tenths) => tenths / 10);
    const corner = fc.constantFrom(...line(8, -4, 8, 0, 0, -4, 20, -4, 20, 0));
    const check = fc.property(fc.constantFrom(0, 6_543_210), corner, step, step, (east, [x, y], dx, dy) => {
      const polygons = [box(0, -4, 8, 0), box(8, -4, 20, 0), LAYERS[1]];
      const model = modelOf(
        polygons.map((ring) => ring.map(([a, b]) => [a + east, b])),
        {
          boundaries: [{ on: 'bottom', fix: ['x', 'y'] }],
          loads: [{ on: line(east + 4, 0, east + 12, 0), pressure: 9 }],
        },
      );
      const { errors, warnings } = checkModel(moveCorners(new Sketch(model), [[x + east, y]], [dx, dy]));
      expect(errors).toEqual([]);
      expect(warnings.filter(({ message }) => /hole|cavity|gap/.test(message))).toEqual([]);
    });
    fc.assert(check, { seed: 3, numRuns: 80 });
  });

  test('the end of a shaped load follows the surface round a bend, with a factor for the bend', () => {
    const sketch = new Sketch(
      modelOf([SLOPE], { loads: [{ on: line(2, 2, 6, 2), pressure: 9, shape: [1, 1] }] }),
    );
    const model = moveItem(sketch, sketch.all('loads')[0], [4, -1], 1);
    expect(model.loads?.[0]).toMatchObject({ on: line(2, 2, 8, 2, 10, 1), shape: [1, 1, 1] });
    expect(checkModel(model).errors).toEqual([]);
  });

  test('a corner that cannot be read is not lost when another moves', () => {
    const sketch = new Sketch(
      modelOf([
        [
          [0, 0],
          ['1,', 2],
          [5, 0],
          [5, 5],
        ],
      ]),
    );
    expect(moveCorners(sketch, [[5, 0]], [1, 0]).regions[0].polygon).toEqual([
      [0, 0],
      ['1,', 2],
      [6, 0],
      [5, 5],
    ]);
  });

  test('a corner is added to both sides of an interface, and taken from both', () => {
    const sketch = new Sketch(modelOf(LAYERS));
    const split = new Sketch(insertCorner(sketch, sketch.items[0], [7, -4]));
    expect(split.all('regions').map(({ points }) => points.length)).toEqual([5, 5]);
    expect(removeCorner(split, split.items[0], 1)).toEqual(sketch.model);
    const triangle = new Sketch(modelOf([line(0, 0, 1, 0, 0, 1)]));
    expect(removeCorner(triangle, triangle.items[0], 0)).toBeNull();
  });
});

describe('adding and removing', () => {
  test('the first region brings a soil with it, and makes a model that runs', () => {
    const model = added(
      addRectangle(new Sketch(modelOf([], { materials: {} })), line(0, 0, 9, -3), DEFAULTS),
    );
    expect(checkModel(model).errors).toEqual([]);
    expect(addRectangle(new Sketch(model), line(0, 0, 9, 0), DEFAULTS)).toHaveProperty('problem');
  });

  test('a load follows the surface in either direction', () => {
    const sketch = new Sketch(modelOf([SLOPE]));
    const route = line(4, 2, 8, 2, 12, 0, 15, 0);
    expect(added(addLoad(sketch, line(4, 2, 15, 0), DEFAULTS)).loads?.[0].on).toEqual(route);
    expect(added(addLoad(sketch, line(15, 0, 4, 2), DEFAULTS)).loads?.[0].on).toEqual(route.toReversed());
  });

  test('the default boundaries outlive the first edit of the list', () => {
    const sketch = new Sketch(modelOf(LAYERS));
    const places = (...ends: number[]) =>
      added(addBoundary(sketch, line(...ends), 'drain', { excessPorePressure: 0 })).boundaries?.map(
        ({ on }) => on,
      );
    expect(places(0, -10, 20, -10)).toEqual(['left', 'right', 'bottom', 'top', 'bottom']);
    expect(places(0, -4, 20, -4)?.[4]).toEqual(line(0, -4, 20, -4));
    const fewer = removeItem(sketch.model, sketch.all('boundaries')[1]);
    expect(fewer.boundaries?.map(({ on }) => on)).toEqual(['left', 'bottom', 'top']);
  });
});
