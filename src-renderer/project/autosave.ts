export type SaveStatus = 'saved' | 'saving' | 'failed';

/** The longest that an edit waits to be written. */
const DELAY_MS = 300;

/** Writes the latest value for each key a few times a second, however fast they come. */
export class Autosave<Key, Value> {
  /** A value stays here until the host has taken it, so a write that fails is tried again. */
  private readonly unsaved = new Map<Key, Value>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly write: (key: Key, value: Value) => Promise<unknown>,
    private readonly report: (status: SaveStatus, error?: unknown) => void,
  ) {}

  put(key: Key, value: Value): void {
    this.unsaved.set(key, value);
    this.report('saving');
    this.timer ??= setTimeout(() => void this.flush(), DELAY_MS);
  }

  /** Sends everything at once, since the page may be closing. Says whether it was all stored. */
  async flush(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      await Promise.all([...this.unsaved].map(([key, value]) => this.store(key, value)));
    } catch (error) {
      this.report('failed', error);
      return false;
    }
    if (this.unsaved.size === 0) this.report('saved');
    return true;
  }

  forget(key: Key): void {
    this.unsaved.delete(key);
  }

  /** Once another project is open, a late write would land in that one. */
  abandon(): void {
    clearTimeout(this.timer);
    this.unsaved.clear();
  }

  private async store(key: Key, value: Value): Promise<void> {
    await this.write(key, value);
    if (this.unsaved.get(key) === value) this.unsaved.delete(key);
  }
}
