import { leastSineSquared } from './quality';
import { NONE, previous, type Triangulation } from './triangulation';

/** Moves each vertex off the segments to the mean of its neighbours, where that widens its smallest angle. */
export function smooth(mesh: Triangulation, sweeps: number): void {
  const { x, y, origin, twin, segment } = mesh;
  const fixed = new Uint8Array(x.length);
  for (const edge of mesh.segmentEdges()) fixed[origin[edge]] = fixed[mesh.end(edge)] = 1;
  const leaving = new Int32Array(x.length).fill(NONE);
  const ring: number[] = [];

  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let edge = 0; edge < origin.length; edge++) leaving[origin[edge]] = edge;
    for (let vertex = 0; vertex < x.length; vertex++) {
      if (fixed[vertex] || leaving[vertex] === NONE) continue;
      let count = 0;
      let sumX = 0;
      let sumY = 0;
      let edge = leaving[vertex];
      do {
        const neighbour = mesh.end(edge);
        ring[count++] = neighbour;
        sumX += x[neighbour];
        sumY += y[neighbour];
        edge = twin[previous(edge)];
      } while (edge !== leaving[vertex]);
      const before = smallestSineSquared(mesh, ring, count, x[vertex], y[vertex]);
      if (smallestSineSquared(mesh, ring, count, sumX / count, sumY / count) <= before) continue;
      x[vertex] = sumX / count;
      y[vertex] = sumY / count;
    }
    const pending: number[] = [];
    for (let edge = 0; edge < origin.length; edge++) {
      if (segment[edge] !== NONE || twin[edge] < edge) continue;
      pending.push(edge);
      mesh.restoreDelaunay(pending);
    }
  }
}

/** Over the triangles from a point to a ring of vertices; negative if one is turned over. */
function smallestSineSquared(
  mesh: Triangulation,
  ring: number[],
  count: number,
  px: number,
  py: number,
): number {
  const { x, y } = mesh;
  let smallest = 1;
  for (let i = 0, a = ring[count - 1]; i < count; a = ring[i++]) {
    const b = ring[i];
    const area = mesh.side(a, b, px, py);
    if (area <= 0) return -1;
    const ab = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2;
    const pa = (x[a] - px) ** 2 + (y[a] - py) ** 2;
    const pb = (x[b] - px) ** 2 + (y[b] - py) ** 2;
    smallest = Math.min(smallest, leastSineSquared(area, ab, pa, pb));
  }
  return smallest;
}
