/** A parameter study as a folder of ordinary model files, for other machines to solve. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { withJoinedRegions } from '../../src-solver/model/checks/boreholes';
import { formatPath, formatProblem } from '../../src-solver/model/problems';
import { isRecord, isSolid, valueAt } from '../../src-solver/model/raw';
import { checkModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import { caseModel, isSameStudy } from '../../src-solver/sampling/case-model';
import { caseSummarySchema, findingsOf, studyFrom, unsolved } from '../../src-solver/sampling/findings';
import { planStudy } from '../../src-solver/sampling/plan';
import type { CaseFindings, ParameterStudy, StudyPlan } from '../../src-solver/sampling/types';
import { errorCode, fileRefusal, Refusal, toFailure } from '../failure';
import { decodeAnyText } from '../import/text';
import { makeFolder, writeWhole } from '../projects/files';
import { hashModel } from '../store/model-hash';
import { OEDO_VERSION } from '../version';

const MANIFEST = 'manifest.json';
const MANIFEST_FORMAT = 1;
const FILE_LIMIT_BYTES = 200e6;
const CASE_FILE = /^case-\d+(\.result)?\.json$/;

const manifestSchema = z.object({
  format: z.literal(MANIFEST_FORMAT),
  oedoVersion: z.string(),
  name: z.string().min(1).max(255),
  model: z.custom<ModelInput>(isRecord),
  cases: z.array(z.object({ modelHash: z.string() })),
});

export interface NamedPlan {
  name: string;
  plan: StudyPlan;
}

function caseName(index: number): string {
  return `case-${String(index).padStart(4, '0')}`;
}

/** The hash that `oedo run --json` gives for this model's file, from which it joins a section's boreholes. */
function hashAsRead(model: ModelInput): string {
  return hashModel(isSolid(model) ? model : withJoinedRegions(model));
}

/** A shell may have written it as UTF-16. Throws an error whose message follows the file's name. */
async function readJson(path: string): Promise<unknown> {
  let content: Buffer;
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > FILE_LIMIT_BYTES) throw new Refusal('is not a file of results');
    content = readFileSync(path);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(errorCode(error) === 'ENOENT' ? 'is missing' : `cannot be read (${errorCode(error)})`);
  }
  const { text } = await decodeAnyText(content, () => 0);
  if (!text.trim()) throw new Refusal('is empty: its run failed, was stopped or is still going');
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('is damaged: it is cut short, or holds other text as well as JSON');
  }
}

function parsed<T>(schema: z.ZodType<T>, json: unknown): T {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const key = formatPath(
    error.issues[0].path.map((part) => (typeof part === 'number' ? part : String(part))),
  );
  throw new Refusal(`is damaged: ${key || 'it'} is not as Oedo writes it`);
}

/** The study that a folder was written for. */
export async function readManifest(folder: string): Promise<NamedPlan> {
  const path = join(folder, MANIFEST);
  const { name, model, cases, oedoVersion } = await readJson(path)
    .then((json) => parsed(manifestSchema, json))
    .catch((error: unknown) => {
      throw new Refusal(`${path} ${toFailure(error).message}. It is written by oedo study FILE --write DIR.`);
    });
  const plan = planStudy(model);
  const hashes = plan.cases.map((planned) => hashAsRead(caseModel(plan, planned)));
  if (hashes.join() !== cases.map(({ modelHash }) => modelHash).join()) {
    const cause =
      oedoVersion === OEDO_VERSION ? 'It has been edited' : `It was written by Oedo ${oedoVersion}`;
    throw new Refusal(`The cases in ${path} are not those of its model. ${cause}.`);
  }
  return { name, plan };
}

/** Never replaces the files of another study. Results that are there already stay. */
export async function writeCases(folder: string, { name, plan }: NamedPlan): Promise<void> {
  makeFolder(folder);
  let isUsed: boolean;
  try {
    isUsed = existsSync(join(folder, MANIFEST)) || readdirSync(folder).some((file) => CASE_FILE.test(file));
  } catch (error) {
    throw fileRefusal(error, 'read', folder);
  }
  const earlier = isUsed ? await readManifest(folder).catch(() => null) : null;
  if (isUsed && !(earlier && isSameStudy(earlier.plan.model, plan.model))) {
    throw new Refusal(`${folder} holds the files of another study. Choose an empty folder.`);
  }
  const text = (json: object): string => `${JSON.stringify(json, null, 2)}\n`;
  const cases = plan.cases.map((planned, i) => ({
    file: `${caseName(i)}.json`,
    result: `${caseName(i)}.result.json`,
    ...planned,
    modelHash: hashAsRead(caseModel(plan, planned)),
  }));
  const { model, parameters } = plan;
  // The manifest goes first, so that a folder that was cut short can be written again.
  writeWhole(
    join(folder, MANIFEST),
    text({ format: MANIFEST_FORMAT, oedoVersion: OEDO_VERSION, name, parameters, cases, model }),
  );
  for (const planned of cases) writeWhole(join(folder, planned.file), text(caseModel(plan, planned)));
}

async function gatherCase(folder: string, plan: StudyPlan, index: number): Promise<CaseFindings> {
  const model = caseModel(plan, plan.cases[index]);
  const file = `${caseName(index)}.result.json`;
  try {
    const json = await readJson(join(folder, file));
    const summary = parsed(caseSummarySchema, json);
    if (valueAt(json, ['modelHash']) !== hashAsRead(model)) {
      throw new Refusal(`is the result of another model, not of ${caseName(index)}.json as it was written`);
    }
    return findingsOf(plan, index, summary);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // An invalid model prints no result.
    const { errors } = checkModel(model);
    if (errors.length > 0) return unsolved('invalid', errors.map(formatProblem).join('\n'));
    return unsolved('missing', `${file} ${error.message}.`);
  }
}

/** A case with no sound result is `missing`, and its reason names the file. */
export async function gatherCases(folder: string, plan: StudyPlan): Promise<ParameterStudy> {
  const findings: CaseFindings[] = [];
  for (const index of plan.cases.keys()) findings.push(await gatherCase(folder, plan, index));
  return studyFrom(plan, findings);
}
