import { parse } from 'node:path';
import { isFixedWork } from '../../src-solver/model/adaptation';
import { AnalysisError } from '../../src-solver/model/problems';
import { modelSchema, type ModelInput } from '../../src-solver/model/schema';
import { crossCheckModel } from '../../src-solver/model/second-method';
import { compareRuns } from '../../src-solver/results/cross-check';
import type { RunSummary } from '../../src-solver/results/types';
import { Refusal, toFailure } from '../failure';
import { readModelFile } from '../import/model-file';
import { hasProjectExtension, isProjectFile } from '../store/header';
import { hashModel } from '../store/model-hash';
import { crossCheckLines } from './cross-check-text';
import type { NamedModel } from './project-run';
import { summaryLines } from './summary-text';
import { logPrinter, printJson, printLines, printWarning, showProgress } from './terminal';

export interface RunOptions {
  json?: boolean;
  output?: string;
  scenario?: string;
  /** A formulation, or true to leave the choice to Oedo. */
  crossCheck?: string | true;
}

export async function load(file: string, scenario: string | undefined): Promise<NamedModel> {
  if (isProjectFile(file)) {
    const { readScenario } = await import('./project-run');
    return readScenario(file, scenario);
  }
  const { model, warnings } = await readModelFile(file);
  if (scenario !== undefined) throw new Refusal(`--scenario is for projects, and ${file} is a single model.`);
  warnings.forEach(printWarning);
  return { name: parse(file).name, model };
}

/** With nothing to store, a worker would only cost time and memory, and Ctrl-C can simply end the process. */
async function solveHere(model: ModelInput): Promise<RunSummary> {
  const { solve } = await import('../../src-solver/analysis/solve');
  return solve(model, { progress: showProgress, log: logPrinter(model) });
}

/** Gives the summary, and a way to solve a model that cross-checks it, in the same project if there is one. */
async function solveSource(
  source: NamedModel,
  output: string | undefined,
): Promise<{ summary: RunSummary; solveCheck(model: ModelInput): Promise<RunSummary> }> {
  if (output === undefined) return { summary: await solveHere(source.model), solveCheck: solveHere };
  const { runInProject } = await import('./project-run');
  const { summary, runId } = await runInProject(output, source);
  return {
    summary,
    solveCheck: async (model) => (await runInProject(output, source, { runId, model })).summary,
  };
}

function print(summary: RunSummary, model: ModelInput, json = false, second?: RunSummary): void {
  const check = second && compareRuns(summary, second, summary.accuracy);
  const heading = { ...model, isFixed: isFixedWork(modelSchema.parse(model)) };
  if (json)
    printJson({
      ...summary,
      modelHash: hashModel(model),
      crossCheck: check && { ...check, summary: second },
    });
  else printLines([...summaryLines(summary, heading), ...(check ? crossCheckLines(check, second) : [])]);
  summary.warnings.forEach(printWarning);
  for (const warning of second?.warnings ?? []) {
    if (!summary.warnings.includes(warning)) printWarning(`cross-check: ${warning}`);
  }
  if (check && check.agreement !== 'agree') printWarning(check.verdict);
}

/** `oedo run` */
export async function run(file: string, { json, output, scenario, crossCheck }: RunOptions): Promise<void> {
  if (output !== undefined && !hasProjectExtension(output)) {
    throw new Refusal(`-o names a project, so "${output}" must end in .oedo. For JSON, use --json > FILE.`);
  }
  const source = await load(file, scenario);
  const { model } = source;
  const checking =
    crossCheck === undefined ? null : crossCheckModel(model, crossCheck === true ? undefined : crossCheck);
  const { summary, solveCheck } = await solveSource(source, output).catch((error: unknown) => {
    if (error instanceof AnalysisError && error.partial) print(error.partial, model, json);
    throw error;
  });
  if (!checking) return print(summary, model, json);
  const second = await solveCheck(checking).catch((error: unknown) => {
    print(summary, model, json);
    const { name, message } = toFailure(error);
    // A run was solved, so the exit status is not that of bad input.
    throw name === 'Interrupted' ? error : new AnalysisError(`The cross-check failed. ${message}`);
  });
  print(summary, model, json, second);
}
