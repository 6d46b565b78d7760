import { existsSync } from 'node:fs';
import { AnalysisError } from '../../src-solver/model/problems';
import { readModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import type { RunSummary } from '../../src-solver/results/types';
import type { ParameterStudy } from '../../src-solver/sampling/types';
import type { RunInfo, Scenario } from '../api';
import { fromFailure, Refusal } from '../failure';
import { appPaths } from '../paths';
import { RunQueue } from '../runs/run-queue';
import { hashWhole } from '../store/model-hash';
import { ProjectStore } from '../store/project-store';
import { storeRefusal } from '../store/sqlite';
import { logPrinter, printNote, showProgress } from './terminal';

/** A model, and the name of the scenario that holds it or would. */
export interface NamedModel {
  name: string;
  model: ModelInput;
}

/** A stored run, and the model that cross-checks it. */
export interface CheckOf {
  runId: number;
  model: ModelInput;
}

export class Interrupted extends Error {
  override readonly name = 'Interrupted';
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export function readScenario(path: string, name: string | undefined): NamedModel {
  const store = ProjectStore.open(path, 'read');
  const scenarios = store.scenarios();
  store.close();
  const names = scenarios.map((scenario) => `"${scenario.name}"`).join(', ');
  if (name === undefined) {
    if (scenarios.length > 1) printNote(`Solving the first of ${names}. Choose another with --scenario.`);
    return scenarios[0];
  }
  const scenario = scenarios.find((candidate) => candidate.name === name);
  if (!scenario) throw new Refusal(`${path} has no scenario "${name}". It has ${names}.`);
  return scenario;
}

/** The scenario that holds this very model, or else a new one. No model in the project is ever replaced. */
function scenarioFor(store: ProjectStore, { name, model }: NamedModel): Scenario {
  const hash = hashWhole(model);
  const same = store.scenarios().filter((scenario) => hashWhole(scenario.model) === hash);
  return same.find((scenario) => scenario.name === name) ?? same.at(0) ?? store.addScenario(name, model);
}

export async function runToEnd(store: ProjectStore, scenario: Scenario, check?: CheckOf): Promise<RunInfo> {
  let changed = (): void => {};
  const queue = new RunQueue({
    workerPath: appPaths().worker,
    store: () => store,
    onChange: () => changed(),
    onUpdate: ({ progress, log }) => {
      log.forEach(logPrinter(scenario.model));
      if (progress) showProgress(progress);
    },
  });
  const { id } = check ? queue.addCrossCheck(check.runId, check.model) : queue.add(scenario.id);
  const state = (): RunInfo => queue.corrected(store.runs.info(id));
  const cancel = (): void => void queue.stop([id], 'cancelled');
  for (const signal of STOP_SIGNALS) process.once(signal, cancel);
  while (state().status === 'running') await new Promise<void>((resolve) => (changed = resolve));
  for (const signal of STOP_SIGNALS) process.off(signal, cancel);
  return state();
}

/** Solves in a worker and stores the run in the project at `path`, which is created if need be. */
export async function runInProject(
  path: string,
  source: NamedModel,
  check?: CheckOf,
): Promise<{ summary: RunSummary; runId: number }> {
  // A bad model must leave no file behind.
  readModel(source.model);
  const store = existsSync(path)
    ? ProjectStore.open(path, 'write')
    : ProjectStore.create(path, source.name, source.model);
  try {
    if (store.readOnly) throw new Refusal(`Cannot write ${path}: it or its folder is read-only.`);
    const scenario = scenarioFor(store, source);
    const run = await runToEnd(store, scenario, check);
    // Whatever stopped a run that had begun, even a full disk, the input was not at fault.
    const { summary } = store.runs.details(run.id);
    if (run.failure && !summary)
      throw run.failure.problems.length ? fromFailure(run.failure) : new Error(run.failure.message);
    if (!summary) throw new Interrupted(`Stopped. ${path} keeps what had been solved.`);
    printNote(`Stored as ${run.name} of scenario "${scenario.name}" in ${path}`);
    if (run.failure) throw Object.assign(new AnalysisError(run.failure.message), { partial: summary });
    return { summary, runId: run.id };
  } catch (error) {
    throw storeRefusal(error, path);
  } finally {
    store.close();
  }
}

/** Stores what `find` gives. The project is opened first, so that one that cannot take it is refused at once. */
export async function studyInProject(
  path: string,
  source: NamedModel,
  find: () => Promise<ParameterStudy>,
): Promise<void> {
  const isNew = !existsSync(path);
  const store = isNew
    ? ProjectStore.create(path, source.name, source.model)
    : ProjectStore.open(path, 'write');
  try {
    if (store.readOnly) throw new Refusal(`Cannot write ${path}: it or its folder is read-only.`);
    const study = await find();
    const scenario = scenarioFor(store, source);
    store.studies.put(scenario.id, study);
    printNote(`Stored as the study of scenario "${scenario.name}" in ${path}`);
  } catch (error) {
    if (isNew) store.discard();
    throw storeRefusal(error, path);
  } finally {
    store.close();
  }
}
