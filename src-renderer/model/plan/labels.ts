import type { Point } from '../../../src-solver/model/section-types';
import { boxAround, ringContains, type Box } from '../../../src-solver/model/section/plane';
import type { Quantities } from '../../../src-solver/figures/quantities';
import type { Item } from '../section/items';
import {
  conditionText,
  drainText,
  layOut,
  loadText,
  round,
  shown,
  type Label,
  type Sheet,
} from '../section/labels';
import { clampedTo } from './ground';
import { bodyOf } from './items';
import type { PlanSketch } from './sketch';

export type PlanSheet = Omit<Sheet, 'sketch' | 'blocks'> & { sketch: PlanSketch };

const GAP = 4;

function textOf(item: Item, units: Quantities): string {
  const length = (key: string): string => shown(item, [key], 'length', units, 'length');
  const sized = (key: string, words: string): string[] =>
    length(key) ? [words.replace('#', length(key))] : [];
  switch (item.kind) {
    case 'loads':
      return loadText(item, units);
    case 'drains':
      return drainText(item, units, `drains at ${length('spacing')}`);
    case 'boundaries':
      return item.side ? conditionText(item, { units }) : conditionText(item, { units }) || item.name;
    case 'refine':
      return `mesh ${length('size')}`;
    case 'regions':
      if (['box', 'layer'].includes(bodyOf(item.raw))) return '';
      return [item.name, ...sized('height', '# high'), ...sized('depth', '# deep')].join(', ');
    default:
      return item.name;
  }
}

/** Within the part of an area that is on the ground and in view, or else just outside that. */
function spotsOf(item: Item, { sketch, project, view }: PlanSheet, [w, h]: Point): Point[] {
  if (item.form === 'point') return round(project(item.points[0]), [w, h]);
  const outline = sketch
    .strokes(item)
    .map((edge) => edge.map((end) => (sketch.box ? clampedTo(sketch.box, end) : end)));
  const [left, top, right, bottom] = boxAround(outline.flat().map((end) => clampedTo(view, project(end))));
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const ring = sketch.ring(item).map(project);
  const inside = [0, 2.4, -2.4]
    .map((rows): Point => [x, y + rows * h])
    .filter(([, level]) => [x - w, x + w].every((end) => ringContains(ring, [end, level])));
  const above = [1, 3.4].flatMap((rows) => [x, left + w].map((at): Point => [at, top - rows * h - GAP]));
  return [...inside, ...above, [right + w + GAP, y], [x, bottom + h + GAP], [x, y]];
}

/** The labels of a plan, clear of its points and of `badges`. Loads choose their places first. */
export function placePlanLabels(sheet: PlanSheet, badges: Box[] = []): Label[] {
  const { sketch, project, units, view, fontSize } = sheet;
  const points = sketch.items.filter(({ form }) => form === 'point');
  const rank = ({ kind, form }: Item): number => (kind === 'loads' ? 0 : form === 'point' ? 2 : 1);
  const captions = sketch.items
    .toSorted((a, b) => rank(a) - rank(b))
    .map((item) => ({ item, text: textOf(item, units), spots: (half: Point) => spotsOf(item, sheet, half) }));
  const obstacles = points.map((item) => boxAround(item.points.map(project), 5));
  return layOut(captions, [...badges, ...obstacles], view, fontSize);
}
