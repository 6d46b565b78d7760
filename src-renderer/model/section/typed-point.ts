import type { Point } from '../../../src-solver/model/section-types';
import { parseQuantity, splitQuantity } from '../../../src-solver/model/units';
import { quantityAt } from './items';

/**
 * Reads "x, y", or "@dx, dy" from the point `last`, into m. A bare number is in `unit`.
 * With `levelOnly`, one number is enough, and is y.
 */
export function readTypedPoint(
  text: string,
  unit: string,
  last: Point | undefined,
  levelOnly = false,
): { at: Point } | { problem: string } {
  const isRelative = text.trim().startsWith('@');
  const bare = text.replace(/^\s*@?\s*\(?|\)?\s*$/g, '');
  const parts = bare.split(/[,;]/.test(bare) ? /[,;]/ : /\s+(?=[-+−.\d])/);
  if (levelOnly && parts.length === 1) parts.unshift('0');
  if (parts.length !== 2 || parts.some((part) => !part.trim())) {
    return { problem: 'Type x and y, such as 12, -3.5, or a step from the last point, such as @5, 0' };
  }
  const from = isRelative ? last : [0, 0];
  if (!from) return { problem: 'There is no last point to measure from. Type x, y without the @' };

  const at: Point = [0, 0];
  for (const [axis, part] of parts.entries()) {
    const split = splitQuantity(part);
    const parsed = parseQuantity('unit' in split && !split.unit ? `${part} ${unit}` : part, 'length');
    if ('problem' in parsed) return { problem: `${'xy'[axis]}: ${parsed.problem}` };
    at[axis] = from[axis] + parsed.value;
    if (quantityAt(at, [axis], 'length') === undefined) return { problem: `${'xy'[axis]} is too large` };
  }
  return { at };
}
