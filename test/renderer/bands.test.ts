import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bandsOver } from '../../src-solver/figures/contours/bands';
import { automaticMagnification } from '../../src-solver/figures/contours/deformation';

test('bands have round edges, and a slight overshoot earns no band', () => {
  expect(bandsOver([-0.01, 100.01]).edges).toEqual([0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100]);
});

test('rounding is not contoured', () => {
  expect(bandsOver([-1e-13, 2e-13]).edges).toEqual([0, 0]);
  expect(bandsOver([99.99999, 100.00001]).edges).toEqual([100, 100]);
});

test('bands cover any range in distinct colours', () => {
  const low = fc.double({ min: -1e3, max: 1e3, noNaN: true });
  const span = fc.double({ min: 0.1, max: 1e4, noNaN: true });
  fc.assert(
    fc.property(low, span, (least, width) => {
      const { edges, colours } = bandsOver([least, least + width]);
      expect(edges[0]).toBeLessThanOrEqual(least + width / 100);
      expect(edges.at(-1)).toBeGreaterThanOrEqual(least + width - width / 100);
      expect(new Set(colours.map(String)).size).toBe(edges.length - 1);
    }),
    { seed: 1 },
  );
});

test('deformation is magnified by a round factor, never shrunk, and not when it is rounding', () => {
  expect([0.03, 5, 1e-14, 0].map((movement) => automaticMagnification(movement, 10))).toEqual([20, 1, 1, 1]);
});
