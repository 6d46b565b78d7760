import type { Api, RunInfo, RunUpdate } from '../../src-main/api';
import type { Progress } from '../../src-solver/results/types';
import { toasts } from '../ui/toasts.svelte';
import { isActive } from './status';

export interface LiveRun {
  progress: Progress | null;
  /** s. */
  elapsed: number;
}

/** The project's runs: the list, which one is chosen, and how those in hand are getting on. */
export class RunState {
  /** Oldest first. */
  list = $state.raw<RunInfo[]>([]);
  /** By run id. */
  live = $state.raw<Record<number, LiveRun | undefined>>({});
  /** Other runs, ticked to be shown beside the selected one. */
  compared = $state.raw<number[]>([]);
  private chosenId = $state<number | null>(null);

  /** The run whose results are shown: the one chosen, or else the latest. */
  readonly selected = $derived(this.list.find(({ id }) => id === this.chosenId) ?? this.list.at(-1) ?? null);
  readonly active = $derived(this.list.filter(isActive));

  constructor(
    private readonly api: Api,
    runs: RunInfo[],
  ) {
    this.list = runs;
  }

  select(id: number): void {
    this.chosenId = id;
  }

  /** Says whether the run was queued. */
  async start(scenarioId: number): Promise<boolean> {
    const run = await toasts.attempt(() => this.api.startRun(scenarioId));
    if (run) this.select(run.id);
    return run !== undefined;
  }

  async cancel(id: number): Promise<void> {
    await toasts.attempt(() => this.api.cancelRun(id));
  }

  update({ runId, progress, elapsed }: RunUpdate): void {
    const before = this.live[runId]?.progress ?? null;
    this.live = { ...this.live, [runId]: { progress: progress ?? before, elapsed } };
  }
}
