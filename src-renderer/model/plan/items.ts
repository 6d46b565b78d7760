import { regionKind, type RegionKind } from '../../../src-solver/model/block/areas';
import { isRecord, listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { distance } from '../../../src-solver/model/section/plane';
import type { Path } from '../edits';
import { KINDS, pointOf, quantityAt, textAt, type Form, type Item, type Kind } from '../section/items';

export const AREA_SHAPES = ['rectangle', 'circle', 'polygon'] as const;
export type AreaShape = (typeof AREA_SHAPES)[number];

/** How an item gives its place in plan, and where in it that is written. */
export interface Place {
  shape: AreaShape | 'point' | 'borehole';
  path: Path;
}

const PLAN_KINDS: Kind[] = ['regions', 'drains', 'loads', 'boundaries', 'refine', 'boreholes', 'probes'];
const FORMS: Record<Place['shape'], Form> = {
  rectangle: 'ring',
  polygon: 'ring',
  circle: 'disc',
  point: 'point',
  borehole: 'point',
};

export function shapeOf(area: unknown): AreaShape | undefined {
  return AREA_SHAPES.find((shape) => valueAt(area, [shape]) !== undefined);
}

export function bodyOf(region: unknown): RegionKind {
  return regionKind(isRecord(region) ? region : {});
}

/** Undefined for what covers a whole side or the whole extent. */
export function placeOf({ kind, raw }: Pick<Item, 'kind' | 'raw'>): Place | undefined {
  if (kind === 'boreholes') return { shape: 'borehole', path: [] };
  if (kind === 'probes' || kind === 'refine') return { shape: 'point', path: ['at'] };
  const box = ['box', 'zone'].find((key) => valueAt(raw, [key]) !== undefined);
  if (box) return { shape: 'rectangle', path: [box] };
  if (Array.isArray(valueAt(raw, ['on']))) return { shape: 'polygon', path: ['on'] };
  const shape = shapeOf(valueAt(raw, ['area']));
  return shape && { shape, path: ['area', shape] };
}

export function rectangleCorners([x0, y0]: number[], [x1, y1]: number[]): Point[] {
  return [x0, x1, x1, x0].map((x, i) => [x, i < 2 ? y0 : y1]);
}

/** One that is measured along an axis is exact. Any other was clicked by eye, and is rounded. */
export function radiusTo(centre: Point, rim: Point): number {
  const isSquare = [0, 1].some((axis) => Math.abs(rim[axis] - centre[axis]) < 1e-9);
  return Number(distance(centre, rim).toPrecision(isSquare ? 9 : 3));
}

/** None unless all can be read. */
export function pointsOf(written: unknown, shape: Place['shape']): Point[] {
  const given = {
    borehole: [[valueAt(written, ['x']), valueAt(written, ['y']) ?? 0]],
    point: [written],
    circle: [valueAt(written, ['centre'])],
    rectangle: [valueAt(written, [0]), valueAt(written, [1])],
    polygon: listAt(written, []),
  }[shape].map(pointOf);
  if (!given.every((point) => point !== null)) return [];
  if (shape === 'rectangle') return rectangleCorners(given[0], given[1]);
  if (shape !== 'circle') return given;
  const radius = quantityAt(written, ['radius'], 'length') ?? 0;
  return radius > 0 ? [given[0], [given[0][0] + radius, given[0][1]]] : [];
}

export function planItemOf(kind: Kind, raw: unknown, index: number): Item {
  const place = placeOf({ kind, raw });
  const points = place ? pointsOf(valueAt(raw, place.path), place.shape) : [];
  const isLayer = kind === 'regions' && bodyOf(raw) === 'layer';
  return {
    kind,
    index,
    form: place ? FORMS[place.shape] : 'line',
    name: textAt(raw, ['name']) || `${KINDS[kind].noun} ${index + 1}`,
    raw,
    points,
    slots: points.map((_, slot) => slot),
    side: place ? undefined : isLayer ? 'extent' : textAt(raw, ['on']) || undefined,
  };
}

/** Every item that is written in a 3D model and has something to draw, from the lowest in the drawing. */
export function readPlanItems(model: ModelInput): Item[] {
  return PLAN_KINDS.flatMap((kind) =>
    listAt(model, KINDS[kind].path).map((raw, index) => planItemOf(kind, raw, index)),
  ).filter(({ points, side }) => points.length > 0 || side);
}
