/** Chains the edges of cells into polylines and polygons, with no more corners than they need. */
import { dot, minus, normalOf } from '../imported/sides';

export type Edge = [from: number, to: number];
export type Line = number[][];

/** Drops the points that are within `slack` of a straight run. The ends stay. */
export function straightened(line: Line, slack: number): Line {
  const kept = [line[0]];
  for (let i = 1; i < line.length - 1; i++) {
    const from = kept[kept.length - 1];
    const [step, run] = [minus(line[i], from), minus(line[i + 1], from)];
    const along = dot(step, run) / dot(run, run);
    const offset = Math.hypot(...step.map((x, axis) => x - along * run[axis]));
    if (!(along > 0 && along < 1 && offset <= slack)) kept.push(line[i]);
  }
  return [...kept, line[line.length - 1]];
}

function add(lists: Map<number, number[]>, key: number, item: number): void {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(item);
}

/** Edges of no direction as few chains of vertices. A closed chain ends where it starts. */
export function chainsOf(edges: Edge[]): number[][] {
  const touching = new Map<number, number[]>();
  edges.forEach((edge, i) => edge.forEach((vertex) => add(touching, vertex, i)));
  const ends = [...touching].flatMap(([vertex, list]) => (list.length % 2 ? vertex : []));
  const walked = new Set<number>();
  const leave = (vertex: number): number | undefined => {
    const list = touching.get(vertex)!;
    while (list.length > 0 && walked.has(list[list.length - 1])) list.pop();
    const edge = list.pop();
    if (edge === undefined) return undefined;
    walked.add(edge);
    return edges[edge][0] === vertex ? edges[edge][1] : edges[edge][0];
  };
  return [...ends, ...edges.flat()].flatMap((start) => {
    const chain: number[] = [];
    for (let at: number | undefined = start; at !== undefined; at = leave(at)) chain.push(at);
    return chain.length > 1 ? [chain] : [];
  });
}

/** The edges round some triangles that are all turned the same way. */
export function rimOf(triangles: number[][]): Edge[] {
  const edges = triangles.flatMap((corners) => corners.map((from, k): Edge => [from, corners[(k + 1) % 3]]));
  const keys = new Set(edges.map(String));
  return edges.filter(([from, to]) => !keys.has(String([to, from])));
}

/** Of a ring in a plane or in space, m². */
function areaOf(ring: Line): number {
  const [first, ...rest] = ring.map(([x, y, z = 0]) => [x, y, z]);
  const sum = [0, 0, 0];
  for (let i = 1; i < rest.length; i++) {
    const { normal, size } = normalOf([first, rest[i - 1], rest[i]]);
    if (size > 0) normal.forEach((x, axis) => (sum[axis] += x * size));
  }
  return Math.hypot(...sum);
}

/** The closed loops of directed edges, the largest first. */
export function ringsOf(edges: Edge[], pointOf: (vertex: number) => number[], slack: number): Line[] {
  const leaving = new Map<number, number[]>();
  for (const [from, to] of edges) add(leaving, from, to);
  const rings: Line[] = [];
  for (const [start] of edges) {
    const ring: Line = [];
    for (let at = leaving.get(start)?.pop(); at !== undefined; at = leaving.get(at)?.pop()) {
      ring.push(pointOf(at));
      if (at === start) break;
    }
    if (ring.length < 3) continue;
    // The point that is furthest from any other is a true corner, so the ring may start there.
    const reach = ring.map((point) => Math.hypot(...minus(point, ring[0])));
    const first = reach.indexOf(reach.reduce((most, each) => Math.max(most, each)));
    rings.push(straightened([...ring.slice(first), ...ring.slice(0, first + 1)], slack).slice(1));
  }
  return largestFirst(rings);
}

export function largestFirst(rings: Line[]): Line[] {
  const areas = new Map(rings.map((ring) => [ring, areaOf(ring)]));
  return rings.toSorted((a, b) => areas.get(b)! - areas.get(a)!);
}

/** One polygon for an outline and its holes: a cut leads to each hole and back. */
export function withHoles([outline, ...holes]: Line[]): Line {
  return holes.reduce((ring, hole) => {
    const gaps = ring.map((point) => Math.hypot(...minus(point, hole[0])));
    const nearest = gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap)));
    const joined = [...ring.slice(0, nearest + 1), ...hole, hole[0], ...ring.slice(nearest)];
    return joined.filter((point, i) => i === 0 || String(point) !== String(joined[i - 1]));
  }, outline);
}
