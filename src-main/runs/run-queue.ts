import { availableParallelism } from 'node:os';
import type { ModelInput } from '../../src-solver/model/schema';
import type { Failure, RunInfo, RunUpdate } from '../api';
import { toFailure } from '../failure';
import type { ProjectStore } from '../store/project-store';
import type { RunOutcome } from '../store/run-store';
import { storeRefusal } from '../store/sqlite';
import { ActiveRun } from './active-run';

export interface RunQueueOptions {
  workerPath: string;
  /** Asked each time, since Save As moves a project to another file while its runs go on. */
  store(): ProjectStore;
  /** A run was added or changed status. */
  onChange(): void;
  onUpdate(update: RunUpdate): void;
  /** How many runs may go at once. */
  poolSize?: number;
}

/** Each run has threads of its own and may take gigabytes, so the pool is small. */
function defaultPoolSize(): number {
  return Math.min(3, Math.max(1, Math.floor(availableParallelism() / 2)));
}

/** Runs a project's scenarios in worker threads, in the order asked, and stores what they produce. */
export class RunQueue {
  private waiting: number[] = [];
  private readonly active = new Map<number, ActiveRun>();
  /** Failures that the file would not take, as on a full disk. Reopened, it shows these runs as interrupted. */
  private readonly unstored = new Map<number, Failure>();
  private readonly poolSize: number;

  constructor(private readonly options: RunQueueOptions) {
    this.poolSize = options.poolSize ?? defaultPoolSize();
  }

  add(scenarioId: number): RunInfo {
    return this.enqueue(this.options.store().runs.add(scenarioId));
  }

  addCrossCheck(checkedRunId: number, model: ModelInput): RunInfo {
    return this.enqueue(this.options.store().runs.addCrossCheck(checkedRunId, model));
  }

  list(): RunInfo[] {
    const { runs } = this.options.store();
    return runs.list().map((run) => this.corrected(run));
  }

  /** The run as stored, or as it should have been if the file would not take its ending. */
  corrected<T extends RunInfo>(run: T): T {
    const failure = this.unstored.get(run.id);
    return failure ? { ...run, status: 'failed', failure } : run;
  }

  /** Records the status at once. The promise waits for the threads to go. */
  async stop(ids: number[], status: 'cancelled' | 'interrupted'): Promise<void> {
    const dropped = this.waiting.filter((id) => ids.includes(id));
    this.waiting = this.waiting.filter((id) => !ids.includes(id));
    for (const id of dropped) this.record(id, { status }, null);
    if (dropped.length) this.options.onChange();
    await Promise.all(ids.map((id) => this.active.get(id)?.end({ status })));
  }

  /** Stops runs that have been deleted from the project. */
  async forget(ids: number[]): Promise<void> {
    this.waiting = this.waiting.filter((id) => !ids.includes(id));
    const threadsGone = ids.map((id) => this.active.get(id)?.abandon());
    for (const id of ids) this.active.delete(id);
    this.advance();
    await Promise.all(threadsGone);
  }

  interruptAll(): Promise<void> {
    return this.stop([...this.waiting, ...this.active.keys()], 'interrupted');
  }

  private enqueue(id: number): RunInfo {
    this.waiting.push(id);
    this.advance();
    return this.corrected(this.options.store().runs.info(id));
  }

  private advance(): void {
    while (this.waiting.length && this.active.size < this.poolSize) {
      const [id] = this.waiting.splice(0, 1);
      try {
        this.begin(id);
      } catch (error) {
        this.record(id, { status: 'failed', failure: this.explain(error) }, null);
      }
    }
    this.options.onChange();
  }

  private begin(id: number): void {
    const { workerPath, store, onUpdate } = this.options;
    store().runs.markRunning(id);
    const run = new ActiveRun(id, workerPath, store().runs.model(id), {
      write: (output, update) => {
        store().runs.append(id, output);
        onUpdate(update);
      },
      writeFailed: (error) => ({ status: 'failed', failure: this.explain(error) }),
      end: (outcome, seconds) => {
        this.active.delete(id);
        this.record(id, outcome, seconds);
        this.advance();
      },
    });
    this.active.set(id, run);
  }

  private record(id: number, outcome: RunOutcome, seconds: number | null): void {
    try {
      this.options.store().runs.finish(id, outcome, seconds);
    } catch (error) {
      this.unstored.set(id, outcome.status === 'failed' ? outcome.failure : this.explain(error));
    }
  }

  private explain(error: unknown): Failure {
    return toFailure(storeRefusal(error, this.options.store().path));
  }
}
