import { describe, expect, test } from 'vitest';
import { DirectSolver, SingularMatrixError } from '../../../src-solver/linear/direct-solver';
import { biotMatrix, gridLines, patternOf, type BiotOptions, type System } from './biot-matrix';
import { largest, relativeError, solveOnce, times, wavy } from './checks';

const plane = [gridLines(14, 40), gridLines(12, 20)];
const box = [gridLines(4, 40), gridLines(4, 30), gridLines(4, 20)];

/** Stiff sand between soft clays: stiffness four orders apart, permeability eight. */
function layers(height: number): BiotOptions['soil'] {
  return (centre) =>
    Math.abs(centre.at(-1)! / height - 0.5) < 0.2
      ? { modulus: 5e6, permeability: 1e-3 }
      : { modulus: 500, permeability: 1e-11 };
}

/** Cells up to a thousand times wider than they are high. */
function graded(height: number): BiotOptions {
  return { axes: [gridLines(14, 2 * height), gridLines(20, height, 1.48)], soil: layers(height) };
}

const cases: [string, BiotOptions][] = [
  ['undrained', { axes: plane, timeStep: 0 }],
  ['an instant after loading', { axes: plane, timeStep: 1e-12 }],
  ['consolidating', { axes: plane }],
  ['drained', { axes: plane, timeStep: 1e13 }],
  [
    'undrained under a rigid plate',
    { axes: [gridLines(60, 40), gridLines(4, 20)], timeStep: 0, rigidPlate: true },
  ],
  ['consolidating under a rigid plate', { axes: [gridLines(60, 40), gridLines(4, 20)], rigidPlate: true }],
  ['3D, undrained', { axes: box, timeStep: 0 }],
  ['3D, layered', { axes: box, soil: layers(20), timeStep: 1e5 }],
  ...[0.02, 1000].flatMap((height) =>
    [0, 1, 1e7, 1e20].map((step): [string, BiotOptions] => [
      `graded layers ${height} m deep, time step ${step}`,
      { ...graded(height), timeStep: step * height ** 2 },
    ]),
  ),
];

/** Displacements of a thousandth of the model's size, and pressures of 100. */
function smoothState({ positions, signs, dimension }: System): Float64Array {
  const size = largest(positions);
  return Float64Array.from(signs, (sign, i) => {
    const shape = Math.cos((positions[i * dimension] + 3 * positions[(i + 1) * dimension - 1]) / size);
    return shape * (sign > 0 ? size / 1000 : 100);
  });
}

describe('Biot matrices', () => {
  test.each(cases)('%s: recovers each field without refinement', (_name, options) => {
    const system = biotMatrix(options);
    const exact = smoothState(system);
    const { solution, backwardError, refinements } = solveOnce(system, times(system, exact));
    const split = system.signs.indexOf(-1);
    expect(backwardError).toBeLessThan(1e-10);
    expect(refinements).toBe(0);
    expect(relativeError(solution.subarray(0, split), exact.subarray(0, split))).toBeLessThan(1e-4);
    expect(relativeError(solution.subarray(split), exact.subarray(split))).toBeLessThan(1e-4);
  });

  test('confined undrained soil does not move, and its water carries the whole load', () => {
    const system = biotMatrix({ axes: [gridLines(30, 40), gridLines(6, 20)], timeStep: 0, rigidPlate: true });
    const { start } = system.pattern;
    const plate = system.signs.findIndex((_, i) => i % 2 === 1 && system.positions[2 * i + 1] === 20);
    const load = new Float64Array(start.length - 1);
    load[plate] = -60 * 40;
    const { solution, refinements } = solveOnce(system, load);
    const split = system.signs.indexOf(-1);
    expect(largest(solution.subarray(0, split))).toBeLessThan(1e-12);
    expect(largest(solution.subarray(split).map((pressure) => pressure - 60))).toBeLessThan(1e-9);
    expect(refinements).toBe(0);
  });
});

describe('singular matrices', () => {
  test.each<[string, BiotOptions]>([
    ['a body free to slide', { axes: plane, supports: 'base' }],
    ['a layered, graded body free to slide', { ...graded(20), supports: 'base' }],
    ['a 3D body free to slide', { axes: box, supports: 'base' }],
    ['sealed undrained soil', { axes: plane, supports: 'sealed', timeStep: 0 }],
    ['sealed layers', { ...graded(20), supports: 'sealed', timeStep: 1e5 }],
  ])('%s is refused', (_name, options) => {
    const system = biotMatrix(options);
    expect(() => solveOnce(system, wavy(system.pattern.size))).toThrow(SingularMatrixError);
  });

  test('an empty row is named, and the solver carries on with the next matrix', () => {
    const solver = new DirectSolver(patternOf(3, [[0, 1, 2]]), { signs: Int8Array.of(1, 1, 1) });
    expect(() => solver.factorise(Float64Array.of(2, 0, 1, 0, 0, 2))).toThrow(/unknown 1/);
    const x = Float64Array.of(3, 4, 3);
    solver.factorise(Float64Array.of(2, 0, 1, 4, 0, 2)).solve(x, x);
    expect(relativeError(x, Float64Array.of(1, 1, 1))).toBeLessThan(1e-15);
  });
});

describe('awkward pivots', () => {
  test.each([
    ['a zero diagonal throughout', [0, 2, 0], [6, 4], [2, 3]],
    ['a zero first pivot', [0, 1, 1], [3, 5], [2, 3]],
    ['a tiny first pivot', [1e-13, 1, 1], [3 + 2e-13, 5], [2, 3]],
    ['a pivot of the unexpected sign', [1, 2, 1], [8, 7], [2, 3]],
  ])('%s', (_name, values, rhs, exact) => {
    const system = {
      pattern: patternOf(2, [[0, 1]]),
      values: Float64Array.from(values),
      signs: Int8Array.of(1, 1),
    };
    expect(
      relativeError(solveOnce(system, Float64Array.from(rhs)).solution, Float64Array.from(exact)),
    ).toBeLessThan(1e-9);
  });

  test('a multiplier for each cell, eliminated before its neighbours, is put right by refinement', () => {
    // Mixed flow along a pipe: a flux at each joint, and one pressure with a zero diagonal in each cell.
    const cells = 300;
    const pattern = patternOf(
      2 * cells + 1,
      Array.from({ length: cells }, (_, i) => [i, i + 1, cells + 1 + i]),
    );
    const values = new Float64Array(pattern.rows.length);
    const add = (row: number, column: number, value: number) =>
      (values[pattern.rows.indexOf(row, pattern.start[column])] += value);
    for (let i = 0; i < cells; i++) {
      add(i, i, 2);
      add(i + 1, i, 1);
      add(i + 1, i + 1, 2);
      add(cells + 1 + i, i, 1);
      add(cells + 1 + i, i + 1, -1);
    }
    const system = { pattern, values, signs: new Int8Array(pattern.size).fill(1).fill(-1, cells + 1) };
    const exact = wavy(pattern.size);
    const { solution, backwardError } = solveOnce(system, times(system, exact));
    expect(backwardError).toBeLessThan(1e-10);
    expect(relativeError(solution, exact)).toBeLessThan(1e-7);
  });
});

describe('factors', () => {
  const system = biotMatrix({ axes: plane });
  const exact = wavy(system.pattern.size);
  const rhs = times(system, exact);

  test('several are alive at once, each with its own copy of the values', () => {
    const solver = new DirectSolver(system.pattern, { ...system, threads: 2 });
    const values = system.values.slice();
    const factorise = (multiple: number) => {
      values.set(system.values.map((value) => multiple * value));
      return { multiple, factor: solver.factorise(values) };
    };
    const [first, second, third] = [1, 2, 3].map(factorise);
    second.factor.release();
    second.factor.release();
    for (const { multiple, factor } of [first, third, factorise(4), factorise(5)]) {
      const x = new Float64Array(rhs.length);
      factor.solve(rhs, x);
      expect(
        relativeError(
          x,
          exact.map((value) => value / multiple),
        ),
      ).toBeLessThan(1e-9);
    }
    expect(() => second.factor.solve(rhs, rhs.slice())).toThrow(/released/);
    solver.dispose();
    expect(() => first.factor.solve(rhs, rhs.slice())).toThrow(/released/);
    expect(() => solver.factorise(values)).toThrow(/disposed/);
  });

  test('a right-hand side that is not finite is reported, and leaves nothing behind', () => {
    const factor = new DirectSolver(system.pattern, system).factorise(system.values);
    const x = new Float64Array(rhs.length);
    expect(factor.solve(rhs.with(7, NaN), x).backwardError).toBe(Infinity);
    expect(factor.solve(new Float64Array(rhs.length), x)).toEqual({ backwardError: 0, refinements: 0 });
    expect(largest(x)).toBe(0);
  });

  test('malformed input is refused', () => {
    const solver = new DirectSolver(system.pattern, system);
    expect(() => solver.factorise(system.values.with(1, NaN))).toThrow(/not a finite number/);
    expect(() => solver.factorise(system.values.subarray(1))).toThrow(/values/);
    expect(() => solver.factorise(system.values).solve(rhs.subarray(1), rhs.slice())).toThrow(
      /right-hand side/,
    );
    expect(() => new DirectSolver(system.pattern, { signs: Int8Array.of(1) })).toThrow(/signs/);
    expect(
      () => new DirectSolver({ ...system.pattern, rows: system.pattern.rows.with(1, 0) }, system),
    ).toThrow(/column 0/);
  });
});
