/** The response of the ground to a sudden change, before any water has moved. */
import { SingularMatrixError } from '../../linear/direct-solver';
import { formatNumber } from '../../model/wording';
import type { Action } from '../conditions';
import type { Job } from '../job';
import type { Amounts, System } from '../system';
import type { Group } from './groups';

/** The response to one unit of each group, by its leader. Null for ground that is held on every side. */
export function undrainedStates<T>(
  system: System,
  groups: Group[],
  keep: (x: Float64Array) => T,
): Map<Action, T> | null {
  try {
    return new Map(
      groups.map(({ leader, unit }) => [leader, keep(system.solve(0, unit, null, system.vector()))]),
    );
  } catch (error) {
    if (error instanceof SingularMatrixError) return null;
    throw error;
  }
}

/** The undrained response to a change or, where there is none, the state a moment later. */
export function suddenResponse(job: Job, system: System, change: Amounts): Float64Array {
  try {
    return system.solve(0, change, null, system.vector());
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    return momentLater(job, system, change);
  }
}

/** Ground that is held on every side cannot respond until some water has left it. */
export function momentLater({ site, warn }: Job, system: System, change: Amounts): Float64Array {
  const moment = site.fronts.earliest / 10;
  const response = system.solve(moment, change, null, system.vector());
  warn(
    `The ground is held on every side, so it has no undrained response: a sudden change shows the state ${formatNumber(moment, 2)} days later.`,
  );
  return response;
}
