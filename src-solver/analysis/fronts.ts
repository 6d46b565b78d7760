/** Pore pressure fronts: they start at drained faces and between unlike soils, and are √(c·t) thick. */
import { CellGeometry } from '../fem/cell-geometry';
import type { Ground } from '../formulations/formulation';
import { cellCount } from '../mesh/mesh';
import type { Topology } from '../mesh/topology';
import { isBlock, type Faces, type Terrain } from '../model/block-types';
import { boundariesOf } from '../model/boundaries';
import { withPermeabilityTimes } from '../model/permeability';
import type { SoilProperties } from '../model/properties';
import type { Model } from '../model/schema';
import { OUTSIDE } from '../model/section-types';
import { meanThickness, toLocal } from '../model/section/frame';
import { areSuppliedUnalike } from '../model/sources';
import { configurationsOf } from '../model/stages';
import { hasDampedStart, type Timeline } from './timeline';

export interface Fronts {
  /** The shortest time after a change of load that results show, days. */
  earliest: number;
  /** For each segment, the age of the youngest front there that matters, days; Infinity where none starts. */
  age: number[];
  /** For each segment, whether it is ever a drained face, a drain, or takes an inflow. */
  drained: boolean[];
}

/** Curves begin by this time factor of the slowest layer, about 7 % consolidation, and by this share of the run. */
const EARLY_TIME_FACTOR = 0.004;
const EARLY_SHARE = 0.01;
const PLASTIC_EARLY_SHARE = 0.05;
/** A damped equal step begins with smaller ones, about this share of it. */
const FIRST_STEP_SHARE = 0.25;
/** How many cells deep an overshoot would reach, by dimension. Cells grow faster in 3D. */
const RINGS = { 2: 4, 3: 3 };

export function findFronts(
  model: Model,
  terrain: Terrain,
  soils: SoilProperties[],
  timeline: Timeline,
): Fronts {
  const slowest =
    thicknessesOf(model, terrain).reduce(
      (most, thickness, region) =>
        soils[region].drainage === 'consolidating' ? Math.max(most, thickness ** 2 / soils[region].cv) : most,
      0,
    ) || 1;
  const { shortestWait, end } = timeline;
  const { steps } = model.time;
  const earliest = steps
    ? Math.min(shortestWait, (end / steps) * (hasDampedStart(model.time) ? FIRST_STEP_SHARE : 1))
    : Math.min(
        shortestWait,
        EARLY_TIME_FACTOR * slowest,
        (isPlastic(model) ? PLASTIC_EARLY_SHARE : EARLY_SHARE) * end || Infinity,
      );
  return frontsOn(model, terrain, soils, timeline, earliest);
}

/** Twice each region's volume over its surface: about its thickness, if it is a layer, m. */
function thicknessesOf({ regions }: Model, terrain: Terrain): number[] {
  if (!isBlock(terrain))
    return regions.map(({ polygon }) =>
      meanThickness(polygon.map((point) => toLocal(terrain.origin, point))),
    );
  const [volumes, areas] = [regions.map(() => 0), regions.map(() => 0)];
  for (const { face, corners, normal, area } of terrain.panels) {
    const { left, right } = terrain.segments[face];
    const under = normal[2] * area * ((corners[0][2] + corners[1][2] + corners[2][2]) / 3);
    if (left === right) continue;
    volumes[left] += under;
    areas[left] += area;
    if (right === OUTSIDE) continue;
    volumes[right] -= under;
    areas[right] += area;
  }
  return volumes.map((volume, region) => (2 * volume) / areas[region] || 0);
}

/** The fronts on a set of faces. A finer division of a 3D model numbers its faces afresh. */
export function frontsOn(
  model: Model,
  faces: Faces,
  soils: SoilProperties[],
  { shortestWait }: Timeline,
  earliest: number,
): Fronts {
  const consolidates = (region: number): boolean => soils[region].drainage === 'consolidating';
  // Between soils the front is weaker, so it is resolved for the outputs alone and not for the whole curve.
  const betweenSoils = Number.isFinite(shortestWait) ? shortestWait : earliest;
  const configurations = configurationsOf(model);
  const opens = (region: number): boolean =>
    region !== OUTSIDE &&
    configurations.some(
      ({ present, materials }) =>
        !present[region] || model.materials[materials[region]].drainage === 'free-draining',
    );
  const drained = faces.segments.map(
    ({ left, right }) =>
      left !== right &&
      (opens(left) || opens(right)) &&
      [left, right].every((region) => region !== OUTSIDE) &&
      [left, right].some(consolidates),
  );
  const zoneEdges = new Set<number>();
  model.drains?.forEach(({ line }, i) =>
    faces.drainSegments[i].forEach((segment) => (line ? (drained[segment] = true) : zoneEdges.add(segment))),
  );
  boundariesOf(model).forEach((boundary, i) => {
    if (boundary.excessPorePressure === undefined && !boundary.inflow) return;
    for (const segment of faces.boundarySegments[i]) drained[segment] = true;
  });
  const variation = (region: number): string =>
    JSON.stringify(model.materials[model.regions[region].material].kVariation);
  const differ = (a: number, b: number): boolean =>
    variation(a) !== variation(b) || areSuppliedUnalike(model, a, b);
  const age = faces.segments.map(({ left, right }, segment) => {
    if (drained[segment]) return earliest;
    const isInner = left !== OUTSIDE && right !== OUTSIDE && consolidates(left) && consolidates(right);
    return isInner && (zoneEdges.has(segment) || areUnlike(soils[left], soils[right]) || differ(left, right))
      ? betweenSoils
      : Infinity;
  });
  return { earliest, age, drained };
}

/** Whether any of the ground can yield. */
export function isPlastic(model: Model): boolean {
  return configurationsOf(model).some(({ materials }) =>
    materials.some((name) => !['elastic', 'merchant'].includes(model.materials[name].model)),
  );
}

function areUnlike(a: SoilProperties, b: SoilProperties): boolean {
  const keys = ['kh', 'kv', 'shearModulus', 'capacity', 'biotCoefficient'] as const;
  return keys.some((key) => Math.abs(Math.log(a[key] / b[key])) > 0.1);
}

/** √(c·t) across a face with this unit normal, m. Soil that does not consolidate has no front. */
export function frontThickness(soil: SoilProperties, normal: ArrayLike<number>, age: number): number {
  if (soil.drainage !== 'consolidating') return Infinity;
  const upward = normal[normal.length - 1] ** 2;
  return Math.sqrt((soil.cv * upward + soil.ch * (1 - upward)) * age);
}

/** A front in one region, and the cells at its face that are too thick for it. */
interface Front {
  region: number;
  normal: Float64Array;
  thickness: number;
  cells: number[];
}

/** For each cell, from 0 to 1: how far it is too thick for the youngest front near it. */
export function findCoarseness(
  topology: Topology,
  { soils, permeabilityFactor }: Pick<Ground, 'soils' | 'permeabilityFactor'>,
  { age }: Fronts,
): Float32Array {
  const { mesh } = topology;
  const geometry = new CellGeometry(mesh.dimension, mesh.vertices, mesh.cells);
  const coarseness = new Float32Array(cellCount(mesh));

  /** How far a cell is too thick for a front. */
  const shortfall = (cell: number, { thickness, normal }: Front): number => {
    geometry.moveTo(cell);
    return 1 - 2 * (thickness / geometry.extentAlong(normal)) ** 2;
  };

  // The sides of one face that look the same way share a front, so their surroundings are walked once.
  const fronts = new Map<string, Front>();
  mesh.facetSegment.forEach((segment, facet) => {
    if (age[segment] === Infinity) return;
    for (const { cell, opposite } of topology.sidesOfFacet(facet)) {
      const region = mesh.cellRegion[cell];
      geometry.moveTo(cell);
      const normal = geometry.outwardNormal(opposite, new Float64Array(mesh.dimension));
      const corner = ((opposite + 1) % (mesh.dimension + 1)) * mesh.dimension;
      const factor =
        permeabilityFactor?.(region, geometry.corners.subarray(corner, corner + mesh.dimension)) ?? 1;
      const front: Front = {
        region,
        normal,
        thickness: frontThickness(withPermeabilityTimes(soils[region], factor), normal, age[segment]),
        cells: [],
      };
      if (shortfall(cell, front) <= 0) continue;
      const key = String([
        segment,
        region,
        Math.round(Math.log2(factor)) + 0,
        ...normal.map((part) => Math.round(20 * part) + 0),
      ]);
      fronts
        .set(key, fronts.get(key) ?? front)
        .get(key)!
        .cells.push(cell);
    }
  });
  for (const front of fronts.values()) {
    for (const cell of topology.cellsAround(front.cells, RINGS[mesh.dimension])) {
      if (mesh.cellRegion[cell] === front.region)
        coarseness[cell] = Math.max(coarseness[cell], shortfall(cell, front));
    }
  }
  return coarseness;
}
