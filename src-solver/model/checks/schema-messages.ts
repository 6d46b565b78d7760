import { z } from 'zod';
import type { Problem } from '../problems';
import { isRecord, isSolid, listAt, valueAt } from '../raw';
import { DEFAULT_ACCURACY_3D, modelSchema, type Model } from '../schema';
import { describeValue, formatCount, listOf, nearest, quote } from '../wording';

type Issue = z.core.$ZodIssue;
type Path = Problem['path'];

/** Marks an issue for which the schema has no words of its own. */
const UNWORDED = 'unworded';

/** What engineers call things elsewhere, where spelling is no guide to the key. */
const SYNONYMS: [RegExp, string][] = [
  [/poisson|^(v|ν)$/i, 'nu'],
  [/young|modulus|stiffness/i, 'E'],
  [/^kx$/i, 'kh'],
  [/^k[yz]$/i, 'kv'],
  [/perm|conductivity/i, 'k'],
  [/^(gamma|γ)_?sat/i, 'saturatedUnitWeight'],
  [/^(phi|φ)/i, 'frictionAngle'],
  [/^(psi|ψ)/i, 'dilatancyAngle'],
  [/^c['_]?(ref)?$/i, 'cohesion'],
  [/^c_?u$|undrained/i, 'su'],
  [/^(pc|sigma_?p)/i, 'preconsolidation'],
  [/^cs$/i, 'Cr'],
  [/^q_?w$/i, 'dischargeCapacity'],
  [/phases/i, 'stages'],
  [/gamma|density|γ/i, 'unitWeight'],
  [/alpha/i, 'biotCoefficient'],
  [/points|vertices|corners/i, 'polygon'],
  [/drain|^[pu]$/i, 'excessPorePressure'],
  [/flux/i, 'inflow'],
  [/layers/i, 'regions'],
  [/soils/i, 'materials'],
  [/^times$/i, 'outputs'],
  [/^q$|value|magnitude/i, 'pressure'],
];

const TYPE_NAMES: Record<string, string> = {
  number: 'a plain number, with no quotes or unit',
  int: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'keys in { }',
};

function keysAt(schema: z.core.SomeType, path: Path): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return keysAt(schema.unwrap(), path);
  }
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  if (path.length > 0) return keysAt(schema.shape[path[0]], path.slice(1));
  return Object.keys(schema.shape).filter((key) => key !== '$schema');
}

function unknownKey(path: Path, key: string): Problem {
  const keys = keysAt(modelSchema, path);
  const synonym = SYNONYMS.find(([pattern, meant]) => keys.includes(meant) && pattern.test(key));
  const message = `unknown key ${quote(key)}. The nearest valid key is "${synonym?.[1] ?? nearest(key, keys)}"`;
  return { path: [...path, key], message };
}

function wrongChoice(choices: readonly unknown[], given: unknown, input: unknown): string {
  const words = isSolid(input)
    ? choices
    : choices.filter((choice) => choice !== 'front' && choice !== 'back' && choice !== 'z');
  const allowed = listOf(words.map(describeValue), 'or');
  return `must be ${allowed}, but is ${describeValue(given)}`;
}

function describeIssue(issue: Issue, input: unknown, path: Path): string {
  const given = valueAt(input, path);
  if (given === undefined && typeof path.at(-1) === 'string') return `the key "${path.at(-1)}" is missing`;
  if (issue.message !== UNWORDED) return issue.message;
  const value = describeValue(given);
  switch (issue.code) {
    case 'invalid_type':
      return `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}, but got ${value}`;
    case 'invalid_value':
      return wrongChoice(issue.values, given, input);
    case 'too_small':
      if (typeof given !== 'number') return 'cannot be empty';
      return `must be ${issue.inclusive ? 'at least' : 'greater than'} ${issue.minimum}, but is ${value}`;
    case 'too_big':
      if (typeof given === 'string') {
        return `has ${formatCount(given.length)} characters; the limit is ${formatCount(Number(issue.maximum))}`;
      }
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, but is ${value}`;
    default:
      return `cannot be ${value}`;
  }
}

function problemsOf(issue: Issue, input: unknown, parent: Path): Problem[] {
  const path = [...parent, ...(issue.path as Path)];
  const given = valueAt(input, path);
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownKey(path, key));
  if (issue.code === 'invalid_union' && issue.message === UNWORDED) {
    // A place is the name of a side or a polyline: the form of what was given tells which was meant.
    const meant = issue.errors[typeof given === 'string' ? 0 : 1];
    return meant.flatMap((inner) => problemsOf(inner, input, path));
  }
  return [{ path, message: describeIssue(issue, input, path) }];
}

/** Only stages can stand in for output times. */
function missingTimes(input: unknown): Problem[] {
  if (listAt(input, ['stages']).length > 0) return [];
  const time = valueAt(input, ['time']);
  if (time === undefined) return [{ path: ['time'], message: 'the key "time" is missing' }];
  if (!isRecord(time)) return [];
  const path = ['time', 'outputs'];
  if (time.outputs === undefined) return [{ path, message: 'the key "outputs" is missing' }];
  return Array.isArray(time.outputs) && time.outputs.length === 0
    ? [{ path, message: 'cannot be empty' }]
    : [];
}

/**
 * Applies the schema. Where it fails, `parts` holds the top-level keys that were sound,
 * so that one slip does not hide the problems elsewhere.
 */
export function applySchema(input: unknown): {
  model: Model | null;
  parts: Partial<Model>;
  errors: Problem[];
} {
  const parsed = modelSchema.safeParse(input, { error: () => UNWORDED });
  const missing = missingTimes(input);
  if (parsed.success && missing.length === 0) {
    const model = parsed.data;
    if (isSolid(input) && valueAt(input, ['accuracy']) === undefined) model.accuracy = DEFAULT_ACCURACY_3D;
    return { model, parts: model, errors: [] };
  }
  const parts = Object.entries(modelSchema.shape).map(([key, schema]) => [
    key,
    schema.safeParse(valueAt(input, [key])).data,
  ]);
  const errors = [
    ...(parsed.error?.issues ?? []).flatMap((issue) => problemsOf(issue, input, [])),
    ...missing,
  ];
  return { model: null, parts: Object.fromEntries(parts) as Partial<Model>, errors };
}
