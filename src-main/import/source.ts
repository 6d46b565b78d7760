import { createReadStream } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname } from 'node:path';
import type { Api, Dialogs } from '../api';
import { fileRefusal } from '../failure';
import { checkBytes, TABLE_LIMITS } from './table-limits';

/** A file to import, of whatever kind. */
export async function readSource(path: string): Promise<{ name: string; content: Uint8Array }> {
  const chunks: Buffer[] = [];
  try {
    // One byte past the limit is enough to refuse it, and a pipe has no size to ask for.
    for await (const chunk of createReadStream(path, { end: TABLE_LIMITS.bytes }))
      chunks.push(chunk as Buffer);
  } catch (error) {
    throw fileRefusal(error, 'read', path);
  }
  const content = new Uint8Array(Buffer.concat(chunks));
  checkBytes(basename(path), content.length);
  return { name: basename(path), content };
}

export function importServices(
  dialogs: Dialogs,
): Pick<Api, 'chooseFile' | 'readTable' | 'readDxf' | 'readAgs'> {
  let folder = homedir();
  return {
    async chooseFile(title, filters) {
      const path = await dialogs.chooseOpenPath({ title, folder, filters });
      if (path === null) return null;
      folder = dirname(path);
      return readSource(path);
    },

    async readAgs(name, content, encoding) {
      const { readAgs } = await import('./ags/read');
      return readAgs(name, content, encoding);
    },

    async readDxf(source) {
      const { readDxf } = await import('./dxf/read');
      return readDxf(source);
    },

    async readTable(source, options) {
      const { readTable } = await import('./table');
      return readTable(source, options);
    },
  };
}
