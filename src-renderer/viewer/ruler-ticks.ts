import { formatNumber } from '../../src-solver/figures/format';
import type { Quantities } from '../../src-solver/figures/quantities';
import { ticksWithin } from '../../src-solver/figures/ticks';
import type { Camera } from './camera.svelte';

/** The widths of the rulers, px. */
export const LEFT = 48;
export const BOTTOM = 22;

/** Round values of the model's own coordinate along an axis, and the pixel of each. */
export function rulerTicks(
  camera: Camera,
  origin: number[],
  units: Quantities,
  axis: 0 | 1,
): { at: number; text: string }[] {
  const [from, to, spacing] = axis ? [camera.height - BOTTOM - 8, 8, 36] : [LEFT + 16, camera.width - 24, 70];
  const [low, high] = [from, to].map((pixel) =>
    units.toDisplay(camera.toSection([pixel, pixel])[axis] + origin[axis], 'length'),
  );
  return ticksWithin(low, high, Math.abs(to - from) / spacing).map((value) => {
    const shifted = units.fromDisplay(value, 'length') - origin[axis];
    return { at: camera.toScreen([shifted, shifted])[axis], text: formatNumber(value, 11) };
  });
}
