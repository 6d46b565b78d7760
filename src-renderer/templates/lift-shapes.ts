import { tidyLength } from '../../src-solver/model/boreholes';
import type { Point } from '../../src-solver/model/section-types';
import { distance, distanceToSegment } from '../../src-solver/model/section/plane';
import type { Edge } from '../model/section/items';

/** The outline of a fill, m. Its side slopes carry on above the crest, for a surcharge. */
export interface FillShape {
  centre: number;
  crestLevel: number;
  crestWidth: number;
  /** Horizontal to 1 vertical, greater than zero. */
  slope: number;
}

/** Fill thinner than this is none, m. */
const NOTHING = 1e-6;

function levelOn([[x0, y0], [x1, y1]]: Edge, x: number): number {
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

function withoutStraightCorners(ring: Point[]): Point[] {
  const corners = ring.filter((corner, i) => distance(corner, ring.at(i - 1)!) > NOTHING);
  return corners.filter(
    (corner, i) => distanceToSegment(corners.at(i - 1)!, corners[(i + 1) % corners.length], corner) > NOTHING,
  );
}

/** The polygons of the fill between two levels, over a surface whose edges run from left to right. */
export function liftPolygons(shape: FillShape, surface: Edge[], low: number, high: number): Point[][] {
  const { centre, crestLevel, crestWidth, slope } = shape;
  const side = (x: number): number => crestLevel - (Math.abs(x - centre) - crestWidth / 2) / slope;
  const top = (x: number): number => Math.min(side(x), high);
  const shoulders = [low, high].flatMap((level) =>
    [-1, 1].map((hand) => centre + hand * (crestWidth / 2 + slope * (crestLevel - level))),
  );
  const pieces: { under: Point[]; over: Point[] }[] = [];
  for (const edge of surface) {
    const [[left], [right]] = edge;
    const ground = (x: number): number => levelOn(edge, x);
    const base = (x: number): number => Math.max(ground(x), low);
    const bends = [left, ...[centre, ...shoulders].filter((x) => x > left && x < right), right].sort(
      (a, b) => a - b,
    );
    // Between bends all these lines are straight, so each meets the ground at most once.
    const crossings = bends.slice(1).flatMap((to, i) =>
      [side, () => low, () => high].flatMap((line: (x: number) => number) => {
        const [first, last] = [bends[i], to].map((x) => line(x) - ground(x));
        return first * last < 0 ? [bends[i] + ((to - bends[i]) * first) / (first - last)] : [];
      }),
    );
    const places = [...bends, ...crossings].sort((a, b) => a - b);
    for (const [i, to] of places.slice(1).entries()) {
      const [from, middle] = [places[i], (places[i] + to) / 2];
      if (to - from < NOTHING || top(middle) - base(middle) < NOTHING) continue;
      const end = pieces.at(-1)?.under.at(-1);
      const carriesOn =
        end && from - end[0] < 2 * NOTHING && top(from) - Math.max(base(from), end[1]) > NOTHING;
      if (!carriesOn) pieces.push({ under: [], over: [] });
      const { under, over } = pieces[pieces.length - 1];
      under.push([from, base(from)], [to, base(to)]);
      over.push([from, top(from)], [to, top(to)]);
    }
  }
  return pieces.map(({ under, over }) =>
    withoutStraightCorners([...under, ...over.reverse()]).map(([x, y]) => [tidyLength(x), tidyLength(y)]),
  );
}

/** The level of the surface at x, or undefined beyond its ends. */
export function surfaceLevel(surface: Edge[], x: number): number | undefined {
  const edge = surface.findLast(([[left], [right]]) => left <= x && x <= right);
  return edge && levelOn(edge, x);
}
