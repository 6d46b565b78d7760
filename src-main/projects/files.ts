import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import type { z } from 'zod';
import type { FolderListing } from '../api';
import { fileRefusal } from '../failure';

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  const partial = join(dirname(path), `.oedo-saving-${randomUUID()}`);
  try {
    writeFileSync(partial, content, { flush: true });
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw fileRefusal(error, 'write', path);
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileRefusal(error, 'write', path);
  }
}

export function writeRecord(path: string, record: object): void {
  makeFolder(dirname(path));
  writeWhole(path, JSON.stringify(record, null, 2));
}

/** Reads one of Oedo's own small JSON files. One that is missing or spoilt gives null: none holds the user's work. */
export function readRecord<T>(path: string, schema: z.ZodType<T>): T | null {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return null;
  }
}

export async function listFolder(given: string): Promise<FolderListing> {
  const path = resolve(given);
  const found = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw fileRefusal(error, 'read', path);
  });
  const entries = await Promise.all(
    found
      .filter((entry) => !entry.name.startsWith('.'))
      .map(async (entry) => {
        const entryPath = join(path, entry.name);
        const target = entry.isSymbolicLink() ? await stat(entryPath).catch(() => entry) : entry;
        return { name: entry.name, path: entryPath, folder: target.isDirectory() };
      }),
  );
  const collator = new Intl.Collator(undefined, { numeric: true });
  entries.sort((a, b) => Number(b.folder) - Number(a.folder) || collator.compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), separator: sep, entries };
}
