/** Solves a pair of meshes, and compares them. */
import { AnalysisError, InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import { formatCount } from '../../model/wording';
import type { Pass, RunListener } from '../../results/types';
import type { SiteMesh } from '../mesh-plan';
import { prepare, solvePass, type Prepared, type Solution } from '../pass';
import type { Site } from '../site';
import type { Comparison } from './comparison';
import { measureError, type Measure } from './measure';
import type { Pair } from './pairs';

export interface Round {
  pair: Pair;
  result: Solution;
  check: Solution | null;
  comparisons: Comparison[];
  measure: Measure | null;
  /** Why there is no measure, where one was wanted. */
  excuse?: string;
}

/** The check's share of a round's work, by dimension. */
const CHECK_SHARE = { 2: 0.2, 3: 0.1 };

export function withAccuracy(site: Site, accuracy: number): Site {
  return { ...site, model: { ...site.model, accuracy } };
}

/** The check goes first and unseen. Only the result's failure is thrown. */
export function solveRound(prepared: Prepared, pair: Pair, listener: RunListener): Round {
  const { site } = prepared;
  const share = pair.check ? CHECK_SHARE[pair.result.mesh.dimension] : 0;
  const progressOf =
    (pass: Pick<Pass, 'role' | 'unknowns'>, from: number, to: number): RunListener['progress'] =>
    (progress) =>
      listener.progress?.({ ...progress, fraction: from + (to - from) * progress.fraction, pass });
  const solveCheck = (on: Site, mesh: SiteMesh, from: number, to: number): Solution => {
    const check = prepare(on, mesh);
    const { unknowns } = check;
    listener.log?.(`Solving with ${formatCount(unknowns)} unknowns, to check the result by.`);
    return solvePass(check, { progress: progressOf({ role: 'check', unknowns }, from, to) }, true);
  };

  let [check, freelyStepped]: (Solution | null)[] = [null, null];
  let { excuse } = pair;
  try {
    if (pair.check) {
      const { mesh, looseness } = pair.check;
      const split = site.model.time.steps ? share / 2 : share;
      check = solveCheck(withAccuracy(site, looseness * site.model.accuracy), mesh, 0, split);
      if (site.model.time.steps) freelyStepped = solveCheck(withFreeSteps(site), mesh, split, share);
    }
  } catch (error) {
    if (!(error instanceof AnalysisError || error instanceof InputError)) throw error;
    [check, excuse] = [
      null,
      `the mesh that it was to be compared with could not be solved. ${error.message}`,
    ];
  }

  const progress = progressOf({ role: 'result', unknowns: prepared.unknowns }, share, 1);
  const result = solvePass(prepared, { ...listener, progress });
  const comparisons: Comparison[] = [];
  if (check && pair.check) {
    comparisons.push({ first: result, second: check, weight: pair.check.weight, cause: 'mesh' });
    if (freelyStepped) comparisons.push({ first: check, second: freelyStepped, weight: 1, cause: 'steps' });
  }
  return { pair, result, check, comparisons, measure: check && measureError(result, comparisons), excuse };
}

/** Equal steps are the same on both meshes, so their own error shows only against automatic ones. */
function withFreeSteps(site: Site): Site {
  const time: Model['time'] = { outputs: site.model.time.outputs, scheme: 'second-order' };
  const { method } = site.model;
  const coupled = method.variant === 'decoupled' ? { ...method, variant: undefined } : method;
  return { ...site, model: { ...site.model, time, method: coupled } };
}
