import type { Point } from '../section-types';

/** Least x, least y, greatest x, greatest y. */
export type Box = [number, number, number, number];

export function distance(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** Twice the area of the triangle: positive when `p` is to the left of the line from `a` to `b`. */
export function turn(a: Point, b: Point, p: Point): number {
  return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
}

export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])];
}

/** Where the foot of the perpendicular from `p` falls: 0 at `a`, 1 at `b`. */
export function fractionAlong(a: Point, b: Point, p: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0;
}

export function closestPoint(a: Point, b: Point, p: Point): Point {
  return between(a, b, Math.min(1, Math.max(0, fractionAlong(a, b, p))));
}

export function distanceToSegment(a: Point, b: Point, p: Point): number {
  const along = Math.min(1, Math.max(0, fractionAlong(a, b, p)));
  return Math.sqrt((a[0] + along * (b[0] - a[0]) - p[0]) ** 2 + (a[1] + along * (b[1] - a[1]) - p[1]) ** 2);
}

/** The point on `a`-`b` where `c`-`d` passes through it. Segments that only touch do not cross. */
export function crossing(a: Point, b: Point, c: Point, d: Point): Point | null {
  if (turn(a, b, c) * turn(a, b, d) >= 0) return null;
  const fromA = turn(c, d, a);
  const fromB = turn(c, d, b);
  // Rounding can put the ends of two segments of one straight line on either side of each other.
  const parallel = Math.abs(fromA - fromB) < 1e-12 * distance(a, b) * distance(c, d);
  return fromA * fromB >= 0 || parallel ? null : between(a, b, fromA / (fromA - fromB));
}

/** Positive for an anticlockwise ring. */
export function signedArea(ring: Point[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

export function perimeter(ring: Point[]): number {
  return ring.reduce((sum, point, i) => sum + distance(point, ring[(i + 1) % ring.length]), 0);
}

export function ringContains(ring: Point[], p: Point): boolean {
  let winding = 0;
  for (let i = 0; i < ring.length; i++) {
    const a = ring[i];
    const b = ring[(i + 1) % ring.length];
    if (a[1] <= p[1] && b[1] > p[1] && turn(a, b, p) > 0) winding++;
    if (a[1] > p[1] && b[1] <= p[1] && turn(a, b, p) < 0) winding--;
  }
  return winding !== 0;
}

export function boxAround(points: readonly (readonly number[])[], margin = 0): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    box[0] = Math.min(box[0], point[0] - margin);
    box[1] = Math.min(box[1], point[1] - margin);
    box[2] = Math.max(box[2], point[0] + margin);
    box[3] = Math.max(box[3], point[1] + margin);
  }
  return box;
}

/** Visits each pair of boxes that touch, the lower index first, by a sweep along x. */
export function forEachTouchingPair(boxes: Box[], visit: (first: number, second: number) => void): void {
  const order = boxes.map((_, i) => i).sort((i, j) => boxes[i][0] - boxes[j][0]);
  for (let m = 0; m < order.length; m++) {
    const i = order[m];
    const box = boxes[i];
    for (let n = m + 1; n < order.length && boxes[order[n]][0] <= box[2]; n++) {
      const j = order[n];
      if (boxes[j][1] <= box[3] && boxes[j][3] >= box[1]) visit(Math.min(i, j), Math.max(i, j));
    }
  }
}
