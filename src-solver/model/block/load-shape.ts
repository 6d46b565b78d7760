import type { Solids } from '../block-types';
import type { Load } from '../schema';
import type { Point } from '../section-types';
import { distance, fractionAlong, turn } from '../section/plane';
import { insetOf, ringOf } from './areas';
import { toLocal3 } from './frame';
import { flattener, planeOf } from './patches';

/** The factor on a 3D load's pressure at a point of its surface, in the block's coordinates. */
export function shapeOver(
  { on, area, shape, taper }: Load,
  solids: Solids,
): (position: ArrayLike<number>) => number {
  if (area && taper) {
    const inset = insetOf(ringOf(area, solids.origin), solids);
    return (position) => Math.min(1, inset([position[0], position[1]]) / taper);
  }
  if (!shape || typeof on === 'string') return () => 1;
  const corners = on.map((corner) => toLocal3(solids.origin, corner));
  const flatten = flattener(planeOf(corners).normal);
  const ring = corners.map(flatten);
  return (position) => meanValue(ring, shape, flatten(position));
}

/** Floater's "Mean value coordinates": linear along each edge of any polygon, and exact for a linear variation. */
function meanValue(ring: Point[], values: number[], point: Point): number {
  let [sum, weights] = [0, 0];
  for (let i = 0; i < ring.length; i++) {
    const j = (i + 1) % ring.length;
    const [a, b] = [ring[i], ring[j]];
    const [toA, toB] = [distance(point, a), distance(point, b)];
    const closing = toA * toB + (a[0] - point[0]) * (b[0] - point[0]) + (a[1] - point[1]) * (b[1] - point[1]);
    if (closing <= 1e-12 * toA * toB) return values[i] + fractionAlong(a, b, point) * (values[j] - values[i]);
    const halfTangent = turn(point, a, b) / closing;
    sum += halfTangent * (values[i] / toA + values[j] / toB);
    weights += halfTangent * (1 / toA + 1 / toB);
  }
  return sum / weights;
}
