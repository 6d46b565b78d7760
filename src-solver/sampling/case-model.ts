/** The ordinary model that a case of a study solves. */
import { withParameters } from '../model/parameters';
import { isRecord } from '../model/raw';
import type { Model, ModelInput } from '../model/schema';
import type { PlannedCase, StudyPlan } from './types';

/** A model with fewer output times is given about this many, so that its curves can be drawn. */
const CURVE_TIMES = 20;
/** The curves start no later than this share of the run. */
const LATEST_START = 0.02;
/** A time is not added within this share of another. */
const NEAREST = 0.08;

/** The model's output times, and round ones between them that are even on a log scale. */
export function curveTimes({ time: { outputs, steps }, stages = [] }: Model): number[] {
  const soonestEnd = stages.reduce((end, { duration = 0, until = {} }) => {
    const onlyTime = Object.keys(until).length === 1 ? (until.time ?? 0) : 0;
    return Math.max(end + duration, onlyTime);
  }, 0);
  const end = Math.max(outputs.at(-1) ?? 0, soonestEnd);
  // More outputs would break up equal steps.
  if (steps !== undefined || outputs.length >= CURVE_TIMES || end === 0) return outputs;
  const start = Math.min(outputs.find((output) => output > 0) ?? end, LATEST_START * end);
  const times = new Set([...outputs, end]);
  for (let i = 0; i < CURVE_TIMES; i++) {
    const added = Number((start * Math.exp((i / CURVE_TIMES) * Math.log(end / start))).toPrecision(2));
    if ([...times].every((time) => Math.abs(time - added) > NEAREST * added)) times.add(added);
  }
  return [...times].sort((a, b) => a - b);
}

function without(record: object, keys: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}

/** The studied model with a case's values, and no study of its own. */
export function caseScenario({ model, parameters }: StudyPlan, { values }: PlannedCase): ModelInput {
  const changes = parameters.flatMap(({ path, value }, i) =>
    values[i] === value ? [] : [[path, values[i]]],
  );
  return withParameters(without(model, ['study']) as ModelInput, Object.fromEntries(changes));
}

export function caseModel(plan: StudyPlan, planned: PlannedCase): ModelInput {
  const model = without(caseScenario(plan, planned), ['design', 'monitoring']) as ModelInput;
  return { ...model, time: { ...model.time, outputs: plan.times } };
}

function sortKeys(_key: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Whether two models would give the same cases. The outcome on show does not count, since all are kept. */
export function isSameStudy(first: ModelInput, second: ModelInput): boolean {
  const [a, b] = [first, second].map((model) => {
    const study = without(model.study ?? {}, ['outcome']);
    return JSON.stringify({ ...without(model, ['design', 'monitoring']), study }, sortKeys);
  });
  return a === b;
}
