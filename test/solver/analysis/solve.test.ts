import { describe, expect, test } from 'vitest';
import { solve } from '../../../src-solver/analysis/solve';
import { InputError } from '../../../src-solver/model/problems';
import { terzaghiDegree, terzaghiPressure } from '../../../src-solver/verification/closed-forms';
import { readCase } from '../../cases/cases';

// A column 2 m wide and 10 m deep, with Eoed = 5000 kPa and cv = 0.5 m²/day: T = t/200.
const clay = { Eoed: 5000, nu: 0.25, k: 0.001 };
const walls = [
  { on: 'left', fix: ['x'] },
  { on: 'right', fix: ['x'] },
  { on: 'bottom', fix: ['x', 'y'] },
];
const column = (changes) => ({
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 10 },
  materials: { clay },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -10],
        [2, -10],
        [2, 0],
        [0, 0],
      ],
    },
  ],
  loads: [{ on: 'top', pressure: 100 }],
  time: { outputs: [0, 20, 5000] },
  probes: [
    { name: 'top', at: [1, 0] },
    { name: 'middle', at: [1, -5] },
    { name: 'base', at: [1, -10] },
  ],
  ...changes,
});
const near = (values, expected, tolerance) =>
  expected.forEach((want, i) =>
    expect(Math.abs(values[i] - want), `${values[i]} for ${want}`).toBeLessThanOrEqual(tolerance),
  );

describe('the undrained instant', () => {
  test('puts the whole load on the water and moves nothing', () => {
    const { probes } = solve(column({ time: { outputs: [0] } }));
    near(
      [probes.top.settlement[0], probes.middle.excessPorePressure[0], probes.top.excessPorePressure[0]],
      [0, 100, 0],
      1e-8,
    );
  });

  test('shares the load with the skeleton when grains and water compress', () => {
    const [biotCoefficient, storage] = [0.8, 1e-4];
    const { probes } = solve(column({ materials: { clay: { ...clay, biotCoefficient, storage } } }));
    const pressure = (100 * biotCoefficient) / (biotCoefficient ** 2 + storage * 5000);
    near(probes.middle.excessPorePressure, [pressure], 1e-6);
    near(probes.top.settlement, [(10 * (100 - biotCoefficient * pressure)) / 5000], 1e-9);
  });

  test.each([
    ['the automatic mesh', { time: { outputs: [1e-6, 1] } }],
    ['a coarse grid', { mesh: { grid: [2, 10] }, time: { outputs: [1e-6, 1] } }],
    ['a coarse grid and tiny steps', { mesh: { grid: [2, 10] }, time: { outputs: [1e-4], steps: 5 } }],
  ])('is followed by no oscillation on %s', (_, changes) => {
    const pressures = [];
    solve(column(changes), { frame: (frame) => pressures.push(frame.arrays.excessPorePressure) });
    expect(pressures.length).toBeGreaterThan(5);
    expect(Math.max(...pressures.map((p) => Math.max(...p)))).toBeLessThan(100.2);
    expect(Math.min(...pressures.map((p) => Math.min(...p)))).toBeGreaterThan(-0.01);
  });
});

describe('histories', () => {
  const staged = [
    {
      on: 'top',
      pressure: 100,
      history: [
        [10, 1],
        [50, 1],
        [50, 0.4],
      ],
    },
  ];
  const outputs = [5, 10, 50, 50.5, 90];
  const degree = (time) => (time > 0 ? terzaghiDegree(time / 200) : 0);

  test.each([
    ['automatic steps', {}],
    ['equal steps', { steps: 900 }],
    ['backward Euler', { scheme: 'backward-euler' }],
  ])('superpose, and an output at a jump is just after it, with %s', (_, stepping) => {
    const { probes } = solve(column({ loads: staged, time: { outputs, ...stepping } }));
    near(
      probes.top.settlement,
      outputs.map((t) => 0.2 * (degree(t - 10) - 0.6 * degree(t - 50))),
      3e-4,
    );
    near(probes.base.excessPorePressure, [0, 100, 100 * terzaghiPressure(1, 0.2) - 60], 0.3);
  });

  test('warn when equal steps blur a change', () => {
    expect(solve(column({ loads: staged, time: { outputs, steps: 7 } })).warnings.join()).toMatch(
      /inside one of the 7 equal steps/,
    );
  });
});

describe('boundaries', () => {
  test('a vacuum settles the ground like a load', () => {
    const summary = solve(
      column({ loads: [], boundaries: [...walls, { on: 'top', excessPorePressure: -80 }] }),
    );
    near(summary.probes.top.settlement, [0, 0.16 * terzaghiDegree(0.1), 0.16], 2e-4);
    near(summary.degreeOfConsolidation.byPressure, [0, terzaghiDegree(0.1), 1], 2e-3);
  });

  test("an inflow reaches Darcy's gradient", () => {
    const boundaries = [...walls, { on: 'top', excessPorePressure: 0 }, { on: 'bottom', inflow: 2e-4 }];
    const { probes, reactions } = solve(column({ loads: [], boundaries }));
    near([probes.base.excessPorePressure[2], probes.middle.fluxY[2] / 2e-4], [20, 1], 1e-4);
    // What came in has gone out, but for what swelled the ground.
    near([reactions.top.waterOut[2]], [2 * (2e-4 * 5000 + probes.top.settlement[2])], 1e-6);
  });

  test('a constant rate of strain gives a parabola of pressure and its reaction', () => {
    const piston = {
      name: 'piston',
      on: 'top',
      displacement: { y: -0.1 },
      excessPorePressure: 0,
      history: [
        [0, 0],
        [1000, 1],
      ],
    };
    const { probes, reactions } = solve(
      column({ loads: [], boundaries: [...walls, piston], time: { outputs: [1000] } }),
    );
    const base = (1e-5 * 10 * 10 ** 2) / (2 * 0.001);
    near(probes.base.excessPorePressure, [base], 0.02);
    near(reactions.piston.forceY, [-2 * (5000 * 0.01 + (2 / 3) * base)], 0.05);
  });

  test('a sudden push on confined ground is solved, with a warning', () => {
    const piston = { on: 'top', displacement: { y: -0.01 }, excessPorePressure: 0 };
    const summary = solve(column({ loads: [], boundaries: [...walls, piston] }));
    near([summary.probes.middle.settlement[2]], [0.005], 1e-6);
    expect(summary.warnings.join()).toMatch(/no undrained response/);
  });

  test('sealed ground stays undrained', () => {
    const summary = solve(column({ boundaries: walls }));
    near(summary.probes.middle.excessPorePressure, [100, 100, 100], 1e-4);
    expect(summary.degreeOfConsolidation.byPressure).toEqual([null, null, null]);
  });

  test("reactions balance a tank's weight", { timeout: 30_000 }, () => {
    const { reactions } = solve(readCase('tank'));
    near(
      reactions.bottom.forceY.map((force) => force / (90 * Math.PI * 100)),
      [0.5, 1, 1, 1, 1],
      1e-8,
    );
    expect(reactions.left).toBeUndefined();
  });

  test('a rigid plate settles evenly, and its edge is not taken for the largest pressure', () => {
    const probes = [
      { name: 'centre', at: [0, 0] },
      { name: 'edge', at: [1, 0] },
    ];
    const summary = solve(
      column({
        loads: [
          {
            on: [
              [0, 0],
              [1, 0],
            ],
            pressure: 100,
            rigid: true,
          },
        ],
        probes,
        accuracy: 0.05,
      }),
    );
    near(summary.probes.edge.settlement, summary.probes.centre.settlement, 1e-12);
    near(summary.reactions.bottom.forceY, [100, 100, 100], 1e-6);
    expect(summary.largestExcessPorePressure.value).toBeLessThan(200);
  });
});

describe('strongly anisotropic soil', () => {
  const withRatio = (ratio) =>
    column({
      materials: { clay: { Eoed: 5000, nu: 0.25, kv: 0.001, kh: 0.001 * ratio } },
      time: { outputs: [20, 100] },
    });

  test('consolidates vertically as Terzaghi says', { timeout: 30_000 }, () => {
    const { probes, warnings } = solve(withRatio(100));
    near(
      probes.base.excessPorePressure,
      [0.1, 0.5].map((T) => 100 * terzaghiPressure(1, T)),
      0.7,
    );
    expect(warnings).toEqual([]);
  });

  test('is warned of beyond what the mesh can follow', () => {
    expect(solve(withRatio(1e4)).warnings.join()).toMatch(/overstates flow/);
  });
});

describe('a shaped load', () => {
  const embankment = {
    on: [
      [0, 0],
      [0.5, 0],
      [1.5, 0],
    ],
    pressure: 60,
    shape: [1, 1, 0],
  };

  test('weighs what its trapezoid does, and its cone in axisymmetry', () => {
    const weight = (analysis) =>
      solve(column({ analysis, loads: [embankment], time: { outputs: [0] } })).reactions.bottom.forceY;
    near(weight('plane-strain'), [60], 1e-8);
    near(weight('axisymmetric'), [(60 * Math.PI * (0.5 ** 2 + 0.5 * 1.5 + 1.5 ** 2)) / 3], 1e-8);
  });

  test("gives Osterberg's vertical stress in deep ground", { timeout: 30_000 }, () => {
    const regions = [
      {
        name: 'clay',
        material: 'clay',
        polygon: [
          [0, -60],
          [90, -60],
          [90, 0],
          [0, 0],
        ],
      },
    ];
    const { probes } = solve(
      column({ regions, loads: [embankment], time: { outputs: [0] }, probes: [{ name: 'p', at: [0, -1] }] }),
    );
    near(probes.p.totalStressYY, [((2 * 60) / Math.PI) * (1.5 * Math.atan(1.5) - 0.5 * Math.atan(0.5))], 0.3);
  });

  test('needs a factor for each point', () => {
    expect(() => solve(column({ loads: [{ ...embankment, shape: [1, 0] }] }))).toThrow(
      /loads\[0\].shape: give one factor/,
    );
  });
});

describe('results', () => {
  test('stresses, strains and total pressure follow the oedometer', () => {
    const { probes, reactions, finalSettlement } = solve(column({ water: { unitWeight: 10, level: -1 } }));
    const { middle } = probes;
    near(middle.totalStressYY, [100, 100, 100], 0.2);
    near(middle.effectiveStressYY, [0, 100 - 100 * terzaghiPressure(0.5, 0.1), 100], 0.3);
    near(
      [middle.effectiveStressXX[2], middle.effectiveStressZZ[2], middle.deviatorStress[2]],
      [100 / 3, 100 / 3, 200 / 3],
      1e-3,
    );
    near([middle.strainYY[2], middle.volumetricStrain[2], finalSettlement], [0.02, 0.02, 0.2], 1e-5);
    near([middle.totalPorePressure[0], middle.totalPorePressure[2]], [140, 40], 1e-3);
    near(
      reactions.top.waterOut,
      probes.top.settlement.map((settlement) => 2 * settlement),
      1e-5,
    );
  });

  test('a slender column has its final settlement, however short the run', () => {
    const regions = [
      {
        name: 'clay',
        material: 'clay',
        polygon: [
          [0, -10],
          [0.05, -10],
          [0.05, 0],
          [0, 0],
        ],
      },
    ];
    near([solve(column({ regions, probes: [], time: { outputs: [1] } })).finalSettlement], [0.2], 1e-5);
  });

  test('a model with no probes gets some', () => {
    const { probes } = solve(column({ probes: [] }));
    expect(Object.keys(probes)).toEqual(['surface', 'middle of clay']);
    near([probes.surface.settlement[2], probes['middle of clay'].settlement[2]], [0.2, 0.1], 1e-5);
  });

  test('frames and curve points come in order of time, with every output among them', () => {
    const [frames, times] = [[], []];
    solve(column({}), { frame: (frame) => frames.push(frame), curve: (point) => times.push(point.time) });
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(frames.slice(0, 2).map((frame) => frame.kind)).toEqual(['initial', 'undrained']);
    expect(frames.filter((frame) => frame.kind === 'output').map((frame) => frame.time)).toEqual([20, 5000]);
  });

  test('large strains and cavitation are warned of', () => {
    const { warnings } = solve(column({ loads: [{ on: 'top', pressure: -900 }] }));
    expect(warnings.join()).toMatch(/small strains.*cavitate/);
  });

  test('a mesh too large for memory is refused', () => {
    expect(() => solve(column({ mesh: { size: 1e-4 } }))).toThrow(InputError);
  });
});
