import { OUTSIDE, type PlanarGraph, type Point } from '../section-types';
import { traceLoops } from './loops';
import { boxAround } from './plane';

export type Side = 'left' | 'right' | 'bottom' | 'top';

/**
 * The side that each segment belongs to. Interfaces, holes and notches in a vertical side belong to none.
 * Walking clockwise round a piece of ground, the top leads from its least x to its greatest, the bottom back.
 */
export function sidesOf(graph: PlanarGraph, extent: Point): (Side | undefined)[] {
  const sides = graph.segments.map((): Side | undefined => undefined);
  for (const { steps, corners, area } of traceLoops(graph)) {
    if (area >= 0 || steps[0].left !== OUTSIDE) continue;
    const [least, , greatest] = boxAround(corners);
    const first = corners.findIndex(([x]) => x === least);
    let departure = least;
    let chain: number[] = [];
    for (const step of [...steps.slice(first), ...steps.slice(0, first)]) {
      chain.push(step.segment);
      const x = graph.points[step.to][0];
      if (x !== least && x !== greatest) continue;
      if (x !== departure) {
        for (const segment of chain) sides[segment] = x === greatest ? 'top' : 'bottom';
      } else if (chain.length === 1 && (x === 0 || x === extent[0])) {
        sides[step.segment] = x === 0 ? 'left' : 'right';
      }
      departure = x;
      chain = [];
    }
  }
  return sides;
}
