/** What a thread of the `SolverPool` does. */
import type { MessagePort } from 'node:worker_threads';
import { solve, solveOnce } from '../../src-solver/analysis/solve';
import { AnalysisError } from '../../src-solver/model/problems';
import type { CurvePoint, RunListener } from '../../src-solver/results/types';
import { toFailure } from '../failure';
import type { PoolRequest, Solved } from './pool';

function solveRequest({ model, once, curve: wantsCurve }: PoolRequest): Solved {
  const curve: CurvePoint[] = [];
  const listener: RunListener = {
    curve: (point) => void curve.push(point),
    degrees: (degrees) => degrees.forEach((found, i) => Object.assign(curve[i], found)),
    restart: () => void curve.splice(0),
  };
  try {
    return { summary: (once ? solveOnce : solve)(model, wantsCurve ? listener : {}), failure: null, curve };
  } catch (error) {
    const summary = (error instanceof AnalysisError && error.partial) || null;
    return { summary, failure: toFailure(error), curve };
  }
}

/** Answers each request in turn, until the pool ends the thread. */
export function servePool(port: MessagePort | null): Promise<never> {
  return new Promise(() => {
    port?.on('message', (request: PoolRequest) => port.postMessage(solveRequest(request)));
  });
}
