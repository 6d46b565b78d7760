/** Flat pieces of surfaces through a 3D mesh: its outside, slices, clipped ground and iso-surfaces. */
import { SIMPLEX_EDGES } from '../mesh/topology';
import { NODES, outerSides, SIDE_CORNERS, type Side } from './sides';
import type { ResultMesh } from './types';
import type { Volume } from './volume';

/** `key` is the same in every cell that has this corner. */
export interface Corner {
  barycentric: number[];
  key: number;
}

/** A convex polygon within one cell. */
export interface Tile {
  cell: number;
  corners: Corner[];
}

/** Square to an axis, at a coordinate of the mesh. `keep` is −1 for the ground on its lesser side, or else 1. */
export interface Plane {
  axis: number;
  at: number;
  keep: number;
}

/** Vertices nearer a plane than this share of the model's size lie on it, so that it shaves off no slivers. */
const ROUNDING = 1e-7;
const CORNERS = [0, 1, 2, 3];
const NODE_PLACES = [...CORNERS.map((i) => [i, i]), ...SIMPLEX_EDGES[3]].map((ends) =>
  CORNERS.map((corner) => ends.filter((end) => end === corner).length / 2),
);
/** A cell as eight smaller ones, within which a quadratic field is taken as linear. */
const EIGHTHS = [
  [0, 4, 6, 7],
  [1, 4, 5, 8],
  [2, 5, 6, 9],
  [3, 7, 8, 9],
  [6, 8, 4, 5],
  [6, 8, 5, 9],
  [6, 8, 9, 7],
  [6, 8, 7, 4],
];

/** Finds where a value that is given at the nodes of a cell passes from below zero to zero or more. */
class Cutter {
  readonly levels = new Float64Array(NODES);

  constructor(private readonly mesh: ResultMesh) {}

  /** On the way from node i to node j; or node i itself, if they are the same. */
  corner(cell: number, i: number, j: number): Corner {
    const { levels, mesh } = this;
    const from = levels[j] === 0 ? j : i;
    const share = from === j ? 0 : levels[i] / (levels[i] - levels[j]);
    const [a, b] = [mesh.cells[NODES * cell + from], mesh.cells[NODES * cell + j]];
    return {
      barycentric: NODE_PLACES[from].map((start, k) => start + share * (NODE_PLACES[j][k] - start)),
      key: Math.min(a, b) * mesh.nodes.length + Math.max(a, b),
    };
  }

  /** Adds the section through the tetrahedron of these four nodes, if it has one. */
  across(cell: number, nodes: number[], tiles: Tile[]): void {
    const below = nodes.filter((node) => this.levels[node] < 0);
    const others = nodes.filter((node) => !below.includes(node));
    const corners = below.flatMap((i, k) =>
      (k ? others.toReversed() : others).map((j) => this.corner(cell, i, j)),
    );
    addTile(tiles, cell, corners);
  }

  /** Adds the part of a side that is below zero. */
  trim({ cell, opposite }: Side, tiles: Tile[]): void {
    const corners = SIDE_CORNERS[opposite].flatMap((i, k, all) => {
      const j = all[(k + 1) % 3];
      const [here, next] = [this.levels[i] < 0, this.levels[j] < 0];
      if (!here) return next ? [this.corner(cell, j, i)] : [];
      return [this.corner(cell, i, i), ...(next ? [] : [this.corner(cell, i, j)])];
    });
    addTile(tiles, cell, corners);
  }

  /** Takes the first `count` nodes of a cell from `values`. Gives whether zero is passed among them. */
  read(values: ArrayLike<number>, table: Int32Array, cell: number, count: number, level = 0): boolean {
    let below = 0;
    for (let i = 0; i < count; i++) {
      this.levels[i] = values[table[NODES * cell + i]] - level;
      if (this.levels[i] < 0) below++;
    }
    return below > 0 && below < count;
  }
}

function addTile(tiles: Tile[], cell: number, all: Corner[]): void {
  const corners = all.filter(({ key }, i) => key !== all[(i + 1) % all.length].key);
  if (corners.length >= 3) tiles.push({ cell, corners });
}

/** For each vertex, how far it lies beyond the plane: below zero on the side that is kept. */
function distancesFrom({ nodes, vertexCount }: ResultMesh, { axis, at, keep }: Plane): Float64Array {
  const along = new Float64Array(vertexCount).map((_, vertex) => nodes[3 * vertex + axis]);
  const rounding = ROUNDING * along.reduce((most, x) => Math.max(most, x), 0);
  return along.map((x) => (Math.abs(x - at) < rounding ? 0 : keep * (at - x)));
}

export function sideTiles(mesh: ResultMesh, sides: Side[]): Tile[] {
  const cutter = new Cutter(mesh);
  return sides.map(({ cell, opposite }) => ({
    cell,
    corners: SIDE_CORNERS[opposite].map((i) => cutter.corner(cell, i, i)),
  }));
}

/** The section of the regions that are `shown`. Along a border, it is that of the ground on the side kept. */
export function sliceTiles(mesh: ResultMesh, plane: Plane, shown: readonly boolean[]): Tile[] {
  const cutter = new Cutter(mesh);
  const distances = distancesFrom(mesh, plane);
  const tiles: Tile[] = [];
  mesh.cellRegion.forEach((region, cell) => {
    if (shown[region] && cutter.read(distances, mesh.cells, cell, 4)) cutter.across(cell, CORNERS, tiles);
  });
  return tiles;
}

/** The closed outside of what a plane leaves of the regions that are `shown`. */
export function clippedTiles(mesh: ResultMesh, plane: Plane, shown: readonly boolean[]): Tile[] {
  const cutter = new Cutter(mesh);
  const distances = distancesFrom(mesh, plane);
  const tiles = sliceTiles(mesh, plane, shown);
  for (const side of outerSides(mesh, shown)) {
    cutter.read(distances, mesh.cells, side.cell, 4);
    cutter.trim(side, tiles);
  }
  return tiles;
}

/** Where a field, given at the volume's points, has the value `level`. */
export function isoTiles(
  volume: Volume,
  values: Float32Array,
  level: number,
  shown: readonly boolean[],
): Tile[] {
  const { mesh } = volume.head;
  const cutter = new Cutter(mesh);
  const tiles: Tile[] = [];
  mesh.cellRegion.forEach((region, cell) => {
    if (!shown[region] || !cutter.read(values, volume.cellPoints, cell, NODES, level)) return;
    for (const nodes of EIGHTHS) cutter.across(cell, nodes, tiles);
  });
  return tiles;
}
