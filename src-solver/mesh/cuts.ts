/**
 * Where a simplex is cut next, so that its descendants have finitely many shapes and neighbours cut a common face alike.
 * Triangles are cut opposite their newest vertex, and tetrahedra as in Arnold, Mukherjee and Pouly, "Locally adapted
 * tetrahedral meshes using bisection".
 *
 * A cut packs corner numbers in two bits each: the two ends of the edge to halve; then, in a tetrahedron, the peak of
 * the face that each end's half inherits whole; then the paper's flag. A face is cut from its peak to the opposite edge.
 */
import type { Cuts, Mesh } from './mesh';
import { SIMPLEX_EDGES } from './topology';

const FLAG = 1 << 8;

/** Whether the edge from a to b is to be cut before that from c to d. */
type Order = (a: number, b: number, c: number, d: number) => boolean;

function pack(first: number, second: number, firstPeak: number = 0, secondPeak: number = 0): number {
  return first | (second << 2) | (firstPeak << 4) | (secondPeak << 6);
}

/** The corner at end 0 or 1 of the edge to halve. */
export function endOf(cut: number, end: number): number {
  return (cut >> (2 * end)) & 3;
}

function peakOf(cut: number, end: number): number {
  return (cut >> (4 + 2 * end)) & 3;
}

/** The cut of the half that keeps one end of the edge, and has the new vertex in place of the other. */
export function cutOfHalf(cut: number, end: number, corners: number): number {
  const kept = endOf(cut, end);
  const newest = endOf(cut, 1 - end);
  if (corners === 2) return cut;
  if (corners === 3) return pack(kept, 3 - kept - newest);

  const peak = peakOf(cut, end);
  if (peak === kept) {
    const first = [0, 1, 2].findIndex((corner) => corner !== kept && corner !== newest);
    return pack(first, 6 - kept - newest - first, newest, newest);
  }
  const other = 6 - kept - newest - peak;
  const isPlanar = peak === peakOf(cut, 1 - end);
  if (isPlanar && cut & FLAG) return pack(kept, other, newest, peak);
  return pack(kept, other, newest, newest) | (isPlanar ? FLAG : 0);
}

/** The cuts of a mesh that has not been bisected. Any strict order of its edges makes neighbours agree. */
export function firstCuts(mesh: Mesh): Cuts {
  const order = edgeOrder(mesh);
  return {
    cells: cutsOf(mesh.cells, mesh.dimension + 1, order),
    facets: cutsOf(mesh.facets, mesh.dimension, order),
  };
}

/**
 * The longest edge goes first. Cutting the diagonals of flat prisms first would halve their thickness exactly, but
 * leaves angles so near 180° that gradients are interpolated several times worse.
 */
function edgeOrder({ dimension, vertices }: Mesh): Order {
  const lengthSquared = (a: number, b: number): number => {
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++)
      sum += (vertices[dimension * a + axis] - vertices[dimension * b + axis]) ** 2;
    return sum;
  };
  return (a, b, c, d) =>
    (lengthSquared(a, b) - lengthSquared(c, d) ||
      Math.min(a, b) - Math.min(c, d) ||
      Math.max(a, b) - Math.max(c, d)) > 0;
}

function cutsOf(table: Int32Array, corners: number, isBefore: Order): Uint16Array {
  const edges = SIMPLEX_EDGES[corners - 1];
  const firstEdge = (start: number, without: number): readonly [number, number] => {
    let best: readonly [number, number] | undefined;
    for (const edge of edges) {
      if (edge[0] === without || edge[1] === without) continue;
      const a = table[start + edge[0]];
      const b = table[start + edge[1]];
      if (!best || isBefore(a, b, table[start + best[0]], table[start + best[1]])) best = edge;
    }
    return best!;
  };
  const peakWithout = (start: number, corner: number): number => {
    const edge = firstEdge(start, corner);
    return 6 - corner - edge[0] - edge[1];
  };
  return new Uint16Array(table.length / corners).map((_, row) => {
    const start = row * corners;
    const [a, b] = firstEdge(start, -1);
    return corners === 4 ? pack(a, b, peakWithout(start, b), peakWithout(start, a)) : pack(a, b);
  });
}
