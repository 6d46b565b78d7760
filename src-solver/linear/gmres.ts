/** GMRES for a matrix that is close to one whose factor is at hand, such as its symmetric part or an earlier self. */
import { addScaled, scale, weightedDot } from './vectors';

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

  /** Starts again after every `length` iterations, to bound its memory, for as long as it gains. */
  solveRestarting(
    problem: KrylovProblem,
    rhs: Float64Array,
    x: Float64Array,
    tolerance: number,
    mostIterations: number,
    length: number,
  ): KrylovReport {
    let { iterations, remaining } = this.solve(problem, rhs, x, tolerance, Math.min(length, mostIterations));
    for (let gain = remaining; remaining > tolerance && gain < 0.9 && iterations < mostIterations;) {
      const [residual, step] = [new Float64Array(this.size), new Float64Array(this.size)];
      problem.multiply(x, residual);
      for (let i = 0; i < x.length; i++) residual[i] = rhs[i] - residual[i];
      const more = this.solve(
        problem,
        residual,
        step,
        tolerance / remaining,
        Math.min(length, mostIterations - iterations),
      );
      addScaled(x, 1, step);
      iterations += more.iterations;
      gain = more.remaining;
      remaining *= gain;
    }
    return { iterations, remaining };
  }

  private vector(index: number): Float64Array {
    return (this.basis[index] ??= new Float64Array(this.size));
  }
}
