/** The tornado, the percentiles and the warnings of a study. */
import type { Outcome } from '../model/schema/study';
import { formatCount, listOf } from '../model/wording';
import { boundsOf, valueIn, type Bounds } from './outcomes';
import { percentilesOf, type Percentile, type PercentileName } from './percentiles';
import type { CaseStatus, ParameterStudy, StudyCase } from './types';

export interface SwingEnd {
  /** Its place among the cases. */
  case: number;
  /** Of the parameter. */
  value: number;
  outcome: number | null;
}

export interface Swing {
  path: string;
  low: SwingEnd;
  high: SwingEnd;
}

const MOST_LISTED = 8;

const STATUS_PHRASES: Record<Exclude<CaseStatus, 'solved'>, string> = {
  breakdown: 'broke down: the ground failed, or a step would not converge',
  invalid: 'had values that the model cannot take',
  failed: 'could not be solved',
  missing: 'had no sound result file',
};

/** Widest first. A parameter with an end that has no value, as where the ground fails, comes before all. */
export function tornadoOf({ parameters, cases, times }: ParameterStudy, outcome: Outcome): Swing[] {
  const base = valueIn(cases[0], outcome, times);
  const swings = parameters.map(({ path }, parameter) => {
    const [low, high] = ['low', 'high'].map((role): SwingEnd => {
      const index = cases.findIndex((found) => found.role === role && found.parameter === parameter);
      return {
        case: index,
        value: cases[index].values[parameter],
        outcome: valueIn(cases[index], outcome, times),
      };
    });
    return { path, low, high };
  });
  const width = ({ low: { outcome: a }, high: { outcome: b } }: Swing): number =>
    a === null || b === null ? Number.MAX_VALUE : Math.max(a, b, base ?? a) - Math.min(a, b, base ?? a);
  return swings.sort((a, b) => width(b) - width(a));
}

export function samplesOf({ cases }: ParameterStudy): StudyCase[] {
  return cases.filter(({ role }) => role === 'sample');
}

/** Of a study by sampling. The values of a range or a grid have no probabilities, and so no percentiles. */
export function percentilesIn(study: ParameterStudy, outcome: Outcome): Record<PercentileName, Percentile> {
  return percentilesOf(samplesOf(study).map((found) => boundsOf(found, outcome, study.times)));
}

/** The least and the greatest of all cases. An end is known only if every case has a value. */
export function extremesIn(
  { cases, times }: ParameterStudy,
  outcome: Outcome,
): Record<'least' | 'greatest', Bounds> {
  const all = cases.map((found) => boundsOf(found, outcome, times));
  const [lows, highs] = [0, 1].map((end) => all.map((bounds) => bounds[end]));
  return {
    least: [Math.min(...lows), Math.min(...highs)],
    greatest: [Math.max(...lows), Math.max(...highs)],
  };
}

export function statusCounts(cases: StudyCase[]): Record<CaseStatus, number> {
  const counts = { solved: 0, breakdown: 0, invalid: 0, failed: 0, missing: 0 };
  for (const { status } of cases) counts[status]++;
  return counts;
}

/** "3 of 55 cases (4, 9 and 31)", or null if there are none. */
function those({ cases }: ParameterStudy, test: (found: StudyCase) => boolean): string | null {
  const numbers = cases.flatMap((found, i) => (test(found) ? [`${i}`] : []));
  if (numbers.length === 0) return null;
  const listed = numbers.length > MOST_LISTED ? [...numbers.slice(0, MOST_LISTED), 'others'] : numbers;
  const noun = numbers.length === 1 ? 'case' : 'cases';
  return `${formatCount(numbers.length)} of ${formatCount(cases.length)} cases (${noun} ${listOf(listed, 'and')})`;
}

export function studyWarnings(study: ParameterStudy): string[] {
  const [base] = study.cases;
  const samples = samplesOf(study);
  const warnings = Object.entries(STATUS_PHRASES).flatMap(([status, phrase]) => {
    const which = those(study, (found) => found.status === status);
    const sampled = samples.filter((found) => found.status === status).length;
    const share = sampled
      ? ` That is ${sampled} of the ${samples.length} samples. They stay in the percentiles.`
      : '';
    return which ? [`${which} ${phrase}.${share}`] : [];
  });
  const inaccurate = those(study, (found) => found.missesAccuracy);
  if (inaccurate) warnings.push(`${inaccurate} missed the accuracy that was asked for.`);
  // The same warning has other numbers in it from one case to the next.
  const gist = (warning: string): string => warning.replace(/-?[\d.]+(e-?\d+)?/g, '');
  const known = new Set(base.warnings.map(gist));
  const isNew = (warning: string): boolean => !known.has(gist(warning));
  const doubtful = those(study, (found) => found.warnings.some(isNew));
  const example = study.cases.flatMap((found) => found.warnings).find(isNew);
  if (doubtful) warnings.push(`${doubtful} gave a warning that the base case did not, such as: ${example}`);
  return [...warnings, ...study.warnings, ...base.warnings.map((warning) => `Base case: ${warning}`)];
}
