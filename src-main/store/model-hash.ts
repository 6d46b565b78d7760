import { createHash } from 'node:crypto';
import type { ModelInput } from '../../src-solver/model/schema';

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** These never change a run's result, so they do not put it out of date. */
const UNSOLVED = { design: undefined, study: undefined, monitoring: undefined };

/** SHA-256 of the model as written. The order of keys does not count, so undoing an edit restores the hash. */
export function hashWhole(model: object): string {
  return createHash('sha256').update(JSON.stringify(model, sortKeys)).digest('hex');
}

/** The same, of all that a run's result depends on. */
export function hashModel(model: ModelInput): string {
  return hashWhole({ ...model, ...UNSOLVED });
}
