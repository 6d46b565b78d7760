/** Names set on a drawing clear of each other. */
import { distanceToSegment } from '../../model/section/plane';
import type { Point } from '../../model/section-types';
import { PAPER, rectangle, shortened, strokes, text, textWidth, type Attributes, type Pixel } from './svg';

/** Left, top, right and bottom, px. */
export type Box = readonly number[];

export const LABEL_HEIGHT = 13;
const WIDEST = 520;
/** How far a leader may take a label from its point, px. */
const REACHES = [14, 30, 46, 64, 86, 112];
const BEARINGS = [
  [1, 1],
  [1, -1],
  [1, 0],
  [0, -1],
  [0, 1],
  [-1, -1],
  [-1, 1],
  [-1, 0],
];
/** There is most room above the ground. */
const UPWARD_FIRST = BEARINGS.toSorted((a, b) => a[1] - b[1]);

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

export function labelWidth(words: string): number {
  return textWidth(shortened(words, WIDEST)) + 4;
}

export class Labels {
  /** Those that found no room. */
  omitted = 0;
  private readonly taken: Box[] = [];
  private readonly written: Box[] = [];
  private readonly leaders: Pixel[][] = [];
  private readonly parts: string[] = [];

  constructor(private readonly within: Box) {}

  /** Keeps labels off a symbol. */
  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** At the first of these centres that is clear, or else with a leader to `anchor`. */
  add(words: string, centres: Pixel[], anchor: Pixel, style: Attributes = {}): void {
    const half = [labelWidth(words) / 2, LABEL_HEIGHT / 2];
    const boxAt = ([x, y]: Pixel): Box => [x - half[0], y - half[1], x + half[0], y + half[1]];
    const direct = centres.map(boxAt).find((box) => this.isClear(box));
    if (direct) return this.write(words, direct, style);
    const choices = REACHES.flatMap((reach) =>
      UPWARD_FIRST.map((bearing) => ({
        box: boxAt(bearing.map((sign, axis) => anchor[axis] + sign * (reach + half[axis]))),
        leader: [anchor, bearing.map((sign, axis) => anchor[axis] + sign * reach)],
      })),
    ).filter(({ box }) => this.isClear(box));
    // A leader passes under another label only if it must.
    const chosen =
      choices.find(({ leader }) => !this.written.some((other) => crosses(leader, other))) ?? choices.at(0);
    if (chosen) {
      this.leaders.push(chosen.leader);
      this.write(words, chosen.box, style);
    } else this.omitted++;
  }

  /** Next to a small symbol. */
  beside(words: string, at: Pixel): void {
    const reach = [labelWidth(words) / 2 + 6, LABEL_HEIGHT / 2 + 5];
    this.add(
      words,
      BEARINGS.map((bearing) => bearing.map((sign, axis) => at[axis] + sign * reach[axis])),
      at,
    );
  }

  /** The top of the highest label or symbol, px. */
  top(): number {
    return this.taken.reduce((least, box) => Math.min(least, box[1]), Infinity);
  }

  svg(): string[] {
    return [strokes(this.leaders, { 'stroke-width': 0.5 }), ...this.parts];
  }

  private isClear(box: Box): boolean {
    const { within } = this;
    const inside = box[0] >= within[0] && box[1] >= within[1] && box[2] <= within[2] && box[3] <= within[3];
    return (
      inside &&
      !this.taken.some((other) => overlap(box, other)) &&
      !this.leaders.some((leader) => crosses(leader, box))
    );
  }

  private write(words: string, box: Box, style: Attributes): void {
    const [left, top, right, bottom] = box;
    this.taken.push([left - 2, top - 1, right + 2, bottom + 1]);
    this.written.push(box);
    this.parts.push(
      rectangle(box, right - left, bottom - top, { fill: PAPER, 'fill-opacity': 0.8, rx: 2 }),
      text([(left + right) / 2, (top + bottom) / 2], shortened(words, WIDEST), {
        ...style,
        'text-anchor': 'middle',
      }),
    );
  }
}

/** A label is taken as a row of discs. */
function crosses([from, to]: Pixel[], [left, top, right, bottom]: Box): boolean {
  const radius = (bottom - top) / 2;
  for (let x = left + radius; x < right; x += radius) {
    const centre: Point = [Math.min(x, right - radius), top + radius];
    if (distanceToSegment([from[0], from[1]], [to[0], to[1]], centre) < radius) return true;
  }
  return false;
}
