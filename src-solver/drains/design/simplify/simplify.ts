/** The nearest model that can be designed, and what had to be simplified to make it. */
import { isBlock, type Terrain } from '../../../model/block-types';
import { freeName } from '../../../model/boreholes';
import { boundariesOf, drainName } from '../../../model/boundaries';
import { facetsOf, rangeOf } from '../../../model/facets';
import { checkModel } from '../../../model/read';
import type { Model, ModelInput } from '../../../model/schema';
import { modelPoint, upOf } from '../../../model/verticals';
import { listOf, quote } from '../../../model/wording';
import { lastOf, obstaclesToDesign, peakOf } from '../brief';
import { tidy } from '../written';
import { levelLayers, type LevelLayer } from './layers';
import { centreOfLoad, fillsOf, loadingOf, spansOf, type Footprint, type Loading } from './loads';

export interface Simplified {
  model: ModelInput;
  /** Sentences. */
  changes: string[];
}

type Written<Key extends 'loads' | 'drains' | 'boundaries'> = NonNullable<ModelInput[Key]>[number];

/** The levels of the new model's surface and base. */
interface Ground {
  top: number;
  bottom: number;
}

/** The side of the square with a circle's area, in diameters. */
const SQUARED = Math.sqrt(Math.PI) / 2;

function rectangle([[left, right], [front, back]]: number[][]): { rectangle: number[][] } {
  return {
    rectangle: [
      [left, front],
      [right, back],
    ],
  };
}

function polygon([left, right]: number[], top: number, bottom: number): number[][] {
  return [left, right, right, left].map((x, i) => [x, i < 2 ? bottom : top]);
}

/** Round the axis, a radius becomes a quarter of the square of equal area. */
function planOf({ analysis }: Model, spans: number[][]): number[][] {
  if (analysis !== 'axisymmetric') return spans;
  const side = spans[0].map((radius) => Number((SQUARED * radius).toFixed(3)));
  return [side, side];
}

function loadOf(
  model: Model,
  { name, pressure, history, spans, outline, taper }: Footprint,
  top: number,
): Written<'loads'> {
  if (model.analysis === 'plane-strain') {
    return {
      name,
      on: outline.map(([x]) => [x, top]),
      shape: outline.map(([, factor]) => factor),
      pressure,
      history,
    };
  }
  const crest = outline.findLast(([, factor]) => factor === 1)?.[0];
  const slope =
    crest === undefined ? taper : Number((SQUARED * (spans[0][1] - crest)).toFixed(3)) || undefined;
  return { name, on: 'top', area: rectangle(planOf(model, spans)), taper: slope, pressure, history };
}

/** Boussinesq's share of the pressure under the middle of a strip. A rectangle is taken as two that cross. */
function influence(halfWidths: number[], depth: number): number {
  const angles = halfWidths.map((half) => 2 * Math.atan2(half, depth));
  return angles.reduce((share, angle) => (share * (angle + Math.sin(angle))) / Math.PI, 1);
}

/** Whether a boundary that drains lies on the base. */
function baseDrains(model: Model, terrain: Terrain): boolean {
  const { facets, ofBoundary } = facetsOf(terrain);
  const up = upOf(terrain);
  const isLow = (facet: number): boolean => rangeOf(facets[facet].corners, up)[1] <= terrain.tolerance;
  return boundariesOf(model).some(
    ({ on, excessPorePressure }, i) =>
      excessPorePressure === 0 && (on === 'bottom' || ofBoundary[i].some(isLow)),
  );
}

function changesTo(model: Model, layers: LevelLayer[], { hasOpenWait }: Loading): string[] {
  const soils = layers.map(({ original }) => original);
  const fills = fillsOf(model).map((region) => model.regions[region].name);
  const { stages = [], drains = [], sources = [] } = model;
  const digs = stages.some(({ remove = [] }) => remove.some((name) => !fills.includes(name)));
  const changes: [unknown, string][] = [
    [
      true,
      `The layers are level, as they lie under the load’s centre. The sides are smooth and sealed, and the base is rough.`,
    ],
    [
      soils.some((soil) => soil.model === 'cam-clay'),
      'Cam-Clay is cut into linear slices. Each has its secant oedometric modulus from the initial stress to that under the whole preload, so simplify again if the surcharge or vacuum changes much.',
    ],
    [
      soils.some((soil) => soil.model === 'tresca' || soil.model === 'mohr-coulomb'),
      'Soils with a strength are elastic, and cannot yield.',
    ],
    [
      soils.some(({ Ck, kVariation }) => Ck ?? kVariation),
      'Permeability is fixed at its value in the middle of each layer, half way through its compression.',
    ],
    [
      soils.some(({ drainage = 'consolidating' }) => drainage !== 'consolidating'),
      'Free-draining layers consolidate with k = 1 m/day, and non-porous ones with 1e-9 m/day.',
    ],
    [
      soils.some(
        ({ nonDarcy, storage, biotCoefficient }) => nonDarcy ?? (storage > 0 || biotCoefficient < 1),
      ),
      'Flow follows Darcy’s law, and the water and grains are incompressible.',
    ],
    [
      fills.length,
      `The fill (${listOf(fills.map(quote), 'and')}) is a flexible load of the same weight, with no stiffness.`,
    ],
    [model.loads.length, 'Loads are flexible and upright, on the level surface.'],
    [model.analysis !== 'plane-strain', 'Loaded and treated areas are rectangles of the same area.'],
    [stages.length, 'Stages are histories of load and vacuum.'],
    [
      hasOpenWait,
      'Waits that end at a degree of consolidation or a pore pressure are left out, so later lifts come sooner. Put their real times in the loads’ histories.',
    ],
    [
      digs || stages.some((stage) => stage.materials ?? stage.waterLevel !== undefined),
      'Excavation, and changes of soil or water level, are left out.',
    ],
    [drains.some(({ line }) => !line), 'The drains run from the surface to one depth.'],
    [drains.length > 1 || drains[0]?.line, 'Only one zone of drains is kept, and no single drains.'],
    [sources.length, 'Sources are left out.'],
  ];
  return changes.filter(([applies]) => applies).map(([, change]) => change);
}

function drainsOf(
  model: Model,
  terrain: Terrain,
  { schedule }: Loading,
  ground: Ground,
  index: number,
): Written<'drains'> {
  const drain = model.drains![index];
  const { facets, ofDrain } = facetsOf(terrain);
  const corners = ofDrain[index].flatMap((facet) => facets[facet].corners);
  const up = upOf(terrain);
  const tips = Math.max(ground.bottom, tidy(terrain.origin[up] + rangeOf(corners, up)[0]));
  const spans = planOf(model, spansOf(terrain, corners, drain.area));
  const place =
    spans.length === 1
      ? { zone: polygon(spans[0], ground.top, tips) }
      : { area: rectangle(spans), depth: tidy(ground.top - tips) };
  const history = drain.vacuum === undefined ? undefined : schedule.vacuum[index];
  const cleared = { zone: undefined, area: undefined, depth: undefined, bottom: undefined };
  return { ...drain, ...cleared, ...place, installed: schedule.installed[index] || undefined, history };
}

function overDrainedBase(analysis: Model['analysis']): Written<'boundaries'>[] {
  return boundariesOf({ analysis }).map((side) =>
    side.on === 'bottom' ? { ...side, excessPorePressure: 0 } : side,
  );
}

/** Null if no such model can be made: where nothing loads the ground, say. */
export function simplified(model: Model, terrain: Terrain): Simplified | null {
  const loading = loadingOf(model, terrain);
  const { footprints, time } = loading;
  const { drains = [] } = model;
  const named = drains.findIndex((drain, i) => !drain.line && drainName(drain, i) === model.design?.drains);
  const zone = named < 0 ? drains.findIndex(({ line }) => !line) : named;
  const { facets, ofDrain } = facetsOf(terrain);
  const treated =
    zone < 0
      ? []
      : [
          spansOf(
            terrain,
            ofDrain[zone].flatMap((facet) => facets[facet].corners),
          ),
        ];
  const weight = ({ pressure, history }: Footprint): number => pressure * peakOf(history);
  const covers = (spans: number[][], place: number[]): boolean =>
    spans.every(([from, to], axis) => place[axis] >= from && place[axis] <= to);
  const ranked = footprints.toSorted((a, b) => weight(b) - weight(a));
  const isTreated = ({ spans }: Footprint): boolean =>
    treated.every((box) => covers(box, centreOfLoad(terrain, spans).centre));
  const main = ranked.find(isTreated)?.spans ?? treated.at(0) ?? ranked.at(0)?.spans;
  if (!main) return null;

  const { centre } = centreOfLoad(terrain, main);
  const above = footprints.filter(({ spans }) => covers(spans, centre));
  const suction = zone < 0 ? 0 : (drains[zone].vacuum ?? 0) * peakOf(loading.schedule.vacuum[zone]);
  const spreadOf = ({ spans }: Footprint): number[] => {
    const { halfWidths } = centreOfLoad(terrain, spans);
    return model.analysis === 'axisymmetric' ? [halfWidths[0], halfWidths[0]] : halfWidths;
  };
  const layers = levelLayers(model, terrain, centre, (depth) =>
    above.reduce((sum, each) => sum + weight(each) * influence(spreadOf(each), depth), suction),
  );
  if (layers.length === 0) return null;

  const far = modelPoint(terrain, terrain.extent);
  const spans = planOf(
    model,
    centre.map((_, axis) => [terrain.origin[axis], tidy(far[axis])]),
  );
  const ground = { top: layers[0].top, bottom: layers[layers.length - 1].bottom };
  const isSolid = spans.length === 2;
  const names: string[] = [];
  for (const { name } of footprints) names.push(freeName(name, names));
  const removed = footprints.findLastIndex(({ history }) => lastOf(history) < peakOf(history));
  const designed = names.includes(model.design?.load ?? '')
    ? model.design?.load
    : names[removed < 0 ? footprints.lastIndexOf(above.at(-1)!) : removed];
  const point = isBlock(terrain) || !isSolid ? centre : [0, 0];
  const written: ModelInput = {
    version: model.version,
    title: model.title,
    analysis: isSolid ? '3d' : 'plane-strain',
    symmetry: model.analysis === 'axisymmetric' ? ['left', 'front'] : model.symmetry,
    extent: isSolid
      ? { left: spans[0][0], right: spans[0][1], front: spans[1][0], back: spans[1][1] }
      : undefined,
    water: {
      ...model.water,
      level: model.water.level === undefined ? undefined : Math.min(model.water.level, ground.top),
    },
    materials: Object.fromEntries(layers.map(({ name, soil }) => [name, soil])),
    regions: layers.map(({ name, top, bottom }) => ({
      name,
      material: name,
      ...(isSolid ? { top, bottom } : { polygon: polygon(spans[0], top, bottom) }),
    })),
    boundaries: baseDrains(model, terrain) ? overDrainedBase(isSolid ? '3d' : 'plane-strain') : undefined,
    loads: footprints.map((footprint, i) => loadOf(model, { ...footprint, name: names[i] }, ground.top)),
    drains: zone < 0 ? undefined : [drainsOf(model, terrain, loading, ground, zone)],
    time: { outputs: [0.25, 0.5, 1, 2, 4].map((share) => tidy(share * time)) },
    probes: [{ name: 'centre', at: [...point, ground.top] }],
    design: { ...model.design, drains: undefined, load: designed, target: { ...model.design?.target, time } },
  };
  const plain = JSON.parse(JSON.stringify(written)) as ModelInput;
  const checked = checkModel(plain);
  const level = checked.section ?? checked.block;
  if (
    !checked.model ||
    !level ||
    checked.errors.length > 0 ||
    obstaclesToDesign(checked.model, level).length > 0
  )
    return null;
  return { model: plain, changes: changesTo(model, layers, loading) };
}
