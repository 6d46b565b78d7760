import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { exportFile } from '../../../src-main/cli/export';
import { distinctTimes } from '../../../src-main/export/paraview';
import { writeRun } from '../../../src-main/export/write-run';
import { solve } from '../../../src-solver/analysis/solve';
import { readModel } from '../../../src-solver/model/read';
import { ResultReader } from '../../../src-solver/results/reader';
import { clayModel, scratchFolder, startServices } from '../support';
import { readCsv, readPvd, readXlsx, records } from './read-back';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

function solved(model, changes = {}) {
  const [heads, frames, curve] = [[], [], []];
  const summary = solve(model, {
    head: (head) => heads.push(head),
    frame: (frame) => frames.push(frame),
    curve: (point) => curve.push(point),
    errors: (errors) => errors.forEach((bars, i) => (curve[i].errors = bars)),
    restart: () => [heads, frames, curve].forEach((list) => list.splice(0)),
  });
  const about = {
    name: 'Run 1',
    status: 'done',
    outOfDate: false,
    modelHash: 'abc123',
    oedoVersion: '9.9.9',
  };
  return {
    details: { ...about, model, summary, curve, frames, probes: heads[0].probes, ...changes },
    source: { model: readModel(model).model },
    head: (mesh = 0) => heads[mesh],
    frame: (index) => frames[index],
    job: { title: '@job' },
    scenarioName: 'A -- B',
  };
}

async function written(run, format, choices = {}) {
  const path = join(scratchFolder(), `out.${format}`);
  await writeRun(run, path, { format, units: 'metric', ...choices });
  return path;
}

const NAMES = ['=1+1', '+x', '-x', '@x'];
const EAST = 512_345.678;
const layer = solved(
  clayModel({
    accuracy: 0.05,
    regions: [{ name: 'clay', material: 'clay', polygon: box(EAST, -10, EAST + 1, 0) }],
    probes: NAMES.map((name, i) => ({ name, at: [EAST + 0.5, -2 * i] })),
  }),
);
const { summary } = layer.details;

const filled = solved(
  clayModel({
    water: { unitWeight: 10, level: 0 },
    materials: {
      clay: { E: 10_000, nu: 0, k: 0.001, unitWeight: 18 },
      sand: { E: 30_000, nu: 0.3, unitWeight: 20, drainage: 'free-draining' },
    },
    regions: [
      { name: 'clay', material: 'clay', polygon: box(0, -10, 1, 0) },
      { name: 'fill', material: 'sand', polygon: box(0, 0, 1, 2) },
    ],
    loads: [],
    stages: [
      { name: 'Place', duration: 0, place: ['fill'] },
      { name: 'Wait', duration: 20 },
    ],
    time: { outputs: [20] },
    accuracy: 0.2,
  }),
);

function expectProbes(rows, nameOf) {
  expect(rows).toHaveLength(12);
  NAMES.forEach((name, p) =>
    summary.times.forEach((time, i) => {
      const row = rows[3 * p + i];
      expect(row).toMatchObject({ Probe: nameOf(name), 'Time (days)': time, 'x (m)': EAST + 0.5 });
      expect(row['y (m)']).toBe(0 - 2 * p);
      expect(row['Settlement (mm)']).toBeCloseTo(1000 * summary.probes[name].settlement[i], 9);
      expect(row['Settlement, ± numerical error (mm)']).toBeCloseTo(
        1000 * summary.errors.probes[name].settlement[i],
        9,
      );
      expect(row['Excess pore pressure (kPa)']).toBeCloseTo(summary.probes[name].excessPorePressure[i], 9);
    }),
  );
}

describe('tables', () => {
  it('writes a workbook whose numbers are the run’s, and whose text is never a formula', async () => {
    const sheets = readXlsx(await written(layer, 'xlsx'));
    expect(Object.keys(sheets).join(' ')).toBe(
      'Summary Probes Consolidation Curves Reactions Soils Warnings Run',
    );
    expectProbes(records(sheets.Probes.rows), (name) => name);
    expect(sheets.Summary.rows[1]).toEqual([
      'Final settlement',
      expect.closeTo(100, 3),
      expect.any(Number),
      'mm',
    ]);
    expect(records(sheets.Curves.rows).map((row) => row['=1+1: Settlement (mm)'])).toEqual(
      layer.details.curve.map(({ probes }) => expect.closeTo(1000 * probes[0].settlement, 9)),
    );
    expect(records(sheets.Reactions.rows)[2]['bottom: Force in y (kN/m)']).toBeCloseTo(100, 3);
    expect(sheets.Soils.rows).toContainEqual(["Young's modulus E", 'MPa', 10]);
    expect(Object.fromEntries(sheets.Run.rows)).toMatchObject({
      Title: '@job',
      'Model hash': 'abc123',
      'Oedo version': '9.9.9',
    });
    for (const { xml } of Object.values(sheets)) {
      expect(xml).not.toContain('<f>');
      expect(xml).toMatch(/<pane [^>]*ySplit="1"/);
    }
  });

  it('writes a table as CSV, in either system of units', async () => {
    expectProbes(readCsv(await written(layer, 'csv')), (name) => `'${name}`);
    const [final] = readCsv(await written(layer, 'csv', { units: 'us', table: 'summary' }));
    expect(final).toMatchObject({ Value: expect.closeTo(100 / 25.4, 4), Unit: 'in' });
    await expect(written(layer, 'csv', { table: 'stages' })).rejects.toThrow(/no stages table/);
  });

  it('gives the end of each stage', async () => {
    const [placed, waited] = records(readXlsx(await written(filled, 'xlsx')).Stages.rows);
    expect(placed).toMatchObject({ Stage: 'Place', 'End (days)': 0 });
    expect(waited['surface: Settlement (mm)']).toBeCloseTo(
      1000 * filled.details.summary.stages[1].probes.surface.settlement,
      9,
    );
  });

  it('says in every format that a run is out of date and unfinished', async () => {
    const run = {
      ...layer,
      details: { ...layer.details, outOfDate: true, status: 'cancelled', summary: null },
    };
    for (const { rows } of Object.values(readXlsx(await written(run, 'xlsx')))) {
      expect(rows.slice(0, 2).join()).toMatch(/^OUT OF DATE.*UNFINISHED: the run was cancelled/);
    }
    expect(readCsv(await written(run, 'csv'))[0].Notice).toMatch(/OUT OF DATE.*UNFINISHED/);
    const path = await written(run, 'pvd');
    expect(readFileSync(path, 'utf8')).toMatch(/OUT OF DATE.*UNFINISHED/s);
    expect(readPvd(path)[0].read()).toMatchObject({ outOfDate: 1, unfinished: 1 });
  });
});

describe('ParaView', () => {
  const EDGES = [
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 3],
    [1, 3],
    [2, 3],
  ];
  const vector = (values, point) => [...values.subarray(3 * point, 3 * point + 3)];

  /** The total size of the cells, each of which must be positive and have its middle nodes where VTK wants them. */
  function sizeOf({ points, connectivity, offsets, types }) {
    const solid = types[0] === 24;
    let [total, least, offMiddle] = [0, Infinity, 0];
    for (const end of offsets) {
      const nodes = [...connectivity.subarray(end - (solid ? 10 : 6), end)].map((point) =>
        vector(points, point),
      );
      nodes.slice(solid ? 4 : 3).forEach((middle, e) => {
        const [from, to] = EDGES[e].map((corner) => nodes[corner]);
        offMiddle = Math.max(offMiddle, ...middle.map((x, k) => Math.abs(x - (from[k] + to[k]) / 2)));
      });
      const [a, b, c] = nodes.slice(1, 4).map((node) => node.map((x, k) => x - nodes[0][k]));
      const normal = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
      const size = solid ? normal.reduce((sum, x, k) => sum + x * c[k], 0) / 6 : normal[2] / 2;
      [total, least] = [total + size, Math.min(least, size)];
    }
    expect(least).toBeGreaterThan(0);
    expect(offMiddle).toBeLessThan(1e-9);
    return total;
  }

  function expectFields(run, index, grid, names) {
    const frame = run.frame(index);
    const reader = new ResultReader(run.head(frame.mesh));
    const { dimension } = reader.head.mesh;
    for (let point = 0; point < grid.settlement.length; point += 7) {
      const at = vector(grid.points, point).slice(0, dimension);
      const valueOf = (name) => reader.valueAt(frame, name, at);
      expect(grid.displacement[3 * point + dimension - 1]).toBeCloseTo(-valueOf('settlement'), 8);
      for (const name of names) expect(grid[name][point]).toBeCloseTo(valueOf(name), 3);
    }
  }

  it('writes every frame of a section, in the model’s coordinates', async () => {
    const frames = readPvd(await written(layer, 'pvd'));
    expect(frames).toHaveLength(layer.details.frames.length);
    const index = frames.findIndex(({ step }) => step === 19.7);
    const grid = frames[index].read();
    expect(sizeOf(grid)).toBeCloseTo(10, 6);
    expect(grid.points).toContain(EAST);
    expect(grid).toMatchObject({ day: 19.7, outOfDate: 0, unfinished: 0 });
    expectFields(layer, index, grid, ['excessPorePressure', 'effectiveStressYY', 'totalStressXX']);
  });

  it('writes a 3D run', async () => {
    const run = solved(
      clayModel({
        analysis: '3d',
        regions: [
          {
            name: 'clay',
            material: 'clay',
            box: [
              [0, 0, -10],
              [1, 2, 0],
            ],
          },
        ],
        probes: [{ name: 'top', at: [0.5, 0.5, 0] }],
        mesh: { grid: [1, 1, 4] },
        time: { outputs: [20], steps: 4 },
      }),
    );
    const frames = readPvd(await written(run, 'pvd'));
    const grid = frames.at(-1).read();
    expect(sizeOf(grid)).toBeCloseTo(20, 9);
    expectFields(run, frames.length - 1, grid, ['excessPorePressure', 'effectiveStressZZ']);
  });

  it('leaves out fill until it is placed, and keeps the clay’s pressure out of it', async () => {
    const frames = readPvd(await written(filled, 'pvd'));
    const [before, placed] = [frames[0].read(), frames[1].read()];
    expect([before.day, placed.day]).toEqual([0, 0]);
    expect(frames[1].step).toBeGreaterThan(frames[0].step);
    expect([sizeOf(before), sizeOf(placed)]).toEqual([expect.closeTo(10, 9), expect.closeTo(12, 9)]);
    const inFill = placed.connectivity.subarray(6 * placed.region.indexOf(1));
    expect(new Set([...inFill].map((point) => placed.excessPorePressure[point]))).toEqual(new Set([0]));
  });

  it('puts each frame on its own mesh, and removes the frames of an earlier export', async () => {
    const path = await written(layer, 'pvd');
    const frames = [layer.frame(0), { ...filled.frame(1), mesh: 1 }];
    const head = (mesh = 0) => [layer, filled][mesh].head();
    const run = { ...layer, details: { ...layer.details, frames }, head, frame: (i) => frames[i] };
    await writeRun(run, path, { format: 'pvd', units: 'metric' });
    expect(readPvd(path).map(({ read }) => Math.round(sizeOf(read())))).toEqual([10, 12]);
    expect(readdirSync(path.replace('.pvd', '-frames'))).toHaveLength(2);
  });

  it('moves frames that share a time apart, and no others', () => {
    expect(distinctTimes([0, 0, 10, 20, 20])).toEqual([0, 0.005, 10, 20, 20.01]);
  });
});

it('exports from the window’s services, but never over a project', async () => {
  const folder = scratchFolder();
  const { api, dialog } = startServices(folder);
  await api.newProject(clayModel());
  expect(await api.exportModel(1)).toBeNull();
  dialog.path = join(folder, 'model');
  expect(JSON.parse(readFileSync(await api.exportModel(1), 'utf8'))).toEqual(clayModel());
  await expect(api.exportModel(1)).rejects.toThrow(/model.json already exists/);
  dialog.path = join(folder, 'job.oedo');
  await expect(api.exportModel(1)).rejects.toThrow(/name of a project/);
});

it('oedo export writes a model without solving it, and refuses a bad output at once', async () => {
  const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => quiet.mockRestore());
  const folder = scratchFolder();
  const [file, output] = [join(folder, 'draft.json'), join(folder, 'copy.json')];
  writeFileSync(file, '{"title":"Half done"}');
  await expect(exportFile(file, { output: file })).rejects.toThrow(/is the input/);
  await expect(exportFile(file, { output: join(folder, 'a.vtk') })).rejects.toThrow(/must end in/);
  await expect(exportFile(file, { output: join(folder, 'no/a.csv') })).rejects.toThrow(/no such folder/);
  await expect(exportFile(file, { output, units: 'us' })).rejects.toThrow(/is for .xlsx and .csv/);
  expect(existsSync(output)).toBe(false);
  await exportFile(file, { output });
  expect(JSON.parse(readFileSync(output, 'utf8'))).toEqual({ title: 'Half done' });
});
