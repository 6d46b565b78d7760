import { expect, test } from 'vitest';
import { solve } from '../../../src-solver/analysis/solve';
import { TERMS } from '../../../src-solver/estimators/four-field';
import { cornerExample, edgeExample, withStress } from '../../../src-solver/verification/oyarzua-examples';
import { derivative, strongForm } from '../../../src-solver/verification/strong-form';

const strip = (width, from, to) => [
  [0, from],
  [width, from],
  [width, to],
  [0, to],
];

/** Two anisotropic layers, with every quantity in units that are so many times smaller. */
function layers({ length = 1, stress = 1, time = 1 } = {}, method = {}) {
  const speed = length / time;
  return {
    version: 1,
    analysis: 'plane-strain',
    water: { unitWeight: (10 * stress) / length },
    materials: {
      crust: { model: 'elastic', E: 8000 * stress, nu: 0.1, kh: 4e-3 * speed, kv: 1e-3 * speed },
      clay: { model: 'elastic', E: 2000 * stress, nu: 0.35, kh: 3e-4 * speed, kv: 1e-4 * speed },
    },
    regions: [
      { name: 'crust', material: 'crust', polygon: strip(8 * length, -2 * length, 0) },
      { name: 'clay', material: 'clay', polygon: strip(8 * length, -4 * length, -2 * length) },
    ],
    loads: [{ on: strip(4 * length, 0, 0).slice(0, 2), pressure: 60 * stress }],
    sources: [{ regions: ['clay'], bodyForce: { y: (-3 * stress) / length }, water: 1e-5 / time }],
    time: { outputs: [0, 10 * time], steps: 2 },
    mesh: { grid: [4, 2] },
    method: { formulation: 'four-field', ...method },
  };
}

/** At each output, every cell's terms. */
function errorsOf(model) {
  const found = [];
  solve(model, { frame: ({ arrays }) => arrays.errors && found.push([...arrays.errors]) });
  expect(found).toHaveLength(model.time.outputs.length);
  return found;
}

const termOf = (errors, name) => Math.hypot(...errors.filter((_, i) => TERMS[i % TERMS.length] === name));

test.each([{}, { order: 1 }, { variant: 'mini' }])('no term depends on the units, with %o', (method) => {
  const plain = errorsOf(layers({}, method));
  const other = errorsOf(layers({ length: 2, stress: 1.5, time: 7 }, method));
  other.flat().forEach((error, i) => expect(error).toBeCloseTo(plain.flat()[i], 6));

  const [undrained, later] = plain;
  // The lowest flux has no curl, and a linear pressure balances water at every point.
  for (const name of TERMS.filter((name) => name !== (method.order === 1 ? 'curl' : 'water')))
    expect(termOf(later, name), name).toBeGreaterThan(1e-5);
  for (const name of ['darcy', 'curl', 'flowJump', 'facePressure', 'faceFlow'])
    expect(termOf(undrained, name), name).toBe(0);
});

test('there is no error where the elements hold the solution: layers, weight, suction and steady seepage', () => {
  const [errors] = errorsOf({
    ...layers(),
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { on: 'bottom', fix: ['x', 'y'], inflow: 1e-4 },
      { on: 'top', excessPorePressure: -20 },
    ],
    loads: [{ on: 'top', pressure: 60 }],
    sources: [{ regions: ['clay'], bodyForce: { y: -3 } }],
    time: { outputs: [1e7], steps: 4, scheme: 'backward-euler' },
  });
  expect(Math.hypot(...errors)).toBeLessThan(1e-6);
});

function column(width, cells) {
  return {
    ...layers(),
    regions: [{ name: 'clay', material: 'clay', polygon: strip(width, -4, 0) }],
    loads: [{ on: 'top', pressure: 60 }],
    sources: [],
    time: { outputs: [100], steps: 4 },
    mesh: { grid: [1, cells] },
    probes: [{ name: 'corner', at: [0, 0] }],
  };
}

test('on cells 200 times as long as they are thick, the estimate follows the true error in settlement', () => {
  const settlementOf = (model) => solve(model).probes.corner.settlement[0];
  const converged = settlementOf(column(0.5, 8));
  for (const model of [column(200, 4), column(200, 8)]) {
    const error = Math.abs(settlementOf(model) / converged - 1);
    expect(Math.abs(Math.log2(Math.hypot(...errorsOf(model)[0]) / error))).toBeLessThan(1);
  }
});

test('a rigid plate takes whatever pressure there is, so only its shear is out of balance', () => {
  const model = layers();
  const under = (rigid) =>
    termOf(errorsOf({ ...model, loads: [{ on: 'top', pressure: 60, rigid }], ...sideBySide })[0], 'traction');
  const sideBySide = {
    materials: {
      crust: { model: 'elastic', E: 8000, nu: 0, k: 1 },
      clay: { model: 'elastic', E: 2000, nu: 0, k: 1 },
    },
    regions: [
      { name: 'crust', material: 'crust', polygon: strip(4, -4, 0) },
      { name: 'clay', material: 'clay', polygon: strip(4, -4, 0).map(([x, y]) => [x + 4, y]) },
    ],
    sources: [],
    time: { outputs: [1e5], steps: 4, scheme: 'backward-euler' },
  };
  expect(under(true)).toBeLessThan(1e-6);
  expect(under(false)).toBeGreaterThan(1e-3);
});

test.each([
  [cornerExample(), [-0.4, -0.3]],
  [edgeExample(), [0.8, 0.3, 1.2]],
])("the examples' closed forms agree with differences (case %#)", (example, at) => {
  const valuesOf = ({ force, flux, content, outflow }) =>
    [...force, ...flux, content, outflow].map((part) => part(at));
  const { soil, displacement, slopes, pressure } = example;
  const closed = [...valuesOf(strongForm(withStress(example), soil)), ...slopes.map((slope) => slope(at))];
  const differences = [
    ...valuesOf(strongForm({ displacement, pressure }, soil)),
    ...displacement.flatMap((part) => at.map((_, axis) => derivative(part, axis)(at))),
  ];
  closed.forEach((value, i) => expect(value).toBeCloseTo(differences[i], 3));
});
