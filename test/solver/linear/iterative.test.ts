import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SingularMatrixError } from '../../../src-solver/linear/direct-solver';
import { Gmres } from '../../../src-solver/linear/gmres';
import { compareSolvers } from '../../../src-solver/verification/iterative';
import { layeredBlock } from '../../../src-solver/verification/iterative-block';

test.each([
  ['a permeable layer', { permeability: 1e8 }],
  ['a tight layer', { permeability: 1e-8 }],
  ['a stiff layer', { stiffness: 1e4 }],
  ['a soft layer', { stiffness: 1e-3 }],
  ['flat cells', { width: 150, grading: 10 }],
  ['tall cells', { width: 1 }],
  ['nearly incompressible soil', { nu: 0.45 }],
  ['a rigid plate', { top: 'rigid' }],
])('with %s it gives the direct answer in few iterations, at any step', (_, variant) => {
  for (const { iterations, difference } of compareSolvers({ cells: 3, ...variant }, [0, 1, 1e9])) {
    expect(difference).toBeLessThan(1e-6);
    expect(iterations).toBeLessThan(40);
  }
});

test('iterations hardly grow with a mesh four times as fine', () => {
  const [[coarse], [fine]] = [6, 24].map((cells) => compareSolvers({ cells, dimension: 2 }, [0]));
  expect(fine.iterations).toBeLessThanOrEqual(coarse.iterations + 3);
  expect(fine.difference).toBeLessThan(1e-7);
});

test('the unit of force changes neither the iterations nor the accuracy', () => {
  const [[small], [large]] = [1e-6, 1e6].map((unit) => compareSolvers({ cells: 3, unit }, [0.1]));
  expect(small.iterations).toBe(large.iterations);
  expect(Math.max(small.difference, large.difference)).toBeLessThan(1e-8);
});

test('any block gives the direct answer', () => {
  const power = (least, most) => fc.integer({ min: least, max: most }).map((exponent) => 10 ** exponent);
  const block = fc.record({
    cells: fc.integer({ min: 2, max: 3 }),
    dimension: fc.constantFrom(2, 3),
    width: power(0, 2),
    grading: power(0, 1),
    nu: fc.constantFrom(0, 0.3, 0.45),
    stiffness: power(-3, 3),
    permeability: power(-6, 6),
    unit: power(-3, 3),
    top: fc.constantFrom(undefined, 'rigid'),
  });
  fc.assert(
    fc.property(block, fc.oneof(fc.constant(0), power(-6, 9)), (given, tau) => {
      expect(compareSolvers(given, [tau])[0].difference).toBeLessThan(1e-6);
    }),
    { seed: 5, numRuns: 25 },
  );
});

test('a blend of earlier right-hand sides takes no iterations, even after a change of step', () => {
  const system = layeredBlock({ cells: 3 }, 'iterative');
  const first = system.solve(1, () => 1, null, system.vector());
  system.solve(50, () => 1, null, system.vector());
  const before = system.iterations;
  const again = system.solve(1, () => -3, null, system.vector());
  system.dispose();
  expect(system.iterations).toBe(before);
  first.forEach((value, i) => expect(again[i]).toBeCloseTo(-3 * value, 6));
});

test('a solve that cannot converge is an error', () => {
  const system = layeredBlock({ cells: 2 }, 'iterative');
  expect(() => system.solve(1, () => NaN, null, system.vector())).toThrow(/could not be solved accurately/);
  system.dispose();
});

test('confined ground has no undrained pressure, but has one once it can drain', () => {
  const system = layeredBlock({ cells: 3, top: 'held' }, 'iterative');
  expect(() => system.solve(0, () => 1, null, system.vector())).toThrow(SingularMatrixError);
  system.dispose();
  expect(compareSolvers({ cells: 3, top: 'held' }, [1e-3])[0].difference).toBeLessThan(1e-7);
});

test('GMRES carries on through restarts, and reports the true residual', () => {
  const diagonal = Float64Array.from({ length: 40 }, (_, i) => i + 1);
  const problem = {
    weights: new Float64Array(40).fill(1),
    precondition: () => {},
    multiply: (x, out) => out.set(x.map((value, i) => value * diagonal[i])),
  };
  const x = new Float64Array(40);
  const { iterations, remaining } = new Gmres(40).solveRestarting(problem, problem.weights, x, 1e-8, 500, 5);
  expect(iterations).toBeGreaterThan(5);
  expect(remaining).toBeLessThanOrEqual(1e-8);
  const residual = Math.hypot(...x.map((value, i) => 1 - value * diagonal[i])) / Math.sqrt(40);
  expect(residual / remaining).toBeCloseTo(1, 3);
});
