/** What two formulations' runs of one model say of each other. */
import { describeMethod } from '../model/methods';
import { formatNumber, listOf } from '../model/wording';
import { gapsBetween } from './difference';
import { errorInPercent, missesAccuracy } from './error-bar';
import type { RunSummary } from './types';

/** Where the runs are furthest apart, in one quantity at one probe. */
export interface ProbeDifference {
  probe: string;
  field: string;
  /** Days. */
  time: number;
  /** Of the run and of its check, m or kPa. */
  first: number;
  second: number;
  /** Over the first run's largest displacement, or excess pore pressure, at any probe. */
  difference: number;
}

export interface CrossCheck {
  /** The largest of those in `probes`, and the accuracy that the model asks for. */
  difference: number;
  accuracy: number;
  /** Whether the two runs' estimated errors together cover the difference. Null unless both have an error bar. */
  withinErrorBars: boolean | null;
  /** See `agreementOf`. */
  agreement: 'agree' | 'close' | 'disagree' | 'assumptions';
  verdict: string;
  /** The first holds for every check, and the rest are particular to this one. */
  notChecked: string[];
  probes: ProbeDifference[];
}

/** Probes that see less than this share of a quantity's peak would compare only noise, so the peak is the measure. */
const LEAST_SEEN = 0.01;
/** Displacement in m and pressure in kPa that are no more than rounding. */
const NOISE = 1e-9;

/** A difference that is a smaller share than this is too fine to judge an error bar by. */
const LEAST_JUDGED = 0.001;

const SHARED =
  'Both runs share the soil parameters, layers, loads and boundaries, so a mistake in those does not show. Only displacement and excess pore pressure are compared, at the probes and output times.';

function inPercent(share: number): string {
  return `${formatNumber(100 * share, 2)} %`;
}

type Finding = Pick<CrossCheck, 'difference' | 'accuracy' | 'withinErrorBars'>;

function assumptionsOf(runs: RunSummary[]): string[] {
  return runs.flatMap(({ assumptions = [] }) => assumptions);
}

/**
 * Two runs that each meet the accuracy may be twice that apart. In that range their error bars decide. Runs that
 * solve different equations may be any distance apart with no fault in either.
 */
function agreementOf(
  { difference, accuracy, withinErrorBars }: Finding,
  runs: RunSummary[],
): CrossCheck['agreement'] {
  if (assumptionsOf(runs).length > 0 && Number.isFinite(difference))
    return difference <= accuracy ? 'agree' : 'assumptions';
  if (!(difference <= 2 * accuracy)) return 'disagree';
  if (withinErrorBars === false) return 'close';
  return difference <= accuracy || (withinErrorBars && !runs.some(missesAccuracy)) ? 'agree' : 'close';
}

function verdictOn(runs: RunSummary[], finding: Finding): string {
  const { difference, accuracy, withinErrorBars } = finding;
  const names = runs.map(({ method }) => (method ? describeMethod(method).name : 'The first run'));
  const both = listOf(names, 'and');
  if (!Number.isFinite(difference)) return `${both} cannot be compared, because a result is missing.`;
  const apart = `${both} differ by up to ${inPercent(difference)}`;
  const wanted = `the accuracy of ${inPercent(accuracy)}`;
  const finer = 'a finer accuracy, with the automatic mesh and steps';
  const agreement = agreementOf(finding, runs);
  const bars = `Their error bars, ${listOf(
    runs.map(({ estimatedError }) => errorInPercent(estimatedError ?? NaN)),
    'and',
  )},`;
  const assumptions = assumptionsOf(runs);
  if (assumptions.length > 0) {
    const cause = `the semi-analytical method assumes ${listOf(assumptions, 'and')}`;
    if (agreement === 'agree') return `${apart}, which is within ${wanted}, although ${cause}.`;
    const numerical = withinErrorBars === null ? '' : ` ${bars} cover only the numerical part.`;
    return `${apart}. They differ in their assumptions, so this need not be an error in either: ${cause}.${numerical} Finite elements solve Biot's equations in full, and are the ones to rely on.`;
  }
  const cover =
    withinErrorBars === null
      ? ''
      : withinErrorBars
        ? ` ${bars} allow for that.`
        : ` ${bars} do not allow for that in every quantity, so at least one ± is too narrow.`;
  if (agreement === 'disagree') {
    return `${apart}, so at least one of them misses ${wanted}.${cover} Ask for ${finer}, before relying on either.`;
  }
  if (difference <= accuracy) return `${apart}, which is within ${wanted}.${cover}`;
  if (agreement === 'agree') return `${apart}, and each is within ${wanted}.${cover}`;
  const hope = runs.some(missesAccuracy) ? '' : ', though each may still be within it';
  return `${apart}, which is more than ${wanted}${hope}.${cover} To tell, ask for ${finer}.`;
}

/** With the end of each stage as one more output time. */
function withStageEnds(run: RunSummary): RunSummary {
  const { times, probes, stages = [] } = run;
  const lengthened = Object.entries(probes).map(([probe, fields]) => [
    probe,
    Object.fromEntries(
      Object.keys(FIELD_LABELS)
        .filter((field) => field in (stages[0]?.probes[probe] ?? fields))
        .map((field) => [
          field,
          [...(fields[field] ?? []), ...stages.map((stage) => stage.probes[probe][field])],
        ]),
    ),
  ]);
  return {
    ...run,
    times: [...times, ...stages.map(({ end }) => end)],
    probes: Object.fromEntries(lengthened),
  };
}

export function compareRuns(run: RunSummary, check: RunSummary, accuracy: number): CrossCheck {
  const [first, second] = [run, check].map(withStageEnds);
  const quantities = [
    {
      name: 'displacement',
      part: 'displacement' as const,
      fields: ['settlement', 'ux', 'uy'],
      peak: first.finalSettlement ?? 0,
    },
    {
      name: 'excess pore pressure',
      part: 'excessPorePressure' as const,
      fields: ['excessPorePressure'],
      peak: first.largestExcessPorePressure.value,
    },
  ];
  const notChecked = [SHARED];
  const covered: boolean[] = [];
  const probes = quantities.flatMap(({ name, part, fields, peak }) => {
    const { gaps, largest } = gapsBetween(second, first, fields);
    const unseen = largest < LEAST_SEEN * Math.abs(peak);
    if (unseen) {
      notChecked.push(
        `The ${name} is next to nothing at every probe and output time, so it is hardly checked. Add a probe or a time where it is large.`,
      );
    }
    const scale = Math.max(unseen ? Math.abs(peak) : largest, NOISE);
    if (first.errors && second.errors) {
      const allowed = Math.max(first.errors[part] + second.errors[part] || 0, LEAST_JUDGED);
      covered.push(gaps.every(({ size }) => size <= allowed * scale));
    }
    return gaps.map(({ probe, field, index, actual, reference, size }) => ({
      probe,
      field,
      time: first.times[index],
      first: reference,
      second: actual,
      difference: size / scale,
    }));
  });
  const difference = probes.length > 0 ? Math.max(...probes.map((probe) => probe.difference)) : Infinity;
  const finding = {
    difference,
    accuracy,
    withinErrorBars: covered.length > 0 ? covered.every(Boolean) : null,
  };
  const runs = [first, second];
  return {
    ...finding,
    agreement: agreementOf(finding, runs),
    verdict: verdictOn(runs, finding),
    notChecked,
    probes,
  };
}

export const FIELD_LABELS: Record<string, string> = {
  settlement: 'Settlement',
  ux: 'Movement in x',
  uy: 'Movement in y',
  excessPorePressure: 'Excess pore pressure',
};
