import { expect, it } from 'vitest';
import { previewMesh } from '../../../src-solver/analysis/preview';
import { solve, solveOnce } from '../../../src-solver/analysis/solve';
import { crossCheckModel } from '../../../src-solver/model/second-method';
import { compareRuns } from '../../../src-solver/results/cross-check';
import { availableFields } from '../../../src-solver/results/fields';
import { ResultReader } from '../../../src-solver/results/reader';

const points = (text) => text.split(';').map((point) => point.trim().split(' ').map(Number));
const wicks = { name: 'wicks', pattern: 'square', spacing: 1.5, diameter: 0.06 };
const column = {
  version: 1,
  analysis: 'plane-strain',
  materials: { clay: { Eoed: 4000, nu: 0.3, k: 1e-4 } },
  regions: [{ name: 'clay', material: 'clay', polygon: points('10 -8; 40 -8; 40 0; 10 0') }],
  loads: [{ name: 'fill', on: 'top', pressure: 50 }],
  time: { outputs: [0, 30, 300] },
  probes: points('10 0; 13 -3; 19 -2').map((at) => ({ name: `${at}`, at })),
  method: { formulation: 'semi-analytical' },
};
const strip = {
  ...column,
  loads: [{ name: 'fill', on: points('10 0; 14 0; 17 0'), shape: [1, 1, 0], pressure: 50 }],
  drains: [{ ...wicks, zone: points('10 -8; 17 -8; 17 0; 10 0') }],
};

it("gives Terzaghi's times within its error bar, and no warning, for a single column", () => {
  const { degreeOfConsolidation, errors, finalSettlement, warnings } = solve({
    ...column,
    time: { outputs: [30, 3000] },
  });
  const days = 8 ** 2 / ((1e-4 * 4000) / 9.81);
  expect(Math.abs(degreeOfConsolidation.t50 - 0.19673 * days)).toBeLessThan(errors.t50);
  expect(Math.abs(degreeOfConsolidation.t90 - 0.84809 * days)).toBeLessThan(errors.t90);
  expect(finalSettlement).toBeCloseTo(0.1, 5);
  expect(warnings).toEqual([]);
});

it('shows in its frames what it reports at the probes, and no field that it would have to derive', () => {
  const frames = [];
  const summary = solveOnce(strip, { frame: (frame) => frames.push(frame) });
  const reader = new ResultReader(previewMesh(strip).head);
  const frame = frames.find(({ kind, time }) => kind === 'output' && time === 30);
  for (const { name, at } of strip.probes) {
    const { settlement, ux, excessPorePressure } = summary.probes[name];
    expect(reader.valueAt(frame, 'settlement', at)).toBeCloseTo(settlement[1], 3);
    expect(reader.valueAt(frame, 'ux', at)).toBeCloseTo(ux[1], 3);
    expect(reader.valueAt(frame, 'excessPorePressure', at)).toBeCloseTo(excessPorePressure[1], 0);
  }
  expect(availableFields(reader.head)).toEqual([
    'settlement',
    'ux',
    'totalDisplacement',
    'excessPorePressure',
  ]);
  expect(summary.warnings).toEqual([expect.stringMatching(/no flow between columns.*The ± leaves/)]);
});

it('ends a stage before what the next does at once', () => {
  const stages = [0.4, 1].map((fill) => ({ type: 'undrained', loads: { fill } }));
  const summary = solveOnce({ ...column, stages: [{ duration: 5 }, ...stages] });
  const pressures = summary.stages.map(({ probes }) => probes['13,-3'].excessPorePressure);
  expect(pressures).toEqual([0, 20, 50].map((pressure) => expect.closeTo(pressure, 1)));
});

it('cross-checks a model with drains, and puts the difference down to its assumptions', () => {
  const model = {
    ...strip,
    method: {},
    accuracy: 0.2,
    mesh: { grid: [10, 4] },
    time: { outputs: [30], steps: 6 },
  };
  const second = crossCheckModel(model);
  expect(second.method).toEqual({ formulation: 'semi-analytical' });
  expect(crossCheckModel(strip).method).toEqual({ formulation: 'taylor-hood' });
  expect(compareRuns(solveOnce(model), solveOnce(second), 0.001)).toMatchObject({
    agreement: 'assumptions',
    verdict: expect.stringMatching(/differ in their assumptions.*constant total stress/),
  });
});
