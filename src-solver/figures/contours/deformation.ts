import { roundDown } from '../ticks';

/** The ground as it is drawn in one frame, in shifted coordinates. The lists are as in `Surface`. */
export interface Shape {
  /** x, y and 0 for each point, m: before it moved, and where it is drawn. */
  original: Float32Array;
  drawn: Float32Array;
  triangles: Uint32Array;
  outlines: Uint32Array;
  meshEdges: Uint32Array;
  /** Of the regions that are not yet placed, or have been dug out. */
  absentOutlines: Uint32Array;
}

/** What is coloured: x, y and 0 for each point, three points for each triangle, and a value for each point. */
export interface Fill {
  points: Float32Array;
  triangles: Uint32Array;
  values: Float32Array;
}

/** The largest movement is drawn as about this share of the model's height. */
const VISIBLE_SHARE = 0.1;
const COLLAPSE_SHARE = 0.5;
/** Movements under this share of the height are rounding. */
const NEGLIGIBLE = 1e-9;

/**
 * A round magnification that makes a movement plain to see. Both are in m. It is under true scale only for a
 * collapse, which would otherwise turn the drawing inside out.
 */
export function automaticMagnification(largestMovement: number, height: number): number {
  if (!(largestMovement > NEGLIGIBLE * height)) return 1;
  const fitting = roundDown((VISIBLE_SHARE * height) / largestMovement);
  return largestMovement > COLLAPSE_SHARE * height ? fitting : Math.max(1, fitting);
}

export function deform(
  points: Float32Array,
  displacements: Float32Array,
  magnification: number,
): Float32Array {
  const moved = new Float32Array(points.length);
  for (let i = 0; i < moved.length; i++) moved[i] = points[i] + magnification * displacements[i];
  return moved;
}

/** Where the ground that is drawn at a point lay before it moved; null if none is drawn there. */
export function groundUnder({ original, drawn, triangles }: Shape, [x, y]: number[]): number[] | null {
  for (let k = 0; k < triangles.length; k += 3) {
    const a = 3 * triangles[k];
    const b = 3 * triangles[k + 1];
    const c = 3 * triangles[k + 2];
    // Twice the area that the point makes with each side.
    const wa = (drawn[b] - x) * (drawn[c + 1] - y) - (drawn[c] - x) * (drawn[b + 1] - y);
    const wb = (drawn[c] - x) * (drawn[a + 1] - y) - (drawn[a] - x) * (drawn[c + 1] - y);
    const wc = (drawn[a] - x) * (drawn[b + 1] - y) - (drawn[b] - x) * (drawn[a + 1] - y);
    const sum = wa + wb + wc;
    if (sum !== 0 && wa * sum >= 0 && wb * sum >= 0 && wc * sum >= 0)
      return blend(original, [a, b, c], [wa, wb, wc]);
  }
  return null;
}

/** The nearest point of an outline that is drawn within `reach` m, and that outline's direction, unmoved. */
export function outlineNear(
  { original, drawn, outlines }: Shape,
  [x, y]: number[],
  reach: number,
): { at: number[]; along: number[] } | null {
  let nearest: { ends: number[]; share: number } | null = null;
  for (let k = 0; k < outlines.length; k += 2) {
    const a = 3 * outlines[k];
    const b = 3 * outlines[k + 1];
    const dx = drawn[b] - drawn[a];
    const dy = drawn[b + 1] - drawn[a + 1];
    const along = ((x - drawn[a]) * dx + (y - drawn[a + 1]) * dy) / (dx * dx + dy * dy);
    const share = Math.min(Math.max(along, 0), 1);
    const distance = Math.hypot(drawn[a] + share * dx - x, drawn[a + 1] + share * dy - y);
    if (distance < reach) [reach, nearest] = [distance, { ends: [a, b], share }];
  }
  if (!nearest) return null;
  const { ends, share } = nearest;
  return {
    at: blend(original, ends, [1 - share, share]),
    along: [0, 1].map((axis) => original[ends[1] + axis] - original[ends[0] + axis]),
  };
}

function blend(points: Float32Array, starts: number[], weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  return [0, 1].map((axis) => starts.reduce((sum, at, i) => sum + weights[i] * points[at + axis], 0) / total);
}
