/** The layers cut into slices. A profile with depth is a parabola in each, given by its values at three Gauss points. */
import { subdivide, sumOf } from './arrays';
import type { Layer } from './preload';

/** Depths in m. */
export interface Slice {
  layer: number;
  top: number;
  bottom: number;
}

const OFFSET = Math.sqrt(0.15);
/** As shares of a slice, from its top. */
export const GAUSS_PLACES = [0.5 - OFFSET, 0.5, 0.5 + OFFSET];
export const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];
/** Depths closer than this share of the whole are the same. */
const SAME = 1e-6;

export function depthOf(layers: Layer[]): number {
  return sumOf(layers, ({ thickness }) => thickness);
}

/** Slices grow from the surface, where stresses change over `scale`, m. */
export function slicesOf(layers: Layer[], scale: number, fineness: number): Slice[] {
  const largest = depthOf(layers) / 5;
  const size = (depth: number): number => Math.min(largest, 0.04 * scale + 0.6 * depth) / fineness;
  const slices: Slice[] = [];
  let top = 0;
  layers.forEach(({ thickness }, layer) => {
    for (const bottom of subdivide(top, top + thickness, size)) {
      slices.push({ layer, top, bottom });
      top = bottom;
    }
  });
  return slices;
}

export function splitAt(slices: Slice[], depth: number): Slice[] {
  const margin = SAME * slices[slices.length - 1].bottom;
  return slices.flatMap((slice) =>
    depth > slice.top + margin && depth < slice.bottom - margin
      ? [
          { ...slice, bottom: depth },
          { ...slice, top: depth },
        ]
      : [slice],
  );
}

/** How many slices lie wholly above a depth. */
export function countAbove(slices: Slice[], depth: number): number {
  const margin = SAME * slices[slices.length - 1].bottom;
  return slices.filter(({ bottom }) => bottom <= depth + margin).length;
}

/** The slice that holds a depth: on a border, the lower. */
export function sliceAt(slices: Slice[], depth: number): number {
  return Math.min(countAbove(slices, depth), slices.length - 1);
}

export function gaussDepths({ top, bottom }: Slice): number[] {
  return GAUSS_PLACES.map((place) => top + place * (bottom - top));
}

/** What each of a slice's three values adds at a depth. */
export function shapesAt({ top, bottom }: Slice, depth: number): number[] {
  const t = ((depth - top) / (bottom - top) - 0.5) / OFFSET;
  return [(t * (t - 1)) / 2, 1 - t * t, (t * (t + 1)) / 2];
}

export function profileAt(
  slices: Slice[],
  profile: Float64Array,
  depth: number,
  slice = sliceAt(slices, depth),
): number {
  const [a, b, c] = shapesAt(slices[slice], depth);
  return a * profile[3 * slice] + b * profile[3 * slice + 1] + c * profile[3 * slice + 2];
}

/** The mean over a slice of each shape times e^(−decay × share of the slice from its top). */
export function decayMoments(decay: number): number[] {
  let [m0, m1, m2] = [0, 0, 0];
  if (decay < 0.5) {
    for (let n = 0, term = 1; Math.abs(term) > 1e-16; term *= -decay / ++n) {
      m0 += term / (n + 1);
      m1 += term / (n + 2);
      m2 += term / (n + 3);
    }
  } else {
    const end = Math.exp(-decay);
    m0 = (1 - end) / decay;
    m1 = (m0 - end) / decay;
    m2 = (2 * m1 - end) / decay;
  }
  const first = (m1 - m0 / 2) / OFFSET;
  const second = (m2 - m1 + m0 / 4) / OFFSET ** 2;
  return [(second - first) / 2, m0 - second, (second + first) / 2];
}
