import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { terzaghiDegree, terzaghiPressure } from '../../../src-solver/verification/closed-forms';
import { errorOf, readCase, readExpected } from '../../cases/cases';

// A column 2 m wide and 10 m deep, with Eoed = 5000 kPa and cv = 0.5 m²/day: T = t/200.
const clay = { Eoed: 5000, nu: 0.25, k: 0.001, unitWeight: 18 };
const sand = { Eoed: 1e5, nu: 0.25, drainage: 'free-draining', unitWeight: 20 };
const layer = (name, material, low, high) => ({
  name,
  material,
  polygon: [
    [0, low],
    [2, low],
    [2, high],
    [0, high],
  ],
});
const ground = layer('ground', 'clay', -10, 0);
const column = (changes) => ({
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 10, level: 0 },
  materials: { clay, sand },
  regions: [ground],
  probes: [
    { name: 'top', at: [1, 0] },
    { name: 'base', at: [1, -10] },
  ],
  ...changes,
});
const loaded = (stages, changes) =>
  column({ loads: [{ name: 'q', on: 'top', pressure: 100 }], stages, ...changes });
const near = (value, expected, share = 0.005) =>
  expect(Math.abs(value / expected - 1), `${value} for ${expected}`).toBeLessThan(share);
const failureOf = (model, listener) => {
  try {
    solveOnce(model, listener);
  } catch (error) {
    return error;
  }
};

describe('stages', { timeout: 60_000 }, () => {
  test("follow Mandel's slab as the linear run does", () => {
    expect(errorOf(solveOnce({ ...readCase('mandel'), initial: {} }), readExpected('mandel'))).toBeLessThan(
      0.01,
    );
  });

  test('undrained, then consolidating, then drained', () => {
    const { stages, waterBalance } = solveOnce(
      loaded([{ type: 'undrained', loads: { q: 1 } }, { duration: 40 }, { type: 'drained' }], {
        time: { outputs: [40] },
      }),
    );
    expect(stages.map((stage) => stage.end)).toEqual([0, 40, 40]);
    near(stages[0].probes.base.excessPorePressure, 100, 1e-6);
    expect(stages[0].probes.top.settlement).toBeCloseTo(0, 8);
    near(stages[1].probes.base.excessPorePressure, 100 * terzaghiPressure(1, 0.2));
    near(stages[1].degreeBySettlement, terzaghiDegree(0.2));
    near(stages[2].probes.top.settlement, 0.2, 1e-6);
    near(stages[2].probes.base.verticalEffectiveStress, 180, 1e-4);
    near(waterBalance.waterOut[0], 0.4, 1e-5);
  });

  test.each([
    [{ degreeBySettlement: 0.9 }, 0.8481],
    [{ degreeByPressure: 0.5, time: 1000 }, 0.1967],
    [{ excessPorePressure: 10 }, (4 / Math.PI ** 2) * Math.log(40 / Math.PI)],
    [{ degreeBySettlement: 0.9, time: 30 }, 0.15],
  ])('end at %j', (until, timeFactor) => {
    near(solveOnce(loaded([{ loads: { q: 1 }, until }])).stages[0].end / 200, timeFactor, 0.01);
  });

  test('take equal steps when asked', () => {
    const { probes, statistics } = solveOnce(
      column({ initial: {}, loads: [{ on: 'top', pressure: 100 }], time: { outputs: [40], steps: 40 } }),
    );
    near(probes.top.settlement[0], 0.2 * terzaghiDegree(0.2));
    // The one more is the undrained instant.
    expect(statistics.steps).toBe(41);
  });

  test('end at a degree after durations that do not add up exactly', () => {
    const stages = [
      { duration: 0.7 },
      { duration: 0.1, loads: { q: 1 }, until: { degreeBySettlement: 0.9 } },
    ];
    near(solveOnce(loaded(stages)).stages[1].end, 0.75 + 0.8481 * 200, 0.01);
  });

  test('follow creep long after the water has gone', () => {
    const materials = { clay: { ...clay, k: 100, model: 'merchant', creepRatio: 1, creepRate: 1e-4 } };
    const { probes, stages } = solveOnce(
      loaded([{ loads: { q: 1 }, until: { degreeBySettlement: 0.75 } }], {
        materials,
        time: { outputs: [2e4] },
      }),
    );
    near(stages[0].end, 1e4 * Math.LN2, 0.01);
    near(probes.top.settlement[0], 0.2 * (2 - Math.exp(-2)));
  });

  test('say so when they cannot end', () => {
    const walls = [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { on: 'bottom', fix: ['x', 'y'] },
    ];
    expect(
      failureOf(loaded([{ loads: { q: 1 }, until: { degreeBySettlement: 0.9 } }], { boundaries: walls }))
        .message,
    ).toMatch(/cannot end/);
  });

  test('fill loads the ground by its weight, and digging it out unloads it', () => {
    const regions = [ground, layer('fill', 'sand', 0, 5)];
    const stages = [
      { place: ['fill'], duration: 40 },
      { type: 'drained' },
      { remove: ['fill'], type: 'undrained' },
      { type: 'drained' },
    ];
    const probes = [
      { name: 'top', at: [1, 0] },
      { name: 'base', at: [1, -10] },
      { name: 'fill', at: [1, 2] },
    ];
    const ends = solveOnce(column({ regions, stages, probes })).stages.map((stage) => stage.probes);
    // Under a ramp the degree is the mean of Terzaghi's over the ramp.
    const times = Array.from({ length: 400 }, (_, i) => (0.2 * (i + 0.5)) / 400);
    near(ends[0].top.settlement, (0.2 * times.reduce((sum, T) => sum + terzaghiDegree(T), 0)) / 400);
    near(ends[1].top.settlement, 0.2, 1e-5);
    near(ends[1].fill.verticalEffectiveStress, 60, 1e-4);
    near(ends[2].base.excessPorePressure, -100, 1e-5);
    expect(ends[2].fill.settlement).toBeNaN();
    expect(ends[3].top.settlement).toBeCloseTo(0, 7);
  });

  test('lowering the water level settles the ground by its lost buoyancy', () => {
    const [undrained, drained] = solveOnce(
      column({ stages: [{ type: 'undrained', waterLevel: -3.3 }, { type: 'drained' }] }),
    ).stages;
    near(undrained.probes.base.totalPorePressure, 100, 1e-3);
    near(drained.probes.base.totalPorePressure, 67, 1e-6);
    near(drained.probes.top.settlement, (33 * (10 - 3.3 / 2)) / 5000, 1e-4);
  });

  test('a new soil keeps the stress and answers with its own stiffness', () => {
    const materials = { clay, firm: { ...clay, Eoed: 20000 } };
    const stages = [
      { type: 'drained', loads: { q: 1 } },
      { type: 'drained', materials: { ground: 'firm' } },
      { type: 'drained', loads: { q: 2 } },
    ];
    solveOnce(loaded(stages, { materials })).stages.forEach((stage, i) =>
      near(stage.largestSettlement, [0.2, 0.2, 0.25][i], 1e-6),
    );
  });

  test.each([
    ['free-draining', 0.4],
    ['non-porous', 0.1],
  ])('a %s layer below sets the drainage path', (drainage, timeFactor) => {
    const materials = { clay, base: { ...sand, Eoed: 1e9, drainage } };
    const model = column({
      materials,
      regions: [ground, layer('base', 'base', -11, -10)],
      loads: [{ on: 'top', pressure: 100 }],
      time: { outputs: [20] },
    });
    near(solveOnce(model).probes.top.settlement[0], 0.2 * terzaghiDegree(timeFactor));
  });

  test("with Ck equal to Cc, Cam-Clay settles at Terzaghi's rate, as Davis and Raymond showed", () => {
    const soft = {
      model: 'cam-clay',
      Cc: 0.3,
      Cr: 0.01,
      e0: 1,
      frictionAngle: 25,
      nu: 0.3,
      k: 0.001,
      Ck: 0.3,
    };
    // The first stage brings the soil from Jaky's K0 to Cam-Clay's own, where it follows Cc.
    const stages = [
      { type: 'drained', loads: { q: 0.75 } },
      { loads: { q: 1.75 }, type: 'undrained' },
      { duration: 150 },
      { type: 'drained' },
    ];
    const ends = solveOnce(loaded(stages, { materials: { clay: soft }, initial: { surcharge: 25 } })).stages;
    const [first, , early, last] = ends.map((stage) => stage.largestSettlement);
    const k = 0.001 * 10 ** (-(2 * first) / 10 / 0.3);
    const cv = (k * 100 * 2 * Math.LN10) / (0.3 * 10);
    near(last - first, ((10 * 0.3) / 2) * Math.log10(2), 0.01);
    near((early - first) / (last - first), terzaghiDegree((cv * 150) / 100), 0.01);
  });

  test('gravity finds the stress under a slope', () => {
    // Far inside a long slope of 1 in 5, the shear on planes along it carries the weight above them.
    const regions = [
      {
        name: 'slope',
        material: 'sand',
        polygon: [
          [0, -2],
          [60, 10],
          [60, 12],
          [0, 0],
        ],
      },
    ];
    const { stages } = solveOnce(
      column({ water: {}, regions, stages: [{ type: 'drained' }], probes: [{ name: 'p', at: [30, 5] }] }),
    );
    const { verticalEffectiveStress: yy, horizontalEffectiveStress: xx } = stages[0].probes.p;
    near(yy - xx / 25, 20, 0.02);
  });

  test('a failure keeps its steps, and names the stage, the load and the place', () => {
    const materials = { clay: { model: 'tresca', E: 5000, nu: 0.3, su: 20, k: 0.001 } };
    const boundaries = [
      { on: 'left', fix: ['x'] },
      { on: 'bottom', fix: ['y'] },
    ];
    const stages = [
      { name: 'Seat', type: 'undrained', loads: { q: 0.1 } },
      { name: 'Crush', type: 'undrained', loads: { q: 1 } },
    ];
    const frames = [];
    const { message, partial } = failureOf(loaded(stages, { materials, boundaries }), {
      frame: (frame) => frames.push(frame),
    });
    expect(message).toMatch(/stopped in "Crush".*kPa of "q".*near \(/);
    expect(partial.stages.map((stage) => stage.name)).toEqual(['Seat']);
    near(partial.breakdown.loads.q, 40, 0.01);
    expect(frames.at(-1).staging.stage).toEqual({ index: 1, share: partial.breakdown.share });
  });

  test('large strains are warned of', () => {
    const { warnings } = solveOnce(loaded([{ type: 'drained', loads: { q: 15 } }]));
    expect(warnings.join()).toMatch(/strains pass 20 %/);
  });
});

test('clay sealed under rock keeps its pressure, and is given no final settlement', () => {
  const { finalSettlement, probes, warnings } = solveOnce(
    loaded([{ loads: { q: 1 }, until: { time: 2000 } }], {
      materials: { clay, rock: { Eoed: 1e7, nu: 0.2, drainage: 'non-porous', unitWeight: 24 } },
      regions: [
        layer('upper', 'clay', -4, 0),
        layer('rock', 'rock', -6, -4),
        layer('lower', 'clay', -10, -6),
      ],
      time: { outputs: [2000] },
      accuracy: 0.05,
    }),
  );
  near(probes.base.excessPorePressure[0], 100);
  near(probes.top.settlement[0], (100 * 4) / 5000);
  expect(finalSettlement).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/sealed in/)]);
});
