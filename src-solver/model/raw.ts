import type { Problem } from './problems';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What a model as written holds at a path, whatever shape it is in. */
export function valueAt(input: unknown, path: Problem['path']): unknown {
  let value = input;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

/** The list at a path, or an empty one if anything else is there. */
export function listAt(input: unknown, path: Problem['path']): unknown[] {
  const value = valueAt(input, path);
  return Array.isArray(value) ? value : [];
}

/** The keys and values at a path, or none if anything else is there. */
export function entriesAt(input: unknown, path: Problem['path']): [string, unknown][] {
  const value = valueAt(input, path);
  return isRecord(value) ? Object.entries(value) : [];
}

/** Whether a model, as written or as checked, is in three dimensions. */
export function isSolid(input: unknown): boolean {
  return valueAt(input, ['analysis']) === '3d';
}
