/** When a semi-analytical run is read. */
import type { Preload } from '../../drains/semi-analytical/preload';
import { stageTimes } from '../../drains/semi-analytical/reading/schedule';
import type { Model } from '../../model/schema';
import type { FrameKind } from '../../results/types';
import { gradedReadings } from '../linear/schedule';
import { timelineOf } from '../timeline';

/** A point of the curves. Two share a time where an action jumps. */
export interface Moment {
  /** Days. */
  time: number;
  /** When to evaluate it: a little sooner, for the state before a jump. */
  at: number;
  /** Null where no frame is kept. */
  kind: FrameKind | null;
  /** An output, the end of a stage, or a change in the course of the actions. */
  isKey: boolean;
}

/** The curves start this share of the shortest wait for a result after each change. */
const EARLIEST = 0.02;
const JUST_BEFORE = 1 - 1e-12;
/** In 3D only one in this many of the frames between key moments is kept. */
const THINNING = 4;

/** The first is the ground at rest, before anything acts. */
export function momentsOf(model: Model, { surcharges, treatment, held = [], plan }: Preload): Moment[] {
  const { outputs } = model.time;
  const wanted = [...new Set([...outputs, ...stageTimes(model.stages ?? []).map(({ end }) => end)])];
  wanted.sort((a, b) => a - b);
  const timeline = timelineOf({
    ...model,
    stages: [],
    loads: model.loads.map((load, i) => ({ ...load, history: surcharges[i].history })),
    drains: treatment ? [treatment.drain] : [],
    boundaries: held.map(({ pressure, history }) => ({ on: 'top', excessPorePressure: pressure, history })),
    time: { ...model.time, outputs: wanted },
  });
  const earliest = EARLIEST * Math.min(timeline.shortestWait, timeline.end);
  const [jumps, isOutput] = [new Set(timeline.jumps), new Set(outputs)];
  const keys = new Set([...wanted, ...timeline.jumps.filter((time) => time <= timeline.end)]);
  const turns = new Set(timeline.turns);
  const readings = [{ time: 0, frame: false }, ...gradedReadings(timeline, earliest, [...keys])];

  let between = 0;
  const moments: Moment[] = [{ time: 0, at: 0, kind: 'initial', isKey: false }];
  for (const { time, frame } of readings) {
    if (jumps.has(time)) {
      if (time > 0) moments.push({ time, at: time * JUST_BEFORE, kind: 'step', isKey: true });
      moments.push({ time, at: time, kind: 'undrained', isKey: true });
    } else if (time > 0) {
      const isKey = keys.has(time) || (frame && turns.has(time));
      const isKept = isKey || (frame && (plan.length === 1 || between++ % THINNING === 0));
      moments.push({ time, at: time, kind: isOutput.has(time) ? 'output' : isKept ? 'step' : null, isKey });
    }
  }
  return moments;
}
