import { roundDown } from '../../src-solver/figures/ticks';

/** Arrows stand about this far apart, and the longest is nearly this long, px. */
export const ARROW_SPACING_PX = 30;

/**
 * Evenly spread points of a model's bounding box, within the part that is in view. The grid is tied to the
 * model, with a row along its top and columns symmetric about its middle, so panning does not shift it.
 * All in m, in shifted coordinates; `low` and `high` are the corners of the view.
 */
export function arrowGrid(extent: number[], low: number[], high: number[], spacing: number): number[][] {
  const [columns, rows] = extent.map((length) => Math.max(1, Math.round(length / spacing)));
  const [dx, dy] = [extent[0] / columns, extent[1] / rows];
  const points: number[][] = [];
  for (let j = Math.max(1, Math.floor(low[1] / dy)); j <= Math.min(rows, Math.ceil(high[1] / dy)); j++) {
    for (let i = Math.max(0, Math.floor(low[0] / dx)); i < Math.min(columns, high[0] / dx); i++)
      points.push([(i + 0.5) * dx, j * dy]);
  }
  return points;
}

/** Pixels to a unit of the vectors, and a round value for the key. */
export function arrowScale(largest: number): { pixels: number; key: number } {
  return { pixels: (0.92 * ARROW_SPACING_PX) / largest, key: roundDown(largest) };
}
