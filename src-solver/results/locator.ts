import { CellGeometry } from '../fem/cell-geometry';
import { nodesPerCell } from './quadratic';
import type { ResultMesh } from './types';

export interface Location {
  cell: number;
  barycentric: number[];
  /** The same point in the other regions that it borders, lowest first, for when this one is absent. */
  others?: Location[];
}

/** A point this share of the model's size outside it still counts as on it: a coordinate rounded in typing. */
const REACH = 1e-4;
const CELLS_PER_BLOCK = 64;

/** Finds the cell under a point. Blocks of consecutive cells have a bounding box, so most are never opened. */
export class Locator {
  private readonly geometry: CellGeometry;
  /** For each block and axis, the least and the greatest coordinate. */
  private readonly boxes: Float64Array;
  private readonly reach: number;

  constructor(private readonly mesh: ResultMesh) {
    const { dimension, nodes, cells, cellRegion } = mesh;
    const stride = nodesPerCell(dimension);
    this.geometry = new CellGeometry(dimension, nodes, cells, stride);
    this.boxes = new Float64Array(2 * dimension * Math.ceil(cellRegion.length / CELLS_PER_BLOCK));
    for (let k = 0; k < this.boxes.length; k++) this.boxes[k] = k % 2 ? -Infinity : Infinity;
    let size = 0;
    for (let cell = 0; cell < cellRegion.length; cell++) {
      const box = 2 * dimension * Math.floor(cell / CELLS_PER_BLOCK);
      for (let corner = 0; corner <= dimension; corner++) {
        for (let axis = 0; axis < dimension; axis++) {
          const x = nodes[cells[cell * stride + corner] * dimension + axis];
          this.boxes[box + 2 * axis] = Math.min(this.boxes[box + 2 * axis], x);
          this.boxes[box + 2 * axis + 1] = Math.max(this.boxes[box + 2 * axis + 1], x);
          size = Math.max(size, x);
        }
      }
    }
    this.reach = REACH * size;
  }

  /** `at` is in the model's coordinates. A point on the border of two layers belongs to the lower. */
  locate(at: readonly number[]): Location | null {
    const { dimension, origin, cellRegion } = this.mesh;
    const point = origin.map((offset, axis) => at[axis] - offset);
    const below = point.map((x, axis) => (axis === dimension - 1 ? x - 1e-4 * this.reach : x));
    const bestInRegion = new Map<number, { cell: number; depth: number }>();
    for (let first = 0; first < cellRegion.length; first += CELLS_PER_BLOCK) {
      if (!this.blockHolds(first / CELLS_PER_BLOCK, point)) continue;
      for (let cell = first; cell < Math.min(first + CELLS_PER_BLOCK, cellRegion.length); cell++) {
        const depth = this.depthInside(cell, below);
        if (depth > (bestInRegion.get(cellRegion[cell])?.depth ?? -this.reach)) {
          bestInRegion.set(cellRegion[cell], { cell, depth });
        }
      }
    }
    if (bestInRegion.size === 0) return null;
    const [best, ...others] = [...bestInRegion.values()]
      .sort((a, b) => b.depth - a.depth || a.cell - b.cell)
      .map(({ cell }) => this.placeIn(cell, point));
    return others.length > 0 ? { ...best, others } : best;
  }

  private placeIn(cell: number, point: number[]): Location {
    this.geometry.moveTo(cell);
    // Never extrapolate: a thin cell would magnify the smallest distance.
    const shares = Array.from({ length: point.length + 1 }, (_, i) =>
      Math.max(0, this.geometry.barycentric(point, i)),
    );
    const sum = shares.reduce((a, b) => a + b);
    return { cell, barycentric: shares.map((share) => share / sum) };
  }

  private blockHolds(block: number, point: number[]): boolean {
    const box = 2 * point.length * block;
    return point.every(
      (x, axis) =>
        x >= this.boxes[box + 2 * axis] - this.reach && x <= this.boxes[box + 2 * axis + 1] + this.reach,
    );
  }

  /** The distance to the cell's nearest side, negative outside it, m. */
  private depthInside(cell: number, point: number[]): number {
    const { geometry } = this;
    const { dimension, corners } = geometry;
    geometry.moveTo(cell);
    let depth = Infinity;
    for (let i = 0; i <= dimension; i++)
      depth = Math.min(depth, geometry.barycentric(point, i) * geometry.height(i));
    // Beyond a needle's tip every side is near although the cell is far, so its bounding box counts too.
    for (let axis = 0; axis < dimension && depth > -this.reach; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = 0; i <= dimension; i++) {
        low = Math.min(low, corners[i * dimension + axis]);
        high = Math.max(high, corners[i * dimension + axis]);
      }
      depth = Math.min(depth, point[axis] - low, high - point[axis]);
    }
    return depth;
  }
}
