import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { fileRefusal } from '../failure';

/** "Oedo" in ASCII. */
export const APPLICATION_ID = 0x4f65646f;

const HEADER_BYTES = 100;
const MAGIC = 'SQLite format 3\0';
const USER_VERSION_OFFSET = 60;
const APPLICATION_ID_OFFSET = 68;

/** The format of the project that starts with these bytes, or null if it is not an Oedo project. */
export function formatOf(content: Uint8Array): number | null {
  if (content.length < HEADER_BYTES) return null;
  const header = Buffer.from(content.subarray(0, HEADER_BYTES));
  const ours =
    header.toString('latin1', 0, MAGIC.length) === MAGIC &&
    header.readInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID;
  return ours ? header.readInt32BE(USER_VERSION_OFFSET) : null;
}

/**
 * Tells what a file is without letting SQLite touch it. Never call this on a project that this process has
 * open: on POSIX systems, closing any descriptor of a file drops the process's locks on it.
 */
export function formatOfFile(path: string): number | null {
  try {
    // Reading from a pipe would use up the model that comes through it.
    if (!statSync(path).isFile()) return null;
    const header = Buffer.alloc(HEADER_BYTES);
    const descriptor = openSync(path, 'r');
    try {
      return formatOf(header.subarray(0, readSync(descriptor, header)));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw fileRefusal(error, 'read', path);
  }
}

export function hasProjectExtension(path: string): boolean {
  return path.toLowerCase().endsWith('.oedo');
}

/** Whether a file should be opened as a project, as opposed to a JSON model. */
export function isProjectFile(path: string): boolean {
  return hasProjectExtension(path) || formatOfFile(path) !== null;
}

/** True for two names of one file, whether through a link or a difference of case. */
export function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
