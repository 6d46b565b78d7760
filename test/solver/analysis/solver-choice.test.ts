import { expect, test } from 'vitest';
import { forecastRun } from '../../../src-solver/analysis/forecast';
import { previewMesh } from '../../../src-solver/analysis/preview';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { MixedSpace } from '../../../src-solver/fem/space';
import { taylorHood } from '../../../src-solver/formulations/taylor-hood';
import { Topology } from '../../../src-solver/mesh/topology';
import { readModel } from '../../../src-solver/model/read';
import { unitBox } from '../../../src-solver/verification/unit-box';

const raft = {
  name: 'raft',
  on: 'top',
  area: {
    rectangle: [
      [0, 0],
      [4, 4],
    ],
  },
  pressure: 30,
};
const block = (changes) => ({
  version: 1,
  analysis: '3d',
  water: { unitWeight: 10, level: 0 },
  materials: { clay: { model: 'elastic', E: 5000, nu: 0.3, k: 0.001 } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      box: [
        [0, 0, -8],
        [12, 12, 0],
      ],
    },
  ],
  loads: [raft],
  mesh: { grid: [3, 3, 2] },
  accuracy: 0.1,
  time: { outputs: [5, 50] },
  probes: [{ name: 'below', at: [1, 1, -3] }],
  ...changes,
});
const camClay = {
  model: 'cam-clay',
  Cc: 0.6,
  Cr: 0.08,
  e0: 1.5,
  M: 1.1,
  nu: 0.3,
  k: 0.001,
  unitWeight: 16,
  POP: 20,
  Ck: 0.75,
};
const drains = [
  {
    name: 'wicks',
    zone: [
      [0, 0, -8],
      [4, 4, 0],
    ],
    spacing: 1.5,
    pattern: 'square',
    diameter: 0.06,
    dischargeCapacity: 0.3,
  },
];

test.each([
  ['a rigid raft', { loads: [{ ...raft, rigid: true }] }, 1e-6],
  ['bricks', { mesh: { grid: [3, 3, 4], element: 'brick' } }, 1e-6],
  [
    'Cam-Clay with drains',
    {
      materials: { clay: camClay },
      drains,
      loads: [
        {
          ...raft,
          history: [
            [0, 0],
            [5, 1],
          ],
        },
      ],
    },
    2e-3,
  ],
])('both solvers give the same run for %s', (_, changes, tolerance) => {
  const [direct, iterative] = ['direct', 'iterative'].map((solver) => {
    const log = [];
    const { probes } = solveOnce(block({ ...changes, method: { solver } }), {
      log: (line) => log.push(line),
    });
    expect(log[1]).toMatch(new RegExp(`^The ${solver} solver will need about \\d+ MB`));
    return [...probes.below.settlement, probes.below.excessPorePressure[0]];
  });
  direct.forEach((value, i) => expect(Math.abs(iterative[i] / value - 1)).toBeLessThan(tolerance));
});

test('the solver is chosen by size, and what cannot fit is refused before it is assembled', () => {
  const small = previewMesh(block({}));
  expect(small.solver).toBe('direct');

  const space = new MixedSpace(new Topology(unitBox(3, 28)), taylorHood.fields(3));
  const forecast = (changes) => forecastRun(readModel(block(changes)).model, { space });
  const large = forecast({});
  expect(large.solver).toBe('iterative');
  expect(large.memory).toBeGreaterThan(5 * small.memory);
  expect(() => forecast({ method: { solver: 'direct' } })).toThrow(/mesh.*limit is 4 GiB/);
});
