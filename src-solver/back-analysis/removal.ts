/**
 * When the surcharge may come off, by the measures of drains/design/designer.ts but with any formulation. Once the
 * loads are on, the settlement s and a run's degree of consolidation U at the point that settles most obey
 * s = immediate + U·whole, so two states give the immediate settlement, and the rest is consolidation.
 */
import { DEFAULTS, type Measure } from '../drains/design/brief';
import { margin } from '../drains/design/designer';
import { AnalysisError, InputError } from '../model/problems';
import { FIT_KEY } from '../model/fit-plan';
import type { Model, ModelInput } from '../model/schema';
import { Forward, type Bench, type Response, type Values } from './forward';

export interface Criterion {
  measure: Measure;
  /** A fraction, or m. */
  value: number;
}

/** The criterion's measure at each time from the end of loading, with the preload left on. */
export interface Course {
  times: number[];
  measures: number[];
  /** By how much the criterion is passed in the end. */
  finalMargin: number;
}

/** Of a degree, or in m. A value that is only approached must not be met by rounding. */
const ROUNDING = 1e-6;

/** Throws InputError if it cannot apply. */
export function criterionOf({ monitoring, design }: Model, hasPermanentLoad: boolean): Criterion {
  const { degree, under, residualSettlement } = monitoring?.backAnalysis?.removal ?? design?.target ?? {};
  if (residualSettlement === undefined) {
    const measure = under === 'preload' || !hasPermanentLoad ? 'preloadDegree' : 'degree';
    return { measure, value: degree ?? DEFAULTS.degree };
  }
  const refusal = (message: string): InputError =>
    new InputError([{ path: [...FIT_KEY, 'removal'], message }]);
  if (degree !== undefined)
    throw refusal('give a degree of consolidation or a residual settlement, not both');
  if (!hasPermanentLoad)
    throw refusal('no load stays, so there is no residual settlement. Give a degree, or design.permanent');
  return { measure: 'residualSettlement', value: residualSettlement };
}

export function noDrainedState(): AnalysisError {
  return new AnalysisError('The model has no final settlement or degree of consolidation.');
}

/** `point` is the response's own. `isWhole`: nothing has come off, so the final state has a degree of 1. */
function immediateOf(response: Response, times: number[], point: number, isWhole: boolean): number {
  const { degree, finalSettlement, loaded, points } = response;
  const stateAt = (i: number): [number, number] => [points[point].settlement?.[i] ?? NaN, degree[i] ?? NaN];
  const [early, first] = stateAt(times.findIndex((time) => time >= loaded));
  const [late, last] = isWhole ? [finalSettlement ?? NaN, 1] : stateAt(times.length - 1);
  // Ground that drains as fast as it is loaded shows no immediate settlement apart.
  const immediate = Math.abs(last - first) < 1e-10 ? 0 : early - (first * (late - early)) / (last - first);
  if (Number.isNaN(immediate)) throw noDrainedState();
  return immediate;
}

/** The works with only the load that stays. */
export class PermanentLoad {
  /** Where it settles the ground most. */
  readonly at: number[];
  private readonly forward: Forward;

  constructor(works: ModelInput, values: Values, day: number, bench: Bench) {
    const { at, loaded } = new Forward(works, [], [day], bench).solve(values);
    if (!at) throw noDrainedState();
    this.at = at;
    const soon = Math.max(loaded, day / 2);
    this.forward = new Forward(works, [at], [soon, 2 * soon], bench);
  }

  /** Its final consolidation settlement, m. */
  consolidation(values: Values): number {
    const response = this.forward.solve(values);
    return (response.finalSettlement ?? NaN) - immediateOf(response, this.forward.times, 0, true);
  }
}

/**
 * The response's last two points are where the preload settles most, and the point that is followed. `permanent` is
 * the permanent load's consolidation settlement there.
 */
export function courseOf(
  criterion: Criterion,
  response: Response,
  times: number[],
  permanent: number,
): Course {
  const { points, loaded, finalSettlement } = response;
  const [deepest, followed] = points.slice(-2).map(({ settlement = [] }) => settlement);
  const share = followed[times.length - 1] / deepest[times.length - 1];
  const immediate = share * immediateOf(response, times, points.length - 2, false);
  const final = share * (finalSettlement ?? NaN) - immediate;
  const measureAt = (consolidated: number): number =>
    ({
      degree: consolidated / permanent,
      preloadDegree: consolidated / final,
      residualSettlement: permanent - consolidated,
    })[criterion.measure];
  if (!Number.isFinite(measureAt(final))) throw noDrainedState();
  const first = times.findIndex((time) => time >= loaded);
  return {
    times: times.slice(first),
    measures: followed.slice(first).map((settlement) => measureAt(settlement - immediate)),
    finalMargin: marginOf(criterion, measureAt(final)),
  };
}

function marginOf(criterion: Criterion, measure: number): number {
  const standing = {
    time: 0,
    settlement: 0,
    degree: measure,
    preloadDegree: measure,
    residualSettlement: measure,
  };
  return margin(criterion, standing);
}

/** The first day, from the end of loading, on which the criterion is met. Null if none of the course's is. */
export function dayMet(criterion: Criterion, { times, measures, finalMargin }: Course): number | null {
  const margins = measures.map((measure) => marginOf(criterion, measure));
  const i = margins.findIndex((each) => each >= 0);
  if (i < 0 || finalMargin < ROUNDING) return null;
  if (i === 0) return times[0];
  // What is still to come falls about exponentially, so its logarithm is nearly straight between two times.
  const [before, after] = [finalMargin - margins[i - 1], finalMargin - margins[i]];
  const share =
    after > 0
      ? Math.log(before / finalMargin) / Math.log(before / after)
      : margins[i - 1] / (margins[i - 1] - margins[i]);
  return times[i - 1] + share * (times[i] - times[i - 1]);
}
