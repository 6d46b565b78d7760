/** Follows a linear model through its history by time steps. */
import { SingularMatrixError } from '../../linear/direct-solver';
import { addScaled } from '../../linear/vectors';
import type { Action } from '../conditions';
import {
  longStep,
  measureConsolidation,
  responseOf,
  UNKNOWN_CONSOLIDATION,
  type Consolidation,
  type Response,
} from '../degree';
import type { Gauges } from '../gauges';
import type { Job } from '../job';
import type { Site } from '../site';
import type { Amounts, System } from '../system';
import type { Group } from './groups';
import { marchAutomatically, marchEqually, type Course } from './march';
import { suddenResponse, undrainedStates } from './undrained';

/** With `fixedWork`, the drained and undrained states are not sought. */
export function courseBySteps(
  job: Job,
  system: System,
  { groups, gauges, fixedWork }: { groups: Group[]; gauges: Gauges; fixedWork: boolean },
): Course {
  const { model, timeline, fronts } = job.site;
  const { steps, scheme, theta } = model.time;
  const control = { earliest: fronts.earliest, accuracy: model.accuracy, scheme };
  return {
    consolidation: fixedWork ? UNKNOWN_CONSOLIDATION : findConsolidation(job.site, system, groups, gauges),
    progress: 0.1,
    respond: (change) => suddenResponse(job, system, change),
    follow: (follower) =>
      steps
        ? marchEqually(system, timeline, { steps, scheme, theta }, follower)
        : marchAutomatically(system, timeline, control, follower),
  };
}

function findConsolidation(site: Site, system: System, groups: Group[], gauges: Gauges): Consolidation {
  const measure = (x: Float64Array): Response => responseOf(gauges, system.equations.show(x));
  const tau = longStep(site);
  const drained = new Map<Action, Response>();
  try {
    for (const { leader, unit } of groups) {
      const x = drainedState(system, tau, unit, gauges);
      if (!x) return UNKNOWN_CONSOLIDATION;
      drained.set(leader, measure(x));
    }
  } catch (error) {
    if (error instanceof SingularMatrixError) return UNKNOWN_CONSOLIDATION;
    throw error;
  } finally {
    system.forget(tau);
  }
  return measureConsolidation(site, gauges, drained, undrainedStates(system, groups, measure));
}

/**
 * Takes long backward Euler steps until nothing changes. Unlike solving for steady flow, this also holds for
 * sealed ground. Null if it never comes to rest, as when water is pumped into sealed ground.
 */
function drainedState(system: System, tau: number, amounts: Amounts, gauges: Gauges): Float64Array | null {
  const [x, y, rate, previous] = [system.vector(), system.vector(), system.vector(), system.vector()];
  for (let step = 0; step < 40; step++) {
    system.rate(amounts, system.solve(tau, amounts, y, x), rate);
    let change = 0;
    let size = 0;
    addScaled(y, tau, rate);
    gauges.movements(system.equations.show(x)).forEach((movement, i) => {
      change = Math.max(change, Math.abs(movement - previous[i]));
      size = Math.max(size, Math.abs(movement));
      previous[i] = movement;
    });
    if (change <= 1e-4 * size) return x;
  }
  return null;
}
