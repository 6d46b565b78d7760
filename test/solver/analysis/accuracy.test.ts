import { describe, expect, test } from 'vitest';
import { solveToAccuracy } from '../../../src-solver/analysis/adaptive/loop';
import { firstPair } from '../../../src-solver/analysis/adaptive/pairs';
import { withAccuracy } from '../../../src-solver/analysis/adaptive/round';
import { siteOf } from '../../../src-solver/analysis/site';
import { solve } from '../../../src-solver/analysis/solve';
import { readModel } from '../../../src-solver/model/read';
import { terzaghiPressure } from '../../../src-solver/verification/closed-forms';
import { errorOf, readCase, readExpected } from '../../cases/cases';

const mandel = readCase('mandel');

/** Terzaghi's layer with unit thickness, cv and load. */
const layer = {
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 10 },
  materials: { clay: { E: 1000, nu: 0, k: 0.01 } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -1],
        [0.25, -1],
        [0.25, 0],
        [0, 0],
      ],
    },
  ],
  loads: [{ on: 'top', pressure: 1 }],
  time: { outputs: [1.5] },
  probes: [{ name: 'middle', at: [0.1, -0.45] }],
  accuracy: 0.004,
};

/** The first mesh is seldom too coarse, so this begins with one that was graded for far less accuracy. */
function solveFromCoarse(input, listener) {
  const { model, terrain } = readModel(input);
  const site = siteOf(model, terrain);
  const pair = firstPair(withAccuracy(site, 0.2), () => {});
  return solveToAccuracy(site, pair, listener).summary;
}

function follow(model, method = solve) {
  const heard = { restarts: 0, passes: [], curve: [], errors: [] };
  const summary = method(model, {
    restart: () => Object.assign(heard, { restarts: heard.restarts + 1, curve: [] }),
    pass: (mesh) => heard.passes.push(mesh),
    curve: (point) => heard.curve.push(point),
    errors: (errors) => (heard.errors = errors),
  });
  return { summary, ...heard };
}

describe('the error bar', { timeout: 60_000 }, () => {
  test.each([{}, { marking: 'maximum', smoothing: true }, { estimator: 'recovery' }])(
    'with the mesh keys %j, a result is refined until it meets its accuracy',
    (mesh) => {
      const { summary, restarts, passes } = follow({ ...layer, mesh }, solveFromCoarse);
      const results = summary.convergence.filter(({ role }) => role === 'result');
      expect(restarts).toBeGreaterThan(0);
      expect(results.length).toBe(restarts + 1);
      expect(results[0].estimatedError).toBeGreaterThan(0.004);
      expect(passes.map(({ errors }) => errors.length)).toEqual(
        summary.convergence.map(({ cells }) => cells),
      );
      const error = summary.probes.middle.excessPorePressure[0] / terzaghiPressure(0.45, 1.5) - 1;
      expect(Math.abs(error)).toBeLessThan(0.004);
      expect(summary.warnings).toEqual([]);
    },
  );

  test.each([
    [
      { budget: { unknowns: 1000 } },
      /misses the accuracy of 0.02 %.*pore pressure at "\w+" on day.*1,000 unknowns/,
    ],
    [{ budget: { unknowns: 1000 }, mesh: { adapt: 'none' } }, /Leave mesh.adapt out/],
    [{ mesh: { grid: [12, 2] } }, /grid is never refined/],
  ])('with %j, the real error comes with a warning', (keys, warning) => {
    const summary = solve({ ...mandel, accuracy: 0.0002, ...keys });
    const ratio = summary.estimatedError / errorOf(summary, readExpected('mandel'));
    expect(summary.unknowns).toBeLessThanOrEqual(1000);
    expect(summary.warnings.join()).toMatch(warning);
    expect(ratio).toBeGreaterThan(1 / 3);
    expect(ratio).toBeLessThan(3);
  });

  test('no finer mesh is begun once the time is spent', () => {
    const { summary, restarts } = follow({ ...layer, budget: { seconds: 1e-3 } }, solveFromCoarse);
    expect(restarts).toBe(0);
    expect(summary.warnings.join()).toMatch(/budget.seconds/);
  });

  test('too few equal steps are named as the cause', () => {
    const time = { outputs: [0.5], steps: 3, scheme: 'backward-euler' };
    const { summary, restarts } = follow({ ...layer, time, accuracy: 0.01 });
    const error = summary.probes.middle.excessPorePressure[0] - terzaghiPressure(0.45, 0.5);
    expect(restarts).toBe(0);
    expect(summary.errors.probes.middle.excessPorePressure[0] / Math.abs(error)).toBeCloseTo(1, 1);
    expect(summary.warnings.join()).toMatch(/equal time steps are the cause/);
  });

  test('a fixed grid with fixed steps has none', () => {
    const summary = solve({ ...mandel, mesh: { grid: [4, 4] }, time: { outputs: [1], steps: 4 } });
    expect(summary).toMatchObject({ estimatedError: null, statistics: { factorisations: 2 } });
    expect(summary.errors).toBeUndefined();
  });

  test('a geometry that cannot be halved within the budget is solved without one, and says so', () => {
    const summary = solve({ ...readCase('layers-ramp'), budget: { unknowns: 100 } });
    expect(summary.estimatedError).toBeNull();
    expect(summary.warnings.join()).toMatch(/no error bar.*budget.unknowns/);
  });

  test('it is the same for any size of load, and the bands hold the true curve', () => {
    const model = { ...layer, time: { outputs: [0.3] }, accuracy: 0.05 };
    const { summary, curve, errors } = follow(model);
    const heavier = solve({ ...model, loads: [{ on: 'top', pressure: 64 }] });
    expect(heavier.estimatedError).toBeCloseTo(summary.estimatedError, 8);
    expect(errors.length).toBe(curve.length);
    const held = curve.filter(({ time, probes }, i) => {
      const miss = probes[0].excessPorePressure - terzaghiPressure(0.45, time);
      return time > 0 && Math.abs(miss) <= 2 * errors[i].probes[0].excessPorePressure;
    });
    expect(held.length / curve.length).toBeGreaterThan(0.95);
  });

  test('a staged run has one at the end of each stage, even with no outputs', () => {
    const stages = [{ type: 'undrained', loads: { fill: 1 } }, { duration: 0.2 }];
    const loads = [{ name: 'fill', on: 'top', pressure: 1 }];
    const { summary, curve, errors } = follow({ ...layer, time: undefined, loads, stages, accuracy: 0.05 });
    const miss = summary.stages[1].probes.middle.excessPorePressure - terzaghiPressure(0.45, 0.2);
    const bar = summary.errors.stages[1].probes.middle.excessPorePressure;
    expect(Math.abs(miss)).toBeLessThan(2 * bar);
    expect(bar).toBeLessThan(0.05);
    expect(errors[curve.length - 1].probes[0].excessPorePressure).toBe(bar);
  });
});
