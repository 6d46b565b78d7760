/** Percentiles of samples, some of which may be known only within bounds. No sample is ever left out. */
import type { Bounds } from './outcomes';

export const PERCENTILES = { p10: 0.1, p50: 0.5, p90: 0.9 };
export type PercentileName = keyof typeof PERCENTILES;

export const CONFIDENCE = 0.9;

export interface Percentile {
  /** Null if the samples that have no value could change it. */
  value: number | null;
  /** With those samples as low, and as high, as they could be. */
  bounds: Bounds;
  /** Holds the percentile of all possible cases with at least `CONFIDENCE`. An end is infinite if samples are too few. */
  confidence: Bounds;
}

/** Hazen's rule: the i-th of n sorted values stands at (i − ½)/n, the middle of its stratum. */
function quantileOf(sorted: number[], share: number): number {
  const place = Math.min(Math.max(Number((share * sorted.length - 0.5).toFixed(9)), 0), sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  if (!Number.isFinite(below)) return below;
  return below === above ? below : below + (place % 1) * (above - below);
}

/**
 * The greatest rank, from 1, whose value lies below the true percentile with one-sided confidence; 0 if none does.
 * The number of samples below it is binomial, whatever their distribution.
 */
export function lowerRank(count: number, share: number): number {
  const risk = (1 - CONFIDENCE) / 2;
  // In logarithms, since 0.1¹⁰⁰⁰ underflows.
  let logChance = count * Math.log1p(-share);
  let total = Math.exp(logChance);
  let rank = 0;
  while (total <= risk) {
    logChance += Math.log(((count - rank) * share) / ((rank + 1) * (1 - share)));
    total += Math.exp(logChance);
    rank++;
  }
  return rank;
}

export function percentilesOf(samples: Bounds[]): Record<PercentileName, Percentile> {
  const [lows, highs] = [0, 1].map((end) =>
    Array.from(Float64Array.from(samples, (bounds) => bounds[end]).sort()),
  );
  const { length } = samples;
  const percentile = (share: number): Percentile => {
    const bounds: Bounds = [quantileOf(lows, share), quantileOf(highs, share)];
    return {
      value: bounds[0] === bounds[1] && Number.isFinite(bounds[0]) ? bounds[0] : null,
      bounds,
      confidence: [
        lows[lowerRank(length, share) - 1] ?? -Infinity,
        highs[length - lowerRank(length, 1 - share)] ?? Infinity,
      ],
    };
  };
  return {
    p10: percentile(PERCENTILES.p10),
    p50: percentile(PERCENTILES.p50),
    p90: percentile(PERCENTILES.p90),
  };
}
