import { parse } from 'node:path';
import { AnalysisError } from '../../src-solver/model/problems';
import type { ModelInput } from '../../src-solver/model/schema';
import type { RunSummary } from '../../src-solver/results/types';
import { Refusal } from '../failure';
import { readModelFile } from '../import/model-file';
import { hasProjectExtension, isProjectFile } from '../store/header';
import type { NamedModel } from './project-run';
import { summaryLines } from './summary-text';
import { logPrinter, printJson, printLines, printWarning, showProgress } from './terminal';

export interface RunOptions {
  json?: boolean;
  output?: string;
  scenario?: string;
}

async function load(file: string, scenario: string | undefined): Promise<NamedModel> {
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

async function solveInto(output: string, source: NamedModel): Promise<RunSummary> {
  const { runInProject } = await import('./project-run');
  return runInProject(output, source);
}

/** `oedo run` */
export async function run(file: string, { json, output, scenario }: RunOptions): Promise<void> {
  if (output !== undefined && !hasProjectExtension(output)) {
    throw new Refusal(`-o names a project, so "${output}" must end in .oedo. For JSON, use --json > FILE.`);
  }
  const source = await load(file, scenario);
  const print = (summary: RunSummary): void => {
    if (json) printJson(summary);
    else printLines(summaryLines(summary, source.model));
    summary.warnings.forEach(printWarning);
  };
  try {
    print(await (output === undefined ? solveHere(source.model) : solveInto(output, source)));
  } catch (error) {
    if (error instanceof AnalysisError && error.partial) print(error.partial);
    throw error;
  }
}
