import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import { Quantities } from '../../ui/quantities';
import { asWritten, baseValue, fromTyped, toTyped, type Written } from '../../ui/quantity-text';
import { isDrained, writtenBoundaries } from './boundaries';
import { readPoint } from './places';
import { derivedValues, waterUnitWeight } from './soils';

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

const ROUND_TIMES = [
  ...[1, 2, 5, 15, 30].map((count) => `${count} s`),
  ...[1, 2, 5, 15, 30].map((count) => `${count} min`),
  ...[1, 2, 4, 8].map((count) => `${count} h`),
  ...['1 day', '2 days', '7 days', '14 days', '30 days', '90 days', '180 days', '1 year'],
  ...[1, 10, 100, 1000].flatMap((decade) => [2, 5, 10].map((step) => `${step * decade} years`)),
];
const SUGGESTED = 9;
/** Terzaghi's layer is 99.4 % consolidated at this time factor. */
const LAST_TIME_FACTOR = 2;

function areaOf(corners: number[][]): number {
  const [x, y] = corners[0] ?? [0, 0];
  const twice = corners.reduce((sum, from, i) => {
    const to = corners[(i + 1) % corners.length];
    return sum + (from[0] - x) * (to[1] - y) - (to[0] - x) * (from[1] - y);
  }, 0);
  return Math.abs(twice) / 2;
}

/** Days for vertical drainage to end, taking the layers as one with √t = Σ h/√cv. NaN if the ground is unfinished. */
function consolidationTime(model: unknown): number {
  const regions = listAt(model, ['regions']).map((region) => ({
    corners: listAt(region, ['polygon']).map(readPoint),
    soil: entriesAt(model, ['materials']).find(([name]) => name === valueAt(region, ['material']))?.[1],
  }));
  const xs = regions.flatMap(({ corners }) => corners.map(([x]) => x));
  const width = Math.max(...xs) - Math.min(...xs);
  const root = regions.reduce(
    (sum, { corners, soil }) =>
      sum + areaOf(corners) / width / Math.sqrt(derivedValues(soil, waterUnitWeight(model)).cv),
    0,
  );
  const bothWays = ['top', 'bottom'].every((side) => isDrained(writtenBoundaries(model), side));
  return root > 0 ? LAST_TIME_FACTOR * (bothWays ? root / 2 : root) ** 2 : NaN;
}

/** Round times up to the end of consolidation, with the end of loading. Null until the ground can be read. */
export function suggestTimes(model: unknown): Written[] | null {
  const actions = [...listAt(model, ['loads']), ...listAt(model, ['boundaries'])];
  const loaded = Math.max(
    0,
    ...actions.map((action) => readHistory(valueAt(action, ['history'])).at(-1)?.[0] ?? 0),
  );
  const end = loaded + consolidationTime(model);
  if (!Number.isFinite(end)) return null;
  const days = (time: Written): number => baseValue(time, 'time') ?? 0;
  const reached = ROUND_TIMES.findIndex((time) => days(time) >= end);
  const times: Written[] = ROUND_TIMES.slice(0, reached < 0 ? undefined : reached + 1).slice(-SUGGESTED);
  if (loaded > 0 && !times.some((time) => Math.abs(days(time) / loaded - 1) < 1e-9))
    times.push(writeTime(loaded));
  return times.sort((a, b) => days(a) - days(b));
}
