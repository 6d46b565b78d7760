/** Solves many models on worker threads. A thread is kept from one model to the next, so that it starts only once. */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { isSolid } from '../../src-solver/model/raw';
import type { CurvePoint, RunSummary } from '../../src-solver/results/types';
import type { Failure } from '../api';
import { toFailure } from '../failure';
import type { Job } from './messages';

export interface SolveOptions {
  /** One pass with no error bar: `solveOnce`. */
  once?: boolean;
  /** Asks for `Solved.curve`. */
  curve?: boolean;
}

export interface PoolRequest extends SolveOptions {
  model: unknown;
}

/** A model that failed has a `failure`, and if the ground broke down also the summary up to then. */
export interface Solved {
  summary: RunSummary | null;
  failure: Failure | null;
  /** Every time step, with the probes in the order of the model's. */
  curve: CurvePoint[];
}

interface Task {
  request: PoolRequest;
  settle(solved: Solved | null): void;
}

const MOST_THREADS = 16;
/** A 3D run has threads of its own and may take gigabytes. */
const MOST_THREADS_3D = 2;

export function poolSizeFor(model: unknown): number {
  return Math.min(availableParallelism(), isSolid(model) ? MOST_THREADS_3D : MOST_THREADS);
}

/** Close it when done, or to cancel: its threads keep the process alive. */
export class SolverPool {
  private readonly waiting: Task[] = [];
  /** Each thread, and what it is solving. */
  private readonly threads = new Map<Worker, Task | null>();
  private closed = false;

  constructor(
    private readonly workerPath: string,
    private readonly size: number,
  ) {}

  /** Never rejects. Gives null if the pool is closed first. */
  solve(model: unknown, options: SolveOptions = {}): Promise<Solved | null> {
    if (this.closed) return Promise.resolve(null);
    return new Promise((settle) => {
      this.waiting.push({ request: { ...options, model }, settle });
      this.advance();
    });
  }

  /** In the order of the models, whichever ends first. Gives null if the pool is closed first. */
  async solveAll(
    models: unknown[],
    options: SolveOptions = {},
    onProgress: (done: number) => void = () => {},
  ): Promise<Solved[] | null> {
    let done = 0;
    const all = await Promise.all(
      models.map(async (model) => {
        const solved = await this.solve(model, options);
        if (solved) onProgress(++done);
        return solved;
      }),
    );
    return all.every((solved) => solved !== null) ? all : null;
  }

  /** Stops all solving at once. The promise waits for the threads to go. */
  async close(): Promise<void> {
    this.closed = true;
    const threads = [...this.threads.keys()];
    for (const task of [...this.waiting.splice(0), ...this.threads.values()]) task?.settle(null);
    this.threads.clear();
    await Promise.all(threads.map((thread) => thread.terminate()));
  }

  private advance(): void {
    while (this.waiting.length > 0) {
      const idle = [...this.threads].find(([, task]) => task === null)?.[0];
      if (!idle && this.threads.size >= this.size) return;
      const [task] = this.waiting.splice(0, 1);
      try {
        const thread = idle ?? this.startThread();
        this.threads.set(thread, task);
        thread.postMessage(task.request);
      } catch (error) {
        task.settle(crashed(error));
      }
    }
  }

  private startThread(): Worker {
    const thread = new Worker(this.workerPath, { workerData: { kind: 'pool' } satisfies Job });
    let crash: unknown;
    thread.on('message', (solved: Solved) => {
      const task = this.threads.get(thread);
      if (!task) return;
      task.settle(solved);
      // After a fault that is neither the model's nor the ground's, the thread's memory cannot be trusted.
      if (solved.failure && !solved.summary && solved.failure.name !== 'InputError') {
        this.threads.delete(thread);
        void thread.terminate();
      } else this.threads.set(thread, null);
      this.advance();
    });
    thread.on('error', (error) => (crash = error));
    thread.on('exit', (code) => {
      this.threads.get(thread)?.settle(crashed(crash ?? `exit code ${code}`));
      this.threads.delete(thread);
      this.advance();
    });
    return thread;
  }
}

function crashed(cause: unknown): Solved {
  const message = `The solver stopped unexpectedly (${toFailure(cause).message}).`;
  return { summary: null, failure: { name: 'AnalysisError', message, problems: [] }, curve: [] };
}
