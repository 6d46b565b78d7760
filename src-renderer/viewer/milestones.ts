export type Milestone = 'frame-asked' | 'frame-fetched' | 'frame-handed' | 'frame-drawn';

/** A performance mark, for the benchmark and the browser's profiler. Only the latest of each is kept. */
export function mark(milestone: Milestone): void {
  performance.clearMarks(milestone);
  performance.mark(milestone);
}
