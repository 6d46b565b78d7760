import { valueAt } from '../../../src-solver/model/raw';
import type { Section } from '../../../src-solver/model/section-types';
import { boxAround } from '../../../src-solver/model/section/plane';
import type { Quantities } from '../../../src-solver/figures/quantities';
import { baseValue, fromValue } from '../../ui/quantity-text';
import { describePlace, readPoint, surfaceStretch, writePoint } from './places';

/** A common band drain and grid, for a new zone. */
export const USUAL_DRAINS = {
  pattern: 'triangular',
  spacing: 1.5,
  width: '100 mm',
  thickness: '4 mm',
} as const;

export type Side = 'left' | 'right' | 'top' | 'depth';
export type Sides = Record<Side, number>;

/** The corners of a rectangular zone, always in this order so that it can be read back while it is half typed. */
export function cornersOf({ left, right, top, depth }: Sides, units: Quantities): unknown[] {
  const corners = [left, right, right, left].map((x, i) => [x, i < 2 ? top - depth : top]);
  return corners.map((corner) => writePoint(corner, units));
}

/** In m, or null unless the corners make an upright rectangle. */
export function sidesOf(corners: unknown[]): Sides | null {
  const points = corners.map(readPoint);
  if (points.length !== 4) return null;
  const runs = (i: number, axis: number): boolean => points[i][1 - axis] === points[(i + 1) % 4][1 - axis];
  if (![0, 1].some((first) => points.every((_, i) => runs(i, (i + first) % 2)))) return null;
  const [left, bottom, right, top] = boxAround(points);
  return { left, right, top, depth: top - bottom };
}

/** Under the first half of the ground surface, and most of the way down. */
export function firstSides(section: Section | null): Sides {
  const [[left, start], [end, finish]] = surfaceStretch(section);
  const top = Math.max(start, finish);
  const base = section?.origin[1] ?? top - 10;
  return { left, right: (left + end) / 2, top, depth: Number((0.8 * (top - base)).toPrecision(2)) };
}

/** The keys that change when a zone becomes a line down its middle, or a line a zone around it. */
export function reshaped(
  drain: unknown,
  section: Section | null,
  units: Quantities,
): Record<string, unknown> {
  const zone = valueAt(drain, ['zone']);
  const place = zone ?? valueAt(drain, ['line']);
  const first = firstSides(section);
  const box = boxAround(Array.isArray(place) ? place.map(readPoint) : []);
  const [left, bottom, right, top] = box.every(Number.isFinite)
    ? box
    : [first.left, first.top - first.depth, first.right, first.top];
  // A line's capacity is for a metre run or a whole ring, and a zone's for one drain.
  const dischargeCapacity = undefined;
  if (zone === undefined) {
    const margin = right > left ? 0 : (first.right - first.left) / 4;
    const sides = { left: left - margin, right: right + margin, top, depth: top - bottom || first.depth };
    return { line: undefined, dischargeCapacity, zone: cornersOf(sides, units), ...USUAL_DRAINS };
  }
  const dropped = ['zone', 'diameter', 'smear', 'membrane', ...Object.keys(USUAL_DRAINS)];
  const line = [top, bottom].map((y) => writePoint([(left + right) / 2, y], units));
  return { ...Object.fromEntries(dropped.map((key) => [key, undefined])), dischargeCapacity, line };
}

/** A smear zone of a usual size, for the engineer to correct. */
export function firstSmear(drainDiameter: number, units: Quantities): object {
  return { diameter: fromValue(4 * drainDiameter, 'displacement', units, 2), ratio: 2 };
}

export function describeDrain(drain: unknown, units: Quantities): string {
  const [line, pattern] = [valueAt(drain, ['line']), valueAt(drain, ['pattern'])];
  const vacuum = baseValue(valueAt(drain, ['vacuum']), 'pressure');
  const spacing = units.text(baseValue(valueAt(drain, ['spacing']), 'length'), 'length');
  const grid = typeof pattern === 'string' ? `${spacing} ${pattern}` : spacing;
  const layout = line === undefined ? grid : describePlace(line, units);
  return vacuum ? `${layout} · ${units.text(vacuum, 'pressure')} vacuum` : layout;
}
