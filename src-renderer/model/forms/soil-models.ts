import { ignoresKey } from '../../../src-solver/model/checks/soil-keys';
import type { Drainage } from '../../../src-solver/model/properties';
import { entriesAt, valueAt } from '../../../src-solver/model/raw';
import type { Material } from '../../../src-solver/model/schema';
import type { Quantities } from '../../../src-solver/figures/quantities';
import { fromValue } from '../../ui/quantity-text';
import type { Choice } from '../../ui/types';
import { derivedValues, FLOW, FRICTION, givenKeys, redescribed, STIFFNESS } from './soils';

export type SoilModel = Material['model'];
type Soil = Record<string, unknown>;

export const SOIL_MODELS: Choice<SoilModel>[] = [
  { value: 'elastic', label: 'Linear elastic' },
  { value: 'merchant', label: 'Merchant (creep)' },
  { value: 'tresca', label: 'Tresca (su)' },
  { value: 'mohr-coulomb', label: 'Mohr-Coulomb' },
  { value: 'cam-clay', label: 'Modified Cam-Clay' },
];

export const DRAINAGES: Choice<Drainage>[] = [
  { value: 'consolidating', label: 'Consolidating' },
  { value: 'free-draining', label: 'Free-draining' },
  { value: 'non-porous', label: 'Non-porous' },
];

const PRECONSOLIDATION_KEYS = ['OCR', 'POP', 'preconsolidation'];
export const WATER_KEYS = [
  'k',
  'kh',
  'kv',
  'cv',
  'ch',
  'Ck',
  'nonDarcy',
  'kVariation',
  'biotCoefficient',
  'storage',
];

const STARTING_VALUES: Record<SoilModel, Soil> = {
  elastic: {},
  merchant: { creepRatio: 0.3, creepRate: 0.005 },
  tresca: { su: 20 },
  'mohr-coulomb': { cohesion: 2, frictionAngle: 30 },
  'cam-clay': { Cc: 0.5, Cr: 0.07, e0: 1.4, frictionAngle: 26, OCR: 1 },
};

export function modelOf(soil: unknown): SoilModel {
  return SOIL_MODELS.find(({ value }) => value === valueAt(soil, ['model']))?.value ?? 'elastic';
}

export function consolidates(soil: unknown): boolean {
  const drainage = valueAt(soil, ['drainage']);
  return drainage !== 'free-draining' && drainage !== 'non-porous';
}

export function usesKey(soil: unknown, key: string): boolean {
  if (WATER_KEYS.includes(key) && !consolidates(soil)) return false;
  return !ignoresKey(modelOf(soil), key);
}

/** Keys that belong to another model or drainage, and so have no field. */
export function strayKeys(soil: unknown): string[] {
  return entriesAt(soil, []).flatMap(([key]) => (usesKey(soil, key) ? [] : [key]));
}

export function withoutStrayKeys(soil: unknown): Soil {
  return Object.fromEntries(
    entriesAt(soil, []).filter(([key, value]) => value !== undefined && usesKey(soil, key)),
  );
}

/** The soil under another model, with what carries over kept and starting values for the rest. */
export function withModel(soil: unknown, model: SoilModel, water: number, units: Quantities): Soil {
  const values = derivedValues(soil, water);
  let kept: Soil = Object.fromEntries(entriesAt(soil, []));
  if (kept.M !== undefined) kept = redescribed(kept, FRICTION, FRICTION[0], water, units).soil;
  if (model === 'cam-clay' && kept.cv !== undefined) {
    kept = redescribed(kept, FLOW, FLOW[kept.ch === undefined ? 0 : 1], water, units).soil;
  }
  if (model !== 'cam-clay' && givenKeys(kept, STIFFNESS).length === 0) {
    kept.Eoed = Number.isFinite(values.Eoed) ? fromValue(values.Eoed, 'modulus', units, 2) : '';
  }
  const isHistoryGiven = PRECONSOLIDATION_KEYS.some((key) => key in kept);
  for (const [key, value] of Object.entries(STARTING_VALUES[model])) {
    if (key !== 'OCR' || !isHistoryGiven) kept[key] ??= value;
  }
  return withoutStrayKeys({ ...kept, model: model === 'elastic' ? undefined : model });
}

/** A soil that begins to consolidate is left to be given its permeability. */
export function withDrainage(soil: unknown, drainage: Drainage): Soil {
  const kept = Object.fromEntries(entriesAt(soil, []));
  const flow = givenKeys(soil, FLOW).length === 0 ? { k: '' } : {};
  return withoutStrayKeys({
    ...kept,
    ...flow,
    drainage: drainage === 'consolidating' ? undefined : drainage,
  });
}
