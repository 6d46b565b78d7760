import { createRequire } from 'node:module';
import type BetterSqlite3 from 'better-sqlite3';
import { errorCode, fileRefusal, Refusal } from '../failure';

export type Database = BetterSqlite3.Database;

/** better-sqlite3 13 needs Node-API 10, and crashes the process without it. Node 20 gets version 12. */
const BINDING = Number(process.versions.napi) >= 10 ? 'better-sqlite3' : 'better-sqlite3-node20';

export function connect(source: string | Buffer, options?: BetterSqlite3.Options): Database {
  try {
    const Connection = createRequire(import.meta.url)(BINDING) as typeof BetterSqlite3;
    return new Connection(source, options);
  } catch (error) {
    if (!['MODULE_NOT_FOUND', 'ERR_DLOPEN_FAILED'].includes(errorCode(error))) throw error;
    throw new Error(
      `Project files need the package ${BINDING}, which is not installed for Node ${process.versions.node}. ` +
        'Install Oedo again, preferably with Node 22 or later, which needs no compiler.',
      { cause: error },
    );
  }
}

const SQLITE_CAUSES: Record<string, string> = {
  BUSY: 'is open in another Oedo window or program. Close it there first.',
  CORRUPT: 'is damaged. Restore it from a copy.',
  NOTADB: 'is damaged. Restore it from a copy.',
  FULL: 'could not be written because the disk is full. Everything up to the last change is safe.',
  READONLY: 'is read-only. Use Save As to work on a copy.',
  CANTOPEN: 'could not be opened for writing. Check that its folder exists and is not read-only.',
  IOERR: 'could not be read or written. Check that its disk is connected and has room.',
};

/** Puts an error from SQLite or the file system into plain words. Any other error is returned as it is. */
export function storeRefusal(error: unknown, path: string): unknown {
  const [prefix, kind] = errorCode(error).split('_');
  if (prefix === 'SQLITE' && kind in SQLITE_CAUSES) return new Refusal(`${path} ${SQLITE_CAUSES[kind]}`);
  return fileRefusal(error, 'write', path);
}
