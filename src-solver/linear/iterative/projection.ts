/**
 * A first guess from earlier solutions with the same matrix: the blend of them that leaves the least residual.
 * After Fischer, "Projection techniques for iterative solution of Ax = b with successive right-hand sides".
 */
import type { KrylovProblem } from '../gmres';
import { addScaled, scale, weightedDot } from '../vectors';

const MOST_KEPT = 24;
/** When the store is full, or the matrix changes, it starts again from this many of the latest solutions. */
const LATEST = 6;
/** What is new in a solution is rounding if it is less than this share. */
const LEAST_NEW = 1e-11;

export class Projection {
  private problem: KrylovProblem | undefined;
  /** Blends of the solutions, and the matrix times each. The latter are orthonormal. */
  private readonly kept: { x: Float64Array; image: Float64Array }[] = [];
  private count = 0;
  private readonly latest: Float64Array[] = [];

  /** Sets x to the guess for `rhs`. */
  guess(problem: KrylovProblem, rhs: Float64Array, x: Float64Array): void {
    if (problem !== this.problem || this.count === MOST_KEPT) {
      this.problem = problem;
      this.count = 0;
      for (const solution of this.latest) this.keep(problem, solution);
    }
    x.fill(0);
    for (const earlier of this.kept.slice(0, this.count))
      addScaled(x, weightedDot(rhs, earlier.image, problem.weights), earlier.x);
  }

  /** `correction` is what the guess lacked of the solution. */
  remember(problem: KrylovProblem, solution: Float64Array, correction: Float64Array): void {
    const copy = this.latest.length === LATEST ? this.latest.shift()! : new Float64Array(solution.length);
    copy.set(solution);
    this.latest.push(copy);
    this.keep(problem, correction);
  }

  private keep(problem: KrylovProblem, vector: Float64Array): void {
    const { length } = vector;
    const { x, image } = (this.kept[this.count] ??= {
      x: new Float64Array(length),
      image: new Float64Array(length),
    });
    const dot = (a: Float64Array, b: Float64Array): number => weightedDot(a, b, problem.weights);
    x.set(vector);
    problem.multiply(x, image);
    const whole = Math.sqrt(dot(image, image));
    // The second pass restores the digits that the first loses when little is new.
    for (let pass = 0; pass < 2; pass++) {
      for (const earlier of this.kept.slice(0, this.count)) {
        const overlap = dot(image, earlier.image);
        addScaled(image, -overlap, earlier.image);
        addScaled(x, -overlap, earlier.x);
      }
      if (pass === 0) problem.multiply(x, image);
    }
    const size = Math.sqrt(dot(image, image));
    if (!(size > LEAST_NEW * whole)) return;
    scale(x, 1 / size);
    scale(image, 1 / size);
    this.count++;
  }
}
