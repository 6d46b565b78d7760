/** The shapes of a mesh's cells and how they meet, in flat arrays. Corner i of cell c is number c·(dimension + 1) + i. */
import { CellGeometry } from '../../fem/cell-geometry';
import { nodesPerCell } from '../../results/quadratic';
import type { Setting } from '../estimator';

export interface Cells {
  dimension: number;
  count: number;
  region: Int32Array;
  /** For each corner: its vertex, and the gradient of its barycentric coordinate, 1/m. */
  vertex: Int32Array;
  gradients: Float64Array;
  /** For each corner: its distance from the axis, m, or 1 if there is none. It weights every integral. */
  radius: Float64Array;
  /** For each cell, m² or m³. */
  volume: Float64Array;
}

/** Every side of a cell, once. */
export interface Sides {
  count: number;
  /** The corner opposite it in its first cell, which has the lower number. */
  opposite: Int32Array;
  /** Its own `dimension` corners in the first cell, and the same in the second, or −1 on the outside. */
  near: Int32Array;
  far: Int32Array;
  /** The face of the geometry that it lies on, or −1. */
  face: Int32Array;
}

export function cellsOf({ head: { mesh, axisymmetric } }: Setting): Cells {
  const { dimension, nodes, cells, cellRegion, origin } = mesh;
  const [count, corners, stride] = [cellRegion.length, dimension + 1, nodesPerCell(dimension)];
  const geometry = new CellGeometry(dimension, nodes, cells, stride);
  const vertex = new Int32Array(count * corners);
  const gradients = new Float64Array(count * corners * dimension);
  const radius = new Float64Array(count * corners).fill(1);
  const volume = new Float64Array(count);
  for (let cell = 0; cell < count; cell++) {
    geometry.moveTo(cell);
    volume[cell] = geometry.volume;
    gradients.set(geometry.gradients, cell * corners * dimension);
    for (let i = 0; i < corners; i++) {
      vertex[cell * corners + i] = cells[cell * stride + i];
      if (axisymmetric) radius[cell * corners + i] = origin[0] + geometry.corners[2 * i];
    }
  }
  return { dimension, count, region: cellRegion, vertex, gradients, radius, volume };
}

export function sidesOf({ space, ground }: Setting, { dimension, vertex }: Cells): Sides {
  const corners = dimension + 1;
  const { start, items } = space.topology.cellsOfVertex;
  const ends = new Int32Array(dimension);
  const found = new Int32Array(dimension);
  /** Finds the corners at `ends` in the first cell from `least` on that has them all. Returns its other corner, or −1. */
  const search = (least: number): number => {
    for (let k = start[ends[0]]; k < start[ends[0] + 1]; k++) {
      if (items[k] < least) continue;
      let other = -1;
      let shared = 0;
      for (let corner = items[k] * corners; corner < (items[k] + 1) * corners; corner++) {
        let end = dimension - 1;
        while (end >= 0 && ends[end] !== vertex[corner]) end--;
        if (end < 0) other = corner;
        else {
          found[end] = corner;
          shared++;
        }
      }
      if (shared === dimension) return other;
    }
    return -1;
  };

  const opposite = new Int32Array(vertex.length);
  const near = new Int32Array(vertex.length * dimension);
  const far = near.slice().fill(-1);
  const sideOpposite = new Int32Array(vertex.length).fill(-1);
  let count = 0;
  for (let corner = 0; corner < vertex.length; corner++) {
    if (sideOpposite[corner] >= 0) continue;
    const cell = Math.floor(corner / corners);
    for (let i = 0; i < dimension; i++) {
      near[count * dimension + i] = cell * corners + ((corner + 1 + i) % corners);
      ends[i] = vertex[near[count * dimension + i]];
    }
    const across = search(cell + 1);
    if (across >= 0) {
      far.set(found, count * dimension);
      sideOpposite[across] = count;
    }
    opposite[count] = corner;
    sideOpposite[corner] = count++;
  }

  const face = new Int32Array(count).fill(-1);
  ground.mesh.facetSegment.forEach((segment, facet) => {
    ends.set(ground.mesh.facets.subarray(facet * dimension, (facet + 1) * dimension));
    face[sideOpposite[search(0)]] = segment;
  });
  return { count, opposite, near, far, face };
}

/** The mean over a simplex of the square of a linear function, from the sum of its n corner values and of their squares. */
export function meanSquare(sum: number, squares: number, n: number): number {
  return (sum * sum + squares) / (n * (n + 1));
}
