const CACHED_FRAMES = 8;

/** Reads a run's frames, or its meshes, one at a time, and keeps the few last used. */
export class FrameLoader<Item> {
  private readonly cache = new Map<number, Item>();
  private queue: Promise<unknown> = Promise.resolve();
  private latestRequest = 0;

  constructor(
    private readonly fetch: (index: number) => Promise<Item>,
    private readonly kept = CACHED_FRAMES,
  ) {}

  get(index: number): Promise<Item> {
    return this.inTurn(() => this.read(index));
  }

  /**
   * For a slider: gives null, without fetching, if a later request came while this one waited. One already
   * being fetched still arrives, in order, so that the picture keeps moving during a drag.
   */
  newest(index: number): Promise<Item | null> {
    const request = ++this.latestRequest;
    return this.inTurn(async () => (request === this.latestRequest ? this.read(index) : null));
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async read(index: number): Promise<Item> {
    const item = this.cache.get(index) ?? (await this.fetch(index));
    this.cache.delete(index);
    this.cache.set(index, item);
    if (this.cache.size > this.kept) this.cache.delete([...this.cache.keys()][0]);
    return item;
  }
}
