/**
 * Time steps over a span in which the loading is smooth. The scheme is the two-step backward difference formula
 * with varying steps: second order, L-stable, and one nonlinear solve a step. The parabola through the last three
 * states is both Newton's first guess and, by its difference from the result, the estimate of the error.
 */
import { addScaled } from '../../linear/vectors';
import type { Model } from '../../model/schema';
import { lagrangeWeights } from '../lagrange';
import type { Body } from './body';
import { relativeDifference } from './instant';
import type { Loading } from './loading';
import type { Stepper } from './stepper';

export interface Span {
  /** Days. `to` may be Infinity if `remaining` ends the span. */
  from: number;
  to: number;
  firstStep: number;
  longestStep: number;
  /** A step that fails below this length is a breakdown. */
  shortestStep(time: number): number;
  /** Whether the state at `from` is rough, as just after a jump. */
  sudden: boolean;
  loadingAt(time: number): Loading;
  /** How far a state is from ending the stage: above zero until it does, and about 1 at the outset. */
  remaining?(x: Float64Array): number;
  /** Hears of each step. False stops them. */
  onStep(time: number): boolean;
}

export interface Crossing {
  end: 'reached' | 'met' | 'failed';
  /** The step that would have come next, days. */
  step: number;
}

/** The formula is stable while a step is less than 1 + √2 times the last. */
const GROWTH = 2;
/** A stage's end is found this far past the zero of `remaining`. */
const NEAR = 2e-4;
/** A pressure that has decayed is still followed to the accuracy wanted, down to this share of its peak. */
const LEAST_PRESSURE = 0.05;
/** Yielding makes the history rough, so that its error looks larger than it is. */
const ROUGHNESS = 8;
/** No smooth history needs steps shorter than this share of the time since it began, at an accuracy of 1 %. */
const LEAST_STEP = 0.02;

export class Consolidator {
  /** kPa. */
  private peak = 0;

  constructor(private readonly model: Model) {}

  cross(stepper: Stepper, span: Span): Crossing {
    const { model } = this;
    const { body } = stepper;
    const { outputs, steps, scheme } = model.time;
    let past = [{ time: span.from, x: body.x.slice() }];
    let [time, last, wanted, aims] = [span.from, 0, span.firstStep, 0];
    let remaining = span.remaining?.(body.x) ?? 1;

    while (time < span.to) {
      if (remaining <= 0) return { end: 'met', step: wanted };
      const stop = Math.min(span.to, outputs.find((output) => output > time) ?? Infinity);
      wanted = Math.min(wanted, span.longestStep);
      const free = Math.min(wanted, last ? GROWTH * last : Infinity);
      const end =
        stop - time <= 1.02 * free ? stop : time + (steps ? free : Math.min(free, (stop - time) / 2));
      const h = end - time;
      if (!(h > 0)) return { end: 'failed', step: wanted };
      const ratio = last && scheme === 'second-order' ? h / last : 0;
      const tau = (h * (1 + ratio)) / (1 + 2 * ratio);
      const guess = extrapolate(past, end);
      const x = guess.slice();
      const pace = { mode: 'consolidation', tau, days: h, beta: ratio ** 2 / (1 + 2 * ratio) } as const;
      const { converged, iterations } = stepper.attempt(pace, span.loadingAt(end), x);
      if (!converged) {
        wanted = h / 3;
        if (wanted < span.shortestStep(time)) return { end: 'failed', step: wanted };
        // A guess from further back may be what failed.
        past = past.slice(-2);
        continue;
      }

      const error =
        past.length === 3 && !steps
          ? this.errorOf(body, x, guess, (ratio ? tau : end - past[0].time) / (end - past[0].time))
          : null;
      const least = (LEAST_STEP * Math.sqrt(model.accuracy / 0.01) * (end - span.from)) / h;
      const factor =
        error === null
          ? steps
            ? GROWTH
            : 1.3
          : Math.min(GROWTH, Math.max(0.3, least, 0.9 / Math.cbrt(error)));
      if (error !== null && error > 5 && factor < 0.6 && h > 3 * span.shortestStep(time)) {
        wanted = factor * h;
        continue;
      }
      const left = span.remaining?.(x) ?? 1;
      if (left < -2 * NEAR && aims++ < 6) {
        wanted = (h * (remaining + NEAR)) / (remaining - left);
        continue;
      }
      stepper.accept();
      past = [...(span.sudden && !last ? [] : past.slice(-2)), { time: end, x }];
      // A step cut short by an output says nothing against the length that was wanted.
      wanted = Math.max(
        (iterations > 8 ? Math.min(factor, 0.8) : factor) * h,
        h < free && factor >= 1 ? free : 0,
      );
      [time, last, remaining] = [end, h, left];
      if (!span.onStep(time)) return { end: 'failed', step: wanted };
    }
    return { end: remaining <= 0 ? 'met' : 'reached', step: wanted };
  }

  /** The local error over what is allowed. It is `weight` times the guess's own. */
  private errorOf(body: Body, x: Float64Array, guess: Float64Array, weight: number): number {
    const { layout, discretisation } = body;
    const { displacement, pressure } = discretisation.space.fields;
    let [square, count, size] = [0, 0, 0];
    const held = layout.heldIn('consolidation');
    for (let i = pressure.offset; i < pressure.offset + pressure.size; i++) {
      size = Math.max(size, Math.abs(x[i]));
      if (held[i]) continue;
      square += (x[i] - guess[i]) ** 2;
      count++;
    }
    this.peak = Math.max(this.peak, size);
    // The mesh is graded, so a mean over its nodes still sees a thin front.
    const inPressure =
      square && (2 * Math.sqrt(square / count)) / Math.max(size, LEAST_PRESSURE * this.peak, 1e-4);
    const moved = displacement.part(x).some((movement) => Math.abs(movement) > 1e-10);
    const inMovement = moved ? relativeDifference(displacement.part(x), displacement.part(guess)) : 0;
    const tolerance = 0.25 * this.model.accuracy ** 1.5 * (layout.isLinear ? 1 : ROUGHNESS);
    return (weight * Math.max(inPressure, inMovement)) / tolerance;
  }
}

function extrapolate(past: { time: number; x: Float64Array }[], time: number): Float64Array {
  const guess = new Float64Array(past[0].x.length);
  const times = past.map((known) => known.time);
  lagrangeWeights(times, time).forEach((weight, i) => addScaled(guess, weight, past[i].x));
  return guess;
}
