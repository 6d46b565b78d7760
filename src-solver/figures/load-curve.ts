import { AT_ONCE, factorAt } from '../model/history';
import type { Load, Model } from '../model/schema';
import { configurationsOf } from '../model/stages';
import type { CurvePoint } from '../results/types';
import { bearingsInPlan } from './plan-loads';
import type { Point } from './plot';

/** Pressure against time at one spot. `x` is null where the loading is the same everywhere. */
export interface LoadCurve {
  x: number | null;
  /** Only in 3D. */
  y?: number;
  points: Point[];
  /** It counts the weight of ground that is placed or dug out. */
  earthworks?: boolean;
}

/** What lies on one spot: the factor on each load's pressure, and the thickness of each region, m. */
export interface Bearing {
  place: Pick<LoadCurve, 'x' | 'y'>;
  shapes: number[];
  thicknesses: number[];
}

/** Just beside the corners, since two loads that meet at one do not overlap. Middles come first, to win a tie. */
function spotsAmong(places: Load['on'][]): number[] {
  const corners = places.flatMap((on) => (typeof on === 'string' ? [] : on.map(([x]) => x)));
  const xs = [...new Set(corners)].sort((a, b) => a - b);
  return [0.5, 1e-9, 1 - 1e-9].flatMap((share) => xs.slice(1).map((x, i) => xs[i] + share * (x - xs[i])));
}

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

/** `polygons` has one for each region, which is empty unless the region is placed or dug out. */
function bearingsAlong(loads: Load[], polygons: number[][][] = []): Bearing[] {
  const spots = spotsAmong([...loads.map(({ on }) => on), ...polygons]);
  return (spots.length ? spots : [0]).map((x) => ({
    place: { x: spots.length ? Number(x.toFixed(4)) : null },
    shapes: loads.map((load) => pressureAt({ ...load, pressure: 1 }, x)),
    thicknesses: polygons.map((polygon) => thicknessAt(polygon, x)),
  }));
}

/**
 * The pressure on the most heavily loaded spot of the ground at each of `times`, so that lifts of fill add up
 * and loads side by side do not. A time given twice is before and after a jump.
 */
export function loadHistory(
  loads: Load[],
  times: number[],
  bearings: Bearing[] = bearingsAlong(loads),
): LoadCurve | null {
  const peaks = loads.map(({ history = AT_ONCE }) => Math.max(...history.map(([, f]) => Math.abs(f))));
  let [best, heaviest] = [bearings[0], 0];
  for (const bearing of bearings) {
    const weight = loads.reduce(
      (sum, { pressure }, i) => sum + peaks[i] * Math.abs(pressure * bearing.shapes[i]),
      0,
    );
    if (weight > heaviest * (1 + 1e-6)) [best, heaviest] = [bearing, weight];
  }
  if (heaviest === 0) return null;
  const pressures = loads.map(({ pressure }, i) => pressure * best.shapes[i]);
  const points = times.map((time, k): Point => {
    const within = times[k + 1] === time ? (time + (times[k - 1] ?? -1)) / 2 : time;
    const parts = loads.map(({ history = AT_ONCE }, i) => pressures[i] * factorAt(history, time, within));
    return [time, parts.reduce((a, b) => a + b)];
  });
  return { ...best.place, points };
}

/** How much of the vertical at `x` lies within a polygon, m. */
function thicknessAt(polygon: number[][], x: number): number {
  const signed = polygon.reduce((sum, [x0, y0], i) => {
    const [x1, y1] = polygon[(i + 1) % polygon.length];
    if (x0 <= x === x1 <= x) return sum;
    return sum + Math.sign(x1 - x0) * (y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
  }, 0);
  return Math.abs(signed);
}

/**
 * The same for a run with `staging`, at each point of its curve: the loads as they then act, and the weight of fill
 * placed less that of ground dug out. A vacuum adds no weight, so it is not counted.
 */
export function stagedLoad(model: Model, curve: CurvePoint[]): LoadCurve | null {
  const { loads, regions, materials } = model;
  const configurations = configurationsOf(model);
  // For each configuration and region, the unit weight gained since the start.
  const weights = configurations.map(({ present, materials: names }) =>
    names.map(
      (name, i) =>
        (Number(present[i]) - Number(configurations[0].present[i])) * (materials[name]?.unitWeight ?? 0),
    ),
  );
  const moved = [...regions.keys()].filter((i) => weights.some((weight) => weight[i] !== 0));
  const polygons = regions.map(({ polygon }, i) => (moved.includes(i) ? polygon : []));
  const bearings = model.analysis === '3d' ? bearingsInPlan(model) : bearingsAlong(loads, polygons);
  const pressuresAt = ({ shapes, thicknesses }: Bearing): number[] => {
    const earth = weights.map((weight) => moved.reduce((sum, i) => sum + weight[i] * thicknesses[i], 0));
    return curve.map(({ stage: { index, share } = { index: 0, share: 0 }, loads: acting = [] }) => {
      const [from, to] = [index, index + 1].map((k) => earth[Math.min(k, earth.length - 1)]);
      return shapes.reduce((sum, shape, i) => sum + shape * (acting[i] ?? 0), from + share * (to - from));
    });
  };
  let best: LoadCurve | null = null;
  let heaviest = 0;
  for (const bearing of bearings) {
    const pressures = pressuresAt(bearing);
    const peak = pressures.reduce((most, pressure) => Math.max(most, Math.abs(pressure)), 0);
    if (peak <= heaviest * (1 + 1e-6)) continue;
    heaviest = peak;
    best = {
      ...bearing.place,
      points: curve.map(({ time }, k) => [time, pressures[k]]),
      earthworks: moved.length > 0,
    };
  }
  return best;
}
