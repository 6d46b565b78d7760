/** Names a drag, or the field being typed in. Edits in a row with the same one are undone together. */
export type Gesture = string | number | symbol | object;

const STEPS_KEPT = 500;

/** The states before and after the present one. It never changes: each method gives a new history. */
export class History<T> {
  constructor(
    readonly present: T,
    private readonly past: T[] = [],
    private readonly future: T[] = [],
    private readonly gesture?: Gesture,
  ) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  edit(next: T, gesture?: Gesture): History<T> {
    if (isSame(next, this.present)) return this;
    if (gesture === undefined || gesture !== this.gesture) {
      return new History(next, [...this.past, this.present].slice(-STEPS_KEPT), [], gesture);
    }
    // A gesture that comes back to where it began leaves no step.
    if (isSame(next, this.past.at(-1))) return new History(next, this.past.slice(0, -1));
    return new History(next, this.past, [], gesture);
  }

  endGesture(): History<T> {
    return this.gesture === undefined ? this : new History(this.present, this.past, this.future);
  }

  undo(): History<T> {
    if (!this.canUndo) return this;
    const before = this.past[this.past.length - 1];
    return new History(before, this.past.slice(0, -1), [this.present, ...this.future]);
  }

  redo(): History<T> {
    if (!this.canRedo) return this;
    return new History(this.future[0], [...this.past, this.present], this.future.slice(1));
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
