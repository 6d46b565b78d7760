/** A stored run, opened for a chart, a report or an export. */
import { RunSource, type ResultApi } from '../../src-solver/figures/run-source';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import type { RunDetails } from '../api';
import { Refusal } from '../failure';
import type { RunStore } from '../store/run-store';
import { Sampler } from './sampler';

export interface OpenedRun {
  details: RunDetails;
  /** For the charts. */
  source: RunSource<RunDetails>;
  /** By default the first mesh's. A frame's own is `head(frame.mesh)`. */
  head(mesh?: number): ResultHead;
  /** `index` counts along `details.frames`. */
  frame(index: number): Frame;
}

export function openRun(runs: RunStore, id: number): OpenedRun {
  const details = runs.details(id);
  const head = (mesh = 0): ResultHead => {
    const found = runs.head(id, mesh);
    if (!found) throw new Refusal(`${details.name} has no results.`);
    return found;
  };
  const sampler = new Sampler(() => runs);
  const api: ResultApi = {
    getRunHead: async (run, mesh) => runs.head(run, mesh),
    getFrame: async (run, index) => runs.frame(run, index),
    sampleField: (...request) => sampler.sample(...request),
  };
  return {
    details,
    source: new RunSource(api, details, head()),
    head,
    frame: (index) => runs.frame(id, index),
  };
}
