import { expect, test } from 'vitest';
import { passPlot, remeshingPlots } from '../../src-renderer/results/convergence/plots';
import { nearestEstimate } from '../../src-renderer/results/key-frames';
import { errorBands, errorEdges, errorLegend, errorLevels } from '../../src-renderer/viewer/error-scale';
import { cellErrors } from '../../src-solver/results/cell-errors';

test('terms add as a root sum of squares, and so do cells', () => {
  const estimator = { label: '', terms: ['a', 'b'].map((name) => ({ name, label: name })) };
  const frame = { arrays: { errors: Float32Array.of(3, 4, 0, 12) } };
  expect(cellErrors(estimator, frame, 'b')).toEqual(Float32Array.of(4, 12));
  const whole = cellErrors(estimator, frame, null);
  expect(whole).toEqual(Float32Array.of(5, 12));
  expect(errorLegend('', errorEdges(12), errorBands('auto'), whole).extremes).toEqual([
    'Max 12',
    'All cells 13',
  ]);
  expect(cellErrors(estimator, { arrays: {} }, null)).toBeNull();
});

test('the bands of error go up by 1, 2 and 5 to hold the largest, and leave rounding blank', () => {
  const edges = errorEdges(3);
  expect(edges).toEqual([0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5]);
  expect([...errorLevels(Float32Array.of(0, 1e-5, 0.03, 5), edges)]).toEqual([0.5, 0.5, 5.5, 11.5]);
  expect(errorEdges(5)).toEqual(edges);
  expect([...errorLevels(Float32Array.of(1e-13), errorEdges(1e-13))]).toEqual([0.5]);
});

test('the nearest frame with an estimate is offered', () => {
  const frames = [...'-e----e'].map((letter) => ({ estimated: letter === 'e' }));
  expect([0, 3, 4].map((index) => nearestEstimate(frames, index))).toEqual([1, 1, 6]);
  expect(nearestEstimate([{}], 0)).toBeNull();
});

test('the plot of passes holds the accuracy wanted, and only the errors that are known', () => {
  const check = { role: 'check', unknowns: 100, estimatedError: null };
  const plot = passPlot([check, { role: 'result', unknowns: 400, estimatedError: 0.002 }], 0.01);
  expect(plot.curves.map(({ points }) => points.map(([, error]) => error))).toEqual([[0.002], [0.01, 0.01]]);
  expect(plot.value.range[1]).toBeGreaterThan(0.01);
  expect(passPlot([check], 0.01)).toBeNull();
});

test('each mesh holds until the next, against time unless the run takes none', () => {
  const sizes = (times, end) =>
    remeshingPlots(
      times.map((time, i) => ({ time, unknowns: 100 * (i + 1) })),
      end,
    )[0];
  expect(sizes([0, 20], 50).curves[0].points.flat()).toEqual([0, 100, 20, 100, 20, 200, 50, 200]);
  expect(sizes([0, 0, 0], 0).argument.label).toBe('Meshes made');
  expect(sizes([0, 0.1], 100).argument).toMatchObject({ label: 'Time', scale: 'log' });
});
