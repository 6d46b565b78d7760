import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorInPercent, plusMinus } from '../../../src-solver/results/error-bar';

test.each([
  [412.34, 2.6, '412 ± 3'],
  [412.34, 1.31, '412.3 ± 1.4'],
  [412.34, 0.3, '412.3 ± 0.3'],
  [412.34, 9.5, '412 ± 10'],
  [12345, 230, '12300 ± 300'],
  [-5.126, 0.041, '-5.13 ± 0.05'],
  [-0.01, 3, '0 ± 3'],
  [99.99999999999999, 0, '100.0 ± 0.1'],
  [0.8, 1e-13, '0.8000 ± 0.0001'],
  [1e-17, 0, '0'],
])('%s with an error of %s is %s', (value, error, text) => {
  expect(plusMinus(value, error)).toBe(text);
});

test('a small value takes its finest place from the largest beside it', () => {
  expect(plusMinus(0.00123, 0.00001, 400)).toBe('0.0 ± 0.1');
});

const size = (least, most) => fc.double({ min: least, max: most, noNaN: true }).map((power) => 10 ** power);
const spread = (least, most) =>
  fc.oneof(
    size(least, most),
    fc.integer({ min: 1000 * least, max: 1000 * most }).map((n) => 10 ** (n / 1000)),
  );

test('the error is never zero or understated, has at most two figures, and ends where the value does', () => {
  const errors = fc.oneof(fc.constant(0), spread(-12, 9));
  const rounded = fc.property(spread(-7, 9), fc.constantFrom(1, -1), errors, (magnitude, sign, error) => {
    const texts = plusMinus(sign * magnitude, error).split(' ± ');
    const [value, bar] = texts.map(Number);
    expect(texts.join(' ')).toMatch(/^(?!-0[.0]* )-?\d+(\.\d+)? \d+(\.\d+)?$/);
    expect(texts[0].split('.')[1]?.length).toBe(texts[1].split('.')[1]?.length);
    expect(Number(bar.toPrecision(2))).toBe(bar);
    expect(bar).toBeGreaterThan(error * (1 - 1e-9));
    expect(bar).toBeLessThanOrEqual(1.5 * error + 1.001e-3 * magnitude);
    expect(Math.abs(value - sign * magnitude)).toBeLessThanOrEqual(0.5001 * bar);
  });
  fc.assert(rounded, { seed: 7, numRuns: 1000 });
});

test('an error just above the accuracy does not read as equal to it, nor a tiny one as none', () => {
  expect([0.01001, 0.01, 0.003, 0].map(errorInPercent)).toEqual(['1.1 %', '1 %', '0.3 %', '0.001 %']);
});
