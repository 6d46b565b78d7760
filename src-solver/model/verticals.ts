/** The strata down a vertical, through a section or a block. */
import { isBlock, type Terrain } from './block-types';
import { strataAt } from './block/strata';
import { measuredFrom } from './section/frame';
import { strataFinder, type Stratum } from './section/verticals';

/** Directions that are unlikely to run along an edge, close enough together to enter any corner but a sharp one. */
const BEARINGS = Array.from({ length: 16 }, (_, i) => ((i + 0.3) * Math.PI) / 8);

/** The index of the upward coordinate. */
export function upOf({ origin }: Terrain): number {
  return origin.length - 1;
}

/** A point of the model, or only its place in plan, measured from the terrain's origin. */
export function localPoint({ origin }: Terrain, point: readonly number[]): number[] {
  return point.map((value, axis) => measuredFrom(origin[axis], value));
}

export function modelPoint({ origin }: Terrain, point: readonly number[]): number[] {
  return point.map((value, axis) => origin[axis] + value);
}

/**
 * Finds the strata, from the top, on the vertical through a point that is measured from the terrain's origin. An
 * upright face has other strata on each hand: it gives those that `suits`, if there are any.
 */
export function verticalsOf(
  terrain: Terrain,
): (point: readonly number[], suits?: (strata: Stratum[]) => boolean) => Stratum[] {
  if (!isBlock(terrain)) {
    const find = strataFinder(terrain);
    return ([x], suits) => {
      const strata = find(x);
      return !suits || suits(strata) ? strata : find(x, 'left');
    };
  }
  const step = terrain.tolerance;
  return ([x, y], suits = (strata) => strata.length > 0) => {
    const strata = strataAt(terrain, [x, y]);
    if (suits(strata)) return strata;
    for (const bearing of BEARINGS) {
      const beside = strataAt(terrain, [x + step * Math.cos(bearing), y + step * Math.sin(bearing)]);
      if (suits(beside)) return beside;
    }
    return strata;
  };
}
