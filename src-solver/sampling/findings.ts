/** What a study keeps of each case. It reads only the run's summary, so a result file serves as well as a run. */
import { z } from 'zod';
import { formatDay, formatNumber, quote } from '../model/wording';
import { missesAccuracy } from '../results/error-bar';
import { timeIndex } from './outcomes';
import type { CaseFindings, CaseStatus, Outcomes, ParameterStudy, StudyPlan } from './types';

const MOST_WARNINGS = 5;

/** A run has NaN where its JSON has null. */
const value = z.union([z.number(), z.null(), z.nan().transform(() => null)]);
const values = z.array(value);
const probes = z.record(z.string(), z.object({ settlement: values, ux: values, excessPorePressure: values }));

/** The parts of `RunSummary` that a study reads. */
export const caseSummarySchema = z
  .object({
    times: z.array(z.number()),
    accuracy: z.number(),
    estimatedError: value,
    errors: z.object({ probes, finalSettlement: value, t50: value, t90: value }).optional(),
    warnings: z.array(z.string()),
    probes,
    degreeOfConsolidation: z.object({ bySettlement: values, t50: value, t90: value }),
    finalSettlement: value,
    stages: z.array(z.object({ end: z.number(), degreeBySettlement: value })).optional(),
    breakdown: z.object({ stage: z.string(), time: z.number(), share: z.number() }).optional(),
  })
  .refine(
    (summary) =>
      Object.values(summary.probes).every((probe) =>
        Object.values(probe).every((list) => list.length === summary.times.length),
      ),
    { path: ['probes'], error: 'the lists do not match the times' },
  );

export type CaseSummary = z.output<typeof caseSummarySchema>;

export function unsolved(status: CaseStatus, reason: string): CaseFindings {
  return {
    status,
    reason,
    finalSettlement: null,
    t50: null,
    t90: null,
    probes: {},
    end: null,
    degree: null,
    estimatedError: null,
    missesAccuracy: false,
    warnings: [],
  };
}

/** Far finer than any solution, and it halves the size of a stored study. */
function trimmed(number: number | null | undefined): number | null {
  return typeof number === 'number' ? Number(number.toPrecision(7)) + 0 : null;
}

function outcomesAt(places: number[], found: Outcomes): Outcomes {
  const pick = (list: (number | null)[]): (number | null)[] => places.map((place) => trimmed(list[place]));
  const atProbes = Object.entries(found.probes).map(([name, { settlement, ux, excessPorePressure }]) => [
    name,
    { settlement: pick(settlement), ux: pick(ux), excessPorePressure: pick(excessPorePressure) },
  ]);
  return {
    finalSettlement: trimmed(found.finalSettlement),
    t50: trimmed(found.t50),
    t90: trimmed(found.t90),
    probes: Object.fromEntries(atProbes),
  };
}

export function findingsOf({ times, cases }: StudyPlan, index: number, summary: CaseSummary): CaseFindings {
  const { breakdown, stages, errors, degreeOfConsolidation: degrees } = summary;
  const places = times.map((time) => timeIndex(summary.times, time));
  const outcomes = outcomesAt(places, { ...summary, ...degrees });
  const warnings = summary.warnings.slice(0, MOST_WARNINGS);
  if (breakdown) {
    const { stage, time, share } = breakdown;
    const reason = `It broke down in ${quote(stage)} on ${formatDay(Number(time.toPrecision(3)))}, with ${formatNumber(100 * share, 2)} % of that stage's changes applied.`;
    return { ...unsolved('breakdown', reason), probes: outcomes.probes, warnings };
  }
  const last = stages?.at(-1);
  return {
    status: 'solved',
    reason: null,
    ...outcomes,
    end: trimmed(last?.end ?? summary.times.at(-1)),
    degree: trimmed(last ? last.degreeBySettlement : degrees.bySettlement.at(-1)),
    estimatedError: trimmed(summary.estimatedError),
    missesAccuracy: missesAccuracy(summary),
    warnings,
    ...(errors && cases[index].role === 'base' && { errors: outcomesAt(places, errors) }),
  };
}

export function studyFrom(plan: StudyPlan, findings: CaseFindings[]): ParameterStudy {
  return { ...plan, cases: plan.cases.map((planned, i) => ({ ...planned, ...findings[i] })) };
}
