import { joinBoreholes, tidyLength } from '../../src-solver/model/boreholes';
import { listAt, valueAt } from '../../src-solver/model/raw';
import type { Borehole, Extent, ModelInput, Region } from '../../src-solver/model/schema';
import { baseValue } from '../ui/quantity-text';

/** How far a new section reaches each way, m. */
export const DEFAULT_REACH = 50;

export function lengthAt(whole: unknown, path: (string | number)[]): number | undefined {
  const value = baseValue(valueAt(whole, path), 'length');
  return Number.isFinite(value) ? value : undefined;
}

export function textAt(whole: unknown, path: (string | number)[]): string {
  const value = valueAt(whole, path);
  return typeof value === 'string' ? value : '';
}

/** The points of a list as written, or null if any cannot be read. */
export function pointsOf(list: unknown[]): number[][] | null {
  const points = list.map((point) => [lengthAt(point, [0]) ?? NaN, lengthAt(point, [1]) ?? NaN]);
  return points.flat().some(Number.isNaN) ? null : points;
}

/**
 * The boreholes in metres, with 0 for what cannot be read. So the regions follow them even while a field is
 * wrong, and regions that differ from them can only have been changed by hand.
 */
export function boreholesOf(model: ModelInput): Borehole[] {
  return listAt(model, ['boreholes']).map((hole) => ({
    name: textAt(hole, ['name']),
    x: lengthAt(hole, ['x']) ?? 0,
    ...(model.analysis === '3d' && { y: lengthAt(hole, ['y']) ?? 0 }),
    level: lengthAt(hole, ['level']) ?? 0,
    layers: listAt(hole, ['layers']).map((layer) => ({
      material: textAt(layer, ['material']),
      thickness: Math.max(lengthAt(layer, ['thickness']) ?? 0, 0),
    })),
  }));
}

export function extentOf(model: ModelInput): Extent {
  const left = lengthAt(model, ['extent', 'left']) ?? 0;
  const right = lengthAt(model, ['extent', 'right']) ?? left;
  return { left, right: right > left ? right : left + DEFAULT_REACH };
}

/** The regions in metres. One that cannot be read has no corners. */
export function regionsOf(model: ModelInput): Region[] {
  return listAt(model, ['regions']).map((region) => ({
    name: textAt(region, ['name']),
    material: textAt(region, ['material']),
    polygon: pointsOf(listAt(region, ['polygon'])) ?? [],
  }));
}

export function joinedRegions(model: ModelInput): Region[] {
  return joinBoreholes(boreholesOf(model), extentOf(model));
}

/** The same for two regions of one soil and outline, whatever their names, first corners and direction. */
export function shapeKey({ material, polygon }: Region): string {
  const ring = polygon.filter((corner, i) => String(corner) !== String(polygon.at(i - 1)));
  const bends = ring.filter(([x, y], i) => {
    const [[x0, y0], [x1, y1]] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]];
    return Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) > 1e-7 * Math.hypot(x1 - x0, y1 - y0);
  });
  return JSON.stringify([
    material,
    bends.map((corner) => corner.map((each) => Math.round(each * 1e6)).join()).sort(),
  ]);
}

/** `drawn`: regions and no boreholes. `changed`: regions that the boreholes gave have since been edited. */
export type ProfileState = 'joined' | 'drawn' | 'changed';

export function profileState(model: ModelInput): ProfileState {
  const present = new Set(regionsOf(model).map(shapeKey));
  if (present.size === 0) return 'joined';
  // In 3D the layers are always joined, and go beside any regions that are written.
  if (model.analysis === '3d') return boreholesOf(model).length > 0 ? 'joined' : 'drawn';
  if (boreholesOf(model).length === 0) return 'drawn';
  return joinedRegions(model).every((region) => present.has(shapeKey(region))) ? 'joined' : 'changed';
}

/** The depth of each layer's base below the ground, m. */
export function baseDepths({ layers }: Borehole): number[] {
  let depth = 0;
  return layers.map(({ thickness }) => (depth = tidyLength(depth + thickness)));
}

/** The model with a first, empty borehole and the ends of a section, if it has none. */
export function withFirstBorehole(model: ModelInput): ModelInput {
  if (boreholesOf(model).length > 0) return model;
  const left = model.analysis === 'axisymmetric' ? 0 : -DEFAULT_REACH;
  const isSolid = model.analysis === '3d';
  return {
    ...model,
    extent: model.extent ?? {
      left,
      right: DEFAULT_REACH,
      ...(isSolid && { front: left, back: DEFAULT_REACH }),
    },
    boreholes: [{ name: 'BH1', x: 0, ...(isSolid && { y: 0 }), level: 0, layers: [] }],
  };
}
