import { OUTSIDE, type PlanarGraph, type Point } from '../section-types';

/** A stretch of a vertical that lies in one region, in section coordinates. */
export interface Stratum {
  region: number;
  top: number;
  bottom: number;
}

/** A segment from left to right, with the region under it. */
interface Roof {
  a: Point;
  b: Point;
  below: number;
}

function levelOf({ a, b }: Roof, x: number): number {
  return a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]);
}

/**
 * Finds the strata down any vertical, from the top. Between neighbouring corners the same segments lie in the same
 * order, so each such strip is sorted once. On an upright edge, `side` says which hand of it is meant.
 */
export function strataFinder({
  points,
  segments,
}: PlanarGraph): (x: number, side?: 'left' | 'right') => Stratum[] {
  const stations = [...new Set(points.map(([x]) => x))].sort((a, b) => a - b);
  const roofs = segments.map(({ from, to, left, right }): Roof =>
    points[from][0] < points[to][0]
      ? { a: points[from], b: points[to], below: right }
      : { a: points[to], b: points[from], below: left },
  );
  const strips: Roof[][] = [];

  return (x, side = 'right') => {
    let strip = 0;
    for (let beyond = stations.length - 1; beyond - strip > 1;) {
      const middle = (strip + beyond) >> 1;
      if (stations[middle] < x || (stations[middle] === x && side === 'right')) strip = middle;
      else beyond = middle;
    }
    const [from, to] = [stations[strip], stations[strip + 1]];
    strips[strip] ??= roofs
      .filter(({ a, b }) => a[0] <= from && b[0] >= to)
      .sort((p, q) => levelOf(q, (from + to) / 2) - levelOf(p, (from + to) / 2));

    const strata: Stratum[] = [];
    const crossed = strips[strip];
    for (let i = 1; i < crossed.length; i++) {
      const region = crossed[i - 1].below;
      if (region === OUTSIDE) continue;
      strata.push({ region, top: levelOf(crossed[i - 1], x), bottom: levelOf(crossed[i], x) });
    }
    return strata;
  };
}
