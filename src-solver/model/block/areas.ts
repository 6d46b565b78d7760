/** Shapes in plan, and the slopes that rise inward from their edges. */
import type { Area, Region } from '../schema';
import type { Point } from '../section-types';
import { toLocal } from '../section/frame';
import { distance, distanceToSegment, ringContains, signedArea } from '../section/plane';

export type RegionKind = 'polygon' | 'box' | 'layer' | 'fill' | 'pit' | 'prism';

/** A circle is the polygon of equal area with this many sides. Its radius is then within 0.4 %. */
const CIRCLE_SIDES = 32;

export function regionKind(region: Partial<Record<keyof Region, unknown>>): RegionKind {
  const hasTop = region.top !== undefined || region.height !== undefined;
  const hasBottom = region.bottom !== undefined || region.depth !== undefined;
  if (region.box) return 'box';
  if (!region.area) return hasTop || hasBottom ? 'layer' : 'polygon';
  return hasTop && hasBottom ? 'prism' : hasBottom ? 'pit' : 'fill';
}

/** The outline, anticlockwise and with no corner repeated, measured from `origin`. */
export function ringOf(
  { rectangle, circle, polygon = [] }: Area,
  origin: readonly number[] = [0, 0],
): Point[] {
  if (circle) {
    const angle = (2 * Math.PI) / CIRCLE_SIDES;
    const radius = circle.radius * Math.sqrt(angle / Math.sin(angle));
    const [x, y] = toLocal(origin, circle.centre);
    return Array.from({ length: CIRCLE_SIDES }, (_, k) => [
      x + radius * Number(Math.cos(k * angle).toFixed(14)),
      y + radius * Number(Math.sin(k * angle).toFixed(14)),
    ]);
  }
  const [a, b] = rectangle ?? [];
  const corners = (rectangle ? [a, [b[0], a[1]], b, [a[0], b[1]]] : polygon).map((at) => toLocal(origin, at));
  const ring = corners.filter((corner, i) => distance(corner, corners[(i + 1) % corners.length]) > 0);
  return signedArea(ring) < 0 ? ring.reverse() : ring;
}

export function edgesOf(ring: Point[]): [Point, Point][] {
  return ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]]);
}

/** Inside the ring, or within `tolerance` of it. */
export function ringCovers(ring: Point[], point: Point, tolerance: number): boolean {
  return (
    ringContains(ring, point) ||
    ring.some((corner, i) => distanceToSegment(corner, ring[(i + 1) % ring.length], point) <= tolerance)
  );
}

interface Bounds {
  extent: readonly number[];
  tolerance: number;
}

/** An edge on or beyond a side of the model has no slope, since the ground goes on there. */
function slopes([a, b]: [Point, Point], { extent, tolerance }: Bounds): boolean {
  return [0, 1].every(
    (axis) => Math.max(a[axis], b[axis]) > tolerance && Math.min(a[axis], b[axis]) < extent[axis] - tolerance,
  );
}

/** How far in a point is from the ring's sloping edges, m: zero outside it, and Infinity if none slopes. */
export function insetOf(ring: Point[], bounds: Bounds): (point: Point) => number {
  const sloping = edgesOf(ring).filter((edge) => slopes(edge, bounds));
  return (point) =>
    ringCovers(ring, point, bounds.tolerance)
      ? sloping.reduce((least, [a, b]) => Math.min(least, distanceToSegment(a, b, point)), Infinity)
      : 0;
}

/**
 * The ring with its sloping edges moved inward, by the width that is asked for where each corner ends up.
 * Null if an edge would shrink to nothing.
 */
export function crestOf(ring: Point[], bounds: Bounds, widthAt: (point: Point) => number): Point[] | null {
  const edges = edgesOf(ring);
  const normals = edges.map(([a, b]): Point => [
    (a[1] - b[1]) / distance(a, b),
    (b[0] - a[0]) / distance(a, b),
  ]);
  // An edge beyond a side moves with its neighbours, so that a circle stays round up to a plane of symmetry.
  const isOnSide = ([a, b]: [Point, Point]): boolean =>
    !slopes([a, b], bounds) && Math.min(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) <= bounds.tolerance;
  const moves = edges.map((edge) => (isOnSide(edge) ? 0 : 1));
  const crest = ring.map((corner, i) => {
    const [m, n, p, q] = [normals.at(i - 1)!, normals[i], moves.at(i - 1)!, moves[i]];
    const sine = m[0] * n[1] - m[1] * n[0];
    const mitre =
      Math.abs(sine) < 1e-9
        ? [q * n[0], q * n[1]]
        : [(p * n[1] - q * m[1]) / sine, (q * m[0] - p * n[0]) / sine];
    let at = corner;
    for (let pass = 0; pass < 12; pass++) {
      const width = Math.max(0, widthAt(at));
      at = [corner[0] + width * mitre[0], corner[1] + width * mitre[1]];
    }
    return at;
  });
  const keepsItsWay = edgesOf(crest).every(([c, d], i) => {
    const [a, b] = edges[i];
    return (
      (d[0] - c[0]) * (b[0] - a[0]) + (d[1] - c[1]) * (b[1] - a[1]) >= -bounds.tolerance * distance(a, b)
    );
  });
  const tolerance = bounds.tolerance;
  return keepsItsWay && crest.every((corner) => ringCovers(ring, corner, tolerance)) ? crest : null;
}
