import type { RunSource } from '../../src-solver/figures/run-source';
import type { ModelInput } from '../../src-solver/model/schema';
import type { RunInfo } from '../api';
import { openRun } from '../runs/opened-run';
import { hashModel } from '../store/model-hash';
import { ProjectStore } from '../store/project-store';

/** The latest finished run of this model, in this scenario if one is given. A cross-check does not count. */
export function currentRun(store: ProjectStore, model: ModelInput, scenario?: number): RunInfo | undefined {
  const hash = hashModel(model);
  return store.runs
    .list()
    .filter(({ scenarioId }) => scenario === undefined || scenarioId === scenario)
    .findLast(
      ({ status, modelHash, checkedRunId }) =>
        status === 'done' && modelHash === hash && checkedRunId === null,
    );
}

/** Lends a project's latest finished run of this model, or null if it has none. */
export async function withStoredRun<T>(
  path: string,
  model: ModelInput,
  use: (run: RunSource | null) => Promise<T>,
): Promise<T> {
  const store = ProjectStore.open(path, 'read');
  try {
    const latest = currentRun(store, model);
    return await use(latest ? openRun(store.runs, latest.id).source : null);
  } finally {
    store.close();
  }
}
