import { expect, test } from 'vitest';
import { DirectSolver } from '../../../src-solver/linear/direct-solver';
import { biotMatrix, gridLines, patternOf } from './biot-matrix';

/** The plan for `copies` unconnected k × k grids of four-node cells. */
function gridPlan(k: number, withPositions: boolean, copies = 1) {
  const nodes = Array.from({ length: copies * k * k }, (_, node) => [node % k, Math.floor(node / k) % k]);
  const cells = nodes.flatMap(([x, y], node) =>
    x < k - 1 && y < k - 1 ? [[node, node + 1, node + k, node + k + 1]] : [],
  );
  const positions = withPositions ? Float64Array.from(nodes.flat()) : undefined;
  return new DirectSolver(patternOf(nodes.length, cells), {
    signs: new Int8Array(nodes.length).fill(1),
    positions,
  }).plan;
}

// George, "Nested dissection of a regular finite element mesh": 31/4 k² log₂ k entries, 829/84 k³ multiplications.
test.each([true, false])('fill and work are those of nested dissection (positions: %s)', (withPositions) => {
  const k = 160;
  const plan = gridPlan(k, withPositions);
  expect(plan.factorEntries).toBeLessThan(1.15 * (31 / 4) * k * k * Math.log2(k));
  expect(plan.flops).toBeLessThan(1.15 * 2 * (829 / 84) * k ** 3);
});

test('unconnected bodies cost no more together than apart', () => {
  expect(gridPlan(40, true, 3).flops).toBeLessThan(3.1 * gridPlan(40, true).flops);
});

test('grading and a rigid plate add little fill', () => {
  const entries = (growth: number, rigidPlate: boolean) => {
    const system = biotMatrix({ axes: [gridLines(50, 40, growth), gridLines(20, 20, growth)], rigidPlate });
    return new DirectSolver(system.pattern, system).plan.factorEntries;
  };
  const uniform = entries(1, false);
  expect(entries(1.3, false)).toBeLessThan(1.05 * uniform);
  expect(entries(1, true)).toBeLessThan(1.1 * uniform);
});

test('a factor too big for the memory is foreseen and refused', () => {
  // A graph with no small separators fills in almost completely.
  const size = 110_000;
  const pairs = Array.from({ length: size }, (_, i) =>
    [101, 7919, 30011, 54321].map((step) => [i, (i * step + 1) % size]),
  );
  const pattern = patternOf(size, pairs.flat());
  const solver = new DirectSolver(pattern, { signs: new Int8Array(size).fill(1) });
  expect(solver.plan.fits).toBe(false);
  expect(() => solver.factorise(new Float64Array(pattern.rows.length))).toThrow(/4 GiB/);
});
