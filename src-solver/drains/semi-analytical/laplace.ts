/**
 * From the Laplace transform back to time, by the trapezoidal rule on a hyperbola (Weideman and Trefethen's contour).
 * One set of values of the transform serves every time, and jumps and ramps are integrated in closed form.
 */
import type { History } from '../../model/schema';
import { sumOf } from './arrays';

/** A steady rise of an action's factor between two times, or a jump if they are the same. */
export interface Rise {
  from: number;
  to: number;
  by: number;
}

const ANGLE = 0.9;
/** The error is about e to the minus this. */
const DIGITS = 14;
/** The contour holds for at most this ratio of times. */
const WIDEST = 1e14;

export function risesOf(history: History): Rise[] {
  return history
    .map(([to, factor], i) => ({
      from: history[i - 1]?.[0] ?? to,
      to,
      by: factor - (history[i - 1]?.[1] ?? 0),
    }))
    .filter(({ by }) => by !== 0);
}

/** Just after any jump at that time. */
export function risenBy(rises: Rise[], time: number): number {
  return sumOf(rises, ({ from, to, by }) =>
    time >= to ? by : time > from ? (by * (time - from)) / (to - from) : 0,
  );
}

/** The factor as a Kelvin unit follows it, at a rate in 1/day. */
export function creptBy(rises: Rise[], rate: number, time: number): number {
  return sumOf(rises, ({ from, to, by }) => {
    if (time <= from) return 0;
    if (to === from) return -by * Math.expm1(-rate * (time - from));
    const end = Math.min(time, to);
    const lag = (-Math.expm1(-rate * (end - from)) * Math.exp(-rate * (time - end))) / rate;
    return (by * (end - from - lag)) / (to - from);
  });
}

/** What comes before a time, and what comes at it or later. */
export function splitRises(rises: Rise[], time: number): [Rise[], Rise[]] {
  const cut = rises.flatMap((rise) => {
    if (rise.from >= time || rise.to <= time) return [rise];
    const by = risenBy([rise], time);
    return [
      { from: rise.from, to: time, by },
      { from: time, to: rise.to, by: rise.by - by },
    ];
  });
  return [cut.filter(({ from }) => from < time), cut.filter(({ from }) => from >= time)];
}

export class Contour {
  /** Values of s in the upper half plane, 1/day, each with ds/(π s). */
  readonly nodes: { re: number; im: number; stepRe: number; stepIm: number }[] = [];

  constructor(
    rises: Rise[],
    private readonly times: number[],
  ) {
    let [shortest, longest] = [Infinity, 0];
    for (const { from, to } of rises) {
      for (const time of times) {
        if (time <= from) continue;
        // A ramp is a sum of jumps, the last of which have only just been made.
        shortest = Math.min(shortest, to > from ? (time - from) / 100 : time - from);
        longest = Math.max(longest, time - from);
      }
    }
    if (longest === 0) return;
    const ratio = Math.min(WIDEST, Math.max(10, longest / shortest));
    const [sine, cosine, spare] = [Math.sin(ANGLE), Math.cos(ANGLE), 4 * ANGLE - Math.PI];
    const reach = Math.acosh(((Math.PI - 2 * ANGLE) * ratio + spare) / (spare * sine));
    const count = Math.ceil((DIGITS * reach) / (Math.PI * (Math.PI - 2 * ANGLE)));
    const [step, size] = [reach / count, (Math.PI * spare * count) / (reach * longest)];
    for (let k = 0; k <= count; k++) {
      const [cosh, sinh] = [Math.cosh((k + 0.5) * step), Math.sinh((k + 0.5) * step)];
      const [re, im, slopeRe, slopeIm] = [1 - sine * cosh, cosine * sinh, -sine * sinh, cosine * cosh];
      const scale = step / (Math.PI * (re * re + im * im));
      const [stepRe, stepIm] = [scale * (slopeRe * re + slopeIm * im), scale * (slopeIm * re - slopeRe * im)];
      this.nodes.push({ re: size * re, im: size * im, stepRe, stepIm });
    }
  }

  /**
   * For each time, the factors on the real and the imaginary part of a transfer function at each node in turn, which
   * sum to the response. A jump has no effect at its own time.
   */
  weights(rises: Rise[]): Float64Array[] {
    return this.times.map((time) => {
      const weights = new Float64Array(2 * this.nodes.length);
      this.nodes.forEach(({ re, im, stepRe, stepIm }, k) => {
        let [jumpRe, jumpIm, rampRe, rampIm] = [0, 0, 0, 0];
        for (const { from, to, by } of rises) {
          if (time <= from) continue;
          const first = time - from;
          const size = re * first < -40 ? 0 : by * Math.exp(re * first);
          const firstRe = size && size * Math.cos(im * first);
          const firstIm = size && size * Math.sin(im * first);
          if (to - from <= 1e-7 * first) {
            jumpRe += firstRe;
            jumpIm += firstIm;
            continue;
          }
          const last = Math.max(0, time - to);
          const end = re * last < -40 ? 0 : by * Math.exp(re * last);
          rampRe += (firstRe - (end && end * Math.cos(im * last))) / (to - from);
          rampIm += (firstIm - (end && end * Math.sin(im * last))) / (to - from);
        }
        const square = re * re + im * im;
        const sumRe = jumpRe + (rampRe * re + rampIm * im) / square;
        const sumIm = jumpIm + (rampIm * re - rampRe * im) / square;
        weights[2 * k] = sumRe * stepIm + sumIm * stepRe;
        weights[2 * k + 1] = sumRe * stepRe - sumIm * stepIm;
      });
      return weights;
    });
  }
}
