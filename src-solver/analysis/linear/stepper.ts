/**
 * Single time steps of y' = g − A·x, where y = M·x − f. In the rows of flow, y is the water that each node has
 * given up, so it is continuous when a load jumps and water is conserved exactly.
 *
 * The second-order scheme is TR-BDF2, with the error estimate of Hosea and Shampine, "Analysis and
 * implementation of TR-BDF2". It is L-stable, and both its stages solve with τ = DIAGONAL·h.
 */
import { addScaled } from '../../linear/vectors';
import { lagrangeWeights } from '../lagrange';
import { amountsAt, type System } from '../system';

export const DIAGONAL = 1 - Math.SQRT1_2;
const OUTER = Math.SQRT1_2 / 2;

export interface State {
  /** Days. */
  time: number;
  x: Float64Array;
  y: Float64Array;
}

interface Stage extends State {
  rate: Float64Array;
}

/** The piece of the histories that applies to a stage at this time, named by a time within it. */
export type PieceAt = (time: number) => number;

export class LinearStepper {
  /** Where the next step begins. */
  now: Stage;
  /** Where the step just tried ends. */
  next: Stage;
  private readonly middle: Stage;
  private readonly between: State;
  private hasMiddle = false;

  constructor(private readonly system: System) {
    const state = (): State => ({ time: 0, x: system.vector(), y: system.vector() });
    const stage = (): Stage => ({ ...state(), rate: system.vector() });
    [this.now, this.middle, this.next, this.between] = [stage(), stage(), stage(), state()];
  }

  backwardEuler(tau: number, pieceAt: PieceAt): void {
    this.solveStage(this.next, tau, tau, pieceAt, []);
    this.hasMiddle = false;
  }

  /** A step of h days that weights the rate at its end by θ, and that at its start by 1 − θ. */
  theta(h: number, theta: number, pieceAt: PieceAt): void {
    this.solveStage(this.next, h, theta * h, pieceAt, [[(1 - theta) * h, this.now]]);
    this.hasMiddle = false;
  }

  trBdf2(tau: number, pieceAt: PieceAt): void {
    const h = tau / DIAGONAL;
    this.solveStage(this.middle, 2 * tau, tau, pieceAt, [[tau, this.now]]);
    this.solveStage(this.next, h, tau, pieceAt, [
      [OUTER * h, this.now],
      [OUTER * h, this.middle],
    ]);
    this.hasMiddle = true;
  }

  /** The local error in x of the TR-BDF2 or backward Euler step just tried. Valid until the next call of any method. */
  localError(tau: number): Float64Array {
    const { now, middle, next, between } = this;
    const third = tau / DIAGONAL / 3;
    for (let i = 0; i < between.y.length; i++) {
      between.y[i] = this.hasMiddle
        ? third * ((1 - 4 * OUTER) * now.rate[i] + middle.rate[i] - 2 * DIAGONAL * next.rate[i])
        : (tau / 2) * (next.rate[i] - now.rate[i]);
    }
    return this.system.solve(tau, () => 0, between.y, between.x);
  }

  /** The state at a time within the step just tried. Valid until the next call of any method. */
  stateAt(time: number): State {
    const { now, middle, next, between } = this;
    const stages = this.hasMiddle ? [now, middle, next] : [now, next];
    const times = stages.map((stage) => stage.time);
    const [a, b, c = 0] = lagrangeWeights(times, time);
    for (const key of ['x', 'y'] as const) {
      const [first, second, third, blend] = [now[key], stages[1][key], next[key], between[key]];
      for (let i = 0; i < blend.length; i++) blend[i] = a * first[i] + b * second[i] + c * third[i];
    }
    between.time = time;
    return between;
  }

  accept(): void {
    [this.now, this.next] = [this.next, this.now];
  }

  /** Goes on from another state, on the piece of the histories that holds at its time. */
  restartFrom({ time, x, y }: State): void {
    const { now } = this;
    now.time = time;
    now.x.set(x);
    now.y.set(y);
    this.system.rate(amountsAt(time, time), now.x, now.rate);
  }

  /** Solves y = y(now) + Σ weight·rate + τ·(its own rate), `ahead` days on. */
  private solveStage(
    stage: Stage,
    ahead: number,
    tau: number,
    pieceAt: PieceAt,
    known: [number, Stage][],
  ): void {
    const { x, y, rate } = stage;
    stage.time = this.now.time + ahead;
    const amounts = amountsAt(stage.time, pieceAt(stage.time));
    y.set(this.now.y);
    for (const [weight, earlier] of known) addScaled(y, weight, earlier.rate);
    this.system.solve(tau, amounts, y, x);
    addScaled(y, tau, this.system.rate(amounts, x, rate));
  }
}
