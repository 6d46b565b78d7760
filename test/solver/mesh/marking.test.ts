import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markDoerfler, markMaximum } from '../../../src-solver/mesh/marking';
import { unitBox } from '../../../src-solver/verification/unit-box';
import { adaptiveLoop, markAll, rateOf } from '../../../src-solver/verification/adaptive-loop';
import { cornersOf, volumeOf } from './measures';

const squares = (errors) => errors.reduce((sum, error) => sum + error * error, 0);

test('the maximum rule marks from a share of the largest error up', () => {
  expect([...markMaximum([1, 10, 5, 0, 4.9], 0.5)]).toEqual([0, 1, 1, 0, 0]);
});

test("Dörfler's rule marks the fewest cells that hold the share, in any units", () => {
  const errors = fc.array(fc.nat(12), { minLength: 1, maxLength: 30 }).filter((list) => squares(list) > 0);
  fc.assert(
    fc.property(
      errors,
      fc.integer({ min: 1, max: 16 }),
      fc.constantFrom(1, 1e-200, 3e170),
      (list, parts, unit) => {
        const marked = markDoerfler(
          list.map((error) => error * unit),
          parts / 16,
        );
        const chosen = list.filter((_, cell) => marked[cell]);
        const wanted = (parts / 16) * squares(list);
        expect(squares(chosen)).toBeGreaterThanOrEqual(wanted);
        expect(squares(list.toSorted((a, b) => b - a).slice(0, chosen.length - 1))).toBeLessThan(wanted);
      },
    ),
    { seed: 3 },
  );
});

test.each([markMaximum, markDoerfler])('%o marks nothing without error, and refuses a faulty one', (mark) => {
  expect([...mark([0, 0], 0.5)]).toEqual([0, 0]);
  expect(() => mark([1, NaN], 0.5)).toThrow('cell 1 is NaN');
});

test('the adaptive loop regains the optimal rate of interpolating a singular function', () => {
  // In L2, linear interpolation of r^0.2 converges at order 1.2 on uniform meshes, and at best at order 2.
  const f = (x, y) => Math.hypot(x, y) ** 0.2;
  const solve = (mesh) => {
    const errors = cornersOf(mesh).map((corners) => {
      const misses = corners.map(([x, y], i) => {
        const [u, v] = corners[(i + 1) % 3];
        return f((x + u) / 2, (y + v) / 2) - (f(x, y) + f(u, v)) / 2;
      });
      return Math.sqrt((volumeOf(corners) * squares(misses)) / 3);
    });
    return { unknowns: errors.length, errors };
  };
  const rateWith = (mark) => {
    const passes = adaptiveLoop({ mesh: unitBox(2, 2), solve, mark, unknowns: 2000 });
    return rateOf(
      passes.slice(-3).map(({ unknowns, errors }) => [unknowns, Math.sqrt(squares(errors))]),
      2,
    );
  };
  expect(rateWith(markAll)).toBeCloseTo(1.2, 1);
  expect(rateWith((errors) => markDoerfler(errors, 0.6))).toBeGreaterThan(1.8);
});
