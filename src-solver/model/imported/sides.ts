/** The sides of bare triangles or tetrahedra, before they are known to make a mesh. */
import { cross } from '../facets';

export interface Simplices {
  dimension: 2 | 3;
  /** `dimension` coordinates for each vertex, and `dimension + 1` vertices for each cell. */
  vertices: Float64Array;
  cells: Int32Array;
}

/** In place of the side across from one: there is none, or there are several. */
export const OPEN = -1;
export const CROWDED = -2;

/** The corners of the side opposite each corner, in the order that makes `normalOf` point out of a positive cell. */
const SIDES = {
  2: [
    [1, 2],
    [2, 0],
    [0, 1],
  ],
  3: [
    [1, 2, 3],
    [0, 3, 2],
    [0, 1, 3],
    [0, 2, 1],
  ],
};

export function pointOf({ dimension, vertices }: Omit<Simplices, 'cells'>, vertex: number): number[] {
  const [x, y] = [vertices[dimension * vertex], vertices[dimension * vertex + 1]];
  return dimension === 2 ? [x, y] : [x, y, vertices[3 * vertex + 2]];
}

/** A side has the number of the entry in `cells` that it is opposite. */
export function verticesOfSide({ dimension, cells }: Simplices, side: number): number[] {
  const opposite = side % (dimension + 1);
  return SIDES[dimension][opposite].map((corner) => cells[side - opposite + corner]);
}

export function cellOfSide({ dimension }: Simplices, side: number): number {
  return Math.floor(side / (dimension + 1));
}

export function minus(a: number[], b: number[]): number[] {
  return a.map((x, axis) => x - b[axis]);
}

export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, x, axis) => sum + x * b[axis], 0);
}

/** The unit normal of a line (to its right) or of a triangle, and its length or area. */
export function normalOf([a, b, c]: number[][]): { normal: number[]; size: number } {
  const vector = c ? cross(minus(b, a), minus(c, a)) : [b[1] - a[1], a[0] - b[0]];
  const length = Math.sqrt(dot(vector, vector));
  return { normal: vector.map((x) => x / length), size: c ? length / 2 : length };
}

/** Of a triangle or a tetrahedron: negative if its corners are in the wrong order. */
export function signedVolume([apex, ...base]: number[][]): number {
  const { normal, size } = normalOf(base);
  return (size * dot(normal, minus(base[0], apex))) / base.length || 0;
}

/** For each side, the same side as the neighbouring cell has it; or OPEN, or CROWDED. */
export function sidesAcross(mesh: Simplices): Int32Array {
  const count = mesh.vertices.length / mesh.dimension;
  const byLowestVertex = Array.from({ length: count }, (): number[] => []);
  const keys = new Float64Array(mesh.cells.length);
  for (let side = 0; side < keys.length; side++) {
    const [a, b, c = 0] = verticesOfSide(mesh, side).sort((i, j) => i - j);
    byLowestVertex[a].push(side);
    keys[side] = b * count + c;
  }
  const across = new Int32Array(keys.length).fill(OPEN);
  for (const sides of byLowestVertex) {
    const seen = new Map<number, number>();
    for (const side of sides) {
      const other = seen.get(keys[side]);
      if (other === undefined) seen.set(keys[side], side);
      else if (across[other] !== OPEN) across[side] = CROWDED;
      else [across[side], across[other]] = [other, side];
    }
  }
  return across;
}

/** Gathers the cells that can be reached from each other through sides that are `passable`. */
export function piecesOf(
  mesh: Simplices,
  across: Int32Array,
  passable: (side: number) => boolean,
): number[][] {
  const corners = mesh.dimension + 1;
  const reached = new Uint8Array(mesh.cells.length / corners);
  const pieces: number[][] = [];
  for (let first = 0; first < reached.length; first++) {
    if (reached[first]) continue;
    reached[first] = 1;
    const piece = [first];
    for (const cell of piece) {
      for (let side = cell * corners; side < (cell + 1) * corners; side++) {
        const next = cellOfSide(mesh, across[side]);
        if (across[side] < 0 || reached[next] || !passable(side)) continue;
        reached[next] = 1;
        piece.push(next);
      }
    }
    pieces.push(piece);
  }
  return pieces;
}
