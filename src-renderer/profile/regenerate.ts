import { boreholeThrough, freeName, levelAt, surfaceOf } from '../../src-solver/model/boreholes';
import { LIMITS } from '../../src-solver/model/limits';
import { listAt } from '../../src-solver/model/raw';
import type { Borehole, ModelInput, Region } from '../../src-solver/model/schema';
import { withValue } from '../model/edits';
import { boreholesOf, joinedRegions, lengthAt, pointsOf, regionsOf, shapeKey } from './profile';

type Line = number[][];

/** A point this near the surface is on it, m. */
const ON_SURFACE = 1e-3;

/** The ground surface that the boreholes give, even before they have layers. */
export function groundLine(model: ModelInput): Line {
  const boreholes = boreholesOf(model);
  const surface = surfaceOf(boreholes);
  return surface.length > 0 ? surface : [[0, boreholes[0]?.level ?? 0]];
}

function isOn(surface: Line, [x, y]: number[]): boolean {
  return Math.abs(levelAt(surface, x) - y) <= ON_SURFACE;
}

function bendsAt(line: Line, i: number): boolean {
  const [x, y] = line[i];
  const without = [line[i - 1] ?? [x - 1, y], line[i + 1] ?? [x + 1, y]];
  return Math.abs(levelAt(without, x) - y) > 1e-7;
}

/** Lays [x, factor] pairs, in rising x, along the surface: a point is added wherever the surface bends. */
export function drape(factors: Line, surface: Line): { on: Line; shape: number[] } {
  const given = factors.map(([x]) => x);
  const bends = surface
    .filter((_, i) => bendsAt(surface, i))
    .map(([x]) => x)
    .filter((x) => x > given[0] && x < given.at(-1)! && given.every((at) => Math.abs(at - x) > ON_SURFACE));
  const places = [...given, ...bends].sort((a, b) => a - b);
  return { on: places.map((x) => [x, levelAt(surface, x)]), shape: places.map((x) => levelAt(factors, x)) };
}

/** A load or a boundary on the new surface, if it lay along the old one. */
function followingLine<T>(item: T, old: Line, surface: Line): T {
  const points = pointsOf(listAt(item, ['on']));
  if (!points || points.length < 2 || !points.every((point) => isOn(old, point))) return item;
  const shape = listAt(item, ['shape']);
  const isShaped = shape.length > 0;
  if (isShaped && (shape.length !== points.length || shape.some((each) => typeof each !== 'number')))
    return item;
  const factors = points.map(([x], i) => [x, Number(shape[i] ?? 1)]).sort((a, b) => a[0] - b[0]);
  // Points that were there only for a bend of the old surface go with it.
  const own = factors.filter(
    ([x], i) => i === 0 || i === factors.length - 1 || bendsAt(factors, i) || !old.some(([at]) => at === x),
  );
  const draped = drape(own, surface);
  return { ...item, ...(isShaped ? draped : { on: draped.on }) };
}

/** Moves the loads, boundaries, probes and water level that sat on the old surface onto the new one. */
function followingSurface(model: ModelInput, old: Line, surface: Line): ModelInput {
  if (old.every((point) => isOn(surface, point)) && surface.every((point) => isOn(old, point))) return model;
  let moved = model;
  for (const list of ['loads', 'boundaries']) {
    for (const [i, item] of listAt(model, [list]).entries()) {
      moved = withValue(moved, [list, i], followingLine(item, old, surface));
    }
  }
  for (const list of [['probes'], ['mesh', 'refine']]) {
    for (const [i, item] of listAt(model, list).entries()) {
      const at = pointsOf([listAt(item, ['at'])])?.[0];
      if (at && isOn(old, at)) moved = withValue(moved, [...list, i, 'at', 1], levelAt(surface, at[0]));
    }
  }
  const water = lengthAt(model, ['water', 'level']);
  const follows = old.every(([, y]) => y === water) && surface.every(([, y]) => y === surface[0][1]);
  return follows ? withValue(moved, ['water', 'level'], surface[0][1]) : moved;
}

function withRegions(model: ModelInput, keeps: (region: Region) => boolean): ModelInput {
  const regions = regionsOf(model);
  const kept = listAt(model, ['regions']).filter((_, i) => keeps(regions[i])) as ModelInput['regions'];
  const names = regions.filter(keeps).map(({ name }) => name);
  const joined = joinedRegions(model).map((region) => ({ ...region, name: freeName(region.name, names) }));
  return { ...model, regions: [...joined, ...kept] };
}

/** `edited` with the regions that the boreholes of `before` gave joined afresh. Other regions are kept. */
export function regenerated(before: ModelInput, edited: ModelInput): ModelInput {
  const [old, fresh] = [before, edited].map((model) => joinedRegions(model).map(shapeKey));
  if (old.join() === fresh.join() && regionsOf(edited).length > 0) return edited;
  // Regions keep their places in the list when their soil is renamed, which changes their keys.
  const own = regionsOf(before).map((region) => old.includes(shapeKey(region)));
  const others = listAt(edited, ['regions']).filter((_, i) => !own[i]);
  const joined = withRegions(withValue(edited, ['regions'], others), () => true);
  return followingSurface(joined, groundLine(before), groundLine(edited));
}

/** Replaces all regions by those of the boreholes, but for any that stand on the ground, such as a fill. */
export function rebuilt(model: ModelInput): ModelInput {
  const surface = groundLine(model);
  return withRegions(model, ({ polygon }) =>
    polygon.every(([x, y]) => y >= levelAt(surface, x) - ON_SURFACE),
  );
}

/** The model with boreholes sunk through its regions wherever the layers bend. The regions stay as they are. */
export function withProfileOfSection(model: ModelInput): ModelInput | { problem: string } {
  const regions = regionsOf(model);
  const places = [...new Set(regions.flatMap(({ polygon }) => polygon.map(([x]) => x)))].sort(
    (a, b) => a - b,
  );
  if (places.length < 2 || regions.some(({ polygon }) => polygon.length < 3)) {
    return { problem: 'The profile cannot be read until the errors in the regions are put right.' };
  }
  if (places.length > LIMITS.boreholes) {
    return {
      problem: `The section has corners at more places than the limit of ${LIMITS.boreholes} boreholes.`,
    };
  }
  const extent = { left: places[0], right: places[places.length - 1] };
  const logs = places.map((x) => boreholeThrough(regions, x));
  const differ = (i: number, j: number): boolean =>
    j in logs && JSON.stringify(logs[i]) !== JSON.stringify(logs[j]);
  const needed = places.filter((_, i) => differ(i, i - 1) || differ(i, i + 1));
  const middle = extent.left <= 0 && extent.right >= 0 ? 0 : (extent.left + extent.right) / 2;
  const boreholes = (needed.length > 0 ? needed : [middle]).flatMap((x, i): Borehole[] => {
    const log = boreholeThrough(regions, x);
    return log ? [{ name: `BH${i + 1}`, x, ...log }] : [];
  });
  return { ...model, boreholes, extent };
}
