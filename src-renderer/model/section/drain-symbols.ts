import { spansWithin } from '../../../src-solver/drains/treated-soils';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround, type Box } from '../../../src-solver/model/section/plane';
import { quantityAt, type Item } from './items';
import { through, type Projection } from './symbols';

/** Drains closer than this on the screen are thinned out, px. */
const LEAST_GAP = 7;

/** The drains of a zone as upright strokes at their spacing, as far as they are in `view`, which is in pixels. */
export function drainStrokes({ points, raw }: Item, project: Projection, view: Box): string {
  const ring = points.map(project);
  const [left, , right] = boxAround(ring);
  const [from, , to] = boxAround(points);
  const spacing = ((quantityAt(raw, ['spacing'], 'length') ?? 0) * (right - left)) / (to - from);
  const gap = spacing > 0 ? spacing * Math.ceil(LEAST_GAP / spacing) : 2 * LEAST_GAP;
  const count = Math.max(Math.round((right - left) / gap), 1);
  const first = (left + right - (count - 1) * gap) / 2;
  const last = Math.min(count - 1, (view[2] - first) / gap);
  let path = '';
  for (let i = Math.max(Math.ceil((view[0] - first) / gap), 0); i <= last; i++) {
    const x = first + i * gap;
    for (const span of spansWithin(ring, x)) path += through(span.map((y): Point => [x, y]));
  }
  return path;
}

/** The upper edges of a zone, where a membrane lies. */
export function zoneTop({ points }: Item, project: Projection): string {
  const ring = points.map(project);
  return ring
    .map((a, i) => {
      const b = ring[(i + 1) % ring.length];
      const [top] = spansWithin(ring, (a[0] + b[0]) / 2).at(0) ?? [NaN];
      return a[0] !== b[0] && Math.abs(top - (a[1] + b[1]) / 2) < 0.01 ? through([a, b]) : '';
    })
    .join('');
}
