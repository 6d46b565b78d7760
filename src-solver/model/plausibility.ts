import type { Problem } from './problems';
import { valueAt } from './raw';
import type { Material, Model } from './schema';
import { baseUnit, splitQuantity, type Dimension } from './units';
import { formatNumber } from './wording';

/** A range of values that almost always comes from a slip of units. */
interface Slip {
  keys: {
    [Key in keyof Material]-?: Material[Key] extends number | undefined ? Key : never;
  }[keyof Material][];
  dimension: Dimension;
  /** `bare` is true if the value was given with no unit. */
  suspect: (value: number, bare: boolean) => boolean;
  verdict: string;
  /** The unit that a bare number was probably in. */
  meant?: string;
}

const PERMEABILITIES: Slip['keys'] = ['k', 'kh', 'kv'];

const SLIPS: Slip[] = [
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
    keys: ['unitWeight'],
    dimension: 'unitWeight',
    suspect: (value) => value > 80,
    verdict: 'is heavier than steel. Check its unit',
  },
];

function isBare(given: unknown): boolean {
  if (typeof given !== 'string') return true;
  const parts = splitQuantity(given);
  return 'unit' in parts && parts.unit === '';
}

/** Doubts about one material. `written` is the material as it was typed, which shows where units were left out. */
export function* materialWarnings(name: string, material: Material, written: unknown): Generator<Problem> {
  for (const { keys, dimension, suspect, verdict, meant } of SLIPS) {
    for (const key of keys) {
      const value = material[key];
      const bare = isBare(valueAt(written, [key]));
      if (value === undefined || !suspect(value, bare)) continue;
      const [number, unit] = [formatNumber(value), baseUnit(dimension)];
      const hint =
        bare && meant
          ? `. A bare number is in ${unit}: if you meant ${meant}, write "${number} ${meant}"`
          : '';
      yield { path: ['materials', name, key], message: `${number} ${unit} ${verdict}${hint}` };
    }
  }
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
  const { unitWeight } = model.water;
  if (unitWeight < 9 || unitWeight > 12.5) {
    const message = `${formatNumber(unitWeight)} kN/m³ is not the unit weight of water, which is about 9.81 kN/m³ or "62.4 pcf". The rate of consolidation depends on it`;
    yield { path: ['water', 'unitWeight'], message };
  }
}
