import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { reportOptionsSchema, type ReportOptions } from '../../src-solver/figures/report-options';
import type { ModelInput } from '../../src-solver/model/schema';
import type { JobDetails, Scenario } from '../api';
import { errorCode, Refusal } from '../failure';
import { createDatabase, openDatabase, type Access } from './database';
import { formatOfFile } from './header';
import { hashModel } from './model-hash';
import { RunStore } from './run-store';
import { connect, storeRefusal, type Database } from './sqlite';
import { StudyStore } from './study-store';

/** 4 MB at a time. */
const PAGES_FREED_AT_ONCE = 256;

/** One open project file. Each method that changes it is one transaction. */
export class ProjectStore {
  readonly runs: RunStore;
  readonly studies: StudyStore;
  readonly readOnly: boolean;

  private constructor(
    private readonly database: Database,
    readonly path: string,
  ) {
    this.readOnly = database.pragma('query_only', { simple: true }) === 1;
    this.runs = new RunStore(database, this.readOnly);
    this.studies = new StudyStore(database);
  }

  static create(path: string, scenarioName: string, model: ModelInput): ProjectStore {
    const store = new ProjectStore(createDatabase(path), path);
    try {
      store.database.transaction(() => {
        store.updateDetails({ title: typeof model.title === 'string' ? model.title : '' });
        store.addScenario(scenarioName, model);
      })();
      return store;
    } catch (error) {
      store.discard();
      throw storeRefusal(error, path);
    }
  }

  static open(path: string, access: Access): ProjectStore {
    const store = new ProjectStore(openDatabase(path, access), path);
    try {
      if (!store.scenarios().length) throw new Refusal(`${path} is damaged: it holds no scenario.`);
      // Reading the list now refuses a garbled one before anything is written.
      store.runs.list();
      if (!store.readOnly) store.runs.interruptUnfinished();
      return store;
    } catch (error) {
      store.database.close();
      const garbled = error instanceof SyntaxError || errorCode(error) === 'SQLITE_ERROR';
      if (garbled) throw new Refusal(`${path} is damaged. Restore it from a copy.`);
      throw storeRefusal(error, path);
    }
  }

  details(): JobDetails {
    const text = (key: keyof JobDetails): string => this.value(key) ?? '';
    return {
      title: text('title'),
      jobNumber: text('jobNumber'),
      client: text('client'),
      author: text('author'),
      checker: text('checker'),
      notes: text('notes'),
    };
  }

  updateDetails(changes: Partial<JobDetails>): void {
    this.database.transaction(() => {
      for (const [key, value] of Object.entries(changes)) if (value !== undefined) this.setValue(key, value);
    })();
  }

  reportOptions(): ReportOptions {
    return reportOptionsSchema.parse(JSON.parse(this.value('report') ?? '{}'));
  }

  setReportOptions(options: ReportOptions): void {
    this.setValue('report', JSON.stringify(options));
  }

  thumbnail(): string | null {
    return this.value('thumbnail');
  }

  setThumbnail(dataUrl: string): void {
    this.setValue('thumbnail', dataUrl);
  }

  scenarios(): Scenario[] {
    return this.database
      .prepare<[], { id: number; name: string; model: string }>(
        'SELECT id, name, model FROM scenarios ORDER BY id',
      )
      .all()
      .map((row) => ({ ...row, model: JSON.parse(row.model) as ModelInput }));
  }

  scenario(id: number): Scenario {
    const scenario = this.scenarios().find((candidate) => candidate.id === id);
    if (!scenario) throw new Refusal(`The project has no scenario ${id}.`);
    return scenario;
  }

  /** A name that is taken gets a number after it. */
  addScenario(wantedName: string, model: ModelInput): Scenario {
    const taken = new Set(this.scenarios().map((scenario) => scenario.name));
    let name = wantedName;
    for (let count = 2; taken.has(name); count++) name = `${wantedName} ${count}`;
    const { lastInsertRowid } = this.database
      .prepare('INSERT INTO scenarios (name, model, model_hash) VALUES (?, ?, ?)')
      .run(name, JSON.stringify(model), hashModel(model));
    return this.scenario(Number(lastInsertRowid));
  }

  updateScenario(id: number, changes: { name?: string; model?: ModelInput }): Scenario {
    const before = this.scenario(id);
    const { name = before.name, model = before.model } = changes;
    if (this.scenarios().some((other) => other.id !== id && other.name === name)) {
      throw new Refusal(`Another scenario is already called "${name}".`);
    }
    this.database
      .prepare('UPDATE scenarios SET name = ?, model = ?, model_hash = ? WHERE id = ?')
      .run(name, JSON.stringify(model), hashModel(model), id);
    return this.scenario(id);
  }

  deleteScenario(id: number): void {
    if (this.scenarios().every((scenario) => scenario.id === id)) {
      throw new Refusal('A project needs at least one scenario.');
    }
    this.database.prepare('DELETE FROM scenarios WHERE id = ?').run(id);
  }

  /** Shrinks the file after a deletion, a little at a time so that other calls are answered meanwhile. */
  async releaseSpace(): Promise<void> {
    while (this.database.open && this.database.pragma('freelist_count', { simple: true }) !== 0) {
      if (this.database.pragma('auto_vacuum', { simple: true }) === 0) return;
      this.database.exec(`PRAGMA incremental_vacuum(${PAGES_FREED_AT_ONCE})`);
      await setImmediate();
    }
  }

  /**
   * Copies the project, with any changes made while it copies, and opens the copy with its runs as they stand.
   * What was at `path` is replaced in one step at the end, so a failure leaves it whole.
   */
  async copyTo(path: string): Promise<ProjectStore> {
    const partial = join(dirname(path), `.oedo-saving-${randomUUID()}`);
    try {
      if (!existsSync(dirname(path))) throw new Refusal(`Cannot write ${path}: there is no such folder.`);
      await this.database.backup(partial);
      prepareToReplace(path);
      renameSync(partial, path);
    } catch (error) {
      if (existsSync(partial)) rmSync(partial);
      throw storeRefusal(error, path);
    }
    return new ProjectStore(openDatabase(path, 'write'), path);
  }

  close(): void {
    this.database.close();
  }

  /** Closes the project and deletes its file. */
  discard(): void {
    this.close();
    rmSync(this.path, { force: true });
  }

  private value(key: string): string | null {
    return (
      this.database.prepare<[string], string>('SELECT value FROM project WHERE key = ?').pluck().get(key) ??
      null
    );
  }

  private setValue(key: string, value: string): void {
    this.database.prepare('INSERT OR REPLACE INTO project (key, value) VALUES (?, ?)').run(key, value);
  }
}

/** Refuses a project that is open elsewhere, and clears any journal that SQLite would play into its successor. */
export function prepareToReplace(path: string): void {
  if (existsSync(path) && formatOfFile(path) !== null) {
    const database = connect(path, { fileMustExist: true, timeout: 0 });
    try {
      database.exec('BEGIN EXCLUSIVE; COMMIT');
    } catch (error) {
      if (!/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error))) throw storeRefusal(error, path);
    } finally {
      database.close();
    }
  }
  rmSync(`${path}-journal`, { force: true });
}
