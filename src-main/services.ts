import { homedir } from 'node:os';
import { join } from 'node:path';
import type { z } from 'zod';
import { formatPath } from '../src-solver/model/problems';
import { readModel } from '../src-solver/model/read';
import { crossCheckModel } from '../src-solver/model/second-method';
import type { Api, Host, Services, Settings } from './api';
import { ARGUMENTS, settingsSchema } from './arguments';
import { exportServices } from './export/export-services';
import { Refusal } from './failure';
import { importServices } from './import/source';
import { listFolder, readRecord, writeRecord } from './projects/files';
import { projectServices } from './projects/project-services';
import { Workspace } from './projects/workspace';
import { reportServices } from './report/report-services';
import { LatestJob } from './runs/latest-job';
import { describeStudy } from './runs/study';
import { storeRefusal } from './store/sqlite';
import { OEDO_VERSION } from './version';

function checkArguments(call: keyof Api, given: unknown[]): unknown[] {
  const schemas: z.ZodType[] = ARGUMENTS[call];
  return schemas.map((schema, index) => {
    const result = schema.safeParse(given[index]);
    if (result.success) return result.data;
    const [{ path, message }] = result.error.issues;
    const field = formatPath(path.map(String));
    throw new Refusal(`${call}, argument ${index + 1}${field && ` (${field})`}: ${message}`);
  });
}

/** Checks the arguments of every call, and puts SQLite's errors into plain words. */
function guard(api: Api, workspace: Workspace): Api {
  const calls = (Object.keys(ARGUMENTS) as (keyof Api)[]).map((call) => [
    call,
    async (...given: unknown[]): Promise<unknown> => {
      try {
        return await Reflect.apply(api[call], api, checkArguments(call, given));
      } catch (error) {
        throw storeRefusal(error, workspace.filePath ?? 'The project');
      }
    },
  ]);
  return Object.fromEntries(calls) as Api;
}

/** All of the application's behaviour. A host supplies folders, dialogs and a way to send events. */
export function createServices(host: Host): Services {
  const workspace = new Workspace(host);
  const previewer = new LatestJob(host.paths.worker, (said) =>
    said.type === 'previewed' ? said.preview : null,
  );
  const verifier = new LatestJob(host.paths.worker, (said) => (said.type === 'studied' ? said.result : null));
  const fitter = new LatestJob(host.paths.worker, (said) => {
    if (said.type === 'fitting') host.emit({ type: 'fit-progress', progress: said.progress });
    return said.type === 'fitted' ? said.result : null;
  });
  const settingsPath = join(host.paths.userData, 'settings.json');
  const readSettings = (): Settings => readRecord(settingsPath, settingsSchema) ?? {};

  const files = projectServices(workspace, host);
  const api: Api = {
    ...files,
    ...reportServices(workspace, files),
    ...exportServices(workspace, host.dialogs),
    ...importServices(host.dialogs),

    about: async () => ({ version: OEDO_VERSION }),
    listFolder: (path = homedir()) => listFolder(path),
    getSettings: async () => readSettings(),

    async updateSettings(changes) {
      const settings = { ...readSettings(), ...changes };
      writeRecord(settingsPath, settings);
      return settings;
    },

    async listStudies() {
      // The studies bring the whole solver with them, which the host otherwise never loads.
      const { STUDIES } = await import('../src-solver/verification/studies');
      return STUDIES.map(describeStudy);
    },

    runStudy: (name, quick) => verifier.start({ kind: 'study', name, quick }),
    cancelStudy: () => verifier.stop(),

    fitReadings: (model) => fitter.start({ kind: 'fit', model }),
    cancelFit: () => fitter.stop(),

    async updateDetails(changes) {
      const { store } = workspace.edit();
      store.updateDetails(changes);
      workspace.remember();
      return store.details();
    },

    async setThumbnail(dataUrl) {
      // The window draws this unasked, so it is not an edit, and not an error in a read-only project.
      const { store } = workspace.current();
      if (!store.readOnly) store.setThumbnail(dataUrl);
      workspace.remember();
    },

    addScenario: async (name, model) => workspace.edit().store.addScenario(name, model),

    async updateScenario(id, changes) {
      const { store } = workspace.edit();
      const staleness = (): string =>
        store.runs
          .list()
          .map((run) => run.outOfDate)
          .join();
      const before = staleness();
      const scenario = store.updateScenario(id, changes);
      if (staleness() !== before) workspace.announceRuns();
      return scenario;
    },

    async deleteScenario(id) {
      const { store, queue, studyRunner } = workspace.edit();
      const runIds = queue.list().flatMap((run) => (run.scenarioId === id ? run.id : []));
      store.deleteScenario(id);
      await Promise.all([queue.forget(runIds), studyRunner.stop(id), store.releaseSpace()]);
    },

    previewMesh: (model) => previewer.start({ kind: 'preview', model }),

    async runParameterStudy(scenarioId) {
      const { store, studyRunner } = workspace.edit();
      return studyRunner.run(scenarioId, store.scenario(scenarioId).model);
    },

    cancelParameterStudy: () => workspace.current().studyRunner.stop(),
    getParameterStudy: async (scenarioId) => workspace.current().store.studies.get(scenarioId),

    async startRun(scenarioId) {
      readModel(workspace.current().store.scenario(scenarioId).model);
      return workspace.edit().queue.add(scenarioId);
    },

    async startCrossCheck(runId, wanted) {
      const { store, queue } = workspace.edit();
      return queue.addCrossCheck(runId, crossCheckModel(store.runs.model(runId), wanted));
    },

    cancelRun: async (id) => workspace.current().queue.stop([id], 'cancelled'),

    async renameRun(id, name) {
      workspace.edit().store.runs.rename(id, name);
      workspace.announceRuns();
    },

    async deleteRun(id) {
      const { store, queue } = workspace.edit();
      store.runs.delete(id);
      await Promise.all([queue.forget([id]), store.releaseSpace()]);
    },

    async getRun(id) {
      const { store, queue } = workspace.current();
      return queue.corrected(store.runs.details(id));
    },

    getRunHead: async (id, mesh) => workspace.current().store.runs.head(id, mesh),
    getPassMesh: async (id, index) => workspace.current().store.runs.passMesh(id, index),
    getFrame: async (runId, index) => workspace.current().store.runs.frame(runId, index),
    getHistory: (runId, field, point) => workspace.current().sampler.history(runId, field, point),
    sampleField: (runId, field, points, frames) =>
      workspace.current().sampler.sample(runId, field, points, frames),
  };

  return {
    api: guard(api, workspace),
    async close() {
      await Promise.all([previewer.stop(), fitter.stop(), verifier.stop(), workspace.close()]);
    },
  };
}
