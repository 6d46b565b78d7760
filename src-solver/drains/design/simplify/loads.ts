/** A model's fills and loads as pressures on level ground, each with a history in place of the stages. */
import { isBlock, type Terrain } from '../../../model/block-types';
import { ringOf } from '../../../model/block/areas';
import { loadName } from '../../../model/boundaries';
import { facetsOf, rangeOf, type Facet } from '../../../model/facets';
import { loadShape } from '../../../model/load-shape';
import type { History, Load, Model } from '../../../model/schema';
import { signedArea } from '../../../model/section/plane';
import { configurationsOf } from '../../../model/stages';
import { modelPoint, upOf, verticalsOf } from '../../../model/verticals';
import { scheduleOf, type Schedule } from '../../semi-analytical/reading/schedule';
import { defaultTime } from '../brief';
import { tidy } from '../written';

/** kPa, and m in the model's coordinates. */
export interface Footprint {
  name: string;
  pressure: number;
  history: History;
  spans: number[][];
  /** In a section: [x, factor]. */
  outline: number[][];
  /** In 3D. */
  taper?: number;
}

export interface Loading {
  footprints: Footprint[];
  schedule: Schedule;
  /** Days: the design's own, or else when the first load comes off. */
  time: number;
  /** Some stage waits for a result, and so has no known end. */
  hasOpenWait: boolean;
}

/** The regions that a stage places. */
export function fillsOf(model: Model): number[] {
  return configurationsOf(model)[0].present.flatMap((present, region) => (present ? [] : [region]));
}

/** Each fill becomes a load after the model's own, which the stages switch. */
function timed(model: Model, fills: number[]): Omit<Loading, 'footprints'> {
  const key = (region: string): string => `fill:${region}`;
  const switches = (names: string[] = [], factor: number): [string, number][] =>
    names.map((name) => [key(name), factor]);
  const loads = [
    ...model.loads,
    ...fills.map((region): Load => ({
      name: key(model.regions[region].name),
      on: 'top',
      pressure: 1,
      rigid: false,
    })),
  ];
  const stages = (model.stages ?? []).map((stage) => ({
    ...stage,
    loads: {
      ...stage.loads,
      ...Object.fromEntries([...switches(stage.place, 1), ...switches(stage.remove, 0)]),
    },
  }));
  const hasOpenWait = stages.some(({ until = {} }) => Object.keys(until).some((end) => end !== 'time'));
  const schedule = scheduleOf({ ...model, loads, stages });
  const steps = [...schedule.loads, ...schedule.vacuum].flatMap((history) =>
    history.map(([time, factor], i) => ({
      from: history[i - 1]?.[0] ?? time,
      time,
      rise: factor - (history[i - 1]?.[1] ?? 0),
    })),
  );
  const loaded = Math.max(0, ...steps.filter(({ rise }) => rise > 0).map(({ time }) => time));
  const removal = Math.min(...steps.filter(({ rise }) => rise < 0).map(({ from }) => from));
  const isKnown = !hasOpenWait && removal > loaded && Number.isFinite(removal);
  const time = model.design?.target?.time ?? (isKnown ? removal : defaultTime(loaded));
  if (!hasOpenWait || time <= removal || removal < loaded) return { schedule, time, hasOpenWait };
  // With its wait left out, a surcharge would come off as soon as it was on.
  const delayed = (history: History): History => {
    const fall = history.findIndex(([, factor], i) => i > 0 && factor < history[i - 1][1]);
    if (fall < 0) return history;
    return [
      ...history.slice(0, fall),
      ...history.slice(fall - 1).map(([at, factor]): History[number] => [at + time - removal, factor]),
    ];
  };
  return {
    schedule: { ...schedule, loads: schedule.loads.map(delayed), vacuum: schedule.vacuum.map(delayed) },
    time,
    hasOpenWait,
  };
}

/** The box around some corners in plan, shrunk about its middle to the area of their ring if they have one. */
export function spansOf(terrain: Terrain, corners: number[][], area?: Load['area']): number[][] {
  const box = (points: number[][]): number[][] =>
    terrain.extent.slice(0, -1).map((_, axis) => rangeOf(points, axis));
  const ring = area && ringOf(area, terrain.origin);
  const spans = box(ring ?? corners);
  const scale = ring
    ? Math.sqrt(signedArea(ring) / spans.reduce((size, [from, to]) => size * (to - from), 1))
    : 1;
  return spans.map(([from, to], axis) =>
    [-1, 1].map((side) => {
      const at = (from + to + side * scale * (to - from)) / 2;
      return tidy(terrain.origin[axis] + Math.min(terrain.extent[axis], Math.max(0, at)));
    }),
  );
}

/** Samples a pressure on each hand of every corner, so that steps stay steps, and drops the points on straight runs. */
function outlineOf(terrain: Terrain, corners: number[][], pressureAt: (x: number) => number): number[][] {
  const places = [...new Set(corners.map(([x]) => x))].sort((a, b) => a - b);
  const points = places.slice(1).flatMap((to, i) => {
    const from = places[i];
    const [first, second] = [1, 2].map((third) => pressureAt(from + (third * (to - from)) / 3));
    return [
      [from, 2 * first - second],
      [to, 2 * second - first],
    ];
  });
  return points
    .map(([x, pressure]) => [tidy(terrain.origin[0] + x), Number(pressure.toFixed(6)) + 0])
    .filter((point, i, all) => String(point) !== String(all[i - 1]));
}

function normalised(outline: number[][]): Pick<Footprint, 'pressure' | 'outline'> {
  const pressure = outline.reduce((peak, [, each]) => (Math.abs(each) > Math.abs(peak) ? each : peak), 0);
  return {
    pressure,
    outline: outline.map(([x, each]) => [x, pressure === 0 ? 1 : Number((each / pressure).toFixed(6))]),
  };
}

export function loadingOf(model: Model, terrain: Terrain): Loading {
  const fills = fillsOf(model);
  const timing = timed(model, fills);
  const { facets, ofLoad } = facetsOf(terrain);
  const strataAt = verticalsOf(terrain);
  const cornersOf = (list: Facet[]): number[][] => list.flatMap(({ corners }) => corners);

  const fromLoads = model.loads.map((load, i): Omit<Footprint, 'history'> => {
    const corners = cornersOf(ofLoad[i].map((facet) => facets[facet]));
    const shape = loadShape(load, terrain);
    const common = { name: loadName(load, i), spans: spansOf(terrain, corners, load.area) };
    if (isBlock(terrain)) {
      const mean = (load.shape ?? [1]).reduce((sum, factor, _, { length }) => sum + factor / length, 0);
      return { ...common, pressure: tidy(mean * load.pressure), outline: [], taper: load.taper };
    }
    const own = typeof load.on === 'string' ? [] : load.on.map(([x]) => [x - terrain.origin[0]]);
    const pressureAt = (x: number): number => load.pressure * shape([x, strataAt([x])[0]?.top ?? 0]);
    return { ...common, ...normalised(outlineOf(terrain, [...corners, ...own], pressureAt)) };
  });
  const fromFills = fills.map((region): Omit<Footprint, 'history'> => {
    const { name, material, area, slope } = model.regions[region];
    const { unitWeight = 0 } = model.materials[material];
    const corners = cornersOf(facets.filter(({ left, right }) => left === region || right === region));
    const heightAt = (place: number[]): number =>
      strataAt(place).reduce((sum, each) => sum + (each.region === region ? each.top - each.bottom : 0), 0);
    const spans = spansOf(terrain, corners, area);
    if (!isBlock(terrain))
      return { name, spans, ...normalised(outlineOf(terrain, corners, (x) => unitWeight * heightAt([x]))) };
    const height = heightAt(spans.map(([from, to], axis) => (from + to) / 2 - terrain.origin[axis]));
    return {
      name,
      spans,
      pressure: tidy(unitWeight * height),
      outline: [],
      taper: tidy((slope ?? 0) * height) || undefined,
    };
  });
  const footprints = [...fromLoads, ...fromFills]
    .map((footprint, i) => ({ ...footprint, history: timing.schedule.loads[i] }))
    .filter(({ spans }) => spans.every(([from, to]) => to - from > terrain.tolerance));
  return { ...timing, footprints };
}

/** The middle of a footprint, or the side of the model that it is mirrored in, and its half width along each axis. */
export function centreOfLoad(
  terrain: Terrain,
  spans: number[][],
): { centre: number[]; halfWidths: number[] } {
  const [near, far] = [terrain.origin, modelPoint(terrain, terrain.extent)];
  const axes = spans.slice(0, upOf(terrain)).map(([from, to], axis) => {
    const [low, high] = [from - near[axis], far[axis] - to].map((gap) => gap <= terrain.tolerance);
    if (low === high) return [(from + to) / 2, low ? Infinity : (to - from) / 2];
    return [low ? from : to, to - from];
  });
  return { centre: axes.map(([at]) => at), halfWidths: axes.map(([, half]) => half) };
}
