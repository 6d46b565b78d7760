/** Finds the end of one step, by Newton's method with a line search. */
import { addScaled } from '../../linear/vectors';
import type { Body } from './body';
import type { Mode } from './layout';
import type { TangentSolver } from './tangent-solver';

/** The equations of a step: internal + τ·flow = external, where not held. */
export interface Step {
  mode: Mode;
  /** Days: the weight of the flow, and the time that passes for the soil. */
  tau: number;
  days: number;
  external: Float64Array;
  /** The values of the held unknowns. */
  prescribed: Float64Array;
}

export interface Outcome {
  converged: boolean;
  iterations: number;
  /** The larger of the unbalanced force and the unbalanced water, each as a share of its whole. */
  imbalance: number;
}

/** Shares of the accuracy: the imbalance aimed at, and what is taken when that will not come. It never accumulates. */
const TIGHT = 0.02;
const LOOSE = 0.15;
const LOOSE_IF_NON_ASSOCIATED = 0.5;
/** A coarser accuracy loosens them no further: an unbalanced load would overstate what the ground can carry. */
const COARSEST = 0.01;
/** Pressures must be well within the error of a time step, or step control would chase what is left here. */
const NOISE = 0.05;
/** A pressure too small to matter, kPa. */
const LEAST_PRESSURE = 1e-4;
const PATIENCE = 8;
const MOST_ITERATIONS = 30;
const MOST_TRIALS = 6;
const UPHILL_LENGTH = 0.3;
/** Elastic stiffness added to the tangent, never to the residual. It rises while the line search holds back. */
const STIFFENING = { least: 1e-5, most: 0.6 };

export class Newton {
  /** At the last trial: in held rows the reactions, kN, and the water that left in the step, m³. */
  readonly residual: Float64Array;
  /** The external forces at rest, from which their changes are measured. */
  restingForces: Float64Array;
  iterations = 0;
  private stiffening = STIFFENING.least;
  /** The largest so far: of the sum of the forces that act, kN, and of the pressures, kPa. */
  private forceScale = 0;
  private pressureScale = 0;
  private readonly direction: Float64Array;
  private readonly rhs: Float64Array;
  private readonly weights: Float64Array;
  private readonly firstPressure: number;
  /** Of the whole model, m². */
  private readonly planArea: number;

  constructor(
    private readonly body: Body,
    private readonly solver: TangentSolver,
    private readonly accuracy: number,
    extent: number[],
  ) {
    const vector = (): Float64Array => new Float64Array(body.x.length);
    [this.residual, this.restingForces, this.direction, this.rhs, this.weights] = [
      vector(),
      vector(),
      vector(),
      vector(),
      vector(),
    ];
    this.firstPressure = body.discretisation.space.fields.pressure.offset;
    const { innerRadius } = body.discretisation.ground;
    const [width, breadth = 1] = extent.slice(0, -1);
    this.planArea = width * (innerRadius === null ? breadth : Math.PI * (2 * innerRadius + width));
  }

  /** Improves the guess `x` in place. When it converges, the body's last trial is at `x`. */
  solve(step: Step, x: Float64Array): Outcome {
    const { body, direction, firstPressure } = this;
    const accuracy = Math.min(this.accuracy, COARSEST);
    const held = body.layout.heldIn(step.mode);
    for (let i = firstPressure; i < x.length; i++) if (held[i]) x[i] = step.prescribed[i];
    let imbalance = Infinity;
    let best = Infinity;
    const loose = body.layout.regions.some((region) => region.nonAssociated)
      ? LOOSE_IF_NON_ASSOCIATED
      : LOOSE;
    const outcome = (converged: boolean, iterations: number): Outcome => ({
      converged,
      iterations,
      imbalance,
    });
    if (!this.evaluate(step, x)) return outcome(false, 0);

    for (let iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      this.iterations++;
      body.findTangent(x, step.tau, this.stiffening);
      const pushed = this.findDirection(step, x, held, body.layout.isLinear ? 1e-6 : 2e-2);
      const length = pushed ? this.advance(step, x, 1) : this.search(step, x, held);
      if (!length || !direction.every(Number.isFinite)) return outcome(false, iteration);

      const previous = imbalance;
      const scales = this.scalesAt(step, x, held);
      imbalance = this.imbalanceOf(held, scales);
      const gain = imbalance / previous;
      const easing = length === 1 && iteration > 1 ? (gain < 0.7 ? 0.3 : 0.6) : 1;
      const stiffening = this.stiffening * (length < 0.4 || gain > 1 ? 10 : easing);
      this.stiffening = Math.max(
        length < 0.4 ? 1e-3 : STIFFENING.least,
        Math.min(STIFFENING.most, stiffening),
      );
      best = Math.min(best, imbalance);
      const stalled = iteration >= PATIENCE || (iteration >= PATIENCE / 2 && imbalance > 0.6 * previous);
      const isClose =
        imbalance <= accuracy * TIGHT && this.pressureError(held) <= NOISE * accuracy ** 1.5 * scales[1];
      if (isClose || (stalled && imbalance <= accuracy * loose)) {
        [this.forceScale, this.pressureScale] = scales;
        return outcome(true, iteration);
      }
      if (!(imbalance < 1e3 * best) || (iteration >= 2 * PATIENCE && best > 10 * loose * accuracy)) break;
    }
    return outcome(false, MOST_ITERATIONS);
  }

  /** Measures the imbalance against forces that are yet to come, so that a stage's first steps are not held to a finer standard. */
  expect(forces: Float64Array): void {
    const { idle } = this.body.layout;
    const sum = forces.reduce(
      (total, force, i) => (idle[i] ? total : total + Math.abs(force - this.restingForces[i])),
      0,
    );
    this.forceScale = Math.max(this.forceScale, sum);
  }

  /** What the imbalance is measured against, for a run that goes on with another mesh. */
  get scales(): [force: number, pressure: number] {
    return [this.forceScale, this.pressureScale];
  }

  set scales(scales: [force: number, pressure: number]) {
    [this.forceScale, this.pressureScale] = scales;
  }

  /** The undrained answer to small changes of the forces and held displacements, at the last trial's stiffness. */
  respondUndrained(x: Float64Array, forces: Float64Array, movements: Float64Array): Float64Array | null {
    const { body, rhs, direction } = this;
    const held = body.layout.heldIn('undrained');
    body.findTangent(x, 0, 0.1);
    body.tangent.multiply(movements, rhs);
    for (let i = 0; i < rhs.length; i++) rhs[i] = held[i] ? 0 : forces[i] - rhs[i];
    const remaining = this.solver.solve(
      0,
      held,
      this.weigh(held, [this.forceScale, this.pressureScale]),
      rhs,
      direction,
      body.layout.isLinear ? 1e-6 : 1e-2,
    );
    addScaled(direction, 1, movements);
    return remaining < 0.1 ? this.tie(direction) : null;
  }

  private evaluate({ tau, days, external }: Step, x: Float64Array): boolean {
    const { body, residual } = this;
    if (!body.attempt(this.tie(x), days, tau > 0)) return false;
    for (let i = 0; i < x.length; i++) residual[i] = body.internal[i] + tau * body.flow[i] - external[i];
    return true;
  }

  /** A support's movement goes through the tangent, lest it crush the cells beside it. True if there is any. */
  private findDirection(step: Step, x: Float64Array, held: Uint8Array, tolerance: number): boolean {
    const { body, rhs, direction, residual } = this;
    const { masterOf } = body.layout.conditions;
    const movements = x.map((value, i) => (held[i] && masterOf[i] === i ? step.prescribed[i] - value : 0));
    const pushed = movements.some((movement, i) => Math.abs(movement) > 1e-9 * Math.abs(x[i]));
    if (pushed) body.tangent.multiply(movements, rhs);
    for (let i = 0; i < rhs.length; i++) rhs[i] = held[i] ? 0 : -residual[i] - (pushed ? rhs[i] : 0);
    this.solver.solve(
      step.tau,
      held,
      this.weigh(held, this.scalesAt(step, x, held)),
      rhs,
      direction,
      tolerance,
    );
    if (pushed) addScaled(direction, 1, movements);
    return pushed;
  }

  /** Moves along the direction, and returns how far, or 0 if the soil cannot follow. */
  private advance(step: Step, x: Float64Array, length: number): number {
    addScaled(x, length, this.direction);
    return this.evaluate(step, x) ? length : 0;
  }

  /**
   * With the rows of flow negated, the residual's work along the direction rises through zero at the best
   * length, as the slope of an energy does. Goes back from the full length until it is not far past that.
   */
  private search(step: Step, x: Float64Array, held: Uint8Array): number {
    const { direction, residual, firstPressure } = this;
    const slope = (): number => {
      let sum = 0;
      for (let i = 0; i < x.length; i++)
        if (!held[i]) sum += (i < firstPressure ? 1 : -1) * direction[i] * residual[i];
      return sum;
    };
    const first = -slope();
    // Where the tangent is unstable the direction may go uphill, and then the slope says nothing.
    if (!(first > 0) && !this.body.layout.isLinear) return this.advance(step, x, UPHILL_LENGTH);
    for (let trial = 1, reached = 0, length = 1; ; trial++) {
      const followed = this.advance(step, x, length - reached) !== 0;
      const last = followed ? slope() : Infinity;
      if (last <= 0.6 * Math.abs(first)) return length;
      if (trial === MOST_TRIALS) return followed ? length : 0;
      reached = length;
      length *= Math.max(0.2, Math.min(0.8, first / (first + last) || 0));
    }
  }

  private scalesAt({ external, mode }: Step, x: Float64Array, held: Uint8Array): [number, number] {
    const { residual, restingForces, firstPressure, body } = this;
    let [force, pressure] = [0, 0];
    for (let i = 0; mode !== 'seepage' && i < firstPressure; i++) {
      if (!body.layout.idle[i])
        force += Math.abs(external[i] - restingForces[i]) + (held[i] ? Math.abs(residual[i]) : 0);
    }
    for (let i = firstPressure; i < x.length; i++) pressure = Math.max(pressure, Math.abs(x[i]));
    // Under a vacuum alone, the forces that act are the water's.
    const floor =
      this.planArea * Math.max(pressure, LEAST_PRESSURE) +
      1e-7 * restingForces.reduce((sum, resting) => sum + Math.abs(resting), 0);
    return [
      Math.max(this.forceScale, force, 0.1 * floor),
      Math.max(this.pressureScale, pressure, LEAST_PRESSURE),
    ];
  }

  private imbalanceOf(held: Uint8Array, scales: [number, number]): number {
    const { residual, firstPressure } = this;
    const weights = this.weigh(held, scales);
    const sums = [0, 0];
    for (let i = 0; i < residual.length; i++)
      sums[i < firstPressure ? 0 : 1] += Math.abs(residual[i]) * weights[i];
    return Math.max(...sums);
  }

  /** The root mean square of the changes of pressure that would balance each node's water by itself, kPa. */
  private pressureError(held: Uint8Array): number {
    const { residual, firstPressure, body } = this;
    const { nodeCapacities } = body.layout;
    let square = 0;
    nodeCapacities.forEach((capacity, node) => {
      const i = firstPressure + node;
      if (!held[i]) square += (residual[i] / (capacity + body.conductance[i])) ** 2;
    });
    return Math.sqrt(square / nodeCapacities.length);
  }

  /** One over the whole force, or over the water that the largest pressure would squeeze out; zero where held. */
  private weigh(held: Uint8Array, [forceScale, pressureScale]: [number, number]): Float64Array {
    const { weights, firstPressure, body } = this;
    const { nodeCapacities } = body.layout;
    const pressure = Math.max(pressureScale, (0.01 * forceScale) / this.planArea);
    const water = pressure * nodeCapacities.reduce((sum, capacity) => sum + capacity, 0);
    for (let i = 0; i < firstPressure; i++) weights[i] = held[i] ? 0 : 1 / forceScale;
    for (let i = firstPressure; i < weights.length; i++) {
      // Where water moves freely, a large imbalance makes only a small difference of pressure.
      const own = nodeCapacities[(i - firstPressure) % nodeCapacities.length];
      weights[i] = held[i] ? 0 : 1 / (water * (1 + (1e-3 * body.conductance[i]) / own));
    }
    return weights;
  }

  private tie(x: Float64Array): Float64Array {
    const { masterOf } = this.body.layout.conditions;
    for (let i = 0; i < this.firstPressure; i++) x[i] = x[masterOf[i]];
    return x;
  }
}
