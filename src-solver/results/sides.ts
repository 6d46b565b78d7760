/** The sides of a 3D mesh's cells that can come into view: those on its outside and between its regions. */
import { invertTable, SIMPLEX_EDGES } from '../mesh/topology';
import type { ResultMesh } from './types';

export const NODES = 10;
/** For the side opposite each corner: its three corners, and the node in the middle of the first two. */
export const SIDE_CORNERS = [
  [1, 2, 3],
  [0, 2, 3],
  [0, 1, 3],
  [0, 1, 2],
];
const SIDE_MIDDLE = [5, 6, 4, 4];
/** For the side opposite each corner: all its six nodes. */
export const SIDE_NODES = SIDE_CORNERS.map((corners, opposite) => [
  ...corners,
  ...SIMPLEX_EDGES[3].flatMap((ends, edge) => (ends.includes(opposite) ? [] : [4 + edge])),
]);
/** A side whose normal rises less than this is a wall. */
const LEAST_RISE = 1e-6;

export interface Side {
  cell: number;
  opposite: number;
  /** The region on its other hand, or −1. */
  beyond: number;
}

const known = new WeakMap<ResultMesh, Side[]>();

function findBorders({ cells, cellRegion, nodes }: ResultMesh): Side[] {
  const { start, items } = invertTable(cells, NODES, nodes.length / 3);
  const borders: Side[] = [];
  for (let cell = 0; cell < cellRegion.length; cell++) {
    for (let opposite = 0; opposite < 4; opposite++) {
      const middle = cells[NODES * cell + SIDE_MIDDLE[opposite]];
      const third = cells[NODES * cell + SIDE_CORNERS[opposite][2]];
      let beyond = -1;
      for (let k = start[middle]; k < start[middle + 1] && beyond < 0; k++) {
        if (items[k] === cell) continue;
        for (let i = 0; i < 4; i++) if (cells[NODES * items[k] + i] === third) beyond = cellRegion[items[k]];
      }
      if (beyond !== cellRegion[cell]) borders.push({ cell, opposite, beyond });
    }
  }
  return borders;
}

/** The outside of the regions that are `shown`, or of all. The mesh is searched only once. */
export function outerSides(mesh: ResultMesh, shown?: readonly boolean[]): Side[] {
  const borders = known.get(mesh) ?? findBorders(mesh);
  known.set(mesh, borders);
  const isShown = (region: number): boolean => region >= 0 && (shown?.[region] ?? true);
  return borders.filter(({ cell, beyond }) => isShown(mesh.cellRegion[cell]) && !isShown(beyond));
}

/** Where one of a cell's nodes lies, m. */
export function nodeAt({ cells, nodes }: ResultMesh, cell: number, node: number): number[] {
  const first = 3 * cells[NODES * cell + node];
  return [nodes[first], nodes[first + 1], nodes[first + 2]];
}

/** Normal to a triangle by the right-hand rule, and twice its area long. */
export function areaNormal([a, b, c]: number[][]): number[] {
  const [u, v] = [b, c].map((p) => [p[0] - a[0], p[1] - a[1], p[2] - a[2]]);
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function liesOver(triangle: number[][], [x, y, z]: number[]): boolean {
  const shares = triangle.map((_, i) => {
    const [p, q] = [triangle[(i + 1) % 3], triangle[(i + 2) % 3]];
    return (p[0] - x) * (q[1] - y) - (q[0] - x) * (p[1] - y);
  });
  const sum = shares[0] + shares[1] + shares[2];
  const heights = triangle.map((corner) => corner[2]);
  return shares.every((share) => share * sum >= 0) && dot(shares, heights) / sum > z;
}

/** The ground surface: the outer sides that are open to the sky, so neither walls nor the floor of a cavity. */
export function skySides(mesh: ResultMesh, shown?: readonly boolean[]): Side[] {
  const sides = outerSides(mesh, shown).map((side) => {
    const corners = SIDE_CORNERS[side.opposite].map((i) => nodeAt(mesh, side.cell, i));
    const normal = areaNormal(corners);
    const outward = Math.sign(dot(normal, corners[0]) - dot(normal, nodeAt(mesh, side.cell, side.opposite)));
    const centre = [0, 1, 2].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3);
    return { side, corners, centre, rise: (outward * normal[2]) / Math.hypot(...normal) };
  });
  const tops = sides.filter(({ rise }) => rise > LEAST_RISE);
  const lowest = tops.reduce((least, { centre }) => Math.min(least, centre[2]), Infinity);
  const roofs = sides.filter(
    ({ rise, corners }) => rise < -LEAST_RISE && corners.some(([, , z]) => z > lowest),
  );
  return tops
    .filter(({ centre }) => !roofs.some(({ corners }) => liesOver(corners, centre)))
    .map(({ side }) => side);
}
