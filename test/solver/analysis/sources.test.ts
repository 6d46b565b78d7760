import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { ALTERNATIVES } from '../../../src-solver/formulations';
import { formatProblem } from '../../../src-solver/model/problems';
import { checkModel } from '../../../src-solver/model/read';

// A column 4 m high, far from the origin, with its top at level 10.
const [H, EOED, K, WATER] = [4, 2000, 0.01, 10];
const clay = { Eoed: EOED, nu: 0.3, k: K };
const layer = (name, bottom, top) => ({
  name,
  material: 'clay',
  polygon: [
    [500, bottom],
    [500.25, bottom],
    [500.25, top],
    [500, top],
  ],
});
const section = {
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: WATER },
  materials: { clay },
  regions: [layer('upper', 8, 10), layer('lower', 6, 8)],
  mesh: { grid: [1, 16] },
  time: { outputs: [1e4] },
  probes: [
    { name: 'top', at: [500.125, 10] },
    { name: 'middle', at: [500.125, 8] },
    { name: 'base', at: [500.125, 6] },
  ],
};
const inSpace = ([x, z]) => [x, 0.125, z];
const solid = {
  ...section,
  analysis: '3d',
  regions: section.regions.map(({ name, material, polygon: [low, , high] }) => ({
    name,
    material,
    box: [
      [low[0], 0, low[1]],
      [high[0], 0.25, high[1]],
    ],
  })),
  mesh: { grid: [1, 1, 16] },
  probes: section.probes.map(({ name, at }) => ({ name, at: inSpace(at) })),
};
const MODELS = {
  'taylor-hood': section,
  'the automatic mesh': { ...section, mesh: {} },
  axisymmetry: { ...section, analysis: 'axisymmetric' },
  stages: { ...section, stages: [{ duration: 1 }] },
  tetrahedra: solid,
  bricks: { ...solid, mesh: { ...solid.mesh, element: 'brick' } },
  ...Object.fromEntries(
    Object.keys(ALTERNATIVES)
      .filter((name) => ALTERNATIVES[name])
      .map((name) => [name, { ...section, method: { formulation: name } }]),
  ),
};
const near = (value, exact, tolerance = 0.01) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);

describe.each(Object.entries(MODELS))('%s', (_, model) => {
  const isSolid = model.analysis === '3d';
  const up = isSolid ? 'z' : 'y';

  test('a column settles γH²/2Eoed under its own weight', () => {
    const { probes } = solveOnce({ ...model, sources: [{ bodyForce: { [up]: '-6 kN/m3' } }] });
    near(probes.top.settlement[0], (6 * H ** 2) / (2 * EOED));
  });

  test('water supplied to the lower half flows up through a permeability that falls with depth', () => {
    const [supply, tenfold] = [1e-3, 4];
    const kVariation = { at: isSolid ? inSpace([500, 10]) : [500, 10], tenfoldOver: { [up]: tenfold } };
    const { probes } = solveOnce({
      ...model,
      materials: { clay: { ...clay, kVariation } },
      sources: [
        {
          regions: ['lower'],
          water: supply,
          history: [
            [0, 0],
            [10, 1],
          ],
        },
      ],
    });
    // At depth d the flow is s·min(2, H − d), and dp/dd is that times γw·e^(βd)/k.
    const beta = Math.LN10 / tenfold;
    const middle = (2 * Math.expm1(2 * beta)) / beta;
    const base = middle + (Math.exp(2 * beta) * (Math.expm1(2 * beta) - 2 * beta)) / beta ** 2;
    near(probes.middle.excessPorePressure[0], (supply * WATER * middle) / K, 0.015);
    near(probes.base.excessPorePressure[0], (supply * WATER * base) / K, 0.015);
  });
});

test('the water first carries a sudden weight, and steady supply gives a parabola', () => {
  const weighed = solveOnce({ ...section, time: { outputs: [0] }, sources: [{ bodyForce: { y: -6 } }] });
  near(weighed.probes.middle.excessPorePressure[0], 6 * 2, 1e-3);
  const supplied = solveOnce({ ...section, sources: [{ water: 1e-3 }] });
  near(supplied.probes.base.excessPorePressure[0], (1e-3 * WATER * H ** 2) / (2 * K));
});

test('a stage switches a source on, and free-draining soil takes no water', () => {
  const { probes } = solveOnce({
    ...section,
    materials: { clay, sand: { Eoed: EOED, nu: 0.3, drainage: 'free-draining' } },
    regions: [layer('upper', 8, 10), { ...layer('lower', 6, 8), material: 'sand' }],
    sources: [{ name: 'gas', water: 1e-3 }],
    stages: [{ duration: 10 }, { sources: { gas: 2 }, duration: 1 }],
    time: { outputs: [5, 1e3] },
    probes: [{ name: 'clay', at: [500.125, 9] }],
  });
  expect(probes.clay.excessPorePressure[0]).toBeCloseTo(0, 9);
  near(probes.clay.excessPorePressure[1], (2e-3 * WATER) / (2 * K));
});

test('a zone of drains draws on the permeability at each place', () => {
  const drains = [{ zone: layer('', 6, 10).polygon, pattern: 'square', spacing: 1, diameter: 0.05 }];
  const pressures = (soil) =>
    solveOnce({
      ...section,
      materials: { clay: { Eoed: EOED, nu: 0.3, kv: 1e-9, ...soil } },
      drains,
      sources: [{ water: 1e-3 }],
    }).probes.middle.excessPorePressure[0];
  near(pressures({ kh: K, kVariation: { at: [500, 12], tenfoldOver: { y: 4 } } }), pressures({ kh: K / 10 }));
});

const varying = (kVariation) => ({ materials: { clay: { ...clay, kVariation } } });
test.each([
  [{ sources: [{}] }, /sources\[0\]: this source sets nothing/],
  [{ sources: [{ water: 1, regions: ['lowr'] }] }, /unknown region "lowr". The nearest name is "lower"/],
  [{ sources: [{ water: 1, regions: [] }] }, /name at least one region/],
  [{ sources: [{ bodyForce: { z: -1 } }] }, /bodyForce.z: a section has no z/],
  [{ sources: [{ water: '1 m' }] }, /sources\[0\].water: .*rate/],
  [{ ...solid, symmetry: ['left'], sources: [{ bodyForce: { x: 1 } }] }, /would act the other way/],
  [
    { materials: { clay: { ...clay, drainage: 'non-porous' } }, sources: [{ water: 1 }] },
    /would ignore this water/,
  ],
  [{ stages: [{ sources: { gas: 1 }, duration: 1 }] }, /unknown source "gas"/],
  [varying({ at: [0, 0], tenfoldOver: { x: 10 } }), /more than a million times/],
  [varying({ at: [500, 10], tenfoldOver: { y: 0 } }), /tenfoldOver.y: cannot be zero/],
  [varying({ at: [500, 10], tenfoldOver: {} }), /at least one axis/],
  [varying({ at: [500, 0, 10], tenfoldOver: { y: 1 } }), /kVariation.at: a point in a section/],
])('refuses %j', (change, message) => {
  expect(
    checkModel({ ...section, ...change })
      .errors.map(formatProblem)
      .join('\n'),
  ).toMatch(message);
});
