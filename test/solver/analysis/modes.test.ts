import { describe, expect, test } from 'vitest';
import { amplitudeAfter, uncouple } from '../../../src-solver/analysis/linear/modes';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { terzaghiDegree, terzaghiPressure } from '../../../src-solver/verification/closed-forms';
import { differenceBetween } from '../../../src-solver/verification/difference';

// A column 2 m wide and 10 m deep, with Eoed = 5000 kPa and cv = 0.5 m²/day: T = t/200.
const clay = { Eoed: 5000, nu: 0.25, k: 0.001 };
const walls = [
  { on: 'left', fix: ['x'] },
  { on: 'right', fix: ['x'] },
  { on: 'bottom', fix: ['x', 'y'] },
];
const layer = (material, top, bottom) => ({
  name: `${material} from ${top}`,
  material,
  polygon: [
    [0, bottom],
    [2, bottom],
    [2, top],
    [0, top],
  ],
});
const column = (changes) => ({
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 10 },
  materials: { clay },
  regions: [layer('clay', 0, -10)],
  loads: [{ on: 'top', pressure: 100 }],
  probes: [
    { name: 'top', at: [1, 0] },
    { name: 'middle', at: [1, -5] },
    { name: 'base', at: [1, -10] },
  ],
  ...changes,
});
const largestError = (values, expected) => Math.max(...expected.map((want, i) => Math.abs(values[i] - want)));
const degree = (time) => (time > 0 ? terzaghiDegree(time / 200) : 0);

describe('a mode', () => {
  const mode = { capacity: 2, stored: 3, released: 5 };

  test.each([0, 1e-12, 1e-4, 1e-3, 0.3, 20])('with a conductance of %d obeys its equation', (conductance) => {
    const at = (days) => amplitudeAfter({ ...mode, conductance }, 0.7, days, 0.4, 0.1 * days);
    const rate = (at(1.0001) - at(0.9999)) / 0.0002;
    expect(at(0)).toBe(0.7);
    expect(2 * rate + conductance * at(1)).toBeCloseTo(3 * 0.1 - 5 * 0.5, 6);
  });

  test('keeps its rate among others twenty decades away', () => {
    const capacity = [
      [1e-20, 1e-11],
      [1e-11, 0.5],
    ];
    const [slow, fast] = uncouple(
      capacity,
      [
        [1, 0],
        [0, 0.5],
      ],
      1,
    );
    expect(slow.conductance / slow.capacity).toBeCloseTo(1, 12);
    expect((1e20 * fast.capacity) / fast.conductance).toBeCloseTo(0.98, 12);
  });
});

describe('a linear model followed by modes', { timeout: 60_000 }, () => {
  test('agrees with very fine equal steps on the same mesh, under three histories', () => {
    const model = column({
      mesh: { grid: [2, 16] },
      loads: [
        {
          on: [
            [0, 0],
            [1, 0],
          ],
          pressure: 100,
          history: [
            [0, 0],
            [20, 1],
            [60, 1],
            [60, 0.3],
          ],
        },
      ],
      boundaries: [
        ...walls,
        { on: 'top', excessPorePressure: -30, history: [[10, 1]] },
        { on: 'bottom', inflow: 2e-4 },
      ],
    });
    const outputs = [20, 40, 60, 70, 100];
    const [modes, steps] = [{}, { steps: 1000 }].map((more) =>
      solveOnce({ ...model, time: { outputs, ...more } }),
    );
    expect(differenceBetween(modes, steps)).toBeLessThan(1e-3);
    expect(largestError(modes.reactions.top.waterOut, steps.reactions.top.waterOut)).toBeLessThan(1e-4);
    expect(modes.statistics.factorisations).toBe(2);
  });

  test('follows Terzaghi over twelve decades with a handful of factorisations', () => {
    const outputs = Array.from({ length: 13 }, (_, k) => 10 ** (k - 5));
    const { probes, reactions, statistics, warnings } = solveOnce(column({ time: { outputs } }));
    const exact = outputs.map((t) => 0.2 * (t < 1 ? 2 * Math.sqrt(t / 200 / Math.PI) : degree(t)));
    const ones = outputs.map(() => 1);
    expect(
      largestError(
        probes.top.settlement.map((s, i) => s / exact[i]),
        ones,
      ),
    ).toBeLessThan(0.01);
    expect(
      largestError(
        reactions.top.waterOut.map((w, i) => w / 2 / exact[i]),
        ones,
      ),
    ).toBeLessThan(0.01);
    expect(statistics.factorisations).toBeLessThanOrEqual(4);
    expect(warnings).toEqual([]);
  });

  test('follows a late jump as closely as the first', () => {
    const loads = [
      {
        on: 'top',
        pressure: 100,
        history: [
          [0, 1],
          [1e6, 1],
          [1e6, 2],
        ],
      },
    ];
    const { probes } = solveOnce(column({ loads, time: { outputs: [0.5, 40, 1e6 + 0.5, 1e6 + 40] } }));
    const [a, b, c, d] = probes.top.settlement;
    expect(largestError([c - a, d - b], [0.2, 0.2])).toBeLessThan(1e-7);
    expect(probes.base.excessPorePressure[3]).toBeCloseTo(100 * terzaghiPressure(1, 0.2), 0);
  });

  test('needs no more factorisations for a history of 500 points', () => {
    const history = Array.from({ length: 501 }, (_, k) => [k / 5, Math.sin(k / 100)]);
    const loads = [{ on: 'top', pressure: 100, history }];
    const { probes, statistics } = solveOnce(column({ loads, time: { outputs: [120] } }));
    const exact = history
      .slice(1)
      .reduce((sum, [time, factor], k) => sum + 0.2 * (factor - history[k][1]) * degree(120.1 - time), 0);
    expect(Math.abs(probes.top.settlement[0] - exact)).toBeLessThan(3e-4);
    expect(statistics.factorisations).toBeLessThanOrEqual(3);
  });

  test('does not overshoot at the end of a ramp too quick for the mesh', () => {
    const loads = [
      {
        on: 'top',
        pressure: 100,
        history: [
          [0, 0],
          [1e-6, 1],
        ],
      },
    ];
    const { largestExcessPorePressure } = solveOnce(column({ loads, time: { outputs: [20, 1e5] } }));
    expect(largestExcessPorePressure.value).toBeCloseTo(100, 0);
  });

  test('swells for ever when water is pumped into sealed ground', () => {
    const outputs = [10, 1e3, 1e7];
    const boundaries = [...walls, { on: 'bottom', inflow: 1e-8 }];
    const { probes, finalSettlement } = solveOnce(column({ loads: [], boundaries, time: { outputs } }));
    expect(
      largestError(
        probes.top.settlement.map((s, i) => s / outputs[i] / 1e-8),
        [-1, -1, -1],
      ),
    ).toBeLessThan(1e-4);
    expect(finalSettlement).toBeNull();
  });

  describe('with gravel eight orders more permeable', () => {
    const layered = (changes) =>
      column({
        materials: { clay, gravel: { Eoed: 1e5, nu: 0.25, k: 1e5 } },
        regions: [
          layer('gravel', 0, -1),
          layer('clay', -1, -4),
          layer('gravel', -4, -6),
          layer('clay', -6, -10),
        ],
        ...changes,
      });

    test('finds the final settlement of a short run', () => {
      const { finalSettlement, warnings } = solveOnce(layered({ time: { outputs: [1e-3] } }));
      expect(finalSettlement).toBeCloseTo(700 / 5000 + 300 / 1e5, 4);
      expect(warnings).toEqual([]);
    });

    test('gives up just the water that it settles by', () => {
      const { probes, reactions, warnings } = solveOnce(layered({ time: { outputs: [0.01, 1, 100, 1e8] } }));
      const settled = probes.top.settlement.map((settlement) => 2 * settlement);
      expect(largestError(reactions.top.waterOut, settled)).toBeLessThan(3e-5);
      expect(warnings).toEqual([]);
    });

    test('keeps its water when sealed', () => {
      const summary = solveOnce(layered({ boundaries: walls, time: { outputs: [1, 1e4] } }));
      expect(largestError(summary.probes.middle.excessPorePressure, [100, 100])).toBeLessThan(0.1);
      expect(Math.abs(summary.finalSettlement)).toBeLessThan(1e-4);
    });
  });

  test('marches instead when there are very many histories, to the same answer', () => {
    const starts = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
    const loads = starts.map((start) => ({ on: 'top', pressure: 10, history: [[start, 1]] }));
    const { probes } = solveOnce(column({ loads, time: { outputs: [40] } }));
    expect(probes.top.settlement[0]).toBeCloseTo(
      starts.reduce((sum, t) => sum + 0.02 * degree(40 - t), 0),
      3,
    );
  });
});
