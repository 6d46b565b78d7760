import { isBlock, type Terrain } from './block-types';
import { shapeOver } from './block/load-shape';
import type { Load } from './schema';
import type { Point } from './section-types';
import { toLocal } from './section/frame';
import { distance, distanceToSegment, fractionAlong } from './section/plane';

/** The factor on a load's pressure at a point of its line, in coordinates measured from `origin`. */
export function shapeAlong(
  { on, shape }: Pick<Load, 'on' | 'shape'>,
  origin: Point,
): (point: Point) => number {
  if (!shape || typeof on === 'string') return () => 1;
  const corners = on.map((corner) => toLocal(origin, corner));
  return (point) => {
    let [nearest, factor] = [Infinity, 0];
    for (let i = 1; i < corners.length; i++) {
      const [a, b] = [corners[i - 1], corners[i]];
      // A point given twice makes a step in the shape.
      const away = distance(a, b) > 0 ? distanceToSegment(a, b, point) : Infinity;
      if (away >= nearest) continue;
      nearest = away;
      factor =
        shape[i - 1] + (shape[i] - shape[i - 1]) * Math.max(0, Math.min(1, fractionAlong(a, b, point)));
    }
    return factor;
  };
}

/** The same for a load in two dimensions or three. */
export function loadShape(load: Load, terrain: Terrain): (position: ArrayLike<number>) => number {
  if (isBlock(terrain)) return shapeOver(load, terrain);
  const along = shapeAlong(load, terrain.origin);
  return (position) => along([position[0], position[1]]);
}
