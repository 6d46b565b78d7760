/**
 * Opens and creates project files. They use SQLite's rollback journal, not its write-ahead log, so that the
 * one file holds every committed change and works on a network drive. A writer holds the file's lock for as
 * long as it is open; the system frees the lock if the process dies.
 */
import { accessSync, constants, existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '../failure';
import { MIGRATIONS } from './format';
import { APPLICATION_ID, formatOfFile } from './header';
import { connect, storeRefusal, type Database } from './sqlite';

export type Access = 'read' | 'write';

/** Long enough for a reader to finish, short enough not to freeze the window, ms. */
const LOCK_WAIT = 250;
/** Large pages suit frames of several megabytes. */
const PAGE_BYTES = 16384;

function configure(database: Database): void {
  database.pragma('trusted_schema = OFF');
  database.pragma('foreign_keys = ON');
  database.pragma('synchronous = FULL');
}

function lock(database: Database): void {
  database.pragma('locking_mode = EXCLUSIVE');
  database.exec('BEGIN EXCLUSIVE; COMMIT');
}

function migrate(database: Database, from: number, migrations: readonly string[]): void {
  database.transaction(() => {
    for (const step of migrations.slice(from)) database.exec(step);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}

function describeSchema(database: Database): string {
  const query = "SELECT sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_stat*' ORDER BY name";
  return database.prepare(query).pluck().all().join('\n');
}

/** Also keeps out the triggers and views that a stranger's file could carry. */
function isSound(database: Database, migrations: readonly string[]): boolean {
  const pattern = connect(':memory:');
  migrate(pattern, 0, migrations);
  const expected = describeSchema(pattern);
  pattern.close();
  return (
    describeSchema(database) === expected && database.pragma('quick_check(1)', { simple: true }) === 'ok'
  );
}

function backUp(database: Database, path: string, format: number): void {
  let backup = `${path}.format-${format}.bak`;
  for (let count = 2; existsSync(backup); count++) backup = `${path}.format-${format}-${count}.bak`;
  database.prepare('VACUUM INTO ?').run(backup);
}

/** The journal goes beside the file, so its folder must be writable too. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Fails if anything is at `path` already. */
export function createDatabase(path: string, migrations: readonly string[] = MIGRATIONS): Database {
  try {
    writeFileSync(path, '', { flag: 'wx' });
  } catch (error) {
    throw storeRefusal(error, path);
  }
  let database: Database | undefined;
  try {
    database = connect(path, { timeout: LOCK_WAIT });
    database.pragma(`page_size = ${PAGE_BYTES}`);
    database.pragma('auto_vacuum = INCREMENTAL');
    configure(database);
    lock(database);
    migrate(database, 0, migrations);
    return database;
  } catch (error) {
    database?.close();
    rmSync(path, { force: true });
    throw storeRefusal(error, path);
  }
}

/** A file that cannot be written is opened for reading, whatever `access` asks. */
export function openDatabase(
  path: string,
  access: Access,
  migrations: readonly string[] = MIGRATIONS,
): Database {
  const claimed = formatOfFile(path);
  if (claimed === null || claimed < 1)
    throw new Refusal(`${path} is not an Oedo project. It was left as it is.`);
  if (claimed > migrations.length) {
    throw new Refusal(
      `${path} was saved by a newer Oedo (format ${claimed}; this one reads up to ${migrations.length}). ` +
        'Update Oedo to open it.',
    );
  }
  const writable = isWritable(path);
  const writing = writable && access === 'write';
  let database: Database | undefined;
  try {
    // Even a reader connects for writing where it can, so that SQLite can roll back after a crash.
    database = connect(path, { fileMustExist: true, readonly: !writable, timeout: LOCK_WAIT });
    configure(database);
    if (writing) lock(database);
    const format = Number(database.pragma('user_version', { simple: true }));
    if (!isSound(database, migrations.slice(0, format))) {
      throw new Refusal(`${path} is damaged, or was altered by another program. Restore it from a copy.`);
    }
    if (format < migrations.length) {
      if (writing) backUp(database, path, format);
      else database = moveToMemory(database);
      migrate(database, format, migrations);
    }
    if (!writing) database.pragma('query_only = ON');
    return database;
  } catch (error) {
    database?.close();
    throw storeRefusal(error, path);
  }
}

function moveToMemory(database: Database): Database {
  const copy = connect(database.serialize());
  database.close();
  configure(copy);
  return copy;
}
