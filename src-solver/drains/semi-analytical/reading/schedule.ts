/** Stages that only switch loads, vacuum and drains, as histories. */
import { boundariesOf } from '../../../model/boundaries';
import { AT_ONCE, factorAt } from '../../../model/history';
import type { History, Model, Stage } from '../../../model/schema';
import { configurationsOf, type Factored } from '../../../model/stages';
import type { Reading } from './site';

/** Days. A stage's changes are complete at `built`, and it then waits until `end`. */
export interface StageTimes {
  start: number;
  built: number;
  end: number;
}

export interface Schedule {
  /** For each of the model's loads, boundaries and drains. */
  loads: History[];
  boundaries: History[];
  vacuum: History[];
  installed: number[];
}

/** Two ramps multiply into a parabola. This many chords follow it within 0.1 % of the product of their rises. */
const CHORDS = 16;

/** The times of stages that end at known times. */
export function stageTimes(stages: Stage[]): StageTimes[] {
  let end = 0;
  return stages.map(({ duration = 0, until }) => {
    const start = end;
    end = Math.max(start + duration, until?.time ?? 0);
    return { start, built: start + duration, end };
  });
}

function* stageObstacles(stage: Stage): Iterable<[key: keyof Stage, what: string]> {
  if (stage.type === 'drained') yield ['type', 'a drained stage'];
  if (Object.entries(stage.until ?? {}).some(([key, value]) => key !== 'time' && value !== undefined))
    yield ['until', 'a stage whose end depends on the result\nGive it a duration or a time'];
  if (stage.place?.length) yield ['place', 'the placing of regions\nWrite the fill as a load'];
  if (stage.remove?.length) yield ['remove', 'the removal of regions'];
  if (Object.keys(stage.materials ?? {}).length > 0) yield ['materials', 'a change of soil'];
  if (stage.waterLevel !== undefined) yield ['waterLevel', 'a change of water level'];
}

function product(first: History, second: History): History {
  const times = [...new Set([...first, ...second].map(([time]) => time))].sort((a, b) => a - b);
  const points: History = [];
  const add = (time: number, within: number): void => {
    const factor = factorAt(first, time, within) * factorAt(second, time, within);
    const last = points.at(-1);
    if (last?.[0] !== time || Math.abs(last[1] - factor) > 1e-12) points.push([time, factor]);
  };
  times.forEach((from, i) => {
    add(from, from);
    const to = times[i + 1];
    if (to === undefined) return;
    const bothRamp = [first, second].every((each) => factorAt(each, to, from) !== factorAt(each, from));
    for (let k = 1; bothRamp && k < CHORDS; k++) add(from + ((to - from) * k) / CHORDS, from);
    add(to, from);
  });
  return points;
}

/** The history of each load and vacuum with the stages' factors in it, and when each drain starts to work. */
export function scheduleOf(model: Model): Schedule {
  const { loads, drains = [], stages = [] } = model;
  const times = stageTimes(stages);
  const states = configurationsOf(model);
  const staged = (list: Factored, index: number, own: History = AT_ONCE): History => {
    const factors = states.map((state) => state[list][index]);
    if (factors.every((factor) => factor === 1)) return own;
    const ramps = times.flatMap(({ start, built }, i): History => [
      [start, factors[i]],
      [built, factors[i + 1]],
    ]);
    return product(ramps, own);
  };
  return {
    loads: loads.map(({ history }, i) => staged('loads', i, history)),
    boundaries: boundariesOf(model).map(({ history }, i) => staged('boundaries', i, history)),
    vacuum: drains.map(({ history }, i) => staged('vacuum', i, history)),
    installed: drains.map(({ installed = 0 }, i) => {
      const stage = states.findIndex((state) => state.installed[i]) - 1;
      return Math.max(installed, times[stage]?.start ?? 0);
    }),
  };
}

export function checkStages(reading: Reading): void {
  reading.model.stages?.forEach((stage, i) => {
    for (const [key, what] of stageObstacles(stage)) reading.refuse(['stages', i, key], what);
  });
}
