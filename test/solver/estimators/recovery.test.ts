import { describe, expect, test } from 'vitest';
import { settingOf } from '../../../src-solver/analysis/estimation';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { patchRecovery } from '../../../src-solver/estimators/recovery';
import { recordOffset, recordSize } from '../../../src-solver/results/records';
import { SHEAR_FAILURE } from '../../../src-solver/soil/law';
import { meshed } from '../../../src-solver/verification/recovery-problems';
import { strongForm } from '../../../src-solver/verification/strong-form';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

const model = (changes = {}) => ({
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 1 },
  materials: { soil: { E: 3, nu: 0.3, kh: 0.5, kv: 0.2, storage: 0.1 } },
  regions: [{ name: 'body', material: 'soil', polygon: box(0, 0, 1, 1) }],
  boundaries: ['left', 'right', 'bottom', 'top'].map((on) => ({ on, fix: ['x', 'y'] })),
  sources: [{ bodyForce: { y: -1 } }],
  time: { outputs: [1] },
  mesh: { grid: [6, 6] },
  ...changes,
});

const LAYERS = {
  materials: { soil: { E: 3, nu: 0.3, k: 1, storage: 0.1 }, stiff: { E: 30, nu: 0.3, k: 1 } },
  regions: [
    { name: 'lower', material: 'soil', polygon: box(0, 0, 1, 5 / 6) },
    { name: 'upper', material: 'stiff', polygon: box(0, 5 / 6, 1, 1) },
  ],
};

const settingFor = (input) => settingOf(meshed(input));
const zero = () => 0;
const CUBIC = [([x, y]) => x ** 3 - 2 * x * y * y + y, ([x, y]) => y ** 3 + x * x * y - x * x];
const QUADRATIC = ([x, y]) => 1 + x * x - 3 * x * y + 2 * y * y;
const WAVES = [
  ([x, y]) => Math.sin(3 * x + y),
  ([x, y]) => Math.cos(x - 4 * y),
  ([x, y]) => Math.sin(4 * x * y),
];

/** The fields' values at the nodes, reached evenly from rest in a day. */
function snapshotOf({ head: { mesh } }, [ux, uy, p], size = 1) {
  const nodes = Array.from({ length: mesh.nodes.length / 2 }, (_, i) => [
    ...mesh.nodes.slice(2 * i, 2 * i + 2),
  ]);
  const at = (time) => ({
    x: new Float64Array(),
    frame: {
      time,
      kind: 'step',
      arrays: {
        displacement: Float64Array.from(nodes.flatMap((x) => [ux(x), uy(x)].map((u) => time * size * u))),
        excessPorePressure: Float64Array.from(nodes.slice(0, mesh.vertexCount), (x) => time * size * p(x)),
      },
    },
  });
  return { ...at(1), before: at(0), age: 1, factors: { loads: [], boundaries: [1, 1, 1, 1], sources: [0] } };
}

function largestGap({ ground: { mesh } }, estimator, exact) {
  const point = [0.2, 0.3, 0.5];
  let gap = 0;
  for (let cell = 0; cell < mesh.cellRegion.length; cell++) {
    const x = [0, 1].map((axis) =>
      point.reduce((sum, share, i) => sum + share * mesh.vertices[2 * mesh.cells[3 * cell + i] + axis], 0),
    );
    estimator.fields.recoveredAt(cell, point).forEach((value, i) => {
      gap = Math.max(gap, Math.abs(value - exact[i](x)));
    });
  }
  return gap;
}

function supplyFor({ ground }, [ux, uy, pressure]) {
  const chosen = { displacement: [ux, uy], pressure, innerRadius: ground.innerRadius };
  const forms = ground.soils.map((soil) => strongForm(chosen, soil));
  return (region, ...x) => {
    const { force, content, outflow } = forms[region];
    return [force[0](x), force[1](x), content(x) + outflow(x)];
  };
}

describe('a cubic displacement and a quadratic pressure', () => {
  const body = (polygon) => ({ regions: [{ name: 'body', material: 'soil', polygon }] });
  test.each([
    ['in plane strain', {}, 1],
    ['in axisymmetry', { analysis: 'axisymmetric' }, 1],
    ['on cells 1,000 times as long as thick', body(box(0, 0, 1, 0.001)), 1000],
    ['on an unstructured mesh', { mesh: { size: 0.25 }, accuracy: 0.1 }, 1],
  ])('are recovered exactly %s', (_, changes, stretch) => {
    const setting = settingFor(model(changes));
    const exact = [...CUBIC, QUADRATIC].map(
      (f) =>
        ([x, y]) =>
          f([x, stretch * y]),
    );
    const estimator = patchRecovery(setting, { supply: supplyFor(setting, exact) });
    estimator.recover({ ...snapshotOf(setting, exact), before: null });
    expect(largestGap(setting, estimator, exact)).toBeLessThan(1e-6);
  });

  test('continuity gives the curvature of the pressure across a layer that is one cell thick', () => {
    const setting = settingFor(model({ mesh: { grid: [6, 1] } }));
    const exact = [zero, zero, ([, y]) => y * (1 - y)];
    // Steady flow, fed at 2·kv/γw. The pressure is zero at every node.
    const estimator = patchRecovery(setting, { supply: (_, __, y) => [0, 1 - 2 * y, 0.4] });
    estimator.recover(snapshotOf(setting, exact));
    expect(largestGap(setting, estimator, exact)).toBeLessThan(1e-3);
  });

  test('a free surface under a load does not disturb them', () => {
    // A column under a load of 2 and a weight that grows with depth, with the same pore pressure at every level.
    const setting = settingFor(model({ boundaries: undefined, loads: [{ on: 'top', pressure: 2 }] }));
    const { Eoed } = setting.ground.soils[0];
    const exact = [zero, ([, y]) => (-1.5 * y + ((1 - y) ** 3 - 1) / 3) / Eoed, () => 0.5];
    const estimator = patchRecovery(setting, { supply: supplyFor(setting, exact) });
    const gapUnder = (load) => {
      const snapshot = snapshotOf(setting, exact);
      estimator.recover({ ...snapshot, before: null, factors: { ...snapshot.factors, loads: [load] } });
      return largestGap(setting, estimator, exact);
    };
    expect(gapUnder(1)).toBeLessThan(1e-8);
    expect(gapUnder(0)).toBeGreaterThan(1e-5);
  });
});

test('a kink between two soils is no error', () => {
  const setting = settingFor(model(LAYERS));
  const kinked = ([, y]) => Math.min(y, 0.75 + y / 10);
  const recovery = patchRecovery(setting).recover({
    ...snapshotOf(setting, [zero, kinked, () => 1]),
    before: null,
  });
  expect(recovery.displacementError).toBeLessThan(1e-9);
});

test('nothing depends on the units', () => {
  const recoverIn = (metre, kPa, day) => {
    const setting = settingFor(
      model({
        water: { unitWeight: kPa / metre },
        materials: { soil: { E: 3 * kPa, nu: 0.3, kh: (0.5 * metre) / day, kv: (0.2 * metre) / day } },
        regions: [{ name: 'body', material: 'soil', polygon: box(0, 0, metre, metre) }],
        boundaries: undefined,
        loads: [{ on: 'top', pressure: 2 * kPa }],
        sources: [{ bodyForce: { y: -kPa / metre }, water: 1 / day }],
      }),
    );
    const fields = WAVES.map((f, i) => (x) => (i < 2 ? metre : kPa) * f(x.map((part) => part / metre)));
    const snapshot = snapshotOf(setting, fields);
    snapshot.frame.time = snapshot.age = day;
    Object.assign(snapshot.factors, { loads: [1], sources: [1] });
    const { errors, sizes } = patchRecovery(setting).recover(snapshot);
    return [...errors, ...sizes(0.01).map((size) => size / metre)];
  };
  const usual = recoverIn(1, 1, 1);
  recoverIn(100, 1000, 86_400).forEach((value, i) => expect(value / usual[i]).toBeCloseTo(1, 5));
});

describe('the size that an error is measured against', () => {
  const setting = settingFor(model());

  test('a pressure that has dissipated has little error, on the next mesh too', () => {
    const largest = { displacement: 0, pressure: 0 };
    const first = patchRecovery(setting, { largest }).recover(snapshotOf(setting, WAVES));
    const late = patchRecovery(setting, { largest }).recover(snapshotOf(setting, WAVES, 1e-4));
    expect(first.pressureError).toBeGreaterThan(0.01);
    expect(late.pressureError).toBeLessThan(1e-3 * first.pressureError);
  });

  test('a field of nothing but rounding has no error', () => {
    const noise = (x) => 1e-15 * WAVES[0](x.map((part) => 50 * part));
    const recover = (fields) =>
      patchRecovery(setting).recover({ ...snapshotOf(setting, fields), before: null });
    expect(recover([WAVES[0], WAVES[1], noise]).pressureError).toBeLessThan(1e-9);
    expect(recover([noise, noise, () => 1]).displacementError).toBeLessThan(1e-9);
    const atRest = recover([zero, zero, zero]);
    expect(Math.max(...atRest.errors)).toBe(0);
    expect(new Set(atRest.sizes(0.01))).toEqual(new Set([1]));
  });
});

test.each([
  ['displacement', [...CUBIC, zero], 8],
  ['pressure', [zero, zero, QUADRATIC], 4],
])('the sizes for the error in %s would halve for a tolerance that much smaller', (_, exact, factor) => {
  const setting = settingFor(model());
  const { displacementError, pressureError, sizes } = patchRecovery(setting, {
    supply: supplyFor(setting, exact),
  }).recover({ ...snapshotOf(setting, exact), before: null });
  // These fields have much the same error in every cell, so at its own error the mesh stays as it is.
  const side = Math.sqrt(4 / Math.sqrt(3) / 72);
  for (const size of sizes(Math.max(displacementError, pressureError) / factor))
    expect(size / side).toBeCloseTo(0.5, 1);
});

describe('in a run with stages', () => {
  const footing = {
    version: 1,
    analysis: 'plane-strain',
    materials: {
      clay: { model: 'tresca', E: 5000, nu: 0.3, su: 10, k: 0.001, unitWeight: 18, K0: 1 },
      sand: { E: 20_000, nu: 0.3, drainage: 'free-draining', unitWeight: 1 },
    },
    regions: [
      { name: 'clay', material: 'clay', polygon: box(0, 0, 6, 4) },
      { name: 'fill', material: 'sand', polygon: box(3, 4, 6, 5) },
    ],
    loads: [{ name: 'footing', on: box(0, 4, 2, 4).slice(0, 2), pressure: 35 }],
    stages: [
      { type: 'undrained', loads: { footing: 1 } },
      { type: 'undrained', place: ['fill'] },
    ],
    accuracy: 0.05,
    mesh: { grid: [6, 5], estimator: 'recovery' },
  };
  const solved = () => {
    const frames = [];
    let head;
    solveOnce(footing, { head: (given) => (head = given), frame: (frame) => frames.push(frame) });
    return { head, frames: frames.filter(({ arrays }) => arrays.errors) };
  };

  test('absent ground has no error, and yielding soil is not held to elastic equilibrium', () => {
    const { head, frames } = solved();
    const { cellRegion } = head.mesh;
    const [loaded, filled] = [frames.findLast(({ staging }) => staging.stage.index === 0), frames.at(-1)];
    const inFill = ({ arrays }, term) =>
      Math.max(...arrays.errors.filter((_, k) => k % 2 === term && cellRegion[k >> 1] === 1));
    expect(head.estimator.terms).toHaveLength(2);
    expect(inFill(loaded, 0)).toBe(0);
    expect(inFill(filled, 0)).toBeGreaterThan(0);
    // The step between the settled ground and the new fill is no error.
    expect(inFill(filled, 0)).toBeLessThan(0.1 * Math.hypot(...filled.arrays.errors));
    expect(inFill(filled, 1)).toBe(0);
    expect(Math.hypot(...loaded.arrays.errors)).toBeLessThan(0.3);

    // A cubic that no elastic soil could be in equilibrium with, under no body force.
    const setting = { ...settingFor(footing), head };
    const exact = [...CUBIC, zero];
    const snapshot = { ...snapshotOf(setting, exact), before: null };
    snapshot.factors.loads = [0];
    const estimator = patchRecovery(setting);
    estimator.recover(snapshot);
    expect(largestGap(setting, estimator, exact)).toBeGreaterThan(0.01);

    const soil = new Float32Array(loaded.arrays.soil.length);
    for (let k = recordOffset(2, 'yielding'); k < soil.length; k += recordSize(2)) soil[k] = SHEAR_FAILURE;
    snapshot.frame.arrays.soil = soil;
    estimator.recover(snapshot);
    const clay = {
      ground: { mesh: { ...setting.ground.mesh, cellRegion: cellRegion.filter((r) => r === 0) } },
    };
    expect(largestGap(clay, estimator, exact)).toBeLessThan(1e-5);
  });
});
