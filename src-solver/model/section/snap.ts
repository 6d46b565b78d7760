import type { Point } from '../section-types';
import type { Frame } from './frame';
import { boxAround, distance, distanceToSegment, forEachTouchingPair, fractionAlong } from './plane';

/** Closed rings as indices into shared points. */
export interface Rings {
  points: Point[];
  rings: number[][];
}

/** Splitting an edge bends it slightly, which can bring another corner within reach. */
const SPLITTING_PASSES = 4;

export function edgeKey(a: number, b: number): number {
  return Math.min(a, b) * 2 ** 26 + Math.max(a, b);
}

/** Keeps the model's sides exactly straight, without flattening a finely drawn curve that touches one. */
function ontoBox(polygon: Point[], corner: number, { extent, tolerance }: Frame): Point {
  const point = polygon[corner];
  const neighbours = [polygon[(corner || polygon.length) - 1], polygon[(corner + 1) % polygon.length]];
  const onCurve = neighbours.every((other) => distance(point, other) < 100 * tolerance);
  const reach = onCurve ? 1e-6 * tolerance : tolerance;
  const snap = (axis: number): number => {
    if (point[axis] <= reach) return 0;
    return point[axis] >= extent[axis] - reach ? extent[axis] : point[axis];
  };
  return [snap(0), snap(1)];
}

function joinCorners(polygons: Point[][], frame: Frame): Rings {
  const { tolerance } = frame;
  const points: Point[] = [];
  const columns = new Map<number, number[]>();
  const indexOf = (point: Point): number => {
    const column = Math.floor(point[0] / tolerance);
    for (const near of [column, column - 1, column + 1]) {
      const found = columns.get(near)?.find((i) => distance(points[i], point) <= tolerance);
      if (found !== undefined) return found;
    }
    if (!columns.has(column)) columns.set(column, []);
    columns.get(column)?.push(points.length);
    return points.push(point) - 1;
  };
  const rings = polygons.map((polygon) =>
    polygon
      .map((_, i) => indexOf(ontoBox(polygon, i, frame)))
      .filter((corner, i, ring) => corner !== ring[(i + 1) % ring.length]),
  );
  return { points, rings };
}

/** The corners that lie on each edge, by `edgeKey`. */
function cornersOnEdges({ points, rings }: Rings, tolerance: number): Map<number, number[]> {
  const unique = new Map<number, [number, number]>();
  for (const ring of rings) {
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      unique.set(edgeKey(a, b), [a, b]);
    });
  }
  const edges = [...unique.values()];
  const boxes = [
    ...points.map((point) => boxAround([point])),
    ...edges.map(([a, b]) => boxAround([points[a], points[b]], tolerance)),
  ];
  const found = new Map<number, number[]>();
  forEachTouchingPair(boxes, (corner, other) => {
    if (corner >= points.length || other < points.length) return;
    const [a, b] = edges[other - points.length];
    if (corner === a || corner === b) return;
    if (distanceToSegment(points[a], points[b], points[corner]) > tolerance) return;
    const key = edgeKey(a, b);
    if (!found.has(key)) found.set(key, []);
    found.get(key)?.push(corner);
  });
  return found;
}

/** Joins corners that nearly coincide, and splits each edge at the corners that meet it. */
export function snapRings(polygons: Point[][], frame: Frame): Rings {
  const joined = joinCorners(polygons, frame);
  const { points } = joined;
  for (let pass = 0; pass < SPLITTING_PASSES; pass++) {
    const found = cornersOnEdges(joined, frame.tolerance);
    if (found.size === 0) break;
    joined.rings = joined.rings.map((ring) =>
      ring.flatMap((a, i) => {
        const b = ring[(i + 1) % ring.length];
        const along = (corner: number): number => fractionAlong(points[a], points[b], points[corner]);
        return [a, ...(found.get(edgeKey(a, b)) ?? []).toSorted((p, q) => along(p) - along(q))];
      }),
    );
  }
  return joined;
}
