import { splitQuantity } from '../../src-solver/model/units';

/** A typed day as a number. A date, or anything else, stays text. */
export function typedWhen(text: string): number | string {
  const parts = splitQuantity(text);
  return 'unit' in parts && parts.unit === '' ? parts.number : text.trim();
}
