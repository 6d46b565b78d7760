import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { checkModel } from '../../../src-solver/model/read';

const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

function layers(changes) {
  return {
    version: 1,
    analysis: 'plane-strain',
    method: { formulation: 'hu-zhang' },
    materials: { upper: { E: 8000, nu: 0, k: 0.01 }, lower: { E: 3000, nu: 0.4, k: 0.01 } },
    regions: [
      { name: 'upper', material: 'upper', polygon: rectangle(0, 2, 4, 4) },
      { name: 'lower', material: 'lower', polygon: rectangle(0, 0, 4, 2) },
    ],
    loads: [{ on: 'top', pressure: 100 }],
    mesh: { grid: [2, 4] },
    time: { outputs: [0, 1e5] },
    probes: [
      { name: 'upper', at: [1, 2.001] },
      { name: 'lower', at: [1, 1.999] },
      { name: 'top', at: [0, 4] },
    ],
    ...changes,
  };
}

const supported = (on) =>
  layers({
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { on: 'top', excessPorePressure: 0 },
      { name: 'slab', on, fix: ['x', 'y'] },
    ],
  });

describe('Hu-Zhang stresses', { timeout: 60_000 }, () => {
  test.each([2, 3])('layers carry their own horizontal stress, with pressure of degree %i', (order) => {
    const { probes, reactions } = solveOnce(layers({ method: { formulation: 'hu-zhang', order } }));
    expect(probes.lower.excessPorePressure[0]).toBeCloseTo(100, 6);
    expect(probes.lower.effectiveStressYY[0]).toBeCloseTo(0, 6);
    expect(probes.upper.effectiveStressXX[1]).toBeCloseTo(0, 3);
    expect(probes.lower.effectiveStressXX[1]).toBeCloseTo((100 * 0.4) / 0.6, 3);
    expect(probes.lower.effectiveStressZZ[1]).toBeCloseTo((100 * 0.4) / 0.6, 3);
    expect(probes.top.settlement[1]).toBeCloseTo(200 / 8000 + (200 * 1.4 * 0.2) / (3000 * 0.6), 7);
    expect(reactions.bottom.forceY[1]).toBeCloseTo(400, 5);
  });

  test('results show the solved stress, which meets a sloping load on a coarse mesh', () => {
    const load = {
      on: [
        [0, 4],
        [4, 4],
      ],
      pressure: 100,
      shape: [1, 0],
    };
    const probes = [{ name: 'middle', at: [2, 4] }];
    const [own, derived] = ['hu-zhang', 'taylor-hood'].map(
      (formulation) => solveOnce(layers({ loads: [load], probes, method: { formulation } })).probes.middle,
    );
    const miss = ({ totalStressYY, shearStressXY }) => Math.hypot(totalStressYY[1] - 50, shearStressXY[1]);
    expect(miss(own)).toBeLessThan(0.5);
    expect(miss(own)).toBeLessThan(miss(derived) / 5);
  });

  test('cells ten thousand times as long as they are thick settle as a column does', () => {
    const wide = (formulation) =>
      solveOnce(
        layers({
          method: { formulation },
          regions: [{ name: 'lower', material: 'lower', polygon: rectangle(0, 0, 5000, 1) }],
          mesh: { grid: [2, 4] },
          time: { outputs: [0.02] },
          probes: [{ name: 'inside', at: [2500, 0.75] }],
        }),
      ).probes.inside.settlement[0];
    expect(wide('hu-zhang') / wide('taylor-hood')).toBeCloseTo(1, 1);
  });

  test('a support between two regions takes the whole load', () => {
    const { probes, reactions } = solveOnce(
      supported([
        [0, 2],
        [4, 2],
      ]),
    );
    expect(reactions.slab.forceY[1]).toBeCloseTo(400, 5);
    expect(probes.upper.totalStressYY[1]).toBeCloseTo(100, 3);
    expect(probes.lower.totalStressYY[1]).toBeCloseTo(0, 3);
  });

  test('a support inside a region is refused', () => {
    const { errors } = checkModel(
      supported([
        [0, 1],
        [4, 1],
      ]),
    );
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/a support inside a region \("slab"\).*taylor-hood/),
    ]);
  });
});
