import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Quantities, UNIT_SYSTEMS, type QuantityKind } from '../../src-solver/figures/quantities';
import { baseValue, fromTyped, toTyped } from '../../src-renderer/ui/quantity-text';

const metric = new Quantities('metric');
const us = new Quantities('us');
const kinds = fc.constantFrom(...(Object.keys(UNIT_SYSTEMS.metric) as QuantityKind[]));
const systems = fc.constantFrom(metric, us);
const numbers = fc
  .tuple(fc.integer({ min: 1, max: 99999 }), fc.integer({ min: -14, max: 3 }), fc.constantFrom('', '-'))
  .map(([digits, power, sign]) => Number(`${sign}${digits}e${power}`));
const seeded = { seed: 3, numRuns: 500 };

describe('US customary units', () => {
  // Factors from NIST Special Publication 811, in m, kN, kPa and days.
  test.each([
    ['length', 0.3048],
    ['displacement', 0.0254],
    ['pressure', 0.04788026],
    ['modulus', 47.88026],
    ['permeability', 0.3048],
    ['diffusivity', 0.09290304],
    ['compressibility', 1 / 47.88026],
    ['unitWeight', 0.1570875],
  ] as const)('one unit of %s', (kind, size) => {
    expect(us.fromDisplay(1, kind) / size).toBeCloseTo(1, 6);
  });
});

describe('typed quantities', () => {
  test('a bare number is stored with the unit shown, unless that is the unit of the file', () => {
    expect(fromTyped('1e-9', 'permeability', metric)).toBe('1e-9 m/s');
    expect(fromTyped('40', 'pressure', metric)).toBe(40);
    expect(fromTyped('40', 'pressure', us)).toBe('40 psf');
    expect(fromTyped('500 kPa', 'modulus', us)).toBe('500 kPa');
    expect(fromTyped('7 %', 'percent', metric)).toBe(0.07);
    expect(fromTyped(' ', 'length', metric)).toBeUndefined();
  });

  test.each(['1,5', '-', '1e', 'soft', '5 apples', '1e999'])(
    '%s is kept as typed, and has no value',
    (text) => {
      for (const kind of ['modulus', 'number'] as const) {
        expect(toTyped(fromTyped(text, kind, us), kind, metric)).toBe(text);
        expect(baseValue(fromTyped(text, kind, us), kind)).toBeUndefined();
      }
    },
  );

  test('stored values are shown in the unit of the field', () => {
    expect(toTyped(3000, 'modulus', metric)).toBe('3');
    expect(toTyped('3000', 'modulus', metric)).toBe('3');
    expect(toTyped('500 kPa', 'modulus', metric)).toBe('0.5');
    expect(toTyped('10 years', 'time', us)).toBe('10 years');
    expect(toTyped(512345.678, 'length', us)).toBe('1680924.14');
  });

  test('the solver reads what was typed as the number times the unit shown', () => {
    fc.assert(
      fc.property(numbers, kinds, systems, (number, kind, units) => {
        const stored = fromTyped(String(number), kind, units);
        expect(baseValue(stored, kind)! / units.fromDisplay(number, kind)).toBeCloseTo(1, 12);
        expect(Number(toTyped(stored, kind, units))).toBe(number);
      }),
      seeded,
    );
  });

  test('what the other system shows can be typed back to six figures', () => {
    fc.assert(
      fc.property(numbers, kinds, (number, kind) => {
        const again = fromTyped(toTyped(number, kind, us), kind, us);
        expect(Math.abs(baseValue(again, kind)! / number - 1)).toBeLessThan(5.1e-6);
      }),
      seeded,
    );
  });

  test('no text but blanks is lost', () => {
    fc.assert(
      fc.property(fc.string(), kinds, systems, (text, kind, units) => {
        const stored = fromTyped(text, kind, units);
        if (text.trim() && baseValue(stored, kind) === undefined) expect(stored).toBe(text);
      }),
      seeded,
    );
  });
});
