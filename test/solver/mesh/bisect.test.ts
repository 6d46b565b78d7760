import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bisect } from '../../../src-solver/mesh/bisect';
import { cellCount } from '../../../src-solver/mesh/mesh';
import { unitBox } from '../../../src-solver/verification/unit-box';
import { flatPrisms, flatTriangles, jostledBox } from './awkward';
import {
  angleRange,
  anglesOf,
  cornersOf,
  expectSameGround,
  expectSameTotals,
  extentOf,
  rows,
  volumeOf,
} from './measures';

const everyCell = (mesh) => mesh.cellRegion.map(() => 1);
const only = (mesh, picks) => {
  const marked = new Uint8Array(cellCount(mesh));
  for (const pick of picks) marked[pick % marked.length] = 1;
  return marked;
};
const edgesOf = (cell) => cell.flatMap((a) => cell.filter((b) => a < b).map((b) => `${a} ${b}`));

describe.each([2, 3])('bisection in %iD', (dimension) => {
  const flatMesh = dimension === 2 ? flatTriangles : flatPrisms;
  const flat = flatMesh();

  it('conforms, keeps regions and segments, and halves every edge of a marked cell', () => {
    const step = fc.tuple(
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: dimension }),
    );
    fc.assert(
      fc.property(fc.nat(), fc.array(step, { minLength: 3, maxLength: 4 }), (seed, steps) => {
        const first = jostledBox(dimension, 2, seed);
        let mesh = first;
        for (const [picks, rounds] of steps) {
          const marked = only(mesh, picks);
          const { mesh: next, parentCell } = bisect(mesh, marked, rounds);
          expect(next.vertices.subarray(0, mesh.vertices.length)).toEqual(mesh.vertices);
          const [before, after] = [mesh, next].map((of) => cornersOf(of).map(volumeOf));
          expectSameTotals(after, parentCell, before);
          const old = rows(mesh.cells, dimension + 1);
          rows(next.cells, dimension + 1).forEach((corners, cell) => {
            const parent = parentCell[cell];
            if (!marked[parent]) return;
            expect(after[cell] / before[parent]).toBeLessThan(1.001 / 2 ** rounds);
            if (rounds === dimension)
              expect(edgesOf(corners).filter((edge) => edgesOf(old[parent]).includes(edge))).toEqual([]);
          });
          mesh = next;
        }
        expectSameGround(mesh, first);
      }),
      { seed: 7, numRuns: 4 },
    );
  });

  it('makes finitely many shapes, however deep it goes', () => {
    const box = jostledBox(dimension, 2, 3);
    const [corners] = cornersOf(box);
    let mesh = {
      ...unitBox(dimension, 1),
      vertices: Float64Array.from(corners.flat()),
      cells: Int32Array.from(corners.keys()),
      cellRegion: new Int32Array(1),
    };
    const shapes = new Set();
    for (let round = 0; round < 24; round++) {
      mesh = bisect(mesh, round < 7 ? everyCell(mesh) : only(mesh, [0, cellCount(mesh) - 1])).mesh;
      if (round % 4 < 3) continue;
      for (const cell of cornersOf(mesh))
        shapes.add(
          anglesOf(cell)
            .map((angle) => angle.toFixed(2))
            .sort()
            .join(),
        );
    }
    // The bounds of Sewell, and of Arnold, Mukherjee and Pouly.
    expect(shapes.size).toBeLessThanOrEqual(dimension === 2 ? 4 : 72);
  });

  it('keeps the angles of a grid, and refines toward a corner at a steady cost', () => {
    let mesh = unitBox(dimension, 2);
    const added = [];
    for (let round = 0; round < 12; round++) {
      const atCorner = rows(mesh.cells, dimension + 1).map((cell) => Number(cell.includes(0)));
      const next = bisect(mesh, atCorner, dimension).mesh;
      added.push(cellCount(next) - cellCount(mesh));
      mesh = next;
    }
    expect(added[11]).toBe(added[2]);
    const [least, most] = angleRange(mesh);
    expect(least).toBeCloseTo(45, 6);
    expect(most).toBeCloseTo(dimension === 2 ? 90 : 120, 6);
  });

  it('shrinks flat cells both along and across', () => {
    const { mesh, parentCell } = bisect(flat, everyCell(flat), dimension);
    expectSameGround(mesh, flat);
    const [before, after] = [flat, mesh].map((of) => cornersOf(of));
    for (let axis = 0; axis < dimension; axis++) {
      const shares = after.map(
        (corners, cell) => extentOf(corners, axis) / extentOf(before[parentCell[cell]], axis),
      );
      expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeLessThan(0.7);
    }
  });

  it('does not run along a long layer of flat cells', () => {
    const long = flatMesh(80);
    const places = cornersOf(long).map(([[x]]) => x);
    for (let cell = 0; cell < cellCount(long); cell += Math.ceil(cellCount(long) / 8)) {
      const { parentCell } = bisect(long, only(long, [cell]), dimension);
      const split = parentCell.filter((parent, i) => parent === parentCell[i - 1]);
      // The cells are 4 m long.
      expect(
        Math.max(...Array.from(split, (parent) => Math.abs(places[parent] - places[cell]))),
      ).toBeLessThan(6 * 4);
    }
  });

  it('changes nothing without marks, and refuses marks for another mesh', () => {
    const { mesh } = bisect({ ...flat, parent: flat }, only(flat, []));
    expect(mesh.cells).toEqual(flat.cells);
    expect(mesh.parent).toBeUndefined();
    expect(() => bisect(flat, [1])).toThrow('1 marks');
  });
});
