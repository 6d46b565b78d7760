/** What a back-analysis is asked to do, with its defaults filled in, and how its result is kept in the model. */
import { isDate } from './dates';
import { parametersOf, unknownParameter, withParameters, type Parameter } from './parameters';
import type { Problem } from './problems';
import { allInstruments, included, timeOf, type Instrument } from './readings';
import type { Model, ModelInput } from './schema';
import type { FitResult, FitSettings } from './schema/back-analysis';
import { parseQuantity, type Dimension } from './units';
import { formatCount, quote } from './wording';

export interface Bounded extends Parameter {
  min: number;
  max: number;
}

export interface Weighted {
  /** With only the readings that are fitted. */
  instrument: Instrument;
  /** One standard deviation, m or kPa. */
  precision: number;
}

export interface FitPlan {
  parameters: Bounded[];
  instruments: Weighted[];
  /** The day of the last reading that is fitted. */
  lastReading: number;
  /** They stop a fit, and not a run. */
  problems: Problem[];
}

export const FIT_KEY = ['monitoring', 'backAnalysis'];
export const MOST_PARAMETERS = 12;
export const DEFAULT_PARAMETERS = [
  { path: 'materials.stiffnessFactor' },
  { path: 'materials.permeabilityFactor' },
];
export const DEFAULT_PRECISIONS: Record<Instrument['kind'], number> = {
  plate: 0.005,
  piezometer: 2,
  inclinometer: 0.002,
};

/** Beyond those that the parameters use up, so that the readings' scatter can be judged. */
const SPARE_READINGS = 3;

type Refuse = (path: Problem['path'], message: string) => void;

/** NaN after a refusal. */
function amountOf(
  given: number | string,
  dimension: Dimension | null,
  refuse: (message: string) => void,
): number {
  if (typeof given === 'number') return given;
  const parsed = dimension
    ? parseQuantity(given, dimension)
    : { problem: `expected a number, but got ${quote(given)}` };
  if ('value' in parsed) return parsed.value;
  refuse(parsed.problem);
  return NaN;
}

/** Ten times either way, or a hundred for the flow of water. A value that is not a size has none. */
export function defaultBounds({ path, kind, value, least, most }: Parameter): [number, number] | null {
  if (value <= 0 || path === 'water.level') return null;
  const isFlow =
    ['permeability', 'diffusivity', 'discharge'].includes(kind) || path.endsWith('permeabilityFactor');
  const spread = isFlow ? 100 : 10;
  return [Math.max(least, value / spread), Math.max(value, Math.min(0.98 * most, value * spread))];
}

function boundedParameters(
  input: unknown,
  chosen: NonNullable<FitSettings['parameters']>,
  refuse: Refuse,
): Bounded[] {
  const known = parametersOf(input);
  if (chosen.length === 0 || chosen.length > MOST_PARAMETERS)
    refuse(['parameters'], `choose from 1 to ${MOST_PARAMETERS} parameters to fit`);
  return chosen.flatMap((choice, i) => {
    const fault = (key: string, message: string): [] => (refuse(['parameters', i, key], message), []);
    const parameter = known.find(({ path }) => path === choice.path);
    if (!parameter) return fault('path', unknownParameter(choice.path, known));
    if (chosen.findIndex(({ path }) => path === choice.path) < i) return fault('path', 'it is listed twice');
    const [min, max] = (['min', 'max'] as const).map((key, side) => {
      const given = choice[key] ?? defaultBounds(parameter)?.[side];
      if (given !== undefined) return amountOf(given, parameter.dimension, (message) => fault(key, message));
      fault(key, 'this parameter has no default bounds. Give both');
      return NaN;
    });
    if (Number.isNaN(min + max)) return [];
    if (min < parameter.least) return fault('min', `cannot be below ${parameter.least}`);
    if (max > parameter.most) return fault('max', `cannot be above ${parameter.most}`);
    if (min >= max) return fault('max', 'the upper bound must be above the lower');
    if (parameter.value < min || parameter.value > max)
      return fault(
        parameter.value < min ? 'min' : 'max',
        "the fit starts from the model's value, which is beyond this bound",
      );
    return [{ ...parameter, min, max }];
  });
}

function lastDayOf({ monitoring }: Model, refuse: Refuse): number {
  const until = monitoring?.backAnalysis?.until ?? Infinity;
  if (typeof until === 'number' || !isDate(until))
    return amountOf(until, 'time', () => refuse(['until'], 'expected a day, or a date such as "2025-03-01"'));
  if (monitoring?.start === undefined) refuse(['until'], 'a date needs the date of day 0, monitoring.start');
  // A bare date takes in the readings of that whole day.
  return timeOf(until.length > 10 ? until : `${until} 23:59:59`, monitoring?.start);
}

/** A reading at or before an instrument's zero says nothing of the ground. */
function upTo<Each extends Instrument>(instrument: Each, until: number): Each {
  const zero = Math.max(0, 'installed' in instrument ? instrument.installed : 0);
  const readings = included<unknown>(instrument.readings).filter(({ time }) => time > zero && time <= until);
  return { ...instrument, readings };
}

/** An inclinometer's toe is its zero, and is not counted. */
function countOf({ readings }: Instrument): number {
  return readings
    .flatMap(({ value }) => (typeof value === 'number' ? value : value.slice(0, -1)))
    .filter((value) => value !== null).length;
}

/** `model` is `input`, checked. */
export function planFit(input: unknown, model: Model): FitPlan {
  const problems: Problem[] = [];
  const refuse: Refuse = (path, message) => void problems.push({ path: [...FIT_KEY, ...path], message });
  const { parameters: chosen = DEFAULT_PARAMETERS, instruments: settings = {} } =
    model.monitoring?.backAnalysis ?? {};
  const parameters = boundedParameters(input, chosen, refuse);
  const until = lastDayOf(model, refuse);
  const instruments = allInstruments(model).flatMap((whole): Weighted[] => {
    const { name, kind } = whole;
    const { precision: given = DEFAULT_PRECISIONS[kind], excluded } = Object.hasOwn(settings, name)
      ? settings[name]
      : {};
    const fault = (message: string): void => refuse(['instruments', name, 'precision'], message);
    const precision = amountOf(given, kind === 'piezometer' ? 'pressure' : 'length', fault);
    if (precision <= 0) fault('must be greater than zero');
    const instrument = upTo(whole, until);
    return excluded || countOf(instrument) === 0 ? [] : [{ instrument, precision }];
  });

  const count = instruments.reduce((sum, { instrument }) => sum + countOf(instrument), 0);
  const needed = parameters.length + SPARE_READINGS;
  if (problems.length === 0 && count < needed)
    refuse(
      [],
      `this fit needs at least ${needed} readings after the instruments' zeros, and has ${formatCount(count)}`,
    );
  const lastReading = Math.max(
    0,
    ...instruments.map(({ instrument }) => instrument.readings.at(-1)?.time ?? 0),
  );
  return { parameters, instruments, lastReading, problems };
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Changes with anything that a fit depends on. Two FNV-1a hashes: the page has no synchronous digest. */
export function fingerprintOf(model: Model): string {
  const { design, monitoring } = model;
  const unread = {
    $schema: undefined,
    title: undefined,
    study: undefined,
    probes: undefined,
    time: undefined,
  };
  const text = JSON.stringify(
    {
      ...model,
      ...unread,
      design: [design?.load, design?.permanent, { ...design?.target, time: undefined }],
      monitoring: [
        allInstruments(model).map((instrument) => ({ ...instrument, forecast: undefined })),
        { ...monitoring?.backAnalysis, result: undefined },
      ],
    },
    sortKeys,
  );
  return [16777619, 2654435761]
    .map((prime) => {
      let hash = 2166136261;
      for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), prime);
      return (hash >>> 0).toString(16).padStart(8, '0');
    })
    .join('');
}

/** Whether this is the model that its kept result started from, the fitted one, or has changed since. */
export function standingOf(model: Model, { fingerprints }: FitResult): 'start' | 'fitted' | 'out-of-date' {
  const fingerprint = fingerprintOf(model);
  if (fingerprint === fingerprints.start) return 'start';
  return fingerprint === fingerprints.fitted ? 'fitted' : 'out-of-date';
}

export function withResult(input: ModelInput, result: FitResult): ModelInput {
  const { monitoring } = input;
  return { ...input, monitoring: { ...monitoring, backAnalysis: { ...monitoring?.backAnalysis, result } } };
}

/** The model that a fit started from, with the fitted values and the result. */
export function fittedModel(input: ModelInput, result: FitResult): ModelInput {
  const values = Object.fromEntries(result.parameters.map(({ path, value }) => [path, value]));
  return withResult(withParameters(input, values), result);
}
