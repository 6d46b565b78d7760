import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { RecentProject } from '../api';
import { detailsSchema, thumbnailSchema } from '../arguments';
import { readRecord, writeRecord } from './files';

type Entry = Omit<RecentProject, 'missing'>;

const entrySchema: z.ZodType<Entry> = z.object({
  path: z.string(),
  name: z.string(),
  untitled: z.boolean(),
  usedAt: z.string(),
  details: detailsSchema,
  finalSettlement: z.number().nullable(),
  thumbnail: thumbnailSchema.nullable().catch(null),
});

/** Untitled projects do not count: the list is the only way back to them. */
const SAVED_PROJECTS_KEPT = 50;

/**
 * The recent projects, listed without opening any of them. Each has a file of its own, so that two copies of
 * Oedo cannot overwrite each other's entries.
 */
export class RecentProjects {
  constructor(private readonly folder: string) {}

  list(): RecentProject[] {
    return this.entries().map((entry) => ({ ...entry, missing: !existsSync(entry.path) }));
  }

  remember(entry: Entry): void {
    const isNew = !existsSync(this.fileFor(entry.path));
    writeRecord(this.fileFor(entry.path), entry);
    if (!isNew) return;
    const saved = this.entries().filter(({ untitled }) => !untitled);
    for (const { path } of saved.slice(SAVED_PROJECTS_KEPT)) this.forget(path);
  }

  forget(path: string): void {
    rmSync(this.fileFor(path), { force: true });
  }

  private entries(): Entry[] {
    if (!existsSync(this.folder)) return [];
    return readdirSync(this.folder)
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => readRecord(join(this.folder, name), entrySchema) ?? [])
      .sort((a, b) => b.usedAt.localeCompare(a.usedAt));
  }

  private fileFor(path: string): string {
    return join(this.folder, `${createHash('sha256').update(path).digest('hex').slice(0, 32)}.json`);
  }
}
