import type { Api, ApiEvent, Project, RunInfo } from '../../src-main/api';
import { checkModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import { ChartState } from '../charts/charts.svelte';
import { EditorState } from '../model/editor.svelte';
import { FitState } from '../monitoring/back-analysis/fit.svelte';
import { ReportState } from '../report/report.svelte';
import { DisplayState } from '../results/display.svelte';
import { Picks } from '../results/picks.svelte';
import { ResultState } from '../results/result.svelte';
import { CrossCheckState } from '../run/cross-check.svelte';
import { RunState } from '../run/runs.svelte';
import { StudyState } from '../study/study.svelte';
import { toasts } from '../ui/toasts.svelte';
import { ProjectState } from './project.svelte';
import { drawThumbnail } from './thumbnail';

export type WorkspaceTab = 'model' | 'results' | 'design' | 'study' | 'monitoring' | 'report';

const THUMBNAIL_DELAY_MS = 1500;

/** All the state of one open project. It routes the host's events, and is dropped when the project closes. */
export class Workspace {
  readonly project: ProjectState;
  readonly runs: RunState;
  readonly crossCheck: CrossCheckState;
  readonly study: StudyState;
  readonly fit: FitState;
  readonly report: ReportState;
  readonly editor = new EditorState();
  readonly display = new DisplayState();
  readonly charts = new ChartState();
  readonly picks = new Picks(this.charts);
  /** Of the selected run. */
  result = $state.raw<ResultState | null>(null);
  tab = $state<WorkspaceTab>('model');
  private readonly stopEffects: () => void;
  /** The model that the stored thumbnail shows. */
  private pictured: ModelInput | null;

  constructor(
    readonly api: Api,
    project: Project,
  ) {
    this.project = new ProjectState(api, project);
    this.runs = new RunState(api, project.runs);
    this.crossCheck = new CrossCheckState(api, this.runs);
    this.fit = new FitState(api, this.project);
    this.study = new StudyState(api, this.project);
    this.report = new ReportState(api);
    if (project.runs.length > 0) this.tab = 'results';
    // Merely opening a file must not change it.
    this.pictured = project.path === null ? null : this.project.model;
    this.stopEffects = $effect.root(() => {
      this.followSelectedRun();
      this.crossCheck.follow();
      this.keepThumbnail();
    });
  }

  dispose(): void {
    this.stopEffects();
    this.fit.dispose();
    this.report.dispose();
    this.project.dispose();
  }

  handle(event: ApiEvent): void {
    if (event.type === 'runs') {
      this.runs.list = event.runs;
    } else if (event.type === 'fit-progress') {
      this.fit.update(event.progress);
    } else if (event.type === 'run-update') {
      this.runs.update(event);
      this.result?.update(event);
    } else if (event.type === 'parameter-study') {
      this.study.handle(event);
    } else if (event.project) {
      this.project.refresh(event.project);
      this.runs.list = event.project.runs;
    }
  }

  /** Stores whatever is waiting. Says whether the host now has the models that are on screen. */
  flush(): Promise<boolean> {
    const stored = this.project.flush();
    void this.report.flush();
    this.storeThumbnail();
    return stored;
  }

  /** Asks for a file if there is none yet, or if `as` is set. */
  async save(as: boolean): Promise<void> {
    // Edits that this file will not take can still go into another.
    const elsewhere = !(await this.flush()) || as;
    const saved = await toasts.attempt(() => (elsewhere ? this.api.saveProjectAs() : this.api.saveProject()));
    if (saved && (await this.flush())) toasts.show(`Saved to ${saved.path}`, 'success');
  }

  /** Works on a scenario, and shows its latest run. */
  chooseScenario(id: number): void {
    this.project.scenarioId = id;
    this.editor.select(null);
    const latest = this.runs.list.findLast((run) => run.scenarioId === id && run.checkedRunId === null);
    if (latest) this.runs.select(latest.id);
  }

  /** Shows a run, and works on its scenario. */
  chooseRun({ id, scenarioId }: RunInfo): void {
    if (scenarioId !== this.project.scenario.id) this.editor.select(null);
    this.project.scenarioId = scenarioId;
    this.runs.select(id);
  }

  async run(): Promise<void> {
    const { model, checked, scenario } = this.project;
    if (checked.errors.length > 0) {
      this.tab = 'model';
      const empty =
        Array.isArray(model.regions) && model.regions.length === 0 && !checked.model?.regions.length;
      if (empty) toasts.show('There is no ground to analyse yet. Start with the soil profile.');
      else toasts.show('The model cannot be run until its errors are put right.', 'warning');
      return;
    }
    const run = (await this.flush()) && (await this.runs.start(scenario.id));
    if (!run) return;
    this.crossCheck.takeOffCharts();
    this.runs.select(run.id);
    if (this.tab !== 'report') this.tab = 'results';
  }

  /** Queues every scenario that can be run, the present one first, and compares them. */
  async runAll(): Promise<void> {
    if (!(await this.flush())) return;
    const { scenario, scenarios } = this.project;
    const started: RunInfo[] = [];
    for (const { id, name, model } of [scenario, ...scenarios.filter((other) => other !== scenario)]) {
      if (checkModel(model).errors.length > 0) {
        toasts.show(`“${name}” was not run, because its model has errors.`, 'danger');
        continue;
      }
      const run = await this.runs.start(id);
      if (run) started.push(run);
    }
    if (started.length === 0) return;
    this.chooseRun(started[0]);
    this.runs.ticked = started.slice(1).map(({ id }) => id);
    this.tab = 'results';
  }

  private keepThumbnail(): void {
    $effect(() => {
      if (this.project.model === this.pictured) return;
      const timer = setTimeout(() => this.storeThumbnail(), THUMBNAIL_DELAY_MS);
      return () => clearTimeout(timer);
    });
  }

  private storeThumbnail(): void {
    if (this.project.model === this.pictured) return;
    this.pictured = this.project.model;
    const picture = drawThumbnail(this.project.checked);
    if (picture) void toasts.attempt(() => this.api.setThumbnail(picture));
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
