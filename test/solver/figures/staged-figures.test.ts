import { expect, test } from 'vitest';
import { CHART_KINDS, USUAL_CHOICES } from '../../../src-solver/figures/kinds';
import { RunSource } from '../../../src-solver/figures/run-source';
import { strengthLines } from '../../../src-solver/figures/stress-paths';
import { Quantities } from '../../../src-solver/figures/quantities';
import { solve } from '../../../src-solver/analysis/solve';
import { filledColumn, overloadedSpecimen } from '../../staged-models';

/** Solves a model, to its end or its breakdown, and gives the function that charts it. */
function charting(model) {
  const [frames, curve, heads] = [[], [], []];
  let summary;
  try {
    summary = solve(model, {
      head: (h) => heads.push(h),
      frame: (f) => frames.push(f),
      curve: (p) => curve.push(p),
    });
  } catch (error) {
    if (!error.partial) throw error;
    summary = error.partial;
  }
  const listed = frames.map(({ time, kind, staging }) => ({ time, kind, stage: staging.stage }));
  const details = JSON.parse(
    JSON.stringify({ id: 1, model, summary, curve, frames: listed, probes: heads[0].probes }),
  );
  const source = new RunSource({ getFrame: async (_, index) => frames[index] }, details, heads[0]);
  return async (kind, changes = {}) => {
    const choices = { ...USUAL_CHOICES, ...CHART_KINDS[kind].choices, ...changes };
    const request = { runs: [{ label: 'A', source }], choices, picked: [], quantities: new Quantities() };
    return (await CHART_KINDS[kind].figure(request)).plots[0];
  };
}

const named = (plot, name) => plot.curves.find((curve) => curve.name.includes(name)).points;

test('charts of a fill follow its stages, its weight and the original ground', async () => {
  const chart = charting(filledColumn());
  const overview = await chart('overview');
  expect(overview.bands).toMatchObject([
    { name: 'Fill', from: 0, to: 10 },
    { name: 'Long term', from: 10, to: 10 },
  ]);
  for (const [time, pressure] of named(overview, 'Earthworks')) expect(pressure).toBeCloseTo(4 * time, 6);
  expect(named(overview, 'crest')[0]).toEqual([0, null]);

  // Both stages end on day 10.
  const trough = await chart('trough');
  expect(trough.curves.map(({ name }) => name)).toEqual(['10 days, Fill', '10 days, Long term']);
  expect(named(trough, 'Fill')[0][1]).toBeLessThan(0.03);
  expect(named(trough, 'Long term')[0][1]).toBeCloseTo(0.08, 4);

  const stress = await chart('isochrones', { field: 'verticalEffectiveStress' });
  for (const [depth, value] of named(stress, 'Long term'))
    expect(value).toBeCloseTo(40 + depth * (depth < 0 ? 20 : 6), 1);

  // At rest the stresses are 12 and 6 kPa, and the fill adds 40 and 40 × 3/7.
  const path = named(await chart('stressPaths'), 'middle');
  [...path[0], ...path.at(-1)].forEach((value, i) => expect(value).toBeCloseTo([8, 6, 32.76, 28.86][i], 1));
});

test('a load-displacement curve runs up to the breakdown', async () => {
  const points = named(await charting(overloadedSpecimen())('loadDisplacement'), 'top');
  const [settlement] = points.find(([, pressure]) => Math.abs(pressure - 30) < 1e-9);
  expect(settlement).toBeCloseTo((30 * (1 - 0.3 ** 2)) / 5000, 5);
  expect(points.at(-1)[1]).toBeCloseTo(40, -0.5);
});

test("Mohr-Coulomb's lines pass through the triaxial failures of a soil with Kp = 3", () => {
  const [compression, extension] = strengthLines(
    { model: 'mohr-coulomb', frictionAngle: 30, cohesion: 5 },
    0,
  );
  const [minor, major] = [10, 30 + 10 * Math.sqrt(3)];
  expect(compression.intercept + (compression.slope * (major + 2 * minor)) / 3).toBeCloseTo(major - minor, 9);
  expect(extension.intercept + (extension.slope * (2 * major + minor)) / 3).toBeCloseTo(major - minor, 9);
});
