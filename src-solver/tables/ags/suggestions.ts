/** mv and cv for a soil, from its oedometer specimens over the stresses that they will see in the ground. */
import type { Increment, OedometerTest } from './types';

/** Each specimen is read from its effective overburden stress to that plus `addedStress`. */
export interface StressRange {
  /** kPa */
  addedStress: number;
  /** m */
  waterDepth: number;
  /** Of the overburden, kN/m³. */
  unitWeight: number;
  /** The fit whose cv is preferred. An increment that lacks it gives the other. */
  cvMethod: 'log-time' | 'root-time';
}

export const USUAL_RANGE: StressRange = {
  addedStress: 100,
  waterDepth: 0,
  unitWeight: 18,
  cvMethod: 'log-time',
};

const WATER_UNIT_WEIGHT = 9.81;

export interface SpecimenValues {
  test: OedometerTest;
  /** kPa */
  from: number;
  to: number;
  mv: number | null;
  cv: number | null;
  /** The fractions of the range for which there is a sound mv, and a sound cv. */
  covered: { mv: number; cv: number };
}

export interface Suggestion {
  mv: number | null;
  cv: number | null;
  unitWeight: number | null;
}

function mean(values: (number | null)[], weights = values.map(() => 1)): number | null {
  let [sum, total] = [0, 0];
  for (const [i, value] of values.entries()) {
    if (value === null) continue;
    sum += value * weights[i];
    total += weights[i];
  }
  return total > 0 ? sum / total : null;
}

/** cv scatters by factors, so one high value would swamp a plain mean. */
function geometricMean(values: (number | null)[], weights?: number[]): number | null {
  const logarithms = values.map((value) => (value === null ? null : Math.log(value)));
  const middle = mean(logarithms, weights);
  return middle === null ? null : Math.exp(middle);
}

/** Each increment of first loading counts by the part of the range that it spans. Nothing is extrapolated. */
export function specimenValues(test: OedometerTest, range: StressRange): SpecimenValues {
  const depth = test.depth ?? 0;
  const from = Math.max(
    range.unitWeight * depth - WATER_UNIT_WEIGHT * Math.max(depth - range.waterDepth, 0),
    0,
  );
  const to = from + range.addedStress;
  const loading = test.increments.filter(({ isFirstLoading }) => isFirstLoading);
  const shares = loading.map(
    (each) => Math.max(Math.min(each.to ?? 0, to) - Math.max(each.from ?? 0, from), 0) / range.addedStress,
  );
  const cvOf = ({ cvLogTime, cvRootTime }: Increment): number | null =>
    range.cvMethod === 'log-time' ? (cvLogTime ?? cvRootTime) : (cvRootTime ?? cvLogTime);
  const [mvs, cvs] = [loading.map(({ mv }) => mv), loading.map(cvOf)];
  const coveredBy = (values: (number | null)[]): number =>
    shares.reduce((sum, share, i) => sum + (values[i] === null ? 0 : share), 0);
  const covered = { mv: coveredBy(mvs), cv: coveredBy(cvs) };
  return { test, from, to, mv: mean(mvs, shares), cv: geometricMean(cvs, shares), covered };
}

/** Settlements add, so mv is the plain mean of the specimens. */
export function suggestionFrom(specimens: SpecimenValues[]): Suggestion {
  return {
    mv: mean(specimens.map(({ mv }) => mv)),
    cv: geometricMean(specimens.map(({ cv }) => cv)),
    unitWeight: mean(specimens.map(({ test }) => test.unitWeight)),
  };
}

/** Says so where a specimen's sound increments do not span its range. */
export function shortfallOf({ covered }: SpecimenValues): string {
  const [mv, cv] = [covered.mv, covered.cv].map((share) => Math.round(100 * share));
  if (mv === cv) return mv === 100 ? '' : `tested over ${mv} % of the range`;
  return `mv over ${mv} % of the range, cv over ${cv} %`;
}
