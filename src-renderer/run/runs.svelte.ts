import type { Api, RunInfo, RunUpdate } from '../../src-main/api';
import type { Progress } from '../../src-solver/results/types';
import { toasts } from '../ui/toasts.svelte';
import { isActive } from './status';
import { afterUpdate, type Milestone } from './time-remaining';

export interface LiveRun {
  progress: Progress | null;
  /** When the run left the queue, by `performance.now()`. */
  startedAt: number;
  milestones: Milestone[];
  /** From 1. It goes up each time that the run starts again on a finer mesh. */
  round: number;
}

/** The project's runs: the list, which one is chosen, and how those in hand are getting on. */
export class RunState {
  /** Oldest first. */
  list = $state.raw<RunInfo[]>([]);
  /** By run id. */
  live = $state.raw<Record<number, LiveRun | undefined>>({});
  /** Ticked in the run list. */
  ticked = $state.raw<number[]>([]);
  private chosenId = $state<number | null>(null);

  /** The run whose results are shown: the one chosen, or else the latest that is not a cross-check. */
  readonly selected = $derived(
    this.list.find(({ id }) => id === this.chosenId) ??
      this.list.findLast(({ checkedRunId }) => checkedRunId === null) ??
      null,
  );
  readonly active = $derived(this.list.filter(isActive));
  /** The other runs to show beside the selected one: those that are ticked and have ended. */
  readonly compared = $derived(
    this.ticked.filter(
      (id) => id !== this.selected?.id && this.list.some((run) => run.id === id && !isActive(run)),
    ),
  );

  constructor(
    private readonly api: Api,
    runs: RunInfo[],
  ) {
    this.list = runs;
  }

  /** Of the runs in hand, together. */
  get fractionDone(): number {
    const sum = this.active.reduce((total, { id }) => total + (this.live[id]?.progress?.fraction ?? 0), 0);
    return sum / Math.max(this.active.length, 1);
  }

  /** Choosing a ticked run swaps it with the selected one, so the same runs stay in the comparison. */
  select(id: number): void {
    const before = this.selected?.id;
    if (before !== undefined && before !== id && this.ticked.includes(id)) {
      this.tick(id, false);
      this.tick(before, true);
    }
    this.chosenId = id;
  }

  tick(id: number, ticked: boolean): void {
    this.ticked = [...this.ticked.filter((other) => other !== id), ...(ticked ? [id] : [])];
  }

  /** Gives the run, if it was queued. */
  start(scenarioId: number): Promise<RunInfo | undefined> {
    return toasts.attempt(() => this.api.startRun(scenarioId));
  }

  async cancel(id: number): Promise<void> {
    await toasts.attempt(() => this.api.cancelRun(id));
  }

  /** Latest first, so that none starts as another stops. */
  async cancelAll(): Promise<void> {
    await Promise.all(this.active.toReversed().map(({ id }) => this.cancel(id)));
  }

  async delete(id: number): Promise<void> {
    this.tick(id, false);
    await toasts.attempt(() => this.api.deleteRun(id));
  }

  update(update: RunUpdate): void {
    const { runId, progress, elapsed, restarted } = update;
    const before = this.live[runId];
    const run: LiveRun = {
      progress: progress ?? before?.progress ?? null,
      startedAt: performance.now() - 1000 * elapsed,
      milestones: afterUpdate(before?.milestones ?? [], update),
      round: (before?.round ?? 1) + Number(restarted),
    };
    this.live = { ...this.live, [runId]: run };
  }
}
