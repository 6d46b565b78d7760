import type { Problem } from '../../../src-solver/model/problems';
import type { CheckedModel } from '../../../src-solver/model/read';
import type { Point } from '../../../src-solver/model/section-types';
import { between, boxAround, type Box } from '../../../src-solver/model/section/plane';
import type { Drawing } from './drafting';
import { pathOf, textAt, type Item } from './items';

/** An error or a warning that has a place on the drawing. */
export interface Mark {
  tone: 'danger' | 'warning';
  message: string;
  at: Point;
  item?: Item;
}

/** A mark's badge stands this far up and to the right, which leaves the corner there free to drag, px. */
export const BADGE_OFFSET = 16;

/** The pixels that a mark's badge covers. */
export function badgeBox([x, y]: Point): Box {
  return boxAround([[x + BADGE_OFFSET, y - BADGE_OFFSET]], 10);
}

function itemAt(sketch: Drawing, path: Problem['path']): Item | undefined {
  if (path[0] !== 'materials') {
    return sketch.items.find((item) => pathOf(item).every((key, i) => key === path[i]));
  }
  return sketch.all('regions').find(({ raw }) => textAt(raw, ['material']) === path[1]);
}

/** A point that stands for an item. */
export function anchorOf(sketch: Drawing, item: Item): Point | undefined {
  if (item.kind === 'regions' && item.form === 'ring') {
    const [left, bottom, right, top] = boxAround(item.points);
    return between([left, bottom], [right, top], 0.5);
  }
  const edges = sketch.strokes(item);
  return edges.length ? between(...edges[edges.length >> 1], 0.5) : item.points[0];
}

/** Errors first. Those with no place, such as a missing time, are left to the forms. */
export function marksOf(sketch: Drawing, { errors, warnings }: CheckedModel): Mark[] {
  return [...errors, ...warnings].flatMap(({ path, message, at }, i): Mark[] => {
    const item = itemAt(sketch, path);
    const place = at?.every(Number.isFinite) ? at : item && anchorOf(sketch, item);
    const tone = i < errors.length ? 'danger' : 'warning';
    const subject = path[0] === 'materials' ? path.slice(1).join(', ') : `${item?.name}, ${path.at(-1)}`;
    const isClear = at || !item || message.includes(`"${item.name}"`) || typeof path.at(-1) === 'number';
    const text = isClear ? message : `${subject}: ${message}`;
    return place
      ? [{ tone, message: text[0].toUpperCase() + text.slice(1), at: [place[0], place[1]], item }]
      : [];
  });
}
