import { areaNormal, dot } from '../../src-solver/results/sides';
import { rangeOf, sizeOf } from '../../src-solver/figures/contours/bands';

/** Points are one if they agree to a step of the model's size divided by this. Three such numbers fit a double. */
const STEPS = 2 ** 15;

/**
 * A normal for each point, averaged over the triangles that meet at its place, whichever way they are wound. It is
 * on the front of the point's own triangle.
 */
export function smoothNormals(points: Float32Array, triangles: Uint32Array): Float32Array {
  const perMetre = STEPS / sizeOf(rangeOf(points));
  const sums = new Map<number, number[]>();
  const found: { own: number[]; sum: number[] }[] = [];
  for (let k = 0; k < triangles.length; k += 3) {
    const corners = [0, 1, 2].map((i) => [0, 1, 2].map((axis) => points[3 * triangles[k + i] + axis]));
    const own = areaNormal(corners);
    for (const corner of corners) {
      const key = corner.reduce((packed, x) => packed * 4 * STEPS + Math.round(x * perMetre), 0);
      const sum = sums.get(key) ?? [0, 0, 0];
      const sign = dot(sum, own) < 0 ? -1 : 1;
      for (let axis = 0; axis < 3; axis++) sum[axis] += sign * own[axis];
      sums.set(key, sum);
      found.push({ own, sum });
    }
  }
  const normals = new Float32Array(points.length);
  found.forEach(({ own, sum }, k) => {
    const length = (dot(sum, own) < 0 ? -1 : 1) * (Math.sqrt(dot(sum, sum)) || 1);
    for (let axis = 0; axis < 3; axis++) normals[3 * triangles[k] + axis] = sum[axis] / length;
  });
  return normals;
}
