export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor` times `values` to `sum`, and returns it. */
export function addTo(sum: Float64Array, factor: number, values: Float64Array): Float64Array {
  if (factor !== 0) for (let i = 0; i < values.length; i++) sum[i] += factor * values[i];
  return sum;
}

export function combine(factors: ArrayLike<number>, arrays: Float64Array[]): Float64Array {
  const sum = new Float64Array(arrays[0].length);
  for (let i = 0; i < arrays.length; i++) addTo(sum, factors[i], arrays[i]);
  return sum;
}

export function sumOf<T>(items: T[], of: (item: T, index: number) => number): number {
  return items.reduce((sum, item, i) => sum + of(item, i), 0);
}

/** The ends of steps of about `size` from one place to another, `to` among them. Their count divides by `multiple`. */
export function subdivide(from: number, to: number, size: (at: number) => number, multiple = 1): number[] {
  // Eighths of a step are marched from the finer end, so that mirrored stretches are divided alike.
  const backward = size(to) < size(from);
  const [start, sense, length] = [backward ? to : from, backward ? -1 : 1, to - from];
  const marks = [0];
  for (let gone = 0; gone < length; marks.push(gone)) gone += size(start + sense * gone) / 8;
  const last = marks.length - 1;
  const eighths = last - (marks[last] - length) / (marks[last] - marks[last - 1]);
  const count = multiple * Math.max(1, Math.ceil(eighths / 8 / multiple - 1e-6));
  const inner = Array.from({ length: count - 1 }, (_, i) => {
    const place = ((i + 1) * eighths) / count;
    const mark = Math.floor(place);
    return start + sense * (marks[mark] + (place - mark) * (marks[mark + 1] - marks[mark]));
  });
  return [...(backward ? inner.reverse() : inner), to];
}

/** Keeps the results that were last asked for. */
export class Memo<T> {
  private readonly kept = new Map<string, T>();

  constructor(private readonly capacity: number) {}

  get(key: unknown, make: () => T): T {
    const name = JSON.stringify(key);
    const value = this.kept.get(name) ?? make();
    this.kept.delete(name);
    this.kept.set(name, value);
    if (this.kept.size > this.capacity) this.kept.delete(this.kept.keys().next().value ?? '');
    return value;
  }
}
