import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patternOf } from './biot-matrix';
import { relativeError, solveOnce, times, wavy } from './checks';

/** Overlapping cliques, from scattered pairs in many pieces to blocks wider than a panel. */
const shapes = fc.record({
  size: fc.integer({ min: 1, max: 400 }),
  cliqueCount: fc.integer({ min: 0, max: 300 }),
  cliqueSize: fc.constantFrom(2, 2, 3, 4, 7, 12),
  dimension: fc.constantFrom(0, 2, 3),
  spread: fc.constantFrom(0, 1),
  seed: fc.integer({ min: 1, max: 1e9 }),
});

test('any well-conditioned symmetric matrix is solved, whatever its pattern, units and positions', () => {
  const property = fc.property(shapes, ({ size, cliqueCount, cliqueSize, dimension, spread, seed }) => {
    const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
    const draw = (length: number) => Array.from({ length }, random);
    const pattern = patternOf(
      size,
      draw(cliqueCount).map(() => draw(cliqueSize).map((r) => Math.floor(r * size))),
    );
    const signs = Int8Array.from(draw(size), (r) => (r < 0.7 ? 1 : -1));
    const units = draw(size).map((r) => 10 ** (16 * r - 8));

    // Diagonally dominant before the change of units. The dense copy checks the sparse product too.
    const dense = Array.from({ length: size }, () => new Float64Array(size));
    const entries = [...signs.keys()].flatMap((column) =>
      Array.from(pattern.rows.subarray(pattern.start[column], pattern.start[column + 1]), (row) => [
        row,
        column,
      ]),
    );
    for (const [row, column] of entries)
      if (row !== column) dense[row][column] = dense[column][row] = random() - 0.5;
    dense.forEach((row, i) => (row[i] = signs[i] * row.reduce((sum, value) => sum + Math.abs(value), 1)));
    const values = Float64Array.from(
      entries,
      ([row, column]) => dense[row][column] * units[row] * units[column],
    );
    const exact = wavy(size);
    const product = Float64Array.from(dense, (row) =>
      row.reduce((sum, value, j) => sum + value * exact[j], 0),
    );

    const system = {
      pattern,
      values,
      signs,
      dimension,
      positions: Float64Array.from(draw(size * dimension), (r) => spread * r),
    };
    const rhs = times(
      system,
      exact.map((value, i) => value / units[i]),
    );
    expect(
      relativeError(
        rhs.map((value, i) => value / units[i]),
        product,
      ),
    ).toBeLessThan(1e-13);
    const { solution, refinements } = solveOnce(system, rhs);
    expect(
      relativeError(
        solution.map((value, i) => value * units[i]),
        exact,
      ),
    ).toBeLessThan(1e-12);
    expect(refinements).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('a matrix with no unknowns has the empty solution', () => {
  const system = { pattern: patternOf(0, []), values: new Float64Array(0), signs: new Int8Array(0) };
  expect(solveOnce(system, new Float64Array(0)).backwardError).toBe(0);
});
