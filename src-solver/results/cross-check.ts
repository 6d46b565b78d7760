/** What two formulations' runs of one model say of each other. */
import { describeMethod } from '../model/methods';
import { formatNumber, listOf } from '../model/wording';
import { gapsBetween } from './difference';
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
  /** Within the accuracy; within twice the accuracy, so that each run may still meet it; or further apart. */
  agreement: 'agree' | 'close' | 'disagree';
  verdict: string;
  /** The first holds for every check, and the rest are particular to this one. */
  notChecked: string[];
  probes: ProbeDifference[];
}

/** Probes that see less than this share of a quantity's peak would compare only noise, so the peak is the measure. */
const LEAST_SEEN = 0.01;
/** Displacement in m and pressure in kPa that are no more than rounding. */
const NOISE = 1e-9;

const SHARED =
  'Both runs share the soil parameters, layers, loads and boundaries, so a mistake in those does not show. Only displacement and excess pore pressure are compared, at the probes and output times.';

function inPercent(share: number): string {
  return `${formatNumber(100 * share, 2)} %`;
}

function verdictOn(
  names: string[],
  { difference, accuracy, agreement }: Pick<CrossCheck, 'difference' | 'accuracy' | 'agreement'>,
): string {
  const both = listOf(names, 'and');
  if (!Number.isFinite(difference)) return `${both} cannot be compared, because a result is missing.`;
  const apart = `${both} differ by up to ${inPercent(difference)}`;
  const wanted = `the accuracy of ${inPercent(accuracy)}`;
  return {
    agree: `${apart}, which is within ${wanted}.`,
    close: `${apart}, which is more than ${wanted}, though each may still be within it. To tell, ask for a finer accuracy, with the automatic mesh and steps.`,
    disagree: `${apart}, so at least one of them misses ${wanted}. Ask for a finer accuracy, with the automatic mesh and steps, before relying on either.`,
  }[agreement];
}

export function compareRuns(first: RunSummary, second: RunSummary, accuracy: number): CrossCheck {
  const quantities = [
    { name: 'displacement', fields: ['settlement', 'ux', 'uy'], peak: first.finalSettlement ?? 0 },
    {
      name: 'excess pore pressure',
      fields: ['excessPorePressure'],
      peak: first.largestExcessPorePressure.value,
    },
  ];
  const notChecked = [SHARED];
  const probes = quantities.flatMap(({ name, fields, peak }) => {
    const { gaps, largest } = gapsBetween(second, first, fields);
    const unseen = largest < LEAST_SEEN * Math.abs(peak);
    if (unseen) {
      notChecked.push(
        `The ${name} is next to nothing at every probe and output time, so it is hardly checked. Add a probe or a time where it is large.`,
      );
    }
    const scale = Math.max(unseen ? Math.abs(peak) : largest, NOISE);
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
  const agreement = difference <= accuracy ? 'agree' : difference <= 2 * accuracy ? 'close' : 'disagree';
  const names = [first, second].map(({ method }) => (method ? describeMethod(method).name : 'The first run'));
  const verdict = verdictOn(names, { difference, accuracy, agreement });
  return { difference, accuracy, agreement, verdict, notChecked, probes };
}

export const FIELD_LABELS: Record<string, string> = {
  settlement: 'Settlement',
  ux: 'Movement in x',
  uy: 'Movement in y',
  excessPorePressure: 'Excess pore pressure',
};
