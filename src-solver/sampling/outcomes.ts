/** One outcome of one case, as the bounds that it is known to lie within. */
import type { Outcome } from '../model/schema/study';
import { PROBE_FIELDS, type Outcomes, type ParameterStudy, type ProbeField, type StudyCase } from './types';

/** The least and the most that a value can be. They are equal if it is known, and infinite where there is no bound. */
export type Bounds = [number, number];

const DEGREES = { t50: 0.5, t90: 0.9 };

export function isAtProbe(quantity: Outcome['quantity']): quantity is ProbeField {
  return PROBE_FIELDS.some((field) => field === quantity);
}

/** −1 if it is not among the times. */
export function timeIndex(times: number[], time: number): number {
  return times.findIndex((other) => Math.abs(other - time) <= 1e-9 * time);
}

export function probeNames({ cases }: ParameterStudy): string[] {
  return cases.map(({ probes }) => Object.keys(probes)).find((names) => names.length > 0) ?? [];
}

/** With its probe and time filled in. Where the study has no such probe or time, its first probe and last time. */
export function resolveOutcome(
  study: ParameterStudy,
  wanted: Outcome = { quantity: 'finalSettlement' },
): Outcome {
  const { quantity } = wanted;
  if (!isAtProbe(quantity)) return { quantity };
  const names = probeNames(study);
  const probe = names.find((name) => name === wanted.probe) ?? names.at(0);
  return { quantity, probe, time: study.times.at(timeIndex(study.times, wanted.time ?? NaN)) };
}

export function valueIn(found: Outcomes | undefined, outcome: Outcome, times: number[]): number | null {
  const { quantity, probe = '', time = NaN } = outcome;
  if (!found) return null;
  if (!isAtProbe(quantity)) return found[quantity];
  if (!Object.hasOwn(found.probes, probe)) return null;
  return found.probes[probe][quantity][timeIndex(times, time)] ?? null;
}

/**
 * Ground that broke down ranks above every other case in final settlement and in time. A degree of consolidation
 * that was not reached comes after the run's end. Any other value that is missing could be anything.
 */
export function boundsOf(found: StudyCase, outcome: Outcome, times: number[]): Bounds {
  const value = valueIn(found, outcome, times);
  if (value !== null) return [value, value];
  const { quantity } = outcome;
  if (isAtProbe(quantity)) return [-Infinity, Infinity];
  if (found.status === 'breakdown') return [Infinity, Infinity];
  const { end, degree } = found;
  const fellShort = quantity !== 'finalSettlement' && degree !== null && degree < DEGREES[quantity];
  return [fellShort && end !== null ? end : -Infinity, Infinity];
}
