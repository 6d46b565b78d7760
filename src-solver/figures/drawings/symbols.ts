/** The signs that sections and plans share, each with its entry in the key. */
import type { KeyEntry } from './key';
import { circle, INK, PAPER, shapes, strokes, type Attributes, type Pixel } from './svg';

export const WATER = '#0b62a4';
export const LOAD = '#b3261e';
export const DRAIN = '#00684a';

export const LINES = {
  'Water level': { stroke: WATER, 'stroke-width': 1, 'stroke-dasharray': '7 3' },
  'Drained face': { stroke: WATER, 'stroke-width': 2.4, 'stroke-dasharray': '2.4 2.4' },
  'Given pore pressure or inflow': { stroke: '#6b4fa0', 'stroke-width': 2.4, 'stroke-dasharray': '6 2' },
  'Given movement': { stroke: LOAD, 'stroke-width': 2.4, 'stroke-dasharray': '6 2' },
  'Rigid plate': { stroke: INK, 'stroke-width': 3 },
  'Drains (spacing not to scale)': { stroke: DRAIN, 'stroke-width': 0.8 },
  'Single drain': { stroke: DRAIN, 'stroke-width': 2.4 },
  'Zone of drains': { stroke: DRAIN, 'stroke-width': 1.4, 'stroke-dasharray': '5 3' },
  'Loaded area': { stroke: LOAD, 'stroke-width': 1.4 },
  'Dug out or removed': { stroke: INK, 'stroke-width': 1.1, 'stroke-dasharray': '4 3' },
  Symmetry: { stroke: INK, 'stroke-width': 1, 'stroke-dasharray': '12 3 2 3' },
} satisfies Record<string, Attributes>;

/** A point `along` px out from a face, whose outward normal is `out`, and `aside` px along it. */
function off([x, y]: Pixel, out: Pixel, along: number, aside: number): Pixel {
  return [x + along * out[0] - aside * out[1], y + along * out[1] + aside * out[0]];
}

function triangle(at: Pixel, out: Pixel, length: number, half: number): Pixel[] {
  return [at, off(at, out, length, -half), off(at, out, length, half)];
}

const HOLLOW = { fill: PAPER, stroke: INK, 'stroke-width': 0.7 };

/** Each is drawn at a pixel, and reaches from it in the direction `out`. */
export const SIGNS = {
  Fixed: (at, out) => shapes([triangle(at, out, 8, 4.5)], { ...HOLLOW, fill: INK }),
  Roller: (at, out) =>
    circle(off(at, out, 3.5, 0), 3.2, HOLLOW) + strokes([[off(at, out, 7, -5), off(at, out, 7, 5)]]),
  Probe: (at) => circle(at, 3, { fill: INK, stroke: PAPER, 'stroke-width': 1 }),
  Borehole: ([x, y]) =>
    circle([x, y], 5, HOLLOW) +
    strokes(
      [-1, 1].map((sign) => [
        [x - 3.5, y - 3.5 * sign],
        [x + 3.5, y + 3.5 * sign],
      ]),
    ),
} satisfies Record<string, (at: Pixel, out: Pixel) => string>;

export function arrow(tip: Pixel, tail: Pixel): string {
  const length = Math.hypot(tail[0] - tip[0], tail[1] - tip[1]);
  if (length < 5) return '';
  const out = [(tail[0] - tip[0]) / length, (tail[1] - tip[1]) / length];
  return strokes([[tip, tail]], { stroke: LOAD }) + shapes([triangle(tip, out, 5, 2)], { fill: LOAD });
}

export function waterMark(at: Pixel): string {
  return shapes([triangle(at, [0, -1], 8, 5)], { fill: PAPER, stroke: WATER });
}

/** Collects what is drawn, and keeps a key of just the symbols that were used. */
export class Symbols {
  readonly parts: string[] = [];
  private readonly used = new Map<string, KeyEntry['symbol']>();

  lines(name: keyof typeof LINES, lines: Pixel[][]): void {
    if (lines.length === 0) return;
    this.parts.push(strokes(lines, LINES[name]));
    this.used.set(name, ([x, y]) =>
      strokes(
        [
          [
            [x - 10, y],
            [x + 10, y],
          ],
        ],
        LINES[name],
      ),
    );
  }

  sign(name: keyof typeof SIGNS, at: Pixel, out: Pixel = [0, 1]): void {
    const reaches = name === 'Fixed' || name === 'Roller';
    this.parts.push(SIGNS[name](at, out));
    this.used.set(name, ([x, y]) => SIGNS[name]([x, reaches ? y - 4 : y], [0, 1]));
  }

  key(): KeyEntry[] {
    return [...this.used].map(([name, symbol]) => ({ name, symbol }));
  }
}
