import { expect, test } from 'vitest';
import { MixedProblem } from '../../../src-solver/analysis/mixed/problem';
import { solve } from '../../../src-solver/analysis/solve';
import { TERMS } from '../../../src-solver/estimators/rotation/residuals';
import { rotation } from '../../../src-solver/formulations/rotation';
import { soilProperties } from '../../../src-solver/model/properties';
import { plainGround } from '../../../src-solver/verification/mixed-exact';
import {
  nonPorous,
  residualsOf,
  rootOfSum,
  solveFor,
} from '../../../src-solver/verification/rotation-problems';
import { unitBox } from '../../../src-solver/verification/unit-box';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** The estimate at each output. */
function errorsOf(model) {
  const all = [];
  const whole = { version: 1, analysis: 'plane-strain', method: { formulation: 'rotation' }, ...model };
  solve(whole, { frame: ({ arrays }) => arrays.errors && all.push(arrays.errors) });
  return all;
}

const totalOf = (errors) => Math.hypot(...errors);
const termOf = (errors, name) => totalOf(errors.filter((_, i) => TERMS[i % TERMS.length].name === name));

test.each([2, 3])('finds nothing wrong with a quadratic solution across an interface in %iD', (dimension) => {
  const mesh = unitBox(dimension, 4 - dimension);
  mesh.cellRegion.fill(1, mesh.cellRegion.length / 2);
  const clay = soilProperties(
    { model: 'elastic', E: 1, nu: 0.4, kh: 3, kv: 1, biotCoefficient: 0.8, storage: 0.1 },
    1,
  );
  const problem = new MixedProblem(rotation(dimension, 1), plainGround(mesh, [clay, nonPorous(7, 0.2)]));
  const displacement = [
    ([x, y, z = 0]) => x * y + z * z,
    ([x, y, z = 0]) => x * x - y * z,
    ([x, y, z]) => y * y + x * z,
  ];
  const solved = solveFor(problem, {
    displacement: displacement.slice(0, dimension),
    pressure: ([x, y, z = 0]) => 1 + x - 2 * y + z,
    growth: (time) => time,
    growthRate: () => 1,
  });
  expect(rootOfSum(residualsOf(solved))).toBeLessThan(1e-7);
  solved.x[problem.space.fields.rotation.offset] += 1;
  expect(termOf(residualsOf(solved), 'constitutive')).toBeGreaterThan(1e-3);
});

test.each([false, true])(
  'finds nothing wrong with steady layers under every kind of action (rigid: %s)',
  (rigid) => {
    const [errors] = errorsOf({
      materials: { a: { E: 8000, nu: 0.3, kh: 5, kv: 1 }, b: { E: 500, nu: 0.4, k: 0.1 } },
      regions: [
        { name: 'a', material: 'a', polygon: box(0, -1, 6, 0) },
        { name: 'b', material: 'b', polygon: box(0, -2, 6, -1) },
      ],
      boundaries: [
        { on: 'left', fix: ['x'] },
        { on: 'right', fix: ['x'] },
        { on: 'bottom', fix: ['y'], inflow: 0.1 },
        { on: 'top', excessPorePressure: 5 },
      ],
      loads: [{ on: 'top', pressure: 20, rigid, history: [[0, 0.5]] }],
      sources: [{ regions: ['b'], bodyForce: { y: -6 }, history: [[0, 2]] }],
      mesh: { grid: [2, 2] },
      time: { outputs: [1e4], steps: 8 },
    });
    expect(totalOf(errors)).toBeLessThan(1e-7);
  },
);

/** With units of length, stress and time that are 1/L, 1/S and 1/T of the usual ones. */
function footing(L, S, T, order) {
  const at = (points) => points.map((point) => point.map((x) => x * L));
  return errorsOf({
    method: { formulation: 'rotation', order },
    water: { unitWeight: (10 * S) / L },
    materials: {
      clay: { E: 3000 * S, nu: 0.35, kh: (3e-3 * L) / T, kv: (1e-3 * L) / T, storage: 1e-5 / S },
      rock: { E: 9e4 * S, nu: 0.2, drainage: 'non-porous' },
    },
    regions: [
      { name: 'clay', material: 'clay', polygon: at(box(0, -2, 8, 0)) },
      { name: 'rock', material: 'rock', polygon: at(box(0, -3, 8, -2)) },
    ],
    loads: [
      {
        on: at([
          [0, 0],
          [2, 0],
        ]),
        pressure: 50 * S,
        rigid: true,
      },
    ],
    sources: [{ regions: ['clay'], water: 1e-3 / T, bodyForce: { x: S / L } }],
    mesh: { grid: [4, 3] },
    time: { outputs: [0, 2 * T], steps: 4 },
  });
}

test.each([1, 2])('does not depend on the units, with order %i', (order) => {
  const [usual, other] = [footing(1, 1, 1, order), footing(30, 0.2, 24, order)];
  for (const { name } of TERMS) expect(termOf(usual[1], name)).toBeGreaterThan(1e-4);
  expect(other).toHaveLength(2);
  usual.forEach((errors, k) =>
    expect(totalOf(errors.map((error, i) => error - other[k][i]))).toBeLessThan(1e-5),
  );
});

/** Terzaghi's column at a time factor of 0.1. */
function column({ width = 0.125, kh = 1e-3, rows = 8 }) {
  const [errors] = errorsOf({
    water: { unitWeight: 10 },
    materials: { clay: { Eoed: 1000, nu: 0.3, kh, kv: 1e-3 } },
    regions: [{ name: 'clay', material: 'clay', polygon: box(0, -1, width, 0) }],
    loads: [{ on: 'top', pressure: 10 }],
    mesh: { grid: [1, rows] },
    time: { outputs: [1], steps: 40 },
  });
  return totalOf(errors);
}

test('is little changed by cells that are long, or soil that is permeable, in a direction where nothing happens', () => {
  const square = column({});
  for (const changed of [column({ width: 125 }), column({ kh: 1 })])
    expect(Math.abs(Math.log(changed / square))).toBeLessThan(Math.log(3));
});

test('falls with the square of the cell size during consolidation', () => {
  expect(Math.log2(column({ rows: 4, width: 0.25 }) / column({}))).toBeCloseTo(2, 0);
});
