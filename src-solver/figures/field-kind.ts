import { availableFields, counterpart, FIELDS, type Field, type FieldName } from '../results/fields';
import type { ResultHead } from '../results/types';
import type { QuantityKind } from './quantities';

const KINDS: Record<Field['unit'], QuantityKind> = {
  m: 'displacement',
  kPa: 'pressure',
  'm/day': 'flux',
  '': 'percent',
};

export function fieldKind(name: FieldName): QuantityKind {
  return name === 'voidRatio' ? 'number' : KINDS[FIELDS[name].unit];
}

/** The fields that can be contoured and charted. Plastic points are marks over any of them. */
export function continuousFields(head: ResultHead): FieldName[] {
  return (
    availableFields(head)
      .filter((name) => FIELDS[name].source !== 'yielding')
      // The vertical component leads its group in 3D too.
      .map((name) => (/(YY|ZZ)$/.test(name) ? counterpart(name, 2, head.mesh.dimension) : name))
  );
}
