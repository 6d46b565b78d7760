import { inverse, Matrix } from 'ml-matrix';
import type { Mesh } from '../mesh/mesh';
import { SIMPLEX_EDGES } from '../mesh/topology';
import { simplexRule, type Quadrature } from './quadrature';

/** The powers of the barycentric coordinates in one term of a polynomial. */
type Monomial = number[];

/** A degree of freedom: the value at a point, shared by the cells around the vertex or edge that it is on. */
export interface Node {
  on: 'vertex' | 'edge';
  /** Which of the element's vertices or edges. */
  index: number;
  barycentric: number[];
}

/** The shape functions of a scalar field, in the barycentric coordinates of a cell. */
export interface Element {
  readonly degree: number;
  readonly nodes: Node[];
  /** How many cells make one element. They follow each other in the mesh, and the first stands for them all. */
  readonly span: number;
  /** Integrates a stiffness over the whole element, from its first cell. Soil keeps its state at these points. */
  readonly rule: Quadrature;
  shapeValues(point: number[]): number[];
  /** The derivative of each shape function by one barycentric coordinate. */
  shapeDerivatives(point: number[], corner: number): number[];
  /** For an element of several cells: each cell's nodes, as vertices of the mesh. */
  connect?(mesh: Mesh): Int32Array;
}

/** An element of one cell: a polynomial space and its degrees of freedom. The basis follows from them. */
class SimplexElement implements Element {
  readonly span = 1;
  readonly rule: Quadrature;
  /** Column i holds shape function i: one at node i and zero at the others. */
  private readonly coefficients: Matrix;

  constructor(
    readonly degree: number,
    private readonly monomials: Monomial[],
    readonly nodes: Node[],
  ) {
    this.rule = simplexRule(nodes[0].barycentric.length - 1, 2);
    this.coefficients = inverse(
      new Matrix(nodes.map((node) => monomials.map((term) => evaluate(term, node.barycentric)))),
    );
  }

  shapeValues(point: number[]): number[] {
    return this.combine(this.monomials.map((term) => evaluate(term, point)));
  }

  shapeDerivatives(point: number[], corner: number): number[] {
    return this.combine(
      this.monomials.map(
        (term) => term[corner] && term[corner] * evaluate(term.with(corner, term[corner] - 1), point),
      ),
    );
  }

  private combine(terms: number[]): number[] {
    return Matrix.rowVector(terms).mmul(this.coefficients).getRow(0);
  }
}

function evaluate(term: Monomial, point: number[]): number {
  return term.reduce((product, power, i) => product * point[i] ** power, 1);
}

/** The continuous linear or quadratic element. Its nodes are the vertices, then the middles of the edges. */
export function lagrange(dimension: number, degree: 1 | 2): Element {
  const corners = Array.from({ length: dimension + 1 }, (_, i) => i);
  const between = (ends: readonly number[]): number[] =>
    corners.map((i) => (ends.includes(i) ? 1 / ends.length : 0));
  const edges = degree === 2 ? SIMPLEX_EDGES[dimension] : [];
  const nodes: Node[] = [
    ...corners.map((index): Node => ({ on: 'vertex', index, barycentric: between([index]) })),
    ...edges.map((ends, index): Node => ({ on: 'edge', index, barycentric: between(ends) })),
  ];
  // The barycentric coordinates sum to one, so the terms of exactly this degree span all lower ones too.
  const monomials = nodes.map((node) => node.barycentric.map((share) => share * degree));
  return new SimplexElement(degree, monomials, nodes);
}
