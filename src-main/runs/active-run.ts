import type { CurvePoint, Progress } from '../../src-solver/results/types';
import type { RunUpdate } from '../api';
import { noOutput, type RunOutcome, type RunOutput } from '../store/run-store';
import { startJob, type RunningJob } from './job';
import type { WorkerMessage } from './messages';

export interface RunSink {
  /** Stores the output and announces it. */
  write(output: RunOutput, update: RunUpdate): void;
  /** Called once. */
  end(outcome: RunOutcome, seconds: number): void;
  /** The outcome of a run whose output could not be written. */
  writeFailed(error: unknown): RunOutcome;
}

/** ms */
const UPDATE_INTERVAL = 100;
/** Frames are written early once they reach this size, which keeps each write short. */
const BATCH_BYTES = 4e6;

/** With null for NaN, so that a point that is announced is the same as one read back later. */
function asStored(point: CurvePoint): CurvePoint {
  return JSON.parse(JSON.stringify(point)) as CurvePoint;
}

/** A run in its worker. Gathers the worker's messages into a few writes and events a second. */
export class ActiveRun {
  private readonly startedAt = performance.now();
  private readonly job: RunningJob;
  private output = noOutput();
  private outputBytes = 0;
  private progress: Progress | null = null;
  private timer: NodeJS.Timeout | undefined;
  private ended = false;

  constructor(
    private readonly id: number,
    workerPath: string,
    model: unknown,
    private readonly sink: RunSink,
  ) {
    this.job = startJob(workerPath, { kind: 'solve', model }, (message) => this.hear(message));
  }

  /** Records the outcome at once. The promise waits for the thread to go. */
  end(outcome: RunOutcome): Promise<void> {
    const stopped = this.job.stop();
    if (!this.ended) {
      this.ended = true;
      const writeFailure = this.flush();
      this.sink.end(writeFailure ?? outcome, this.elapsed());
    }
    return stopped;
  }

  /** Stops the run without writing anything more. */
  abandon(): Promise<void> {
    clearTimeout(this.timer);
    return this.job.stop();
  }

  private hear(message: WorkerMessage): void {
    switch (message.type) {
      case 'solved':
        return void this.end({ status: 'done', summary: message.summary });
      case 'failed':
        return void this.end({ status: 'failed', failure: message.failure, summary: message.summary });
      case 'progress':
        this.progress = message.progress;
        break;
      case 'log':
        this.output.log.push(message.line);
        break;
      case 'head':
        this.output.heads.push(message.head);
        break;
      case 'curve':
        this.output.curve.push(asStored(message.point));
        break;
      case 'degrees':
        this.output.revisions.push(message.degrees);
        break;
      case 'errors':
        this.output.revisions.push(message.errors.map((errors) => ({ errors })));
        break;
      case 'pass':
        this.output.passes.push(message.mesh);
        break;
      case 'restart':
        this.output = { ...noOutput(), restarted: true, log: this.output.log, passes: this.output.passes };
        this.outputBytes = 0;
        break;
      case 'frame':
        this.output.frames.push(message.frame);
        for (const array of Object.values(message.frame.arrays)) this.outputBytes += array?.byteLength ?? 0;
        break;
    }
    this.timer ??= setTimeout(() => this.flushOrFail(), UPDATE_INTERVAL);
    if (this.outputBytes >= BATCH_BYTES) this.flushOrFail();
  }

  private flushOrFail(): void {
    const writeFailure = this.flush();
    if (writeFailure) void this.end(writeFailure);
  }

  /** Gives the run's outcome if the output could not be written. */
  private flush(): RunOutcome | null {
    if (!this.timer) return null;
    clearTimeout(this.timer);
    const { output } = this;
    this.timer = undefined;
    this.output = noOutput();
    this.outputBytes = 0;
    try {
      this.sink.write(output, {
        runId: this.id,
        progress: this.progress,
        elapsed: this.elapsed(),
        restarted: output.restarted,
        log: output.log,
        curve: output.curve,
        frames: output.frames.map(({ time, kind, staging, mesh, arrays }) => ({
          time,
          kind,
          ...(staging && { stage: staging.stage }),
          ...(mesh !== undefined && { mesh }),
          ...(arrays.errors && { estimated: true }),
        })),
        probes: output.heads.at(0)?.probes ?? null,
      });
      return null;
    } catch (error) {
      return this.sink.writeFailed(error);
    }
  }

  private elapsed(): number {
    return (performance.now() - this.startedAt) / 1000;
  }
}
