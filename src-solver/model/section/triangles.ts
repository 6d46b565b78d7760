import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { OUTSIDE, type PlanarGraph } from '../section-types';

const NONE = -1;

/** Edge 3t + i of a list of triangles runs from corner i of triangle t to the next. */
export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function triangleOf(edge: number): number {
  return Math.floor(edge / 3);
}

/** The constrained Delaunay triangles of a graph's own points, anticlockwise, without holes and the outside. */
export function trianglesOf({ points, segments }: PlanarGraph): {
  cells: Int32Array;
  cellRegion: Int32Array;
} {
  const coordinates = points.flat();
  const low = coordinates.reduce((a, b) => Math.min(a, b));
  const high = coordinates.reduce((a, b) => Math.max(a, b));
  // Scaled exactly, by a power of two, and framed so that no row of collinear points lies on the hull.
  const scale = 2 ** -Math.ceil(Math.log2(high - low));
  const [near, far] = [low * scale - 1, high * scale + 1];
  const frame = [near, near, far, near, far, far, near, far];
  const delaunay = new Delaunator(Float64Array.from([...coordinates.map((c) => c * scale), ...frame]));
  new Constrainautor(
    delaunay,
    segments.map(({ from, to }): [number, number] => [from, to]),
  );
  const { triangles, halfedges } = delaunay;

  // Delaunator's triangles run clockwise, so each lies on the right of its edges.
  const key = (from: number, to: number): number => from * (points.length + 4) + to;
  const regionOnRight = new Map<number, number>();
  for (const { from, to, left, right } of segments) {
    regionOnRight.set(key(from, to), right).set(key(to, from), left);
  }
  const regionAt = (edge: number): number | undefined =>
    regionOnRight.get(key(triangles[edge], triangles[nextEdge(edge)]));

  const cells: number[] = [];
  const cellRegion: number[] = [];
  const reached = new Uint8Array(triangles.length / 3);
  for (let seed = 0; seed < triangles.length; seed++) {
    const region = regionAt(seed);
    if (region === undefined || region === OUTSIDE) continue;
    const pending = [triangleOf(seed)];
    for (let t = pending.pop(); t !== undefined; t = pending.pop()) {
      if (reached[t]) continue;
      reached[t] = 1;
      cells.push(triangles[3 * t], triangles[3 * t + 2], triangles[3 * t + 1]);
      cellRegion.push(region);
      for (let edge = 3 * t; edge < 3 * t + 3; edge++) {
        if (regionAt(edge) !== undefined) continue;
        if (halfedges[edge] === NONE) throw new Error(`The segments round region ${region} do not close`);
        pending.push(triangleOf(halfedges[edge]));
      }
    }
  }
  return { cells: new Int32Array(cells), cellRegion: new Int32Array(cellRegion) };
}
