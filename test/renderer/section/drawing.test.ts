import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withValue } from '../../../src-renderer/model/edits';
import { suits } from '../../../src-renderer/model/section/framing';
import { placeLabels } from '../../../src-renderer/model/section/labels';
import { loadBlocks } from '../../../src-renderer/model/section/load-blocks';
import { marksOf } from '../../../src-renderer/model/section/marks';
import { pick } from '../../../src-renderer/model/section/pick';
import { Sketch } from '../../../src-renderer/model/section/sketch';
import { snapPoint, type Magnets } from '../../../src-renderer/model/section/snap';
import { boundaryPaths, type Projection } from '../../../src-renderer/model/section/symbols';
import { readTypedPoint } from '../../../src-renderer/model/section/typed-point';
import { Quantities } from '../../../src-solver/figures/quantities';
import { checkModel } from '../../../src-solver/model/read';
import { box, modelOf } from './models';

const project: Projection = ([x, y]) => [100 + 20 * x, 200 - 20 * y];
const surface = (...xs: number[]) => xs.map((x) => [x, 0]);
const MODEL = modelOf([box(0, -4, 20, 0), box(0, -10, 20, -4)], {
  water: { level: -1 },
  loads: [
    { on: surface(2, 6, 10, 14), pressure: 30, shape: [0, 1, 1, 0] },
    { on: surface(4, 8), pressure: 10 },
  ],
  probes: [0, 0.2, 0.4].map((dx) => ({ name: `probe at ${dx}`, at: [10 + dx, -7] })),
  boreholes: [{ name: 'BH1', x: 17, level: 0, layers: [{ material: 'clay', thickness: 10 }] }],
});

function labelsOf(sketch: Sketch) {
  const blocks = loadBlocks(sketch);
  return placeLabels({
    sketch,
    blocks,
    project,
    units: new Quantities(),
    view: [0, 0, 700, 500],
    fontSize: 11,
  });
}

test('snaps to a corner, then an edge, then alignment, then the grid', () => {
  const magnets: Magnets = {
    corners: [[0.33, 0.33]],
    edges: [
      [
        [0, 5],
        [10, 10],
      ],
    ],
    reach: 0.2,
    grid: 0.5,
  };
  expect(snapPoint([0.4, 0.4], magnets)).toMatchObject({ at: [0.33, 0.33], to: 'corner' });
  expect(snapPoint([4.1, 7.1], magnets)).toMatchObject({ at: [4, 7], to: 'edge' });
  expect(snapPoint([3.1, 0.4], magnets)).toMatchObject({ at: [3, 0.33], guides: [[0.33, 0.33]] });
  expect(snapPoint([512345.6, -2.2], magnets).at).toEqual([512345.5, -2]);
  expect(snapPoint([6, 3], { ...magnets, edgesOnly: true }).at).toEqual([4, 7]);
});

test('reads typed points, relative steps and units', () => {
  expect(readTypedPoint('12, -3.5', 'm', undefined)).toEqual({ at: [12, -3.5] });
  expect(readTypedPoint('(12 -3.5)', 'm', undefined)).toEqual({ at: [12, -3.5] });
  expect(readTypedPoint('@10, 50 cm', 'ft', [0, 1])).toEqual({ at: [3.048, 1.5] });
  expect(readTypedPoint('-2', 'm', undefined, true)).toEqual({ at: [0, -2] });
  for (const text of ['1,5, 2', '3', '@1, 1', '1, 2 kPa', '1e30, 0', ',']) {
    expect(readTypedPoint(text, 'm', undefined), text).toHaveProperty('problem');
  }
});

test('stacks a load on the slope and the crest of an embankment', () => {
  const heights = loadBlocks(new Sketch(MODEL))
    .filter(({ item }) => item.index === 1)
    .map(({ edge, low, high }) => [edge.map(([x]) => x), low, high]);
  // The tallest stack is 40 kPa, and the embankment gives 15 kPa at x = 4.
  expect(heights).toEqual([
    [
      [8, 6],
      [0.75, 0.75],
      [1, 1],
    ],
    [
      [6, 4],
      [0.75, 0.375],
      [1, 0.625],
    ],
  ]);
});

test('picks what is under the pointer', () => {
  const sketch = new Sketch(MODEL);
  const at = (x: number, y: number) => pick(sketch, loadBlocks(sketch), undefined, project, project([x, y]));
  expect(at(20, -4)).toMatchObject({ item: { kind: 'regions' }, corner: 1 });
  expect(at(5, -4.1)).toHaveProperty('edge');
  expect(at(5, -7)?.item).toMatchObject({ kind: 'regions', index: 1 });
  expect(at(9, 1)?.item).toMatchObject({ kind: 'loads', index: 0 });
  expect(at(5, -10.4)?.item.name).toBe('bottom');
  expect(at(5, -1)?.item.kind).toBe('water');
  expect(at(30, 5)).toBeNull();
});

test('keeps crowded labels apart', () => {
  const boxes = labelsOf(new Sketch(MODEL)).map((label) => label.box);
  expect(boxes).toHaveLength(9);
  boxes.forEach((a, i) =>
    boxes
      .slice(0, i)
      .forEach((b) => expect(a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1]).toBe(true)),
  );
});

test('draws and marks regions that overlap', () => {
  const model = modelOf([box(0, -4, 20, 0), box(5, -10, 15, -2)]);
  const sketch = new Sketch(model);
  expect(sketch.side('top')).toEqual([
    [
      [20, 0],
      [0, 0],
    ],
  ]);
  const [{ tone, at }] = marksOf(sketch, checkModel(model));
  expect(tone).toBe('danger');
  expect(at[0] >= 5 && at[0] <= 15 && at[1] >= -4 && at[1] <= -2).toBe(true);
});

test('draws a model whatever is written anywhere in it', () => {
  const paths = (value: unknown): (string | number)[][] =>
    Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([name, inner]) => {
      const key = Array.isArray(value) ? Number(name) : name;
      return [[key], ...paths(inner).map((rest) => [key, ...rest])];
    });
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(undefined, '', 'top', 0, 1e300, []));
  const edits = fc.array(fc.tuple(fc.constantFrom(...paths(MODEL)), junk), { maxLength: 3 });
  const check = fc.property(edits, (list) => {
    const model = list.reduce((next, [path, value]) => withValue(next, path, value), MODEL);
    const sketch = new Sketch(model);
    const drawn = [
      labelsOf(sketch).map((label) => label.box),
      marksOf(sketch, checkModel(model)).map(({ at }) => at),
      loadBlocks(sketch).map(({ high }) => high),
      sketch
        .all('boundaries')
        .map((item) => Object.values(boundaryPaths(item.raw, sketch.strokes(item), project))),
    ];
    expect(String(drawn)).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(check, { seed: 5, numRuns: 120 });
});

test('the view follows ground that outgrows it or shrinks away, but not in a close-up', () => {
  expect(suits([0, 0, 10, 10], [1, 1, 9, 9], [1, 2, 9, 9])).toBe(true);
  expect(suits([0, 0, 10, 10], [1, 1, 9, 9], [1, -5, 9, 9])).toBe(false);
  expect(suits([0, 0, 10, 10], [1, 1, 9, 9], [1, 1, 2, 2])).toBe(false);
  expect(suits([4, 4, 5, 5], [1, 1, 9, 9], [1, -5, 9, 9])).toBe(true);
});
