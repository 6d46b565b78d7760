import type { Api, JobDetails, Project, Scenario } from '../../src-main/api';
import { checkModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import { withValue, type Path } from '../model/edits';
import { withStagesFollowing } from '../model/stages/references';
import { focusedTextField } from '../shell/focus';
import { toasts } from '../ui/toasts.svelte';
import { Autosave, type SaveStatus } from './autosave';
import { History, type Gesture } from './history';

/** An open project and the scenario being worked on. Its runs are in `RunState`. */
export class ProjectState {
  /** Replaced whole on every change, never altered in place. */
  private project: Project;
  /** By scenario id, for those that have been edited. */
  private histories = $state.raw<Record<number, History<ModelInput> | undefined>>({});
  private readonly autosave: Autosave<number, ModelInput>;
  private action: Gesture | undefined;
  scenarioId: number;
  saveStatus = $state<SaveStatus>('saved');

  constructor(
    private readonly api: Api,
    project: Project,
  ) {
    this.project = $state.raw(project);
    this.scenarioId = $state(project.runs.at(-1)?.scenarioId ?? project.scenarios[0].id);
    this.autosave = new Autosave(
      (id, model) => api.updateScenario(id, { model }),
      (status, error) => {
        this.saveStatus = status;
        if (status === 'failed') toasts.showError(error);
      },
    );
  }

  get key(): string {
    return this.project.key;
  }

  get name(): string {
    return this.path === null ? this.details.title || 'Untitled' : this.project.name;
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

  /** Of the scenario being worked on. */
  get history(): History<ModelInput> {
    return this.histories[this.scenario.id] ?? new History(this.model);
  }

  scenarioName(id: number): string {
    return this.scenarios.find((scenario) => scenario.id === id)?.name ?? '';
  }

  /** Takes the host's copy of this same project, as after Save As. The models here may be newer, and stay. */
  refresh(project: Project): void {
    this.project = { ...project, scenarios: this.scenarios };
  }

  /**
   * The one way to change the model. It shows at once and is stored behind. Edits in a row with the same
   * `gesture` are one step to undo; typing in one field is a gesture unasked.
   */
  setModel(model: ModelInput, gesture: Gesture = focusedTextField() ?? this.thisAction()): void {
    this.moveTo(this.history.edit(withStagesFollowing(this.model, model), gesture));
  }

  /** Changes one value of the model. Undefined removes it. */
  set(path: Path, value: unknown, gesture?: Gesture): void {
    this.setModel(withValue(this.model, path, value), gesture);
  }

  /** Makes the next edit a step of its own. */
  endGesture(): void {
    const history = this.histories[this.scenario.id];
    // Not announced, as nothing on screen depends on it and focus may move while the page is being drawn.
    if (history) this.histories[this.scenario.id] = history.endGesture();
  }

  undo(): void {
    this.moveTo(this.history.undo());
  }

  redo(): void {
    this.moveTo(this.history.redo());
  }

  /** Writes the edits that are waiting. Says whether the host now has what is on screen. */
  flush(): Promise<boolean> {
    return this.autosave.flush();
  }

  dispose(): void {
    this.autosave.abandon();
  }

  async updateDetails(changes: Partial<JobDetails>): Promise<void> {
    const details = await this.api.updateDetails(changes);
    this.project = { ...this.project, details };
  }

  async addScenario(name: string, model: ModelInput): Promise<Scenario> {
    const scenario = await this.api.addScenario(name, model);
    this.project = { ...this.project, scenarios: [...this.scenarios, scenario] };
    return scenario;
  }

  async renameScenario(id: number, wanted: string): Promise<void> {
    const { name } = await this.api.updateScenario(id, { name: wanted });
    this.changeScenario(id, { name });
  }

  async deleteScenario(id: number): Promise<void> {
    await this.flush();
    await this.api.deleteScenario(id);
    this.autosave.forget(id);
    this.histories = { ...this.histories, [id]: undefined };
    this.project = { ...this.project, scenarios: this.scenarios.filter((other) => other.id !== id) };
  }

  /** The same for all the edits that one click makes. */
  private thisAction(): Gesture {
    queueMicrotask(() => (this.action = undefined));
    return (this.action ??= Symbol());
  }

  private moveTo(history: History<ModelInput>): void {
    const { id, model } = this.scenario;
    if (history.present === model) return;
    this.histories = { ...this.histories, [id]: history };
    this.changeScenario(id, { model: history.present });
    this.autosave.put(id, history.present);
  }

  private changeScenario(id: number, changes: Partial<Scenario>): void {
    const scenarios = this.scenarios.map((other) => (other.id === id ? { ...other, ...changes } : other));
    this.project = { ...this.project, scenarios };
  }
}
