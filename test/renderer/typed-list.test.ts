import { expect, test } from 'vitest';
import { readList } from '../../src-renderer/charts/typed';
import { Quantities } from '../../src-solver/figures/quantities';

const quantities = new Quantities();

test('typed lists take the unit shown, or their own', () => {
  expect(readList('(10, −2 m)', 'length', new Quantities('us'))).toEqual({ values: [3.048, -2] });
  expect(readList('30; 1 year', 'time', quantities)).toEqual({ values: [30, 365.25] });
  for (const text of ['soon', '-1', '3 kPa', 'Infinity'])
    expect(readList(text, 'time', quantities)).toHaveProperty('problem');
});
