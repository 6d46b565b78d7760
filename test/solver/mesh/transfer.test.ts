import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lagrange } from '../../../src-solver/fem/element';
import { FieldSpace } from '../../../src-solver/fem/space';
import { Topology } from '../../../src-solver/mesh/topology';
import { CellFinder, interpolate } from '../../../src-solver/mesh/transfer';

// A unit square in two regions, which meet along a diagonal.
const mesh = {
  dimension: 2 as const,
  vertices: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1, 0.3, 0.3),
  cells: Int32Array.of(0, 1, 4, 4, 1, 2, 0, 4, 3, 4, 2, 3),
  cellRegion: Int32Array.of(0, 0, 1, 1),
  facets: new Int32Array(),
  facetSegment: new Int32Array(),
};
const finder = new CellFinder(mesh);

test.each([1, 2] as const)('a polynomial of degree %i is read exactly at any point', (degree) => {
  const exact = (x, y) => 1 + 2 * x - y + (degree - 1) * (3 * x * y - y * y + x * x);
  const field = new FieldSpace(
    new Topology(mesh),
    { element: lagrange(2, degree), components: 1, sign: 1 },
    0,
  );
  const values = Array.from({ length: field.size }, (_, i) =>
    exact(field.positions[2 * i], field.positions[2 * i + 1]),
  );
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const isExact = (x, y) => {
    const places = finder.findAll([x, y], () => (y > x ? 1 : 0));
    const [value] = interpolate({ degree, cellNodes: field.cellNodes, components: 1 }, values, places);
    expect(value).toBeCloseTo(exact(x, y), 12);
  };
  fc.assert(fc.property(share, share, isExact), { seed: 1 });
});

test('a point on a border, or just over it, stays in the region asked for', () => {
  const { cells, shares } = finder.findAll([0.6, 0.6, 0.6, 0.6, 0.6, 0.6001, 1.001, 0.5], (i) =>
    i === 1 ? 1 : 0,
  );
  expect([...cells]).toEqual([1, 3, 1, 1]);
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0);
});

test('a region with no cells is refused', () => {
  expect(() => finder.findAll([0.5, 0.5], () => 2)).toThrow('Region 2 has no cell');
});
