/** The solver for saddle-point matrices too large to factorise. docs/iterative-solver.md describes the method. */
import { DirectSolver, SingularMatrixError, type Factor, type SolverPlan } from '../direct-solver';
import { Gmres } from '../gmres';
import type { Pattern } from '../pattern';
import { BlockFactor, type Blocks, type Workshop } from './block-factor';
import { Coupling } from './coupling';
import { findFloating } from './floating';
import { Projection } from './projection';
import { TwoLevel, type Hierarchy } from './two-level';

/**
 * A positive semidefinite matrix shaped like B K⁻¹ Bᵀ, such as a mass matrix. It is numbered as the whole matrix is,
 * and lies within the pattern of C. Its scale does not matter, and it may leave unknowns out.
 */
export interface SchurShape {
  pattern: Pattern;
  values: Float64Array;
}

/** The shape is scaled to this many times the diagonal of B diag(K)⁻¹ Bᵀ, so that it follows a changing K. */
const SCHUR_SCALE = 2.3;

/** For [[K, Bᵀ], [B, −C]], with K positive definite on the unknowns of the hierarchy and C semidefinite. */
export class IterativeSolver {
  /** Of the coarse level's factor, the largest that is made. */
  readonly plan: SolverPlan;
  private readonly shop: Workshop;
  private readonly trailingSolver: DirectSolver;
  private readonly factors: Factor[] = [];

  /** `trailingPositions` are a hint for the ordering of the trailing unknowns. */
  constructor(
    private readonly pattern: Pattern,
    hierarchy: Hierarchy,
    private readonly shape: SchurShape,
    trailingPositions: Float64Array,
  ) {
    const { size, start, rows } = pattern;
    const leading = hierarchy.parents.length / 2;
    const trailingPattern: Pattern = {
      size: size - leading,
      start: start.subarray(leading).map((first) => first - start[leading]),
      rows: rows.subarray(start[leading]).map((row) => row - leading),
    };
    const signs = new Int8Array(size - leading).fill(-1);
    this.trailingSolver = new DirectSolver(trailingPattern, { signs, positions: trailingPositions });
    this.shop = {
      leading,
      twoLevel: new TwoLevel(pattern, hierarchy),
      coupling: new Coupling(pattern, leading),
      trailingPattern,
      gmres: new Gmres(size),
      projection: new Projection(),
      scratch: Array.from({ length: 4 }, () => new Float64Array(size)),
    };
    this.plan = this.shop.twoLevel.coarse.plan;
  }

  /**
   * Each `held` unknown must be alone in its row and column, with its sign on the diagonal. Factors share K, so a new
   * K releases the earlier ones. If `checked`, throws SingularMatrixError where K or a uniform pressure is free.
   */
  factorise(values: Float64Array, held: Uint8Array, checked: boolean): BlockFactor {
    const { leading, twoLevel, coupling, trailingPattern } = this.shop;
    const { start } = this.pattern;
    if (twoLevel.update(values, held, checked)) for (const factor of this.factors.splice(0)) factor.release();

    const trailing = values.slice(start[leading]);
    const estimate = coupling.schurDiagonal(values).map((entry) => SCHUR_SCALE * entry);
    const schur = this.lessEstimate(trailing, estimate);
    const diagonal = Float64Array.from(held, (_, i) =>
      Math.abs(i < leading ? values[start[i]] : schur[trailingPattern.start[i - leading]]),
    );
    const blocks: Omit<Blocks, 'schur'> = {
      coupling: coupling.valuesFrom(values),
      trailing,
      diagonal,
      estimate,
      held,
    };
    const floating = checked ? findFloating(this.shop, blocks) : -1;
    if (floating >= 0) throw new SingularMatrixError(floating);
    const factor = new BlockFactor(this.shop, { ...blocks, schur: this.factoriseSchur(schur) });
    this.factors.push(factor);
    return factor;
  }

  dispose(): void {
    this.shop.twoLevel.coarse.dispose();
    this.trailingSolver.dispose();
  }

  /** −(C + S), where S is the shape scaled to the given diagonal. That is zero where held, so nothing is added there. */
  private lessEstimate(trailing: Float64Array, diagonal: Float64Array): Float64Array {
    const { leading, trailingPattern } = this.shop;
    const { start, rows } = this.shape.pattern;
    const { values } = this.shape;
    const scales = diagonal.map((entry, i) => {
      const own = values[start[leading + i]];
      return own && Math.sqrt(entry / own);
    });
    const sum = trailing.slice();
    scales.forEach((scale, column) => {
      let place = trailingPattern.start[column];
      for (let k = start[leading + column]; k < start[leading + column + 1]; k++) {
        const row = rows[k] - leading;
        while (trailingPattern.rows[place] < row) place++;
        sum[place] -= scale * values[k] * scales[row];
      }
    });
    return sum;
  }

  private factoriseSchur(values: Float64Array): Factor {
    try {
      return this.trailingSolver.factoriseUnchecked(values);
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      throw new SingularMatrixError(this.shop.leading + error.unknown);
    }
  }
}
