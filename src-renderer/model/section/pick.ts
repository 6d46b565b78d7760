import type { Point } from '../../../src-solver/model/section-types';
import {
  distance,
  distanceToSegment,
  ringContains,
  signedArea,
  turn,
} from '../../../src-solver/model/section/plane';
import { KINDS, type Edge, type Item } from './items';
import type { LoadBlock } from './load-blocks';
import type { Sketch } from './sketch';
import { blockCorners, type Projection } from './symbols';

/** What lies under the pointer: one corner of an item, one edge of a region or a zone, or else the whole item. */
export interface Hit {
  item: Item;
  corner?: number;
  edge?: Edge;
}

/** In pixels. */
export const REACH = { corner: 7, line: 4, support: 12 };

/** Small things come before large ones, and the selected item before others. `pixel` is the pointer. */
export function pick(
  sketch: Sketch,
  blocks: LoadBlock[],
  selected: Item | undefined,
  project: Projection,
  pixel: Point,
): Hit | null {
  const gapTo = ([a, b]: Edge): number => distanceToSegment(project(a), project(b), pixel);
  const ofForm = (...forms: string[]): Item[] =>
    sketch.items.filter(({ kind }) => forms.includes(KINDS[kind].form));
  const first = selected ? [selected] : [];

  for (const item of [...first, ...ofForm('point'), ...ofForm('ring'), ...ofForm('line')]) {
    const gaps = sketch.handles(item).map((point) => distance(project(point), pixel));
    const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
    if (least <= REACH.corner) return { item, corner: gaps.indexOf(least) };
  }

  // A line on the outline lies over a region's edge: it is picked by its symbols outside the ground.
  const isOnOutline = sketch.outline.some((edge) => gapTo(edge) <= REACH.line);
  const lines = ofForm('level', 'stick', ...(isOnOutline ? [] : ['line']));
  for (const item of [...first.filter(({ side }) => !side), ...lines, ...ofForm('ring')]) {
    const edge = sketch.strokes(item).find((stroke) => gapTo(stroke) <= REACH.line);
    if (edge) return KINDS[item.kind].form === 'ring' ? { item, edge } : { item };
  }

  const block = blocks.find((candidate) => ringContains(blockCorners(candidate, project), pixel));
  if (block) return { item: block.item };
  const isOutside = ([a, b]: Edge): boolean => turn(project(a), project(b), pixel) > 0;
  const line = ofForm('line').findLast((item) =>
    sketch.strokes(item).some((edge) => gapTo(edge) <= REACH.support && isOutside(edge)),
  );
  if (line) return { item: line };

  const [item] = ofForm('ring')
    .filter(({ points }) => ringContains(points.map(project), pixel))
    .sort((a, b) => Math.abs(signedArea(a.points)) - Math.abs(signedArea(b.points)));
  return item ? { item } : null;
}
