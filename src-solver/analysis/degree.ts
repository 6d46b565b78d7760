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
import type { Action } from './conditions';
import { indexOfLargest, largestSettlement, type Gauges } from './gauges';
import type { Site } from './site';
import { amountsAt, type Amounts, type System } from './system';

interface Response {
  settlements: number[];
  meanPressure: number;
}

export interface Degrees {
  degreeBySettlement: number | null;
  degreeByPressure: number | null;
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
const LONG_STEP = 100;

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
  const [start, finish] = [superpose(undrained, full), superpose(drained, full)];
  const point = finish.settlements.indexOf(largestSettlement(finish.settlements));
  const share = (value: number, base: number, from: number, to: number): number | null =>
    Math.abs(to - from) > NEGLIGIBLE * Math.max(Math.abs(from), Math.abs(to))
      ? (value - base) / (to - from) + 0
      : null;

  return {
    finalSettlement,
    at: point < 0 ? null : gauges.surfacePoint(point),
    degrees(x, amounts) {
      const [now, base] = [measure(x), superpose(undrained, amounts)];
      const settlement = (response: Response): number => response.settlements[point];
      return {
        degreeBySettlement: share(settlement(now), settlement(base), settlement(start), settlement(finish)),
        degreeByPressure: share(now.meanPressure, base.meanPressure, start.meanPressure, finish.meanPressure),
      };
    },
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

/** Days. */
function longStep({ soils, section }: Site): number {
  const slowest = Math.min(...soils.map((soil) => Math.min(soil.ch, soil.cv)));
  return (LONG_STEP * Math.min(...section.extent) ** 2) / slowest;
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
    for (let i = 0; i < x.length; i++) y[i] += tau * rate[i];
    displacement.part(x).forEach((movement, i) => {
      change = Math.max(change, Math.abs(movement - previous[i]));
      size = Math.max(size, Math.abs(movement));
      previous[i] = movement;
    });
    if (change <= 1e-4 * size) return x;
  }
  return null;
}
