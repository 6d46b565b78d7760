import { AT_ONCE, factorAt } from '../../src-solver/model/history';
import type { Load } from '../../src-solver/model/schema';
import type { Point } from './plot';

/** A load's full pressure on the ground above `x`, kPa. A load on a side or a vertical face has none. */
function pressureAt({ on, pressure, shape }: Load, x: number): number {
  if (typeof on === 'string') return on === 'top' ? pressure : 0;
  for (let i = 1; i < on.length; i++) {
    const share = (x - on[i - 1][0]) / (on[i][0] - on[i - 1][0]);
    if (share >= 0 && share <= 1)
      return pressure * (shape ? shape[i - 1] * (1 - share) + shape[i] * share : 1);
  }
  return 0;
}

/**
 * The pressure on the most heavily loaded spot of the ground at each of `times`, so that lifts of fill add up
 * and loads side by side do not. A time given twice is before and after a jump. `x` is null where the loading
 * is the same everywhere.
 */
export function loadHistory(loads: Load[], times: number[]): { x: number | null; points: Point[] } | null {
  const corners = loads.flatMap(({ on }) => (typeof on === 'string' ? [] : on.map(([x]) => x)));
  const xs = [...new Set(corners)].sort((a, b) => a - b);
  // Just beside the corners, since two loads that meet at one do not overlap. Middles come first, to win a tie.
  const spots = [0.5, 1e-9, 1 - 1e-9].flatMap((share) =>
    xs.slice(1).map((x, i) => xs[i] + share * (x - xs[i])),
  );
  const peaks = loads.map(({ history = AT_ONCE }) => Math.max(...history.map(([, f]) => Math.abs(f))));
  let [best, heaviest] = [0, 0];
  for (const x of spots.length ? spots : [0]) {
    const weight = loads.reduce((sum, load, i) => sum + peaks[i] * Math.abs(pressureAt(load, x)), 0);
    if (weight > heaviest * (1 + 1e-6)) [best, heaviest] = [x, weight];
  }
  if (heaviest === 0) return null;
  const pressures = loads.map((load) => pressureAt(load, best));
  const points = times.map((time, k): Point => {
    const within = times[k + 1] === time ? (time + (times[k - 1] ?? -1)) / 2 : time;
    const parts = loads.map(({ history = AT_ONCE }, i) => pressures[i] * factorAt(history, time, within));
    return [time, parts.reduce((a, b) => a + b)];
  });
  return { x: spots.length ? Number(best.toFixed(4)) : null, points };
}
