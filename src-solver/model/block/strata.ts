import { GROUND, type Solid, type Solids } from '../block-types';
import { OUTSIDE, type Point } from '../section-types';
import { ringContains } from '../section/plane';
import type { Stratum } from '../section/verticals';

/** Whether a height is between a solid's horizons, where those are at `heights`. */
export function spans({ bottom, top }: Solid, heights: ArrayLike<number>, height: number): boolean {
  return (bottom === GROUND || heights[bottom] < height) && (top === GROUND || height < heights[top]);
}

/** The region at each height of the vertical through a point, where the horizons are at `heights`. */
export function regionsOver(
  { regions, precedence }: Solids,
  point: Point,
  heights: ArrayLike<number>,
): (height: number) => number {
  const here = precedence.filter((region) => ringContains(regions[region].ring, point));
  const ground = here
    .map((region) => regions[region])
    .filter(({ bottom, top }) => bottom !== GROUND && top !== GROUND);
  const surface = Math.max(...ground.map(({ top }) => heights[top]));
  return (height) =>
    here.find((region) => {
      const solid = regions[region];
      if (!spans(solid, heights, height)) return false;
      if (solid.bottom === GROUND) return ground.length > 0 && height > surface;
      return solid.top !== GROUND || ground.some((other) => spans(other, heights, height));
    }) ?? OUTSIDE;
}

/** The ground down the vertical at a point of the plan, from the top. On an outline it is that of either hand. */
export function strataAt(solids: Solids, at: Point): Stratum[] {
  const { horizons, extent, tolerance } = solids;
  const [x, y] = at.map(
    (value, axis) => value + (value < extent[axis] / 2 ? 1 : -1) * (1e-3 + 1e-4 * axis) * tolerance,
  );
  const heights = horizons.map((horizon) => horizon(at));
  const regionAt = regionsOver(solids, [x, y], heights);
  const levels = heights.toSorted((a, b) => b - a);
  const strata: Stratum[] = [];
  for (let k = 1; k < levels.length; k++) {
    const [top, bottom] = [levels[k - 1], levels[k]];
    if (top - bottom <= 1e-3 * tolerance) continue;
    const region = regionAt((top + bottom) / 2);
    const last = strata.at(-1);
    if (last?.region === region) last.bottom = bottom;
    else strata.push({ region, top, bottom });
  }
  return strata.filter(({ region }) => region !== OUTSIDE);
}
