/** Chooses the time steps, from the start to the last output. */
import { largestSize } from '../../linear/vectors';
import type { Model } from '../../model/schema';
import type { Consolidation } from '../degree';
import { DIAGONAL, LinearStepper, type State } from './stepper';
import type { Amounts, System } from '../system';
import { CRANK_NICOLSON, hasDampedStart, type Piece, type Timeline } from '../timeline';

export type Scheme = Model['time']['scheme'];

export interface Follower {
  /** An action jumps now. Changes `state.x` to what it is just after; `before` is a time on the earlier piece. */
  jump(state: State, before: number): void;
  /**
   * A step up to `time` was accepted, on the piece that holds at `within`. A state that is not asked for `whole`
   * need be right only in the unknowns that the curves read.
   */
  advance(time: number, within: number, stateAt: (time: number, whole: boolean) => State): void;
}

/** A way through a model's history, with its preparations made. */
export interface Course {
  consolidation: Consolidation;
  /** The share of the run that they took. */
  progress: number;
  /** The change of state when the actions jump by this much. */
  respond(change: Amounts): Float64Array;
  /** `curveRows` are the unknowns that the curves read. Returns the number of steps. */
  follow(follower: Follower, curveRows: Int32Array): number;
}

/** Step sizes are this ratio apart, so that each factor serves for many steps. */
const RUNG = 3;
/** The smallest step, as a share of the earliest time shown. */
const SMALLEST_STEP = 0.1;
/** After a jump, backward Euler goes first: it alone never undershoots at a drained face. */
const DAMPING_STEPS = 6;
/** With equal steps, the first after a jump is this many of backward Euler. */
const DAMPING_PARTS = 4;
/** A pressure that has decayed is still followed to the accuracy wanted, down to this share of its peak. */
const LEAST_PRESSURE = 0.01;

/** Steps with control of the error in pore pressure. Returns how many. */
export function marchAutomatically(
  system: System,
  { pieces }: Timeline,
  { earliest, accuracy, scheme }: { earliest: number; accuracy: number; scheme: Scheme },
  follower: Follower,
): number {
  const stepper = new LinearStepper(system);
  const { pressures } = system.equations;
  const secondOrder = scheme === 'second-order';
  // The error of a whole run goes as the local error to the power order/(order + 1).
  const tolerance = secondOrder ? 0.4 * accuracy ** 1.5 : 0.5 * accuracy ** 2;
  const exponent = secondOrder ? 3 : 2;
  const smallest = SMALLEST_STEP * earliest * (secondOrder ? 1 : accuracy / SMALLEST_STEP);
  const rungFor = (step: number): number =>
    Math.max(0, Math.floor(Math.log(step / smallest) / Math.log(RUNG)));
  const tauOf = (rung: number): number => (secondOrder ? DIAGONAL : 1) * smallest * RUNG ** rung;
  let steps = 0;
  let rung = 0;
  let peak = 0;

  /** The local error over what is allowed. */
  const attempt = (pieceAt: () => number): number => {
    const tau = tauOf(rung);
    if (secondOrder) stepper.trBdf2(tau, pieceAt);
    else stepper.backwardEuler(tau, pieceAt);
    const size = largestSize(pressures(stepper.next.x));
    peak = Math.max(peak, size);
    const error = largestSize(pressures(stepper.localError(tau)));
    return error && error / (tolerance * Math.max(size, LEAST_PRESSURE * peak));
  };

  const crossPiece = ({ from, to, sudden, firstSeen }: Piece): void => {
    const pieceAt = (): number => from;
    // Time is counted in floating point, so a step cannot be too small a share of it.
    const lowest = rungFor(1e-10 * to);
    rung = Math.max(lowest, sudden ? 0 : Math.min(rung, rungFor(Math.min(firstSeen, to - from) / 3)));
    for (let taken = 0; stepper.now.time < to;) {
      let error = 1;
      if (sudden && taken < DAMPING_STEPS) stepper.backwardEuler(tauOf(rung), pieceAt);
      else error = attempt(pieceAt);
      const fitting = Math.floor(Math.log(0.9 / error) / exponent / Math.log(RUNG));
      if (error > 1 && rung > lowest) {
        rung = Math.max(lowest, rung + fitting);
        continue;
      }
      taken++;
      steps++;
      const reached = Math.min(stepper.next.time, to);
      follower.advance(reached, from, (time) => stepper.stateAt(time));
      // The last step overshoots with the piece extended, and is cut back: that needs no factor of its own.
      if (reached === to) stepper.restartFrom(stepper.stateAt(to));
      else stepper.accept();
      if (fitting > 0 && tauOf(rung) < to - from) rung++;
    }
  };

  pieces.forEach((piece, i) => {
    if (piece.sudden) follower.jump(stepper.now, pieces[i - 1]?.from ?? -1);
    crossPiece(piece);
  });
  return steps;
}

/** Takes equal steps, whatever the actions do within them. */
export function marchEqually(
  system: System,
  { pieces, end }: Pick<Timeline, 'pieces' | 'end'>,
  { steps, scheme, theta = CRANK_NICOLSON }: { steps: number; scheme: Scheme; theta?: number },
  follower: Follower,
): number {
  const stepper = new LinearStepper(system);
  const h = end / steps;
  const slack = 1e-9 * h;
  const pieceAt = (time: number): number => time - slack;
  const jumps = pieces.filter((piece) => piece.sudden).map((piece) => piece.from);
  let restart = true;
  for (let step = 0; step <= steps; step++) {
    const time = step === steps ? end : step * h;
    stepper.now.time = time;
    const jump = jumps.find((at) => Math.abs(at - time) <= slack);
    if (jump !== undefined) follower.jump({ ...stepper.now, time: jump }, jump - 2 * slack);
    if (step === steps) break;

    const damped = hasDampedStart({ scheme, theta }) && (restart || jump !== undefined);
    const parts = damped ? DAMPING_PARTS : 1;
    for (let part = 0; part < parts; part++) {
      if (damped || scheme === 'backward-euler') stepper.backwardEuler(h / parts, pieceAt);
      else if (scheme === 'theta') stepper.theta(h, theta, pieceAt);
      else stepper.trBdf2(DIAGONAL * h, pieceAt);
      follower.advance(stepper.next.time + slack, pieceAt(stepper.next.time), (at) => stepper.stateAt(at));
      stepper.accept();
    }
    restart = jumps.some((at) => at > time + slack && at < time + h - slack);
  }
  return steps;
}
