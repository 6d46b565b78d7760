import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { createServices } from '../../src-main/services';

export const root = join(import.meta.dirname, '../..');

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'oedo-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** 10 m of clay under 100 kPa, drained at the top. With nu = 0, cv = 1 m²/day and it settles 0.1 m in the end. */
export function clayModel(changes = {}) {
  return {
    version: 1,
    title: 'Clay layer',
    analysis: 'plane-strain',
    water: { unitWeight: 10 },
    materials: { clay: { E: '10 MPa', nu: 0, k: 0.001 } },
    regions: [
      {
        name: 'clay',
        material: 'clay',
        polygon: [
          [0, -10],
          [1, -10],
          [1, 0],
          [0, 0],
        ],
      },
    ],
    loads: [{ on: 'top', pressure: 100 }],
    time: { outputs: [19.7, 84.8, 2000] },
    probes: [{ name: 'surface', at: [0.5, 0] }],
    ...changes,
  };
}

/** Services on the scripted worker unless told otherwise. The dialogs answer with `dialog.path`. */
export function startServices(folder, worker = join(import.meta.dirname, 'scripted-worker.mjs')) {
  const events = [];
  const dialog = { path: null };
  const choose = async () => dialog.path;
  const { api, close } = createServices({
    paths: { worker, resources: join(root, 'resources'), userData: join(folder, 'home') },
    dialogs: { chooseOpenPath: choose, chooseSavePath: choose },
    emit: (event) => events.push(event),
  });
  onTestFinished(close);

  const until = (id, test) =>
    vi.waitUntil(
      async () => {
        const run = await api.getRun(id);
        return test(run) && run;
      },
      { timeout: 100_000, interval: 20 },
    );
  const ended = (id) => until(id, ({ status }) => status !== 'queued' && status !== 'running');
  const saveAs = (path) => {
    dialog.path = path;
    return api.saveProjectAs();
  };
  return { api, close, events, dialog, until, ended, saveAs };
}
