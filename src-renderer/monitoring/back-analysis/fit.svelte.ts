import type { Api } from '../../../src-main/api';
import { withResult } from '../../../src-solver/model/fit-plan';
import type { FitProgress, FitResult } from '../../../src-solver/model/schema/back-analysis';
import type { ProjectState } from '../../project/project.svelte';
import { toasts } from '../../ui/toasts.svelte';

/** The back-analysis that is under way. It goes on while the user is in another tab or scenario. */
export class FitState {
  /** Null when none is. */
  progress = $state.raw<FitProgress | null>(null);
  private isDisposed = false;

  constructor(
    private readonly api: Api,
    private readonly project: ProjectState,
  ) {}

  async start(): Promise<void> {
    const { id, model } = this.project.scenario;
    this.progress = { phase: 'fitting', iteration: 0, runs: 0, misfit: null };
    const result = await toasts.attempt(() => this.api.fitReadings(model));
    this.progress = null;
    if (result && !this.isDisposed) this.keep(id, result);
  }

  update(progress: FitProgress): void {
    if (this.progress) this.progress = progress;
  }

  async cancel(): Promise<void> {
    if (this.progress) await toasts.attempt(() => this.api.cancelFit());
  }

  dispose(): void {
    this.isDisposed = true;
    void this.cancel();
  }

  /** In the scenario that was fitted. If that was edited meanwhile, the result shows as out of date. */
  private keep(id: number, result: FitResult): void {
    const { project } = this;
    if (!project.scenarios.some((scenario) => scenario.id === id)) return;
    const shown = project.scenarioId;
    project.scenarioId = id;
    project.setModel(withResult(project.model, result), Symbol());
    project.scenarioId = shown;
  }
}
