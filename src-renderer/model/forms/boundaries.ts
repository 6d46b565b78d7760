import { boundariesOf } from '../../../src-solver/model/boundaries';
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import type { Quantities } from '../../../src-solver/figures/quantities';
import { baseValue } from '../../ui/quantity-text';
import { withValue } from '../edits';
import { freeName } from '../../../src-solver/model/boreholes';

export type Axis = 'x' | 'y' | 'z';
export type Support = 'free' | 'fixed' | 'moved';
export type Flow = 'sealed' | 'drained' | 'inflow';

const AXES: Axis[] = ['x', 'y', 'z'];

/** The model's boundaries as written, or the defaults as a list. */
export function writtenBoundaries(model: unknown): unknown[] {
  const analysis = valueAt(model, ['analysis']) === '3d' ? '3d' : undefined;
  return valueAt(model, ['boundaries']) === undefined
    ? boundariesOf({ analysis })
    : listAt(model, ['boundaries']);
}

export function supportOf(boundary: unknown, axis: Axis): Support {
  if (valueAt(boundary, ['displacement', axis]) !== undefined) return 'moved';
  return listAt(boundary, ['fix']).includes(axis) ? 'fixed' : 'free';
}

export function withSupport(boundary: unknown, axis: Axis, support: Support): unknown {
  const others = listAt(boundary, ['fix']).filter((other) => other !== axis);
  const fix = support === 'fixed' ? [...others, axis].sort() : others;
  const moved = withValue(valueAt(boundary, ['displacement']), [axis], support === 'moved' ? '' : undefined);
  const held = withValue(boundary, ['fix'], fix.length > 0 ? fix : undefined);
  return withValue(held, ['displacement'], entriesAt(moved, []).length > 0 ? moved : undefined);
}

export function flowOf(boundary: unknown): Flow {
  if (valueAt(boundary, ['inflow']) !== undefined) return 'inflow';
  return valueAt(boundary, ['excessPorePressure']) === undefined ? 'sealed' : 'drained';
}

export function withFlow(boundary: unknown, flow: Flow): unknown {
  const drained = withValue(boundary, ['excessPorePressure'], flow === 'drained' ? 0 : undefined);
  return withValue(drained, ['inflow'], flow === 'inflow' ? '' : undefined);
}

function covers(boundary: unknown, side: string): boolean {
  return valueAt(boundary, ['on']) === side && valueAt(boundary, ['area']) === undefined;
}

export function isDrained(boundaries: unknown[], side: string): boolean {
  return boundaries.some((boundary) => covers(boundary, side) && flowOf(boundary) === 'drained');
}

/** The list with a whole side drained or sealed. A boundary that is left with nothing to say goes. */
export function withDrainage(boundaries: unknown[], side: string, drained: boolean): unknown[] {
  const first = boundaries.findIndex((boundary) => covers(boundary, side));
  if (drained && first < 0) {
    const name = freeName(
      side,
      boundaries.map((boundary) => String(valueAt(boundary, ['name']))),
    );
    return [...boundaries, { name, on: side, excessPorePressure: 0 }];
  }
  return boundaries.flatMap((boundary, i) => {
    if (!covers(boundary, side)) return [boundary];
    if (drained && i === first) return [withFlow(boundary, 'drained')];
    const isFree = AXES.every((axis) => supportOf(boundary, axis) === 'free');
    return isFree ? [] : [withFlow(boundary, 'sealed')];
  });
}

/** "Rollers, sealed". */
export function describeBoundary(boundary: unknown, units: Quantities, axes = 2): string {
  const supports = AXES.map((axis) => supportOf(boundary, axis));
  const held = supports.filter((support) => support === 'fixed').length;
  const support = supports.includes('moved')
    ? 'Moved'
    : held === 0
      ? 'Free'
      : held < axes
        ? 'Rollers'
        : 'Fixed';
  const pressure = baseValue(valueAt(boundary, ['excessPorePressure']), 'pressure');
  return `${support}, ${pressure ? `held at ${units.text(pressure, 'pressure')}` : flowOf(boundary)}`;
}
