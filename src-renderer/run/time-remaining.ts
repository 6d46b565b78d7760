import type { RunUpdate } from '../../src-main/api';
import { formatDuration } from '../../src-solver/figures/format';

/** The share of a run's work that was done so many seconds after it began. */
export interface Milestone {
  fraction: number;
  elapsed: number;
}

/** The pace is taken over this much of the latest work, so that a slow start is soon forgotten. */
const WINDOW = 0.3;
/** Less work or time than this says nothing of the pace. */
const LEAST = { fraction: 0.02, elapsed: 0.5 };

/** Keeps the moments at which the work advanced, as far back as the pace is measured. */
export function withMilestone(milestones: Milestone[], next: Milestone): Milestone[] {
  const last = milestones.at(-1);
  if (last && next.fraction === last.fraction) return milestones;
  if (last && next.fraction < last.fraction) return [next];
  const start = milestones.findLastIndex(
    ({ fraction, elapsed }) => fraction <= next.fraction - WINDOW && elapsed <= next.elapsed - LEAST.elapsed,
  );
  return [...milestones.slice(Math.max(start, 0)), next];
}

/** Until time moves on, the fractions only mark the phases. A run that starts again has a new pace. */
export function afterUpdate(
  milestones: Milestone[],
  { progress, elapsed, restarted }: Pick<RunUpdate, 'progress' | 'elapsed' | 'restarted'>,
): Milestone[] {
  const wentBack = progress !== null && progress.fraction < (milestones.at(-1)?.fraction ?? 0);
  const kept = restarted || wentBack ? [] : milestones;
  return progress?.time ? withMilestone(kept, { fraction: progress.fraction, elapsed }) : kept;
}

/** Seconds to go, `elapsed` seconds into the run; null while there is too little to judge by. */
export function timeRemaining(milestones: Milestone[], elapsed: number): number | null {
  if (milestones.length < 2) return null;
  const [first, last] = [milestones[0], milestones[milestones.length - 1]];
  const done = last.fraction - first.fraction;
  if (done < LEAST.fraction || elapsed - first.elapsed < LEAST.elapsed) return null;
  // Time since the last advance counts, so a run that stalls does not promise to end.
  return ((1 - last.fraction) * (elapsed - first.elapsed)) / done;
}

/** Rounded up, to no more figures than a guess deserves. */
export function formatRemaining(seconds: number): string {
  if (seconds >= 3600) return `about ${formatDuration(seconds)} left`;
  if (seconds > 55) return `about ${Math.ceil(seconds / 60)} min left`;
  const step = seconds > 10 ? 5 : 1;
  return `about ${Math.max(1, Math.ceil(seconds / step) * step)} s left`;
}
