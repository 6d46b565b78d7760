/**
 * Chooses the poles, and grows each group's basis at each until its response to a sudden unit load has converged.
 * Any history is a sum of such loads.
 */
import { formatCount, formatNumber } from '../../model/wording';
import { slowestTime } from '../degree';
import type { Job } from '../job';
import type { Site } from '../site';
import type { Group } from './groups';
import { Reduction, type Flow } from './reduction';
import { Watch } from './watch';

/** The first pole is this many times the earliest time shown. */
const FIRST_POLE = 10;
/** The last is at least this share of the slowest possible time, or slow ground could go unseen. */
const LAST_POLE = 0.01;
/** Poles are at most the widest ratio apart. The first serves alone if the last would be within the least. */
const WIDEST_RATIO = 5000;
const LEAST_RATIO = 100;
/** The response has converged when this many more states change it by less than this share of the accuracy. */
const BATCH = 3;
const TOLERANCE = 0.005;
/** A change of this share of the accuracy is worth a warning. */
const DOUBTFUL = 0.2;
const MOST_BATCHES = 25;

interface Pole {
  /** Days. */
  tau: number;
  /** The longest wait after a load that this pole must get right, days. */
  reach: number;
}

/** Needs one factor at a time. `volume` is the ground's, m³, and `progress` hears a share of the work. */
export function reduce(
  job: Job,
  flow: Flow,
  groups: Group[],
  volume: number,
  progress: (share: number) => void,
): Reduction[] {
  const { site, listener, warn } = job;
  const poles = choosePoles(site);
  const reductions = groups.map((group) => new Reduction(flow, group, poles[0].tau));
  const { accuracy } = site.model;
  let worst = 0;
  poles.forEach(({ tau, reach }, i) => {
    const last = i === poles.length - 1;
    reductions.forEach((reduction, g) => {
      reduction.basis.moveTo(tau);
      const watch = new Watch(job, flow, reduction, { reach, last, volume });
      let change = watch.change();
      for (let batch = 1; batch <= MOST_BATCHES && !(change <= TOLERANCE * accuracy); batch++) {
        for (let k = 0; k < BATCH; k++) reduction.basis.extend();
        change = watch.change();
        progress((i + (g + batch / (batch + 3)) / groups.length) / poles.length);
      }
      worst = Math.max(worst, change);
    });
    flow.system.forget(tau);
  });
  if (!(worst <= DOUBTFUL * accuracy)) {
    warn(
      `The course of consolidation in time has not converged: it may be out by ${formatNumber(100 * worst, 2)} % or more. Bring the most extreme permeabilities closer to the rest, or check it with time.scheme "backward-euler".`,
    );
  }
  const modes = reductions.reduce((sum, reduction) => sum + reduction.modes.length, 0);
  listener.log?.(
    `Reduced: ${formatCount(modes)} modes of consolidation, each followed exactly through time.`,
  );
  return reductions;
}

function choosePoles(site: Site): Pole[] {
  const { fronts, timeline } = site;
  const first = FIRST_POLE * fronts.earliest;
  const span = (LAST_POLE * slowestTime(site)) / first;
  const gaps = span > LEAST_RATIO ? Math.ceil(Math.log(span) / Math.log(WIDEST_RATIO)) : 0;
  const ratio = span ** (1 / Math.max(gaps, 1));
  const end = Math.max(timeline.end, fronts.earliest);
  const poles = Array.from({ length: gaps + 1 }, (_, i) => {
    const tau = first * ratio ** i;
    return { tau, reach: i === gaps ? end : Math.min(end, tau * Math.sqrt(ratio)) };
  });
  // Beyond the end of the run only the drained state matters.
  return poles.filter((_, i) => i === 0 || i === gaps || poles[i - 1].reach < end);
}
