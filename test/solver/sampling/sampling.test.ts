import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parametersOf, withParameters } from '../../../src-solver/model/parameters';
import { isSameStudy } from '../../../src-solver/sampling/case-model';
import { lognormal, normal, normalQuantile, triangular } from '../../../src-solver/sampling/distributions';
import { stratifiedProbabilities } from '../../../src-solver/sampling/hypercube';
import { lowerRank, percentilesOf } from '../../../src-solver/sampling/percentiles';
import { planStudy } from '../../../src-solver/sampling/plan';
import { clayModel } from '../../main/support';

const E = 'materials.clay.E';
const plan = (parameters, more = {}) => planStudy(clayModel({ study: { parameters, ...more } }));
const exactly = (count) => Array.from({ length: count }, (_, i) => [i + 0.5, i + 0.5]);

describe('parameters', () => {
  it('are read in base units, and a factor acts on top of a value', () => {
    const model = clayModel({ materials: { clay: { mv: '0.5 m²/MN', nu: 0, kh: 0.004, kv: 0.001 } } });
    expect(parametersOf(model).find(({ path }) => path === 'materials.clay.mv').value).toBe(5e-4);
    const changed = withParameters(model, {
      'materials.permeabilityFactor': 3,
      'materials.clay.kv': 0.002,
      'materials.clay.stiffnessFactor': 2,
      'loads[0].pressure': 50,
    });
    expect(changed.materials.clay).toEqual({ mv: 2.5e-4, nu: 0, kh: 0.012, kv: 0.006 });
    expect([changed.loads[0].pressure, model.loads[0].pressure]).toEqual([50, 100]);
  });
});

describe('distributions', () => {
  it('agree with the tables', () => {
    expect(normalQuantile(0.9)).toBeCloseTo(1.2815516, 6);
    expect(normalQuantile(0.001)).toBeCloseTo(-3.0902323, 6);
    // The median of the half-normal distribution is the upper quartile of the normal.
    expect(normal(0, 1, 0, Infinity).quantile(0.5)).toBeCloseTo(0.6744898, 6);
    expect(lognormal(1, Math.sqrt(Math.E - 1), 0, Infinity).quantile(0.8413447)).toBeCloseTo(Math.E, 5);
    expect([0.125, 0.875].map(triangular(0, 1, 2))).toEqual([0.5, 1.5]);
  });

  it('are sampled once in each stratum', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200 }), fc.nat(), fc.string(), (count, seed, name) => {
        const strata = stratifiedProbabilities(count, seed, name).map((share) => Math.floor(share * count));
        expect(strata.sort((a, b) => a - b)).toEqual([...strata.keys()]);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('are sampled independently, and stay physical', () => {
    const { cases, warnings } = plan(
      [
        { path: E, distribution: 'lognormal', mean: '10 MPa', cov: 0.4 },
        { path: 'materials.clay.nu', distribution: 'normal', deviation: 0.1 },
      ],
      { samples: 1000 },
    );
    const rows = cases.filter(({ role }) => role === 'sample').map(({ values }) => values);
    const mean = (of) => rows.reduce((sum, row) => sum + of(row), 0) / rows.length;
    const halfNormalMean = 0.1 * Math.sqrt(2 / Math.PI);
    expect(mean(([e]) => e) / 1e4).toBeCloseTo(1, 2);
    expect(mean(([, nu]) => nu)).toBeCloseTo(halfNormalMean, 3);
    // Three standard errors of a correlation, 3/√1000.
    expect(Math.abs(mean(([e, nu]) => (e - 1e4) * (nu - halfNormalMean)) / (4000 * 0.0603))).toBeLessThan(
      0.095,
    );
    expect(rows.every(([, nu]) => nu > 0 && nu < 0.5)).toBe(true);
    expect(warnings[0]).toMatch(/50 % of the distribution .* is cut off/);
  });
});

describe('percentiles', () => {
  it("need 29 samples to bound P90 with 95 % confidence, as in Wilks's formula", () => {
    expect([lowerRank(28, 0.1), lowerRank(29, 0.1)]).toEqual([0, 1]);
    expect(percentilesOf(exactly(28)).p90.confidence[1]).toBe(Infinity);
    // The sign test's table: the 42nd and 59th of 100 hold the median with 90 % confidence.
    expect(percentilesOf(exactly(100)).p50).toEqual({
      value: 50,
      bounds: [50, 50],
      confidence: [41.5, 58.5],
    });
  });

  it('keep the samples that have no value', () => {
    const unknown = percentilesOf([...exactly(18), ...Array(2).fill([-Infinity, Infinity])]);
    expect(unknown.p50).toMatchObject({ value: null, bounds: [8, 10] });
    const collapsed = percentilesOf([...exactly(16), ...Array(4).fill([Infinity, Infinity])]);
    expect([collapsed.p50.value, collapsed.p90.bounds[0]]).toEqual([10, Infinity]);
  });
});

describe('a plan', () => {
  it('lists the base, the swings and the grid', () => {
    const ranges = [
      { path: E, low: '5 MPa', high: '15 MPa' },
      { path: 'loads[0].pressure', low: 80, high: 120, steps: 2 },
    ];
    expect(
      plan(ranges, { method: 'grid' })
        .cases.map(({ values }) => values.join())
        .join(' '),
    ).toBe(
      '10000,100 5000,100 15000,100 10000,80 10000,120 5000,80 5000,120 10000,80 10000,120 15000,80 15000,120',
    );
  });

  it.each([
    [[{ path: 'materials.cley.E', low: 1, high: 2 }], {}, /\[0\].path: .*nearest is "materials.clay.E"/],
    [[{ path: E, low: '5 m', high: 2 }], {}, /\[0\].low: "5 m" has the wrong unit/],
    [[{ path: E, low: '5 MPa', high: 15 }], {}, /high: must be above the low end, 5000 kPa/],
    [[{ path: 'materials.clay.nu', low: 0, high: 0.6 }], {}, /cannot be more than 0.5/],
    [[{ path: E, distribution: 'lognormal', cov: 30 }], {}, /such as 0.3 for 30 %/],
    [[{ path: E, low: 1, high: 2 }], { method: 'sample' }, /needs a distribution/],
    [
      [E, 'materials.clay.k'].map((path) => ({ path, low: 1, high: 2, steps: 50 })),
      { method: 'grid' },
      /2,505 cases/,
    ],
    [[{ path: E, low: 1, high: 2 }], { outcome: { quantity: 'ux', time: 33.3 } }, /not an output time/],
  ])('is refused with the field and the cause: %#', (parameters, more, message) => {
    expect(() => plan(parameters, more)).toThrow(message);
  });

  it('goes out of date with the model and the study, but not with the outcome', () => {
    const study = { parameters: [{ path: E, low: 1, high: 2 }] };
    const changes = [
      { study: { ...study, outcome: { quantity: 't90' } } },
      { study: { ...study, seed: 2 } },
      { study, accuracy: 0.05 },
    ];
    expect(changes.map((change) => isSameStudy(clayModel({ study }), clayModel(change)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
