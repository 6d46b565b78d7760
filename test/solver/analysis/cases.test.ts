import { describe, expect, test } from 'vitest';
import { solve } from '../../../src-solver/analysis/solve';
import { terzaghiDegree, terzaghiPressure } from '../../../src-solver/verification/closed-forms';
import { STUDIES } from '../../../src-solver/verification/studies';
import { CASES, errorOf, readCase, readExpected } from '../../cases/cases';

function moved(model, move) {
  const place = (on) => (typeof on === 'string' ? on : on.map(move));
  return {
    ...model,
    regions: model.regions.map((region) => ({ ...region, polygon: region.polygon.map(move) })),
    loads: model.loads.map((load) => ({ ...load, on: place(load.on) })),
    probes: model.probes.map((probe) => ({ ...probe, at: move(probe.at) })),
  };
}

describe('at default settings', { timeout: 60_000 }, () => {
  test.each(CASES)('%s is within 1 %, with an honest error bar and no warning', (name) => {
    const summary = solve(readCase(name));
    const error = errorOf(summary, readExpected(name));
    expect(error).toBeLessThan(0.01);
    // The answers are themselves good only to 0.1 %.
    expect(2 * summary.estimatedError + 0.001).toBeGreaterThan(error);
    expect(summary.estimatedError).toBeLessThan(3 * Math.max(error, 0.001));
    expect(summary.warnings).toEqual([]);
  });

  test('a model 20 mm deep gives the same answer, scaled', () => {
    const model = moved(readCase('strip'), ([x, y]) => [x / 1000, y / 1000]);
    model.time.outputs = model.time.outputs.map((time) => time / 1e6);
    expect(errorOf(solve(model), readExpected('strip'), 1e-3)).toBeLessThan(0.01);
  });

  test('a site on the national grid gives the same answer', () => {
    const model = moved(readCase('strip'), ([x, y]) => [x + 5_432_109.87, y + 123.456]);
    expect(errorOf(solve(model), readExpected('strip'))).toBeLessThan(0.01);
  });

  test('clay under gravel eight orders more permeable drains as if its top were open', () => {
    const [Eoed, cv, times] = [5000, (1e-10 * 86400 * 5000) / 9.81, [10, 300, 3000]];
    const summary = solve({
      version: 1,
      analysis: 'plane-strain',
      materials: { gravel: { Eoed: 1e5, nu: 0.3, k: '1e-2 m/s' }, clay: { Eoed, nu: 0.3, k: '1e-10 m/s' } },
      regions: [
        {
          name: 'gravel',
          material: 'gravel',
          polygon: [
            [0, 4],
            [20, 4],
            [20, 6],
            [0, 6],
          ],
        },
        {
          name: 'clay',
          material: 'clay',
          polygon: [
            [0, 0],
            [20, 0],
            [20, 4],
            [0, 4],
          ],
        },
      ],
      loads: [{ on: 'top', pressure: 100 }],
      time: { outputs: times },
      probes: [
        { name: 'interface', at: [7, 4] },
        { name: 'clay', at: [7, 3.6] },
      ],
    });
    times.forEach((time, i) => {
      const T = (cv * time) / 16;
      expect(summary.probes.interface.settlement[i] / ((400 / Eoed) * terzaghiDegree(T))).toBeCloseTo(1, 2);
      expect(summary.probes.clay.excessPorePressure[i]).toBeCloseTo(100 * terzaghiPressure(0.1, T), 0);
    });
    expect(summary.warnings).toEqual([]);
  });

  test('a tighter accuracy is met too', () => {
    expect(errorOf(solve({ ...readCase('mandel'), accuracy: 0.001 }), readExpected('mandel'))).toBeLessThan(
      0.001,
    );
  });

  test.each(STUDIES.filter((study) => study.quick ?? !study.long).map((study) => [study.name, study]))(
    'the study %s holds',
    (_, study) => {
      const checks = study.quick?.() ?? study.run();
      expect(checks.length).toBeGreaterThan(0);
      expect(checks.filter((check) => !check.holds)).toEqual([]);
    },
  );
});
