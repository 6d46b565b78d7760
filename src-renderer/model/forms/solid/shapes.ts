/** First values for the places of a 3D model's items, and changes from one way of giving a place to another. */
import { ringOf, type RegionKind } from '../../../../src-solver/model/block/areas';
import type { CheckedModel } from '../../../../src-solver/model/read';
import { listAt, valueAt } from '../../../../src-solver/model/raw';
import type { ModelInput } from '../../../../src-solver/model/schema';
import type { Point } from '../../../../src-solver/model/section-types';
import { boxAround, distance, type Box } from '../../../../src-solver/model/section/plane';
import type { Quantities } from '../../../../src-solver/figures/quantities';
import { fromValue } from '../../../ui/quantity-text';
import { roundDown } from '../../../../src-solver/figures/ticks';
import { clampedTo, footprintOf, groundLevel } from '../../plan/ground';
import { placeOf, pointsOf, rectangleCorners, shapeOf, type AreaShape } from '../../plan/items';
import { quantityAt } from '../../section/items';
import { writePoint } from '../places';

export type Body = Exclude<RegionKind, 'polygon'>;

/** The ground as new items see it. Lengths are in m. */
export interface Setting {
  footprint: Box;
  /** Where a new item goes: the origin, or the nearest place to it. */
  centre: Point;
  surface: number;
  base: number;
  units: Quantities;
}

const BLANK_FOOTPRINT: Box = [-30, -30, 30, 30];
const BLANK_DEPTH = 10;

export function settingOf(model: ModelInput, { block }: CheckedModel, units: Quantities): Setting {
  const footprint = footprintOf(model) ?? BLANK_FOOTPRINT;
  const isNear = distance(clampedTo(footprint, [0, 0]), [0, 0]) === 0;
  const centre: Point = isNear
    ? [0, 0]
    : [(footprint[0] + footprint[2]) / 2, (footprint[1] + footprint[3]) / 2];
  const surface = groundLevel(model, block, centre);
  return { footprint, centre, surface, base: block?.origin[2] ?? surface - BLANK_DEPTH, units };
}

/** The rectangle round an item's place, or a first one about the centre if it has none that can be read. */
export function boxOf(item: unknown, { footprint, centre }: Setting): Box {
  const place = placeOf({ kind: 'loads', raw: item });
  const points = place ? pointsOf(valueAt(item, place.path), place.shape) : [];
  const isRound = place?.shape === 'circle' && points.length > 0;
  const box = isRound ? boxAround([points[0]], distance(points[0], points[1])) : boxAround(points);
  if (box[2] > box[0] && box[3] > box[1]) return box;
  const reach = roundDown(Math.min(footprint[2] - footprint[0], footprint[3] - footprint[1]) / 5) || 1;
  const [left, front, right, back] = boxAround([centre], reach);
  return [...clampedTo(footprint, [left, front]), ...clampedTo(footprint, [right, back])];
}

export function areaWithin([left, front, right, back]: Box, shape: AreaShape, units: Quantities): object {
  const corners = rectangleCorners([left, front], [right, back]).map((corner) => writePoint(corner, units));
  if (shape === 'rectangle') return { rectangle: [corners[0], corners[2]] };
  if (shape === 'polygon') return { polygon: corners };
  const centre = writePoint([(left + right) / 2, (front + back) / 2], units);
  return { circle: { centre, radius: fromValue(Math.min(right - left, back - front) / 2, 'length', units) } };
}

/** The item's own area, or the nearest thing to it. */
export function areaFor(item: unknown, setting: Setting): unknown {
  const corners = listAt(item, ['on']).map((corner) => listAt(corner, []).slice(0, 2));
  const outline = ringOf({ polygon: pointsOf(corners, 'polygon') });
  if (outline.length >= 3) return { polygon: corners };
  return valueAt(item, ['area']) ?? areaWithin(boxOf(item, setting), 'rectangle', setting.units);
}

/** The item's area as a level polygon on the surface. A circle gives the square round it. */
export function polygonFor(item: unknown, setting: Setting): unknown[] {
  const box = boxOf(item, setting);
  const area = valueAt(item, ['area']);
  const own = shapeOf(area) === 'polygon' ? pointsOf(valueAt(area, ['polygon']), 'polygon') : [];
  const level = valueAt(item, ['on']) === 'bottom' ? setting.base : setting.surface;
  const corners = own.length >= 3 ? own : rectangleCorners(box, box.slice(2));
  return corners.map((corner) => writePoint([...corner, level], setting.units));
}

function boxBetween(
  [left, front, right, back]: Box,
  bottom: number,
  top: number,
  units: Quantities,
): unknown[] {
  return [writePoint([left, front, bottom], units), writePoint([right, back, top], units)];
}

/** Its bottom and top, as far as they are plain levels. */
function levelsOf(item: unknown, key: string): (number | undefined)[] {
  const ends = [0, 1].flatMap((end) => quantityAt(item, [key, end, 2], 'length') ?? []).sort((a, b) => a - b);
  return ends.length === 2 ? ends : ['bottom', 'top'].map((end) => quantityAt(item, [end], 'length'));
}

/** The keys that change when a region becomes another kind of body. A new layer or box goes under the ground. */
export function asBody(
  region: unknown,
  body: Body,
  setting: Setting,
  isFirst = false,
): Record<string, unknown> {
  const { units, surface, base, footprint } = setting;
  const length = (metres: number): unknown => fromValue(metres, 'length', units);
  const thickness = Number(((surface - base) / 2).toPrecision(2));
  const usualTop = isFirst || body === 'prism' ? surface : base;
  const [bottom = usualTop - thickness, top = usualTop] = levelsOf(region, 'box');
  const surfaces = {
    top: valueAt(region, ['top']) ?? length(top),
    bottom: valueAt(region, ['bottom']) ?? length(bottom),
  };
  const area = areaFor(region, setting);
  const own = placeOf({ kind: 'regions', raw: region }) ? boxOf(region, setting) : footprint;
  const size = valueAt(region, ['height']) ?? valueAt(region, ['depth']) ?? fromValue(1, 'length', units, 1);
  const slope = valueAt(region, ['slope']);
  const keys = ['polygon', 'box', 'area', 'top', 'bottom', 'height', 'depth', 'slope'];
  return {
    ...Object.fromEntries(keys.map((key) => [key, undefined])),
    ...{
      box: { box: boxBetween(own, bottom, top, units) },
      layer: surfaces,
      prism: { area, ...surfaces },
      fill: { area, height: size, slope },
      pit: { area, depth: size, slope },
    }[body],
  };
}

/** The keys that change when drains are given by an area and a depth, or by a box. */
export function asZone(drain: unknown, by: 'area' | 'zone', setting: Setting): Record<string, unknown> {
  const { units, surface, base } = setting;
  const usual = quantityAt(drain, ['depth'], 'length') ?? Number((0.8 * (surface - base)).toPrecision(2));
  const [bottom = surface - usual] = levelsOf(drain, 'zone');
  const none = { line: undefined, zone: undefined, area: undefined, depth: undefined, bottom: undefined };
  return by === 'zone'
    ? { ...none, zone: boxBetween(boxOf(drain, setting), bottom, surface, units) }
    : { ...none, area: areaFor(drain, setting), depth: fromValue(surface - bottom, 'length', units) };
}
