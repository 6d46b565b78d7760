import { createHash } from 'node:crypto';
import type { ModelInput } from '../../src-solver/model/schema';

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** SHA-256 of the model as written. The order of keys does not count, so undoing an edit restores the hash. */
export function hashModel(model: ModelInput): string {
  return createHash('sha256').update(JSON.stringify(model, sortKeys)).digest('hex');
}
