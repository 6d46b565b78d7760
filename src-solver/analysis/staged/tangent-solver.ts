import type { Factor } from '../../linear/direct-solver';
import { Gmres, type KrylovProblem, type KrylovReport } from '../../linear/gmres';
import { LinearSolver, type SolverChoice } from '../linear-solver';
import type { Body } from './body';

interface Preconditioner {
  factor: Factor;
  /** What it was made for. */
  held: Uint8Array;
  tau: number;
  /** The iterations that it needed when new, and whether it has since needed many more. */
  iterations: number;
  worn: boolean;
}

/** A factorisation costs about as much as `worth` iterations. A solve takes at most `restarts` runs of MOST_ITERATIONS. */
const DIRECT = { worth: 5, restarts: 1 };
const ITERATIVE = { worth: 15, restarts: 10 };
const MOST_ITERATIONS = 40;
/** A factor is not tried for a τ that differs from its own by more than this ratio. */
const TAU_RATIO = 3;
/** This share of each node's capacity keeps the factor regular where sealed, confined ground fixes no pressure. */
const LEAST_STORAGE = 1e-9;

/**
 * Solves with the body's tangent, which may be unsymmetric, by GMRES. The preconditioner is the factor of its
 * symmetric part, or the iterative solver's blocks, and is kept from one tangent to the next for as long as it serves.
 */
export class TangentSolver {
  factorisations = 0;
  private readonly solver: LinearSolver;
  private readonly gmres: Gmres;
  private readonly values: Float64Array;
  /**
   * One for steps in which water flows and one for those in which it does not, since they may take turns.
   * The iterative solver has room for one only.
   */
  private readonly preconditioners = new Map<boolean, Preconditioner>();

  constructor(
    private readonly body: Body,
    choice: SolverChoice,
  ) {
    const { discretisation, layout, tangent } = body;
    const { space } = discretisation;
    this.solver = new LinearSolver(tangent.pattern, discretisation, layout.conditions, choice, 2);
    this.gmres = new Gmres(space.size);
    this.values = new Float64Array(body.tangent.pattern.rows.length);
  }

  /**
   * `rhs` must be zero where `held` is 1, and so will `x` be. Returns the relative error that is left,
   * which is infinite where the iterative solver has not converged.
   */
  solve(
    tau: number,
    held: Uint8Array,
    weights: Float64Array,
    rhs: Float64Array,
    x: Float64Array,
    tolerance: number,
  ): number {
    const iterate = ({ factor }: Preconditioner, most: number): KrylovReport => {
      const problem: KrylovProblem = {
        weights,
        precondition: (vector) => factor.approximate(vector),
        multiply: (vector, out) => {
          this.body.tangent.multiply(vector, out);
          for (let i = 0; i < out.length; i++) if (held[i]) out[i] = 0;
        },
      };
      return this.gmres.solveRestarting(problem, rhs, x, tolerance, most, MOST_ITERATIONS);
    };

    const { isIterative } = this.solver;
    const { worth, restarts } = isIterative ? ITERATIVE : DIRECT;
    const kind = isIterative || tau > 0;
    const old = this.preconditioners.get(kind);
    if (old && !old.worn && old.held === held && tau <= TAU_RATIO * old.tau && old.tau <= TAU_RATIO * tau) {
      const { iterations, remaining } = iterate(old, old.iterations + 2 * worth);
      old.worn = iterations >= old.iterations + worth;
      if (remaining <= 3 * tolerance) return remaining;
    }
    old?.factor.release();
    const fresh: Preconditioner = { factor: this.factorise(held), held, tau, iterations: 0, worn: false };
    this.preconditioners.set(kind, fresh);
    const { iterations, remaining } = iterate(fresh, restarts * MOST_ITERATIONS);
    fresh.iterations = Math.min(iterations, (restarts * MOST_ITERATIONS) / 4);
    return isIterative && remaining > 3 * tolerance ? Infinity : remaining;
  }

  dispose(): void {
    this.solver.dispose();
  }

  private factorise(held: Uint8Array): Factor {
    const { tangent, layout, discretisation } = this.body;
    const values = tangent.symmetricPart(this.values);
    const { pressure } = discretisation.space.fields;
    layout.nodeCapacities.forEach(
      (capacity, node) => (values[tangent.pattern.start[pressure.unknown(node)]] -= LEAST_STORAGE * capacity),
    );
    this.factorisations++;
    return this.solver.factorise(values, held, false);
  }
}
