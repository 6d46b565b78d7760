/** A result's error as `accuracy` defines it: the largest at the probes, over the largest such value there. */
import { largestSize } from '../../linear/vectors';
import { formatNumber, quote } from '../../model/wording';
import type { RunSummary } from '../../results/types';
import type { Solution } from '../pass';
import { errorOf, type Comparison } from './comparison';

export interface Measure {
  /** The larger of the next two. Infinity if a solution that was to be compared stopped short. */
  error: number;
  displacement: number;
  excessPorePressure: number;
  /** The largest error at each probe, by name. */
  atProbes: Map<string, number>;
  /** Where the largest is, in words. */
  where: string;
}

/** An output, or the end of a stage. */
interface Occasion {
  when: string;
  isReached(summary: RunSummary): boolean;
  read(summary: RunSummary, probe: string, quantity: string): number | undefined;
}

const KINDS = {
  displacement: { quantities: ['settlement', 'ux', 'uy'], noun: 'displacement' },
  excessPorePressure: { quantities: ['excessPorePressure'], noun: 'pore pressure' },
};
/** Probes that read less than this share of the run's largest value are judged against that much. */
const SLIGHT = 0.01;
/** Smaller values are rounding, m and kPa. */
const NOTHING = { displacement: 1e-9, excessPorePressure: 1e-5 };

/** Null if the result has reached no output and no end of a stage. */
export function measureError(result: Solution, comparisons: Comparison[]): Measure | null {
  const { summary, curve } = result;
  const occasions = occasionsOf(summary);
  if (occasions.length === 0) return null;
  const others = comparisons.flatMap(({ first, second }) => [first.summary, second.summary]);
  const isComplete = occasions.every(({ isReached }) => others.every(isReached));
  const largest = {
    displacement: Math.max(
      largestSize(Float64Array.from(curve, (point) => point.largestSettlement)),
      0.1 * Math.abs(summary.finalSettlement ?? 0),
    ),
    excessPorePressure: Math.abs(summary.largestExcessPorePressure.value),
  };

  const measure: Measure = {
    error: 0,
    displacement: 0,
    excessPorePressure: 0,
    atProbes: new Map(),
    where: '',
  };
  for (const kind of ['displacement', 'excessPorePressure'] as const) {
    const { quantities, noun } = KINDS[kind];
    const readings = occasions.flatMap((occasion) =>
      Object.keys(summary.probes).flatMap((probe) =>
        quantities.map((quantity) => ({
          probe,
          when: occasion.when,
          size: Math.abs(occasion.read(summary, probe, quantity) ?? 0) || 0,
          error: errorOf(comparisons, (other) => occasion.read(other.summary, probe, quantity)) || 0,
        })),
      ),
    );
    const scale = readings.reduce(
      (most, { size }) => Math.max(most, size),
      Math.max(SLIGHT * largest[kind], NOTHING[kind]),
    );
    for (const { probe, when, error } of readings) {
      const share = error / scale;
      if (share > measure.error)
        [measure.error, measure.where] = [share, `the ${noun} at ${quote(probe)} ${when}`];
      measure[kind] = Math.max(measure[kind], share);
      measure.atProbes.set(probe, Math.max(measure.atProbes.get(probe) ?? 0, share));
    }
  }
  return isComplete ? measure : { ...measure, error: Infinity };
}

function occasionsOf({ times, stages = [] }: RunSummary): Occasion[] {
  return [
    ...times.map((time, i): Occasion => ({
      when: `on day ${formatNumber(time, 4)}`,
      isReached: (other) => i < other.times.length,
      read: (other, probe, quantity) => other.probes[probe][quantity]?.[i],
    })),
    ...stages.map(({ name }, i): Occasion => ({
      when: `at the end of ${quote(name)}`,
      isReached: (other) => i < (other.stages?.length ?? 0),
      read: (other, probe, quantity) => other.stages?.[i]?.probes[probe][quantity],
    })),
  ];
}
