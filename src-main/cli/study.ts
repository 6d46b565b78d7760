import { parametersOf } from '../../src-solver/model/parameters';
import { AnalysisError } from '../../src-solver/model/problems';
import { readModel } from '../../src-solver/model/read';
import { formatCount } from '../../src-solver/model/wording';
import { isSameStudy } from '../../src-solver/sampling/case-model';
import { planStudy } from '../../src-solver/sampling/plan';
import { statusCounts, studyWarnings } from '../../src-solver/sampling/statistics';
import type { ParameterStudy, StudyPlan } from '../../src-solver/sampling/types';
import { Refusal } from '../failure';
import { appPaths } from '../paths';
import { solveStudy } from '../runs/parameter-study';
import { poolSizeFor, SolverPool } from '../runs/pool';
import { hasProjectExtension } from '../store/header';
import { load } from './run';
import { gatherCases, readManifest, writeCases, type NamedPlan } from './study-files';
import { parameterLines, studyJson, studyLines } from './study-text';
import { printError, printJson, printLines, printNote, printWarning, showStatus } from './terminal';

export interface StudyOptions {
  json?: boolean;
  jobs?: number;
  output?: string;
  scenario?: string;
  list?: boolean;
  write?: string;
  gather?: string;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

async function solveHere(plan: StudyPlan, jobs = poolSizeFor(plan.model)): Promise<ParameterStudy> {
  const pool = new SolverPool(appPaths().worker, jobs);
  const cancel = (): void => void pool.close();
  for (const signal of STOP_SIGNALS) process.once(signal, cancel);
  try {
    const study = await solveStudy(plan, pool, ({ done, total }) => showStatus(`${done} of ${total} cases`));
    if (study) return study;
    throw Object.assign(new Error('Stopped. Nothing of the study is kept.'), { name: 'Interrupted' });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, cancel);
    await pool.close();
  }
}

async function planFrom(file: string | undefined, { scenario, gather }: StudyOptions): Promise<NamedPlan> {
  const source = file === undefined ? null : await load(file, scenario);
  if (gather === undefined) {
    if (!source) throw new Refusal('Name a JSON model or a project, or a folder with --gather.');
    return { name: source.name, plan: planStudy(source.model) };
  }
  const written = await readManifest(gather);
  if (!source) return written;
  if (isSameStudy(source.model, written.plan.model))
    return { name: source.name, plan: planStudy(source.model) };
  throw new Refusal(`${gather} was written for another model or study than that of ${file}.`);
}

function print(study: ParameterStudy, json = false): void {
  if (json) printJson(studyJson(study));
  else printLines(studyLines(study));
  studyWarnings(study).forEach(printWarning);
  for (const { status, reason } of study.cases) if (status === 'missing') printError(reason ?? '');
}

/** `oedo study` */
export async function study(file: string | undefined, options: StudyOptions): Promise<void> {
  const { json, jobs, output, scenario, list, write, gather } = options;
  if (output !== undefined && !hasProjectExtension(output)) {
    throw new Refusal(`-o names a project, so "${output}" must end in .oedo. For JSON, use --json > FILE.`);
  }
  if (list && file !== undefined) {
    const { model } = await load(file, scenario);
    readModel({ ...model, study: undefined });
    const parameters = parametersOf(model);
    if (!json) return printLines(parameterLines(parameters));
    return printJson({ parameters: parameters.map(({ path, label, value }) => ({ path, label, value })) });
  }
  const { name, plan } = await planFrom(file, options);
  if (write !== undefined) {
    await writeCases(write, { name, plan });
    plan.warnings.forEach(printWarning);
    const last = plan.cases.length - 1;
    return printNote(
      `Wrote cases 0 to ${last} in ${write}. Solve each by oedo run case-NNNN.json --json > case-NNNN.result.json, then use --gather.`,
    );
  }

  const find = async (): Promise<ParameterStudy> => {
    const found = await (gather === undefined ? solveHere(plan, jobs) : gatherCases(gather, plan));
    print(found, json);
    const { solved, breakdown, missing } = statusCounts(found.cases);
    if (missing > 0) {
      const count = `${formatCount(missing)} ${missing === 1 ? 'case has' : 'cases have'}`;
      throw new AnalysisError(`${count} no result, so the study is incomplete and is not stored.`);
    }
    if (solved + breakdown === 0)
      throw new AnalysisError(`No case could be solved. ${found.cases[0].reason}`);
    return found;
  };
  if (output === undefined) return void (await find());
  const { studyInProject } = await import('./project-run');
  await studyInProject(output, { name, model: plan.model }, find);
}
