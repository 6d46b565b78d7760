import type { Quadrature } from '../quadrature';
import { Operator } from './operator';

/**
 * What is left of a quantity once its L² projection onto the cell's constants (degree 0) or linear functions
 * (degree 1) is taken away. It is given at the points of `rule`, which must integrate it times those functions.
 */
export function fluctuation(quantity: Operator, { points, weights }: Quadrature, degree: 0 | 1): Operator {
  const { width, pointCount } = quantity;
  const corners = points[0].length;
  // The mass matrix of n barycentric coordinates has the inverse n·((n + 1)·δᵢⱼ − 1).
  const kernel = (here: number[], there: number[]): number =>
    degree === 0
      ? 1
      : corners * ((corners + 1) * here.reduce((sum, part, i) => sum + part * there[i], 0) - 1);
  const shares = points.map((here) => points.map((there, l) => weights[l] * kernel(here, there)));
  const parts = quantity.parts.map(({ unknowns, values }) => ({
    unknowns,
    values: values.map((value, at) => {
      const point = Math.floor(at / width) % pointCount;
      let left = value;
      for (let l = 0; l < pointCount; l++) left -= shares[point][l] * values[at + (l - point) * width];
      return left;
    }),
  }));
  return new Operator(width, pointCount, parts);
}
