import { Worker } from 'node:worker_threads';
import { toFailure } from '../failure';
import type { Job, WorkerMessage } from './messages';

export interface RunningJob {
  /** No message is passed on after this call. Resolves when the thread is gone. */
  stop(): Promise<void>;
}

const LAST_MESSAGES: WorkerMessage['type'][] = ['solved', 'previewed', 'studied', 'fitted', 'failed'];

/** Starts a job in a new thread. Unless it is stopped, it always ends with a last message, even if it crashes. */
export function startJob(workerPath: string, job: Job, hear: (message: WorkerMessage) => void): RunningJob {
  const worker = new Worker(workerPath, { workerData: job });
  let stopped = false;
  let crash: unknown;

  async function stop(): Promise<void> {
    stopped = true;
    await worker.terminate();
  }

  function pass(message: WorkerMessage): void {
    if (stopped) return;
    if (LAST_MESSAGES.includes(message.type)) void stop();
    hear(message);
  }

  worker.on('message', pass);
  // Messages sent before a crash arrive by the time of 'exit', but perhaps after 'error'.
  worker.on('error', (error) => (crash = error));
  worker.on('exit', (code) => {
    const cause = toFailure(crash ?? `exit code ${code}`);
    const failure =
      cause.name === 'AnalysisError'
        ? cause
        : {
            name: 'AnalysisError',
            message: `The solver stopped unexpectedly (${cause.message}).`,
            problems: [],
          };
    pass({ type: 'failed', failure });
  });
  return { stop };
}
