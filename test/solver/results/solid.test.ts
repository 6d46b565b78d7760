import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contourPieces } from '../../../src-solver/results/contour-lines';
import { cutLine, cutSurfaceAlong, stretches, valuesAlong } from '../../../src-solver/results/cut';
import { availableFields, counterpart, fieldLabel } from '../../../src-solver/results/fields';
import { imagesOf, parity, reflectPlane, UNMIRRORED } from '../../../src-solver/results/mirror';
import { Mosaic } from '../../../src-solver/results/mosaic';
import { ResultReader } from '../../../src-solver/results/reader';
import { areaNormal, outerSides, skySides } from '../../../src-solver/results/sides';
import { Sight } from '../../../src-solver/results/sight';
import { clippedTiles, isoTiles, sideTiles, sliceTiles, type Tile } from '../../../src-solver/results/tiles';
import { Volume } from '../../../src-solver/results/volume';
import { ORIGIN, SIZE, solidFrame, solidHead } from './solid-fixture';

const head = solidHead(4);
const { mesh } = head;
const ALL = [true, true];
const settlement = ([x, y, z]: number[]) => 0.001 * (x * x + y * y) + 0.002 * z;
const pressure = ([x, y, z]: number[]) => 3 * x - 2 * y + 5 * z;
const frame = solidFrame(
  head,
  (at) => [0.003 * at[2], 0.004 * at[2] + 0.001 * at[1], -settlement(at)],
  pressure,
);
const volume = new Volume(head);
const reader = new ResultReader(head);

const mosaicOf = (tiles: Tile[], of = mesh, plain = false) =>
  new Mosaic(of, [{ tiles, image: UNMIRRORED }], plain);
const pointOf = ({ points }: Mosaic, i: number) => [...points.subarray(3 * i, 3 * i + 3)];
const inModel = (at: number[]) => at.map((x, axis) => x + ORIGIN[axis]);

function areaOf(mosaic: Mosaic) {
  let area = 0;
  for (let k = 0; k < mosaic.triangles.length; k += 3)
    area += Math.hypot(...areaNormal([0, 1, 2].map((i) => pointOf(mosaic, mosaic.triangles[k + i])))) / 2;
  return area;
}

function outlineLength(mosaic: Mosaic) {
  let length = 0;
  for (let k = 0; k < mosaic.outlines.length; k += 2) {
    const [a, b] = [0, 1].map((i) => pointOf(mosaic, mosaic.outlines[k + i]));
    length += Math.hypot(...a.map((x, axis) => x - b[axis]));
  }
  return length;
}

test('keys name the true axes, and z is the vertical', () => {
  const at = inModel([2, 3, 1]);
  const expected = {
    uy: 0.007,
    strainZZ: 0.002,
    strainYY: -0.001,
    shearStrainXZ: 0.004 - 0.003,
    shearStrainYZ: 0.006 - 0.004,
    fluxY: (0.02 * 2) / 10,
    fluxZ: (-0.01 * 5) / 10,
    totalPorePressure: 5 + 30,
  } as const;
  for (const name of Object.keys(expected) as (keyof typeof expected)[])
    expect(reader.valueAt(frame, name, at), name).toBeCloseTo(expected[name], 9);
  expect(fieldLabel(counterpart('effectiveStressYY', 2, 3), 3)).toBe(fieldLabel('effectiveStressYY', 2));
  const labels = availableFields(head).map((name) => fieldLabel(name, 3));
  expect(new Set(labels).size).toBe(labels.length);
});

test('hiding a layer bares the one behind it', () => {
  expect(areaOf(mosaicOf(sideTiles(mesh, outerSides(mesh))))).toBeCloseTo(2 * (48 + 32 + 24), 3);
  const clay = mosaicOf(sideTiles(mesh, outerSides(mesh, [true, false])));
  expect(areaOf(clay)).toBeCloseTo(2 * (48 + 24 + 18), 3);
  expect(outlineLength(clay)).toBeCloseTo(4 * (8 + 6 + 3), 3);
});

test('any plane, through vertices or between them, gives a full slice and a closed clipped box', () => {
  const share = fc.oneof(fc.constantFrom(0.25, 0.5, 0.75), fc.double({ min: 0.01, max: 0.99, noNaN: true }));
  fc.assert(
    fc.property(fc.nat(2), share, fc.constantFrom(-1, 1), (axis, part, keep) => {
      const plane = { axis, at: part * SIZE[axis], keep };
      const [a, b, c] = SIZE.with(axis, (keep < 0 ? part : 1 - part) * SIZE[axis]);
      expect(areaOf(mosaicOf(sliceTiles(mesh, plane, ALL)))).toBeCloseTo(192 / SIZE[axis], 3);
      expect(areaOf(mosaicOf(clippedTiles(mesh, plane, ALL)))).toBeCloseTo(2 * (a * b + b * c + a * c), 3);
    }),
    { seed: 5, numRuns: 20 },
  );
  const cut = mosaicOf(clippedTiles(mesh, { axis: 0, at: 2.7, keep: -1 }, [true, false]));
  expect(outlineLength(cut)).toBeCloseTo(4 * (2.7 + 6 + 3), 3);
});

test('a slice carries linear and quadratic fields exactly, and stress as the reader gives it', () => {
  const slice = mosaicOf(sliceTiles(mesh, { axis: 1, at: 2.2, keep: -1 }, [true, false]));
  const exact = {
    settlement,
    excessPorePressure: pressure,
    shearStrainXZ: ([x]: number[]) => 0.002 * x - 0.003,
    totalStressZZ: (at: number[]) => reader.valueAt(frame, 'totalStressZZ', inModel(at))!,
  };
  for (const name of Object.keys(exact) as (keyof typeof exact)[]) {
    const values = slice.values(volume.cellPoints, volume.values(frame, name), [1]);
    for (let i = 0; i < values.length; i += 23)
      expect(values[i], name).toBeCloseTo(exact[name](pointOf(slice, i)), 4);
  }
});

test('the iso-surface of r² tends to a sphere at second order', () => {
  const errors = [4, 8].map((n) => {
    const fine = solidHead(n);
    const nodal = new Volume(fine);
    const values = nodal.values(
      solidFrame(fine, ([x, y, z]) => [x * x + y * y + z * z, 0, 0]),
      'ux',
    );
    return Math.abs(
      areaOf(mosaicOf(isoTiles(nodal, values, 3.7 ** 2, ALL), fine.mesh, true)) / ((Math.PI / 2) * 3.7 ** 2) -
        1,
    );
  });
  expect(errors[1]).toBeLessThan(0.01);
  expect(errors[0] / errors[1]).toBeGreaterThan(3);
});

test('a ray meets the nearest face', () => {
  const outside = mosaicOf(sideTiles(mesh, outerSides(mesh)));
  const s = Math.SQRT1_2;
  const sight = new Sight(outside.points, outside.triangles, {
    right: [1, 0, 0],
    up: [0, s, s],
    toward: [0, -s, s],
  });
  const seen = (place: number[]) => {
    const { points, shares } = sight.at(place)!;
    return [0, 1, 2].map((axis) =>
      points.reduce((sum, p, i) => sum + shares[i] * pointOf(outside, p)[axis], 0),
    );
  };
  expect(seen([2, 5 * s])).toEqual([2, 1, 4].map((x) => expect.closeTo(x, 5)));
  expect(seen([7.3, 1.5 * s])).toEqual([7.3, 0, 1.5].map((x) => expect.closeTo(x, 5)));
  expect(sight.at([8.1, 1])).toBeNull();
});

test('the plan leaves out walls and the floor of a cavity, and its contours are circles', () => {
  const cavity = solidHead(4, ([x, y, z]) => Number(x > 2 && x < 4 && y < 3 && z > 1 && z < 2)).mesh;
  expect(areaOf(mosaicOf(sideTiles(cavity, skySides(cavity, [true, false])), cavity))).toBeCloseTo(48, 3);
  const plan = mosaicOf(sideTiles(mesh, skySides(mesh)));
  const values = plan.values(volume.cellPoints, volume.values(frame, 'settlement'), [1]);
  const pieces = contourPieces(plan.points, plan.triangles, values, settlement([5.1, 0, 4]));
  const length = pieces.reduce((sum, [x0, y0, x1, y1]) => sum + Math.hypot(x1 - x0, y1 - y0), 0);
  expect(length / ((Math.PI / 2) * 5.1)).toBeCloseTo(1, 2);
});

test('mirrors make the whole site, and reverse what points across them', () => {
  const images = imagesOf({ ...head, symmetry: ['right', 'front'] }, SIZE);
  const plane = { axis: 0, at: 11, keep: -1 };
  const sheets = images.map((image) => ({ image, tiles: sliceTiles(mesh, reflectPlane(image, plane), ALL) }));
  const slice = new Mosaic(mesh, sheets);
  expect(areaOf(slice)).toBeCloseTo(12 * 4, 3);
  const signs = images.map((image) => parity(image, 'uy'));
  const values = slice.values(volume.cellPoints, volume.values(frame, 'uy'), signs);
  const moved = slice.displacements(frame);
  for (let i = 0; i < values.length; i += 31) {
    const [x, y] = pointOf(slice, i);
    expect(x).toBeCloseTo(11, 4);
    expect(values[i]).toBeCloseTo(moved[3 * i + 1], 6);
    expect(values[i] * y).toBeGreaterThan(-1e-8);
  }
});

test('a line is cut without gaps, along edges and faces too, and a border belongs to the lower layer', () => {
  const lines = [
    [0, 0, 4, 0, 0, 0],
    [4, 3, 4, 4, 3, 0],
    [1.3, 3, 4, 1.3, 3, 0],
    [0.2, 5.1, 3.9, 7.7, 0.4, 0.3],
  ];
  for (const line of lines) {
    const [a, b] = [line.slice(0, 3), line.slice(3)];
    const length = Math.hypot(...a.map((x, axis) => x - b[axis]));
    const pieces = cutLine(mesh, inModel(a), inModel(b));
    expect(stretches(mesh, pieces).map(({ region }) => region)).toEqual([1, 0]);
    const points = valuesAlong(reader, frame, 'settlement', pieces);
    expect([points[0][0], points.at(-1)![0]]).toEqual([0, length].map((x) => expect.closeTo(x, 9)));
    for (const [s, value] of points)
      expect(value).toBeCloseTo(settlement(a.map((x, axis) => x + (s / length) * (b[axis] - x))), 9);
  }
  const border = cutLine(mesh, inModel([-1, 1, 3]), inModel([9, 1, 3]));
  expect(stretches(mesh, border)).toEqual([{ region: 0, from: expect.closeTo(1), to: expect.closeTo(9) }]);
});

test('the surface under a line in plan steps down where ground is dug out', () => {
  const dug = solidHead(4, ([x, , z]) => Number(x > 4 && z > 3));
  const pieces = cutSurfaceAlong(dug.mesh, inModel([0, 0]), inModel([8, 6]), [true, false]);
  const points = valuesAlong(new ResultReader(dug), frame, 'settlement', pieces);
  expect(points.at(-1)![0]).toBeCloseTo(10, 9);
  for (const [s, value] of points.filter(([s]) => Math.abs(s - 5) > 1e-6))
    expect(value).toBeCloseTo(settlement([0.8 * s, 0.6 * s, s < 5 ? 4 : 3]), 9);
});
