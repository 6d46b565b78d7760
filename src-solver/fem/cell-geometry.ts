/** The shape of one triangle or tetrahedron at a time, reused from cell to cell. */
export class CellGeometry {
  /** `dimension` coordinates for each corner, m. */
  readonly corners: Float64Array;
  /** The gradient of each barycentric coordinate, `dimension` components each, 1/m. */
  readonly gradients: Float64Array;
  /** Area in 2D. */
  volume = 0;

  /** Each cell has `stride` entries in `cells`, its corners first. */
  constructor(
    readonly dimension: number,
    private readonly points: Float64Array,
    private readonly cells: Int32Array,
    private readonly stride: number = dimension + 1,
  ) {
    this.corners = new Float64Array((dimension + 1) * dimension);
    this.gradients = new Float64Array((dimension + 1) * dimension);
  }

  moveTo(cell: number): void {
    const { dimension, corners, gradients } = this;
    for (let corner = 0; corner <= dimension; corner++) {
      const point = this.cells[cell * this.stride + corner] * dimension;
      for (let axis = 0; axis < dimension; axis++)
        corners[corner * dimension + axis] = this.points[point + axis];
    }
    if (dimension === 2) this.invertTriangle();
    else this.invertTetrahedron();
    for (let axis = 0; axis < dimension; axis++) {
      let sum = 0;
      for (let corner = 1; corner <= dimension; corner++) sum += gradients[corner * dimension + axis];
      gradients[axis] = -sum;
    }
  }

  /** The distance from a corner to the side opposite, m. */
  height(corner: number): number {
    let square = 0;
    for (let axis = 0; axis < this.dimension; axis++)
      square += this.gradients[corner * this.dimension + axis] ** 2;
    return 1 / Math.sqrt(square);
  }

  /** The unit normal out of the side opposite a corner. */
  outwardNormal(corner: number, normal: Float64Array): Float64Array {
    const height = this.height(corner);
    for (let axis = 0; axis < this.dimension; axis++)
      normal[axis] = -height * this.gradients[corner * this.dimension + axis];
    return normal;
  }

  /** How far the cell reaches along a unit direction, m. */
  extentAlong(direction: Float64Array): number {
    let [least, most] = [Infinity, -Infinity];
    for (let corner = 0; corner <= this.dimension; corner++) {
      let along = 0;
      for (let axis = 0; axis < this.dimension; axis++)
        along += direction[axis] * this.corners[corner * this.dimension + axis];
      least = Math.min(least, along);
      most = Math.max(most, along);
    }
    return most - least;
  }

  /** One barycentric coordinate of a point: 1 at `corner`, 0 on the side opposite. */
  barycentric(point: ArrayLike<number>, corner: number): number {
    const { dimension, corners, gradients } = this;
    let value = 1;
    for (let axis = 0; axis < dimension; axis++) {
      const k = corner * dimension + axis;
      value += gradients[k] * (point[axis] - corners[k]);
    }
    return value;
  }

  private invertTriangle(): void {
    const { corners: c, gradients: g } = this;
    const ax = c[2] - c[0];
    const ay = c[3] - c[1];
    const bx = c[4] - c[0];
    const by = c[5] - c[1];
    const determinant = ax * by - ay * bx;
    g[2] = by / determinant;
    g[3] = -bx / determinant;
    g[4] = -ay / determinant;
    g[5] = ax / determinant;
    this.volume = Math.abs(determinant) / 2;
  }

  private invertTetrahedron(): void {
    const { corners: c, gradients: g } = this;
    // A corner's gradient is along the cross product of the edges from corner 0 to the other two.
    for (let corner = 1; corner <= 3; corner++) {
      const a = 3 * ((corner % 3) + 1);
      const b = 3 * (((corner + 1) % 3) + 1);
      for (let axis = 0; axis < 3; axis++) {
        const i = (axis + 1) % 3;
        const j = (axis + 2) % 3;
        g[3 * corner + axis] = (c[a + i] - c[i]) * (c[b + j] - c[j]) - (c[a + j] - c[j]) * (c[b + i] - c[i]);
      }
    }
    const determinant = g[3] * (c[3] - c[0]) + g[4] * (c[4] - c[1]) + g[5] * (c[5] - c[2]);
    for (let k = 3; k < 12; k++) g[k] /= determinant;
    this.volume = Math.abs(determinant) / 6;
  }
}
