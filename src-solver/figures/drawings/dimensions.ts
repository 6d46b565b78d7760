/** Chains of dimensions: the coordinate of each station, and the length between each two. */
import type { Area, Model } from '../../model/schema';
import type { Quantities } from '../quantities';
import { LABEL_HEIGHT } from './labels';
import { lengthText, type Sheet } from './sheet';
import { MUTED, strokes, text, textWidth, type Pixel } from './svg';

/** Writes a length in the reader's unit, without its symbol. */
export type Measure = (metres: number) => string;

/** A chain across the foot takes this much below the ground, px. */
export const FOOT_CHAIN = 74;
/** Clear of the supports, px. */
const GAP = 17;
const THIN = { 'stroke-width': 0.5, stroke: MUTED };

export function measureOf(quantities: Quantities, extent: readonly number[]): Measure {
  return (metres) => lengthText(metres, quantities, Math.min(...extent));
}

/** A circle is solved as a polygon of the same area, whose corners stand a little outside it. Dimensions go to the circle. */
export function circlesOf({ loads, regions, drains = [] }: Model): NonNullable<Area['circle']>[] {
  return [...loads, ...regions, ...drains].flatMap(({ area }) => area?.circle ?? []);
}

/** Takes stations in order of importance while they `fit` beside those taken, so that the chain still adds up. */
function spaced(stations: number[], fit: (a: number, b: number) => boolean): number[] {
  const taken = stations.slice(0, 2);
  for (const station of stations.slice(2))
    if (taken.every((other) => fit(Math.min(station, other), Math.max(station, other)))) taken.push(station);
  return taken.sort((a, b) => a - b);
}

function slash([x, y]: Pixel): Pixel[] {
  return [
    [x - 2.5, y + 2.5],
    [x + 2.5, y - 2.5],
  ];
}

function line(x0: number, y0: number, x1: number, y1: number): Pixel[] {
  return [
    [x0, y0],
    [x1, y1],
  ];
}

/** Widths under the ground, then the whole width. The sheet's two ends are always stations. */
export function footChain(sheet: Sheet, inner: number[], name: string, measure: Measure): string[] {
  const ends = sheet.bounds[0];
  const stations = spaced([...ends, ...inner], (a, b) => {
    const names = (textWidth(measure(a)) + textWidth(measure(b))) / 2;
    return sheet.x(b) - sheet.x(a) >= Math.max(names, textWidth(measure(b - a))) + 6;
  });
  const row = (places: readonly number[], y: number): string[] => [
    strokes(
      [
        line(sheet.left, y, sheet.right, y),
        ...places.map((at) => line(sheet.x(at), y - 12, sheet.x(at), y + 4)),
      ],
      THIN,
    ),
    strokes(
      places.map((at) => slash([sheet.x(at), y])),
      { 'stroke-width': 1 },
    ),
    ...places
      .slice(1)
      .map((to, i) =>
        text([sheet.x((places[i] + to) / 2), y - 7], measure(to - places[i]), { 'text-anchor': 'middle' }),
      ),
  ];
  const y = sheet.bottom + GAP + 7;
  const first = sheet.left - textWidth(measure(ends[0])) / 2 - 6;
  return [
    ...stations.map((at) => text([sheet.x(at), y], measure(at), { fill: MUTED, 'text-anchor': 'middle' })),
    text([first, y], `${name} =`, { fill: MUTED, 'text-anchor': 'end' }),
    ...row(stations, y + 21),
    ...(stations.length > 2 ? row(ends, y + 41) : []),
  ];
}

/** The width that `sideChain` takes, px. */
export function sideRoom(stations: number[], measure: Measure): number {
  const sorted = stations.toSorted((a, b) => a - b);
  const lengths = [...sorted.slice(1).map((at, i) => at - sorted[i]), sorted[sorted.length - 1] - sorted[0]];
  return GAP + 20 + widest(stations, measure) + widest(lengths, measure);
}

function widest(lengths: number[], measure: Measure): number {
  return Math.max(14, ...lengths.map((length) => textWidth(measure(length))));
}

/** Those of the levels that have room in a chain, rising. */
export function chainLevels(sheet: Sheet, wanted: number[]): number[] {
  return spaced(wanted, (a, b) => sheet.y(a) - sheet.y(b) >= LABEL_HEIGHT - 1);
}

/** Levels and the thicknesses between them, beside the ground: `side` is −1 for its left. The first two always stand. */
export function sideChain(
  sheet: Sheet,
  side: number,
  wanted: number[],
  name: string,
  measure: Measure,
): string[] {
  const stations = chainLevels(sheet, wanted);
  const lengths = stations.slice(1).map((to, i) => to - stations[i]);
  const x = (side < 0 ? sheet.left : sheet.right) + side * (GAP + 3);
  const outer = x + side * (widest(lengths, measure) + 11);
  const anchor = { 'text-anchor': side < 0 ? 'end' : 'start' };
  const [foot, head] = [sheet.y(stations[0]), sheet.y(stations[stations.length - 1])];
  return [
    strokes(
      [
        line(x, foot, x, head),
        ...stations.map((at) => line(x - side * 5, sheet.y(at), outer - side * 3, sheet.y(at))),
      ],
      THIN,
    ),
    strokes(
      stations.map((at) => slash([x, sheet.y(at)])),
      { 'stroke-width': 1 },
    ),
    ...lengths.map((length, i) =>
      text([x + side * 5, sheet.y(stations[i] + length / 2)], measure(length), anchor),
    ),
    ...stations.map((at) => text([outer, sheet.y(at)], measure(at), { ...anchor, fill: MUTED })),
    text([outer, head - 14], name, { ...anchor, fill: MUTED }),
  ];
}
