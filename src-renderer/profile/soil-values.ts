import { soilProperties } from '../../src-solver/model/properties';
import { isRecord, valueAt } from '../../src-solver/model/raw';
import { modelSchema, type ModelInput } from '../../src-solver/model/schema';
import { TYPICAL_SOILS } from '../../src-solver/model/typical-soils';
import { withValue } from '../model/edits';
import type { QuantityKind } from '../../src-solver/figures/quantities';
import { baseValue, type Written } from '../ui/quantity-text';

/** The properties of a soil that the profile shows or takes from a paste. */
export const SOIL_VALUES = {
  E: { symbol: 'E′', name: 'Young’s modulus', kind: 'modulus' },
  Eoed: { symbol: 'Eoed', name: 'Oedometric modulus', kind: 'modulus' },
  mv: { symbol: 'mv', name: 'Compressibility', kind: 'compressibility' },
  nu: { symbol: 'ν′', name: 'Poisson’s ratio', kind: 'number' },
  k: { symbol: 'k', name: 'Permeability', kind: 'permeability' },
  kv: { symbol: 'kv', name: 'Vertical permeability', kind: 'permeability' },
  kh: { symbol: 'kh', name: 'Horizontal permeability', kind: 'permeability' },
  cv: { symbol: 'cv', name: 'Coefficient of consolidation', kind: 'diffusivity' },
  ch: { symbol: 'ch', name: 'Horizontal coefficient of consolidation', kind: 'diffusivity' },
  unitWeight: { symbol: 'γ', name: 'Unit weight', kind: 'unitWeight' },
} satisfies Record<string, { symbol: string; name: string; kind: QuantityKind }>;

export type SoilKey = keyof typeof SOIL_VALUES;
export type Soil = Record<string, unknown>;

export const STIFFNESS_KEYS: SoilKey[] = ['E', 'Eoed', 'mv'];
export const FLOW_KEYS: SoilKey[] = ['k', 'kv', 'kh', 'cv', 'ch'];
/** The one value that a new soil starts with. It shows in the table. */
export const NEW_SOIL: Soil = { nu: 0.3 };

/** The keys that say the same thing as `key` in other ways, with itself. */
export function rivalsOf(key: SoilKey): SoilKey[] {
  return [STIFFNESS_KEYS, FLOW_KEYS].find((keys) => keys.includes(key)) ?? [key];
}

export function soilNamed(model: ModelInput, name: string): Soil | undefined {
  const soil = valueAt(model, ['materials', name]);
  return isRecord(soil) ? soil : undefined;
}

/** Whether a soil still has the stiffness or the flow of the typical soil that it is named after. */
export function isTypical(model: ModelInput, name: string): boolean {
  const typical: Soil = TYPICAL_SOILS.find((soil) => soil.name === name)?.material ?? {};
  const soil = soilNamed(model, name) ?? {};
  return [...STIFFNESS_KEYS, ...FLOW_KEYS].some((key) => key in typical && soil[key] === typical[key]);
}

export function waterWeight(model: ModelInput): number {
  return baseValue(valueAt(model, ['water', 'unitWeight']), 'unitWeight') ?? 9.81;
}

/** The key that a column edits: the permeability column holds kv where the soil has two permeabilities. */
export function keyIn(soil: Soil, column: SoilKey): SoilKey {
  return column === 'k' && soil.kh !== undefined ? 'kv' : column;
}

/** Why a column does not apply to a soil, with the word that its cell shows. */
export function unusedColumn(soil: Soil, column: SoilKey): { text: string; hint: string } | undefined {
  const { model, drainage } = soil;
  if (FLOW_KEYS.includes(column) && (drainage === 'free-draining' || drainage === 'non-porous')) {
    const text = drainage === 'free-draining' ? 'Free' : 'None';
    return { text, hint: `This soil is ${drainage}. Change that on the Soils page.` };
  }
  if (model !== 'cam-clay') return undefined;
  if (STIFFNESS_KEYS.includes(column)) {
    return { text: 'Cc, Cr', hint: 'A Cam-Clay soil stiffens with stress. Edit it on the Soils page.' };
  }
  if (column !== 'cv' && column !== 'ch') return undefined;
  return { text: 'By k', hint: 'The cv of a Cam-Clay soil changes with stress. Give its permeability k.' };
}

/** What the other values of a soil imply for a column that it leaves empty, in base units. */
export function impliedValue(soil: Soil, column: SoilKey, waterUnitWeight: number): number | undefined {
  const material = modelSchema.shape.materials.valueType.safeParse(soil).data;
  if (!material || column === 'unitWeight') return undefined;
  const properties = soilProperties(material, waterUnitWeight);
  const value = column === 'mv' ? 1 / properties.Eoed : properties[column === 'k' ? 'kv' : column];
  return Number.isFinite(value) ? value : undefined;
}

/** How many times faster water moves sideways than down, where the soil gives both. */
export function anisotropyOf(soil: Soil): number | undefined {
  const [across, down] = soil.ch === undefined ? (['kh', 'kv'] as const) : (['ch', 'cv'] as const);
  const { kind } = SOIL_VALUES[down];
  const ratio = (baseValue(soil[across], kind) ?? NaN) / (baseValue(soil[down], kind) ?? NaN);
  return ratio > 0 && Number.isFinite(ratio) ? ratio : undefined;
}

export function without(soil: Soil, keys: string[]): Soil {
  return Object.fromEntries(Object.entries(soil).filter(([key]) => !keys.includes(key)));
}

/** The soil with a value typed in a column, in place of its rivals. Flow keeps its ratio of sideways to down. */
export function withSoilValue(soil: Soil, column: SoilKey, value: Written): Soil {
  if (unusedColumn(soil, column)) return soil;
  if (value === undefined) return withValue(soil, [keyIn(soil, column)], undefined);
  const rest = without(soil, rivalsOf(column));
  if (!FLOW_KEYS.includes(column)) return { ...rest, [column]: value };
  const [down, across, unit] = column === 'k' ? ['kv', 'kh', 'm/day'] : ['cv', 'ch', 'm²/day'];
  const scaled = (anisotropyOf(soil) ?? NaN) * (baseValue(value, SOIL_VALUES[column].kind) ?? NaN);
  if (scaled > 0) return { ...rest, [down]: value, [across]: `${Number(scaled.toPrecision(12))} ${unit}` };
  return soil[across] === undefined ? { ...rest, [column]: value } : { ...soil, [down]: value };
}
