import type { Problem } from './problems';
import { camClayConstants } from './properties';
import { valueAt } from './raw';
import type { Drain, Material, Model } from './schema';
import { baseUnit, splitQuantity, type Dimension } from './units';
import { formatNumber } from './wording';

type NumericKey<T> = { [Key in keyof T]-?: T[Key] extends number | undefined ? Key : never }[keyof T] &
  string;

/** A range of values that almost always comes from a slip of units, or from a value typed in the wrong place. */
interface Slip<T> {
  keys: NumericKey<T>[];
  /** None, for a plain number. */
  dimension?: Dimension;
  /** `bare` is true if the value was given with no unit. */
  suspect: (value: number, bare: boolean) => boolean;
  verdict: string;
  /** The unit that a bare number was probably in. */
  meant?: string;
}

const PERMEABILITIES: NumericKey<Material>[] = ['k', 'kh', 'kv'];

const SLIPS: Slip<Material>[] = [
  {
    keys: ['E', 'Eoed'],
    dimension: 'pressure',
    suspect: (value, bare) => (bare ? value <= 100 : value < 20),
    verdict: 'is softer than most peat',
    meant: 'MPa',
  },
  {
    keys: ['E', 'Eoed'],
    dimension: 'pressure',
    suspect: (value, bare) => bare && value > 2.5e8,
    verdict: 'is stiffer than steel',
    meant: 'Pa',
  },
  {
    keys: ['mv', 'storage'],
    dimension: 'compressibility',
    suspect: (value, bare) => value >= (bare ? 0.01 : 0.05),
    verdict: 'is more compressible than most peat',
    meant: 'm²/MN',
  },
  {
    keys: PERMEABILITIES,
    dimension: 'velocity',
    suspect: (value, bare) => bare && value <= 1e-7,
    verdict: 'is tighter than almost any clay',
    meant: 'm/s',
  },
  {
    keys: PERMEABILITIES,
    dimension: 'velocity',
    suspect: (value) => value > 10 * 86400,
    verdict: 'is more permeable than any gravel. Check the sign of the exponent',
  },
  {
    keys: ['cv', 'ch'],
    dimension: 'diffusivity',
    suspect: (value, bare) => bare && value < 1e-5,
    verdict: 'is slower than almost any clay',
    meant: 'm²/s',
  },
  {
    keys: ['unitWeight', 'saturatedUnitWeight'],
    dimension: 'unitWeight',
    suspect: (value) => value > 80,
    verdict: 'is heavier than steel. Check its unit',
  },
  {
    keys: ['unitWeight'],
    dimension: 'unitWeight',
    suspect: (value, bare) => bare && value > 1 && value < 2.7,
    verdict: 'is lighter than any soil',
    meant: 't/m³',
  },
  {
    keys: ['su', 'cohesion', 'POP', 'preconsolidation'],
    dimension: 'pressure',
    suspect: (value, bare) => bare && value >= 5000,
    verdict: 'belongs to rock',
    meant: 'Pa',
  },
  {
    keys: ['su'],
    dimension: 'pressure',
    suspect: (value, bare) => bare && value > 0 && value < 0.3,
    verdict: 'is weaker than a slurry',
    meant: 'MPa',
  },
  {
    keys: ['suGradient'],
    dimension: 'unitWeight',
    suspect: (value) => value > 30,
    verdict: 'is a far steeper rise than the 1 to 3 kPa/m of soft clay',
  },
  {
    keys: ['POP'],
    dimension: 'pressure',
    suspect: (value, bare) => bare && value >= 1 && value <= 3,
    verdict: 'looks like an OCR. POP is a stress added to the initial one, and OCR a factor on it',
  },
  {
    keys: ['OCR'],
    suspect: (value) => value >= 15,
    verdict: 'looks like a POP in kPa. OCR is a factor on the initial stress, and POP a stress added to it',
  },
  {
    keys: ['frictionAngle'],
    suspect: (value) => value > 0 && value < 1.1,
    verdict: 'looks like radians. Angles are in degrees',
  },
  {
    keys: ['M'],
    suspect: (value) => value < 0.4 || value > 2.5,
    verdict: 'is far from the 0.8 to 1.5 of most clays',
  },
  {
    keys: ['K0'],
    suspect: (value) => value < 0.15 || value > 3,
    verdict: 'is far from the 0.4 to 1.5 of most soils',
  },
  {
    keys: ['e0'],
    suspect: (value) => value < 0.2 || value > 25,
    verdict: 'is beyond the void ratio of almost any soil',
  },
  {
    keys: ['creepRatio'],
    suspect: (value) => value > 10,
    verdict: 'makes creep more than ten times the instant strain. It is a ratio, not a percentage',
  },
  {
    keys: ['creepRate'],
    dimension: 'rate',
    suspect: (value, bare) => bare && value < 1e-5,
    verdict: 'spreads the creep over centuries',
    meant: '1/s',
  },
];

const DRAIN_SLIPS: Slip<Drain>[] = [
  {
    keys: ['spacing'],
    dimension: 'length',
    suspect: (value, bare) => bare && value > 20,
    verdict: 'is far wider than drains are set',
    meant: 'cm',
  },
  {
    keys: ['thickness'],
    dimension: 'length',
    suspect: (value) => value > 0.05,
    verdict: 'is far thicker than a band drain, which is 3 to 7 mm',
  },
  {
    keys: ['dischargeCapacity'],
    dimension: 'discharge',
    suspect: (value, bare) => bare && value <= 1e-4,
    verdict: 'is almost a blocked drain',
    meant: 'm³/s',
  },
  {
    keys: ['dischargeCapacity'],
    dimension: 'discharge',
    suspect: (value, bare) => bare && value >= 50,
    verdict: 'is more than a band drain carries',
    meant: 'm³/year',
  },
];

function isBare(given: unknown): boolean {
  if (typeof given !== 'string') return true;
  const parts = splitQuantity(given);
  return 'unit' in parts && parts.unit === '';
}

function* slipWarnings<T>(
  slips: Slip<T>[],
  item: T,
  written: unknown,
  path: Problem['path'],
): Generator<Problem> {
  for (const { keys, dimension, suspect, verdict, meant } of slips) {
    for (const key of keys) {
      const value = item[key];
      const bare = isBare(valueAt(written, [key]));
      if (typeof value !== 'number' || !suspect(value, bare)) continue;
      const [number, unit] = [formatNumber(value), dimension ? ` ${baseUnit(dimension)}` : ''];
      const hint =
        bare && meant
          ? `. A bare number is in${unit}: if you meant ${meant}, write "${number} ${meant}"`
          : '';
      yield { path: [...path, key], message: `${number}${unit} ${verdict}${hint}` };
    }
  }
}

/** Values that are unlikely beside one another. */
function* mismatches(material: Material): Generator<[keyof Material, string]> {
  const { unitWeight = 0, saturatedUnitWeight = Infinity, e0, Ck } = material;
  if (saturatedUnitWeight < unitWeight) {
    yield [
      'saturatedUnitWeight',
      'the soil is lighter below the water level than above it. Give the full weight: Oedo takes off the buoyancy',
    ];
  }
  if (e0 === undefined) return;
  if (Ck !== undefined && Ck < 0.1 * e0) {
    yield ['Ck', `${formatNumber(Ck)} makes the permeability fall very fast. It is usually about half of e0`];
  }
  const { lambda, kappa } = camClayConstants(material);
  const ratio = (lambda * Math.LN10) / (1 + e0);
  if (ratio > 0.8) {
    yield [
      material.Cc ? 'Cc' : 'lambda',
      `Cc/(1 + e0) is ${formatNumber(ratio, 3)}, more compressible than most peat. Check e0, and that Cc is not given as lambda, which is Cc/2.3`,
    ];
  }
  if (kappa > 0.5 * lambda && kappa < lambda) {
    yield [
      material.Cr ? 'Cr' : 'kappa',
      `the unloading line has ${formatNumber((100 * kappa) / lambda, 2)} % of the slope of the virgin line. It usually has 5 to 25 %`,
    ];
  }
}

/** Doubts about one material. `written` is the material as it was typed, which shows where units were left out. */
export function* materialWarnings(name: string, material: Material, written: unknown): Generator<Problem> {
  yield* slipWarnings(SLIPS, material, written, ['materials', name]);
  for (const [key, message] of mismatches(material)) yield { path: ['materials', name, key], message };
  if (material.nu >= 0.49) {
    const message = `${material.nu} looks like an undrained Poisson's ratio, and leaves almost no consolidation. The drained value of the soil skeleton is wanted, usually 0.2 to 0.35`;
    yield { path: ['materials', name, 'nu'], message };
  }
}

/** Values that are allowed, but suggest a slip of units. */
export function* checkPlausibility(model: Model, input: unknown): Generator<Problem> {
  for (const [name, material] of Object.entries(model.materials)) {
    yield* materialWarnings(name, material, valueAt(input, ['materials', name]));
  }
  for (const [i, drain] of (model.drains ?? []).entries()) {
    yield* slipWarnings(DRAIN_SLIPS, drain, valueAt(input, ['drains', i]), ['drains', i]);
    if (drain.smear && drain.smear.ratio < 1) {
      const message = `${formatNumber(drain.smear.ratio)} makes the smear zone more permeable than the soil. The ratio is kh/ks, usually 2 to 5`;
      yield { path: ['drains', i, 'smear', 'ratio'], message };
    }
  }
  const { unitWeight } = model.water;
  if (unitWeight < 9 || unitWeight > 12.5) {
    const message = `${formatNumber(unitWeight)} kN/m³ is not the unit weight of water, which is about 9.81 kN/m³ or "62.4 pcf". The rate of consolidation depends on it`;
    yield { path: ['water', 'unitWeight'], message };
  }
}
