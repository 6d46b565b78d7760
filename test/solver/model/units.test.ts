import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  baseUnit,
  fromBase,
  parseQuantity,
  toBase,
  unitsOf,
  type Dimension,
} from '../../../src-solver/model/units';

const DIMENSIONS: Dimension[] = [
  'length',
  'time',
  'pressure',
  'velocity',
  'unitWeight',
  'compressibility',
  'diffusivity',
];

describe('parseQuantity', () => {
  it.each<[string, Dimension, number]>([
    ['5MPa', 'pressure', 5000],
    ['5 KPa', 'pressure', 5],
    ['−80 kN/m²', 'pressure', -80],
    ['2 N/mm^2', 'pressure', 2000],
    ['1000 psf', 'pressure', 47.88026],
    ['1 ksf', 'pressure', 47.88026],
    ['1 tsf', 'pressure', 95.76052],
    ['1 psi', 'pressure', 6.894757],
    ['1 kg/cm2', 'pressure', 98.0665],
    ['1 t/m²', 'pressure', 9.80665],
    ['1 pcf', 'unitWeight', 0.1570875],
    ['1 lb/ft3', 'unitWeight', 0.1570875],
    ['18 kN/m^3', 'unitWeight', 18],
    ['1e-9 m/s', 'velocity', 8.64e-5],
    ['1E−9m/s', 'velocity', 8.64e-5],
    ['2 × 10⁻⁹ m s⁻¹', 'velocity', 1.728e-4],
    ['10⁻⁹ m/s', 'velocity', 8.64e-5],
    ['2x10^-9 m / sec', 'velocity', 1.728e-4],
    ['4e-7 cm/s', 'velocity', 3.456e-4],
    ['1 ft/day', 'velocity', 0.3048],
    ['3 mm per day', 'velocity', 0.003],
    ['6 h', 'time', 0.25],
    ['10 years', 'time', 3652.5],
    ['6 Months', 'time', 182.625],
    ['2 weeks', 'time', 14],
    ['20 ft', 'length', 6.096],
    ['.75in', 'length', 0.01905],
    ['12', 'length', 12],
    ['365.25 m2/year', 'diffusivity', 1],
    ['1e-3 cm²/s', 'diffusivity', 8.64e-3],
    ['0.4 m²/MN', 'compressibility', 4e-4],
    ['1e-6 1/kPa', 'compressibility', 1e-6],
    ['2 /MPa', 'compressibility', 2e-3],
    ['2 MPa^-1', 'compressibility', 2e-3],
  ])('reads %s', (text, dimension, expected) => {
    const parsed = parseQuantity(text, dimension) as { value: number };
    expect(parsed.value / expected).toBeCloseTo(1, 6);
  });

  it.each<[string, Dimension, RegExp]>([
    ['1,5 m', 'length', /ambiguous/],
    ['2,000 psf', 'pressure', /ambiguous/],
    ['0.0011/kPa', 'compressibility', /ambiguous/],
    ['5 mPa', 'pressure', /did you mean MPa/],
    ['5 Mpa', 'pressure', /did you mean MPa/],
    ['1 m2/mN', 'compressibility', /did you mean MN/],
    ['5 m', 'pressure', /it is a length\. Expected a pressure or modulus.*kPa, MPa/],
    ['1e-7 1/s', 'velocity', /wrong unit.*m\/s/],
    ['6 m', 'time', /it is a length/],
    ['1 t/ft2', 'pressure', /unknown unit/],
    ['1 constructor', 'length', /unknown unit/],
    ['5 000 kPa', 'pressure', /not one plain number/],
    ['1/2 in', 'length', /ambiguous/],
    ['5 ft 6 in', 'length', /unknown unit/],
    ['1e999 m', 'length', /out of range/],
    ['', 'length', /does not start with a number/],
  ])('refuses %j', (text, dimension, cause) => {
    expect(parseQuantity(text, dimension)).toEqual({ problem: expect.stringMatching(cause) });
  });

  it('gives one time the same number in any unit', () => {
    for (const text of ['24 h', '1440 min', '86400 s'])
      expect(parseQuantity(text, 'time')).toEqual({ value: 1 });
  });

  it('gives a finite value or a problem for any text', () => {
    const pieces = fc.constantFrom(...'0 1 9 . , e - ^ / m s kPa ² ⁻ × 10'.split(' '), ' ');
    fc.assert(
      fc.property(fc.string({ unit: pieces }), fc.constantFrom(...DIMENSIONS), (text, dimension) => {
        const parsed = parseQuantity(text, dimension);
        expect('value' in parsed ? Number.isFinite(parsed.value) : parsed.problem.length > 0).toBe(true);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('the units of a form', () => {
  it.each(DIMENSIONS)('convert %s both ways, as typed text does', (dimension) => {
    expect(toBase(3, baseUnit(dimension), dimension)).toBe(3);
    const values = fc.double({ min: 1e-12, max: 1e9, noNaN: true });
    fc.assert(
      fc.property(values, fc.constantFrom(...unitsOf(dimension)), (value, unit) => {
        const base = toBase(value, unit, dimension);
        const typed = parseQuantity(`${value} ${unit}`, dimension) as { value: number };
        expect(typed.value / base).toBeCloseTo(1, 12);
        expect(fromBase(base, unit, dimension) / value).toBeCloseTo(1, 12);
      }),
      { seed: 1 },
    );
  });

  it('refuses a unit of another kind', () => {
    expect(() => toBase(1, 'm', 'time')).toThrow(/not a unit for a time/);
  });
});
