/** Finds points in a mesh of triangles, and reads its fields there. Two meshes of one geometry trade values this way. */
import Flatbush from 'flatbush';
import { cellCount, type Mesh } from './mesh';
import { SIMPLEX_EDGES } from './topology';

/** Where some points lie: for each its cell, and its three barycentric coordinates in that cell. */
export interface Places {
  cells: Int32Array;
  shares: Float64Array;
}

/** Rounding may put a point this share of the mesh's size beyond the cell that it is on. */
const ROUNDING = 1e-12;

export class CellFinder {
  private readonly index: Flatbush;
  private readonly reach: number;
  private readonly regions: Set<number>;
  private last = 0;

  constructor(readonly mesh: Mesh) {
    const { vertices, cells } = mesh;
    const index = (this.index = new Flatbush(cellCount(mesh)));
    for (let k = 0; k < cells.length; k += 3) {
      const [a, b, c] = [2 * cells[k], 2 * cells[k + 1], 2 * cells[k + 2]];
      index.add(
        Math.min(vertices[a], vertices[b], vertices[c]),
        Math.min(vertices[a + 1], vertices[b + 1], vertices[c + 1]),
        Math.max(vertices[a], vertices[b], vertices[c]),
        Math.max(vertices[a + 1], vertices[b + 1], vertices[c + 1]),
      );
    }
    index.finish();
    this.reach = ROUNDING * Math.max(index.maxX - index.minX, index.maxY - index.minY);
    this.regions = new Set(mesh.cellRegion);
  }

  /** The cell of a region that holds a point or, failing that, one beside it. Writes three `shares`, none negative. */
  find(x: number, y: number, region: number, shares: Float64Array): number {
    if (!this.regions.has(region) || !Number.isFinite(x + y))
      throw new RangeError(`Region ${region} has no cell near (${x}, ${y}).`);
    const { cellRegion } = this.mesh;
    if (cellRegion[this.last] === region && this.depthIn(this.last, x, y, shares) >= 0) return this.last;
    let [best, deepest] = [-1, -Infinity];
    for (let reach = this.reach; best < 0; reach *= 10) {
      for (const cell of this.index.search(x - reach, y - reach, x + reach, y + reach)) {
        const depth = cellRegion[cell] === region ? this.depthIn(cell, x, y, shares) : -Infinity;
        if (depth > deepest) [best, deepest] = [cell, depth];
      }
    }
    this.depthIn(best, x, y, shares);
    let sum = 0;
    for (let i = 0; i < 3; i++) sum += shares[i] = Math.max(0, shares[i]);
    for (let i = 0; i < 3; i++) shares[i] /= sum;
    return (this.last = best);
  }

  /** `positions` has two coordinates for each point. */
  findAll(positions: ArrayLike<number>, regionOf: (point: number) => number): Places {
    const cells = new Int32Array(positions.length / 2);
    const shares = new Float64Array(3 * cells.length);
    const own = new Float64Array(3);
    for (let point = 0; point < cells.length; point++) {
      cells[point] = this.find(positions[2 * point], positions[2 * point + 1], regionOf(point), own);
      shares.set(own, 3 * point);
    }
    return { cells, shares };
  }

  /** Writes a point's barycentric coordinates, and returns the least. */
  private depthIn(cell: number, x: number, y: number, shares: Float64Array): number {
    const { vertices, cells } = this.mesh;
    let whole = 0;
    for (let i = 0; i < 3; i++) {
      const b = 2 * cells[3 * cell + ((i + 1) % 3)];
      const c = 2 * cells[3 * cell + ((i + 2) % 3)];
      whole += shares[i] =
        (vertices[b] - x) * (vertices[c + 1] - y) - (vertices[c] - x) * (vertices[b + 1] - y);
    }
    for (let i = 0; i < 3; i++) shares[i] /= whole;
    return Math.min(shares[0], shares[1], shares[2]);
  }
}

/** A linear or quadratic field. Each cell lists its vertices and then, if quadratic, the middles of its edges. */
export interface NodalField {
  degree: number;
  cellNodes: Int32Array;
  components: number;
}

/** A field's components at each place. */
export function interpolate(
  { degree, cellNodes, components }: NodalField,
  values: ArrayLike<number>,
  { cells, shares }: Places,
): Float64Array {
  const result = new Float64Array(cells.length * components);
  const shapes = new Float64Array(3 * degree);
  cells.forEach((cell, point) => {
    for (let i = 0; i < 3; i++) {
      const share = shares[3 * point + i];
      const [from, to] = SIMPLEX_EDGES[2][i];
      shapes[i] = degree === 1 ? share : share * (2 * share - 1);
      if (degree === 2) shapes[3 + i] = 4 * shares[3 * point + from] * shares[3 * point + to];
    }
    for (let i = 0; i < shapes.length; i++) {
      const first = cellNodes[cell * shapes.length + i] * components;
      for (let c = 0; c < components; c++) result[point * components + c] += shapes[i] * values[first + c];
    }
  });
  return result;
}

/** The field that is linear in each cell and shares nothing between cells: three records for each. */
export function cellwiseField(mesh: Mesh, components: number): NodalField {
  return { degree: 1, cellNodes: mesh.cells.map((_, k) => k), components };
}
