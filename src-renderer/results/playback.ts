import type { FrameInfo } from '../../src-main/api';
import { stageEnds } from '../../src-solver/figures/stages';

/** A whole run plays in about this long at normal speed, within limits on the pace. */
const PLAYBACK_MS = 6000;
const FRAME_MS = [60, 500];

/** How long each frame stays, ms, and how many to advance: above the fastest pace, frames are skipped. */
export function paceOf(frameCount: number, speed: number): { wait: number; stride: number } {
  const wanted = Math.min(Math.max(PLAYBACK_MS / frameCount, FRAME_MS[0]), FRAME_MS[1]) / speed;
  const stride = Math.max(1, Math.round(FRAME_MS[0] / wanted));
  return { wait: wanted * stride, stride };
}

/** The next output time or end of a stage in a direction, or else that end of the run. */
export function nextOutput(frames: FrameInfo[], from: number, direction: 1 | -1): number {
  const ends = stageEnds(frames);
  const isStop = (at: number): boolean => frames[at].kind === 'output' || ends.includes(at);
  let index = from + direction;
  while (index > 0 && index < frames.length - 1 && !isStop(index)) index += direction;
  return Math.max(0, Math.min(index, frames.length - 1));
}

/** The frame that a key goes to, if it is one of the keys for time. */
export function frameForKey(key: string, frames: FrameInfo[], from: number): number | undefined {
  const targets: Record<string, number> = {
    ',': Math.max(from - 1, 0),
    '.': Math.min(from + 1, frames.length - 1),
    PageUp: nextOutput(frames, from, -1),
    PageDown: nextOutput(frames, from, 1),
    Home: 0,
    End: frames.length - 1,
  };
  return frames.length > 0 ? targets[key] : undefined;
}
