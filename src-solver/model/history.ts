import type { History } from './schema';

/** An action with no history is applied in full at time 0. */
export const AT_ONCE: History = [[0, 1]];

/**
 * A history's factor at a time, just after any jump there. With `within`, the straight piece that holds at that
 * other time is used, and extended as far as need be.
 */
export function factorAt(history: History, time: number, within: number = time): number {
  let reached = 0;
  for (let beyond = history.length; reached < beyond;) {
    const middle = (reached + beyond) >> 1;
    if (history[middle][0] <= within) reached = middle + 1;
    else beyond = middle;
  }
  if (reached === 0) return 0;
  const [from, first] = history[reached - 1];
  if (reached === history.length) return first;
  const [to, last] = history[reached];
  return first + ((last - first) * (time - from)) / (to - from);
}

export function peakFactor(history: History = AT_ONCE): number {
  return history.reduce((peak, [, factor]) => Math.max(peak, Math.abs(factor)), 0);
}
