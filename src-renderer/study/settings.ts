/** Edits to a model's `study`, as written. */
import type { Quantities } from '../../src-solver/figures/quantities';
import type { Parameter } from '../../src-solver/model/parameters';
import { isRecord, listAt, valueAt } from '../../src-solver/model/raw';
import type { StudyMethod, Varied } from '../../src-solver/model/schema/study';
import { methodOf } from '../../src-solver/sampling/plan';
import { SPREAD_KEYS, type SpreadKey } from '../../src-solver/sampling/spread';
import { fromValue } from '../ui/quantity-text';

export type Form = keyof typeof SPREAD_KEYS;

export const FORM_LABELS: Record<Form, string> = {
  range: 'Range',
  lognormal: 'Lognormal',
  normal: 'Normal',
  triangular: 'Triangular',
  uniform: 'Uniform',
};

const USUAL_KEYS: Record<Form, SpreadKey[]> = {
  ...SPREAD_KEYS,
  normal: ['mean', 'cov'],
  lognormal: ['median', 'cov'],
};
const FLOW_KINDS = ['permeability', 'diffusivity'];

export function variedIn(model: unknown): Varied[] {
  return listAt(model, ['study', 'parameters']).map((item) => (isRecord(item) ? item : {}) as Varied);
}

export function methodIn(model: unknown): StudyMethod {
  const method = valueAt(model, ['study', 'method']);
  if (method === 'one-at-a-time' || method === 'grid' || method === 'sample') return method;
  return methodOf({ parameters: variedIn(model) });
}

export function formOf({ distribution }: Varied): Form {
  return distribution && Object.hasOwn(SPREAD_KEYS, distribution) ? distribution : 'range';
}

/** The fields to show: the usual ones, unless the file gives another in their place, and any more that it gives. */
export function keysOf(varied: Varied): SpreadKey[] {
  const usual = USUAL_KEYS[formOf(varied)].filter(
    (key) =>
      !(key === 'median' && varied.mean !== undefined) && !(key === 'cov' && varied.deviation !== undefined),
  );
  const given = [...new Set(Object.values(SPREAD_KEYS).flat())].filter((key) => varied[key] !== undefined);
  return [...new Set([...usual, ...given])];
}

/** Somewhere to start from, about the model's value. Ends that were already given are kept. */
export function startingSpread(parameter: Parameter, form: Form, units: Quantities, before?: Varied): Varied {
  const { path, value, kind, least, most } = parameter;
  const isFlow = FLOW_KINDS.includes(kind) || path.endsWith('.permeabilityFactor');
  // A level, or a value of zero, has no size to take a share of.
  const isLevel = value === 0 || (kind === 'length' && least < 0);
  const reach = isLevel ? 1 : Math.abs(value) * (isFlow ? 0.5 : 0.25);
  const written = (number: number): Varied['low'] => fromValue(number, kind, units, isLevel ? 6 : 3);
  if (form === 'normal' && isLevel) return { path, distribution: form, deviation: written(reach / 2) };
  if (form === 'normal' || form === 'lognormal') {
    return { path, distribution: form, cov: before?.cov ?? (isFlow && form === 'lognormal' ? 0.5 : 0.2) };
  }
  return {
    path,
    ...(form !== 'range' && { distribution: form }),
    low: before?.low ?? written(Math.max(value - reach, least)),
    high: before?.high ?? written(Math.min(value + (isFlow ? 2 : 1) * reach, (value + most) / 2)),
  };
}

export function usualForm(method: StudyMethod, { value, least }: Parameter): Form {
  if (method !== 'sample') return 'range';
  return value > 0 && least >= 0 ? 'lognormal' : 'normal';
}
