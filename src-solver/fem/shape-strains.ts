import type { CellValues, ShapeValues } from './cell-values';

/** The pairs of axes of the shear components, which follow xx, yy and zz. */
const SHEARS = [
  [0, 1],
  [1, 2],
  [0, 2],
] as const;

/**
 * The symmetric gradient of each shape function of a vector field, as xx, yy, zz, xy and in 3D also yz, xz.
 * Shears are doubled, so that a dot product with a stress is work. In axisymmetry zz is the hoop term.
 */
export class ShapeStrains {
  /** How many shape functions, and how many components each strain has. */
  readonly count: number;
  readonly width: number;
  readonly strain: Float64Array;
  readonly divergence: Float64Array;

  constructor(
    private readonly point: CellValues,
    private readonly shapes: ShapeValues,
  ) {
    const { dimension } = point.geometry;
    this.count = shapes.count * dimension;
    this.width = 2 * dimension;
    this.strain = new Float64Array(this.count * this.width);
    this.divergence = new Float64Array(this.count);
  }

  /** Call after the point has moved. */
  update(): void {
    const { strain, divergence, width } = this;
    const { gradient, value, count } = this.shapes;
    const { dimension } = this.point.geometry;
    for (let node = 0; node < count; node++) {
      const first = node * dimension;
      for (let axis = 0; axis < dimension; axis++) {
        divergence[first + axis] = strain[(first + axis) * width + axis] = gradient[first + axis];
      }
      for (let shear = 0; shear < width - 3; shear++) {
        const i = first + SHEARS[shear][0];
        const j = first + SHEARS[shear][1];
        strain[i * width + 3 + shear] = gradient[j];
        strain[j * width + 3 + shear] = gradient[i];
      }
      divergence[first] += strain[first * width + 2] = value[node] * this.point.curvature;
    }
  }
}
