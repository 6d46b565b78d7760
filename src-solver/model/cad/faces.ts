/** The faces of a planar graph, as polygons that a model accepts. */
import { LIMITS } from '../limits';
import type { PlanarGraph, Point } from '../section-types';
import { traceLoops } from '../section/loops';
import { boxAround, distance, ringContains, signedArea } from '../section/plane';
import { formatCount } from '../wording';
import { legsOf } from './network';
import { SectionError, type Path } from './types';

/** The level of each leg that passes over or under x. */
export function levelsAt(x: number, legs: Path[]): number[] {
  return legs
    .filter(([a, b]) => a[0] <= x !== b[0] <= x)
    .map(([a, b]) => a[1] + ((x - a[0]) / (b[0] - a[0])) * (b[1] - a[1]));
}

/** The middle of a tall upright line through the polygon, and the level of its top. */
export function interiorOf(polygon: Point[]): { inside: Point; top: number } {
  const [left, , right] = boxAround(polygon);
  const legs = legsOf([...polygon, polygon[0]]);
  let best = { inside: polygon[0], top: polygon[0][1], score: 0 };
  for (const share of [0.501, 0.351, 0.651, 0.201, 0.801, 0.051, 0.951]) {
    const x = left + share * (right - left);
    const levels = levelsAt(x, legs).sort((a, b) => a - b);
    for (let i = 1; i < levels.length; i += 2) {
      const score = (levels[i] - levels[i - 1]) * share * (1 - share);
      if (score > best.score) best = { inside: [x, (levels[i] + levels[i - 1]) / 2], top: levels[i], score };
    }
  }
  return best;
}

/** Leads an anticlockwise ring round a clockwise hole, by a level cut to the hole's first corner, its leftmost. */
function withHole(ring: Point[], hole: Point[], tolerance: number): Point[] {
  const [x, y] = hole[0];
  let nearest = { edge: 0, x: -Infinity };
  ring.forEach((a, edge) => {
    const b = ring[(edge + 1) % ring.length];
    if (a[1] < y || b[1] > y || a[1] === b[1]) return;
    const at = a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
    if (at < x && at > nearest.x) nearest = { edge, x: at };
  });
  const ends = [ring[nearest.edge], ring[(nearest.edge + 1) % ring.length]];
  const foot = ends.find((end) => distance(end, [nearest.x, y]) <= tolerance) ?? [nearest.x, y];
  return ring
    .toSpliced(nearest.edge + 1, 0, foot, ...hole, hole[0], foot)
    .filter((point, i, all) => point !== all[(i + 1) % all.length]);
}

function fromLeftmost(ring: Point[]): Point[] {
  const [left] = boxAround(ring);
  const first = ring.findIndex(([x]) => x === left);
  return [...ring.slice(first), ...ring.slice(0, first)];
}

/** `loose` has the segments with the same face on both hands, which bound nothing. */
export function facesOf(graph: PlanarGraph, tolerance: number): { faces: Point[][]; loose: Path[] } {
  const { points, segments } = graph;
  const idle = new Set<number>();
  for (const { steps } of traceLoops(graph)) {
    const walked = new Set<number>();
    for (const { segment } of steps) (walked.has(segment) ? idle : walked).add(segment);
  }
  const loops = traceLoops({ points, segments: segments.filter((_, i) => !idle.has(i)) });
  const rings = loops.flatMap(({ corners, area }) => (area > 0 ? [corners] : []));
  if (rings.length > LIMITS.regions) {
    throw new SectionError(
      `The lines enclose ${formatCount(rings.length)} regions, and the limit is ${LIMITS.regions}. Ignore the layers that are not soil boundaries.`,
    );
  }
  rings.sort((a, b) => signedArea(a) - signedArea(b));
  const faces = [...rings];
  const outlines = loops.flatMap(({ corners, area }) => (area < 0 ? [fromLeftmost(corners)] : []));
  for (const hole of outlines.sort((a, b) => a[0][0] - b[0][0])) {
    const around = rings.findIndex((ring) => !ring.includes(hole[0]) && ringContains(ring, hole[0]));
    if (around >= 0) faces[around] = withHole(faces[around], hole, tolerance);
  }
  return { faces, loose: [...idle].map((i) => [points[segments[i].from], points[segments[i].to]]) };
}
