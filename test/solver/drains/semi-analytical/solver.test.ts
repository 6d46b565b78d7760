import { describe, expect, it } from 'vitest';
import { PreloadSolver } from '../../../../src-solver/drains/semi-analytical/solver';
import { drainFactor } from '../../../../src-solver/drains/unit-cell';
import { layer, load, outline, site, WATER } from './sites';

const solver = new PreloadSolver();
const at = (preload, point, times) => solver.curves(preload, [point], times).points[0];
const near = (value, reference, share) => expect(Math.abs(value / reference - 1)).toBeLessThan(share);
const CELL = { radius: 0.5, drainRadius: 0.03 };
const drains = (depth, more = {}, spans = [[0, 1]]) => ({
  spans,
  depth,
  drain: { pattern: 'square', spacing: 0.5 * Math.sqrt(Math.PI), diameter: 0.06, ...more },
});

describe('a column', () => {
  it("follows Terzaghi's series, under a sand blanket too", () => {
    const clay = layer(1, { Eoed: 1000, cv: 1 });
    const blanket = [layer(1, { E: 1e4, drainage: 'free-draining' }), clay];
    for (const preload of [site([clay]), site(blanket, { drained: { top: false, base: false } })]) {
      const { degreeBySettlement } = solver.curves(preload, [], [0.01, 0.848]);
      near(degreeBySettlement[0], Math.sqrt(0.04 / Math.PI), 1e-3);
      near(degreeBySettlement[1], 0.9, 1e-3);
    }
  });

  it("follows Hansbo's solution from the day of installation, and only down to the drains' tips", () => {
    const kh = (1e-4 * WATER * drainFactor(CELL) * CELL.radius ** 2) / 2;
    const treatment = drains(0.6, { installed: 2, vacuum: 50 });
    const preload = site([layer(1, { mv: 1e-4, kh, kv: 1e-9 * kh })], { treatment });
    const [before, after] = at(preload, [0.5, 0.7], [1, 3]).excessPorePressure;
    near(before, 100, 1e-4);
    near(after + 50, 150 / Math.E, 1e-4);
    near(at(preload, [0.5, 0.2], [3]).excessPorePressure[0], 100, 1e-4);
  });

  it('carries its state through the installation of drains that do nothing', () => {
    const layers = [layer(1, { E: 1000, kh: 1e-14, kv: 1e-3, creepRatio: 0.5, creepRate: 1 })];
    const surcharges = [
      load(
        100,
        [outline(0, 1)],
        [
          [0, 0],
          [3, 1],
        ],
      ),
    ];
    const [plain, late] = [null, drains(1, { installed: 1 })].map((treatment) =>
      at(site(layers, { surcharges, treatment }), [0.5, 1], [2, 5]),
    );
    plain.settlement.forEach((value, i) => near(late.settlement[i], value, 1e-4));
  });

  it("gives Tang and Onitsuka's mean pressures, as Walker's geotecha has them", () => {
    const preload = site([layer(1, { mv: 1e-4, k: 1e-3 })], {
      surcharges: [
        load(
          100,
          [outline(0, 1)],
          [
            [0, 0],
            [0.15, 0.5],
            [0.3, 0.5],
            [0.45, 1],
          ],
        ),
      ],
      treatment: drains(1, { dischargeCapacity: 1e3 * Math.PI * 0.03 ** 2 }),
    });
    const { settlement } = at(preload, [0.5, 1], [0.15, 0.45, 1]);
    [
      [50, 27.553],
      [100, 31.4825],
      [100, 0.930246],
    ].forEach(([q, mean], i) => near(q - settlement[i] / 1e-4, mean, 0.01));
    near(at(preload, [0.5, 8 / 9], [0.82]).excessPorePressure[0], 0.791958, 0.01);
  });

  it("gives Zhao's equations 1 and 2 as published", () => {
    const [E, nu, kh, a, eta, capacity, t, n] = [1000, 0.3, 1e-3, 0.5, 0.8, 0.05, 4, 0.5 / 0.03];
    const f = Math.log(n) / (1 - n ** -2) - 0.75 + 0.25 / n ** 2;
    const G = (8 * 100 * kh) / (Math.PI * capacity);
    let degree = 0;
    for (let m = 1; m < 40000; m += 2) {
      const k =
        ((m * m * f) / (m * m * f + (1 - n ** -2) * G)) *
        ((2 * kh * E) / (3 * (1 - 2 * nu) * f * 0.25 * WATER));
      const b = k + eta + a * eta;
      const [p, q] = [1, -1].map((sign) => -(b + sign * Math.sqrt(b * b - 4 * k * eta)) / 2);
      const T = 1 - ((k + q) * Math.exp(p * t) - (k + p) * Math.exp(q * t)) / (q - p);
      degree += (4 / (m * Math.PI)) * Math.sin((m * Math.PI) / 4) * T;
    }
    const treatment = drains(10, { dischargeCapacity: capacity });
    const preload = site([layer(10, { E, k: kh, creepRatio: a, creepRate: eta })], {
      treatment,
      asPublished: true,
    });
    near(100 - at(preload, [0.5, 5], [t]).excessPorePressure[0], 100 * degree, 2e-3);
  });
});

describe('a load of limited extent', () => {
  const clay = { E: 1000, k: 1e-3 };
  const strip = { plan: [2000], surcharges: [load(100, [outline(999, 1001)])] };

  it("raises Henkel's pressure under a strip on 100 m of clay, in one layer or fifty", () => {
    // One half-width down, the strip subtends a right angle.
    const pressure = 50 + (0.5 * Math.sqrt(2 / 3) * 100) / Math.PI;
    const [one, fifty] = [1, 50].map((count) =>
      at(
        site(new Array(count).fill(layer(100 / count, { ...clay, henkel: 0.5 })), strip),
        [1000, 99],
        [0, 1e9],
      ),
    );
    near(one.excessPorePressure[0], pressure, 0.01);
    near(fifty.excessPorePressure[0], pressure, 0.01);
    near(fifty.settlement[1], one.settlement[1], 1e-4);
  });

  it("dishes deep ground as Boussinesq's solution does, undrained and after creep", () => {
    const layers = [layer(100, { ...clay, creepRatio: 0.4, creepRate: 0.01 })];
    const preload = site(layers, {
      plan: [300, 300],
      surcharges: [load(100, [outline(99, 101), outline(149, 151)])],
    });
    const [centre, corner] = solver.curves(
      preload,
      [
        [100, 150, 100],
        [101, 151, 100],
      ],
      [0, 1e9],
    ).points;
    const dish = (100 * 2 * 2 * Math.asinh(1)) / (Math.PI * 1000);
    near(centre.settlement[0] - corner.settlement[0], dish * 0.5 * 1.3, 0.005);
    near(centre.settlement[1] - corner.settlement[1], dish * 0.91 * 1.4, 0.005);
  });

  it('squeezes a layer on a smooth base as a long sample', () => {
    const preload = site([layer(1, clay)], {
      plan: [200],
      base: 'smooth',
      surcharges: [load(100, [outline(0, 100)])],
    });
    // The sides hold the whole length, so half of the load acts as on a sample that is free to spread.
    near(at(preload, [50, 0.5], [0]).ux[0], (50 * 50 * 2.6) / (4 * 1000), 0.005);
  });

  it('moves outward under a fill and inward under a vacuum, alike at points and on a grid', () => {
    const common = {
      plan: [100],
      treatment: drains(6, {}, [[0, 20]]),
      surcharges: [load(80, [outline(-20, 20, 5)])],
    };
    const vacuum = { surcharges: [], treatment: drains(6, { vacuum: 80, membrane: true }, [[0, 20]]) };
    for (const [changes, sign] of [
      [common, 1],
      [{ ...common, ...vacuum }, -1],
    ]) {
      const preload = site([layer(4, { ...clay, creepRatio: 1, creepRate: 0.1 }), layer(6, clay)], changes);
      const [point, [grid]] = [
        at(preload, [19, 8], [3]),
        solver.fields(
          preload,
          [
            [0, 19],
            [1, 8],
          ],
          [3],
        ),
      ];
      expect(Math.sign(point.ux[0])).toBe(sign);
      for (const name of ['settlement', 'ux', 'excessPorePressure'])
        near(grid[name][3], point[name][0], 1e-6);
      expect(solver.truncation(preload, [[19, 8]], [3]).displacement).toBeLessThan(0.005);
    }
  });
});
