import { roundDown } from '../ui/ticks';

/** The largest movement is drawn as about this share of the model's height. */
const VISIBLE_SHARE = 0.1;
/** Movements under this share of the height are rounding. */
const NEGLIGIBLE = 1e-9;

/** A round magnification, never under true scale, that makes a movement plain to see. Both are in m. */
export function automaticMagnification(largestMovement: number, height: number): number {
  if (!(largestMovement > NEGLIGIBLE * height)) return 1;
  return Math.max(1, roundDown((VISIBLE_SHARE * height) / largestMovement));
}

export function deform(
  points: Float32Array,
  displacements: Float32Array,
  magnification: number,
): Float32Array {
  return points.map((coordinate, i) => coordinate + magnification * displacements[i]);
}
