import { parseQuantity, splitQuantity, type Dimension } from '../../src-solver/model/units';
import type { Quantities, QuantityKind } from '../../src-solver/figures/quantities';

/** A quantity as the model file holds it: a number in base units, text with its unit, or text that is neither. */
export type Written = number | string | undefined;

const DIMENSIONS: Record<QuantityKind, Dimension | null> = {
  length: 'length',
  displacement: 'length',
  pressure: 'pressure',
  modulus: 'pressure',
  permeability: 'velocity',
  flux: 'velocity',
  diffusivity: 'diffusivity',
  compressibility: 'compressibility',
  unitWeight: 'unitWeight',
  discharge: 'discharge',
  time: 'time',
  rate: 'rate',
  pressureGradient: 'unitWeight',
  force: null,
  lineForce: null,
  volume: null,
  lineVolume: null,
  percent: null,
  number: null,
};

/** A longer number came from a conversion, and is shown rounded. */
const LONGEST_TYPED = 12;

/** Anything that a faulty model may hold where a quantity belongs, in a form that a field can show. */
export function asWritten(value: unknown): Written {
  if (value === undefined || typeof value === 'number' || typeof value === 'string') return value;
  return JSON.stringify(value);
}

/** In m, kN, kPa and days, or undefined if it cannot be read. */
export function baseValue(written: unknown, kind: QuantityKind): number | undefined {
  if (typeof written === 'number') return written;
  const dimension = DIMENSIONS[kind];
  if (typeof written !== 'string' || !dimension) return undefined;
  const parsed = parseQuantity(written, dimension);
  return 'value' in parsed ? parsed.value : undefined;
}

/** The unit typed after a number, or '' if there is none. */
export function typedUnit(text: string): string {
  const parts = splitQuantity(text);
  return 'unit' in parts ? parts.unit : '';
}

/** What to store for typed text. A bare number is in the unit shown, so that unit is stored with it. */
export function fromTyped(text: string, kind: QuantityKind, units: Quantities): Written {
  if (text.trim() === '') return undefined;
  const parts = splitQuantity(text);
  if ('problem' in parts || !Number.isFinite(parts.number)) return text;
  const symbol = units.symbol(kind);
  if (!DIMENSIONS[kind]) {
    if (parts.unit !== '' && parts.unit !== symbol) return text;
    return symbol ? Number(units.fromDisplay(parts.number, kind).toPrecision(15)) : parts.number;
  }
  if (parts.unit !== '') return text;
  return units.fromDisplay(1, kind) === 1 ? parts.number : `${text.trim()} ${symbol}`;
}

/** A number that can be typed back: a plain minus, and an exponent only where it is very large or small. */
export function editableNumber(value: number, figures: number): string {
  const rounded = Number(value.toPrecision(figures));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-3 || size >= 1e9)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded);
}

/** What a field shows for a stored value. A converted value is rounded for the eye only: the model keeps its own. */
export function toTyped(written: Written, kind: QuantityKind, units: Quantities): string {
  if (written === undefined) return '';
  const symbol = units.symbol(kind);
  const value = baseValue(written, kind);
  if (value === undefined) return String(written);
  if (typeof written === 'string' && typedUnit(written) !== '') {
    const number = written.trim().slice(0, -symbol.length).trim();
    if (typedUnit(written) === symbol && number.length <= LONGEST_TYPED) return number;
    // "10 years" reads better than 3652.5 days, in either system.
    if (kind === 'time') return written;
  }
  const shown = units.toDisplay(value, kind);
  if (units.fromDisplay(1, kind) === 1 && typeof written === 'number') return editableNumber(shown, 12);
  // National grid coordinates keep three decimals.
  const wholeDigits = Math.abs(shown).toFixed(0).length;
  return editableNumber(shown, kind === 'length' ? Math.min(Math.max(6, wholeDigits + 3), 15) : 6);
}

/** What to store for a value that was worked out, in base units: the same as typing it in the unit shown. */
export function fromValue(value: number, kind: QuantityKind, units: Quantities, figures = 12): Written {
  return fromTyped(editableNumber(units.toDisplay(value, kind), figures), kind, units);
}
