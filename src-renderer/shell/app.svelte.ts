import type { Api, ApiEvent, Project } from '../../src-main/api';
import { Workspace } from '../project/workspace.svelte';
import { questions } from '../ui/questions.svelte';
import { toasts } from '../ui/toasts.svelte';

/** The window as a whole: which project is open, if any. The host's events are the only thing that sets it. */
export class AppState {
  workspace = $state.raw<Workspace | null>(null);

  constructor(readonly api: Api) {}

  handle(event: ApiEvent): void {
    if (event.type !== 'project' || event.project?.key === this.workspace?.project.key) {
      this.workspace?.handle(event);
    } else {
      this.workspace?.dispose();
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

  close(): Promise<void> {
    return this.leave(() => this.api.closeProject());
  }

  /** Does something that closes the open project, asking first if that would stop a run. */
  async leave(action: () => Promise<Project | null | void>): Promise<void> {
    if (this.workspace?.runs.active.length) {
      const answer = await questions.ask({
        title: 'A run is in progress',
        text: 'Leaving this project stops the run. What it has produced so far is kept.',
        answers: [{ value: 'leave', label: 'Leave the project', variant: 'danger' }],
      });
      if (!answer) return;
    }
    await toasts.attempt(action);
  }
}
