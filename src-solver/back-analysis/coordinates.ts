/** The search moves in the logarithm of a parameter that must be positive, and otherwise in quarters of its range. */
import type { Bounded } from '../model/fit-plan';
import type { Values } from './forward';

function isLogarithmic({ min, path }: Bounded): boolean {
  return min > 0 && path !== 'water.level';
}

export function coordinateOf(parameter: Bounded, value: number): number {
  const { min, max } = parameter;
  return isLogarithmic(parameter) ? Math.log(value) : (4 * (value - min)) / (max - min);
}

/** Never beyond the bounds. */
export function valueOf(parameter: Bounded, coordinate: number): number {
  const { min, max } = parameter;
  const value = isLogarithmic(parameter) ? Math.exp(coordinate) : min + (coordinate * (max - min)) / 4;
  return Math.min(max, Math.max(min, value));
}

export function valuesAt(parameters: Bounded[], at: number[]): Values {
  return Object.fromEntries(parameters.map((parameter, i) => [parameter.path, valueOf(parameter, at[i])]));
}
