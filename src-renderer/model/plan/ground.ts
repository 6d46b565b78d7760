import type { Block } from '../../../src-solver/model/block-types';
import { strataAt } from '../../../src-solver/model/block/strata';
import { tidyLength } from '../../../src-solver/model/boreholes';
import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { listAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround, type Box } from '../../../src-solver/model/section/plane';
import type { Stratum } from '../../../src-solver/model/section/verticals';
import { quantityAt } from '../section/items';
import { bodyOf, planItemOf } from './items';

export function extentBox(model: unknown): Box | null {
  const [left = NaN, front = NaN, right = NaN, back = NaN] = ['left', 'front', 'right', 'back'].map((side) =>
    quantityAt(model, ['extent', side], 'length'),
  );
  return right > left && back > front ? [left, front, right, back] : null;
}

/** The rectangle round a 3D model's layers and boxes, or else its prisms, whatever errors it has. */
export function footprintOf(model: ModelInput): Box | null {
  const regions = listAt(model, ['regions']);
  const cornersOf = (body: string): number[][] =>
    regions.flatMap((raw, i) => {
      const { points, form } = planItemOf('regions', raw, i);
      if (bodyOf(raw) !== body || points.length === 0) return [];
      const box = form === 'disc' ? boxAround([points[0]], points[1][0] - points[0][0]) : boxAround(points);
      return [box.slice(0, 2), box.slice(2)];
    });
  const extent = extentBox(model);
  const isLayered = listAt(model, ['boreholes']).length > 0 || regions.some((raw) => bodyOf(raw) === 'layer');
  const ground = [...(extent && isLayered ? [extent.slice(0, 2), extent.slice(2)] : []), ...cornersOf('box')];
  const corners = ground.length > 0 ? ground : cornersOf('prism');
  return corners.length > 0 ? boxAround(corners) : extent;
}

export function clampedTo([left, front, right, back]: Box, [x, y]: Point): Point {
  return [Math.min(Math.max(x, left), right), Math.min(Math.max(y, front), back)];
}

/** The ground down a vertical, in the model's coordinates. */
export function strataUnder(block: Block, [x, y]: Point): Stratum[] {
  const [left, front, base] = block.origin;
  return strataAt(block, [x - left, y - front]).map(({ region, top, bottom }) => ({
    region,
    top: top + base,
    bottom: bottom + base,
  }));
}

/** The top of the original ground, under any fill; undefined off the ground, or while it cannot be joined. */
export function surfaceAt(model: ModelInput, block: Block | null, at: Point): Stratum | undefined {
  const regions = listAt(withJoinedRegions(model), ['regions']);
  const found = block && strataUnder(block, at).find(({ region }) => bodyOf(regions[region]) !== 'fill');
  return found ? { ...found, top: tidyLength(found.top) } : undefined;
}

/** Its level, or the nearest that there is to that, m. */
export function groundLevel(model: ModelInput, block: Block | null, at: Point): number {
  return surfaceAt(model, block, at)?.top ?? quantityAt(model, ['boreholes', 0, 'level'], 'length') ?? 0;
}
