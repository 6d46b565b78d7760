import { inverse, Matrix } from 'ml-matrix';
import { SIMPLEX_EDGES } from '../mesh/topology';

/** The powers of the barycentric coordinates in one term of a polynomial. */
type Monomial = number[];

/** A degree of freedom: the value at a point, shared by the cells around the vertex or edge that it is on. */
export interface Node {
  on: 'vertex' | 'edge';
  /** Which of the cell's vertices or edges. */
  index: number;
  barycentric: number[];
}

/** A scalar element on a simplex: a polynomial space and its degrees of freedom. The basis follows from them. */
export class Element {
  /** Column i holds shape function i: one at node i and zero at the others. */
  private readonly coefficients: Matrix;

  constructor(
    readonly degree: number,
    private readonly monomials: Monomial[],
    readonly nodes: Node[],
  ) {
    this.coefficients = inverse(
      new Matrix(nodes.map((node) => monomials.map((term) => evaluate(term, node.barycentric)))),
    );
  }

  shapeValues(point: number[]): number[] {
    return this.combine(this.monomials.map((term) => evaluate(term, point)));
  }

  /** The derivative of each shape function by one barycentric coordinate. */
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
  return new Element(degree, monomials, nodes);
}
