import { RunSource, type ResultApi } from '../../src-solver/figures/run-source';
import type { ModelInput } from '../../src-solver/model/schema';
import { Sampler } from '../runs/sampler';
import { hashModel } from '../store/model-hash';
import { ProjectStore } from '../store/project-store';

/** Lends a project's latest finished run of this model, or null if it has none. */
export async function withStoredRun<T>(
  path: string,
  model: ModelInput,
  use: (run: RunSource | null) => Promise<T>,
): Promise<T> {
  const store = ProjectStore.open(path, 'read');
  try {
    const { runs } = store;
    const hash = hashModel(model);
    const latest = runs
      .list()
      .findLast(
        ({ status, modelHash, checkedRunId }) =>
          status === 'done' && modelHash === hash && checkedRunId === null,
      );
    const head = latest && runs.head(latest.id);
    const sampler = new Sampler(() => runs);
    const api: ResultApi = {
      getRunHead: async (id, mesh) => runs.head(id, mesh),
      getFrame: async (id, index) => runs.frame(id, index),
      sampleField: (...request) => sampler.sample(...request),
    };
    return await use(latest && head ? new RunSource(api, runs.details(latest.id), head) : null);
  } finally {
    store.close();
  }
}
