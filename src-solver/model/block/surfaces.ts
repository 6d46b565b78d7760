/** Surfaces through scattered points: flat triangles between them, and beyond them the height of the nearest edge. */
import Delaunator from 'delaunator';
import type { Horizon } from '../block-types';
import type { Point } from '../section-types';
import { measuredFrom, toLocal } from '../section/frame';
import { distance, distanceToSegment, fractionAlong, turn } from '../section/plane';

/** A level, or [x, y, z] points, in the model's coordinates. */
export type Surface = number | number[][];

/** A change of gradient that the mesh must keep to. A gentler one is only sampled. */
const CREASE = 0.1;

/** A triangle on the outside with an angle wider than this, 140°, would make a cliff between nearby points. */
const FLAT_COSINE = -0.77;

type Edge = [number, number];

class Network {
  readonly points: Point[];
  readonly heights: number[];
  readonly edges: Edge[] = [];
  /** The edges round the triangles, or along the points if they lie on one line. */
  readonly rim: Edge[];
  private triangles: number[][] = [];
  private isConvex = true;

  constructor(given: number[][], origin: readonly number[]) {
    this.points = given.map((point) => toLocal(origin, point));
    this.heights = given.map((point) => measuredFrom(origin[2], point[2]));
    const { triangles, halfedges, hull } = new Delaunator(Float64Array.from(this.points.flat()));
    for (let first = 0; first < triangles.length; first += 3) {
      const corners = [...triangles.subarray(first, first + 3)];
      this.triangles.push(corners);
      corners.forEach(
        (from, k) => halfedges[first + k] < first + k && this.edges.push([from, corners[(k + 1) % 3]]),
      );
    }
    const chain = hull.length > 1 ? [...hull] : [0, 0];
    this.rim = chain.map((from, k): Edge => [from, chain[(k + 1) % chain.length]]);
    if (triangles.length === 0) this.rim.pop();
    this.peelSlivers();
  }

  heightAt(point: Point): number {
    const { points, heights } = this;
    for (let k = 0; k < this.triangles.length; k++) {
      const corners = this.triangles[k];
      const a = points[corners[0]];
      const b = points[corners[1]];
      const c = points[corners[2]];
      const whole = turn(a, b, c);
      const atB = turn(c, a, point) / whole;
      const atC = atB < 0 ? -1 : turn(a, b, point) / whole;
      if (atC < 0 || atB + atC > 1) continue;
      const first = heights[corners[0]];
      return first + atB * (heights[corners[1]] - first) + atC * (heights[corners[2]] - first);
    }
    const distances = this.rim.map(([a, b]) => distanceToSegment(points[a], points[b], point));
    const least = Math.min(...distances);
    // Outside a dent the nearest edge changes abruptly, so the near ones are blended.
    let [sum, weights] = [0, 0];
    this.rim.forEach(([a, b], k) => {
      const weight = distances[k] === least ? 1 : this.isConvex ? 0 : (least / distances[k]) ** 8;
      const along = Math.min(1, Math.max(0, fractionAlong(points[a], points[b], point)));
      sum += weight * (heights[a] + along * (heights[b] - heights[a]));
      weights += weight;
    });
    return sum / weights;
  }

  private peelSlivers(): void {
    const { points, rim } = this;
    for (let k = 0; k < rim.length; k++) {
      const [a, b] = rim[k];
      const triangle = this.triangles.find((corners) => corners.includes(a) && corners.includes(b));
      const apex = triangle?.find((corner) => corner !== a && corner !== b);
      if (apex === undefined) continue;
      const [p, q, across] = [
        distance(points[apex], points[a]),
        distance(points[apex], points[b]),
        distance(points[a], points[b]),
      ];
      if ((p * p + q * q - across * across) / (2 * p * q) > FLAT_COSINE) continue;
      this.triangles = this.triangles.filter((other) => other !== triangle);
      rim.splice(k--, 1, [a, apex], [apex, b]);
      this.isConvex = false;
    }
  }
}

export function horizonOf(surface: Surface, origin: readonly number[]): Horizon {
  if (typeof surface === 'number') {
    const level = measuredFrom(origin[2], surface);
    return () => level;
  }
  const network = new Network(surface, origin);
  return (point) => network.heightAt(point);
}

/** The lines in plan along which a surface folds sharply. Those that run out from its rim are `reach` long. */
export function creasesOf(surface: Surface, origin: readonly number[], reach: number): [Point, Point][] {
  if (typeof surface === 'number') return [];
  const network = new Network(surface, origin);
  const { points, edges, rim } = network;
  const normalTo = (a: Point, b: Point, length: number): Point => [
    ((a[1] - b[1]) * length) / distance(a, b),
    ((b[0] - a[0]) * length) / distance(a, b),
  ];
  const shifted = (at: Point, by: Point, times: number): Point => [
    at[0] + times * by[0],
    at[1] + times * by[1],
  ];
  const lines = edges.map(([a, b]): [Point, Point] => [points[a], points[b]]);
  for (const [a, b] of rim.filter(([from, to]) => from !== to)) {
    const outward = normalTo(points[a], points[b], reach);
    for (const end of [points[a], points[b]]) {
      lines.push([end, shifted(end, outward, 1)]);
      lines.push([end, shifted(end, outward, -1)]);
    }
  }
  const step = 1e-5 * reach;
  return lines.filter(([a, b]) => {
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const across = normalTo(a, b, step);
    const [before, at, after] = [-1, 0, 1].map((times) => network.heightAt(shifted(middle, across, times)));
    return Math.abs(before - 2 * at + after) > CREASE * step;
  });
}
