import { addMatrix, type SymmetricMatrix } from '../fem/assemble';
import { addSparse } from '../fem/vectors';
import type { Factor, SolverPlan } from '../linear/direct-solver';
import { multiply } from '../linear/multiply';
import { addScaled } from '../linear/vectors';
import { AnalysisError } from '../model/problems';
import type { Action } from './conditions';
import type { LinearSolver } from './linear-solver';

/** How much of each action applies. */
export type Amounts = (action: Action) => number;

/** The matrices M and A of a formulation on a mesh, with its conditions. */
export interface Equations {
  /** The pattern of the first holds that of the second. */
  instant: SymmetricMatrix;
  flow: SymmetricMatrix;
  masterOf: Int32Array;
  actions: Action[];
  /** The unknowns that are not solved for. At τ = 0 no water has moved yet, so a drained face holds nothing. */
  held: number[];
  heldWhenUndrained: number[];
  /** The held pressures. */
  drained: number[];
  /** A state's own unknowns of pore pressure, as a view. */
  pressures(x: Float64Array): Float64Array;
  /** A state as a vector of the discretisation's `space`. It may be x itself. */
  show(x: Float64Array): Float64Array;
  solver: Pick<LinearSolver, 'plan' | 'isIterative' | 'factorise' | 'dispose'>;
}

/** Factors are kept for reuse up to this many, and this many bytes. */
const MOST_FACTORS = 8;
const FACTOR_BYTES = 300e6;
/** The iterative solver's are quick to make again, since only their pressures differ. */
const ITERATIVE_FACTORS = 2;
/** A solve with a larger backward error than this is no answer at all. */
const WORST_BACKWARD_ERROR = 1e-5;

/**
 * The equations d/dt (M·x − f) + A·x = g of a formulation, with their constraints. Every time step, the
 * undrained response and the drained one all come down to solving (M + τA)·x = f + y + τg for some τ, in days.
 */
export class System {
  readonly actions: Action[];
  readonly plan: SolverPlan;
  readonly size: number;
  factorisations = 0;
  /** Of the iterative solver, or the direct one's refinements, in all solves. */
  iterations = 0;

  private readonly instant: SymmetricMatrix;
  private readonly flow: SymmetricMatrix;
  private readonly solver: Equations['solver'];
  private readonly tied: number[] = [];
  /** By τ, the most recently used last. */
  private readonly factors = new Map<number, Factor>();
  private readonly rhs: Float64Array;
  private readonly prescribed: Float64Array;
  private readonly product: Float64Array;

  constructor(readonly equations: Equations) {
    ({ actions: this.actions, instant: this.instant, flow: this.flow, solver: this.solver } = equations);
    equations.masterOf.forEach((master, unknown) => master !== unknown && this.tied.push(unknown));
    [this.size, this.plan] = [equations.masterOf.length, this.solver.plan];
    [this.rhs, this.prescribed, this.product] = [this.vector(), this.vector(), this.vector()];
  }

  vector(): Float64Array {
    return new Float64Array(this.size);
  }

  /** Solves (M + τA)·x = f + y + τg, with each action in the given amount. Throws SingularMatrixError. */
  solve(tau: number, amounts: Amounts, y: Float64Array | null, x: Float64Array): Float64Array {
    const { rhs, prescribed, product } = this;
    const fixed = tau === 0 ? this.equations.heldWhenUndrained : this.equations.held;
    if (y) rhs.set(y);
    else rhs.fill(0);
    this.addActions(rhs, 'load', 1, amounts);
    this.addActions(rhs, 'source', tau, amounts);

    this.prescribedValues(amounts, product);
    prescribed.fill(0);
    for (const unknown of fixed) prescribed[unknown] = product[unknown];
    if (fixed.some((unknown) => prescribed[unknown] !== 0)) {
      this.subtractProduct(rhs, 1, this.instant, prescribed);
      this.subtractProduct(rhs, tau, this.flow, prescribed);
    }
    for (const unknown of fixed) rhs[unknown] = 0;

    const { backwardError, refinements } = this.factorFor(tau, fixed).solve(rhs, x);
    this.iterations += refinements;
    if (!(backwardError <= WORST_BACKWARD_ERROR)) {
      throw new AnalysisError(
        'The equations could not be solved accurately. Bring the most extreme stiffnesses or permeabilities closer to the rest.' +
          (this.solver.isIterative
            ? ' The direct solver, on a mesh coarse enough for it, copes with more.'
            : ''),
      );
    }
    for (const unknown of fixed) x[unknown] = prescribed[unknown];
    for (const unknown of this.tied) x[unknown] = x[this.equations.masterOf[unknown]];
    return x;
  }

  /** The values of the fixed unknowns, and zero for the rest. */
  prescribedValues(amounts: Amounts, values: Float64Array = this.vector()): Float64Array {
    this.addActions(values.fill(0), 'prescribed', 1, amounts);
    return values;
  }

  /** g − A·x, the rate at which y = M·x − f changes. */
  rate(amounts: Amounts, x: Float64Array, rate: Float64Array): Float64Array {
    this.addActions(rate.fill(0), 'source', 1, amounts);
    this.subtractProduct(rate, 1, this.flow, x);
    return rate;
  }

  /**
   * M·x − f − y: at a held displacement the support's force, kN; at a held pressure the water that has left,
   * m³; and elsewhere zero but for rounding.
   */
  reactions(amounts: Amounts, x: Float64Array, y: Float64Array): Float64Array {
    const reactions = y.map((value) => -value);
    this.addActions(reactions, 'load', -1, amounts);
    this.subtractProduct(reactions, -1, this.instant, x);
    return reactions;
  }

  /** The rows that balance water: those of the drained faces, and all with terms in both M and A. */
  rowsOfFlow(): Int32Array {
    const [inInstant, inFlow] = [rowsInUse(this.instant), rowsInUse(this.flow)];
    for (const row of this.equations.drained) inInstant[row] = 1;
    return Int32Array.from(inFlow.keys()).filter((row) => inInstant[row] && inFlow[row]);
  }

  /** Frees the factor for a τ that will not come again. */
  forget(tau: number): void {
    this.factors.get(tau)?.release();
    this.factors.delete(tau);
  }

  dispose(): void {
    this.solver.dispose();
  }

  private addActions(target: Float64Array, kind: Action['kind'], scale: number, amounts: Amounts): void {
    for (const action of this.actions)
      if (action.kind === kind) addSparse(target, scale * amounts(action), action.vector);
  }

  private subtractProduct(
    target: Float64Array,
    scale: number,
    matrix: SymmetricMatrix,
    x: Float64Array,
  ): void {
    const { product } = this;
    multiply(matrix.pattern, matrix.values, x, product);
    addScaled(target, -scale, product);
  }

  private factorFor(tau: number, fixed: number[]): Factor {
    let factor = this.factors.get(tau);
    this.factors.delete(tau);
    if (!factor) {
      const fitting = Math.max(1, Math.min(MOST_FACTORS, Math.floor(FACTOR_BYTES / this.plan.factorBytes)));
      const room = this.solver.isIterative ? ITERATIVE_FACTORS : fitting;
      for (const oldest of this.factors.keys()) if (this.factors.size >= room) this.forget(oldest);
      factor = this.factorise(tau, fixed);
      this.factorisations++;
    }
    this.factors.set(tau, factor);
    return factor;
  }

  /** M + τA, with the rows and columns of the fixed unknowns cut loose. */
  private factorise(tau: number, fixed: number[]): Factor {
    const { pattern } = this.instant;
    const values = this.instant.values.slice();
    addMatrix({ pattern, values }, tau, this.flow);
    const isFixed = new Uint8Array(pattern.size);
    for (const unknown of fixed) isFixed[unknown] = 1;
    return this.solver.factorise(values, isFixed, true);
  }
}

/** The actions at a time, on the pieces of their histories that hold at `within`. */
export function amountsAt(time: number, within: number): Amounts {
  return (action) => action.factor(time, within);
}

/** 1 for each row that has an entry which is not zero. */
export function rowsInUse({ pattern: { size, start, rows }, values }: SymmetricMatrix): Uint8Array {
  const used = new Uint8Array(size);
  for (let column = 0; column < size; column++)
    for (let k = start[column]; k < start[column + 1]; k++) if (values[k]) used[column] = used[rows[k]] = 1;
  return used;
}
