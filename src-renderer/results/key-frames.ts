import type { FrameInfo, RunDetails } from '../../src-main/api';
import { stageEnds } from '../../src-solver/figures/stages';

const MOST_STAGE_ENDS = 8;

/**
 * The frames where fields are likely to be largest: at the peak of pore pressure, at the peak of settlement
 * and at the ends of the run and its stages. They set scales that hold through playback, without
 * reading every frame.
 */
export function keyFrames({
  frames,
  curve,
  summary,
}: Pick<RunDetails, 'frames' | 'curve' | 'summary'>): number[] {
  if (frames.length === 0) return [];
  const times = [frames[frames.length - 1].time];
  if (summary) times.push(summary.largestExcessPorePressure.time);
  if (curve.length > 0) {
    times.push(curve.reduce((a, b) => (b.largestSettlement > a.largestSettlement ? b : a)).time);
  }
  // Of two frames at one time, the later is the loaded one.
  const nearest = (time: number): number =>
    frames.reduce(
      (best, frame, i) => (Math.abs(frame.time - time) <= Math.abs(frames[best].time - time) ? i : best),
      0,
    );
  const ends = stageEnds(frames);
  const every = Math.ceil(ends.length / MOST_STAGE_ENDS);
  return [...new Set([...times.map(nearest), ...ends.filter((_, i) => i % every === 0)])];
}

/** The fewest steps away from `index`, since steps are about even in the logarithm of time. Null if none has one. */
export function nearestEstimate(frames: FrameInfo[], index: number): number | null {
  const estimated = frames.flatMap((frame, i) => (frame.estimated ? [i] : []));
  return estimated.sort((a, b) => Math.abs(a - index) - Math.abs(b - index) || b - a).at(0) ?? null;
}
