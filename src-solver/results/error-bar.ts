/** How a result and its estimated error are written, and what is said beside them. */
import { formatNumber } from '../model/wording';
import type { RunSummary } from './types';

/** No value is written to more significant figures than this, however small its error. */
const MOST_FIGURES = 4;
/** In the unit shown: less than this is the rounding of the arithmetic. */
const NOISE = 1e-8;
/** Keeps an error of 0.3, which is a little more in binary, from being rounded up to 0.4. */
const SLACK = 1 - 1e-12;

export const ERROR_BAR_SCOPE =
  '± is the estimated error of the numerical solution. It does not cover the soil parameters.';

/** A value that could not be compared has NaN for its error, or null once it is stored. */
export function isKnown(number: number | null | undefined): number is number {
  return Number.isFinite(number);
}

/** The end of a stage has an error only if the run found it, as that of a wait for a degree of consolidation. */
export function isFoundEnd(end: number, error: number | null | undefined): error is number {
  return isKnown(error) && error > NOISE * end;
}

function toPlace(count: number, place: number): string {
  return (count * 10 ** place + 0).toFixed(Math.max(0, -place));
}

/**
 * "412 ± 3", from numbers in the unit shown. The error is rounded up, to two figures if it starts with 1 and
 * otherwise to one, and the value is rounded to the same place. That place is no finer than the fourth figure
 * of the value, or of `scale`, the largest value beside it. A zero that has no error is plain "0".
 */
export function plusMinus(value: number, error: number, scale = 0): string {
  if (Math.max(Math.abs(value), error) < NOISE) return '0';
  const size = Math.max(Math.abs(value), Math.abs(scale), NOISE);
  const finest = Math.floor(Math.log10(size / SLACK)) - MOST_FIGURES + 1;
  const first = Math.floor(Math.log10(error));
  const place = Math.max(finest, error <= 1.9 * 10 ** first ? first - 1 : first);
  const units = Math.max(1, Math.ceil((SLACK * error) / 10 ** place));
  const count = Math.sign(value) * Math.round(Math.abs(value) / 10 ** place);
  return `${toPlace(count, place)} ± ${toPlace(units, place)}`;
}

/** "0.43 %". It is rounded up, so that an error just above the accuracy never reads as equal to it. */
export function errorInPercent(share: number): string {
  const percent = Math.max(100 * share, 0.001);
  const step = 10 ** Math.max(Math.floor(Math.log10(percent)) - 1, -3);
  return `${formatNumber(Math.ceil((SLACK * percent) / step) * step)} %`;
}

type Outcome = Pick<RunSummary, 'estimatedError' | 'accuracy'>;

export function missesAccuracy({ estimatedError, accuracy }: Outcome): boolean {
  return estimatedError !== null && estimatedError > accuracy;
}

/** For a run that misses its accuracy. The solver's warning opens with it, and goes on to the remedy. */
export function shortfall({ estimatedError, accuracy }: Outcome): string {
  const wanted = `${formatNumber(100 * accuracy)} %`;
  return `The error is about ${errorInPercent(estimatedError ?? NaN)}, which misses the accuracy of ${wanted}.`;
}

/** For a run with no `estimatedError`. `isFixed` is `isFixedWork` of its model. */
export function whyNoErrorBar({ breakdown }: Pick<RunSummary, 'breakdown'>, isFixed: boolean): string {
  if (isFixed) {
    return 'A fixed grid with fixed time steps is solved once, so its error is not estimated. Leave either automatic to get an error bar.';
  }
  return breakdown
    ? 'The run broke down, so its error is not estimated.'
    : 'There was no second solution to compare this one with, so its error is not estimated.';
}

export const PASS_NAMES = { check: 'Check', result: 'Result' };
