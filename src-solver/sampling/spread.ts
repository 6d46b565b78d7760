/** Reads how one parameter of a study varies. */
import type { Parameter } from '../model/parameters';
import type { Varied } from '../model/schema/study';
import { baseUnit, parseQuantity } from '../model/units';
import { describeValue, formatNumber, listOf } from '../model/wording';
import { lognormal, normal, triangular, uniform, type Quantile, type Truncated } from './distributions';

export interface Spread {
  quantile: Quantile;
  /** For the tornado and the grid: the ends of a range, or the P10 and P90 of a distribution. */
  ends: [number, number];
  /** The share of the distribution that was cut off as unphysical or out of bounds. */
  cut: number;
}

type ValueKey = 'low' | 'high' | 'mode' | 'mean' | 'median' | 'deviation';
export type SpreadKey = ValueKey | 'cov';
type Values = Partial<Record<SpreadKey, number>>;

export interface Fault {
  key: SpreadKey;
  message: string;
}

export const SPREAD_KEYS: Record<NonNullable<Varied['distribution']> | 'range', SpreadKey[]> = {
  range: ['low', 'high'],
  uniform: ['low', 'high'],
  triangular: ['low', 'mode', 'high'],
  normal: ['mean', 'cov', 'deviation', 'low', 'high'],
  lognormal: ['median', 'mean', 'cov', 'low', 'high'],
};

const ALL_KEYS = [...new Set(Object.values(SPREAD_KEYS).flat())];
/** With less than this within its bounds, a distribution is surely a slip, such as one of units. */
const LEAST_KEPT = 0.05;

function describe(value: number, { dimension }: Parameter): string {
  return dimension ? `${formatNumber(value)} ${baseUnit(dimension)}` : formatNumber(value);
}

/** The value in base units, or what is wrong with it. */
function readValue(given: number | string, key: SpreadKey, parameter: Parameter): number | string {
  const { dimension, least, most, name } = parameter;
  const plain = {
    problem: `expected a plain number, with no quotes or unit, but got ${describeValue(given)}`,
  };
  const parsed =
    typeof given === 'number' ? { value: given } : dimension ? parseQuantity(given, dimension) : plain;
  if ('problem' in parsed) return parsed.problem;
  const { value } = parsed;
  if (key === 'cov' || key === 'deviation') return value > 0 ? value : 'must be greater than zero';
  if (value >= least && value <= most) return value;
  const bound =
    value < least ? `less than ${describe(least, parameter)}` : `more than ${describe(most, parameter)}`;
  return `the ${name} cannot be ${bound}, but this is ${describeValue(given)}`;
}

function bounded(varied: Varied, values: Values, parameter: Parameter): Spread | Fault {
  const { low, high, mode = parameter.value } = values;
  if (low === undefined) return { key: 'low', message: 'give the low end' };
  if (high === undefined) return { key: 'high', message: 'give the high end' };
  if (!varied.distribution) return { quantile: uniform(low, high), ends: [low, high], cut: 0 };
  if (varied.distribution === 'uniform') return spreadOver({ quantile: uniform(low, high), kept: 1 });
  if (mode >= low && mode <= high) return spreadOver({ quantile: triangular(low, mode, high), kept: 1 });
  return {
    key: 'mode',
    message: `the likeliest value, ${describe(mode, parameter)}, must lie between low and high`,
  };
}

function bell(varied: Varied, values: Values, parameter: Parameter): Spread | Fault {
  const { low = parameter.least, high = parameter.most, mean, median, cov, deviation } = values;
  if (cov !== undefined && deviation !== undefined)
    return { key: 'cov', message: 'give cov or deviation, not both' };
  if (mean !== undefined && median !== undefined)
    return { key: 'mean', message: 'give mean or median, not both' };
  if (cov === undefined && deviation === undefined) {
    return { key: 'cov', message: 'give the coefficient of variation, such as 0.3' };
  }
  const centre = mean ?? median ?? parameter.value;
  const ratio = cov ?? 0;
  let truncated: Truncated;
  if (varied.distribution === 'normal') {
    const width = deviation ?? ratio * Math.abs(centre);
    if (width === 0)
      return { key: 'cov', message: 'a mean of zero needs a standard deviation in place of cov' };
    truncated = normal(centre, width, low, high);
  } else {
    const key = mean === undefined ? 'median' : 'mean';
    if (centre <= 0) return { key, message: `a lognormal distribution needs a ${key} above zero` };
    truncated = lognormal(key === 'mean' ? centre / Math.hypot(1, ratio) : centre, ratio, low, high);
  }
  if (truncated.kept >= LEAST_KEPT) return spreadOver(truncated);
  const message = `less than ${100 * LEAST_KEPT} % of this distribution lies within its bounds. Check the units`;
  return { key: values.low !== undefined ? 'low' : values.high !== undefined ? 'high' : 'cov', message };
}

function spreadOver({ quantile, kept }: Truncated): Spread {
  return { quantile, ends: [quantile(0.1), quantile(0.9)], cut: 1 - kept };
}

/** The spread, or every fault that keeps it from being read. */
export function readSpread(varied: Varied, parameter: Parameter): Spread | Fault[] {
  const form = varied.distribution ?? 'range';
  const values: Values = {};
  const faults: Fault[] = [];
  for (const key of ALL_KEYS) {
    const given = varied[key];
    if (given === undefined) continue;
    const what = varied.distribution ? `a ${form} distribution` : 'a range, with no "distribution",';
    const value = SPREAD_KEYS[form].includes(key)
      ? readValue(given, key, parameter)
      : `${what} takes only ${listOf(SPREAD_KEYS[form], 'and')}`;
    if (typeof value === 'number') values[key] = value;
    else faults.push({ key, message: value });
  }
  const { low = -Infinity, high = Infinity } = values;
  if (high <= low) {
    const message = `must be above the low end, ${describe(low, parameter)}, but is ${describe(high, parameter)}`;
    faults.push({ key: 'high', message });
  }
  if (faults.length > 0) return faults;
  const spread = (form === 'normal' || form === 'lognormal' ? bell : bounded)(varied, values, parameter);
  return 'message' in spread ? [spread] : spread;
}
