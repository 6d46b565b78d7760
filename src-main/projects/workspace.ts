import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { ModelInput } from '../../src-solver/model/schema';
import type { Host, Project } from '../api';
import { Refusal } from '../failure';
import { StudyRunner } from '../runs/parameter-study';
import { RunQueue } from '../runs/run-queue';
import { Sampler } from '../runs/sampler';
import { isSameFile } from '../store/header';
import { prepareToReplace, ProjectStore } from '../store/project-store';
import { storeRefusal } from '../store/sqlite';
import { makeFolder, writeWhole } from './files';
import { RecentProjects } from './recent';

export interface OpenProject {
  key: string;
  store: ProjectStore;
  /** An untitled project that nobody has changed or run. It is not kept when it is closed. */
  disposable: boolean;
  queue: RunQueue;
  sampler: Sampler;
  studyRunner: StudyRunner;
}

const FIRST_SCENARIO = 'Base case';

/**
 * For bookkeeping that nobody asked for. A disk that is full or unplugged must not stop a project closing, or
 * crash the process from a worker's message; the user's next change reports it.
 */
function ifDiskAllows(task: () => void): void {
  try {
    task();
  } catch (error) {
    if (!(storeRefusal(error, '') instanceof Refusal)) throw error;
  }
}

/** Holds the open project, and sees it through opening, saving and closing. */
export class Workspace {
  readonly recent: RecentProjects;
  private readonly untitledFolder: string;
  private open: OpenProject | null = null;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: Host) {
    this.recent = new RecentProjects(resolve(host.paths.userData, 'recent'));
    this.untitledFolder = resolve(host.paths.userData, 'untitled');
  }

  /** The file behind the open project, whether or not it is untitled. */
  get filePath(): string | null {
    return this.open?.store.path ?? null;
  }

  isOpen(path: string): boolean {
    return this.filePath !== null && isSameFile(path, this.filePath);
  }

  current(): OpenProject {
    if (!this.open) throw new Refusal('No project is open.');
    return this.open;
  }

  /** The open project, for a caller that is about to change it. */
  edit(): OpenProject {
    const project = this.current();
    if (project.store.readOnly)
      throw new Refusal('This project is read-only. Use Save As to work on a copy.');
    project.disposable = false;
    return project;
  }

  describe(): Project {
    const { key, store, queue } = this.current();
    return {
      key,
      path: this.isUntitled(store.path) ? null : store.path,
      name: this.nameOf(store),
      readOnly: store.readOnly,
      details: store.details(),
      scenarios: store.scenarios(),
      runs: queue.list(),
    };
  }

  create(model: ModelInput, notes = ''): Promise<Project> {
    return this.inTurn(() => {
      const store = ProjectStore.create(this.newUntitledPath(), FIRST_SCENARIO, model);
      if (notes) store.updateDetails({ notes });
      return this.switchTo(store, true);
    });
  }

  openFile(path: string): Promise<Project> {
    return this.inTurn(async () => {
      if (this.isOpen(path)) return this.describe();
      return this.switchTo(ProjectStore.open(resolve(path), 'write'), false);
    });
  }

  /** Opens the bytes of a project file as an untitled project. */
  openCopy(name: string, content: Uint8Array): Promise<Project> {
    return this.inTurn(async () => {
      const path = this.newUntitledPath();
      writeWhole(path, content);
      try {
        return await this.switchTo(ProjectStore.open(path, 'write'), true);
      } catch (error) {
        rmSync(path, { force: true });
        throw error instanceof Refusal ? new Refusal(error.message.replace(path, () => name)) : error;
      }
    });
  }

  /** `key` is that of the project the user meant, since another may have been opened during the dialog. */
  saveAs(key: string, path: string): Promise<Project> {
    return this.inTurn(async () => {
      const project = this.current();
      if (project.key !== key) throw new Refusal('The project was closed before it could be saved.');
      if (this.isOpen(path)) {
        if (project.store.readOnly) throw new Refusal(`${path} is read-only. Choose another name or folder.`);
        return this.describe();
      }
      const old = project.store;
      project.store = await old.copyTo(resolve(path));
      project.disposable = false;
      if (old.readOnly) project.store.runs.interruptUnfinished();
      this.release(old, this.isUntitled(old.path));
      return this.announce();
    });
  }

  duplicate(): Promise<Project> {
    return this.inTurn(async () => {
      const copy = await this.current().store.copyTo(this.newUntitledPath());
      copy.runs.interruptUnfinished();
      copy.updateDetails({ title: `${copy.details().title || this.describe().name} (copy)` });
      return this.switchTo(copy, false);
    });
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.open) return;
      const threadsGone = this.closeCurrent();
      this.host.emit({ type: 'project', project: null });
      await threadsGone;
    });
  }

  removeRecent(path: string): void {
    if (this.isUntitled(path)) {
      if (this.isOpen(path)) throw new Refusal('Close this project before removing it.');
      prepareToReplace(path);
      rmSync(path, { force: true });
    }
    this.recent.forget(path);
  }

  /** Brings the open project's entry among the recent projects up to date. */
  remember(): void {
    const { store } = this.current();
    ifDiskAllows(() =>
      this.recent.remember({
        path: store.path,
        name: this.nameOf(store),
        untitled: this.isUntitled(store.path),
        usedAt: new Date().toISOString(),
        details: store.details(),
        finalSettlement:
          store.runs.list().findLast((run) => run.status === 'done' && run.checkedRunId === null)
            ?.finalSettlement ?? null,
        thumbnail: store.thumbnail(),
      }),
    );
  }

  announceRuns(): void {
    this.host.emit({ type: 'runs', runs: this.current().queue.list() });
  }

  /** Opening, saving and closing take turns, so that a file is never closed while it is being copied. */
  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const turn = this.lastTurn.then(task);
    this.lastTurn = turn.catch(() => null);
    return turn;
  }

  private async switchTo(store: ProjectStore, disposable: boolean): Promise<Project> {
    const threadsGone = this.closeCurrent();
    const project: OpenProject = {
      key: randomUUID(),
      store,
      disposable,
      queue: new RunQueue({
        workerPath: this.host.paths.worker,
        store: () => project.store,
        onUpdate: (update) => this.host.emit({ type: 'run-update', ...update }),
        onChange: () => {
          this.remember();
          ifDiskAllows(() => this.announceRuns());
        },
      }),
      studyRunner: new StudyRunner(this.host, () => project.store),
      sampler: new Sampler(() => {
        if (this.open !== project) throw new Refusal('The project was closed.');
        return project.store.runs;
      }),
    };
    this.open = project;
    const described = this.announce();
    await threadsGone;
    return described;
  }

  /** The project is closed on return. The promise waits for its worker threads to go. */
  private async closeCurrent(): Promise<void> {
    if (!this.open) return;
    const { store, queue, studyRunner, disposable } = this.open;
    const threadsGone = Promise.all([queue.interruptAll(), studyRunner.stop()]);
    this.remember();
    this.open = null;
    this.release(store, disposable);
    await threadsGone;
  }

  private release(store: ProjectStore, discard: boolean): void {
    if (!discard) return store.close();
    store.discard();
    this.recent.forget(store.path);
  }

  private announce(): Project {
    const project = this.describe();
    this.remember();
    this.host.emit({ type: 'project', project });
    return project;
  }

  private nameOf(store: ProjectStore): string {
    if (this.isUntitled(store.path)) return store.details().title || 'Untitled';
    return basename(store.path, extname(store.path));
  }

  private isUntitled(path: string): boolean {
    return dirname(resolve(path)) === this.untitledFolder;
  }

  private newUntitledPath(): string {
    makeFolder(this.untitledFolder);
    return join(this.untitledFolder, `${randomUUID()}.oedo`);
  }
}
