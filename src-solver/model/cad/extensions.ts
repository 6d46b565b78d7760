import type { PlanarGraph, Point } from '../section-types';
import { distance } from '../section/plane';
import type { Path } from './types';

/** How far a level line from the point goes, to the left (-1) or the right (1), before it meets a leg. */
function reachFrom([x, y]: Point, heading: number, legs: Path[]): number {
  let least = Infinity;
  for (const [a, b] of legs) {
    if (a[1] === b[1] || (a[1] - y) * (b[1] - y) > 0) continue;
    if ((a[0] === x && a[1] === y) || (b[0] === x && b[1] === y)) continue;
    const reach = heading * (a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) - x);
    if (reach >= 0) least = Math.min(least, reach);
  }
  return least;
}

/**
 * Level lines that carry strata on from their free ends to the next line or side. None is longer than `most`,
 * or than the free length that it continues, so that an overshoot is not taken for a stratum.
 */
export function extensionsOf({ points, segments }: PlanarGraph, sides: Path[], most: number): Path[] {
  const neighbours = points.map((): number[] => []);
  for (const { from, to } of segments) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const freeLength = (end: number): number => {
    let [previous, current] = [end, neighbours[end][0]];
    let length = distance(points[previous], points[current]);
    while (neighbours[current].length === 2) {
      const [a, b] = neighbours[current];
      [previous, current] = [current, a === previous ? b : a];
      length += distance(points[previous], points[current]);
    }
    return length;
  };
  const legs = [...segments.map(({ from, to }) => [points[from], points[to]]), ...sides];
  return points.flatMap((end, i): Path[] => {
    if (neighbours[i].length !== 1) return [];
    const before = points[neighbours[i][0]];
    if (Math.abs(end[0] - before[0]) < Math.abs(end[1] - before[1]) / 2) return [];
    const heading = Math.sign(end[0] - before[0]);
    const reach = reachFrom(end, heading, legs);
    if (reach <= 1e-9 * most || reach > Math.min(most, freeLength(i))) return [];
    return [[end, [end[0] + heading * reach, end[1]]]];
  });
}
