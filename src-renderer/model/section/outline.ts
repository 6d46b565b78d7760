import { checkModel } from '../../../src-solver/model/read';
import { MODEL_VERSION } from '../../../src-solver/model/schema';
import { OUTSIDE, type Point } from '../../../src-solver/model/section-types';
import {
  between,
  boxAround,
  closestPoint,
  distance,
  distanceToSegment,
  ringContains,
  signedArea,
} from '../../../src-solver/model/section/plane';
import { sidesOf, type Side } from '../../../src-solver/model/section/sides';
import { edgesOf, type Edge } from './items';

/** A stretch of the outside of the ground, with the ground on its left hand. */
export interface Face {
  edge: Edge;
  side?: Side;
}

/** Guessing takes time as the square of the corners. */
const MOST_CORNERS_TO_GUESS = 2000;

/** For regions that cannot be joined: each edge with no ground beyond it, on the side that it faces. */
function guessOutline(rings: Point[][]): Face[] {
  const corners = rings.flat();
  if (corners.length > MOST_CORNERS_TO_GUESS) return [];
  const [left, , right] = boxAround(corners);
  return rings
    .flatMap((ring) => edgesOf({ form: 'ring', points: signedArea(ring) < 0 ? ring.toReversed() : ring }))
    .flatMap(([a, b]): Face[] => {
      const [x, y] = between(a, b, 0.5);
      const beyond: Point = [x + (b[1] - a[1]) * 1e-4, y - (b[0] - a[0]) * 1e-4];
      if (distance(a, b) === 0 || rings.some((ring) => ringContains(ring, beyond))) return [];
      if (a[0] !== b[0]) return [{ edge: [a, b], side: b[0] < a[0] ? 'top' : 'bottom' }];
      return [{ edge: [a, b], side: x === left ? 'left' : x === right ? 'right' : undefined }];
    });
}

/** The outside of the ground as the solver will see it, whatever is wrong with the rest of the model. */
export function outlineOf(rings: Point[][]): Face[] {
  const regions = rings.map((polygon, i) => ({ name: String(i), material: '', polygon }));
  const { section } = checkModel({ version: MODEL_VERSION, analysis: 'plane-strain', regions });
  if (!section) return guessOutline(rings);
  const sides = sidesOf(section, section.extent);
  const points = section.points.map(([x, y]): Point => [x + section.origin[0], y + section.origin[1]]);
  return section.segments.flatMap(({ from, to, left, right }, i): Face[] => {
    if (left !== OUTSIDE && right !== OUTSIDE) return [];
    const edge: Edge = left === OUTSIDE ? [points[to], points[from]] : [points[from], points[to]];
    return [{ edge, side: sides[i] }];
  });
}

export function nearestEdge(edges: Edge[], point: Point): { edge: Edge; at: Point; gap: number } | null {
  let [best, gap] = [-1, Infinity];
  edges.forEach((edge, i) => {
    const away = distanceToSegment(...edge, point);
    if (away < gap) [best, gap] = [i, away];
  });
  return best < 0 ? null : { edge: edges[best], at: closestPoint(...edges[best], point), gap };
}

/** The edge, turned if need be to have the nearest ground on its left hand. */
export function withGroundOnLeft([a, b]: Edge, outline: Edge[]): Edge {
  const [from, to] = nearestEdge(outline, between(a, b, 0.5))?.edge ?? [
    b[0] < a[0] ? a : b,
    b[0] < a[0] ? b : a,
  ];
  return (b[0] - a[0]) * (to[0] - from[0]) + (b[1] - a[1]) * (to[1] - from[1]) < 0 ? [b, a] : [a, b];
}

function walk(edges: Edge[], from: Point, to: Point, tolerance: number): Point[] | null {
  const holds = ([a, b]: Edge, point: Point): boolean => distanceToSegment(a, b, point) <= tolerance;
  const route = [from];
  let edge = edges.find((candidate) => holds(candidate, from));
  while (edge && route.length <= edges.length + 1) {
    const end = edge[1];
    if (holds([route[route.length - 1], end], to)) return [...route, to];
    route.push(end);
    edge = edges.find(([start]) => distance(start, end) <= tolerance);
  }
  return null;
}

function lengthOf(line: Point[]): number {
  return line.slice(1).reduce((sum, point, i) => sum + distance(line[i], point), 0);
}

/** The shorter way along the edges between two points on them, by its bends alone; else the straight line. */
export function routeAlong(edges: Edge[], from: Point, to: Point, tolerance: number): Point[] {
  const [route = [from, to]] = [walk(edges, from, to, tolerance), walk(edges, to, from, tolerance)?.reverse()]
    .filter((way) => way != null)
    .sort((a, b) => lengthOf(a) - lengthOf(b));
  const bends = [from];
  for (let i = 1; i < route.length - 1; i++) {
    if (distanceToSegment(bends[bends.length - 1], route[i + 1], route[i]) > tolerance) bends.push(route[i]);
  }
  return [...bends, to];
}
