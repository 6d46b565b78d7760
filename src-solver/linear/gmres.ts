/** GMRES for a matrix that is close to one whose factor is at hand, such as its symmetric part or an earlier self. */
import { addScaled } from './vectors';

export interface KrylovProblem {
  /** out = A·x. */
  multiply(x: Float64Array, out: Float64Array): void;
  /** Replaces a vector by roughly A⁻¹ times it. */
  precondition(vector: Float64Array): void;
  /** What each row of the residual counts for, so that unlike units can be added. */
  weights: Float64Array;
}

export interface KrylovReport {
  iterations: number;
  /** The share of the weighted residual that is left. */
  remaining: number;
}

export class Gmres {
  private readonly basis: Float64Array[] = [];
  /** The basis, preconditioned. */
  private readonly directions: Float64Array[] = [];

  constructor(private readonly size: number) {}

  /** Preconditions on the right, so that the true residual is what falls, and does not restart. */
  solve(
    problem: KrylovProblem,
    rhs: Float64Array,
    x: Float64Array,
    tolerance: number,
    mostIterations: number,
  ): KrylovReport {
    const dot = (a: Float64Array, b: Float64Array): number => weightedDot(a, b, problem.weights);
    const first = this.vector(0);
    first.set(rhs);
    const initial = Math.sqrt(dot(first, first));
    x.fill(0);
    if (!(initial > 0 && initial < Infinity)) return { iterations: 0, remaining: initial };
    scale(first, 1 / initial);

    // Givens rotations keep the Hessenberg matrix triangular, and its right-hand side's last entry is the residual.
    const columns: number[][] = [];
    const rotations: [number, number][] = [];
    const target = [initial];
    for (let k = 0; k < mostIterations && Math.abs(target[k]) > tolerance * initial; k++) {
      const next = this.vector(k + 1);
      const direction = (this.directions[k] ??= new Float64Array(this.size));
      direction.set(this.basis[k]);
      problem.precondition(direction);
      problem.multiply(direction, next);
      const column = this.basis.slice(0, k + 1).map((earlier) => {
        const overlap = dot(next, earlier);
        addScaled(next, -overlap, earlier);
        return overlap;
      });
      const length = Math.sqrt(dot(next, next));
      if (length > 0) scale(next, 1 / length);
      rotations.forEach(([cos, sin], i) => {
        [column[i], column[i + 1]] = [
          cos * column[i] + sin * column[i + 1],
          cos * column[i + 1] - sin * column[i],
        ];
      });
      const pivot = Math.hypot(column[k], length);
      if (!(pivot > 0 && pivot < Infinity)) break;
      rotations.push([column[k] / pivot, length / pivot]);
      target.push((-length / pivot) * target[k]);
      target[k] *= column[k] / pivot;
      column[k] = pivot;
      columns.push(column);
    }

    for (let k = columns.length - 1; k >= 0; k--) {
      const amount = target[k] / columns[k][k];
      for (let i = 0; i < k; i++) target[i] -= amount * columns[k][i];
      addScaled(x, amount, this.directions[k]);
    }
    return { iterations: columns.length, remaining: Math.abs(target[columns.length]) / initial };
  }

  private vector(index: number): Float64Array {
    return (this.basis[index] ??= new Float64Array(this.size));
  }
}

function scale(vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
}

function weightedDot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i] * weights[i] * weights[i];
  return sum;
}
