/** Checks a model's `study` and lists its cases. A fault here stops the study, but not an ordinary run. */
import { parametersOf, unknownParameter, type Parameter } from '../model/parameters';
import { InputError, type Problem } from '../model/problems';
import { readModel } from '../model/read';
import type { Model, ModelInput } from '../model/schema';
import { STUDY_LIMITS, type Outcome, type StudyMethod, type StudySettings } from '../model/schema/study';
import { formatCount, formatDay, formatNumber, nearest, quote } from '../model/wording';
import { curveTimes } from './case-model';
import { stratifiedProbabilities } from './hypercube';
import { isAtProbe, timeIndex } from './outcomes';
import { readSpread, type Spread } from './spread';
import type { PlannedCase, StudyPlan } from './types';

export const STUDY_DEFAULTS = { samples: 50, seed: 1, steps: 3 };

/** A cut of more than this share of a distribution is reported. */
const NOTABLE_CUT = 0.01;
/** Oedo picks a few probes for a model that has none. */
const PICKED_PROBES = 5;

interface Variation {
  parameter: Parameter;
  spread: Spread;
  steps: number;
}

export function methodOf({ method, parameters }: StudySettings): StudyMethod {
  return method ?? (parameters.some(({ distribution }) => distribution) ? 'sample' : 'one-at-a-time');
}

/** Machines may differ in the last bit of a logarithm, which this rounding hides. */
function rounded(value: number): number {
  return Number(value.toPrecision(8));
}

function readVariations(input: ModelInput, study: StudySettings, problems: Problem[]): Variation[] {
  const known = parametersOf(input);
  return study.parameters.flatMap((varied, i) => {
    const refuse = (key: string, message: string): [] => {
      problems.push({ path: ['study', 'parameters', i, key], message });
      return [];
    };
    const parameter = known.find(({ path }) => path === varied.path);
    if (!parameter) return refuse('path', unknownParameter(varied.path, known));
    if (study.parameters.findIndex(({ path }) => path === varied.path) < i) {
      return refuse('path', `${quote(varied.path)} is listed twice`);
    }
    const spread = readSpread(varied, parameter);
    if (Array.isArray(spread)) return spread.flatMap(({ key, message }) => refuse(key, message));
    if (methodOf(study) === 'sample' && !varied.distribution) {
      return refuse('distribution', 'sampling needs a distribution for every parameter, such as "uniform"');
    }
    return [{ parameter, spread, steps: varied.steps ?? STUDY_DEFAULTS.steps }];
  });
}

function* outcomeProblems(outcome: Outcome, { probes }: Model, times: number[]): Generator<Problem> {
  const refuse = (key: string, message: string): Problem => ({ path: ['study', 'outcome', key], message });
  const { probe, time, quantity } = outcome;
  if (!isAtProbe(quantity)) {
    for (const key of ['probe', 'time'] as const) {
      if (outcome[key] !== undefined)
        yield refuse(key, `${quantity} is of the whole run, and takes no ${key}`);
    }
    return;
  }
  const names = probes.map(({ name }) => name);
  if (probe !== undefined && names.length > 0 && !names.includes(probe)) {
    yield refuse(
      'probe',
      `there is no probe ${quote(probe)}. The nearest name is ${quote(nearest(probe, names) ?? '')}`,
    );
  }
  if (times.length === 0) yield refuse('quantity', 'a value at a probe needs a time in time.outputs');
  else if (time !== undefined && timeIndex(times, time) < 0) {
    yield refuse('time', `${formatDay(time)} is not an output time. Add it to time.outputs`);
  }
}

function* sizeProblems(count: number, { probes }: Model, times: number[]): Generator<Problem> {
  const points = count * (probes.length || PICKED_PROBES) * times.length;
  if (count > STUDY_LIMITS.cases) {
    const message = `this makes ${formatCount(count)} cases; the limit is ${formatCount(STUDY_LIMITS.cases)}. Use fewer steps or parameters, or sample them`;
    yield { path: ['study'], message };
  } else if (points > STUDY_LIMITS.points) {
    const message = `the cases, probes and output times multiply to ${formatCount(points)}; the limit is ${formatCount(STUDY_LIMITS.points)}. Use fewer of any`;
    yield { path: ['study'], message };
  }
}

function gridRows(variations: Variation[]): number[][] {
  return variations.reduce<number[][]>(
    (rows, { spread: { ends }, steps }) => {
      const level = (i: number): number => rounded((ends[0] * (steps - 1 - i) + ends[1] * i) / (steps - 1));
      return rows.flatMap((row) => Array.from({ length: steps }, (_, i) => [...row, level(i)]));
    },
    [[]],
  );
}

function sampleRows(variations: Variation[], count: number, seed: number): number[][] {
  const columns = variations.map(({ parameter, spread }) =>
    stratifiedProbabilities(count, seed, parameter.path).map((share) => rounded(spread.quantile(share))),
  );
  return Array.from({ length: count }, (_, i) => columns.map((column) => column[i]));
}

function* warningsAbout({
  parameter: { label, value },
  spread: { cut, ends },
}: Variation): Generator<string> {
  if (cut > NOTABLE_CUT) {
    yield `${label}: ${formatNumber(100 * cut, 2)} % of the distribution lies beyond its bounds and is cut off, which changes its mean and its spread.`;
  }
  if (rounded(value) < rounded(ends[0]) || rounded(value) > rounded(ends[1])) {
    yield `${label}: the model's own value is not between the low and the high one, so the base case is not central. Check the units.`;
  }
}

/** For a model that has passed its own checks. With no problems, `plan` lists the cases. */
export function checkStudy(
  input: ModelInput,
  model: Model,
): { problems: Problem[]; caseCount: number; plan(): StudyPlan } {
  const study = model.study ?? { parameters: [] };
  const { samples = STUDY_DEFAULTS.samples, seed = STUDY_DEFAULTS.seed, outcome } = study;
  const method = methodOf(study);
  const times = curveTimes(model);
  const problems: Problem[] = [];
  if (study.parameters.length === 0) {
    const message =
      'there is nothing to vary. Add "study": { "parameters": [{ "path": …, "low": …, "high": … }] }. oedo study FILE --list gives the paths';
    problems.push({ path: ['study'], message });
  }
  const variations = readVariations(input, study, problems);
  const gridSize = variations.reduce((product, { steps }) => product * steps, 1);
  const caseCount =
    1 + 2 * variations.length + { 'one-at-a-time': 0, grid: gridSize, sample: samples }[method];
  problems.push(
    ...sizeProblems(caseCount, model, times),
    ...(outcome ? outcomeProblems(outcome, model, times) : []),
  );

  function plan(): StudyPlan {
    if (problems.length > 0) throw new InputError(problems);
    const base = variations.map(({ parameter }) => parameter.value);
    const cases: PlannedCase[] = [{ role: 'base', values: base }];
    variations.forEach(({ spread: { ends } }, parameter) => {
      cases.push({ role: 'low', parameter, values: base.with(parameter, rounded(ends[0])) });
      cases.push({ role: 'high', parameter, values: base.with(parameter, rounded(ends[1])) });
    });
    if (method !== 'one-at-a-time') {
      const rows = method === 'grid' ? gridRows(variations) : sampleRows(variations, samples, seed);
      cases.push(...rows.map((values) => ({ role: method, values })));
    }
    const parameters = variations.map(({ parameter: { path, label, kind, value } }) => ({
      path,
      label,
      kind,
      value,
    }));
    const warnings = variations.flatMap((variation) => [...warningsAbout(variation)]);
    return { model: input, method, parameters, times, cases, warnings };
  }
  return { problems, caseCount, plan };
}

/** Throws InputError for a fault in the model or in its study. */
export function planStudy(input: ModelInput): StudyPlan {
  return checkStudy(input, readModel(input).model).plan();
}
