/**
 * The degree of consolidation: how far the ground has come from its undrained response towards its drained one.
 * With s the settlement of the surface point that settles most and p̄ the mean excess pore pressure,
 *
 *   by settlement   (s − s undrained under today's loads) / (s drained − s undrained, under the full load)
 *   by pressure     (p̄ undrained under today's loads − p̄) / (p̄ undrained − p̄ drained, under the full load)
 *
 * The full load is the point of the history that would settle the ground most.
 */
import { SingularMatrixError } from '../linear/direct-solver';
import { addScaled } from '../linear/vectors';
import type { Degrees } from '../results/types';
import type { Action } from './conditions';
import { indexOfLargest, largestSettlement, type Gauges } from './gauges';
import type { Site } from './site';
import { amountsAt, type Amounts, type System } from './system';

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

export function measureConsolidation(site: Site, system: System, gauges: Gauges): Consolidation {
  const measure = (x: Float64Array): Response => ({
    settlements: gauges.settlements(x),
    meanPressure: gauges.meanPressure(x),
  });
  const drained = eachAction(system, (amounts) => drainedState(site, system, amounts), measure);
  system.forget(longStep(site));
  if (!drained?.size) return UNKNOWN_CONSOLIDATION;

  const { turns } = site.timeline;
  const last = turns[turns.length - 1];
  const finalSettlement = largestSettlement(superpose(drained, amountsAt(last, last)).settlements);
  const undrained = eachAction(system, (amounts) => system.solve(0, amounts, null, system.vector()), measure);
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
    degrees: (x, amounts) => degreesOf(measure(x), superpose(undrained, amounts)),
  };
}

/** Which of the settlements is the largest, or −1 if none is. */
export function settlingPoint({ settlements }: Response): number {
  return settlements.indexOf(largestSettlement(settlements));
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

/** The response to each action alone, or null if there is none to find. */
function eachAction(
  system: System,
  respond: (amounts: Amounts) => Float64Array | null,
  measure: (x: Float64Array) => Response,
): Map<Action, Response> | null {
  const responses = new Map<Action, Response>();
  try {
    for (const action of system.actions) {
      const x = respond((other) => (other === action ? 1 : 0));
      if (!x) return null;
      responses.set(action, measure(x));
    }
  } catch (error) {
    if (error instanceof SingularMatrixError) return null;
    throw error;
  }
  return responses;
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
export function longStep({ soils, section }: Site): number {
  const rates = soils
    .filter((soil) => soil.drainage === 'consolidating')
    .map((soil) => Math.min(soil.ch, soil.cv));
  return (LONG_STEP * Math.max(...section.extent) ** 2) / (rates.length ? Math.min(...rates) : 1);
}

/**
 * Takes long backward Euler steps until nothing changes. Unlike solving for steady flow, this also holds for
 * sealed ground. Null if it never comes to rest, as when water is pumped into sealed ground.
 */
function drainedState(site: Site, system: System, amounts: Amounts): Float64Array | null {
  const tau = longStep(site);
  const { displacement } = system.space.fields;
  const [x, y, rate, previous] = [system.vector(), system.vector(), system.vector(), system.vector()];
  for (let step = 0; step < 40; step++) {
    system.rate(amounts, system.solve(tau, amounts, y, x), rate);
    let change = 0;
    let size = 0;
    addScaled(y, tau, rate);
    displacement.part(x).forEach((movement, i) => {
      change = Math.max(change, Math.abs(movement - previous[i]));
      size = Math.max(size, Math.abs(movement));
      previous[i] = movement;
    });
    if (change <= 1e-4 * size) return x;
  }
  return null;
}
