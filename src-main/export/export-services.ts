import { existsSync } from 'node:fs';
import { modelText } from '../../src-solver/model/json';
import type { Api, Dialogs } from '../api';
import { Refusal } from '../failure';
import { writeWhole } from '../projects/files';
import { chooseOutputPath } from '../projects/save-path';
import type { Workspace } from '../projects/workspace';
import { openRun } from '../runs/opened-run';
import { noticesOf } from './notices';

export function exportServices(
  workspace: Workspace,
  dialogs: Dialogs,
): Pick<Api, 'exportRun' | 'exportModel'> {
  /** Other programs know these files by their extensions, so one that is missing is added. */
  async function choosePath(subject: string, extension: string): Promise<string | null> {
    const { key, name } = workspace.describe();
    const stem = `${name.replace(/\.oedo$/i, '').slice(0, 80)} ${subject.slice(0, 40)}`;
    const chosen = await chooseOutputPath(workspace, dialogs, `${stem}.${extension}`);
    if (workspace.describe().key !== key)
      throw new Refusal('The project was closed, so nothing was exported.');
    if (chosen === null || chosen.toLowerCase().endsWith(`.${extension}`)) return chosen;
    const path = `${chosen}.${extension}`;
    // The dialog asked about replacing the name as typed, not this one.
    if (existsSync(path))
      throw new Refusal(`${path} already exists. Choose it by its full name to replace it.`);
    return path;
  }

  return {
    async exportRun(runId, format, units) {
      const { store, queue } = workspace.current();
      const { name, status, scenarioId } = queue.corrected(store.runs.info(runId));
      if (status === 'queued' || status === 'running') {
        throw new Refusal(`${name} has not ended. Export it when it has, or cancel it first.`);
      }
      const opened = openRun(store.runs, runId);
      const details = queue.corrected(opened.details);
      const run = { ...opened, details, job: store.details(), scenarioName: store.scenario(scenarioId).name };
      const path = await choosePath(name, format);
      if (path === null) return null;
      const { writeRun } = await import('./write-run');
      await writeRun(run, path, { format, units });
      return { path, notices: noticesOf(details) };
    },

    async exportModel(scenarioId) {
      const { name, model } = workspace.current().store.scenario(scenarioId);
      const path = await choosePath(name, 'json');
      if (path !== null) writeWhole(path, modelText(model));
      return path;
    },
  };
}
