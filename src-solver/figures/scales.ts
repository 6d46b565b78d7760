import { multiple, ticksWithin } from './ticks';
import type { Scale } from './plot';

interface Mapping {
  /** From a value to its place along the axis, and back. */
  place(value: number): number;
  value(place: number): number;
  /** Round values to mark. */
  ticks(from: number, to: number): number[];
}

function roundValues(from: number, to: number, digits: number[]): number[] {
  const values = [];
  for (let power = Math.floor(Math.log10(from)); power <= Math.ceil(Math.log10(to)); power++) {
    values.push(...digits.map((digit) => multiple(digit, 10 ** power)));
  }
  return values.filter((value) => value >= from * (1 - 1e-9) && value <= to * (1 + 1e-9));
}

export const SCALES: Record<Scale, Mapping> = {
  linear: { place: (value) => value, value: (place) => place, ticks: (from, to) => ticksWithin(from, to, 8) },
  log: {
    place: Math.log10,
    value: (place) => 10 ** place,
    ticks: (from, to) => roundValues(from, to, to / from < 200 ? [1, 2, 5] : [1]),
  },
  // Squares of round numbers fall evenly, as on root-time paper.
  root: {
    place: Math.sqrt,
    value: (place) => place ** 2,
    ticks: (from, to) => ticksWithin(Math.sqrt(from), Math.sqrt(to), 10).map((root) => multiple(root, root)),
  },
};
