/**
 * Errors that persist from one reading to the next. An error of unit variance is a fresh part, and a part whose
 * correlation over a time Δt is exp(−Δt/memory). Both operations here take one sweep, however the readings are spaced.
 */

export interface Persistence {
  /** Days. */
  memory: number;
  /** The share of the variance that persists, 0 to 1. */
  share: number;
}

/** Two readings at one time must not be bound to agree. */
const LEAST_FRESH = 1e-4;

/**
 * Kalman's filter: turns columns of values at rising times into ones with independent errors of unit variance, and
 * gives the logarithm of the determinant of the correlation matrix.
 */
export function whiten(
  columns: number[][],
  times: number[],
  { memory, share }: Persistence,
): { columns: number[][]; logDeterminant: number } {
  const fresh = Math.max(1 - share, LEAST_FRESH);
  let [variance, logDeterminant] = [0, 0];
  const steps = times.map((time, i) => {
    const kept = i > 0 ? Math.exp((times[i - 1] - time) / memory) : 0;
    const expected = kept ** 2 * variance + (1 - kept ** 2) * share;
    const gain = expected / (expected + fresh);
    variance = expected * (1 - gain);
    logDeterminant += Math.log(expected + fresh);
    return { kept, gain, deviation: Math.sqrt(expected + fresh) };
  });
  const filter = (column: number[]): number[] => {
    let state = 0;
    return steps.map(({ kept, gain, deviation }, i) => {
      const surprise = column[i] - kept * state;
      state = kept * state + gain * surprise;
      return surprise / deviation;
    });
  };
  return { columns: columns.map(filter), logDeterminant };
}

/** The correlation matrix times a column of values at rising times. */
export function correlate(column: number[], times: number[], { memory, share }: Persistence): number[] {
  const kept = times.map((time, i) => (i > 0 ? Math.exp((times[i - 1] - time) / memory) : 0));
  const result = [...column];
  for (let i = 1, earlier = 0; i < column.length; i++) {
    earlier = kept[i] * (earlier + column[i - 1]);
    result[i] += share * earlier;
  }
  for (let i = column.length - 2, later = 0; i >= 0; i--) {
    later = kept[i + 1] * (later + column[i + 1]);
    result[i] += share * later;
  }
  return result;
}

const MEMORIES = 8;
const SHARES = [0.5, 0.8, 0.95, 1];

/**
 * The kinds of error to consider, with their odds before the residuals are seen: four to one that none persists,
 * and otherwise any memory, in logarithms, from the usual gap between readings to the length of the record.
 */
export function persistencesFor(series: number[][]): (Persistence & { chance: number })[] {
  const gaps = series
    .flatMap((times) => times.slice(1).map((time, i) => time - times[i]))
    .filter((gap) => gap > 0)
    .sort((a, b) => a - b);
  const none = { memory: 1, share: 0, chance: 1 };
  if (gaps.length === 0) return [none];
  const gap = gaps[gaps.length >> 1];
  const span = Math.max(...series.map((times) => times[times.length - 1] - times[0]));
  const memories = Array.from({ length: MEMORIES }, (_, i) => gap * (span / gap) ** (i / (MEMORIES - 1)));
  const chance = 0.25 / (MEMORIES * SHARES.length);
  return [none, ...memories.flatMap((memory) => SHARES.map((share) => ({ memory, share, chance })))];
}
