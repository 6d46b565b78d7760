import { OUTSIDE, type Section } from '../../../src-solver/model/section-types';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { Quantities } from '../../../src-solver/figures/quantities';
import { baseValue, fromValue } from '../../ui/quantity-text';
import { shapeOf } from '../plan/items';

export const SIDE_NAMES = new Map([
  ['top', 'Top'],
  ['bottom', 'Base'],
  ['left', 'Left side'],
  ['right', 'Right side'],
  ['front', 'Front'],
  ['back', 'Back'],
]);

export function sidesIn(isSolid: boolean): [string, string][] {
  return [...SIDE_NAMES].slice(0, isSolid ? 6 : 4);
}

/** In m, with NaN for a coordinate that cannot be read. */
export function readPoint(point: unknown): number[] {
  return (listAt(point, []).length === 3 ? [0, 1, 2] : [0, 1]).map(
    (axis) => baseValue(listAt(point, [])[axis], 'length') ?? NaN,
  );
}

export function writePoint(point: number[], units: Quantities): unknown[] {
  return point.map((coordinate) =>
    Number.isFinite(coordinate) ? fromValue(coordinate, 'length', units) : '',
  );
}

export function midway(from: number[], to: number[], share = 0.5): number[] {
  return from.map((coordinate, axis) => coordinate + share * (to[axis] - coordinate));
}

export function describePlace(on: unknown, units: Quantities): string {
  if (typeof on === 'string') return SIDE_NAMES.get(on) ?? on;
  const points = listAt(on, []);
  if (readPoint(points[0]).length === 3) return `Polygon of ${points.length} corners`;
  const ends = points.length > 1 ? [points[0], points.at(-1)] : [];
  return ends.map((end) => describePoint(end, units)).join(' to ');
}

/** The place of a load or a boundary, with its area if it has one. */
export function describePatch(item: unknown, units: Quantities): string {
  const place = describePlace(valueAt(item, ['on']), units);
  const shape = shapeOf(valueAt(item, ['area']));
  return shape ? `${place}, ${shape}` : place;
}

export function describePoint(point: unknown, units: Quantities): string {
  return `(${readPoint(point)
    .map((coordinate) => units.number(coordinate, 'length', 5))
    .join(', ')})`;
}

function inModel({ points, origin }: Section, index: number): number[] {
  return points[index].map((coordinate, axis) => coordinate + origin[axis]);
}

/** The longest stretch of the ground surface, from left to right: where a new load or probe starts out. */
export function surfaceStretch(section: Section | null): number[][] {
  const stretches = (section?.segments ?? []).flatMap(({ from, to, left, right }) => {
    if (!section || (left !== OUTSIDE && right !== OUTSIDE)) return [];
    // Going left to right along the surface, the outside is on the left hand.
    return [(left === OUTSIDE ? [from, to] : [to, from]).map((index) => inModel(section, index))];
  });
  const width = ([from, to]: number[][]): number => to[0] - from[0];
  return (
    stretches.sort((a, b) => width(b) - width(a))[0] ?? [
      [0, 0],
      [12, 0],
    ]
  );
}

/** These segments as one polyline, or undefined if they do not join up into one. */
export function polylineOf(section: Section, segments: number[]): number[][] | undefined {
  const neighbours = new Map<number, number[]>();
  for (const { from, to } of segments.map((index) => section.segments[index])) {
    neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
    neighbours.set(to, [...(neighbours.get(to) ?? []), from]);
  }
  const ends = [...neighbours].filter(([, next]) => next.length === 1).map(([index]) => index);
  if (ends.length !== 2) return undefined;
  const chain = [section.points[ends[0]][0] <= section.points[ends[1]][0] ? ends[0] : ends[1]];
  while (chain.length <= segments.length) {
    const next = neighbours.get(chain[chain.length - 1])?.find((index) => index !== chain.at(-2));
    if (next === undefined) return undefined;
    chain.push(next);
  }
  return chain.map((index) => inModel(section, index));
}

/** A point to put after point `index`: midway to the next, or as far again beyond the end of an open line. */
export function pointAfter(points: unknown[], index: number, closed: boolean, axes = 2): number[] {
  if (points.length < 2) return Array<number>(axes).fill(NaN);
  const here = readPoint(points[index]);
  if (closed || index + 1 < points.length)
    return midway(here, readPoint(points[(index + 1) % points.length]));
  return midway(readPoint(points[index - 1]), here, 2);
}

/** A new region: a layer under the ground that there is, or a first block of it. */
export function layerBelow(section: Section | null): number[][] {
  const [left, top] = section?.origin ?? [0, 0];
  const [width, height] = section?.extent ?? [30, 20];
  const [right, base] = [left + width, top - height / 2];
  return [
    [left, base],
    [right, base],
    [right, top],
    [left, top],
  ];
}
