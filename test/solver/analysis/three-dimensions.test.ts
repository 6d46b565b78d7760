import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { terzaghiDegree } from '../../../src-solver/verification/closed-forms';
import { differenceBetween } from '../../../src-solver/verification/difference';
import { errorOf, readCase, readExpected } from '../../cases/cases';

const rectangle = (x0, y0, x1, y1) => ({
  rectangle: [
    [x0, y0],
    [x1, y1],
  ],
});
const site = (more) => ({
  version: 1,
  analysis: '3d',
  extent: { left: 0, right: 20, front: 0, back: 16 },
  materials: { clay: { E: 3000, nu: 0.3, k: 1e-3 } },
  regions: [{ name: 'clay', material: 'clay', top: 0, bottom: -6 }],
  time: { outputs: [10, 1000] },
  accuracy: 0.2,
  ...more,
});

describe('in three dimensions', { timeout: 120_000 }, () => {
  test('the raft is within 2 % at default settings, with a handful of factorisations and no warning', () => {
    const summary = solveOnce(readCase('raft-3d'));
    expect(errorOf(summary, readExpected('raft-3d'))).toBeLessThan(0.02);
    expect(summary.statistics.factorisations).toBeLessThanOrEqual(4);
    expect(summary.warnings).toEqual([]);
  });

  test("a column that drains through one side follows Terzaghi's series", () => {
    const [Eoed, k, length] = [2000, 1e-3, 4];
    const times = [2, 20, 60];
    const { probes } = solveOnce({
      version: 1,
      analysis: '3d',
      materials: { clay: { Eoed, nu: 0.3, k } },
      regions: [
        {
          name: 'clay',
          material: 'clay',
          box: [
            [0, 0, 0],
            [1, length, 1],
          ],
        },
      ],
      boundaries: [
        ...['left', 'right'].map((on) => ({ on, fix: ['x'] })),
        ...['top', 'bottom'].map((on) => ({ on, fix: ['z'] })),
        { on: 'back', fix: ['y'] },
        { on: 'front', excessPorePressure: 0 },
      ],
      loads: [
        {
          on: [
            [0, 0, 0],
            [1, 0, 0],
            [1, 0, 1],
            [0, 0, 1],
          ],
          pressure: 10,
        },
      ],
      time: { outputs: times },
      probes: [{ name: 'face', at: [0.5, 0, 0.5] }],
    });
    times.forEach((time, i) => {
      const degree = terzaghiDegree((((k * Eoed) / 9.81) * time) / length ** 2);
      expect(Math.abs(probes.face.uy[i] / ((10 * length) / Eoed) - degree)).toBeLessThan(0.01);
    });
  });

  test.each([
    ['a rigid circle', { area: { circle: { centre: [0, 0], radius: 4 } }, rigid: true }, 4 * Math.PI],
    // A frustum: by the prismoidal formula, a quarter of it has (30 + 4·20 + 12)/6 of full pressure.
    ['a tapered rectangle', { area: rectangle(0, 0, 6, 5), taper: 2 }, 122 / 6],
    [
      'a shaped triangle',
      {
        on: [
          [0, 0, 0],
          [6, 0, 0],
          [0, 5, 0],
        ],
        shape: [1, 0.5, 0],
      },
      7.5,
    ],
  ])('the base carries %s', (_, load, area) => {
    const { reactions, probes } = solveOnce(
      site({
        symmetry: ['left', 'front'],
        loads: [{ on: 'top', pressure: 50, ...load }],
        probes: [
          { name: 'centre', at: [0, 0, 0] },
          { name: 'off', at: [2, 2, 0] },
        ],
      }),
    );
    for (const force of reactions.bottom.forceZ) expect(force / (50 * area)).toBeCloseTo(1, 3);
    const dishing = probes.centre.settlement[1] / probes.off.settlement[1] - 1;
    expect(Math.abs(dishing) < 1e-9).toBe('rigid' in load);
  });

  test('a quarter by symmetry gives the answer of the whole, wherever the site is', () => {
    const at = ([x, y, z], [east, north, up]) => [x + east, y + north, z + up];
    const model = (origin, whole) => {
      const [east, north, up] = origin;
      return site({
        extent: {
          left: east - (whole ? 12 : 0),
          right: east + 12,
          front: north - (whole ? 12 : 0),
          back: north + 12,
        },
        symmetry: whole ? [] : ['left', 'front'],
        regions: [{ name: 'clay', material: 'clay', top: up, bottom: up - 6 }],
        loads: [{ on: 'top', area: rectangle(east - 4, north - 4, east + 4, north + 4), pressure: 50 }],
        probes: [
          [0, 0, 0],
          [4, 0, -2],
        ].map((point, i) => ({ name: `p${i}`, at: at(point, origin) })),
        accuracy: 0.08,
      });
    };
    const whole = solveOnce(model([0, 0, 0], true));
    expect(differenceBetween(solveOnce(model([432_109.87, 5_432_109.12, 87.65], false)), whole)).toBeLessThan(
      0.08,
    );
  });

  test('sloping ground stays at rest, then carries a fill and gives up the water that it loses', () => {
    const layers = (crust, clay) => [
      { material: 'crust', thickness: crust },
      { material: 'clay', thickness: clay },
    ];
    const { stages, waterBalance } = solveOnce(
      site({
        water: { level: -1.2 },
        materials: {
          crust: { E: 6000, nu: 0.3, k: 1e-3, unitWeight: 18 },
          clay: { E: 3000, nu: 0.3, k: 1e-4, unitWeight: 16 },
          fill: { E: 20_000, nu: 0.3, unitWeight: 20, drainage: 'free-draining' },
        },
        boreholes: [
          { name: 'A', x: 0, y: 0, level: 0, layers: layers(1.5, 5) },
          { name: 'B', x: 20, y: 3, level: 0.4, layers: layers(1, 6) },
          { name: 'C', x: 8, y: 16, level: -0.3, layers: layers(2, 3) },
        ],
        regions: [{ name: 'pad', material: 'fill', area: rectangle(0, 0, 9, 8), height: 1.5, slope: 2 }],
        drains: [
          {
            name: 'wicks',
            area: rectangle(0, 0, 9, 8),
            depth: 4,
            pattern: 'square',
            spacing: 1.5,
            diameter: 0.06,
          },
        ],
        stages: [
          { name: 'Rest', duration: 5 },
          { name: 'Fill', duration: 10, place: ['pad'], install: ['wicks'] },
        ],
        time: { outputs: [30] },
      }),
    );
    const [rest, fill] = stages;
    expect(Math.abs(rest.largestSettlement)).toBeLessThan(1e-8);
    const volume = (1.5 / 6) * (9 * 8 + 4 * 7.5 * 6.5 + 6 * 5);
    expect((fill.reactions.bottom.forceZ - rest.reactions.bottom.forceZ) / (20 * volume)).toBeCloseTo(1, 2);
    expect(waterBalance.waterOut[0] / waterBalance.volumeLost[0]).toBeCloseTo(1, 3);
  });
});
