import type { RunListener } from '../../results/types';

/** Holds back heads, frames and curve points for as long as the steps that gave them may be done again. */
export class HeldListener {
  readonly listener: RunListener;
  private waiting: (() => void)[] = [];
  private told = 0;
  private fraction = 0;

  constructor(listener: RunListener) {
    const hold = <News>(hear?: (news: News) => void): typeof hear =>
      hear && ((news) => void this.waiting.push(() => hear.call(listener, news)));
    this.listener = {
      head: hold(listener.head),
      frame: hold(listener.frame),
      curve: hold(listener.curve),
      degrees: hold(listener.degrees),
      log: hold(listener.log),
      progress: (progress) => {
        this.fraction = Math.max(this.fraction, progress.fraction);
        listener.progress?.({ ...progress, fraction: this.fraction });
      },
    };
  }

  /** How much has been heard. */
  get count(): number {
    return this.told + this.waiting.length;
  }

  /** Passes on the first so many. */
  release(count: number = this.count): void {
    const due = this.waiting.splice(0, count - this.told);
    this.told += due.length;
    for (const tell of due) tell();
  }

  /** Drops all but the first so many. */
  forget(count: number): void {
    this.waiting.length = count - this.told;
  }
}
