import { AnalysisError, formatProblem } from '../model/problems';
import { readModel } from '../model/read';
import type { RunListener, RunSummary } from '../results/types';
import { solveToAccuracy } from './adaptive/loop';
import { firstPair } from './adaptive/pairs';
import { prepare, solvePass, type Solution } from './pass';
import { runSemiAnalytical } from './semi-analytical/run';
import { siteOf } from './site';

/**
 * Solves a model as written, to its accuracy and with an error bar. Throws InputError before solving, and
 * AnalysisError if the solving fails.
 */
export function solve(input: unknown, listener: RunListener = {}): RunSummary {
  return solveBy(input, listener, true);
}

/** As `solve`, but on the first mesh alone and with no error bar: for studies that solve a model many times. */
export function solveOnce(input: unknown, listener: RunListener = {}): RunSummary {
  return solveBy(input, listener, false);
}

function solveBy(input: unknown, listener: RunListener, wantsErrorBar: boolean): RunSummary {
  const started = performance.now();
  const checked = readModel(input);
  const warnings = checked.warnings.map(formatProblem);
  const find = (): Pick<Solution, 'summary' | 'failure'> => {
    const { model, terrain } = checked;
    if (model.method.formulation === 'semi-analytical')
      return { summary: runSemiAnalytical(model, terrain, listener, wantsErrorBar) };
    const site = siteOf(model, terrain);
    const pair = firstPair(site, (warning) => void warnings.push(warning));
    return wantsErrorBar
      ? solveToAccuracy(site, pair, listener)
      : solvePass(prepare(site, pair.result), listener);
  };

  listener.progress?.({ phase: 'meshing', fraction: 0, time: 0 });
  const { summary: found, failure } = find();
  const summary: RunSummary = {
    ...found,
    warnings: [...new Set([...warnings, ...found.warnings])],
    statistics: { ...found.statistics, seconds: (performance.now() - started) / 1000 },
  };
  if (failure) throw Object.assign(new AnalysisError(failure), { partial: summary });
  return summary;
}
