import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { RunQueue } from '../../../src-main/runs/run-queue';
import { ProjectStore } from '../../../src-main/store/project-store';
import { clayModel, scratchFolder, startServices } from '../support';

async function start(title) {
  const folder = scratchFolder();
  const services = startServices(folder);
  await services.api.newProject(clayModel({ title }));
  const { id } = await services.api.startRun(1);
  return { ...services, folder, id };
}

function queueOn(title, poolSize) {
  const store = ProjectStore.create(join(scratchFolder(), 'job.oedo'), 'Base case', clayModel({ title }));
  const workerPath = join(import.meta.dirname, '../scripted-worker.mjs');
  const queue = new RunQueue({ workerPath, store: () => store, onChange() {}, onUpdate() {}, poolSize });
  return { store, queue, statuses: () => queue.list().map((run) => run.status) };
}

it('announces exactly what it stores', async () => {
  const { events, ended, id } = await start('large');
  const run = await ended(id);
  const updates = events.filter((event) => event.type === 'run-update');
  expect(run).toMatchObject({ status: 'done', frameCount: 40, finalSettlement: 0.25, log: ['started'] });
  expect(run.frames.map((frame) => frame.time)).toEqual([...Array(40).keys()]);
  for (const list of ['log', 'curve', 'frames'])
    expect(updates.flatMap((update) => update[list])).toEqual(run[list]);
  expect(updates.flatMap((update) => update.probes ?? [])).toEqual(run.probes);
  expect(events.at(-1)).toMatchObject({ type: 'runs', runs: [{ id, status: 'done' }] });
});

it('keeps the stages, the revised degrees and the summary of a run that breaks down', async () => {
  const { api, events, ended, id } = await start('breakdown');
  const run = await ended(id);
  expect(run).toMatchObject({
    status: 'failed',
    finalSettlement: null,
    summary: { breakdown: { stage: 'Lift 2' } },
  });
  expect(run.frames[1]).toEqual({ time: 0, kind: 'undrained', stage: { index: 1, share: 0.5 } });
  expect(run.curve[1]).toMatchObject({
    probes: [{ settlement: null }],
    degreeBySettlement: 0.25,
    degreeByPressure: null,
  });
  const updates = events.filter((event) => event.type === 'run-update');
  expect(updates.flatMap((update) => update.frames)).toEqual(run.frames);
  expect(updates.flatMap((update) => update.curve)[1].probes).toEqual([{ settlement: null }]);
  expect(await api.getFrame(id, 1)).toMatchObject({
    staging: { regions: ['absent'] },
    arrays: { soil: Float32Array.of(1.5) },
  });
});

it('keeps only the log and the passes of a run that starts again, and then each of its meshes', async () => {
  const { api, events, ended, id } = await start('restart');
  const run = await ended(id);
  expect(run).toMatchObject({ log: ['started'], probes: [{ name: 'b' }] });
  expect(run.frames).toEqual([
    { time: 2, kind: 'step' },
    { time: 3, kind: 'output', mesh: 1, estimated: true },
  ]);
  expect(run.curve).toMatchObject([
    { time: 2, degreeBySettlement: 1, errors: { probes: [{ settlement: null }], largestSettlement: 0.01 } },
  ]);
  const updates = events.filter((event) => event.type === 'run-update');
  const since = updates.slice(updates.findIndex((update) => update.restarted));
  expect(since.flatMap((update) => update.frames)).toEqual(run.frames);
  expect(await api.getRunHead(id, 1)).toMatchObject({ probes: [{ name: 'c' }] });
  expect(await api.getRunHead(id, 2)).toBeNull();
  expect((await api.getPassMesh(id, 0)).errors).toEqual(Float32Array.of(0.5));
  expect((await api.getPassMesh(id, 1)).errors).toEqual(Float32Array.of(0.25));
  await expect(api.getPassMesh(id, 2)).rejects.toThrow('has no pass 2');
});

it('gathers a flood of progress into a few events', async () => {
  const { events, ended, id } = await start('chatter');
  await ended(id);
  const updates = events.filter((event) => event.type === 'run-update');
  expect(updates.length).toBeLessThan(100);
  expect(updates.at(-1).progress.fraction).toBe(1);
});

it('cancels a solver that never yields, and keeps its frames', async () => {
  const { api, until, id } = await start('hang');
  await until(id, (run) => run.frameCount === 1);
  await api.cancelRun(id);
  expect(await api.getRun(id)).toMatchObject({ status: 'cancelled', frameCount: 1, summary: null });
});

it.each([
  ['crash', /stopped unexpectedly \(a fault in the solver\)/],
  ['exit', /stopped unexpectedly \(exit code 3\)/],
  ['memory', /ran out of memory/],
])('reports a worker that ends by %s', async (title, message) => {
  const { ended, id } = await start(title);
  const run = await ended(id);
  expect(run).toMatchObject({ status: 'failed', log: ['started'] });
  expect(run.failure.message).toMatch(message);
});

it('carries a run on into the file that it is saved to', async () => {
  const { api, folder, id, until, ended, saveAs } = await start('large');
  await until(id, (run) => run.frameCount > 3);
  await saveAs(join(folder, 'job.oedo'));
  expect(await ended(id)).toMatchObject({ status: 'done', frameCount: 40 });
  for (let index = 0; index < 40; index++)
    expect((await api.getFrame(id, index)).arrays.displacement[0]).toBe(index);
});

it('marks runs as interrupted when their project is closed', async () => {
  const { api } = await start('hang');
  await api.startRun(1);
  await api.closeProject();
  const { runs } = await api.openProject((await api.listRecent())[0].path);
  expect(runs.map((run) => run.status)).toEqual(['interrupted', 'interrupted']);
});

it('deletes a run that is going, and a scenario with its runs', async () => {
  const { api, id, ended } = await start('hang');
  const other = await api.addScenario('Other', clayModel());
  await api.deleteRun(id);
  await api.startRun(1);
  const kept = await api.startRun(other.id);
  await api.deleteScenario(1);
  await ended(kept.id);
  expect((await api.getProject()).runs).toMatchObject([{ id: kept.id, status: 'done' }]);
});

it('keeps to the size of the pool, in order', async () => {
  const { store, queue, statuses } = queueOn('hang', 2);
  for (let count = 0; count < 5; count++) queue.add(1);
  expect(statuses()).toEqual(['running', 'running', 'queued', 'queued', 'queued']);
  await queue.stop([1, 3], 'cancelled');
  expect(statuses()).toEqual(['cancelled', 'running', 'cancelled', 'running', 'queued']);
  await queue.interruptAll();
  store.close();
});

it('fails a run whose frames do not fit on the disk', async () => {
  const { store, queue, statuses } = queueOn('large', 1);
  store['database'].pragma('max_page_count = 60');
  queue.add(1);
  await vi.waitUntil(() => statuses()[0] !== 'running', { timeout: 60_000 });
  expect(queue.list()).toMatchObject([
    { status: 'failed', failure: { message: expect.stringMatching(/disk is full/) } },
  ]);
  store.close();
});
