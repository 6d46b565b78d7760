import { OUTSIDE, type PlanarGraph, type Point, type Segment } from '../section-types';
import { distanceToSegment } from './plane';

/** The region that holds a point, or OUTSIDE. On an edge, either neighbour may be returned. */
export function regionAt({ points, segments }: PlanarGraph, [x, y]: Point): number {
  let region = OUTSIDE;
  let lowest = Infinity;
  let leastSlope = Infinity;
  for (const { from, to, left, right } of segments) {
    const forward = points[from][0] < points[to][0];
    const a = points[forward ? from : to];
    const b = points[forward ? to : from];
    if (x < a[0] || x >= b[0]) continue;
    const slope = (b[1] - a[1]) / (b[0] - a[0]);
    const level = a[1] + slope * (x - a[0]);
    if (level < y || level > lowest || (level === lowest && slope > leastSlope)) continue;
    [region, lowest, leastSlope] = [forward ? right : left, level, slope];
  }
  return region;
}

export function nearestSegment(
  { points, segments }: PlanarGraph,
  point: Point,
  accept: (segment: Segment) => boolean = () => true,
): { segment: number; distance: number } {
  const nearest = { segment: -1, distance: Infinity };
  segments.forEach((segment, i) => {
    if (!accept(segment)) return;
    const distance = distanceToSegment(points[segment.from], points[segment.to], point);
    if (distance < nearest.distance) Object.assign(nearest, { segment: i, distance });
  });
  return nearest;
}
