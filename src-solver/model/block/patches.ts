/** Flat polygons in space, and which pieces of the ground's faces a load or a boundary covers. */
import type { BlockSide, Patch, Point3 } from '../block-types';
import type { Point } from '../section-types';
import { ringContains } from '../section/plane';

/** The unit normal of a flat polygon, by Newell's sum, and its area in m². */
export function planeOf(corners: Point3[]): { normal: Point3; area: number } {
  const sum: Point3 = [0, 0, 0];
  const [first] = corners;
  for (let k = 2; k < corners.length; k++) {
    const [a, b] = [corners[k - 1], corners[k]];
    for (let axis = 0; axis < 3; axis++) {
      const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
      sum[axis] += (a[i] - first[i]) * (b[j] - first[j]) - (a[j] - first[j]) * (b[i] - first[i]);
    }
  }
  const twice = Math.hypot(...sum);
  return { normal: [sum[0] / twice + 0, sum[1] / twice + 0, sum[2] / twice + 0], area: twice / 2 };
}

export function middleOf(corners: Point3[]): Point3 {
  const mean = (axis: number): number => corners.reduce((sum, at) => sum + at[axis], 0) / corners.length;
  return [mean(0), mean(1), mean(2)];
}

export function isUpright(normal: Point3): boolean {
  return Math.abs(normal[2]) < 1e-3;
}

/** Flattens points on a plane with this normal: into plan, or if it is upright, along it and up. */
export function flattener(normal: Point3): (point: ArrayLike<number>) => Point {
  if (!isUpright(normal)) return (point) => [point[0], point[1]];
  return (point) => [normal[0] * point[1] - normal[1] * point[0], point[2]];
}

export function offsetFrom(corner: Point3, normal: Point3, point: Point3): number {
  return normal.reduce((sum, part, axis) => sum + part * (point[axis] - corner[axis]), 0);
}

/** Tests a panel, given its corners, its middle and the side of the model that it is on. */
export type Cover = (corners: Point3[], middle: Point3, side: BlockSide | null) => boolean;

export function coverOf(patch: Patch, tolerance: number): Cover {
  if ('side' in patch) {
    const { side: wanted, ring } = patch;
    // A wall at the edge of an area would be pushed sideways by a load that is meant to bear down.
    return (corners, [x, y], side) =>
      side === wanted && (!ring || (corners.length === 3 && ringContains(ring, [x, y])));
  }
  const { normal } = planeOf(patch.corners);
  const flatten = flattener(normal);
  const ring = patch.corners.map(flatten);
  return (corners, middle) =>
    corners.length === (isUpright(normal) ? 4 : 3) &&
    corners.every((corner) => Math.abs(offsetFrom(patch.corners[0], normal, corner)) <= 2 * tolerance) &&
    ringContains(ring, flatten(middle));
}
