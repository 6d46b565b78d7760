/** Changes of load that take no time: undrained, or drained with the pressures going straight to their last values. */
import { blend, type Loading } from './loading';
import type { Stepper } from './stepper';

export interface Increments {
  /** The largest share of the change taken in one step by nonlinear soil. */
  largest: number;
  /** The time that each step gives creeping soil: 0 or Infinity. */
  days?: number;
  /** Hears of each step, with the share of the change reached. False stops them. */
  onStep?(share: number): boolean;
}

/** A collapse load is found to about this share of the change. */
const SMALLEST = 1e-3;
const EASY_ITERATIONS = 4;
/** Steps shorten where the movement strays from the last step's line by this share of the whole. */
const BEND = 0.5;

/** Returns the share of the change that the ground carried. */
export function crossInstantly(
  stepper: Stepper,
  mode: 'undrained' | 'drained',
  to: Loading,
  { largest, days = 0, onStep }: Increments,
): number {
  const { body } = stepper;
  const { displacement, pressure } = body.discretisation.space.fields;
  const from = { ...stepper.loading, prescribed: stepper.loading.prescribed.slice() };
  if (mode === 'drained') from.prescribed.set(body.x.subarray(pressure.offset), pressure.offset);
  const longest = body.layout.isLinear ? 1 : largest;

  let reached = 0;
  for (let size = longest, last = 0; reached < 1;) {
    const share = reached + 1.01 * size >= 1 ? 1 : reached + size;
    const ratio = last && (share - reached) / last;
    const guess = body.x.map((value, i) => value + ratio * stepper.books.lastChange[i]);
    const x = guess.slice();
    const { converged, iterations } = stepper.attempt(
      { mode, tau: 0, days, beta: 0 },
      share === 1 ? to : blend(from, to, share),
      x,
    );
    if (!converged) {
      size = (share - reached) / 3;
      if (size < SMALLEST) break;
      continue;
    }
    stepper.accept();
    const strays =
      last > 0 && relativeDifference(displacement.part(x), displacement.part(guess)) > BEND * longest;
    size = Math.min(longest, size * (strays ? 0.6 : iterations <= EASY_ITERATIONS ? 1.6 : 1));
    size = Math.max(size, SMALLEST);
    [last, reached] = [share - reached, share];
    if (onStep && !onStep(share)) return Math.min(share, 1 - SMALLEST);
  }
  return reached;
}

/** The largest difference over the largest value. */
export function relativeDifference(values: Float64Array, others: Float64Array): number {
  let [difference, size] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    difference = Math.max(difference, Math.abs(values[i] - others[i]));
    size = Math.max(size, Math.abs(values[i]));
  }
  return difference && difference / size;
}

/**
 * The loading with every pressure prescribed at its value in steady flow, for a drained change. `longTime` is far
 * beyond any consolidation, days. Null if the flow never settles.
 */
export function withSteadyPressures(stepper: Stepper, loading: Loading, longTime: number): Loading | null {
  const { body } = stepper;
  const { offset } = body.discretisation.space.fields.pressure;
  const isDriven = [loading.vacuum, loading.sources, loading.prescribed.subarray(offset)].some((values) =>
    values.some(Boolean),
  );
  if (!isDriven) return loading;
  const x = body.x.slice().fill(0, offset);
  const still = { ...loading, prescribed: loading.prescribed.slice() };
  still.prescribed.set(x.subarray(0, offset));
  if (!stepper.attempt({ mode: 'seepage', tau: longTime, days: 0, beta: 0 }, still, x).converged) return null;
  x.set(loading.prescribed.subarray(0, offset));
  return { ...loading, prescribed: x };
}
