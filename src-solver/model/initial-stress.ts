import { joinBlock } from './block';
import type { Terrain } from './block-types';
import { centreOf, facetsOf, rangeOf } from './facets';
import { camClayConstants, DEGREE } from './properties';
import type { Material, Model } from './schema';
import { OUTSIDE } from './section-types';
import { configurationsOf } from './stages';
import { localPoint, upOf, verticalsOf } from './verticals';

/** Stresses are effective, in kPa, and positive in compression. */
export interface InitialStress {
  vertical: number;
  horizontal: number;
  /** Hydrostatic, and zero above the water level. */
  porePressure: number;
  /** The vertical stress itself in a soil that does not remember a greater one. */
  preconsolidation: number;
  /** Below the level at which the soil's strength is given, and zero above it, m. */
  depth: number;
}

/** A point down a vertical. Its `depth` is below the initial ground there, and its `level` is in the model's coordinates, m. */
export interface ProfilePoint extends InitialStress {
  level: number;
  region: number;
  totalVertical: number;
  /** Only a Tresca soil has one. */
  su: number | null;
}

/** Steps down a whole profile, enough to draw the curve that a pre-overburden pressure gives the horizontal stress. */
const PROFILE_STEPS = 60;

/** The greatest vertical effective stress that a soil now under `vertical` has carried, kPa. */
export function preconsolidationOf(
  { OCR = 1, POP = 0, preconsolidation = 0 }: Material,
  vertical: number,
): number {
  return Math.max(OCR * vertical + POP, preconsolidation, vertical);
}

/** The lowest and the highest level of each region, in the model's coordinates. */
export function levelsOfRegions(model: Model, terrain?: Terrain): [number, number][] {
  if (model.analysis !== '3d') return model.regions.map(({ polygon }) => rangeOf(polygon, 1));
  const block = terrain ?? joinBlock(model).block;
  const corners = model.regions.map((): number[][] => []);
  for (const facet of block ? facetsOf(block).facets : []) {
    for (const region of [facet.left, facet.right]) corners[region]?.push(...facet.corners);
  }
  const datum = block?.origin[2] ?? 0;
  return corners.map((points) => rangeOf(points, 2)).map(([low, high]) => [datum + low, datum + high]);
}

function strengthLevels(model: Model, terrain?: Terrain): Map<string, number> {
  const tops = levelsOfRegions(model, terrain).map(([, top]) => top);
  const levels = new Map<string, number>();
  for (const { materials } of configurationsOf(model)) {
    materials.forEach((name, i) => levels.set(name, Math.max(levels.get(name) ?? -Infinity, tops[i])));
  }
  for (const [name, { suLevel }] of Object.entries(model.materials)) {
    if (suLevel !== undefined) levels.set(name, suLevel);
  }
  return levels;
}

/**
 * The level at which a soil's strength is `su`: by default the top of the regions that ever have that soil. Giving
 * the terrain saves building a 3D model's again.
 */
export function strengthLevel(model: Model, materialName: string, terrain?: Terrain): number {
  return strengthLevels(model, terrain).get(materialName) ?? 0;
}

function undrainedStrength({ su = 0, suGradient = 0 }: Material, depth: number): number {
  return su + suGradient * depth;
}

export function horizontalStress(material: Material, vertical: number, depth: number): number {
  const { model, K0, nu } = material;
  if (model === 'elastic' || model === 'merchant') return (K0 ?? nu / (1 - nu)) * vertical;
  if (vertical === 0) return 0;
  const { frictionAngle = 0 } = model === 'cam-clay' ? camClayConstants(material) : material;
  const cohesion = model === 'tresca' ? undrainedStrength(material, depth) : (material.cohesion ?? 0);
  const sine = Math.sin(frictionAngle * DEGREE);
  // Jaky's rule, with Mayne and Kulhawy's allowance for overconsolidation.
  const atRest = K0 ?? (1 - sine) * (preconsolidationOf(material, vertical) / vertical) ** sine;
  const Kp = (1 + sine) / (1 - sine);
  const active = vertical / Kp - (2 * cohesion) / Math.sqrt(Kp);
  const passive = vertical * Kp + 2 * cohesion * Math.sqrt(Kp);
  return Math.min(passive, Math.max(active, atRest * vertical));
}

/** The weight of a unit volume below the water level, less that of the water, kN/m³. */
export function buoyantWeight(
  { unitWeight, saturatedUnitWeight }: Material,
  waterUnitWeight: number,
): number {
  return unitWeight === undefined ? 0 : (saturatedUnitWeight ?? unitWeight) - waterUnitWeight;
}

/**
 * The stresses at rest, from the weight above a point that is measured from the terrain's origin. A region that is
 * yet to be placed has none. Where `usesGravityLoading`, they are only the first guess.
 */
export function initialStresses(
  model: Model,
  terrain: Terrain,
): (point: readonly number[], region: number) => InitialStress {
  const [{ present }] = configurationsOf(model);
  const soils = model.regions.map(({ material }) => model.materials[material]);
  const dry = soils.map(({ unitWeight = 0 }) => unitWeight);
  const buoyant = soils.map((soil) => buoyantWeight(soil, model.water.unitWeight));
  const levels = strengthLevels(model, terrain);
  const [up, { origin, tolerance }] = [upOf(terrain), terrain];
  const datums = model.regions.map(({ material }) => (levels.get(material) ?? 0) - origin[up]);
  const water = (model.water.level ?? -Infinity) - origin[up];
  const strataAt = verticalsOf(terrain);

  const overburden = (point: readonly number[], own: number): number => {
    const y = point[up];
    const strata = strataAt(point, (found) =>
      found.some(
        ({ region, top, bottom }) => region === own && y <= top + tolerance && y >= bottom - tolerance,
      ),
    );
    let stress = model.initial?.surcharge ?? 0;
    for (const { region, top, bottom } of strata) {
      if (top <= y) break;
      if (!present[region]) continue;
      const foot = Math.max(bottom, y);
      const submerged = Math.max(0, Math.min(top, water) - foot);
      stress += dry[region] * (top - foot - submerged) + buoyant[region] * submerged;
    }
    return Math.max(0, stress);
  };

  return (point, region) => {
    const vertical = present[region] ? overburden(point, region) : 0;
    const depth = Math.max(0, datums[region] - point[up]);
    return {
      vertical,
      horizontal: horizontalStress(soils[region], vertical, depth),
      porePressure: model.water.unitWeight * Math.max(0, water - point[up]),
      preconsolidation: preconsolidationOf(soils[region], vertical),
      depth,
    };
  };
}

/** Whether the stresses at rest have to be brought to equilibrium, since the ground or its layers are not level. */
export function usesGravityLoading(model: Model, terrain: Terrain): boolean {
  if (model.initial?.method) return model.initial.method === 'gravity';
  const [{ present }] = configurationsOf(model);
  const soils = model.regions.map(({ material }) => model.materials[material]);
  if (!model.initial?.surcharge && soils.every((soil, i) => !present[i] || !soil.unitWeight)) return false;
  const stressAt = initialStresses(model, terrain);
  const [up, { extent, tolerance }] = [upOf(terrain), terrain];
  const isOnSide = (corners: number[][]): boolean =>
    extent
      .slice(0, up)
      .some((far, axis) =>
        [0, far].some((side) => corners.every((at) => Math.abs(at[axis] - side) <= 1e-6 * tolerance)),
      );

  return facetsOf(terrain).facets.some((facet) => {
    const [low, high] = rangeOf(facet.corners, up);
    if (high - low <= tolerance) return false;
    const ground = [facet.left, facet.right].filter((region) => region !== OUTSIDE && present[region]);
    if (ground.length === 0) return false;
    if (ground.length === 1) return !isOnSide(facet.corners);
    const [first, second] = ground.map((region) => {
      const { unitWeight, saturatedUnitWeight = unitWeight } = soils[region];
      const { horizontal } = stressAt(centreOf(facet), region);
      return String([unitWeight, saturatedUnitWeight, horizontal.toPrecision(9)]);
    });
    return first !== second;
  });
}

/** The stresses at rest down the vertical at the model's x, or [x, y] in 3D, with a point on each side of every interface. */
export function initialProfile(
  model: Model,
  terrain: Terrain,
  place: number | readonly number[],
): ProfilePoint[] {
  const [up, { origin, extent }] = [upOf(terrain), terrain];
  const across = localPoint(terrain, [place].flat());
  if (across.length !== up || !across.every((at, axis) => at >= 0 && at <= extent[axis])) return [];
  const [{ present }] = configurationsOf(model);
  const strata = verticalsOf(terrain)(across).filter(
    ({ region, top, bottom }) => present[region] && top > bottom,
  );
  const stressAt = initialStresses(model, terrain);
  const water = (model.water.level ?? -Infinity) - origin[up];

  return strata.flatMap(({ region, top, bottom }) => {
    const soil = model.materials[model.regions[region].material];
    const steps = Math.ceil((PROFILE_STEPS * (top - bottom)) / extent[up]);
    const levels = Array.from({ length: steps }, (_, i) => top + ((bottom - top) * i) / steps);
    const ends = water < top && water > bottom ? [water, bottom] : [bottom];
    return [...new Set([...levels, ...ends])]
      .sort((a, b) => b - a)
      .map((y) => {
        const stress = stressAt([...across, y], region);
        return {
          ...stress,
          level: origin[up] + y,
          depth: strata[0].top - y,
          region,
          totalVertical: stress.vertical + stress.porePressure,
          su: soil.model === 'tresca' ? undrainedStrength(soil, stress.depth) : null,
        };
      });
  });
}
