import { valueAt } from '../../../src-solver/model/raw';
import type { Point } from '../../../src-solver/model/section-types';
import {
  distance,
  distanceToSegment,
  ringContains,
  signedArea,
} from '../../../src-solver/model/section/plane';
import type { Drafting } from '../section/drafting';
import { pathOf, type Edge, type Item } from '../section/items';
import { REACH, type Hit } from '../section/pick';
import type { Projection } from '../section/symbols';
import { planItemOf } from './items';
import { insertCorner, moveEdge, moveItem, remove } from './moves';
import { PlanSketch } from './sketch';
import { SHAPES } from './tools';

/** Corners come before edges, small areas before large, and the selected item before others. */
function pick(sketch: PlanSketch, selected: Item | undefined, project: Projection, pixel: Point): Hit | null {
  const areaOf = (item: Item): number => Math.abs(signedArea(sketch.ring(item)));
  const bySize = sketch.items
    .filter(({ side }) => !side)
    .toReversed()
    .sort((a, b) => areaOf(a) - areaOf(b));
  const ordered = selected && !selected.side ? [selected, ...bySize] : bySize;
  for (const item of ordered) {
    const corner = item.points.findIndex((point) => distance(project(point), pixel) <= REACH.corner);
    if (corner >= 0) return { item, corner };
  }
  const isNear = ([a, b]: Edge): boolean => distanceToSegment(project(a), project(b), pixel) <= REACH.line;
  for (const item of ordered) {
    const edge = sketch.strokes(item).find(isNear);
    if (edge) return item.form === 'disc' ? { item, corner: 1 } : { item, edge };
  }
  const item =
    sketch.items.findLast(({ side }) => sketch.side(side ?? '').some(isNear)) ??
    bySize.find((each) => ringContains(sketch.ring(each).map(project), pixel));
  return item ? { item } : null;
}

export const PLAN: Drafting<PlanSketch> = {
  tools: SHAPES[0].tools,
  shapes: SHAPES,
  margin: { left: 84, right: 56, top: 48, bottom: 56 },
  loadsOnOutline: false,
  draw: (model, { block }, stage) => new PlanSketch(model, block, stage),
  pick,
  find: (model, kind, index) => planItemOf(kind, valueAt(model, pathOf({ kind, index })), index),
  moveItem,
  moveEdge,
  insertCorner,
  remove,
};
