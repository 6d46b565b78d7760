import { ringOf } from '../model/block/areas';
import type { Load, Model } from '../model/schema';
import type { Point } from '../model/section-types';
import { configurationsOf } from '../model/stages';

/** A 3D load's outline in plan, in the model's coordinates; null if it is not on the ground from above, or has no edge. */
export function loadRing({ on, area }: Load): Point[] | null {
  if (typeof on === 'string') return on === 'top' && area ? ringOf(area) : null;
  const ring = ringOf({ polygon: on.map(([x, y]) => [x, y]) });
  return ring.length >= 3 ? ring : null;
}

/** The outlines in plan of a 3D model's loads, and of the ground that it places or digs out. */
export function footprintsOf(model: Model): Point[][] {
  const configurations = configurationsOf(model);
  const earthworks = model.regions
    .filter((_, i) => configurations.some(({ present }) => present[i] !== configurations[0].present[i]))
    .flatMap(({ area, box }) => area ?? (box ? { rectangle: box.map(([x, y]) => [x, y]) } : []));
  return [...model.loads.map(loadRing), ...earthworks.map((area) => ringOf(area))].filter(
    (ring) => ring !== null,
  );
}
