import { multiple, roundUp } from '../ticks';
import {
  COLOUR_MAPS,
  colourAt,
  oppositeColour,
  type Colour,
  type ColourMap,
  type ColourMapName,
} from './colour-maps';

export type Range = [number, number];

/** Bands of equal width. There is one more edge than there are colours. */
export interface Bands {
  edges: number[];
  colours: Colour[];
}

export interface BandOptions {
  count?: number | 'auto';
  map?: ColourMapName | 'auto';
  /** The ends are the user's own, and are not rounded. */
  exact?: boolean;
  /** A range narrower than this is the error of the calculation, and gets a single band. */
  noise?: number;
}

export const MOST_BANDS = 30;
const MOST_AUTOMATIC_BANDS = 14;
/** A value may pass the last edge by this share of a band, so that 100.01 does not earn a band of its own. */
export const OVERSHOOT = 0.02;
/**
 * Edges lie this share of a band below their value, so that ground at exactly an edge's value, such as zero,
 * falls in one band and not in a speckle of two.
 */
export const BIAS = 0.004;
/** Differences below these, relative and in display units, are rounding and not worth contouring. */
const RELATIVE_NOISE = 1e-5;
const ABSOLUTE_NOISE = 1e-12;
/** A field is signed if its lesser side reaches this share of its greater. */
const SIGNED_SHARE = 0.15;
const STEP_DIGITS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** Leaves out the values where `skipped` is set. */
export function rangeOf(values: ArrayLike<number>, skipped?: Uint8Array): Range {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (skipped?.[i]) continue;
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return least <= most ? [least, most] : [0, 0];
}

export function sizeOf([least, most]: Range): number {
  return Math.max(Math.abs(least), Math.abs(most));
}

/** Bands over a range in display units. A uniform field gets a single band. */
export function bandsOver(range: Range, options: BandOptions = {}): Bands {
  const { count = 'auto', map = 'auto', exact = false, noise = 0 } = options;
  const [least, most] = range;
  const size = sizeOf(range);
  const floor = Math.max(noise, ABSOLUTE_NOISE);
  let edges: number[];
  if (exact) edges = exactEdges(range, count);
  else if (size <= floor) edges = [0, 0];
  else if (most - least > Math.max(RELATIVE_NOISE * size, floor)) edges = roundEdges(range, count);
  else edges = [most, most].map((value) => Number(value.toPrecision(4)));
  const signed = size > floor && Math.min(-least, most) > SIGNED_SHARE * size;
  const automatic = signed ? 'diverging' : 'ocean';
  return { edges, colours: coloursOf(edges, COLOUR_MAPS[map === 'auto' ? automatic : map], signed) };
}

/** Whether some of a range lies below the bands, and whether some lies above. */
export function overflow({ edges }: Bands, [least, most]: Range): { below: boolean; above: boolean } {
  const slack = OVERSHOOT * (edges[1] - edges[0]);
  return {
    below: slack > 0 && least < edges[0] - slack,
    above: slack > 0 && most > edges[edges.length - 1] + slack,
  };
}

function roundEdges([least, most]: Range, count: number | 'auto'): number[] {
  const first = (step: number): number => Math.floor(least / step + OVERSHOOT);
  const needed = (step: number): number => Math.ceil(most / step - OVERSHOOT) - first(step);
  const edges = (step: number, bands: number): number[] => {
    // Spare bands go at the end that is further from zero.
    const start = first(step) - (-least > most ? bands - needed(step) : 0);
    return Array.from({ length: bands + 1 }, (_, i) => multiple(start + i, step));
  };
  if (count === 'auto') {
    const step = roundUp((most - least) / MOST_AUTOMATIC_BANDS);
    return edges(step, needed(step));
  }
  const power = 10 ** Math.floor(Math.log10((most - least) / count));
  const steps = [1, 10].flatMap((decade) => STEP_DIGITS.map((digit) => multiple(digit * decade, power)));
  const step = steps.find((candidate) => needed(candidate) <= count);
  return step ? edges(step, count) : exactEdges([least, most], count);
}

function exactEdges([least, most]: Range, count: number | 'auto'): number[] {
  const span = most - least;
  const roundCount = Number((span / roundUp(span / MOST_AUTOMATIC_BANDS)).toPrecision(6));
  const bands = count !== 'auto' ? count : Number.isInteger(roundCount) ? roundCount : 10;
  return Array.from({ length: bands + 1 }, (_, i) => multiple((least * (bands - i) + most * i) / bands, 1));
}

function coloursOf(edges: number[], map: ColourMap, signed: boolean): Colour[] {
  const middles = edges.slice(1).map((edge, i) => (edges[i] + edge) / 2);
  const [first, last] = [middles[0], middles[middles.length - 1]];
  // The quiet end of a sequential map goes to zero, or to the end of the range that is nearer zero.
  const [near, far] = -first > last ? [last, first] : [first, last];
  const opposite = middles.filter((middle) => !signed && middle * far < 0);
  const quiet = near + opposite.length * Math.sign(far) * (edges[1] - edges[0]);
  return middles.map((middle) => {
    if (map.diverging) return colourAt(map, 0.5 + middle / (2 * sizeOf([first, last]) || 1));
    if (middles.length === 1) return colourAt(map, middle === 0 ? 0 : 0.5);
    if (opposite.includes(middle)) return oppositeColour(map, Math.min((-2.5 * middle) / far, 1));
    return colourAt(map, Math.max((middle - quiet) / (far - quiet), 0) || 0);
  });
}
