/** The numbers of a model that a study or a back-analysis may vary, each known by a path of names. */
import {
  DRAIN_KEYS,
  FACTORS,
  LOAD_KEYS,
  REGION_KEYS,
  SOIL_KEYS,
  STAGE_KEYS,
  WATER_KEYS,
  type Factor,
  type Variable,
} from './parameter-table';
import type { Problem } from './problems';
import { entriesAt, listAt, valueAt } from './raw';
import { parseQuantity, type Dimension } from './units';
import { nearest, quote } from './wording';

type Path = Problem['path'];

export interface Parameter extends Variable {
  /** Such as "materials.clay.kh". An item with no name of its own is "loads[0].pressure". */
  path: string;
  /** What it belongs to, such as "clay" or "All soils". */
  owner: string;
  /** Such as "clay: horizontal permeability kh". */
  label: string;
  /** As the model has it, in m, kN, kPa and days. A factor is 1. */
  value: number;
}

/** A value in the model as written. A factor multiplies it, or with a power of −1 divides it. */
interface Target {
  at: Path;
  dimension: Dimension | null;
  power?: 1 | -1;
}

interface Entry {
  parameter: Parameter;
  targets: Target[];
}

const LISTS: [list: string, noun: string, keys: Record<string, Variable>][] = [
  ['drains', 'Drains', DRAIN_KEYS],
  ['loads', 'Load', LOAD_KEYS],
  ['regions', 'Region', REGION_KEYS],
  ['stages', 'Stage', STAGE_KEYS],
];

/** A number, or text with a unit, in base units. NaN if it is neither. */
function numberAt(input: unknown, { at, dimension }: Target): number {
  const written = valueAt(input, at);
  if (typeof written === 'number') return written;
  if (typeof written !== 'string' || !dimension) return NaN;
  const parsed = parseQuantity(written, dimension);
  return 'value' in parsed ? parsed.value : NaN;
}

function entry(path: string, owner: string, variable: Variable, value: number, targets: Target[]): Entry {
  return { parameter: { ...variable, path, owner, label: `${owner}: ${variable.name}`, value }, targets };
}

function ownEntries(
  input: unknown,
  [prefix, owner]: [string, string],
  item: Path,
  keys: Record<string, Variable>,
): Entry[] {
  return Object.entries(keys).flatMap(([key, variable]) => {
    const target = { at: [...item, ...key.split('.')], dimension: variable.dimension };
    const value = numberAt(input, target);
    return Number.isFinite(value) ? [entry(`${prefix}.${key}`, owner, variable, value, [target])] : [];
  });
}

function factorEntries(input: unknown, [prefix, owner]: [string, string], soils: string[]): Entry[] {
  const targetsOf = ({ powers }: Factor): Target[] =>
    soils
      .flatMap((soil) =>
        Object.entries(powers).map(([key, power]) => ({
          at: ['materials', soil, key],
          dimension: SOIL_KEYS[key].dimension,
          power,
        })),
      )
      .filter((target) => Number.isFinite(numberAt(input, target)));
  return Object.entries(FACTORS)
    .map(([key, factor]) => entry(`${prefix}.${key}`, owner, factor.variable, 1, targetsOf(factor)))
    .filter(({ targets }) => targets.length > 0);
}

function entriesOf(input: unknown): Entry[] {
  const soils = entriesAt(input, ['materials']).map(([soil]) => soil);
  const ofSoils = soils.flatMap((soil) => [
    ...ownEntries(input, [`materials.${soil}`, soil], ['materials', soil], SOIL_KEYS),
    ...factorEntries(input, [`materials.${soil}`, soil], [soil]),
  ]);
  const ofLists = LISTS.flatMap(([list, noun, keys]) => {
    const names = listAt(input, [list]).map((item) => valueAt(item, ['name']));
    return names.flatMap((name, i) => {
      const isNamed = typeof name === 'string' && name && names.indexOf(name) === names.lastIndexOf(name);
      const naming: [string, string] = isNamed
        ? [`${list}.${name}`, name]
        : [`${list}[${i}]`, names.length > 1 ? `${noun} ${i + 1}` : noun];
      return ownEntries(input, naming, [list, i], keys);
    });
  });
  return [
    ...ofSoils,
    ...factorEntries(input, ['materials', 'All soils'], soils),
    ...ofLists,
    ...ownEntries(input, ['water', 'Water'], ['water'], WATER_KEYS),
  ];
}

/** What can be varied in a model as written: the values that it gives, and factors on stiffness and permeability. */
export function parametersOf(input: unknown): Parameter[] {
  return entriesOf(input).map(({ parameter }) => parameter);
}

/** Why a path names none of these parameters. */
export function unknownParameter(path: string, known: Parameter[]): string {
  const paths = known.map((parameter) => parameter.path);
  const meant = nearest(path, paths);
  const hint = meant === undefined ? '' : `. The nearest is ${JSON.stringify(meant)}`;
  return `${quote(path)} is not a value that this model gives and that can be varied${hint}`;
}

/**
 * A copy of the model with these values, by path and in base units. A factor acts on top of any value that is set
 * with it. The copy is not checked. Throws RangeError for an unknown path.
 */
export function withParameters<Input>(input: Input, values: Record<string, number>): Input {
  const entries = entriesOf(input);
  const unknown = Object.keys(values).find((path) => !entries.some((e) => e.parameter.path === path));
  if (unknown !== undefined) throw new RangeError(unknownParameter(unknown, parametersOf(input)));

  // Not structuredClone, which refuses the page's proxies.
  const changed = JSON.parse(JSON.stringify(input)) as Input;
  // In the order of the entries, every factor follows the values that it multiplies.
  for (const { parameter, targets } of entries) {
    if (!Object.hasOwn(values, parameter.path)) continue;
    const value = values[parameter.path];
    for (const target of targets) {
      const { at, power } = target;
      if (power && value === 1) continue;
      const holder = valueAt(changed, at.slice(0, -1)) as Record<string | number, number>;
      const present = numberAt(changed, target);
      const scaled = power === 1 ? present * value : present / value;
      holder[at[at.length - 1]] = power ? Number(scaled.toPrecision(15)) : value;
    }
  }
  return changed;
}
