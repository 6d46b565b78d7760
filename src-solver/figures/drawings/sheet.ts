/** Where the ground lies on the page, and the axes round it. */
import { formatNumber } from '../format';
import type { Quantities } from '../quantities';
import { ticksWithin } from '../ticks';
import { MUTED, strokes, text, textWidth, type Pixel } from './svg';

/** The least and the greatest coordinate across the page and up it, m. */
export type Bounds = readonly (readonly number[])[];

/** The room for the ground, px. */
export interface Room {
  left: number;
  right: number;
  top: number;
  /** Flat ground is stretched upward towards this height. Zero keeps the scale true. */
  least: number;
  most: number;
}

/** A column narrower than this is stretched sideways, px. */
const NARROWEST = 90;
const STRETCHES = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

function roundStretch(wanted: number): number {
  if (!(wanted > 1 && Number.isFinite(wanted))) return 1;
  const power = 10 ** Math.floor(Math.log10(wanted));
  return power * (STRETCHES.findLast((stretch) => stretch * power <= wanted) ?? 1);
}

export class Sheet {
  /** Of the ground, px. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** What the reader must be told of the scales, if they differ. */
  readonly notes: string[];
  /** Pixels to a metre, across and up. */
  private readonly scales: number[];

  constructor(
    readonly bounds: Bounds,
    room: Room,
  ) {
    const [width, height] = bounds.map(([low, high]) => high - low);
    const scale = Math.min((room.right - room.left) / width, room.most / height);
    const upward = roundStretch(room.least / (scale * height));
    const sideways = room.least ? roundStretch((2 * NARROWEST) / (scale * width)) : 1;
    const widened = scale * width < NARROWEST ? sideways : 1;
    this.scales = [scale * widened, scale * upward];
    this.left = (room.left + room.right - width * this.scales[0]) / 2;
    this.right = this.left + width * this.scales[0];
    this.top = room.top;
    this.bottom = room.top + height * this.scales[1];
    this.notes = [
      ...(upward > 1 ? [`Vertical scale exaggerated × ${upward}`] : []),
      ...(widened > 1 ? [`Horizontal scale exaggerated × ${widened}`] : []),
    ];
  }

  x(across: number): number {
    return this.left + (across - this.bounds[0][0]) * this.scales[0];
  }

  y(up: number): number {
    return this.bottom - (up - this.bounds[1][0]) * this.scales[1];
  }

  at(point: readonly number[]): Pixel {
    return [this.x(point[0]), this.y(point[1])];
  }
}

/** A length or a coordinate to the millimetre, or more finely for a specimen; without its unit. */
export function lengthText(metres: number, quantities: Quantities, size: number): string {
  const decimals = (quantities.system === 'us' ? 2 : 3) + Math.max(0, Math.ceil(-Math.log10(size)));
  return formatNumber(Number(quantities.toDisplay(metres, 'length').toFixed(decimals)), 12);
}

/** The room that the upright axis takes to the left of the ground, px. */
export function axisRoom([, up]: Bounds, quantities: Quantities): number {
  const [low, high] = up.map((end) => quantities.toDisplay(end, 'length'));
  return 34 + Math.max(14, ...ticksWithin(low, high, 12).map((tick) => textWidth(formatNumber(tick, 12))));
}

/** Axes along the foot and the left side, which end 40 px below the ground. */
export function axes(sheet: Sheet, names: string[], quantities: Quantities): string[] {
  const ticks = (axis: number, count: number): { at: number; label: string }[] => {
    const [low, high] = sheet.bounds[axis].map((end) => quantities.toDisplay(end, 'length'));
    const slack = 1e-6 * (high - low);
    return ticksWithin(low - slack, high + slack, count).map((tick) => ({
      at: quantities.fromDisplay(tick, 'length'),
      label: formatNumber(tick, 12),
    }));
  };
  const { left, right, top, bottom } = sheet;
  const widest = Math.max(0, ...ticks(0, 12).map(({ label }) => textWidth(label)));
  const across = ticks(0, Math.max(2, (right - left) / (widest + 28)));
  const up = ticks(1, Math.min(12, Math.max(2, (bottom - top) / 24)));
  const [x, y] = [left - 5, bottom + 5];
  const tick = ([u, v]: Pixel, du: number, dv: number): Pixel[] => [
    [u, v],
    [u + du, v + dv],
  ];
  const side = [left - axisRoom(sheet.bounds, quantities) + 9, Math.max((top + bottom) / 2, 34)];
  const centred = { fill: MUTED, 'text-anchor': 'middle' };
  return [
    strokes(
      [
        tick([left, y], right - left, 0),
        tick([x, top], 0, bottom - top),
        ...across.map(({ at }) => tick([sheet.x(at), y], 0, 4)),
        ...up.map(({ at }) => tick([x, sheet.y(at)], -4, 0)),
      ],
      { stroke: MUTED },
    ),
    ...across.map(({ at, label }) => text([sheet.x(at), y + 12], label, centred)),
    ...up.map(({ at, label }) => text([x - 7, sheet.y(at)], label, { fill: MUTED, 'text-anchor': 'end' })),
    text([(left + right) / 2, y + 27], quantities.heading(names[0], 'length'), centred),
    text([0, 0], quantities.heading(names[1], 'length'), {
      ...centred,
      transform: `translate(${side.map(Math.round).join(' ')}) rotate(-90)`,
    }),
  ];
}
