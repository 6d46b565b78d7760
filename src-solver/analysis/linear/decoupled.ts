/** Follows a model by the decoupled steps of the multiphysics formulation, each within the stable step. */
import { InputError } from '../../model/problems';
import { formatCount, formatNumber } from '../../model/wording';
import type { Job } from '../job';
import type { Site } from '../site';
import { amountsAt, type System } from '../system';
import type { Piece } from '../timeline';
import type { Course, Follower } from './march';
import { SplitStepper } from './split-stepper';
import type { State } from './stepper';

/** So many equal steps, of τ days. */
interface Stretch {
  tau: number;
  count: number;
}

/** Steps keep to this share of the stable one, at which the finest ripple would never die away. */
const SAFETY = 0.9;
/** The scheme is of first order, so a step is at most this many times the accuracy, of the wait since a change. */
const WAIT_SHARE = 0.5;
/** A run is refused beyond this many steps, or this many entries of the factor read in all: some minutes of work. */
const MOST_STEPS = 1e6;
const MOST_WORK = 1e11;

export interface DecoupledPlan {
  stepper: SplitStepper;
  /** For each piece of the timeline. */
  stretches: Stretch[][];
}

/** Null unless the model asks for the decoupled variant. Throws InputError where that would take too many steps. */
export function planDecoupled({ site, discretisation, listener }: Job, system: System): DecoupledPlan | null {
  if (site.model.method.variant !== 'decoupled' || !discretisation.mixed) return null;
  const stepper = new SplitStepper(system.equations, discretisation.mixed);
  try {
    const longest = SAFETY * stepper.stableStep();
    const stretches = site.timeline.pieces.map((piece) => stretchesOf(site, piece, longest));
    const steps = stretches.flat().reduce((sum, { count }) => sum + count, 0);
    const most = Math.floor(Math.min(MOST_STEPS, MOST_WORK / system.plan.factorEntries));
    const limit = Number.isFinite(longest)
      ? `is stable here only with steps of up to ${formatNumber(longest, 2)} days`
      : 'is stable here with any step';
    if (steps > most) {
      const message = `the decoupled scheme ${limit}, and would take ${formatCount(steps)} steps, where the limit for this mesh is ${formatCount(most)}. Use "coupled", which has no such limit, or a coarse mesh.grid`;
      throw new InputError([{ path: ['method', 'variant'], message }]);
    }
    listener.log?.(`The decoupled scheme ${limit}, and will take ${formatCount(steps)} steps.`);
    return { stepper, stretches };
  } catch (error) {
    stepper.dispose();
    throw error;
  }
}

/** The steps double as the wait grows, until they reach `longest`. Equal steps are only divided. */
function stretchesOf({ model, timeline, fronts }: Site, piece: Piece, longest: number): Stretch[] {
  const length = piece.to - piece.from;
  const evenly = (span: number, step: number): Stretch => {
    const count = Math.max(1, Math.ceil(span / step - 1e-9));
    return { tau: span / count, count };
  };
  if (length === 0) return [];
  if (model.time.steps) return [evenly(length, evenly(timeline.end / model.time.steps, longest).tau)];

  const stretches: Stretch[] = [];
  let wait = Math.max(fronts.earliest, piece.sudden ? 0 : Math.min(piece.firstSeen, length) / 8);
  for (let done = 0; done < length; wait *= 2) {
    const step = Math.min(longest, WAIT_SHARE * model.accuracy * wait);
    const until = step === longest ? length : Math.min(length, 2 * wait);
    stretches.push(evenly(until - done, step));
    done = until;
  }
  return stretches;
}

/** `coupled` gives the undrained and the drained states, which take no steps. */
export function courseDecoupled(job: Job, system: System, plan: DecoupledPlan, coupled: Course): Course {
  return { ...coupled, follow: (follower) => march(job.site, system, plan, follower) };
}

function march(
  { timeline }: Site,
  system: System,
  { stepper, stretches }: DecoupledPlan,
  follower: Follower,
): number {
  const state = (): State => ({ time: 0, x: system.vector(), y: system.vector() });
  // A state keeps the water that its Stokes problem was given, which is one step behind `water`.
  let [now, next] = [state(), state()];
  const [between, water] = [state(), system.vector()];
  const stateAt = (time: number): State => {
    const share = (time - now.time) / (next.time - now.time);
    for (const key of ['x', 'y'] as const)
      now[key].forEach((value, i) => (between[key][i] = value + share * (next[key][i] - value)));
    return { ...between, time };
  };

  let steps = 0;
  timeline.pieces.forEach(({ from, to, sudden }, i, pieces) => {
    if (sudden) follower.jump(now, pieces[i - 1]?.from ?? -1);
    let left = stretches[i].reduce((sum, { count }) => sum + count, 0);
    steps += left;
    for (const { tau, count } of stretches[i]) {
      for (let step = 1, start = now.time; step <= count; step++) {
        next.time = --left === 0 ? to : start + step * tau;
        const amounts = amountsAt(next.time, from);
        next.y.set(water);
        stepper.solveStokes(amounts, water, next.x);
        stepper.diffuse(tau, amounts, next.x, water);
        follower.advance(next.time, from, stateAt);
        [now, next] = [next, now];
      }
    }
  });
  return steps;
}
