/**
 * The degree of consolidation: how far the ground has come from its undrained response towards its drained one.
 * With s the settlement of the surface point that settles most and p̄ the mean excess pore pressure,
 *
 *   by settlement   (s − s undrained under today's loads) / (s drained − s undrained, under the full load)
 *   by pressure     (p̄ undrained under today's loads − p̄) / (p̄ undrained − p̄ drained, under the full load)
 *
 * The full load is the point of the history that would settle the ground most.
 */
import { rangeInRegion, withPermeabilityTimes } from '../model/permeability';
import type { Degrees } from '../results/types';
import type { Action } from './conditions';
import { indexOfLargest, largestSettlement, type Gauges } from './gauges';
import type { Site } from './site';
import { amountsAt, type Amounts } from './system';

export interface Response {
  settlements: number[];
  meanPressure: number;
}

export const NO_DEGREES: Degrees = { degreeBySettlement: null, degreeByPressure: null };

export interface Consolidation {
  /** m, or null where the ground never comes to rest. */
  finalSettlement: number | null;
  /** The surface point that the degree by settlement follows. */
  at: number[] | null;
  degrees(x: Float64Array, amounts: Amounts): Degrees;
}

export const UNKNOWN_CONSOLIDATION: Consolidation = {
  finalSettlement: null,
  at: null,
  degrees: () => NO_DEGREES,
};

/** A degree is left out where consolidation is under this share of the whole response. */
const NEGLIGIBLE = 1e-4;
/** Steps towards the drained state are this many times the slowest possible time of consolidation. */
const LONG_STEP = 10;

export function responseOf(gauges: Gauges, x: Float64Array): Response {
  return { settlements: gauges.settlements(x), meanPressure: gauges.meanPressure(x) };
}

/** `drained` and `undrained` are the responses that each action's factor scales, or null where there are none. */
export function measureConsolidation(
  site: Site,
  gauges: Gauges,
  drained: Map<Action, Response> | null,
  undrained: Map<Action, Response> | null,
): Consolidation {
  if (!drained?.size) return UNKNOWN_CONSOLIDATION;

  const { turns } = site.timeline;
  const last = turns[turns.length - 1];
  const finalSettlement = largestSettlement(superpose(drained, amountsAt(last, last)).settlements);
  if (!undrained) return { ...UNKNOWN_CONSOLIDATION, finalSettlement };

  const loadings = turns
    .flatMap((time, i) => [amountsAt(time, turns[i - 1] ?? -1), amountsAt(time, time)])
    .reverse();
  const full =
    loadings[
      indexOfLargest(loadings.map((amounts) => largestSettlement(superpose(drained, amounts).settlements)))
    ];
  const finish = superpose(drained, full);
  const point = settlingPoint(finish);
  const degreesOf = degreesBetween(superpose(undrained, full), finish);
  return {
    finalSettlement,
    at: point < 0 ? null : gauges.surfacePoint(point),
    degrees: (x, amounts) => degreesOf(responseOf(gauges, x), superpose(undrained, amounts)),
  };
}

/** Which of the settlements is the largest, or −1 if none is. */
export function settlingPoint({ settlements }: Response): number {
  const largest = largestSettlement(settlements);
  // Of points that settle alike, rounding must not choose: their degrees may differ.
  return settlements.findIndex((settlement) => Math.abs(settlement - largest) <= 1e-6 * Math.abs(largest));
}

/** `start` and `finish` are the undrained and drained responses to the full load; `base` is the undrained one to today's. */
export function degreesBetween(
  start: Response,
  finish: Response,
): (now: Response, base: Response) => Degrees {
  const point = settlingPoint(finish);
  return (now, base) => {
    const degree = (of: (response: Response) => number): number | null =>
      Math.abs(of(finish) - of(start)) >
      NEGLIGIBLE * Math.max(Math.abs(of(start)), Math.abs(of(finish)), 1e-8)
        ? (of(now) - of(base)) / (of(finish) - of(start)) + 0
        : null;
    return {
      degreeBySettlement: degree((response) => response.settlements[point]),
      degreeByPressure: degree((response) => response.meanPressure),
    };
  };
}

function superpose(responses: Map<Action, Response>, amounts: Amounts): Response {
  const total: Response = { settlements: [], meanPressure: 0 };
  for (const [action, { settlements, meanPressure }] of responses) {
    const amount = amounts(action);
    settlements.forEach(
      (settlement, i) => (total.settlements[i] = (total.settlements[i] ?? 0) + amount * settlement),
    );
    total.meanPressure += amount * meanPressure;
  }
  return total;
}

/** A time far beyond any consolidation, days. */
export function longStep(site: Site): number {
  return LONG_STEP * slowestTime(site);
}

/** The time that the slowest soil would take to drain across the whole model, days. */
export function slowestTime({ soils, variations, terrain }: Site): number {
  const rates = soils
    .map((soil, region) => withPermeabilityTimes(soil, rangeInRegion(variations[region], terrain, region)[0]))
    .filter((soil) => soil.drainage === 'consolidating')
    .map((soil) => Math.min(soil.ch, soil.cv));
  return Math.max(...terrain.extent) ** 2 / (rates.length ? Math.min(...rates) : 1);
}
