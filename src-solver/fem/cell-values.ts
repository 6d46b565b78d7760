import type { Mesh } from '../mesh/mesh';
import { CellGeometry } from './cell-geometry';
import type { Element } from './element';
import type { Quadrature } from './quadrature';

/** A mesh and how to measure it. */
export interface Domain {
  mesh: Mesh;
  /** In axisymmetry the radius at the mesh's x = 0, m; otherwise null. */
  innerRadius: number | null;
}

/** One quadrature point of one cell at a time. Nothing is allocated in moving from one to the next. */
export class CellValues {
  readonly geometry: CellGeometry;
  readonly pointCount: number;
  /** The point, in the mesh's coordinates, m. */
  readonly position: Float64Array;
  /** The point's share of the cell's volume or the side's area: per metre run in plane strain, round the full circle in axisymmetry. */
  measure = 0;
  /** 1/r in axisymmetry, otherwise zero, 1/m. */
  curvature = 0;

  private readonly shapes: ShapeValues[] = [];
  private extent = 0;

  /** With `opposite`, the rule lies on the side that faces that corner. */
  constructor(
    private readonly domain: Domain,
    private readonly rule: Quadrature,
    private readonly opposite: number | null = null,
  ) {
    const { dimension, vertices, cells } = domain.mesh;
    this.geometry = new CellGeometry(dimension, vertices, cells);
    this.pointCount = rule.weights.length;
    this.position = new Float64Array(dimension);
  }

  /** The shape functions of an element, kept in step with this point from now on. */
  shapesOf(element: Element): ShapeValues {
    const shapes = new ShapeValues(element, this.rule, this.geometry);
    this.shapes.push(shapes);
    return shapes;
  }

  moveToCell(cell: number): void {
    const { geometry, opposite } = this;
    geometry.moveTo(cell);
    this.extent =
      opposite === null
        ? geometry.volume
        : (geometry.dimension * geometry.volume) / geometry.height(opposite);
  }

  moveToPoint(point: number): void {
    const { dimension, corners } = this.geometry;
    const barycentric = this.rule.points[point];
    for (let axis = 0; axis < dimension; axis++) {
      let x = 0;
      for (let corner = 0; corner <= dimension; corner++)
        x += barycentric[corner] * corners[corner * dimension + axis];
      this.position[axis] = x;
    }
    this.measure = this.extent * this.rule.weights[point];
    if (this.domain.innerRadius !== null) {
      const radius = this.domain.innerRadius + this.position[0];
      this.measure *= 2 * Math.PI * radius;
      this.curvature = 1 / radius;
    }
    for (let i = 0; i < this.shapes.length; i++) this.shapes[i].moveToPoint(point);
  }
}

/** An element's shape functions at the current point of a CellValues. */
export class ShapeValues {
  readonly count: number;
  value: Float64Array;
  /** `dimension` components for each shape function, 1/m. */
  readonly gradient: Float64Array;

  private readonly values: Float64Array[];
  /** For each point and shape function, its derivatives along the edges from corner 0 to corners 1, 2 and 3. */
  private readonly derivatives: Float64Array[];

  constructor(
    element: Element,
    rule: Quadrature,
    private readonly geometry: CellGeometry,
  ) {
    this.count = element.nodes.length;
    this.values = rule.points.map((point) => Float64Array.from(element.shapeValues(point)));
    this.derivatives = rule.points.map((point) => {
      const [base, ...others] = point.map((_, corner) => element.shapeDerivatives(point, corner));
      return Float64Array.from(
        base.flatMap((slope, i) => [0, 1, 2].map((edge) => (others[edge]?.[i] ?? slope) - slope)),
      );
    });
    this.value = this.values[0];
    this.gradient = new Float64Array(this.count * geometry.dimension);
  }

  moveToPoint(point: number): void {
    const { count, gradient } = this;
    const { dimension, gradients } = this.geometry;
    const derivatives = this.derivatives[point];
    this.value = this.values[point];
    // Every integral comes through here, so the sum over the corners is written out.
    for (let axis = 0; axis < dimension; axis++) {
      const first = gradients[dimension + axis];
      const second = gradients[2 * dimension + axis];
      const third = dimension === 3 ? gradients[9 + axis] : 0;
      for (let i = 0, k = 0; i < count; i++, k += 3) {
        gradient[i * dimension + axis] =
          derivatives[k] * first + derivatives[k + 1] * second + derivatives[k + 2] * third;
      }
    }
  }
}
