import type { RunDetails, RunInfo } from '../../src-main/api';
import type { Workspace } from '../project/workspace.svelte';
import { takesNoTime } from '../../src-solver/figures/stages';
import { isActive, STATUSES } from '../run/status';
import { RUN_DASHES } from '../../src-solver/figures/look';
import type { Figure } from '../../src-solver/figures/plot';
import type { ChartRun } from '../../src-solver/figures/request';
import { RunSource } from '../../src-solver/figures/run-source';

/** While a run goes, redrawing more often than this would take the processor from the solver. */
const LIVE_PAUSE_MS = 250;

function runLabel(run: RunInfo, scenario: string | undefined): string {
  const marks = [
    ...(run.status === 'done' ? [] : [`unfinished: ${STATUSES[run.status].label.toLowerCase()}`]),
    ...(run.missesAccuracy ? ['accuracy not met'] : []),
    ...(run.outOfDate ? ['out of date'] : []),
  ];
  const name = scenario && !run.name.includes(scenario) ? `${run.name}, ${scenario}` : run.name;
  return marks.length ? `${name} (${marks.join(', ')})` : name;
}

/** Keeps the figure of the chosen chart up with the runs and the choices. Make it while a component starts. */
export class FigureFeed {
  figure = $state.raw<Figure | null>(null);
  /** The selected run, once it has a mesh. */
  source = $state.raw<RunSource | null>(null);
  error = $state<string | null>(null);

  private sources: RunSource<RunDetails>[] = [];
  /** Only the latest request waits: those that it overtakes are never made. */
  private waiting: (() => Promise<void>) | null = null;
  private working = false;

  constructor(private readonly workspace: Workspace) {
    $effect(() => {
      const model = workspace.result?.model;
      if (model) workspace.charts.timeless = takesNoTime(model);
    });
    $effect(() => this.request());
    $effect(() => {
      const { charts, picks } = workspace;
      picks.line = (this.source && charts.kind.line?.(this.source, charts.choices)) ?? null;
    });
  }

  /** Reads, before anything is awaited, all the state that the figure depends on. */
  private request(): void {
    const { result, runs, charts, picks, project } = this.workspace;
    const { kind, choices } = charts;
    const selected = runs.selected;
    if (!result?.details || !result.head || result.runId !== selected?.id) {
      this.enqueue(async () => void (this.figure = this.source = null));
      return;
    }
    const { details, head, quantities } = result;
    const others = runs.list.filter(({ id }) => id !== selected.id && runs.compared.includes(id));
    const listed = [selected, ...others].slice(0, RUN_DASHES.length);
    const scenarios = project.scenarios.length > 1 ? project.scenarios : [];
    const labels = listed.map((run) =>
      runLabel(run, scenarios.find(({ id }) => id === run.scenarioId)?.name),
    );

    const shown = choices.times === 'shown' ? result.frames[result.frameIndex] : undefined;
    const picked = picks.points;

    this.enqueue(async () => {
      const known = this.known(selected);
      // A run that has started again has another head.
      const own = known?.head === head ? known : new RunSource(this.workspace.api, details, head);
      own.details = details;
      const sources = [own, ...(await Promise.all(listed.slice(1).map((run) => this.read(run))))];
      this.sources = sources.filter((source) => source !== null);
      this.source = own;
      const charted = sources.flatMap((source, i): ChartRun[] =>
        source ? [{ label: labels[i], source }] : [],
      );
      const figure = await kind.figure({ runs: charted, choices, picked, shown, quantities });
      const notes = labels.filter((_, i) => !sources[i]).map((label) => `${label} has no results.`);
      if (others.length >= listed.length) notes.push(`Only ${listed.length} runs can be shown at once.`);
      this.figure = { ...figure, notes: [...figure.notes, ...notes] };
      if (isActive(details)) await new Promise((resolve) => setTimeout(resolve, LIVE_PAUSE_MS));
    });
  }

  private known({ id, createdAt }: RunInfo): RunSource<RunDetails> | undefined {
    return this.sources.find(({ details }) => details.id === id && details.createdAt === createdAt);
  }

  private async read(run: RunInfo): Promise<RunSource<RunDetails> | null> {
    const { api } = this.workspace;
    const known = this.known(run);
    if (known && !isActive(known.details)) return known;
    const head = await api.getRunHead(run.id);
    return head && new RunSource(api, await api.getRun(run.id), head);
  }

  private enqueue(task: () => Promise<void>): void {
    this.waiting = task;
    if (this.working) return;
    this.working = true;
    // Out of the effect, so that what the task reads and writes does not make the effect run again.
    queueMicrotask(() => void this.work());
  }

  private async work(): Promise<void> {
    for (let task = this.waiting; task; task = this.waiting) {
      this.waiting = null;
      try {
        await task();
        this.error = null;
      } catch (error) {
        this.figure = null;
        this.error = error instanceof Error ? error.message : String(error);
      }
    }
    this.working = false;
  }
}
