import { strataAt } from '../../../src-solver/model/block/strata';
import { boreholeThrough } from '../../../src-solver/model/boreholes';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import { checkModel } from '../../../src-solver/model/read';
import type { Borehole, ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround } from '../../../src-solver/model/section/plane';
import { outputTimes, slowestDecay } from '../../templates/output-times';
import { Quantities } from '../../../src-solver/figures/quantities';
import { asWritten, baseValue, fromTyped, toTyped, type Written } from '../../ui/quantity-text';
import { planOf, type Plan } from '../stages/plan';
import { spansOf } from '../stages/schedule';
import { isDrained, writtenBoundaries } from './boundaries';

/** Time is in days in every system of units. */
const DAYS = new Quantities();

/** A comma with a digit straight after it may be a decimal comma, so it does not part two times. */
export function readTimes(text: string): Written[] {
  return text
    .split(/[;\n\t]|,(?!\d)|(?<=\p{L}),/u)
    .map((item) => fromTyped(item.trim(), 'time', DAYS))
    .filter((item) => item !== undefined);
}

export function writeTimes(times: unknown[]): string {
  return times.map((time) => toTyped(asWritten(time), 'time', DAYS)).join(', ');
}

/** A time that was worked out, in a unit that keeps it readable. */
export function writeTime(days: number): Written {
  const [unit, perDay] = days === 0 || days >= 1 ? ['', 1] : days >= 1 / 24 ? ['h', 24] : ['min', 1440];
  const number = Number((days * perDay).toPrecision(12));
  return unit ? `${number} ${unit}` : number;
}

/** Equal lifts, each built over `building` days and followed by `resting` days. One lift is a ramp. */
export function liftsHistory(lifts: number, building: number, resting: number): [Written, number][] {
  const points = Array.from({ length: lifts }, (_, i) => [
    [i * (building + resting), i / lifts],
    [i * (building + resting) + building, (i + 1) / lifts],
  ]).flat();
  return points
    .filter((_, i) => resting > 0 || i === 0 || i % 2 === 1)
    .map(([time, factor]) => [writeTime(time), Number(factor.toPrecision(6))]);
}

/** The points of a history that can be read, in days. */
export function readHistory(history: unknown): [number, number][] {
  return listAt(history, []).flatMap((point): [number, number][] => {
    const [time, factor] = [baseValue(valueAt(point, [0]), 'time'), valueAt(point, [1])];
    return time === undefined || typeof factor !== 'number' ? [] : [[time, factor]];
  });
}

/** Verticals across the model, among which the slowest to drain is sought. */
const VERTICALS = [0, 0.25, 0.5, 0.75, 1];

type Log = Pick<Borehole, 'layers'>;

function logsOfSection({ regions }: Plan): Log[] {
  const [left, , right] = boxAround(regions.flatMap(({ polygon }) => polygon));
  if (left > right) return [];
  return VERTICALS.flatMap((share) => boreholeThrough(regions, left + share * (right - left)) ?? []);
}

function logsOfBlock(model: ModelInput, { regions }: Plan): Log[] {
  const { block } = checkModel(model);
  if (!block) return [];
  const places = VERTICALS.flatMap((x) =>
    VERTICALS.map((y): Point => [x * block.extent[0], y * block.extent[1]]),
  );
  return places.map((at) => ({
    layers: strataAt(block, at).map(({ region, top, bottom }) => ({
      material: regions[region].material,
      thickness: top - bottom,
    })),
  }));
}

/** Round times up to the end of consolidation, with the end of loading. Null until the ground can be read. */
export function suggestTimes(model: ModelInput): Written[] | null {
  const plan = planOf(model);
  const { stages } = plan;
  const logs = model.analysis === '3d' ? logsOfBlock(model, plan) : logsOfSection(plan);
  const baseDrains = isDrained(writtenBoundaries(model), 'bottom');
  const decays = logs.map((log) => slowestDecay(model, log, baseDrains));
  const actions = ['loads', 'boundaries', 'sources', 'drains'].flatMap((list) => listAt(model, [list]));
  const loaded = Math.max(
    spansOf(stages).find(({ isOpen }) => isOpen)?.built ?? spansOf(stages).at(-1)?.end ?? 0,
    ...actions.map((action) => readHistory(valueAt(action, ['history'])).at(-1)?.[0] ?? 0),
  );
  const decay = Math.max(...decays);
  return decay > 0 ? outputTimes(decay, loaded) : null;
}
