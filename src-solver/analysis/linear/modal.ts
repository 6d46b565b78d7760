/** Follows a linear model through its whole history by modes, which need few factors and make no error of stepping. */
import { addScaled } from '../../linear/vectors';
import type { Action } from '../conditions';
import { measureConsolidation, responseOf, type Response } from '../degree';
import type { Gauges } from '../gauges';
import type { Job } from '../job';
import type { Amounts, System } from '../system';
import type { Timeline } from '../timeline';
import { gather, scatter } from './combine';
import type { Group } from './groups';
import type { Course, Follower } from './march';
import { reduce } from './reduce';
import type { Flow, Moment, Reduction } from './reduction';
import type { State } from './stepper';
import { momentLater, undrainedStates } from './undrained';

/** Each history has a basis of its own, so with more than this many it is cheaper to march. */
const MOST_GROUPS = 8;
/** A basis has about this many states, and several of them may take this many bytes. */
const USUAL_STATES = 50;
const MOST_BYTES = 1.5e9;
/** The run's progress when the modes are begun, and when they are found. */
const PROGRESS = { from: 0.15, to: 0.85 };

export function suitsModes(groups: number, unknowns: number): boolean {
  const bytes = groups * USUAL_STATES * unknowns * Float64Array.BYTES_PER_ELEMENT;
  return groups <= 1 || (groups <= MOST_GROUPS && bytes <= MOST_BYTES);
}

export function courseByModes(
  job: Job,
  system: System,
  { groups, gauges }: { groups: Group[]; gauges: Gauges },
): Course {
  const { site, listener } = job;
  const undrained = undrainedStates(system, groups, (x) => x);
  const jumps = site.timeline.pieces.some((piece) => piece.sudden);
  const sudden =
    undrained ??
    new Map(jumps ? groups.map(({ leader, unit }) => [leader, momentLater(job, system, unit)]) : []);
  system.forget(0);

  const rows = system.rowsOfFlow();
  const drains = new Set(system.equations.drained);
  const flow = { system, rows, held: Array.from(rows, (row) => drains.has(row)), sealed: drains.size === 0 };
  const progress = (share: number): void =>
    listener.progress?.({
      phase: 'solving',
      fraction: PROGRESS.from + share * (PROGRESS.to - PROGRESS.from),
      time: 0,
    });
  progress(0);
  const reductions = reduce(job, flow, groups, gauges.volume, progress);

  const measure = (states: [Action, Float64Array][]): Map<Action, Response> =>
    new Map(states.map(([leader, x]) => [leader, responseOf(gauges, system.equations.show(x))]));
  const drained = reductions.every((reduction) => reduction.comesToRest)
    ? measure(reductions.map((each) => [each.group.leader, each.addState(system.vector(), each.atRest())]))
    : null;
  return {
    consolidation: measureConsolidation(site, gauges, drained, undrained && measure([...undrained])),
    progress: PROGRESS.to,
    respond(change: Amounts): Float64Array {
      const response = system.vector();
      for (const [leader, x] of sudden) addScaled(response, change(leader), x);
      return response;
    },
    follow: (follower, curveRows) => follow(flow, reductions, site.timeline, follower, curveRows),
  };
}

/** Returns how many states it has worked out. */
function follow(
  { system, rows }: Flow,
  reductions: Reduction[],
  { pieces }: Timeline,
  follower: Follower,
  curveRows: Int32Array,
): number {
  const [x, y] = [system.vector(), system.vector()];
  const forCurves = reductions.map(({ vectors }) => vectors.map((vector) => gather(vector, curveRows)));
  const stateOf = (time: number, moments: Moment[], whole: boolean): State => {
    if (whole) {
      const water = new Float64Array(rows.length);
      x.fill(0);
      reductions.forEach((reduction, g) => {
        reduction.addState(x, moments[g]);
        reduction.addWater(water, moments[g]);
      });
      scatter(water, rows, y);
    } else {
      const part = new Float64Array(curveRows.length);
      reductions.forEach((reduction, g) => reduction.addState(part, moments[g], forCurves[g]));
      scatter(part, curveRows, x);
    }
    return { time, x, y };
  };

  let [steps, latest] = [0, 0];
  let moments = reductions.map((reduction) => reduction.start());
  pieces.forEach(({ from, to, sudden }, i) => {
    const at = (time: number): Moment[] =>
      reductions.map((each, g) => each.after(moments[g], time - from, each.group.leader.factor(time, from)));
    if (sudden) follower.jump(stateOf(from, moments, true), pieces[i - 1]?.from ?? -1);
    moments = at(from);
    follower.advance(to, from, (time, whole) => {
      // A look back, for the rates, is no step.
      if (time > latest) [steps, latest] = [steps + 1, time];
      return stateOf(time, at(time), whole);
    });
    moments = at(to);
  });
  return steps;
}
