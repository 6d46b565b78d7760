import { fromFailure } from '../failure';
import { startJob } from './job';
import type { Job, WorkerMessage } from './messages';

/** Does the latest job it was given, and drops any earlier one that it is still doing. */
export class LatestJob<Answer> {
  private abandon: (() => Promise<void>) | null = null;

  constructor(
    private readonly workerPath: string,
    /** The answer, if the message holds it. */
    private readonly answerIn: (message: WorkerMessage) => Answer | null,
  ) {}

  /** Gives null if the job is stopped or overtaken. */
  start(job: Job): Promise<Answer | null> {
    void this.stop();
    return new Promise((resolve, reject) => {
      const running = startJob(this.workerPath, job, (message) => {
        const answer = this.answerIn(message);
        if (answer !== null) resolve(answer);
        if (message.type === 'failed') reject(fromFailure(message.failure));
      });
      this.abandon = () => {
        resolve(null);
        return running.stop();
      };
    });
  }

  async stop(): Promise<void> {
    await this.abandon?.();
  }
}
