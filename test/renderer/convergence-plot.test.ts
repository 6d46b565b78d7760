import { expect, it } from 'vitest';
import { plotOption } from '../../src-solver/figures/plot-option';
import { Quantities } from '../../src-solver/figures/quantities';
import { convergencePlots } from '../../src-renderer/verification/convergence-plot';
import { check, checkOrder } from '../../src-solver/verification/study';

const errors = [1, 0.1, 0.01].map((size) => [size, size ** 3]);
const plotsOf = (...checks) => convergencePlots(checks.map((one, colour) => ({ check: one, colour })));

it('draws errors on log-log axes, beside the slope expected and not the one found', () => {
  const [plot] = plotsOf(checkOrder('cubic', errors, 2, 0.1));
  const { series, yAxis } = plotOption(plot, { quantities: new Quantities('metric'), theme: 'light' });
  const slope = ({ data }) => (data.at(-1)[1] - data[0][1]) / (data.at(-1)[0] - data[0][0]);
  expect(slope(series[0])).toBeCloseTo(3, 10);
  expect(slope(series[1])).toBeCloseTo(2, 10);
  expect(yAxis[0].min).toBeLessThan(series[1].data[0][1]);
  expect(yAxis[0].max).toBeGreaterThan(0);
});

it('keeps cells and steps apart, and leaves out what a log axis cannot show', () => {
  const exact = checkOrder(
    'exact',
    errors.map(([size]) => [size, 0]),
    2,
    0.1,
  );
  const plots = plotsOf(
    checkOrder('a', errors, 3, 0.1),
    checkOrder('b', errors, 3, 0.1, 'step'),
    exact,
    check('c', 1, 1, 0),
  );
  expect(plots.map(({ curves }) => curves.map(({ name }) => name))).toEqual([
    ['a', 'Slope 3'],
    ['b', 'Slope 3'],
  ]);
});
