import { gapsBetween, type Results } from '../results/difference';

export type { Results };

/**
 * The error as a model's `accuracy` defines it: the largest difference at the reference's probes and times, over
 * the largest value there, for displacement or for excess pore pressure, whichever is worse.
 */
export function differenceBetween(actual: Results, reference: Results): number {
  const relative = (fields: string[]): number => {
    const { gaps, largest } = gapsBetween(actual, reference, fields);
    return Math.max(...gaps.map(({ size }) => size)) / largest;
  };
  return Math.max(relative(['settlement', 'ux']), relative(['excessPorePressure']));
}
