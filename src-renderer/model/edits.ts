import type { Problem } from '../../src-solver/model/problems';

export type Path = Problem['path'];

/** A copy of `whole` with another value at `path`. Undefined removes the key, or the item of a list. */
export function withValue<T>(whole: T, [key, ...rest]: Path, value: unknown): T {
  if (key === undefined) return value as T;
  if (typeof key === 'number') {
    const list: unknown[] = Array.isArray(whole) ? whole : [];
    const item = withValue(list[key], rest, value);
    return (item === undefined ? list.toSpliced(key, 1) : list.toSpliced(key, 1, item)) as T;
  }
  const entries = new Map(typeof whole === 'object' && whole !== null ? Object.entries(whole) : []);
  const item: unknown = withValue(entries.get(key), rest, value);
  if (item === undefined) entries.delete(key);
  else entries.set(key, item);
  return Object.fromEntries(entries) as T;
}
