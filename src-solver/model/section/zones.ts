import { OUTSIDE, type PlanarGraph, type Point } from '../section-types';
import type { LineLayer } from './lines';
import { nearestSegment, regionAt } from './locate';
import { isOuter } from './loops';
import { between, crossing, distance, distanceToSegment, fractionAlong, ringContains } from './plane';

/** The ends of an edge and the places between them where it meets the model's outline, in order. */
function stopsAlong(a: Point, b: Point, { points, segments }: PlanarGraph, tolerance: number): Point[] {
  const meetings = segments.filter(isOuter).flatMap(({ from, to }) => {
    const ends = [points[from], points[to]];
    const touching = ends.filter((end) => distanceToSegment(a, b, end) <= tolerance);
    if (touching.length > 0) return touching;
    const point = crossing(ends[0], ends[1], a, b);
    return point ? [point] : [];
  });
  return [a, ...meetings.sort((p, q) => fractionAlong(a, b, p) - fractionAlong(a, b, q)), b];
}

/** Lays those stretches of a zone's outline that are in the ground or on its surface. */
export function layZone(
  layer: LineLayer,
  line: number,
  zone: Point[],
  graph: PlanarGraph,
  tolerance: number,
): void {
  for (const [i, corner] of zone.entries()) {
    const stops = stopsAlong(corner, zone[(i + 1) % zone.length], graph, tolerance);
    for (let j = 1; j < stops.length && !layer.isFull; j++) {
      const [from, to] = [stops[j - 1], stops[j]];
      if (distance(from, to) <= tolerance) continue;
      const middle = between(from, to, 0.5);
      const onGround =
        regionAt(graph, middle) !== OUTSIDE || nearestSegment(graph, middle, isOuter).distance <= tolerance;
      if (onGround) layer.lay(line, [from, to], false);
    }
  }
}

/** A point just off the middle of a segment, clear of the tolerance to which lines were joined. */
export function pointBeside(
  graph: PlanarGraph,
  segment: number,
  hand: 'left' | 'right',
  tolerance: number,
): Point {
  const { from, to } = graph.segments[segment];
  const [a, b] = [graph.points[from], graph.points[to]];
  const nudge = ((hand === 'left' ? 1.5 : -1.5) * tolerance) / distance(a, b);
  const [x, y] = between(a, b, 0.5);
  return [x - nudge * (b[1] - a[1]), y + nudge * (b[0] - a[0])];
}

/** The segments round the ground in a zone: those laid for it, and the model's outline where the zone sticks out. */
export function segmentsRoundZone(
  zone: Point[],
  laid: number[],
  graph: PlanarGraph,
  tolerance: number,
): number[] {
  const own = new Set(laid);
  return graph.segments.flatMap((segment, i) => {
    if (!isOuter(segment)) return own.has(i) ? [i] : [];
    if (!own.has(i)) {
      return ringContains(zone, between(graph.points[segment.from], graph.points[segment.to], 0.5))
        ? [i]
        : [];
    }
    // The zone runs along the outline here, and may lie on either hand of it.
    const ground = pointBeside(graph, i, segment.left === OUTSIDE ? 'right' : 'left', tolerance);
    return ringContains(zone, ground) ? [i] : [];
  });
}
