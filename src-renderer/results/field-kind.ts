import { FIELDS, type Field, type FieldName } from '../../src-solver/results/fields';
import type { QuantityKind } from '../ui/quantities';

const KINDS: Record<Field['unit'], QuantityKind> = {
  m: 'displacement',
  kPa: 'pressure',
  'm/day': 'flux',
  '': 'percent',
};

export function fieldKind(name: FieldName): QuantityKind {
  return KINDS[FIELDS[name].unit];
}
