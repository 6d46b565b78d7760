/** Joins lines as they were drawn into a planar graph, closing gaps and trimming overshoots on the way. */
import Flatbush from 'flatbush';
import { LIMITS } from '../limits';
import { OUTSIDE, type PlanarGraph, type Point, type Segment } from '../section-types';
import {
  boxAround,
  closestPoint,
  crossing,
  distance,
  distanceToSegment,
  forEachTouchingPair,
} from '../section/plane';
import { edgeKey, snapRings } from '../section/snap';
import { formatCount } from '../wording';
import { SectionError, type CadSection, type Path } from './types';

/** Pairs of a point and a line within the tolerance. The work of joining grows with their number. */
const MOST_CONTACTS = 300_000;
/** Joining bends lines slightly, which can make new crossings. */
const PASSES = 8;
/** A share of the tolerance below which a gap is only rounding. */
const ROUNDING = 1e-3;

export function legsOf(path: Path): [Point, Point][] {
  return path.slice(1).map((point, i) => [path[i], point]);
}

/** Moves each point that just misses another line onto it, so that the other line stays straight. */
export function mended(drawn: Path[], tolerance: number): { paths: Path[]; repairs: CadSection['repairs'] } {
  const paths = drawn.map((path) => path.map((point): Point => [...point]));
  for (const path of paths) {
    if (path.length > 2 && distance(path[0], path[path.length - 1]) === 0) path[path.length - 1] = path[0];
  }
  const legs = paths.flatMap((path) => legsOf(path).map(([from, to]) => ({ from, to, path })));
  // A tangle past the limit is refused here, before the slower work.
  crossingsOf(drawn.flatMap(legsOf));
  const index = new Flatbush(legs.length);
  for (const { from, to } of legs) index.add(...boxAround([from, to], 2 * tolerance));
  index.finish();

  // Free ends give way first, and the ends of upright lines last, since those are the model's sides.
  const isUpright = (from: Point, to: Point): boolean =>
    Math.abs(to[0] - from[0]) <= ROUNDING * tolerance && Math.abs(to[1] - from[1]) > tolerance;
  const upright = new Set(legs.flatMap(({ from, to }) => (isUpright(from, to) ? [from, to] : [])));
  const corners = paths.flatMap((path) =>
    [...new Set(path)].map((point) => {
      const isEnd = (point === path[0]) !== (point === path.at(-1));
      return { point, path, isEnd, rank: upright.has(point) ? 2 : Number(!isEnd) };
    }),
  );
  const repairs: CadSection['repairs'] = [];
  let contacts = 0;
  for (const { point, path, isEnd } of corners.sort((a, b) => a.rank - b.rank)) {
    const near = index
      .search(...point, ...point)
      .map((i) => legs[i])
      .filter((leg) => leg.path !== path && distanceToSegment(leg.from, leg.to, point) <= tolerance);
    const sides = near.filter(({ from, to }) => isUpright(from, to) && !upright.has(point));
    const within = (sides.length > 0 ? sides : near).map(({ from, to }) => closestPoint(from, to, point));
    const otherEnd = point === path[0] ? path[path.length - 1] : path[0];
    if (isEnd && path.length > 3 && distance(otherEnd, point) <= tolerance) within.push(otherEnd);
    contacts += near.length;
    if (contacts > MOST_CONTACTS) {
      throw new SectionError(
        'Too many lines lie on top of one another. Ignore layers, or lower the tolerance.',
      );
    }
    if (within.length === 0) continue;
    const target = within.reduce((a, b) => (distance(a, point) <= distance(b, point) ? a : b));
    const gap = distance(target, point);
    if (gap <= ROUNDING * tolerance) continue;
    repairs.push({ at: [...target], distance: gap });
    [point[0], point[1]] = target;
  }
  return { paths, repairs };
}

function crossingsOf(legs: Path[]): Point[] {
  const found: Point[] = [];
  forEachTouchingPair(
    legs.map((leg) => boxAround(leg)),
    (i, j) => {
      const point = crossing(legs[i][0], legs[i][1], legs[j][0], legs[j][1]);
      if (point && found.push(point) > LIMITS.crossings) {
        throw new SectionError(
          `The lines cross more than the limit of ${formatCount(LIMITS.crossings)} times. Ignore the layers that are not soil boundaries.`,
        );
      }
    },
  );
  return found;
}

/** The lines, cut wherever they meet. They lie between x = 0 and `width`, and above y = 0. */
export function networkOf(paths: Path[], width: number, tolerance: number): PlanarGraph {
  let legs: Path[] = paths.flatMap(legsOf);
  let crossings: Point[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    // A leg is a ring that goes there and back, and a crossing is a leg of no length.
    const { points, rings } = snapRings([...legs, ...crossings.map((point) => [point, point])], {
      origin: [0, 0],
      extent: [width, Infinity],
      tolerance,
    });
    const unique = new Map<number, Segment>();
    for (const ring of rings) {
      for (let i = 1; i <= ring.length / 2; i++) {
        const [from, to] = [ring[i - 1], ring[i]];
        if (from !== to) unique.set(edgeKey(from, to), { from, to, left: OUTSIDE, right: OUTSIDE });
      }
    }
    const segments = [...unique.values()];
    legs = segments.map(({ from, to }) => [points[from], points[to]]);
    crossings = crossingsOf(legs);
    if (crossings.length === 0) return { points, segments };
  }
  throw new SectionError('The lines are too tangled to join at this tolerance. Try a smaller one.');
}
