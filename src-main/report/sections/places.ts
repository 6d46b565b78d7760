/** Where and when things act, in words. */
import type { Quantities } from '../../../src-solver/figures/quantities';
import { lengthText, place } from '../../../src-solver/figures/summary';
import type { Area, History, Place } from '../../../src-solver/model/schema';

/** Longer outlines are left to the drawing, and longer histories to a table of their own. */
const MOST_POINTS = 6;

export function pointsText(points: number[][], units: Quantities): string {
  const unit = units.symbol('length');
  if (points.length > MOST_POINTS)
    return `${points.length} points from ${place(points[0], units)}\u00a0${unit}`;
  return `${points.map((point) => place(point, units)).join(points.length === 2 ? ' to ' : ', ')}\u00a0${unit}`;
}

export function areaText({ rectangle, circle, polygon = [] }: Area, units: Quantities): string {
  if (circle)
    return `circle of radius ${lengthText(circle.radius, units)} at ${pointsText([circle.centre], units)}`;
  return rectangle ? `rectangle ${pointsText(rectangle, units)}` : `polygon ${pointsText(polygon, units)}`;
}

export function placeText({ on, area }: { on: Place; area?: Area }, units: Quantities): string {
  if (typeof on !== 'string') return pointsText(on, units);
  return area ? `${on}, ${areaText(area, units)}` : on;
}

export function isLong(history: History | undefined): boolean {
  return (history?.length ?? 0) > MOST_POINTS;
}

/** "0 at day 0, 1 at day 30". */
export function historyText(history: History | undefined, units: Quantities): string {
  if (isLong(history)) return 'See its own table';
  return (history ?? [])
    .map(
      ([time, factor]) => `${units.number(factor, 'number', 4)} at day\u00a0${units.number(time, 'time', 5)}`,
    )
    .join(', ');
}

export function alongAxes(
  parts: Partial<Record<string, number>> = {},
  text: (value: number) => string,
): string {
  return Object.entries(parts)
    .flatMap(([axis, value]) => (value === undefined ? [] : `${axis}: ${text(value)}`))
    .join(', ');
}
