import {
  buoyantWeight,
  initialStresses,
  levelsOfRegions,
  usesGravityLoading,
  type InitialStress,
} from '../initial-stress';
import type { Problem } from '../problems';
import type { Material } from '../schema';
import { OUTSIDE } from '../section-types';
import { isLinear } from '../stages';
import { modelPoint } from '../verticals';
import { formatNumber, formatPoint, quote } from '../wording';
import type { Layout } from './layout';

function dependsOnStress({ model, frictionAngle }: Material): boolean {
  return model === 'cam-clay' || (model === 'mohr-coulomb' && frictionAngle !== 0);
}

/** The soils of the regions that are there at the start: those they have then, or all that they ever have. */
function groundSoils({ model, configurations }: Layout, when: 'at first' | 'ever'): [string, Material][] {
  const [{ present }] = configurations;
  const considered = when === 'ever' ? configurations : configurations.slice(0, 1);
  const names = considered.flatMap(({ materials }) => materials.filter((_, region) => present[region]));
  return [...new Set(names)].map((name) => [name, model.materials[name]]);
}

/** The corner of each initial soil at which it carries most. */
function deepestCorners({
  model,
  terrain,
  facets,
  configurations,
}: Layout): Map<string, InitialStress & { at: number[] }> {
  const stressAt = initialStresses(model, terrain);
  const deepest = new Map<string, InitialStress & { at: number[] }>();
  for (const { corners, left, right } of facets) {
    for (const region of [left, right].filter((i) => i !== OUTSIDE && configurations[0].present[i])) {
      const { material } = model.regions[region];
      const { K0, preconsolidation } = model.materials[material];
      if ((K0 ?? preconsolidation) === undefined) continue;
      for (const point of corners) {
        const stress = stressAt(point, region);
        if (stress.vertical <= (deepest.get(material)?.vertical ?? 0)) continue;
        deepest.set(material, { ...stress, at: modelPoint(terrain, point) });
      }
    }
  }
  return deepest;
}

/** Soils that lie under water at the start and weigh no more than it does. */
function* floatingSoils(layout: Layout, camClay: boolean): Generator<Problem> {
  const { regions, water } = layout.model;
  const { level = -Infinity } = water;
  const levels = levelsOfRegions(layout.model, layout.terrain);
  for (const [name, soil] of groundSoils(layout, 'at first')) {
    if (soil.unitWeight === undefined || buoyantWeight(soil, water.unitWeight) > 0) continue;
    const submerged = regions.some(({ material }, i) => material === name && levels[i][0] < level);
    if (!submerged || camClay !== (soil.model === 'cam-clay')) continue;
    const message = `${formatNumber(soil.unitWeight)} kN/m³ is no heavier than water, so this soil floats below the water level. Give the full weight: Oedo takes off the buoyancy`;
    yield { path: ['materials', name, 'unitWeight'], message };
  }
}

/** A soil whose strength or stiffness comes from stress needs the stress to be known. */
export function* checkInitialState(layout: Layout): Generator<Problem> {
  const dependent = groundSoils(layout, 'ever').filter(([, soil]) => dependsOnStress(soil));
  if (dependent.length === 0) return;
  const initial = groundSoils(layout, 'at first');
  const weightless = initial.filter(([, soil]) => soil.unitWeight === undefined);
  const camClay = dependent.find(([, soil]) => soil.model === 'cam-clay');
  if (weightless.length < initial.length) {
    for (const [name] of weightless) {
      const message = `the unit weight is missing. Other soils have one, and ${quote(dependent[0][0])} depends on the weight of the ground`;
      yield { path: ['materials', name, 'unitWeight'], message };
    }
  } else if (camClay && !layout.model.initial?.surcharge) {
    const message = `Cam-Clay has no stiffness without an initial stress. Give every soil a unitWeight, or for a laboratory specimen give "initial": { "surcharge": … }`;
    yield { path: ['materials', camClay[0], 'unitWeight'], message };
  }
  yield* floatingSoils(layout, true);
}

function* weightWarnings(layout: Layout): Generator<Problem> {
  const { model, configurations } = layout;
  const dependent = groundSoils(layout, 'ever').filter(([, soil]) => dependsOnStress(soil));
  const weighs = groundSoils(layout, 'at first').some(([, soil]) => soil.unitWeight !== undefined);
  const frictional = dependent.find(([, soil]) => soil.model === 'mohr-coulomb');
  if (frictional && !weighs && !model.initial?.surcharge) {
    const message = `the ground has no weight, so ${quote(frictional[0])} starts with no frictional strength. Give every soil a unitWeight`;
    yield { path: ['materials', frictional[0], 'unitWeight'], message };
  }
  const wet = dependent.find(([, { drainage = 'consolidating' }]) => drainage === 'consolidating');
  if (wet && weighs && model.water.level === undefined) {
    const message = `there is no water level, so ${quote(wet[0])} starts under the full weight of the ground with no buoyancy, and is stiffer and stronger for it. Give the ${layout.axes[layout.up]} of the water table`;
    yield { path: ['water', 'level'], message };
  }
  yield* floatingSoils(layout, false);
  for (const [i, stage] of (model.stages ?? []).entries()) {
    for (const [j, name] of (stage.place ?? []).entries()) {
      const material =
        configurations[i + 1].materials[model.regions.findIndex((region) => region.name === name)];
      if (model.materials[material].model !== 'cam-clay') continue;
      const message = `region ${quote(name)} is placed with no stress, where Cam-Clay has almost no stiffness. Mohr-Coulomb or an elastic soil suits fill`;
      yield { path: ['stages', i, 'place', j], message };
    }
  }
}

/** An initial state that can be solved from, but is probably not the one that was meant. */
export function* initialStateWarnings(layout: Layout): Generator<Problem> {
  const { model, terrain } = layout;
  if (isLinear(model)) return;
  yield* weightWarnings(layout);
  for (const [name, { vertical, horizontal, at }] of deepestCorners(layout)) {
    const { K0, preconsolidation = Infinity } = model.materials[name];
    if (preconsolidation < vertical * (1 - 1e-6)) {
      const message = `${formatNumber(preconsolidation)} kPa is less than the initial vertical effective stress, which reaches ${formatNumber(vertical, 3)} kPa at ${formatPoint(at)}. The soil is taken as normally consolidated there. If this is the margin above that stress, give it as POP`;
      yield { path: ['materials', name, 'preconsolidation'], message, at };
    }
    if (K0 !== undefined && Math.abs(horizontal / vertical - K0) > 1e-3 * K0) {
      const message = `this soil is too weak to stand at a K0 of ${formatNumber(K0)}, so the ratio is held at its limit: ${formatNumber(horizontal / vertical, 3)} at ${formatPoint(at)}`;
      yield { path: ['materials', name, 'K0'], message, at };
    }
  }
  const { method, surcharge } = model.initial ?? {};
  if (method === 'k0' && usesGravityLoading({ ...model, initial: { surcharge } }, terrain)) {
    const message =
      'the ground or its layers are not level, so K0 stresses are not in equilibrium. Leave the method out, or choose "gravity"';
    yield { path: ['initial', 'method'], message };
  }
}
