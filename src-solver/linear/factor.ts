/** One factorised matrix: its checked solves, and the test that it is not singular. */
import type { Engine } from './engine';
import { scramble } from './ordering/graph';

export interface SolveReport {
  /** The relative change to the matrix and right-hand side, row by row, that would make the solution exact. */
  backwardError: number;
  refinements: number;
}

export interface Factor {
  /** `solution` may be the same array as `rhs`. */
  solve(rhs: Float64Array, solution: Float64Array): SolveReport;
  /** Replaces a vector by the solution, with no check or refinement: for use as a preconditioner. */
  approximate(vector: Float64Array): void;
  /** Hands the memory on to the next factorisation. */
  release(): void;
}

export class SingularMatrixError extends Error {
  override name = 'SingularMatrixError';
  /** An unknown that the equations leave undetermined. */
  readonly unknown: number;

  constructor(unknown: number) {
    super(`The equations have no unique solution: nothing determines unknown ${unknown}.`);
    this.unknown = unknown;
  }
}

const TARGET_BACKWARD_ERROR = 1e-10;
const MAX_REFINEMENTS = 20;
/** The scaled matrix has entries of about 1, so rounding alone could account for an eigenvalue below this. */
const SINGULAR_EIGENVALUE = 1e-15;
/** A first, rough estimate above this needs no second look. */
const CLEARLY_REGULAR_EIGENVALUE = 1e-8;

/** All vectors here are scaled, and in the order of elimination. */
export class LdlFactor implements Factor {
  private readonly currentEngine: () => Engine | undefined;
  private readonly order: Int32Array;
  private readonly block: number;
  private released = false;

  /** `currentEngine` gives nothing once the solver is disposed, so that a stale factor holds no memory. */
  constructor(
    currentEngine: () => Engine | undefined,
    order: Int32Array,
    values: Float64Array,
    checked: boolean,
  ) {
    this.currentEngine = currentEngine;
    this.order = order;
    this.block = this.engine.takeBlock();
    try {
      this.copyValues(values);
      const emptyColumn = this.engine.kernels.equilibrate(this.block);
      if (emptyColumn >= 0) {
        if (!values.every(Number.isFinite))
          throw new RangeError('The matrix has an entry that is not a finite number.');
        throw new SingularMatrixError(order[emptyColumn]);
      }
      const replacedPivots = this.engine.kernels.factorise(this.block);
      if (checked) this.checkSmallestEigenvalue();
      if (checked && replacedPivots > 0) this.checkRefinementConverges();
    } catch (error) {
      this.release();
      throw error;
    }
  }

  solve(rhs: Float64Array, solution: Float64Array): SolveReport {
    const { order, block, engine } = this;
    if (rhs.length !== order.length || solution.length !== order.length) {
      throw new RangeError(`The right-hand side and the solution must each hold ${order.length} numbers.`);
    }
    const scales = engine.numbers(block + engine.layout.factor.scales, order.length);
    const [b, x, vector] = [this.work('rhs'), this.work('solution'), this.work('vector')];
    for (let k = 0; k < order.length; k++) b[k] = rhs[order[k]] * scales[k];
    vector.set(b);
    engine.kernels.substitute(block);
    x.set(vector);
    const report = this.refine(engine.kernels.residual(block));
    for (let k = 0; k < order.length; k++) solution[order[k]] = x[k] * scales[k];
    return report;
  }

  approximate(vector: Float64Array): void {
    const { order, block, engine } = this;
    const scales = engine.numbers(block + engine.layout.factor.scales, order.length);
    const work = this.work('vector');
    for (let k = 0; k < order.length; k++) work[k] = vector[order[k]] * scales[k];
    engine.kernels.substitute(block);
    for (let k = 0; k < order.length; k++) vector[order[k]] = work[k] * scales[k];
  }

  release(): void {
    if (!this.released) this.currentEngine()?.returnBlock(this.block);
    this.released = true;
  }

  private get engine(): Engine {
    const engine = this.currentEngine();
    if (!engine || this.released) throw new Error('This factor has been released.');
    return engine;
  }

  private work(name: 'rhs' | 'solution' | 'vector'): Float64Array {
    return this.engine.numbers(this.engine.layout.shared[name], this.order.length);
  }

  private copyValues(values: Float64Array): void {
    const { engine } = this;
    const entryMap = engine.integers(engine.layout.entryMap, values.length);
    const copy = engine.numbers(this.block + engine.layout.factor.values, values.length);
    for (let entry = 0; entry < values.length; entry++) {
      const place = entryMap[entry];
      if (place >= 0) copy[place] = values[entry];
      else if (values[entry] !== 0) throw new RangeError('A loose unknown is coupled to another.');
    }
  }

  /** Corrects the solution until it is good enough or stops improving. */
  private refine(backwardError: number): SolveReport {
    let refinements = 0;
    let stalls = 0;
    while (
      backwardError > TARGET_BACKWARD_ERROR &&
      backwardError < Infinity &&
      stalls < 2 &&
      refinements < MAX_REFINEMENTS
    ) {
      this.correct();
      refinements++;
      const previous = backwardError;
      backwardError = this.engine.kernels.residual(this.block);
      if (backwardError > 0.7 * previous) stalls++;
    }
    return { backwardError, refinements };
  }

  /** Adds the correction for the residual that `vector` holds. */
  private correct(): void {
    const [x, vector] = [this.work('solution'), this.work('vector')];
    this.engine.kernels.substitute(this.block);
    for (let k = 0; k < x.length; k++) x[k] += vector[k];
  }

  /**
   * Rounding hides a singular matrix behind a small pivot, and the huge solution that follows has a small
   * backward error. Inverse iteration tells it from a matrix that is merely badly conditioned.
   */
  private checkSmallestEigenvalue(): void {
    const vector = this.work('vector');
    for (let k = 0; k < vector.length; k++) vector[k] = scramble(k) / 2 ** 31;
    normalise(vector);
    for (let iteration = 0; iteration < 2; iteration++) {
      this.engine.kernels.substitute(this.block);
      const eigenvalue = 1 / normalise(vector);
      if (eigenvalue > CLEARLY_REGULAR_EIGENVALUE) return;
      if (!(eigenvalue > SINGULAR_EIGENVALUE)) throw this.singularAlong(vector);
    }
  }

  /**
   * With pivots replaced, the factor is that of a nearby matrix. Refinement of A x = 0, started from that
   * matrix's softest mode, dies away unless A has a null vector.
   */
  private checkRefinementConverges(): void {
    const x = this.work('solution');
    x.set(this.work('vector'));
    this.work('rhs').fill(0);
    for (let iteration = 0, left = 1; iteration < MAX_REFINEMENTS; iteration++) {
      this.engine.kernels.residual(this.block);
      this.correct();
      left *= normalise(x);
      if (left < 1e-8) return;
    }
    throw this.singularAlong(x);
  }

  private singularAlong(mode: Float64Array): SingularMatrixError {
    let largest = 0;
    for (let k = 1; k < mode.length; k++) if (Math.abs(mode[k]) > Math.abs(mode[largest])) largest = k;
    return new SingularMatrixError(this.order[largest]);
  }
}

/** Scales a vector to unit length, and returns the length it had. */
function normalise(vector: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < vector.length; k++) sum += vector[k] * vector[k];
  const length = Math.sqrt(sum);
  if (length > 0) for (let k = 0; k < vector.length; k++) vector[k] /= length;
  return length;
}
