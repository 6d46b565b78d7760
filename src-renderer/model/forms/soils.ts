import { materialWarnings } from '../../../src-solver/model/plausibility';
import type { Problem } from '../../../src-solver/model/problems';
import { camClayConstants, soilProperties, type SoilProperties } from '../../../src-solver/model/properties';
import { entriesAt, isRecord, listAt, valueAt } from '../../../src-solver/model/raw';
import { modelSchema, type Material } from '../../../src-solver/model/schema';
import type { Quantities, QuantityKind } from '../../../src-solver/figures/quantities';
import { baseValue, fromValue } from '../../ui/quantity-text';
import { withValue, type Path } from '../edits';

export const SOIL_FIELDS = {
  E: { label: 'Young’s modulus E′', kind: 'modulus' },
  Eoed: { label: 'Oedometric modulus Eoed', kind: 'modulus' },
  mv: { label: 'Compressibility mv', kind: 'compressibility' },
  k: { label: 'Permeability k', kind: 'permeability' },
  kh: { label: 'Horizontal permeability kh', kind: 'permeability' },
  kv: { label: 'Vertical permeability kv', kind: 'permeability' },
  cv: { label: 'Coefficient of consolidation cv', kind: 'diffusivity' },
  ch: { label: 'Horizontal coefficient ch', kind: 'diffusivity' },
  lambda: { label: 'Virgin slope λ', kind: 'number' },
  kappa: { label: 'Unloading slope κ', kind: 'number' },
  Cc: { label: 'Compression index Cc', kind: 'number' },
  Cr: { label: 'Recompression index Cr', kind: 'number' },
  M: { label: 'Critical stress ratio M', kind: 'number' },
  frictionAngle: { label: 'Friction angle φ′ (°)', kind: 'number' },
} satisfies Record<string, { label: string; kind: QuantityKind }>;

export type SoilKey = keyof typeof SOIL_FIELDS;

/** One way in which a laboratory reports a property. */
export interface Description {
  label: string;
  keys: SoilKey[];
}

export const STIFFNESS: Description[] = [
  { label: 'E′', keys: ['E'] },
  { label: 'Eoed', keys: ['Eoed'] },
  { label: 'mv', keys: ['mv'] },
];

export const FLOW: Description[] = [
  { label: 'k', keys: ['k'] },
  { label: 'kh, kv', keys: ['kh', 'kv'] },
  { label: 'cv, ch', keys: ['cv', 'ch'] },
];

export const COMPRESSION: Description[] = [
  { label: 'Cc, Cr', keys: ['Cc', 'Cr'] },
  { label: 'λ, κ', keys: ['lambda', 'kappa'] },
];

export const FRICTION: Description[] = [
  { label: 'φ′', keys: ['frictionAngle'] },
  { label: 'M', keys: ['M'] },
];

/** Here `lambda` is Cam-Clay's, not Lamé's. */
type SoilValues = Omit<SoilProperties, 'lambda'> & Record<SoilKey, number>;

const WATER_UNIT_WEIGHT = 9.81;
/** Above this cv, in m²/day, a soil is known by its permeability. */
const FREE_DRAINING = 5;

export function soilNames(model: unknown): string[] {
  return entriesAt(model, ['materials']).map(([name]) => name);
}

export function waterUnitWeight(model: unknown): number {
  return baseValue(valueAt(model, ['water', 'unitWeight']) ?? WATER_UNIT_WEIGHT, 'unitWeight') ?? NaN;
}

/** The keys among these descriptions that a soil has. A faulty file may mix several. */
export function givenKeys(soil: unknown, descriptions: Description[]): SoilKey[] {
  return descriptions.flatMap(({ keys }) => keys).filter((key) => valueAt(soil, [key]) !== undefined);
}

export function descriptionOf(soil: unknown, descriptions: Description[]): Description {
  return descriptions.find((description) => givenKeys(soil, [description]).length > 0) ?? descriptions[0];
}

/** Every form of a soil's constants. Those that depend on a missing or faulty value are NaN. */
export function derivedValues(soil: unknown, water: number): SoilValues {
  const read = (key: string, kind: QuantityKind, allowed: (value: number) => boolean): number | undefined => {
    const written = valueAt(soil, [key]);
    const value = baseValue(written, kind) ?? NaN;
    return written === undefined ? undefined : allowed(value) ? value : NaN;
  };
  const given = Object.fromEntries(
    Object.entries(SOIL_FIELDS).map(([key, { kind }]) => [key, read(key, kind, (value) => value > 0)]),
  );
  const nu = read('nu', 'number', (value) => value >= 0 && value < 0.5) ?? NaN;
  // Eoed and mv, and so the link from k to cv, need no Poisson's ratio.
  const withoutNu = Number.isNaN(nu) && given.E === undefined;
  const material: Material = {
    ...given,
    model: valueAt(soil, ['model']) === 'cam-clay' ? 'cam-clay' : 'elastic',
    e0: read('e0', 'number', (value) => value > 0),
    nu: withoutNu ? 0 : nu,
    biotCoefficient: read('biotCoefficient', 'number', (value) => value > 0 && value <= 1) ?? 1,
    storage: read('storage', 'compressibility', (value) => value >= 0) ?? 0,
  };
  const values = soilProperties(material, water);
  const { lambda, kappa, M, frictionAngle } = camClayConstants(material);
  const known = withoutNu ? { ...values, nu, E: NaN, shearModulus: NaN } : values;
  const indices = { Cc: lambda * Math.LN10, Cr: kappa * Math.LN10 };
  return { ...known, ...indices, lambda, kappa, M, frictionAngle, mv: 1 / known.Eoed, k: known.kv };
}

/** Takes off the noise of a conversion, so that switching there and back gives the number that was typed. */
function tidied(shown: number): number {
  const round = Number(shown.toPrecision(7));
  return Math.abs(round / shown - 1) < 1e-12 ? round : shown;
}

/** The same soil described another way. `loss` says what could not be carried over. */
export function redescribed(
  soil: unknown,
  descriptions: Description[],
  to: Description,
  water: number,
  units: Quantities,
): { soil: Record<string, unknown>; loss?: string } {
  const values = derivedValues(soil, water);
  const old: string[] = givenKeys(soil, descriptions);
  const anisotropic =
    Math.abs(values.ch / values.cv - 1) > 1e-9 || Math.abs(values.kh / values.kv - 1) > 1e-9;
  const keys = to.keys.filter((key) => key !== 'ch' || anisotropic);
  const added = keys.map((key): [string, unknown] => {
    const { kind } = SOIL_FIELDS[key];
    const value = units.fromDisplay(tidied(units.toDisplay(values[key], kind)), kind);
    return [key, Number.isFinite(value) ? fromValue(value, kind, units, 14) : ''];
  });
  const kept = entriesAt(soil, []).filter(([key]) => !old.includes(key));
  const changed = Object.fromEntries([...kept, ...added]);
  if (added.some(([, value]) => value === '') && old.some((key) => valueAt(soil, [key]) !== '')) {
    return { soil: changed, loss: `${old.join(' and ')} could not be converted while the soil has errors` };
  }
  const dropsHorizontal = anisotropic && to.keys.includes('k');
  return {
    soil: changed,
    loss: dropsHorizontal ? 'The vertical permeability now holds in both directions' : undefined,
  };
}

/** Slips made in a form, where every value has a unit: kPa typed as MPa, or m²/s as m²/year. In base units. */
const DOUBTS: { keys: string[]; suspect: (values: SoilValues) => boolean; verdict: string }[] = [
  { keys: ['E', 'Eoed', 'mv'], suspect: ({ Eoed }) => Eoed >= 1e6, verdict: 'is as stiff as rock' },
  { keys: ['k', 'kv'], suspect: ({ kv }) => kv < 1e-13 * 86400, verdict: 'is tighter than almost any clay' },
  { keys: ['kh'], suspect: ({ kh }) => kh < 1e-13 * 86400, verdict: 'is tighter than almost any clay' },
  { keys: ['cv'], suspect: ({ cv }) => cv < 0.01 / 365.25, verdict: 'is slower than almost any clay' },
  { keys: ['ch'], suspect: ({ ch }) => ch < 0.01 / 365.25, verdict: 'is slower than almost any clay' },
];

/** Doubts about each soil that can be read, whatever state the rest of the model is in. */
export function soilWarnings(model: unknown): Problem[] {
  return entriesAt(model, ['materials']).flatMap(([name, soil]) => {
    const material = modelSchema.shape.materials.safeParse({ soil }).data?.soil;
    const found = material ? [...materialWarnings(name, material, soil)] : [];
    const values = derivedValues(soil, waterUnitWeight(model));
    for (const { keys, suspect, verdict } of DOUBTS) {
      const key = keys.find((candidate) => valueAt(soil, [candidate]) !== undefined);
      if (!key || !suspect(values) || found.some(({ path }) => path[2] === key)) continue;
      found.push({ path: ['materials', name, key], message: `this ${verdict}. Check its unit` });
    }
    return found;
  });
}

/** The paths of every reference to a soil. */
export function usesOf(model: unknown, name: string): Path[] {
  const regions = listAt(model, ['regions']).map((_, i): Path => ['regions', i, 'material']);
  const layers = listAt(model, ['boreholes']).flatMap((borehole, i) =>
    listAt(borehole, ['layers']).map((_, j): Path => ['boreholes', i, 'layers', j, 'material']),
  );
  const changes = listAt(model, ['stages']).flatMap((stage, i) =>
    entriesAt(stage, ['materials']).map(([region]): Path => ['stages', i, 'materials', region]),
  );
  return [...regions, ...layers, ...changes].filter((path) => valueAt(model, path) === name);
}

/** The model with a soil renamed wherever it is used. It keeps its place in the list, and so its colour. */
export function withSoilRenamed<T>(model: T, from: string, to: string): T {
  if (!isRecord(valueAt(model, ['materials']))) return model;
  const soils = entriesAt(model, ['materials']).map(([name, soil]) => [name === from ? to : name, soil]);
  const renamed = withValue(model, ['materials'], Object.fromEntries(soils));
  return usesOf(model, from).reduce((whole, path) => withValue(whole, path, to), renamed);
}

/** "Eoed 2 MPa · cv 2 m²/year": how much it settles, and how fast. */
export function describeSoil(soil: unknown, water: number, units: Quantities): string {
  const { Eoed, Cc, cv, kv } = derivedValues(soil, water);
  const isCamClay = valueAt(soil, ['model']) === 'cam-clay';
  const stiffness = isCamClay ? `Cc ${units.text(Cc, 'number')}` : `Eoed ${units.text(Eoed, 'modulus')}`;
  const drainage = valueAt(soil, ['drainage']);
  if (drainage === 'free-draining' || drainage === 'non-porous') return `${stiffness} · ${drainage}`;
  const flow =
    isCamClay || cv > FREE_DRAINING
      ? `k ${units.text(kv, 'permeability')}`
      : `cv ${units.text(cv, 'diffusivity')}`;
  return `${stiffness} · ${flow}`;
}
