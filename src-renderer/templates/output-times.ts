import { soilProperties } from '../../src-solver/model/properties';
import { modelSchema, type Borehole, type ModelInput } from '../../src-solver/model/schema';
import { toBase } from '../../src-solver/model/units';
import { soilNamed, waterWeight } from '../profile/soil-values';

/** The slowest pore pressure falls to e⁻⁵, under one percent, in this many of its time constants. */
const TIME_CONSTANTS = 5;
/** The first output is about this share of the last. */
const EARLIEST = 5e-4;

const LADDER: [unit: string, counts: number[]][] = [
  ['s', [1, 2, 5, 15, 30]],
  ['min', [1, 2, 4, 8, 15, 30]],
  ['h', [1, 2, 4, 8]],
  ['days', [1, 2, 5, 10, 20, 50, 100, 200]],
  ['years', [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((decade) => [decade, 2 * decade, 5 * decade])],
];

/**
 * No less than the slowest time constant of vertical flow through the layers, days. It is the sum of them all:
 * the integral of each depth's capacity times its resistance to the drained faces. Sideways flow only hastens it.
 * It is NaN while a soil is unfinished.
 */
export function slowestDecay(
  model: ModelInput,
  { layers }: Pick<Borehole, 'layers'>,
  baseDrains: boolean,
): number {
  const strata = layers.map(({ material, thickness }) => {
    const soil = modelSchema.shape.materials.valueType.safeParse(soilNamed(model, material)).data;
    if (!soil) return { store: NaN, resistance: NaN };
    if ((soil.drainage ?? 'consolidating') !== 'consolidating') return { store: 0, resistance: 0 };
    const { capacity, kv } = soilProperties(soil, waterWeight(model));
    return { store: capacity * thickness, resistance: (waterWeight(model) * thickness) / kv };
  });
  const whole = baseDrains ? strata.reduce((sum, { resistance }) => sum + resistance, 0) : Infinity;
  let above = 0;
  let decay = 0;
  for (const { store, resistance } of strata) {
    const middle = above + resistance / 2;
    decay += store * (middle - (middle ** 2 + resistance ** 2 / 12) / whole);
    above += resistance;
  }
  return decay;
}

/** Round times, evenly spread on a log axis, from early in the loading to the end of consolidation. */
export function outputTimes(decay: number, loadingTime: number): (number | string)[] {
  const end = 2 * loadingTime + TIME_CONSTANTS * decay;
  const first = loadingTime > 0 ? loadingTime / 8 : end * EARLIEST;
  const rungs = LADDER.flatMap(([unit, counts]) =>
    counts.map((count) => ({
      days: toBase(count, unit, 'time'),
      written: unit === 'days' ? count : `${count} ${count === 1 && unit === 'years' ? 'year' : unit}`,
    })),
  );
  const last = rungs.find(({ days }) => days >= end)?.days ?? Infinity;
  const chosen = rungs.filter(
    ({ days }) => days >= Math.min(first, last) && days <= last && Math.abs(days - loadingTime) > 0.15 * days,
  );
  if (loadingTime > 0) chosen.push({ days: loadingTime, written: loadingTime });
  return chosen.sort((a, b) => a.days - b.days).map(({ written }) => written);
}
