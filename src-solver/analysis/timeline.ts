import { boundariesOf } from '../model/boundaries';
import { AT_ONCE, factorAt } from '../model/history';
import type { History, Model, Stage } from '../model/schema';
import { isActiveSource } from '../model/sources';

/** A span of time, in days, over which every action varies linearly. */
export interface Piece {
  from: number;
  to: number;
  /** Whether an action jumps as it begins. */
  sudden: boolean;
  /** How soon after its beginning the state first matters, days. Infinity if no output follows. */
  firstSeen: number;
}

/** When the actions change course, and how soon after that anyone looks. */
export interface Timeline {
  /** From 0 to the last output. If an action jumps at that very time, the last piece has no length. */
  pieces: Piece[];
  end: number;
  /** Every time at which an action changes course, those after the last output included. */
  turns: number[];
  /** Those of them at which an action jumps, or drains are installed. */
  jumps: number[];
  /** The least `firstSeen`, days. */
  shortestWait: number;
}

/** A ramp's pressure front matters once the ramp has applied this share of its action. */
const NOTICEABLE = 0.05;

export function timelineOf(model: Model): Timeline {
  const acting = boundariesOf(model).filter(
    (boundary) =>
      boundary.excessPorePressure ||
      boundary.inflow ||
      Object.values(boundary.displacement ?? {}).some(Boolean),
  );
  const { drains = [], stages = [] } = model;
  const sources = (model.sources ?? []).filter(isActiveSource);
  const histories = [...model.loads, ...acting, ...sources, ...drains.filter((drain) => drain.vacuum)].map(
    (action) => action.history ?? AT_ONCE,
  );
  histories.push(...drains.flatMap(({ installed }): History[] => (installed ? [[[installed, 1]]] : [])));
  const { outputs } = model.time;
  const spans = knownSpans(stages, outputs);
  const end = Math.max(outputs.at(-1) ?? 0, spans.end);

  const changes = new Map([[0, { sudden: false, delay: Infinity }]]);
  for (const history of histories) {
    for (const { time, jump, bend } of changesOf(history)) {
      const known = changes.get(time) ?? { sudden: false, delay: Infinity };
      changes.set(time, {
        sudden: known.sudden || jump,
        delay: Math.min(known.delay, jump ? 0 : NOTICEABLE / bend),
      });
    }
  }

  const sorted = [...changes].sort(([a], [b]) => a - b);
  const pieces = sorted
    .filter(([time, { sudden }]) => time < end || (time === end && (sudden || end === 0)))
    .map(([from, { sudden, delay }], i): Piece => {
      const wait = (outputs.find((output) => output > from) ?? Infinity) - from;
      return { from, to: Math.min(end, sorted[i + 1]?.[0] ?? end), sudden, firstSeen: Math.max(wait, delay) };
    });
  const shortestWait = pieces.reduce((least, piece) => Math.min(least, piece.firstSeen), spans.shortestWait);
  const jumps = sorted.filter(([, { sudden }]) => sudden).map(([time]) => time);
  return { pieces, end, turns: sorted.map(([time]) => time), jumps, shortestWait };
}

/** The stages' end and their shortest wait for a result, days, taking each to end as soon as its times allow. */
function knownSpans(stages: Stage[], outputs: number[]): { end: number; shortestWait: number } {
  let [end, shortestWait] = [0, Infinity];
  for (const { duration = 0, until } of stages) {
    const start = end;
    end = Math.max(start + duration, until?.time ?? 0);
    const seen = Math.min(end > start ? end : Infinity, outputs.find((output) => output > start) ?? Infinity);
    shortestWait = Math.min(shortestWait, Math.max(seen - start, NOTICEABLE * duration));
  }
  return { end, shortestWait };
}

/** `bend` is the change of slope, as a share of the history's largest factor per day. */
function* changesOf(history: History): Generator<{ time: number; jump: boolean; bend: number }> {
  const largest = history.reduce((most, [, factor]) => Math.max(most, Math.abs(factor)), 0);
  let before = -1;
  for (const time of new Set(history.map(([time]) => time))) {
    const step = (at: number): number =>
      (factorAt(history, at, time) - factorAt(history, at, before)) / largest;
    const span = time - before;
    const jump = Math.abs(step(time)) > 1e-12;
    const bend = Math.abs(step(time + span) - step(time)) / span;
    if (jump || bend * span > 1e-12) yield { time, jump, bend };
    before = time;
  }
}

/** The theta scheme's weight, unless the model gives another. */
export const CRANK_NICOLSON = 0.5;

/** Whether equal steps begin with shorter ones of backward Euler, as any other scheme would overshoot after a jump. */
export function hasDampedStart({ scheme, theta }: Pick<Model['time'], 'scheme' | 'theta'>): boolean {
  return scheme === 'second-order' || (scheme === 'theta' && theta !== 1);
}
