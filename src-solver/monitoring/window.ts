/** Which of a plate's readings a forecast is made from. */
import { included, type Plate, type Reading } from '../model/readings';
import { formatNumber } from '../model/wording';
import type { LoadChanges, Spell } from './load-changes';
import type { Pair } from './trends';

export const FEWEST_READINGS = 5;
/** A logger's readings are averaged down to this many. */
const MOST_READINGS = 200;

export interface Window extends Spell {
  /** How many readings lie in it. */
  count: number;
  /** Those readings, with one for each time. */
  readings: Pair[];
  warnings: string[];
}

const day = (time: number): string => `day ${formatNumber(time, 4)}`;

function meanOf(group: Pair[]): Pair {
  const mean = (axis: number): number => group.reduce((sum, pair) => sum + pair[axis], 0) / group.length;
  return [mean(0), mean(1)];
}

function condensed(readings: Reading[]): Pair[] {
  const byTime = new Map<number, Pair[]>();
  for (const { time, value } of readings) {
    const group = byTime.get(time) ?? [];
    group.push([time, value]);
    byTime.set(time, group);
  }
  const distinct = [...byTime].map(([time, group]): Pair => [time, meanOf(group)[1]]);
  const size = Math.ceil(distinct.length / MOST_READINGS);
  return Array.from({ length: Math.ceil(distinct.length / size) || 0 }, (_, i) =>
    meanOf(distinct.slice(i * size, (i + 1) * size)),
  );
}

const within = (readings: Reading[], { from, to }: Spell): Reading[] =>
  readings.filter(({ time }) => time >= from && time <= to);

/** The latest spell of steady load that has enough readings, or else the latest that has begun. */
function steadySpell(readings: Reading[], changes: Spell[], end: number): Spell {
  const steady = changes
    .map(({ to }, i) => {
      const next = changes.at(i + 1);
      // A reading on the day of a sudden change is taken to follow it.
      const until = next ? next.from - (next.to === next.from ? 1e-9 : 0) : Infinity;
      return { from: to, to: Math.min(until, end) };
    })
    .filter(({ from }) => from <= end);
  const isEnough = (spell: Spell): boolean =>
    new Set(within(readings, spell).map(({ time }) => time)).size >= FEWEST_READINGS;
  return steady.findLast(isEnough) ?? steady.at(-1) ?? { from: end, to: end };
}

function loadWarnings({ from, to }: Spell, latest: number, { spells, complete }: LoadChanges): string[] {
  const during = spells.findLast((change) => change.to > from && change.from < to);
  const since = spells.find((change) => change.from >= to - 1e-9 && change.to > from);
  const warnings: string[] = [];
  if (during) {
    warnings.push(
      `The load is still changing within these readings, until ${day(during.to)}. Both methods need a steady load.`,
    );
  }
  if (since && since.from <= latest && latest > to) {
    warnings.push(
      `The load has changed since these readings, from ${day(since.from)}. The forecast is for the load before that.`,
    );
  } else if (since) {
    warnings.push(`The load changes again on ${day(since.from)}. The forecast is for the load before that.`);
  }
  if (!complete) {
    warnings.push(
      'Only a run can tell when some stages begin. Run the model, or give the start of the window.',
    );
  }
  return warnings;
}

export function windowOf(plate: Plate, changes: LoadChanges): Window {
  const readings = included(plate.readings);
  const latest = readings.at(-1)?.time ?? 0;
  const { from, to = latest } = plate.forecast;
  const spell =
    from === undefined ? steadySpell(readings, changes.spells, Math.min(to, latest)) : { from, to };
  const inside = within(readings, spell);
  const used = { from: inside.at(0)?.time ?? spell.from, to: inside.at(-1)?.time ?? spell.to };
  const known = { ...changes, complete: changes.complete || from !== undefined };
  return {
    ...used,
    count: inside.length,
    readings: condensed(inside),
    warnings: loadWarnings(used, latest, known),
  };
}
