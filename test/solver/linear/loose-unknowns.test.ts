import { expect, test } from 'vitest';
import { DirectSolver } from '../../../src-solver/linear/direct-solver';
import { biotMatrix, gridLines } from './biot-matrix';
import { relativeError, times, wavy } from './checks';

function withLoose(options) {
  const system = biotMatrix({ axes: [gridLines(4, 40), gridLines(4, 30), gridLines(3, 20)], ...options });
  const { size, start, rows } = system.pattern;
  const loose = new Uint8Array(size).fill(1);
  for (let column = 0; column < size; column++) {
    for (let k = start[column] + 1; k < start[column + 1]; k++)
      if (system.values[k] !== 0) loose[column] = loose[rows[k]] = 0;
  }
  return { ...system, loose };
}

test.each([{}, { timeStep: 0 }, { rigidPlate: true }])(
  'held unknowns are left out of the fill, and the solution is exact: %o',
  (options) => {
    const system = withLoose(options);
    const solver = new DirectSolver(system.pattern, system);
    const whole = new DirectSolver(system.pattern, { ...system, loose: undefined });
    expect(solver.plan.flops).toBeLessThan(0.7 * whole.plan.flops);
    const exact = wavy(system.pattern.size);
    const x = times(system, exact);
    expect(solver.factorise(system.values).solve(x, x).refinements).toBe(0);
    expect(relativeError(x, exact)).toBeLessThan(1e-8);
    solver.dispose();
  },
);

test('a matrix that couples a loose unknown is refused', () => {
  const system = withLoose({});
  system.loose[system.loose.indexOf(0)] = 1;
  const solver = new DirectSolver(system.pattern, system);
  expect(() => solver.factorise(system.values)).toThrow(/loose unknown is coupled/);
  solver.dispose();
});
