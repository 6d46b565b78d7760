// The services with the real solver in its built worker.
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { refresh } from '../../scripts/parts.mjs';
import { appPaths } from '../../src-main/paths';
import { readCsv } from './export/read-back';
import { clayModel, scratchFolder, startServices } from './support';

beforeAll(() => refresh('main'));

it('stores frames from which any field can be followed at any point', async () => {
  const folder = scratchFolder();
  const { api, dialog, ended } = startServices(folder, appPaths().worker);
  await api.newProject(clayModel());
  const run = await ended((await api.startRun(1)).id);
  expect(run).toMatchObject({ status: 'done', failure: null, probes: [{ name: 'surface' }] });

  // Terzaghi: at Tv = 0.197 the layer has settled by half, and 77.8 % of the pressure is left at its base.
  const settlement = await api.getHistory(run.id, 'settlement', [0.3, 0]);
  const half = settlement.times.indexOf(19.7);
  expect(Math.abs(settlement.values[half] - 0.05)).toBeLessThan(0.001);
  const [[base, outside]] = await api.sampleField(
    run.id,
    'excessPorePressure',
    [
      [0.5, -10],
      [5, 0],
    ],
    [half],
  );
  expect(Math.abs(base - 77.8)).toBeLessThan(1);
  expect(outside).toBeNull();

  const { mesh } = await api.getRunHead(run.id);
  expect((await api.getFrame(run.id, half)).arrays.displacement).toHaveLength(mesh.nodes.length);
  await expect(api.getHistory(run.id, 'colour', [0, 0])).rejects.toThrow(/no field "colour"/);

  // Exported after an edit, the run says that it is out of date.
  await api.updateScenario(1, { model: clayModel({ loads: [{ on: 'top', pressure: 50 }] }) });
  dialog.path = join(folder, 'probes.csv');
  const { path, notices } = await api.exportRun(run.id, 'csv', 'metric');
  expect(notices).toEqual([expect.stringContaining('OUT OF DATE')]);
  expect(readCsv(path)[2]).toMatchObject({ 'Settlement (mm)': expect.closeTo(100, 1), Notice: notices[0] });
});

it('previews the latest mesh asked for, and passes on problems', async () => {
  const { api } = startServices(scratchFolder(), appPaths().worker);
  const overtaken = api.previewMesh(clayModel());
  const { head } = await api.previewMesh(clayModel({ mesh: { grid: [2, 5] } }));
  expect(await overtaken).toBeNull();
  expect(head.mesh.cellRegion).toHaveLength(2 * 2 * 5);
  await expect(api.previewMesh(clayModel({ accuracy: -1 }))).rejects.toMatchObject({
    problems: [{ path: ['accuracy'] }],
  });
});

it('cross-checks a run by one that goes out of date with it, and outlives it', async () => {
  const { api, ended } = startServices(scratchFolder(), appPaths().worker);
  await api.newProject(clayModel({ accuracy: 0.1 }));
  const { id } = await api.startRun(1);
  await expect(api.startCrossCheck(id, 'taylor-hood')).rejects.toThrow(/own formulation/);
  await expect(api.startCrossCheck(id, 'guesswork')).rejects.toThrow(/argument 2/);
  await expect(api.startCrossCheck(99)).rejects.toThrow(/no run 99/);
  const check = await ended((await api.startCrossCheck(id)).id);
  expect(check).toMatchObject({
    name: 'Run 1 by Four fields',
    status: 'done',
    outOfDate: false,
    checkedRunId: id,
  });
  expect(check.summary.method.formulation).toBe('four-field');
  expect(check.finalSettlement).toBeCloseTo(0.1, 4);

  await api.updateScenario(1, { model: clayModel() });
  await api.deleteRun(id);
  expect(await api.getRun(check.id)).toMatchObject({ outOfDate: true, checkedRunId: null });
});

it('runs a study in a worker, and cancels one', async () => {
  const { api } = startServices(scratchFolder(), appPaths().worker);
  const cancelled = api.runStudy('examples', false);
  await api.cancelStudy();
  expect(await cancelled).toBeNull();
  await expect(api.runStudy('guesswork', false)).rejects.toThrow(/no study "guesswork"/);
  const { holds, checks } = await api.runStudy('order-in-time', true);
  expect(holds).toBe(true);
  expect(checks[0].convergence).toMatchObject({ against: 'step', points: { length: 4 } });
});
