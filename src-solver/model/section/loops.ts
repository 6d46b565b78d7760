import { OUTSIDE, type PlanarGraph, type Point, type Segment } from '../section-types';
import { signedArea } from './plane';

/** A segment walked one way. */
export interface Step extends Segment {
  segment: number;
}

/** A closed walk that keeps one face of the graph on its left. */
export interface Loop {
  steps: Step[];
  corners: Point[];
  /** Positive round the inside of a face, negative round the outside of a piece of the graph, m². */
  area: number;
}

export function isOuter({ left, right }: Pick<Segment, 'left' | 'right'>): boolean {
  return left === OUTSIDE || right === OUTSIDE;
}

export function traceLoops({ points, segments }: PlanarGraph): Loop[] {
  // Steps 2s and 2s + 1 are segment s forward and backward.
  const steps = segments.flatMap(({ from, to, left, right }, segment): Step[] => [
    { segment, from, to, left, right },
    { segment, from: to, to: from, left: right, right: left },
  ]);
  const bearings = steps.map(({ from, to }) =>
    Math.atan2(points[to][1] - points[from][1], points[to][0] - points[from][0]),
  );
  const leaving = points.map((): number[] => []);
  steps.forEach((step, i) => leaving[step.from].push(i));
  const next = new Int32Array(steps.length);
  for (const fan of leaving) {
    fan.sort((a, b) => bearings[a] - bearings[b]);
    fan.forEach((step, i) => (next[step ^ 1] = fan[(i + fan.length - 1) % fan.length]));
  }

  const walked = new Uint8Array(steps.length);
  const loops: Loop[] = [];
  for (let start = 0; start < steps.length; start++) {
    const walk: Step[] = [];
    for (let i = start; !walked[i]; i = next[i]) {
      walked[i] = 1;
      walk.push(steps[i]);
    }
    if (walk.length === 0) continue;
    const corners = walk.map((step) => points[step.from]);
    loops.push({ steps: walk, corners, area: signedArea(corners) });
  }
  return loops;
}
