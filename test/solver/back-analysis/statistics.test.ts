import { inverse, Matrix, determinant } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { dot, minimise } from '../../../src-solver/back-analysis/least-squares';
import { correlate, whiten } from '../../../src-solver/back-analysis/serial';
import { halfWidthOf } from '../../../src-solver/back-analysis/student';
import { uncertaintyOf } from '../../../src-solver/back-analysis/uncertainty';
import { errorsFrom } from '../../../src-solver/verification/back-analysis';

describe('bounded least squares', () => {
  const rosenbrock = ([x, y]: number[]) => ({ residuals: [1e4 * (y - x * x), 1e3 * (1 - x)] });
  const search = {
    attempt: rosenbrock,
    start: [-1.2, 1],
    lower: [-3, -3],
    upper: [3, 3],
    step: 1e-4,
    resolution: 1e-8,
    mostIterations: 100,
  };
  const run = (changes: object) => minimise({ ...search, ...changes }, rosenbrock(search.start));

  it("follows Rosenbrock's valley to its end, or along a bound", () => {
    expect(run({})).toMatchObject({ at: [expect.closeTo(1, 4), expect.closeTo(1, 4)], converged: true });
    expect(run({ upper: [0.5, 3] })).toMatchObject({
      at: [expect.closeTo(0.5, 8), expect.closeTo(0.25, 3)],
      converged: true,
    });
  });

  it('backs away from trials that fail, and says when it runs out of iterations', () => {
    expect(run({ attempt: (at: number[]) => (at[1] < -0.05 ? null : rosenbrock(at)) }).at[0]).toBeCloseTo(
      1,
      3,
    );
    expect(run({ mostIterations: 2 }).converged).toBe(false);
  });
});

it.each([
  [1, 12.706],
  [2, 4.303],
  [5, 2.571],
  [30, 2.042],
])("gives Student's tabulated point for %i degrees of freedom", (freedom, point) => {
  expect(halfWidthOf([{ weight: 1, scale: 1 }], freedom, 0.95)).toBeCloseTo(point, 3);
});

it('sweeps unevenly spaced readings as the dense correlation matrix would', () => {
  const [times, column] = [
    [0, 1, 1, 4, 9, 30],
    [1, -2, 0.5, 3, 2, -1],
  ];
  const persistence = { memory: 6, share: 0.8 };
  const dense = new Matrix(
    times.map((a, i) => times.map((b, j) => (i === j ? 1 : 0.8 * Math.exp(-Math.abs(a - b) / 6)))),
  );
  const product = (matrix: Matrix) => matrix.mmul(Matrix.columnVector(column)).to1DArray();
  expect(correlate(column, times, persistence)).toEqual(
    product(dense).map((value) => expect.closeTo(value, 10)),
  );
  const { columns, logDeterminant } = whiten([column], times, persistence);
  expect(dot(columns[0], columns[0])).toBeCloseTo(dot(column, product(inverse(dense))), 9);
  expect(logDeterminant).toBeCloseTo(Math.log(determinant(dense)), 9);
});

describe('the interval of a slope through 30 readings', () => {
  const SEEDS = 150;
  const slope = Array.from({ length: 30 }, (_, i) => i + 1);
  function coverage(correlation: number, place: (i: number) => { time: number; level: number }) {
    const origins = slope.map((_, i) => ({ kind: 'plate', instrument: 0, ...place(i) }));
    let [held, heldPlainly] = [0, 0];
    for (let seed = 0; seed < SEEDS; seed++) {
      const errors = errorsFrom(seed, correlation)(30);
      const miss = dot(slope, errors) / dot(slope, slope);
      const residuals = errors.map((error, i) => miss * slope[i] - error);
      held += Number(Math.abs(miss) < uncertaintyOf([slope], residuals, origins, [1e-6]).halfWidth([1]));
      heldPlainly += Number(
        Math.abs(miss) < 2.045 * Math.sqrt(dot(residuals, residuals) / 29 / dot(slope, slope)),
      );
    }
    return [held / SEEDS, heldPlainly / SEEDS];
  }
  const threeDeviations = 3 * Math.sqrt((0.95 * 0.05) / SEEDS);

  it.each([0, 0.7])('holds the truth 19 times in 20, with errors correlated by %f', (correlation) => {
    const [share, plainShare] = coverage(correlation, (time) => ({ time, level: 0 }));
    expect(Math.abs(share - 0.95)).toBeLessThan(threeDeviations);
    expect(plainShare < 0.75).toBe(correlation > 0);
  });

  it('allows for errors that add up along an inclinometer', () => {
    const [share, plainShare] = coverage(0.7, (level) => ({ time: 1, level }));
    expect(share).toBeGreaterThan(plainShare + 0.15);
  });
});
