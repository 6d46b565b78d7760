/** The entry point of a worker thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { previewMesh } from '../../src-solver/analysis/preview';
import { solve } from '../../src-solver/analysis/solve';
import { AnalysisError } from '../../src-solver/model/problems';
import type { RunListener } from '../../src-solver/results/types';
import { toFailure } from '../failure';
import type { Job, WorkerMessage } from './messages';

function post(message: WorkerMessage, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}

const listener: RunListener = {
  progress: (progress) => post({ type: 'progress', progress }),
  log: (line) => post({ type: 'log', line }),
  head: (head) => post({ type: 'head', head }),
  curve: (point) => post({ type: 'curve', point }),
  degrees: (degrees) => post({ type: 'degrees', degrees }),
  frame: (frame) => {
    const buffers = new Set(Object.values(frame.arrays).map((array) => array?.buffer));
    post(
      { type: 'frame', frame },
      [...buffers].filter((buffer) => buffer instanceof ArrayBuffer),
    );
  },
};

const { kind, model } = workerData as Job;
try {
  if (kind === 'preview') post({ type: 'previewed', preview: previewMesh(model) });
  else post({ type: 'solved', summary: solve(model, listener) });
} catch (error) {
  const summary = error instanceof AnalysisError ? error.partial : undefined;
  post({ type: 'failed', failure: toFailure(error), summary });
}
