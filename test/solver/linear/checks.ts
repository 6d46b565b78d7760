import { DirectSolver } from '../../../src-solver/linear/direct-solver';
import { multiply } from '../../../src-solver/linear/multiply';
import type { System } from './biot-matrix';

export function times(
  { pattern, values }: Pick<System, 'pattern' | 'values'>,
  x: Float64Array,
): Float64Array {
  const product = new Float64Array(pattern.size);
  multiply(pattern, values, x, product);
  return product;
}

export function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function relativeError(actual: Float64Array, expected: Float64Array): number {
  return largest(actual.map((value, i) => value - expected[i])) / largest(expected);
}

export function wavy(size: number): Float64Array {
  return Float64Array.from({ length: size }, (_, i) => Math.sin(i + 1));
}

export function solveOnce(
  system: Pick<System, 'pattern' | 'values' | 'signs'>,
  rhs: Float64Array,
  threads?: number,
) {
  const solver = new DirectSolver(system.pattern, { ...system, threads });
  try {
    const solution = new Float64Array(rhs.length);
    return { solution, ...solver.factorise(system.values).solve(rhs, solution) };
  } finally {
    solver.dispose();
  }
}
