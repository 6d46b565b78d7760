/** A current run of a model or a project, for the commands that write one out. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AnalysisError } from '../../src-solver/model/problems';
import { readModel } from '../../src-solver/model/read';
import type { Scenario } from '../api';
import { fromFailure } from '../failure';
import { openRun, type OpenedRun } from '../runs/opened-run';
import { isProjectFile } from '../store/header';
import { ProjectStore } from '../store/project-store';
import { Interrupted, runToEnd, type NamedModel } from './project-run';
import { load } from './run';
import { currentRun } from './stored-run';
import { clearProgress, printNote } from './terminal';

export interface SolvedRun extends OpenedRun {
  /** The user's project, or for a model file a temporary one. */
  project: ProjectStore;
  scenario: Scenario;
  /** The run is kept in `project`, and was not solved just now. */
  stored: boolean;
}

/** Solves in a temporary project, which is lent and then removed. */
async function withFreshRun<T>(
  { name, model }: NamedModel,
  use: (run: OpenedRun, store: ProjectStore) => Promise<T>,
): Promise<T> {
  readModel(model);
  const folder = mkdtempSync(join(tmpdir(), 'oedo-'));
  try {
    const store = ProjectStore.create(join(folder, 'run.oedo'), name, model);
    try {
      const { id, status, failure } = await runToEnd(store, store.scenarios()[0]);
      clearProgress();
      if (failure) throw failure.problems.length ? fromFailure(failure) : new AnalysisError(failure.message);
      if (status !== 'done') throw new Interrupted('Stopped. Nothing was written.');
      return await use(openRun(store.runs, id), store);
    } finally {
      store.close();
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Lends a finished run of the file's model, solving first where there is none. The file is never changed. */
export async function withSolvedRun<T>(
  file: string,
  scenarioName: string | undefined,
  use: (run: SolvedRun) => Promise<T>,
): Promise<T> {
  const named = await load(file, scenarioName);
  if (!isProjectFile(file)) {
    return withFreshRun(named, (run, project) =>
      use({ ...run, project, scenario: project.scenarios()[0], stored: false }),
    );
  }
  const project = ProjectStore.open(file, 'read');
  try {
    const [scenario] = project.scenarios().filter(({ name }) => name === named.name);
    const current = currentRun(project, scenario.model, scenario.id);
    if (current) return await use({ ...openRun(project.runs, current.id), project, scenario, stored: true });
    printNote(
      `Scenario "${scenario.name}" has no current run, so it is solved first. ${file} is not changed.`,
    );
    return await withFreshRun(named, (run) => use({ ...run, project, scenario, stored: false }));
  } finally {
    project.close();
  }
}
