import type { Block } from '../../../src-solver/model/block-types';
import { tidyLength } from '../../../src-solver/model/boreholes';
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { boxAround } from '../../../src-solver/model/section/plane';
import { clampedTo, footprintOf } from '../plan/ground';
import { bodyOf, pointsOf } from '../plan/items';
import { quantityAt, textAt } from '../section/items';
import { STAGE_KEYS } from '../stages/references';

/** The model with one borehole for its boxes and layers; null unless that is the very same ground. */
export function withProfileOfBlock(model: ModelInput, block: Block | null): ModelInput | null {
  const footprint = footprintOf(model);
  if (!block || !footprint) return null;
  const regions = listAt(model, ['regions']);
  const isGround = (region: unknown): boolean => ['box', 'layer'].includes(bodyOf(region));
  const layers = regions
    .filter(isGround)
    .map((region) => {
      const box = valueAt(region, ['box']);
      const covers = !box || String(boxAround(pointsOf(box, 'rectangle'))) === String(footprint);
      const paths = box ? [0, 1].map((end) => ['box', end, 2]) : [['top'], ['bottom']];
      const levels = paths.map((path) => (covers ? (quantityAt(region, path, 'length') ?? NaN) : NaN));
      const [name, material] = ['name', 'material'].map((key) => textAt(region, [key]));
      return { name, material, top: Math.max(...levels), bottom: Math.min(...levels) };
    })
    .sort((a, b) => b.top - a.top);
  const isStack = layers.every(
    ({ top, bottom }, i) => top > bottom && (i === 0 || top === layers[i - 1].bottom),
  );
  // Joined layers are called after their soils, and a stage would lose one that had another name.
  const staged = listAt(model, ['stages']).flatMap((stage) =>
    STAGE_KEYS.regions.flatMap((key) => [
      ...listAt(stage, [key]),
      ...entriesAt(stage, [key]).map(([name]) => name),
    ]),
  );
  if (layers.length === 0 || !isStack || layers.some(({ name }) => staged.includes(name))) return null;
  const [[left, front, right, back], [x, y]] = [footprint, clampedTo(footprint, [0, 0])];
  const log = layers.map(({ material, top, bottom }) => ({ material, thickness: tidyLength(top - bottom) }));
  return {
    ...model,
    regions: model.regions.filter((region) => !isGround(region)),
    boreholes: [{ name: 'BH1', x, y, level: layers[0].top, layers: log }],
    extent: { left, right, front, back },
  };
}
