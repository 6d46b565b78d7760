import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

/** Points of a simplex in barycentric coordinates, with weights that sum to one. */
export interface Quadrature {
  points: number[][];
  weights: number[];
}

/** A rule that is exact for polynomials up to `degree` on a line, triangle or tetrahedron. */
export function simplexRule(dimension: number, degree: number): Quadrature {
  if (dimension === 0) return { points: [[1]], weights: [1] };
  if (degree <= 2) {
    const near = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
    return joinRules([orbit(dimension, near, 1 / (dimension + 1))]);
  }
  if (dimension === 2 && degree <= 4) {
    // Dunavant, "High degree efficient symmetrical Gaussian quadrature rules for the triangle".
    return joinRules([
      orbit(2, 0.4459484909159649, 0.2233815896780115),
      orbit(2, 0.0915762135097707, 0.1099517436553219),
    ]);
  }
  // A simplex is a cone: its base shrinks by s towards the apex, and the base's measure by s^(dimension − 1).
  const base = simplexRule(dimension - 1, degree);
  return joinRules(
    gaussLegendre(Math.ceil((degree + dimension) / 2)).map(([s, weight]) => ({
      points: base.points.map((point) => [...point.map((share) => share * s), 1 - s]),
      weights: base.weights.map((w) => w * weight * dimension * s ** (dimension - 1)),
    })),
  );
}

/** A rule on the side of a cell opposite one corner, in the cell's barycentric coordinates. */
export function sideRule(dimension: number, opposite: number, degree: number): Quadrature {
  const { points, weights } = simplexRule(dimension - 1, degree);
  return { points: points.map((point) => point.toSpliced(opposite, 0, 0)), weights };
}

/** One point towards each corner, with `near` as its share of every other corner. */
function orbit(dimension: number, near: number, weight: number): Quadrature {
  const corners = Array.from({ length: dimension + 1 }, (_, i) => i);
  return {
    points: corners.map((i) => corners.map((j) => (i === j ? 1 - dimension * near : near))),
    weights: corners.map(() => weight),
  };
}

function joinRules(rules: Quadrature[]): Quadrature {
  return { points: rules.flatMap((rule) => rule.points), weights: rules.flatMap((rule) => rule.weights) };
}

/** Points and weights on [0, 1], from the eigenvectors of the Legendre recurrence. */
function gaussLegendre(count: number): [number, number][] {
  const recurrence = Matrix.zeros(count, count);
  for (let k = 1; k < count; k++) {
    const entry = k / Math.sqrt(4 * k * k - 1);
    recurrence.set(k, k - 1, entry).set(k - 1, k, entry);
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(recurrence);
  return realEigenvalues.map((x, k) => [(x + 1) / 2, eigenvectorMatrix.get(0, k) ** 2]);
}
