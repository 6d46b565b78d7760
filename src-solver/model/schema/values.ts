/** The kinds of value that a model's keys share: quantities, points, places and histories. */
import { z } from 'zod';
import { LIMITS, MAGNITUDES } from '../limits';
import { baseUnit, describeDimension, parseQuantity, type Dimension } from '../units';
import { describeValue, formatNumber } from '../wording';

type Sign = 'any' | 'positive' | 'nonnegative';

function outOfRange(value: number, dimension: Dimension, sign: Sign): string | undefined {
  const [least, greatest] = MAGNITUDES[dimension];
  const limit = (size: number): string => `${formatNumber(size)} ${baseUnit(dimension)}`;
  if (sign === 'positive' && value <= 0) return 'must be greater than zero';
  if (sign === 'nonnegative' && value < 0) return 'cannot be negative';
  if (Math.abs(value) > greatest) return `cannot be larger than ${limit(greatest)}`;
  if ((sign === 'positive' || dimension === 'time') && value > 0 && value < least) {
    return `cannot be smaller than ${limit(least)}`;
  }
  return undefined;
}

/** A number in base units, or text with its own unit. */
export function quantity(dimension: Dimension, sign: Sign = 'any'): z.ZodType<number, number | string> {
  const error = ({ input }: { input: unknown }): string =>
    `expected ${describeDimension(dimension)}, but got ${describeValue(input)}`;
  return z.union([z.number(), z.string()], { error }).transform((given, context) => {
    const refuse = (message: string): never => {
      context.addIssue({ code: 'custom', message });
      return z.NEVER;
    };
    const parsed = typeof given === 'number' ? { value: given } : parseQuantity(given, dimension);
    if ('problem' in parsed) return refuse(parsed.problem);
    const fault = outOfRange(parsed.value, dimension, sign);
    return fault ? refuse(`${fault}, but is ${describeValue(given)}`) : parsed.value;
  });
}

/** Says what a list or a value should look like, whatever is wrong with its form. */
export function expecting(form: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => `expected ${form}, but got ${describeValue(input)}` };
}

export const name = z.string().max(LIMITS.nameLength);
export const length = quantity('length');
export const time = quantity('time', 'nonnegative');
export const point = z.array(length, expecting('a point, [x, y] or in 3D [x, y, z]')).min(2).max(3);
export const planPoint = z.array(length, expecting('a point in plan, [x, y]')).length(2);
export const spacePoint = z.array(length, expecting('a point, [x, y, z]')).length(3);
export const factor = z.number().min(-LIMITS.factor).max(LIMITS.factor);

/** A quantity along any of the axes. */
export function alongAxes(
  dimension: Dimension,
): z.ZodType<Partial<Record<'x' | 'y' | 'z', number>>, Partial<Record<'x' | 'y' | 'z', number | string>>> {
  const part = quantity(dimension).optional();
  return z.strictObject({ x: part, y: part, z: part });
}

export const history = z
  .array(
    z.tuple([time, factor], expecting('a pair, [time, factor]')),
    expecting('a list of [time, factor] pairs, such as [[0, 0], [30, 1]]'),
  )
  .min(1)
  .describe('[time, factor] pairs: linear between them, zero before the first, constant after the last');

export const place = z
  .union([
    z.enum(['left', 'right', 'bottom', 'top', 'front', 'back']),
    z.array(point, expecting('a side such as "top", or a polyline of two or more points')).min(2),
  ])
  .describe('A side of the model, a polyline in 2D, or a flat polygon in 3D');

/** One of the three. */
export const area = z
  .strictObject({
    rectangle: z.array(planPoint, expecting('two opposite corners, [[x, y], [x, y]]')).length(2).optional(),
    circle: z.strictObject({ centre: planPoint, radius: quantity('length', 'positive') }).optional(),
    polygon: z.array(planPoint, expecting('a list of three or more corners')).min(3).optional(),
  })
  .describe('3D: a shape in plan');

export const surface = z
  .union([length, z.array(spacePoint).min(1)], expecting('a level, or a list of [x, y, z] points'))
  .describe('3D: a level, or points that are joined by triangles, m');
