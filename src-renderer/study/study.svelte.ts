import type { Api, ApiEvent, StoredStudy, StudyProgress } from '../../src-main/api';
import type { ProjectState } from '../project/project.svelte';
import { toasts } from '../ui/toasts.svelte';

/** The parameter study under way, and those that are stored. It outlives the tab, so a study goes on behind it. */
export class StudyState {
  running = $state.raw<{ scenarioId: number; progress: StudyProgress } | null>(null);
  private stored = $state.raw<Record<number, StoredStudy | null | undefined>>({});

  constructor(
    private readonly api: Api,
    private readonly project: ProjectState,
  ) {}

  /** Of the scenario being worked on; undefined until it is loaded. */
  get latest(): StoredStudy | null | undefined {
    return this.stored[this.project.scenario.id];
  }

  handle({ scenarioId, progress }: Extract<ApiEvent, { type: 'parameter-study' }>): void {
    this.running = progress && { scenarioId, progress };
  }

  async load(scenarioId: number): Promise<void> {
    const stored = await toasts.attempt(() => this.api.getParameterStudy(scenarioId));
    this.stored = { ...this.stored, [scenarioId]: stored ?? null };
  }

  async run(): Promise<void> {
    const { id } = this.project.scenario;
    if (await this.project.flush()) await toasts.attempt(() => this.api.runParameterStudy(id));
  }

  async cancel(): Promise<void> {
    await toasts.attempt(() => this.api.cancelParameterStudy());
  }
}
