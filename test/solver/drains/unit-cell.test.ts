import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  drainDiameter,
  drainExchange,
  drainFactor,
  influenceDiameter,
  unitCellOf,
} from '../../../src-solver/drains/unit-cell';
import { gradientFor, secantFactor, tangentFactor } from '../../../src-solver/soil/hansbo-flow';

const drain = {
  pattern: 'square',
  spacing: 1.5,
  diameter: 0.06,
  smear: { diameter: 0.3, ratio: 3, profile: 'constant' },
} as const;
const laws = fc.record({
  m: fc.double({ min: 1, max: 3, noNaN: true }),
  limitGradient: fc.double({ min: 0.1, max: 1000, noNaN: true }),
});
const magnitudes = fc.integer({ min: -800, max: 400 }).map((power) => 10 ** (power / 100));

describe("Hansbo's law", () => {
  it('is a power law below the limit and a shifted line above it', () => {
    const law = { m: 1.5, limitGradient: 8 };
    expect(secantFactor(law, 2) * 2).toBeCloseTo(2 ** 1.5 / (1.5 * Math.sqrt(8)), 3);
    expect(secantFactor(law, 20) * 20).toBeCloseTo(20 - 8 / 3, 3);
    expect(secantFactor(law, 0)).toBeGreaterThan(0);
    expect(gradientFor(law, 0)).toBe(0);
  });

  it('has the tangent and the inverse of its flow', () => {
    const property = fc.property(laws, magnitudes, (law, gradient) => {
      const flow = (i) => secantFactor(law, i) * i;
      const slope = (flow(gradient * 1.00001) - flow(gradient * 0.99999)) / (2e-5 * gradient);
      expect(tangentFactor(law, gradient) / slope).toBeCloseTo(1, 4);
      expect(gradientFor(law, flow(gradient)) / gradient).toBeCloseTo(1, 9);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the unit cell', () => {
  it('has the usual equivalent diameters', () => {
    expect(influenceDiameter('square', 1)).toBeCloseTo(1.128, 3);
    expect(influenceDiameter('triangular', 1)).toBeCloseTo(1.05, 3);
    expect(drainDiameter({ width: 0.1, thickness: 0.004 })).toBeCloseTo(0.0662, 4);
  });

  it.each([1.1, 5, 1000])("has Barron's factor at n = %s, scaled by a smear that fills it", (n) => {
    const barron = (n ** 2 / (n ** 2 - 1)) * Math.log(n) - (3 * n ** 2 - 1) / (4 * n ** 2);
    const smear = { radius: 2 * n, ratio: 3, profile: 'constant' } as const;
    expect(drainFactor({ radius: n, drainRadius: 1 })).toBeCloseTo(barron, 8);
    expect(drainFactor({ radius: n, drainRadius: 1, smear })).toBeCloseTo(3 * barron, 6);
  });

  it('exchanges at 2/(μ re²) under Darcy, and tends to that at great heads under Hansbo', () => {
    const cell = unitCellOf(drain);
    const darcy = 2 / (drainFactor(cell) * cell.radius ** 2);
    expect(drainExchange(drain, undefined).secant(3)).toBeCloseTo(darcy, 12);
    expect(drainExchange(drain, { m: 1.5, limitGradient: 5 }).secant(1e5)).toBeCloseTo(darcy, 3);
    expect(drainExchange(drain, undefined).soilArea).toBeCloseTo(2.25 - Math.PI * 0.03 ** 2, 12);
  });

  it('matches a direct integration of the power law', () => {
    const [m, limitGradient, rate] = [1.5, 100, 0.5];
    const { radius, drainRadius } = unitCellOf(drain);
    const width = (radius - drainRadius) / 20000;
    let [local, mean] = [0, 0];
    for (let r = drainRadius + width / 2; r < radius; r += width) {
      const flow = ((rate * (radius ** 2 - r ** 2)) / (2 * r)) * (r < 0.15 ? 3 : 1);
      local += (flow * m * limitGradient ** (m - 1)) ** (1 / m) * width;
      mean += (local * 2 * r * width) / (radius ** 2 - drainRadius ** 2);
    }
    expect((drainExchange(drain, { m, limitGradient }).secant(mean) * mean) / rate).toBeCloseTo(1, 2);
  });

  it('has a positive tangent that is the slope of its rate', () => {
    const property = fc.property(laws, magnitudes, (law, head) => {
      const { secant, tangent } = drainExchange(drain, law);
      const rate = (h) => secant(h) * h;
      expect(tangent(head) / ((rate(head * 1.00001) - rate(head * 0.99999)) / (2e-5 * head))).toBeCloseTo(
        1,
        4,
      );
      expect(tangent(head)).toBeGreaterThan(0.999 * secant(head));
      expect(tangent(0)).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});
