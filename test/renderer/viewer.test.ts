import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noiseFloor, singularPoints, yardstickOf } from '../../src-solver/figures/contours/field-scale';
import { frameForKey, paceOf } from '../../src-renderer/results/playback';
import { typedNumber } from '../../src-renderer/results/typed-number';
import { arrowGrid, arrowScale } from '../../src-renderer/viewer/arrows';
import { bandsOver, overflow, rangeOf } from '../../src-solver/figures/contours/bands';
import { deform, groundUnder, outlineNear } from '../../src-solver/figures/contours/deformation';
import { fittedLabels, legendOf } from '../../src-solver/figures/contours/legend';

const lightness = ([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue;

test('a chosen number of bands covers any range', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      number(-1e3, 1e3),
      number(0.1, 1e4),
      fc.integer({ min: 4, max: 30 }),
      (least, width, count) => {
        const bands = bandsOver([least, least + width], { count });
        expect(bands.colours).toHaveLength(count);
        expect(overflow(bands, [least + 1e-9, least + width - 1e-9])).toEqual({ below: false, above: false });
      },
    ),
    { seed: 1 },
  );
});

test('typed limits are kept exactly, and what passes them is flagged', () => {
  const bands = bandsOver([5, 45], { exact: true, count: 4 });
  expect(bands.edges).toEqual([5, 15, 25, 35, 45]);
  expect(overflow(bands, [5, 60])).toEqual({ below: false, above: true });
  expect(bandsOver([0, 60], { exact: true }).edges).toHaveLength(13);
});

test('colours are palest at zero, whichever way the field goes', () => {
  for (const range of [
    [0, 100],
    [-100, 0],
    [-40, 100],
    [-100, 30],
  ]) {
    const { edges, colours } = bandsOver(range);
    const palest = colours.map(lightness).indexOf(Math.max(...colours.map(lightness)));
    expect(edges.slice(palest, palest + 2)).toContain(0);
  }
  const { colours } = bandsOver([-40, 100]);
  expect(colours[0][2]).toBeGreaterThan(colours[0][0]);
  expect(colours.at(-1)[0]).toBeGreaterThan(colours.at(-1)[2]);
});

test('a component that is tiny beside the whole movement is not contoured', () => {
  expect(yardstickOf('ux')).toBe('totalDisplacement');
  expect(bandsOver([-0.01, 0.02], { noise: noiseFloor(300, 300) }).edges).toEqual([0, 0]);
  expect(bandsOver([-1, 2], { noise: noiseFloor(300, 300) }).colours.length).toBeGreaterThan(5);
});

test('the peak at a singularity does not set the range', () => {
  const points = Float32Array.of(0, 0, 0, 1, 0, 0, 2, 0, 0);
  const near = (within) => singularPoints({ singularities: [{ at: [1, 0], within }] }, points);
  expect(rangeOf([60, 5000, 10], near(0.1))).toEqual([10, 60]);
  expect(rangeOf([60, 5000, 10], near(9))).toEqual([10, 5000]);
});

test('a short legend keeps the label at zero', () => {
  const legend = legendOf('', bandsOver([-30, 100]), [-30, 100]);
  expect(fittedLabels(legend, 4).map(({ text }) => text)).toEqual(['0', '40', '80']);
});

test('a drawn point is traced back to where it lay', () => {
  const original = Float32Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);
  // Magnified, the square is squashed to half its height.
  const drawn = deform(
    original,
    original.map((x, i) => (i % 3 === 1 ? -x / 8 : 0)),
    4,
  );
  const shape = { original, drawn, triangles: [0, 1, 2, 0, 2, 3], outlines: [2, 3] };
  expect(groundUnder(shape, [0.25, 0.375])).toEqual([0.25, 0.75]);
  expect(groundUnder(shape, [0.25, 0.75])).toBeNull();
  expect(outlineNear(shape, [0.25, 0.52], 0.05).at).toEqual([0.25, 1]);
  expect(outlineNear(shape, [0.25, 0.6], 0.05)).toBeNull();
});

test('arrows are evenly spread over the part in view, with a round key', () => {
  expect(arrowGrid([4, 2], [-9, -9], [9, 9], 2)).toEqual([
    [1, 2],
    [3, 2],
  ]);
  expect(arrowGrid([1e4, 1e4], [50, 50], [60, 60], 1).length).toBeLessThan(130);
  expect(arrowScale(260).key).toBe(200);
});

test('keys step between frames and output times, and stop at the ends', () => {
  const frames = ['initial', 'step', 'output', 'step', 'step'].map((kind) => ({ kind }));
  expect([0, 2, 4].map((from) => frameForKey('PageDown', frames, from))).toEqual([2, 4, 4]);
  expect([0, 2, 4].map((from) => frameForKey('PageUp', frames, from))).toEqual([0, 0, 2]);
  expect([',', '.', 'x'].map((key) => frameForKey(key, frames, 0))).toEqual([0, 1, undefined]);
});

test('playback takes time in inverse proportion to its speed', () => {
  for (const speed of [0.25, 1, 4]) {
    const { wait, stride } = paceOf(100, speed);
    expect((100 / stride) * wait).toBeCloseTo(6000 / speed);
  }
});

test('only plain numbers are read', () => {
  expect([' −2.5 ', '1e3', '', '1,5', '0x10', '1e99'].map(typedNumber)).toEqual([
    -2.5,
    1000,
    null,
    null,
    null,
    null,
  ]);
});
