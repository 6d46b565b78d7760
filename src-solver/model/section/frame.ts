import type { Region } from '../schema';
import type { Point, Section } from '../section-types';
import { boxAround, distance, distanceToSegment, forEachTouchingPair, perimeter, signedArea } from './plane';

export type Frame = Pick<Section, 'origin' | 'extent' | 'tolerance'>;

/** A region whose mean thickness is below this share of the model's size has no area. */
export const THINNEST = 1e-7;
const RELATIVE_TOLERANCE = 2e-5;
const MILLIMETRE = 1e-3;

/**
 * A point measured from `origin`. Digits beyond those a double held of the original are rounding noise:
 * dropping them makes a site on the national grid the same section as one drawn at zero.
 */
export function toLocal(origin: readonly number[], point: readonly number[]): Point {
  return [measuredFrom(origin[0], point[0]), measuredFrom(origin[1], point[1])];
}

/** One coordinate of `toLocal`. */
export function measuredFrom(origin: number, coordinate: number): number {
  const noise = 2 * Number.EPSILON * Math.max(Math.abs(origin), Math.abs(coordinate), 1e-6);
  const scale = 10 ** Math.floor(-Math.log10(noise));
  return Math.round((coordinate - origin) * scale) / scale + 0;
}

export function toModel(origin: Point, point: Point): Point {
  return [origin[0] + point[0], origin[1] + point[1]];
}

export function meanThickness(ring: Point[]): number {
  return (2 * Math.abs(signedArea(ring))) / perimeter(ring) || 0;
}

/** The width of the ring's narrowest neck or arm, if it is below `limit`. Near-duplicate corners are not one. */
function narrowest(ring: Point[], limit: number, floor: number): number {
  const next = (i: number): Point => ring[(i + 1) % ring.length];
  const reach = [0];
  ring.forEach((point, i) => reach.push(reach[i] + distance(point, next(i))));
  let least = limit;
  const measure = (corner: number, edge: number): void => {
    const width = distanceToSegment(ring[edge], next(edge), ring[corner]);
    if (width <= floor || width >= least) return;
    const apart = Math.abs(reach[edge] + distance(ring[edge], ring[corner]) - reach[corner]);
    if (Math.min(apart, reach[ring.length] - apart) > 10 * limit) least = width;
  };
  forEachTouchingPair(
    ring.map((point, i) => boxAround([point, next(i)], limit)),
    (i, j) => {
      measure(i, j);
      measure(j, i);
    },
  );
  return least;
}

/** Sites are typed to the millimetre; laboratory specimens more finely. */
export function toleranceFor(size: number): number {
  return Math.max(RELATIVE_TOLERANCE * size, Math.min(MILLIMETRE, 1e-3 * size));
}

/** The bounding box of the regions, and how close two points must be to count as one. */
export function frameOf(regions: Region[]): Frame {
  const box = boxAround(regions.flatMap((region) => region.polygon));
  const origin: Point = [box[0], box[1]];
  const extent = toLocal(origin, [box[2], box[3]]);
  const size = Math.max(...extent);
  let tolerance = toleranceFor(size);
  for (const region of regions) {
    const ring = region.polygon.map((point) => toLocal(origin, point));
    const thickness = meanThickness(ring);
    if (thickness <= THINNEST * size) continue;
    tolerance = Math.min(tolerance, thickness / 4, narrowest(ring, 4 * tolerance, THINNEST * size) / 4);
  }
  return { origin, extent, tolerance };
}
