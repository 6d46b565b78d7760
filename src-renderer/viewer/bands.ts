import { multiple, roundUp } from '../ui/ticks';

export type Range = [number, number];
/** Red, green and blue, 0 to 255. */
export type Colour = [number, number, number];

/** Bands of equal width. There is one more edge than there are colours. */
export interface Bands {
  edges: number[];
  colours: Colour[];
}

/** Viridis, by van der Walt and Smith, at nine even steps: it reads in grey and to the colour-blind. */
const VIRIDIS: Colour[] = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];

const MOST_BANDS = 14;
/** A value may pass the last edge by this share of a band, so that 100.01 does not earn a band of its own. */
const OVERSHOOT = 0.02;
/** Differences below these, relative and in display units, are rounding and not worth contouring. */
const RELATIVE_NOISE = 1e-5;
const ABSOLUTE_NOISE = 1e-8;

function colourAt(share: number): Colour {
  const place = share * (VIRIDIS.length - 1);
  const i = Math.min(Math.floor(place), VIRIDIS.length - 2);
  return VIRIDIS[i].map((low, k) => Math.round(low + (place - i) * (VIRIDIS[i + 1][k] - low))) as Colour;
}

export function rangeOf(values: ArrayLike<number>): Range {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return least <= most ? [least, most] : [0, 0];
}

/** Bands with round edges over a range in display units. A uniform field gets a single band. */
export function bandsOver([least, most]: Range): Bands {
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (most - least <= Math.max(RELATIVE_NOISE * size, ABSOLUTE_NOISE)) {
    const value = size <= ABSOLUTE_NOISE ? 0 : Number(most.toPrecision(4));
    return { edges: [value, value], colours: [colourAt(value === 0 ? 0 : 0.5)] };
  }
  const step = roundUp((most - least) / MOST_BANDS);
  const first = Math.floor(least / step + OVERSHOOT);
  const count = Math.ceil(most / step - OVERSHOOT) - first;
  return {
    edges: Array.from({ length: count + 1 }, (_, i) => multiple(first + i, step)),
    colours: Array.from({ length: count }, (_, i) => colourAt(i / (count - 1))),
  };
}
