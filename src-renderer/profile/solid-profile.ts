import { horizonOf } from '../../src-solver/model/block/surfaces';
import { tidyLength } from '../../src-solver/model/boreholes';
import { listAt } from '../../src-solver/model/raw';
import type { ModelInput } from '../../src-solver/model/schema';
import { withValue } from '../model/edits';
import { boreholesOf, lengthAt } from './profile';

/** A point this near the surface is on it, m. */
const ON_SURFACE = 1e-3;

function collarsOf(model: ModelInput): number[][] {
  return boreholesOf(model).map(({ x, y = 0, level }) => [x, y, level]);
}

/** `edited`, with the probes that stood on the surface of the boreholes of `before` now on that of its own. */
export function withProbesFollowing(before: ModelInput, edited: ModelInput): ModelInput {
  const collars = [before, edited].map(collarsOf);
  if (collars.some(({ length }) => length === 0) || String(collars[0]) === String(collars[1])) return edited;
  const [old, fresh] = collars.map((points) => horizonOf(points, [0, 0, 0]));
  return listAt(edited, ['probes']).reduce((model: ModelInput, probe, i) => {
    const [x, y, z] = [0, 1, 2].map((axis) => lengthAt(probe, ['at', axis]) ?? NaN);
    const isOn = Number.isFinite(x + y + z) && Math.abs(old([x, y]) - z) <= ON_SURFACE;
    return isOn ? withValue(model, ['probes', i, 'at', 2], tidyLength(fresh([x, y]))) : model;
  }, edited);
}
