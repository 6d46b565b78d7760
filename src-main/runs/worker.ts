/** The entry point of a worker thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { previewMesh } from '../../src-solver/analysis/preview';
import { solve } from '../../src-solver/analysis/solve';
import { AnalysisError } from '../../src-solver/model/problems';
import type { RunListener } from '../../src-solver/results/types';
import { toFailure } from '../failure';
import type { Job, WorkerMessage } from './messages';
import { servePool } from './pool-thread';
import { runStudy, studyNamed } from './study';

function post(message: WorkerMessage, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}

const listener: RunListener = {
  progress: (progress) => post({ type: 'progress', progress }),
  log: (line) => post({ type: 'log', line }),
  head: (head) => post({ type: 'head', head }),
  curve: (point) => post({ type: 'curve', point }),
  degrees: (degrees) => post({ type: 'degrees', degrees }),
  errors: (errors) => post({ type: 'errors', errors }),
  restart: () => post({ type: 'restart' }),
  pass: (mesh) => post({ type: 'pass', mesh }),
  frame: (frame) => {
    const buffers = new Set(Object.values(frame.arrays).map((array) => array?.buffer));
    post(
      { type: 'frame', frame },
      [...buffers].filter((buffer) => buffer instanceof ArrayBuffer),
    );
  },
};

async function answer(job: Job): Promise<WorkerMessage> {
  switch (job.kind) {
    case 'pool':
      return servePool(parentPort);
    case 'preview':
      return { type: 'previewed', preview: previewMesh(job.model) };
    case 'solve':
      return { type: 'solved', summary: solve(job.model, listener) };
    case 'fit': {
      const { backAnalyse } = await import('../../src-solver/back-analysis/back-analyse');
      return {
        type: 'fitted',
        result: backAnalyse(job.model, (progress) => post({ type: 'fitting', progress })),
      };
    }
    case 'study': {
      const { STUDIES } = await import('../../src-solver/verification/studies');
      return { type: 'studied', result: runStudy(studyNamed(STUDIES, job.name), job.quick) };
    }
  }
}

answer(workerData as Job)
  .then((message) => post(message))
  .catch((error: unknown) => {
    const summary = error instanceof AnalysisError ? error.partial : undefined;
    post({ type: 'failed', failure: toFailure(error), summary });
  });
