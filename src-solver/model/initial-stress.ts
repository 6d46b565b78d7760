import { camClayConstants, DEGREE } from './properties';
import type { Material, Model } from './schema';
import { OUTSIDE, type Point, type Section } from './section-types';
import { toLocal } from './section/frame';
import { between } from './section/plane';
import { strataFinder } from './section/verticals';
import { configurationsOf } from './stages';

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

/** A point down a vertical. Its `depth` is below the initial ground there, and its `level` is the model's y, m. */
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

function strengthLevels(model: Model): Map<string, number> {
  const tops = model.regions.map(({ polygon }) =>
    polygon.reduce((top, [, y]) => Math.max(top, y), -Infinity),
  );
  const levels = new Map<string, number>();
  for (const { materials } of configurationsOf(model)) {
    materials.forEach((name, i) => levels.set(name, Math.max(levels.get(name) ?? -Infinity, tops[i])));
  }
  for (const [name, { suLevel }] of Object.entries(model.materials)) {
    if (suLevel !== undefined) levels.set(name, suLevel);
  }
  return levels;
}

/** The model's y at which a soil's strength is `su`: by default the top of the regions that ever have that soil. */
export function strengthLevel(model: Model, materialName: string): number {
  return strengthLevels(model).get(materialName) ?? 0;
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
 * The stresses at rest, from the weight above a point in section coordinates. A region that is yet to be placed has
 * none. Where `usesGravityLoading`, they are only the first guess.
 */
export function initialStresses(
  model: Model,
  section: Section,
): (point: Point, region: number) => InitialStress {
  const [{ present }] = configurationsOf(model);
  const soils = model.regions.map(({ material }) => model.materials[material]);
  const dry = soils.map(({ unitWeight = 0 }) => unitWeight);
  const buoyant = soils.map((soil) => buoyantWeight(soil, model.water.unitWeight));
  const levels = strengthLevels(model);
  const datums = model.regions.map(({ material }) => (levels.get(material) ?? 0) - section.origin[1]);
  const water = (model.water.level ?? -Infinity) - section.origin[1];
  const strataAt = strataFinder(section);

  const overburden = ([x, y]: Point, own: number): number => {
    let strata = strataAt(x);
    const { tolerance } = section;
    if (
      !strata.some(
        ({ region, top, bottom }) => region === own && y <= top + tolerance && y >= bottom - tolerance,
      )
    ) {
      strata = strataAt(x, 'left');
    }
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
    const depth = Math.max(0, datums[region] - point[1]);
    return {
      vertical,
      horizontal: horizontalStress(soils[region], vertical, depth),
      porePressure: model.water.unitWeight * Math.max(0, water - point[1]),
      preconsolidation: preconsolidationOf(soils[region], vertical),
      depth,
    };
  };
}

/** Whether the stresses at rest have to be brought to equilibrium, since the ground or its layers are not level. */
export function usesGravityLoading(model: Model, section: Section): boolean {
  if (model.initial?.method) return model.initial.method === 'gravity';
  const [{ present }] = configurationsOf(model);
  const soils = model.regions.map(({ material }) => model.materials[material]);
  if (!model.initial?.surcharge && soils.every((soil, i) => !present[i] || !soil.unitWeight)) return false;
  const stressAt = initialStresses(model, section);
  const { points, segments, extent, tolerance } = section;

  return segments.some(({ from, to, left, right }) => {
    const [a, b] = [points[from], points[to]];
    if (Math.abs(a[1] - b[1]) <= tolerance) return false;
    const ground = [left, right].filter((region) => region !== OUTSIDE && present[region]);
    if (ground.length === 0) return false;
    if (ground.length === 1) return a[0] !== b[0] || (a[0] !== 0 && a[0] !== extent[0]);
    const [first, second] = ground.map((region) => {
      const { unitWeight, saturatedUnitWeight = unitWeight } = soils[region];
      const { horizontal } = stressAt(between(a, b, 0.5), region);
      return String([unitWeight, saturatedUnitWeight, horizontal.toPrecision(9)]);
    });
    return first !== second;
  });
}

/** The stresses at rest down the vertical at the model's `x`, with a point on each side of every interface. */
export function initialProfile(model: Model, section: Section, x: number): ProfilePoint[] {
  const [across] = toLocal(section.origin, [x, 0]);
  if (!(across >= 0 && across <= section.extent[0])) return [];
  const [{ present }] = configurationsOf(model);
  const strata = strataFinder(section)(across).filter(
    ({ region, top, bottom }) => present[region] && top > bottom,
  );
  const stressAt = initialStresses(model, section);
  const water = (model.water.level ?? -Infinity) - section.origin[1];

  return strata.flatMap(({ region, top, bottom }) => {
    const soil = model.materials[model.regions[region].material];
    const steps = Math.ceil((PROFILE_STEPS * (top - bottom)) / section.extent[1]);
    const levels = Array.from({ length: steps }, (_, i) => top + ((bottom - top) * i) / steps);
    const ends = water < top && water > bottom ? [water, bottom] : [bottom];
    return [...new Set([...levels, ...ends])]
      .sort((a, b) => b - a)
      .map((y) => {
        const stress = stressAt([across, y], region);
        return {
          ...stress,
          level: section.origin[1] + y,
          depth: strata[0].top - y,
          region,
          totalVertical: stress.vertical + stress.porePressure,
          su: soil.model === 'tresca' ? undrainedStrength(soil, stress.depth) : null,
        };
      });
  });
}
