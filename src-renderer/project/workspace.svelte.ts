import type { Api, ApiEvent, Project } from '../../src-main/api';
import { EditorState } from '../model/editor.svelte';
import { DisplayState } from '../results/display.svelte';
import { Picks } from '../results/picks.svelte';
import { ResultState } from '../results/result.svelte';
import { RunState } from '../run/runs.svelte';
import { toasts } from '../ui/toasts.svelte';
import { ProjectState } from './project.svelte';

export type WorkspaceTab = 'model' | 'results';

/** All the state of one open project. It routes the host's events, and is dropped when the project closes. */
export class Workspace {
  readonly project: ProjectState;
  readonly runs: RunState;
  readonly editor = new EditorState();
  readonly display = new DisplayState();
  readonly picks = new Picks();
  /** Of the selected run. */
  result = $state.raw<ResultState | null>(null);
  tab = $state<WorkspaceTab>('model');
  /** Stops following the selected run. */
  readonly dispose: () => void;

  constructor(
    readonly api: Api,
    project: Project,
  ) {
    this.project = new ProjectState(api, project);
    this.runs = new RunState(api, project.runs);
    if (project.runs.length > 0) this.tab = 'results';
    this.dispose = $effect.root(() => this.followSelectedRun());
  }

  handle(event: ApiEvent): void {
    if (event.type === 'runs') {
      this.runs.list = event.runs;
    } else if (event.type === 'run-update') {
      this.runs.update(event);
      this.result?.update(event);
    } else if (event.project) {
      this.project.refresh(event.project);
      this.runs.list = event.project.runs;
    }
  }

  async run(): Promise<void> {
    if (this.project.checked.errors.length > 0) {
      this.tab = 'model';
      toasts.show('The model cannot be run until its errors are put right.', 'warning');
    } else if (await this.runs.start(this.project.scenario.id)) {
      this.tab = 'results';
    }
  }

  private followSelectedRun(): void {
    const id = $derived(this.runs.selected?.id);
    const status = $derived(this.runs.selected?.status);
    $effect.pre(() => {
      const result = id === undefined ? null : new ResultState(this.api, id);
      this.result = result;
      $effect.pre(() => {
        if (status) void result?.load();
      });
      return () => result?.pause();
    });
  }
}
