import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { fluctuation } from '../../../src-solver/fem/mixed/fluctuation';
import { Operator } from '../../../src-solver/fem/mixed/operator';
import { simplexRule } from '../../../src-solver/fem/quadrature';
import { terzaghiDegree, terzaghiPressure } from '../../../src-solver/verification/closed-forms';

// A column 10 m deep, with cv = 0.5 m²/day: T = t/200, and it settles 0.2 m.
const column = (changes) => ({
  version: 1,
  analysis: 'plane-strain',
  materials: { clay: { Eoed: 5000, nu: 0.25, cv: 0.5 } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -10],
        [1, -10],
        [1, 0],
        [0, 0],
      ],
    },
  ],
  loads: [{ on: 'top', pressure: 100 }],
  mesh: { grid: [2, 16] },
  time: { outputs: [0.001, 40] },
  probes: [
    { name: 'top', at: [0.5, 0] },
    { name: 'base', at: [0.5, -10] },
  ],
  ...changes,
});
const VARIANTS = ['penalty', 'pressure-projection', 'orthogonal-projection'];

describe('stabilised equal order', () => {
  test.each([1, 2].flatMap((order) => VARIANTS.map((variant) => [order, variant])))(
    'follows Terzaghi from the first moment at order %i, by the %s',
    (order, variant) => {
      const { probes, largestExcessPorePressure } = solveOnce(
        column({ method: { formulation: 'stabilised', order, variant } }),
      );
      expect(Math.abs(probes.top.settlement[1] / 0.2 - terzaghiDegree(0.2))).toBeLessThan(0.005);
      expect(Math.abs(probes.base.excessPorePressure[1] / 100 - terzaghiPressure(1, 0.2))).toBeLessThan(
        0.005,
      );
      // Linear elements overshoot a little at the walls, where the diagonals share a cell unevenly.
      expect(largestExcessPorePressure.value).toBeLessThan(order === 1 ? 102 : 101);
    },
  );

  test('is refused where linear elements would lock', () => {
    const materials = { clay: { E: 5000, nu: 0.49, cv: 0.5 } };
    expect(() => solveOnce(column({ materials, method: { formulation: 'stabilised', order: 1 } }))).toThrow(
      /above 0.45 at order 1.*taylor-hood/,
    );
  });

  test.each([2, 3])(
    'a fluctuation in %iD is orthogonal to linear functions, and leaves none of them',
    (dimension) => {
      const rule = simplexRule(dimension, 4);
      const left = (f) => {
        const part = { unknowns: Int32Array.of(0), values: Float64Array.from(rule.points, f) };
        return [...fluctuation(new Operator(1, rule.points.length, [part]), rule, 1).parts[0].values];
      };
      for (const value of left(([a, b]) => 1 + 2 * a - b)) expect(value).toBeCloseTo(0, 12);
      const bubble = left(([a, b]) => a * b);
      expect(Math.max(...bubble)).toBeGreaterThan(0.01);
      for (let corner = 0; corner <= dimension; corner++) {
        const moment = bubble.reduce(
          (sum, value, k) => sum + value * rule.weights[k] * rule.points[k][corner],
          0,
        );
        expect(moment).toBeCloseTo(0, 12);
      }
    },
  );
});

describe('the theta scheme', () => {
  // The early output keeps the lumping near the drained face the same for any step.
  const pressure = (time, method = {}) =>
    solveOnce(column({ mesh: { grid: [1, 8] }, method, time: { outputs: [0.01, 40], ...time } })).probes.base
      .excessPorePressure[1];

  test.each([
    [0.5, 2, 'taylor-hood'],
    [0.5, 2, 'four-field'],
    [0.75, 1, 'stabilised'],
  ])('at %d is of order %i after a sudden load, with %s', (theta, order, formulation) => {
    const [a, b, c] = [25, 50, 100].map((steps) =>
      pressure({ scheme: 'theta', theta, steps }, { formulation }),
    );
    expect(Math.abs(Math.log2((a - b) / (b - c)) - order)).toBeLessThan(0.2);
  });

  test('at 1 is backward Euler', () => {
    expect(pressure({ scheme: 'theta', theta: 1, steps: 5 })).toBeCloseTo(
      pressure({ scheme: 'backward-euler', steps: 5 }),
      9,
    );
  });

  test('swings by under 1 % of the load beside a drained face, after a later jump', () => {
    const { probes } = solveOnce(
      column({
        loads: [
          {
            on: 'top',
            pressure: 100,
            history: [
              [20, 0],
              [20, 1],
            ],
          },
        ],
        time: { outputs: [30, 40, 50, 60], steps: 6, scheme: 'theta' },
        probes: [{ name: 'near', at: [0.5, -0.625] }],
      }),
    );
    probes.near.excessPorePressure.forEach((value, i) =>
      expect(Math.abs(value - 100 * terzaghiPressure(0.0625, (i + 1) / 20))).toBeLessThan(i ? 1 : 2),
    );
  });

  test.each([
    [{ time: { outputs: [1], scheme: 'theta', theta: 0.4, steps: 5 } }, /time.theta: must be from 0.5 to 1/],
    [{ time: { outputs: [1], scheme: 'theta', theta: 1.1, steps: 5 } }, /time.theta: must be from 0.5 to 1/],
    [{ time: { outputs: [1], scheme: 'theta' } }, /time.steps: the theta scheme takes equal steps/],
    [{ time: { outputs: [1], theta: 0.6 } }, /time.theta: only the theta scheme/],
    [
      {
        time: { outputs: [1], scheme: 'theta', steps: 5 },
        drains: [
          {
            line: [
              [0, 0],
              [0, -5],
            ],
          },
        ],
      },
      /time.scheme: the theta scheme is for linear/,
    ],
  ])('refuses %j', (changes, message) => expect(() => solveOnce(column(changes))).toThrow(message));
});
