import { expect, test } from 'vitest';
import { mixedEquations } from '../../../src-solver/analysis/mixed/equations';
import { MixedProblem } from '../../../src-solver/analysis/mixed/problem';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { System } from '../../../src-solver/analysis/system';
import { loadOf } from '../../../src-solver/fem/mixed/space';
import { rotation } from '../../../src-solver/formulations/rotation';
import { soilProperties } from '../../../src-solver/model/properties';
import { differenceBetween } from '../../../src-solver/verification/difference';
import { plainGround } from '../../../src-solver/verification/mixed-exact';
import { unitBox } from '../../../src-solver/verification/unit-box';

const dry = (E, nu) =>
  soilProperties({ model: 'elastic', E, nu, biotCoefficient: 1, storage: 0, drainage: 'non-porous' }, 1);

/** The relative error in the settlement of two layers under unit pressure, with smooth near faces and free far ones. */
function blockError(dimension, k, asPrinted = {}, height = 1) {
  const mesh = unitBox(dimension, 2);
  const up = dimension - 1;
  mesh.vertices.forEach((x, i) => (mesh.vertices[i] = i % dimension === up ? x * height : x));
  mesh.cellRegion.fill(1, mesh.cellRegion.length / 2);
  // Both layers spread alike, so the stress is uniaxial.
  const soils = dimension === 2 ? [dry(2.6, 0.3), dry(0.9375, 0.125)] : [dry(3, 0.3), dry(1, 0.1)];
  const problem = new MixedProblem(rotation(dimension, k, asPrinted), plainGround(mesh, soils));
  const { space } = problem;
  const on = (axis, at) => space.outerSides((x) => Math.abs(x[axis] - at) < 1e-9 * height);
  const along = (axis, sides) =>
    space
      .freedomsOn('displacement', sides)
      .flatMap(({ unknown, samples }) => (samples[0].weights[axis] ? [unknown] : []));
  const fixed = [...Array(dimension).keys()].flatMap((axis) => along(axis, on(axis, 0)));
  const top = on(up, height);
  const vector = loadOf(
    space.overSides(top, 2),
    (at) => at.fields.displacement.value,
    (_, at) => at.normal.map((n) => -n),
  );
  const masterOf = Int32Array.from(Array(space.size).keys());
  const system = new System(
    mixedEquations(problem, { masterOf, fixed, actions: [{ kind: 'load', vector, factor: () => 1 }] }),
  );
  const x = system.solve(1, () => 1, null, system.vector());
  system.dispose();
  const exact = soils.reduce(
    (sum, { E, nu }) => sum + ((height / 2) * (dimension === 2 ? 1 - nu ** 2 : 1)) / E,
    0,
  );
  return Math.max(...along(up, top).map((unknown) => Math.abs(-x[unknown] / exact - 1)));
}

test.each([
  [2, 0],
  [2, 1],
  [3, 0],
  [3, 1],
])(
  'a two-layer block with free faces settles as Hooke says, in %iD with k = %i, on flat cells too',
  (dimension, k) => {
    expect(blockError(dimension, k)).toBeLessThan(1e-9);
    expect(blockError(dimension, k, {}, 1e-2)).toBeLessThan(1e-7);
  },
);

// As printed, squashing it into (x, −y) has neither curl nor divergence, and so takes no force.
test('without the correction for tractions, nothing holds the same block up', () => {
  expect(() => blockError(2, 0, { jumps: true, tractions: true })).toThrow('no unique solution');
});

const layer = (material, bottom) => ({
  name: `${material} from ${bottom}`,
  material,
  polygon: [
    [0, bottom],
    [4, bottom],
    [4, bottom + 1],
    [0, bottom + 1],
  ],
});

const ground = (materials, formulation, { drained = 'right', inflow = {} } = {}) => ({
  version: 1,
  analysis: 'plane-strain',
  method: { formulation },
  materials: {
    clay: { model: 'elastic', E: 3000, nu: 0.3, k: 1e-3 },
    rock: { model: 'elastic', E: 1e5, nu: 0.2, drainage: 'non-porous' },
  },
  regions: materials.map(layer),
  boundaries: [
    { on: 'left', fix: ['x'] },
    { on: 'right', fix: ['x'] },
    { on: 'bottom', fix: ['x', 'y'], ...inflow },
    { on: drained, excessPorePressure: 0 },
  ],
  loads: [{ name: 'fill', on: 'top', pressure: 50 }],
  mesh: { size: 1 },
  accuracy: 0.05,
  time: { outputs: [0, 5, 20] },
  probes: [0.5, 1, 1.5].map((y) => ({ name: `at ${y}`, at: [1, y] })),
});

test('clay under a non-porous cap consolidates as Taylor-Hood finds, with no pressure in the cap', () => {
  const [ours, staged] = ['rotation', 'taylor-hood'].map((name) => solveOnce(ground(['clay', 'rock'], name)));
  expect(differenceBetween(ours, staged)).toBeLessThan(0.02);
  expect(ours.probes['at 1.5'].excessPorePressure).toEqual([0, 0, 0]);
  expect(ours.finalSettlement).toBeCloseTo(50 / (3000 * (0.7 / 0.52)) + 50 / (1e5 * (0.8 / 0.72)), 5);
  const [degree, reference] = [ours, staged].map((run) => run.degreeOfConsolidation.byPressure[2]);
  expect(Math.abs(degree - reference)).toBeLessThan(0.01);
});

test('ground with no porous soil settles at once', () => {
  const { probes, degreeOfConsolidation } = solveOnce(ground(['rock', 'rock'], 'rotation'));
  for (const settlement of probes['at 1'].settlement)
    expect(settlement).toBeCloseTo(50 / (1e5 * (0.8 / 0.72)), 9);
  expect(degreeOfConsolidation.byPressure).toEqual([null, null, null]);
});

test('a sealed pocket that water is pumped into has no final settlement', () => {
  const model = ground(['clay', 'rock', 'clay'], 'rotation', { drained: 'top', inflow: { inflow: 1e-4 } });
  expect(solveOnce({ ...model, time: { outputs: [5] } }).finalSettlement).toBeNull();
});
