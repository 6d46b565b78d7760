import type { Api, ApiEvent, Project } from '../../src-main/api';
import type { ImporterName } from '../../src-solver/tables/importers';
import { Workspace } from '../project/workspace.svelte';
import { questions } from '../ui/questions.svelte';
import { toasts } from '../ui/toasts.svelte';
import { StudyState } from '../verification/studies.svelte';

/** A file that has no path crosses the channel whole, in one message. */
const DROP_LIMIT_BYTES = 250e6;

/** The window as a whole: which project is open, if any. The host's events are the only thing that sets it. */
export class AppState {
  workspace = $state.raw<Workspace | null>(null);
  dialog = $state<'details' | 'shortcuts' | 'verification' | 'about' | null>(null);
  importer = $state<ImporterName | null>(null);
  readonly studies: StudyState;

  constructor(readonly api: Api) {
    this.studies = new StudyState(api);
  }

  handle(event: ApiEvent): void {
    if (event.type !== 'project' || event.project?.key === this.workspace?.project.key) {
      this.workspace?.handle(event);
    } else {
      this.workspace?.dispose();
      this.dialog = null;
      this.importer = null;
      this.workspace = event.project && new Workspace(this.api, event.project);
    }
  }

  /** With no path it asks for one. */
  open(path?: string): Promise<void> {
    return this.leave(() => (path === undefined ? this.api.openProject() : this.api.openProject(path)));
  }

  openExample(id: string): Promise<void> {
    return this.leave(() => this.api.openExample(id));
  }

  /** A browser does not tell where a dropped file lies, so there it is opened as a copy. */
  async openDropped(file: File, path: string | null): Promise<void> {
    if (path !== null) return this.open(path);
    if (file.size > DROP_LIMIT_BYTES) {
      return toasts.show(`${file.name} is too large to drop. Use Open instead.`, 'danger');
    }
    await this.leave(async () => {
      await this.api.openDroppedFile(file.name, new Uint8Array(await file.arrayBuffer()));
      toasts.show(`Opened a copy of ${file.name}. Save it to give it a file of its own.`);
    });
  }

  close(): Promise<void> {
    return this.leave(() => this.api.closeProject());
  }

  /** Does something that closes the open project, asking first if that would lose an edit or stop a run. */
  async leave(action: () => Promise<Project | null | void>): Promise<void> {
    const { workspace } = this;
    if (workspace && !(await workspace.flush())) {
      const text = 'They will be lost if you leave. To keep them, cancel and use Save as.';
      if (!(await mayLeave('Your latest changes could not be saved', text))) return;
    }
    if (workspace?.runs.active.length) {
      const text = 'Leaving this project stops the run. What it has produced so far is kept.';
      if (!(await mayLeave('A run is in progress', text))) return;
    }
    await toasts.attempt(action);
  }
}

async function mayLeave(title: string, text: string): Promise<boolean> {
  const answer = await questions.ask({
    title,
    text,
    answers: [{ value: 'leave', label: 'Leave the project', variant: 'danger' }],
  });
  return answer !== null;
}
