import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Gmres } from '../../../src-solver/linear/gmres';

test('solves an unsymmetric system in no more iterations than it has rows', () => {
  const size = 8;
  const numbers = (count) =>
    fc.array(
      fc.integer({ min: -100, max: 100 }).map((n) => n / 100),
      { minLength: count, maxLength: count },
    );
  fc.assert(
    fc.property(numbers(size * size), numbers(size), (entries, wanted) => {
      const multiply = (x, out) =>
        out.forEach(
          (_, i) =>
            (out[i] = x.reduce((sum, value, j) => sum + entries[i * size + j] * value, (size + 1) * x[i])),
        );
      const [rhs, x] = [new Float64Array(size), new Float64Array(size)];
      multiply(wanted, rhs);
      const problem = {
        multiply,
        precondition: (vector) => vector.forEach((value, i) => (vector[i] = value / (i + 1))),
        weights: rhs.map((_, i) => 2 ** i),
      };
      expect(new Gmres(size).solve(problem, rhs, x, 1e-12, 50).iterations).toBeLessThanOrEqual(size);
      wanted.forEach((value, i) => expect(x[i]).toBeCloseTo(value, 8));
    }),
    { seed: 4, numRuns: 100 },
  );
});
