import type { Box } from '../../../src-solver/model/section/plane';

/** The sheet that an empty model is drawn on, m. */
const BLANK_SHEET: Box = [-20, -15, 20, 3];
/** Ground that fills less of the view than this, both ways, is too small to work on. */
const LEAST_SHARE = 0.2;

/** The corner and size of what to fit. Ground with no width or no height is given some. */
export function frameAround(box: Box | null): { origin: number[]; extent: number[] } {
  const [left, bottom, right, top] = box ?? BLANK_SHEET;
  const size = Math.max(right - left, top - bottom) || 10;
  const [width, height] = [right - left || size, top - bottom || size / 4];
  return { origin: [(left + right - width) / 2, top - height], extent: [width, height] };
}

export function holds(view: Box, box: Box): boolean {
  return view[0] <= box[0] && view[1] <= box[1] && view[2] >= box[2] && view[3] >= box[3];
}

/** Whether a view still serves now that the ground has changed from `before`. A close-up is left alone. */
export function suits(view: Box, before: Box | null, box: Box): boolean {
  if (box[0] > view[2] || box[2] < view[0] || box[1] > view[3] || box[3] < view[1]) return false;
  if ((!before || holds(view, before)) && !holds(view, box)) return false;
  const share = ([left, bottom, right, top]: Box): number =>
    Math.max((right - left) / (view[2] - view[0]), (top - bottom) / (view[3] - view[1]));
  return share(box) >= LEAST_SHARE || (before !== null && share(before) < LEAST_SHARE);
}
