import { expect, test } from 'vitest';
import { CHART_KINDS, USUAL_CHOICES } from '../../../src-solver/figures/kinds';
import { loadHistory } from '../../../src-solver/figures/load-curve';
import { RunSource } from '../../../src-solver/figures/run-source';
import { suitableScale } from '../../../src-solver/figures/time-figures';
import { Quantities } from '../../../src-solver/figures/quantities';
import { solve } from '../../../src-solver/analysis/solve';
import { ResultReader } from '../../../src-solver/results/reader';
import { terzaghiPressure } from '../../../src-solver/verification/closed-forms';

const quantities = new Quantities();
const pairs = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));

/** Terzaghi's column with cv = 1 m²/day, and a count of the frames that are read. */
function column(label, depth, outputs) {
  const model = {
    version: 1,
    analysis: 'plane-strain',
    materials: { clay: { Eoed: 1000, nu: 0.3, cv: 1 } },
    regions: [{ name: 'clay', material: 'clay', polygon: pairs(0, -depth, 1, -depth, 1, 0, 0, 0) }],
    loads: [{ on: 'top', pressure: 100 }],
    time: { outputs },
    probes: [{ name: 'base', at: [0, -depth] }],
  };
  return solved(label, model);
}

function solved(label, model) {
  const [frames, curve, heads, read] = [[], [], [], []];
  const summary = solve(model, {
    head: (h) => heads.push(h),
    frame: (f) => frames.push(f),
    curve: (p) => curve.push(p),
  });
  const reader = new ResultReader(heads[0]);
  const frame = (index) => (read.push(index), frames[index]);
  const api = {
    getFrame: async (_, index) => frame(index),
    sampleField: async (_, field, points, indices) =>
      indices.map(frame).map((state) => points.map((at) => reader.valueAt(state, field, at))),
  };
  const details = { id: 1, model, summary, curve, frames, probes: heads[0].probes };
  return { label, source: new RunSource(api, details, heads[0]), read };
}

function figure(kind, runs, choices = {}, picked = []) {
  const all = { ...USUAL_CHOICES, ...CHART_KINDS[kind].choices, ...choices };
  return CHART_KINDS[kind].figure({ runs, choices: all, picked, quantities });
}

test('isochrones follow Terzaghi from a thin boundary layer on, and read only their own frames, once', async () => {
  const run = column('A', 2, [0.004, 1]);
  await figure('isochrones', [run]);
  const { curves } = (await figure('isochrones', [run])).plots[0];
  expect(run.read).toHaveLength(2);
  expect(curves[0].points.filter(([depth]) => depth < 0.15).length).toBeGreaterThan(10);
  [0.001, 0.25].forEach((T, i) => {
    for (const [depth, u] of curves[i].points)
      expect(Math.abs(u - 100 * terzaghiPressure(depth / 2, T))).toBeLessThan(2);
  });
});

test('runs with other meshes and times are read at the same times, and the figure says how', async () => {
  const runs = [column('A', 2, [0.37, 5]), column('B', 1, [1])];
  const { plots, notes } = await figure('isochrones', runs);
  const other = plots[0].curves.filter(({ run }) => run === 1);
  expect(other).toHaveLength(1);
  expect(Math.abs(other[0].points.at(-1)[1] - 100 * terzaghiPressure(1, 0.37))).toBeLessThan(1);
  expect(notes).toEqual(['B is interpolated between stored steps at 8.88 h.', 'B does not reach 5 days.']);
  expect((await figure('history', runs)).notes).toEqual(['Outside the ground of B: base.']);
  const names = figure('overview', runs).plots[1].curves.map(({ name }) => name);
  expect(names.slice(0, 2)).toEqual(['base', 'base (0,\u00a0−1)']);
  expect((await figure('isochrones', [runs[0]], { x: 3 })).notes).toEqual([
    'The line misses the ground of A.',
  ]);
});

test('the history of a picked point reads each frame once as a run grows', async () => {
  const run = column('A', 1, [1]);
  const whole = run.source.details;
  run.source.details = { ...whole, frames: whole.frames.slice(0, 3) };
  await figure('history', [run], {}, [[0.5, -0.5]]);
  run.source.details = whole;
  const { plots } = await figure('history', [run], {}, [[0.5, -0.5]]);
  expect(run.read).toEqual([...whole.frames.keys()]);
  expect(plots[0].curves[1].points).toHaveLength(whole.frames.length);
});

test('time is linear unless the consolidation would be a spike at the left', () => {
  const years = [10, 20, 30].map((year) => 365 * year);
  expect(suitableScale(years, 2 * 365)).toBe('log');
  expect(suitableScale(years, 15 * 365)).toBe('linear');
  expect(suitableScale([1, 10, 100, 1000], null)).toBe('log');
  expect(suitableScale([0], null)).toBe('linear');
});

test('lifts of fill add up, loads side by side do not, and a jump has two values', () => {
  const strip = (from, to, pressure, history) => ({ on: pairs(from, 0, to, 0), pressure, history });
  const loads = [strip(-5, 5, 20, pairs(0, 0, 10, 1)), strip(-3, 3, 30, pairs(20, 1)), strip(5, 9, 45)];
  expect(loadHistory(loads, [0, 5, 20, 20, 30])).toEqual({
    x: 0,
    points: pairs(0, 0, 5, 10, 20, 20, 20, 50, 30, 50),
  });
  expect(loadHistory([{ on: 'top', pressure: 7 }], [0, 0, 1])).toEqual({
    x: null,
    points: pairs(0, 0, 0, 7, 1, 7),
  });
  expect(loadHistory([{ on: 'left', pressure: 7 }], [0])).toBeNull();
});

test('a 3D run is charted beside a section, with vertical stress against vertical stress', async () => {
  const section = column('Section', 2, [100]);
  const block = solved('Block', {
    ...section.source.details.model,
    analysis: '3d',
    mesh: { grid: [2, 2, 2] },
    regions: [
      {
        name: 'clay',
        material: 'clay',
        box: [
          [-1, 5, -2],
          [3, 8, 0],
        ],
      },
    ],
    loads: [
      { on: 'top', pressure: 60 },
      { on: 'top', area: { rectangle: pairs(-1, 5, 3, 8) }, pressure: 40 },
    ],
    probes: [{ name: 'base', at: [0, 6, -2] }],
  });
  const down = await figure('isochrones', [block, section], { field: 'effectiveStressZZ' });
  expect(down.title).toBe('Vertical effective stress change against depth at x = 0 m, y = 6 m');
  expect(down.plots[0].curves).toHaveLength(2);
  for (const [, stress] of down.plots[0].curves.flatMap(({ points }) => points))
    expect(stress).toBeCloseTo(100, 0);

  const ends = ({ points }) => [points[0], points.at(-1)].flat().map((x) => Number(x.toFixed(3)) + 0);
  const along = await figure('trough', [block, section]);
  expect(along.plots[0].curves.map(ends)).toEqual([
    [-1, 0.2, 3, 0.2],
    [0, 0.2, 1, 0.2],
  ]);
  const diagonal = await figure('trough', [block, section], { path: pairs(-1, 5, 3, 8) });
  expect(diagonal.plots[0].curves.map(ends)).toEqual([[0, 0.2, 5, 0.2]]);
  expect(diagonal.notes).toEqual(['The line misses the ground of Section.']);

  const load = (await figure('overview', [block])).plots[0].curves.at(-1);
  expect([load.name, load.points.at(-1)]).toEqual(['Load at x = 1 m, y = 6.5 m', [100, 100]]);
});
