/** Measures of a mesh of triangles or tetrahedra that share no code with the mesher. */
import { expect } from 'vitest';
import { unitBox } from '../../../src-solver/verification/unit-box';

export function rows(table, width): number[][] {
  return Array.from({ length: table.length / width }, (_, i) => [
    ...table.subarray(i * width, (i + 1) * width),
  ]);
}

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], (a[2] ?? 0) - (b[2] ?? 0)];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

export function cornersOf(mesh, table = mesh.cells, width = mesh.dimension + 1): number[][][] {
  const points = rows(mesh.vertices, mesh.dimension);
  return rows(table, width).map((row) => row.map((vertex) => points[vertex]));
}

export function volumeOf([a, b, c, d]: number[][]): number {
  const normal = cross(minus(b, a), minus(c, a));
  return d ? dot(normal, minus(d, a)) / 6 : normal[2] / 2;
}

function areaOf([a, b, c]: number[][]): number {
  return c ? Math.hypot(...cross(minus(b, a), minus(c, a))) / 2 : Math.hypot(...minus(b, a));
}

/** The angles of a triangle, or the dihedral angles of a tetrahedron, degrees. */
export function anglesOf(corners: number[][]): number[] {
  const orders =
    corners.length === 3 ? ['012', '120', '201'] : ['0123', '0213', '0312', '1203', '1302', '2301'];
  return orders.map((order) => {
    const [b, c, d] = [...order.slice(1)].map((i) => minus(corners[i], corners[order[0]]));
    const [u, v] = d ? [cross(b, c), cross(b, d)] : [b, c];
    return (Math.atan2(Math.hypot(...cross(u, v)), dot(u, v)) * 180) / Math.PI;
  });
}

export function angleRange(mesh): [number, number] {
  const angles = Float64Array.from(cornersOf(mesh).flatMap(anglesOf)).sort();
  return [angles[0], angles[angles.length - 1]];
}

function totals(values, groups): number[] {
  const sums = new Array(Math.max(...new Set<number>(groups)) + 1).fill(0);
  values.forEach((value, i) => (sums[groups[i]] += value));
  return sums;
}

export function expectSameTotals(values, groups, expected): void {
  const found = totals(values, groups);
  expect(found.length).toBe(expected.length);
  expect(found.filter((sum, i) => Math.abs(sum - expected[i]) > 1e-7 * expected[i])).toEqual([]);
}

/** `mesh` conforms, and fills the same regions and segments as `first`, whose outside is all facets. */
export function expectSameGround(mesh, first): void {
  const { dimension } = mesh;
  const volumes = (of) => cornersOf(of).map(volumeOf);
  const areas = (of) => cornersOf(of, of.facets, dimension).map(areaOf);
  expect(volumes(mesh).every((volume) => volume > 0)).toBe(true);
  expectSameTotals(volumes(mesh), mesh.cellRegion, totals(volumes(first), first.cellRegion));
  expectSameTotals(areas(mesh), mesh.facetSegment, totals(areas(first), first.facetSegment));

  const sorted = (row) => row.sort((a, b) => a - b);
  const uses = new Map();
  for (const cell of rows(mesh.cells, dimension + 1).map(sorted)) {
    for (const corner of cell) {
      const side = cell.filter((vertex) => vertex !== corner).join();
      uses.set(side, (uses.get(side) ?? 0) + 1);
    }
  }
  const facets = new Set(rows(mesh.facets, dimension).map((row) => sorted(row).join()));
  expect([...facets].filter((facet) => !uses.has(facet))).toEqual([]);
  expect([...uses].filter(([side, count]) => count !== 2 && !(count === 1 && facets.has(side)))).toEqual([]);
  expect(new Set(mesh.cells).size).toBe(mesh.vertices.length / dimension);
}

/** A unit box with a segment for each side, and two regions with a segment between them. `n` is even. */
export function facedBox(dimension, n) {
  const box = unitBox(dimension, n);
  const points = rows(box.vertices, dimension);
  const planes = [
    [0, 0.5],
    ...points[0].flatMap((_, axis) => [
      [axis, 0],
      [axis, 1],
    ]),
  ];
  const facets = new Map();
  for (const cell of rows(box.cells, dimension + 1)) {
    for (const corner of cell) {
      const side = cell.filter((vertex) => vertex !== corner).sort((a, b) => a - b);
      const plane = planes.findIndex(([axis, at]) => side.every((vertex) => points[vertex][axis] === at));
      if (plane >= 0) facets.set(side.join(), { side, plane });
    }
  }
  return {
    ...box,
    cellRegion: Int32Array.from(cornersOf(box), (corners) => Number(corners.some(([x]) => x > 0.5))),
    facets: Int32Array.from([...facets.values()].flatMap(({ side }) => side)),
    facetSegment: Int32Array.from(facets.values(), ({ plane }) => plane),
  };
}

export function extentOf(corners: number[][], axis: number): number {
  return Math.max(...corners.map((at) => at[axis])) - Math.min(...corners.map((at) => at[axis]));
}
