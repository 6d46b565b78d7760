import type { Api, JobDetails, Project, Scenario } from '../../src-main/api';
import { checkModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import { withValue, type Path } from '../model/edits';
import { toasts } from '../ui/toasts.svelte';

/** An open project and the scenario being worked on. Its runs are in `RunState`. */
export class ProjectState {
  /** Replaced whole on every change, never altered in place. */
  private project: Project;
  scenarioId: number;

  constructor(
    private readonly api: Api,
    project: Project,
  ) {
    this.project = $state.raw(project);
    this.scenarioId = $state(project.runs.at(-1)?.scenarioId ?? project.scenarios[0].id);
  }

  get key(): string {
    return this.project.key;
  }

  get name(): string {
    return this.project.name;
  }

  /** null while the project is untitled. */
  get path(): string | null {
    return this.project.path;
  }

  get readOnly(): boolean {
    return this.project.readOnly;
  }

  get details(): JobDetails {
    return this.project.details;
  }

  get scenarios(): Scenario[] {
    return this.project.scenarios;
  }

  get scenario(): Scenario {
    return this.scenarios.find(({ id }) => id === this.scenarioId) ?? this.scenarios[0];
  }

  /** As the user wrote it, so it may be incomplete or invalid. */
  readonly model = $derived(this.scenario.model);
  /** The model in base units, its section, and its errors and warnings. */
  readonly checked = $derived(checkModel(this.model));

  /** Takes the host's copy of this same project, as after saving it under a new name. */
  refresh(project: Project): void {
    this.project = project;
  }

  /** The one way to change the model. It shows at once and is stored behind. */
  async setModel(model: ModelInput): Promise<void> {
    const { id } = this.scenario;
    const scenarios = this.scenarios.map((other) => (other.id === id ? { ...other, model } : other));
    this.project = { ...this.project, scenarios };
    await toasts.attempt(() => this.api.updateScenario(id, { model }));
  }

  /** Changes one value of the model. Undefined removes it. */
  set(path: Path, value: unknown): Promise<void> {
    return this.setModel(withValue(this.model, path, value));
  }

  async save(): Promise<void> {
    this.announce(await toasts.attempt(() => this.api.saveProject()));
  }

  async saveAs(): Promise<void> {
    this.announce(await toasts.attempt(() => this.api.saveProjectAs()));
  }

  private announce(saved: Project | null | undefined): void {
    if (saved) toasts.show(`Saved to ${saved.path}`, 'success');
  }
}
