/** File > Export. */
import type { ExportFormat } from '../../src-main/api';
import { preferences } from '../ui/preferences.svelte';
import { toasts } from '../ui/toasts.svelte';
import type { Workspace } from './workspace.svelte';

export function canExportRun(workspace: Workspace | null): boolean {
  const status = workspace?.runs.selected?.status;
  return status !== undefined && status !== 'queued' && status !== 'running';
}

/** The selected run. Edits are stored first, since they may put it out of date. */
export function exportRun(workspace: Workspace, format: ExportFormat): Promise<void> {
  return toasts.attempt(async () => {
    const run = workspace.runs.selected;
    if (!run || !(await workspace.flush())) return;
    const saved = await workspace.api.exportRun(run.id, format, preferences.units);
    if (!saved) return;
    toasts.show(`${run.name} is saved to ${saved.path}`, 'success');
    for (const notice of saved.notices) toasts.show(notice, 'warning');
  });
}

export function exportModel(workspace: Workspace): Promise<void> {
  return toasts.attempt(async () => {
    if (!(await workspace.flush())) return;
    const path = await workspace.api.exportModel(workspace.project.scenario.id);
    if (path) toasts.show(`Saved to ${path}`, 'success');
  });
}
