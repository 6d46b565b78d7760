import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDuration, formatNumber } from '../../../src-solver/figures/format';
import { Quantities } from '../../../src-solver/figures/quantities';
import { ticksWithin } from '../../../src-solver/figures/ticks';

const units = new Quantities();

test.each([
  [0.123456, '0.123'],
  [-12.34, '−12.3'],
  [12345.6, '12346'],
  [999.96, '1000'],
  [1.5e-9, '1.5e−9'],
  [2165208, '2.17e6'],
  [-0, '0'],
  [NaN, '–'],
  [null, '–'],
])('%s is shown as %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('a number reads back to within its last figure', () => {
  const numbers = fc.double({ min: -1e12, max: 1e12, noNaN: true }).filter((x) => Math.abs(x) > 1e-30);
  fc.assert(
    fc.property(numbers, (value) => {
      const read = Number(formatNumber(value).replaceAll('−', '-'));
      expect(Math.abs(read / value - 1)).toBeLessThanOrEqual(0.005);
    }),
    { seed: 1 },
  );
});

test('quantities go from base units to those of a report', () => {
  expect(units.text(0.1234, 'displacement')).toBe('123 mm');
  expect(units.text(8.64e-5, 'permeability')).toBe('1e−9 m/s');
  expect(units.text(1, 'diffusivity')).toBe('365 m²/year');
  expect(units.text(4e-4, 'compressibility')).toBe('0.4 m²/MN');
  expect(units.text(null, 'pressure')).toBe('–');
  expect(units.point([6543210.25, -6.5])).toBe('(6543210.25,\u00a0−6.5)');
});

test('time is in a unit that suits it', () => {
  expect([1 / 6, 100, 10957.5].map((span) => units.over(span).symbol('time'))).toEqual([
    'min',
    'days',
    'years',
  ]);
  expect([1 / 86400, 1 / 12, 1, 90, 365.25].map((days) => units.instant(days))).toEqual([
    '1 s',
    '2 h',
    '1 day',
    '90 days',
    '1 year',
  ]);
  expect([1.24, 59.7, 3720].map(formatDuration)).toEqual(['1.2 s', '1 min 0 s', '1 h 2 min']);
});

test('ticks are round', () => {
  expect(ticksWithin(-0.12, 0.31, 5)).toEqual([-0.1, 0, 0.1, 0.2, 0.3]);
  expect(ticksWithin(1, 1, 5)).toEqual([]);
});
