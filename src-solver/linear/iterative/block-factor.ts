/**
 * Solves [[K, Bᵀ], [B, −C]] by restarted GMRES. The preconditioner is [[K̂, 0], [B, −(C + S)]], where K̂⁻¹ is a
 * two-level cycle and S estimates B K⁻¹ Bᵀ.
 */
import type { Factor, SolveReport } from '../factor';
import type { Gmres, KrylovProblem } from '../gmres';
import { multiply } from '../multiply';
import type { Pattern } from '../pattern';
import { addScaled, weightedDot } from '../vectors';
import type { Coupling } from './coupling';
import type { Projection } from './projection';
import type { TwoLevel } from './two-level';

/** What all the factors of one solver share. */
export interface Workshop {
  leading: number;
  twoLevel: TwoLevel;
  coupling: Coupling;
  trailingPattern: Pattern;
  gmres: Gmres;
  projection: Projection;
  /** Four whole vectors. */
  scratch: Float64Array[];
}

export interface Blocks {
  coupling: Float64Array;
  /** −C. */
  trailing: Float64Array;
  /** Of −(C + S). */
  schur: Factor;
  /** The size of each diagonal entry of the preconditioner. */
  diagonal: Float64Array;
  /** The diagonal of S. */
  estimate: Float64Array;
  held: Uint8Array;
}

/** The share of the right-hand side that may be left, with each row weighed by its own stiffness. */
const TOLERANCE = 1e-9;
/** A residual of this share of the terms that make it up is rounding. */
const ROUNDING = 2e-15;
/** Rounding may stall the iteration this many times above its target. */
const STALLED_NEAR = 30;
const RESTART = 50;
const MOST_ITERATIONS = 1000;

export class BlockFactor implements Factor, KrylovProblem {
  readonly weights: Float64Array;
  private blocks: Blocks | undefined;

  constructor(
    private readonly shop: Workshop,
    blocks: Blocks,
  ) {
    this.blocks = blocks;
    this.weights = blocks.diagonal.map((entry, i) => (blocks.held[i] ? 0 : 1 / Math.sqrt(entry)));
  }

  /** Reports its iterations as refinements. Unconverged, it gives NaN and an infinite error. */
  solve(rhs: Float64Array, solution: Float64Array): SolveReport {
    const { gmres, projection, scratch, leading } = this.shop;
    const { held, diagonal } = this.live;
    const [x, residual, step, correction] = scratch;
    const whole = this.sizeOf(rhs);
    projection.guess(this, rhs, x);
    correction.fill(0);
    for (let iterations = 0, before = Infinity; ;) {
      this.multiply(x, residual);
      for (let i = 0; i < x.length; i++) {
        residual[i] = held[i] ? 0 : rhs[i] - residual[i];
        step[i] = diagonal[i] * x[i];
      }
      const left = this.norm(residual);
      const target = Math.max(TOLERANCE * whole, ROUNDING * this.norm(step));
      const stalled = iterations >= MOST_ITERATIONS || !(left < 0.9 * before);
      if (left < Infinity && left <= (stalled ? STALLED_NEAR : 1) * target) {
        if (iterations > 0) projection.remember(this, x, correction);
        for (let i = 0; i < x.length; i++) solution[i] = held[i] ? (i < leading ? rhs[i] : -rhs[i]) : x[i];
        return { backwardError: left && left / whole, refinements: iterations };
      }
      if (stalled) {
        solution.fill(NaN);
        return { backwardError: Infinity, refinements: iterations };
      }
      before = left;
      iterations += gmres.solve(this, residual, step, (0.8 * target) / left, RESTART).iterations;
      addScaled(x, 1, step);
      addScaled(correction, 1, step);
    }
  }

  approximate(vector: Float64Array): void {
    const { twoLevel, coupling, leading } = this.shop;
    const blocks = this.live;
    twoLevel.approximate(vector);
    coupling.eliminate(blocks.coupling, vector);
    blocks.schur.approximate(vector.subarray(leading));
  }

  precondition(vector: Float64Array): void {
    this.approximate(vector);
  }

  multiply(x: Float64Array, out: Float64Array): void {
    const { twoLevel, coupling, leading, trailingPattern } = this.shop;
    const blocks = this.live;
    twoLevel.multiply(x, out);
    multiply(trailingPattern, blocks.trailing, x.subarray(leading), out.subarray(leading));
    coupling.addProduct(blocks.coupling, x, out);
  }

  release(): void {
    this.blocks?.schur.release();
    this.blocks = undefined;
  }

  private get live(): Blocks {
    if (!this.blocks) throw new Error('This factor has been released.');
    return this.blocks;
  }

  private norm(vector: Float64Array): number {
    return Math.sqrt(weightedDot(vector, vector, this.weights));
  }

  /**
   * What the residual is measured against. Where C is large, a huge trailing right-hand side makes an ordinary
   * solution, so that part counts for no more than S times the solution that it makes alone.
   */
  private sizeOf(rhs: Float64Array): number {
    const { leading, scratch } = this.shop;
    const { schur, estimate, held } = this.live;
    const alone = scratch[0].subarray(leading);
    alone.set(rhs.subarray(leading));
    schur.approximate(alone);
    const head = rhs.subarray(0, leading);
    let square = weightedDot(head, head, this.weights);
    for (let i = 0; i < alone.length; i++) if (!held[leading + i]) square += estimate[i] * alone[i] ** 2;
    return Math.sqrt(square);
  }
}
