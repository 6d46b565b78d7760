import { InputError } from '../src-solver/model/problems';
import type { Failure } from './api';

/** A request that cannot be met, for a reason the user can act on. The message says what to do. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** V8 gives a failed allocation no code, only these words. */
const ALLOCATION_FAILED = /allocation failed|out of memory|could not allocate memory|Memory\.grow/i;

function isOutOfMemory(error: Error): boolean {
  if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') return true;
  return error instanceof RangeError && ALLOCATION_FAILED.test(error.message);
}

/** Turns anything thrown into plain data, which keeps a model's `problems` across a thread or a transport. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error), problems: [] };
  if (isOutOfMemory(error)) {
    const message =
      'The analysis ran out of memory. Use a coarser mesh or accuracy, or close other programs.';
    return { name: 'AnalysisError', message, problems: [] };
  }
  const problems = error instanceof InputError ? error.problems : [];
  return { name: error.name, message: error.message, problems };
}

/** The reverse of `toFailure`. */
export function fromFailure({ name, message, problems }: Failure): Error {
  return problems.length ? new InputError(problems) : Object.assign(new Error(message), { name });
}

/** The `code` of an error from Node or SQLite, such as ENOENT or SQLITE_FULL; empty if it has none. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : '';
}

const FILE_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** Puts a file system error into plain words. Any other error is returned as it is. */
export function fileRefusal(error: unknown, verb: 'read' | 'write', path: string): unknown {
  if (!(error instanceof Error) || !('syscall' in error)) return error;
  return new Refusal(`Cannot ${verb} ${path}: ${FILE_CAUSES[errorCode(error)] ?? error.message}.`);
}
