import { expect, test } from 'vitest';
import { SplitStepper } from '../../../src-solver/analysis/linear/split-stepper';
import { mixedEquations } from '../../../src-solver/analysis/mixed/equations';
import { MixedProblem } from '../../../src-solver/analysis/mixed/problem';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { multiphysics } from '../../../src-solver/formulations/multiphysics';
import { soilProperties } from '../../../src-solver/model/properties';
import { differenceBetween } from '../../../src-solver/verification/difference';
import { plainGround } from '../../../src-solver/verification/mixed-exact';
import { unitBox } from '../../../src-solver/verification/unit-box';

const slab = (from, to) => [
  [0, from],
  [2, from],
  [2, to],
  [0, to],
];
const specimen = (changes = {}, nu = 0.25) => ({
  version: 1,
  analysis: 'plane-strain',
  materials: {
    clay: { model: 'elastic', E: 1e4, nu, k: 1e-3 },
    silt: { model: 'elastic', E: 4e4, nu: 0.3, k: 1e-3 },
  },
  regions: [{ name: 'clay', material: 'clay', polygon: slab(0, 2) }],
  boundaries: ['left', 'right'].map((on) => ({ on, excessPorePressure: 0 })),
  loads: ['top', 'bottom'].map((on) => ({ on, pressure: 100 })),
  mesh: { grid: [4, 4] },
  time: { outputs: [0, 100] },
  probes: [
    { name: 'middle', at: [1, 1] },
    { name: 'top', at: [1, 2] },
  ],
  method: { formulation: 'multiphysics' },
  ...changes,
});

test.each([
  [0.25, 4, false],
  [0.25, 4, true],
  [0, 7, false],
  [0, 8, false],
])(
  'a specimen with no supports shortens about its middle: ν = %s, grid %s, rigid plates %s',
  (nu, n, rigid) => {
    const loads = ['top', 'bottom'].map((on) => ({ on, pressure: 100, rigid }));
    const { probes } = solveOnce(specimen({ loads, mesh: { grid: [n, n] } }, nu));
    expect(probes.middle.excessPorePressure[0]).toBeCloseTo(50, 6);
    expect(probes.middle.settlement[1]).toBeCloseTo(0, 9);
    expect(probes.top.settlement[1]).toBeCloseTo((100 * (1 - nu ** 2)) / 1e4, 6);
  },
);

test('loads out of balance are refused with their resultant', () => {
  expect(() => solveOnce(specimen({ loads: [{ on: 'top', pressure: 100 }] }))).toThrow(
    /force of -200 kN\/m along y/,
  );
  const couple = [
    [
      [0, 2],
      [1, 2],
    ],
    [
      [1, 0],
      [2, 0],
    ],
  ].map((on) => ({ on, pressure: 100 }));
  expect(() => solveOnce(specimen({ loads: couple }))).toThrow(/moment of 100 kN·m\/m anticlockwise/);
});

test('another formulation names this one for a body with no supports', () => {
  expect(() => solveOnce(specimen({ method: {} }))).toThrow(/use the multiphysics formulation/);
});

const decoupled = { formulation: 'multiphysics', variant: 'decoupled' };

test.each([0, 0.45])('decoupled steps follow the coupled solution in drained layers, ν = %s', (nu) => {
  const regions = [
    { name: 'clay', material: 'clay', polygon: slab(0, 1) },
    { name: 'silt', material: 'silt', polygon: slab(1, 2) },
  ];
  const loads = [
    {
      on: [
        [0, 2],
        [1, 2],
      ],
      pressure: 100,
    },
  ];
  const model = specimen({ regions, loads, boundaries: undefined, time: { outputs: [0.05, 0.3, 2] } }, nu);
  const gap = differenceBetween(solveOnce({ ...model, method: decoupled }), solveOnce(model));
  expect(gap).toBeLessThan(0.01);
});

test('a decoupled run of too many steps is refused, naming the coupled variant', () => {
  expect(() => solveOnce(specimen({ method: decoupled, time: { outputs: [1, 1e7] } }, 0))).toThrow(
    /Use "coupled"/,
  );
});

test.each([0, 0.2])('a ripple dies at the stable step, and grows at a tenth more: ν = %s', (nu) => {
  const soil = soilProperties({ model: 'elastic', E: 1, nu, k: 1, biotCoefficient: 1, storage: 0 }, 1);
  const problem = new MixedProblem(multiphysics(2), plainGround(unitBox(2, 4), [soil]));
  const { space } = problem;
  const on = (name, level) =>
    space
      .freedomsOn(
        name,
        space.outerSides(([, y]) => y === level),
      )
      .map(({ unknown }) => unknown);
  const masterOf = Int32Array.from({ length: space.size }, (_, i) => i);
  const equations = mixedEquations(problem, {
    masterOf,
    fixed: [...on('displacement', 0), ...on('pressure', 1)],
    actions: [],
  });
  const stepper = new SplitStepper(equations, problem);
  const stable = stepper.stableStep();
  const [within, beyond] = [stable, 1.1 * stable].map((tau) => {
    const [x, y] = [new Float64Array(space.size), new Float64Array(space.size)];
    equations.pressures(y)[7] = 0.01;
    for (let step = 0; step < 300; step++)
      stepper.diffuse(
        tau,
        () => 0,
        stepper.solveStokes(() => 0, y, x),
        y,
      );
    return Math.hypot(...equations.pressures(x));
  });
  stepper.dispose();
  equations.solver.dispose();
  expect(within).toBeLessThan(1);
  expect(beyond).toBeGreaterThan(1e3);
});
