import type { Path } from '../model/edits';

/** A value that differs between two models. Undefined where one of them lacks it. */
export interface Difference {
  path: Path;
  before: unknown;
  after: unknown;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A list of plain values, such as a point or the output times, is compared whole. */
function hasParts(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) ? value.some(isObject) : isObject(value);
}

export function differences(before: unknown, after: unknown, path: Path = []): Difference[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  if (!hasParts(before) || !hasParts(after)) return [{ path, before, after }];
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) =>
    differences(old.get(key), now.get(key), [...path, Array.isArray(before) ? Number(key) : key]),
  );
}
