/** Lays outlines into the model's footprint, cutting off what lies beyond it. */
import { OUTSIDE, type PlanarGraph, type Point } from '../section-types';
import { LineLayer } from '../section/lines';
import { between, distance } from '../section/plane';
import type { Frame } from './frame';

export type Line = [Point, Point];

/** Null if the lines cross each other too often. */
export function planOf(lines: Line[], frame: Frame): PlanarGraph | null {
  const [width, breadth] = frame.extent;
  const points: Point[] = [
    [0, 0],
    [width, 0],
    [width, breadth],
    [0, breadth],
  ];
  const segments = points.map((_, from) => ({ from, to: (from + 1) % 4, left: 0, right: OUTSIDE }));
  const graph = { points, segments };
  const layer = new LineLayer(graph, frame.tolerance);
  for (const line of new Map(lines.map((each) => [String(each), each])).values()) {
    const part = withinFootprint(line, frame);
    if (part && !layer.isFull) layer.lay(0, part, false);
  }
  return layer.isFull ? null : graph;
}

function withinFootprint([a, b]: Line, { extent, tolerance }: Frame): Line | null {
  let [first, last] = [0, 1];
  for (const axis of [0, 1]) {
    const [least, most] = [Math.min(a[axis], b[axis]), Math.max(a[axis], b[axis])];
    if (most < -tolerance || least > extent[axis] + tolerance) return null;
    if (most - least <= tolerance) continue;
    const ends = [0, extent[axis]].map((side) => (side - a[axis]) / (b[axis] - a[axis]));
    [first, last] = [Math.max(first, Math.min(...ends)), Math.min(last, Math.max(...ends))];
  }
  if (first > last) return null;
  const [from, to] = [first > 0 ? between(a, b, first) : a, last < 1 ? between(a, b, last) : b];
  return distance(from, to) > tolerance ? [from, to] : null;
}
