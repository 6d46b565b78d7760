/** The two constructions that extend a plate's readings under a steady load. Times are in days, settlements in m. */

export type Pair = [number, number];

/** y = intercept + slope·x, and the points that it was drawn through. */
export interface Construction {
  points: Pair[];
  intercept: number;
  slope: number;
}

export interface Trend {
  final: number;
  settlementAt(time: number): number;
  /** For a settlement between that of the first reading and `final`. */
  timeOf(settlement: number): number;
  /** The three ways in which a small change of its constants can move the curve at a time, to any scale. */
  freedomsAt(time: number): number[];
}

/** With no `trend`, the line leads to no final settlement. */
export interface Fit {
  construction: Construction;
  trend: Trend | null;
}

/** The number of steps that Asaoka's interval aims for. Many more, and scatter drags his slope down. */
const USUAL_STEPS = 10;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

function lineThrough(points: Pair[], weights = points.map(() => 1)): Construction {
  const mean = (of: (point: Pair) => number): number =>
    sum(points.map((point, i) => weights[i] * of(point))) / sum(weights);
  const [meanX, meanY] = [mean(([x]) => x), mean(([, y]) => y)];
  const slope = mean(([x, y]) => (x - meanX) * (y - meanY)) / mean(([x]) => (x - meanX) ** 2);
  return { points, slope, intercept: meanY - slope * meanX };
}

function between(readings: Pair[], time: number): number {
  const next = Math.max(
    1,
    readings.findIndex(([at], i) => at >= time || i === readings.length - 1),
  );
  const [[from, first], [to, last]] = [readings[next - 1], readings[next]];
  return first + ((last - first) * (time - from)) / (to - from);
}

/** A whole number of the usual gaps between readings, so that regular readings are used as they stand. */
export function usualInterval(readings: Pair[]): number {
  const gaps = readings.slice(1).map(([time], i) => time - readings[i][0]);
  const span = sum(gaps);
  const usual = gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1];
  return Math.min(usual * Math.max(1, Math.round(span / usual / USUAL_STEPS)), span / 3);
}

/**
 * Asaoka, "Observational procedure of settlement prediction". At equal steps, counted back from the last reading,
 * s(i) = β0 + β1·s(i − 1), which ends at β0 / (1 − β1). It is exact for one exponential.
 */
export function asaoka(readings: Pair[], interval: number): Fit {
  const end = readings[readings.length - 1][0];
  const steps = Math.floor((end - readings[0][0]) / interval + 1e-9);
  const sampled = Array.from({ length: steps + 1 }, (_, i) =>
    between(readings, end - (steps - i) * interval),
  );
  const construction = lineThrough(sampled.slice(1).map((settlement, i) => [sampled[i], settlement]));
  const { slope, intercept } = construction;
  if (!(slope > 0 && slope < 1 - 1e-9)) return { construction, trend: null };

  const final = intercept / (1 - slope);
  const rate = -Math.log(slope) / interval;
  const [[start]] = readings;
  const decay = (time: number): number => Math.exp(-rate * (time - start));
  // The line fixes the end and the rate. The curve's place in time is fitted to all the readings.
  const remaining =
    sum(readings.map(([time, settlement]) => (final - settlement) * decay(time))) /
    sum(readings.map(([time]) => decay(time) ** 2));
  const trend: Trend = {
    final,
    settlementAt: (time) => final - remaining * decay(time),
    timeOf: (settlement) => start + Math.log(remaining / (final - settlement)) / rate,
    freedomsAt: (time) => [1, decay(time), rate * (time - start) * decay(time)],
  };
  return { construction, trend: remaining > 0 ? trend : null };
}

/**
 * With t and s counted from the first reading, t/s = a + b·t, which ends at s = 1/b. An error δ in a reading moves
 * its point by δ·t/s², so the points are weighted by (s²/t)²: otherwise the earliest would rule the line.
 */
export function hyperbolic([[start, first], ...later]: Pair[]): Fit {
  const since = later
    .map(([time, settlement]) => [time - start, settlement - first])
    .filter(([, s]) => s > 0);
  const construction = lineThrough(
    since.map(([t, s]) => [t, t / s]),
    since.map(([t, s]) => (s ** 2 / t) ** 2),
  );
  const { intercept: a, slope: b } = construction;
  const span = later[later.length - 1][0] - start;
  if (since.length < 3 || !(a > 0 && b * span > 1e-9 * a)) return { construction, trend: null };
  const trend: Trend = {
    final: first + 1 / b,
    settlementAt: (time) => first + (time - start) / (a + b * (time - start)),
    timeOf: (settlement) => start + (a * (settlement - first)) / (1 - b * (settlement - first)),
    freedomsAt(time) {
      const share = (time - start) / (a / b + time - start);
      return [1, share, share ** 2];
    },
  };
  return { construction, trend };
}
