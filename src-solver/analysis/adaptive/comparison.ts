import type { Solution } from '../pass';

/**
 * Two solutions whose difference measures one part of a result's error. If halving the cells and the steps cuts the
 * error ρ times, the finer solution is out by the difference over ρ − 1 (Richardson's extrapolation).
 */
export interface Comparison {
  first: Solution;
  second: Solution;
  /** The error over the difference. */
  weight: number;
  /** What the two differ in. */
  cause: 'mesh' | 'steps';
}

/** The error of whatever `read` takes from a solution. NaN if one of them lacks it. */
export function errorOf(
  comparisons: Comparison[],
  read: (solution: Solution) => number | null | undefined,
): number {
  return comparisons.reduce(
    (sum, { first, second, weight }) => sum + weight * Math.abs((read(first) ?? NaN) - (read(second) ?? NaN)),
    0,
  );
}

/**
 * A difference passes through zero by chance where the error does not, so no value is given less than this share
 * of the run's relative error.
 */
const LEAST_SHARE = 0.5;

export function widened(error: number, value: number | null, relativeError: number): number {
  return Math.max(error, LEAST_SHARE * relativeError * Math.abs(value ?? 0));
}
