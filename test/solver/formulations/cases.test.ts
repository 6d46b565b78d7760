import { describe, expect, test } from 'vitest';
import { solve } from '../../../src-solver/analysis/solve';
import { ELEMENT_FORMULATIONS } from '../../../src-solver/model/checks/method';
import { errorOf, readCase, readExpected } from '../../cases/cases';

const formulations = ELEMENT_FORMULATIONS.filter((name) => name !== 'taylor-hood');

// `npm run bench -- formulations` runs these at the default accuracy.
describe.each(formulations)('%s', (formulation) => {
  test.each(['layers-ramp', 'strip'])('is within 3 % on %s, with no warning', (name) => {
    const summary = solve({ ...readCase(name), method: { formulation }, accuracy: 0.03 });
    expect(errorOf(summary, readExpected(name))).toBeLessThan(0.03);
    expect(summary.warnings).toEqual([]);
  });
});
