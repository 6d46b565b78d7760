import type { Cell, DecimalMark } from './types';
import { unitIn } from './units';

/** Both readings of a number; NaN where it cannot be written so with that decimal mark. */
export interface WrittenNumber extends Record<DecimalMark, number> {
  /** Written after it, as in "12 mm". */
  unit: string | null;
}

const LONGEST = 60;
const BLANK = /^(?:[-–—/]*|#?n[/.]?a\.?|nan|null|none|nil)$/i;
const PLAIN = /^-?\d+$/;
const PARTS = /^([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?\.?)(?:(?:[eEdD]| ?[x×*·] ?10\^)([+-]?\d+))? ?(.*)$/;
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};

/** Empty, or one of the marks that stand for no value. */
export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== 'number' && BLANK.test(cell ?? '');
}

export function numberIn(cell: Cell): WrittenNumber | null {
  if (typeof cell === 'number') return { point: cell, comma: cell, unit: null };
  if (cell.length > LONGEST) return null;
  if (PLAIN.test(cell)) return { point: Number(cell), comma: Number(cell), unit: null };
  const parts = PARTS.exec(cell.replace(/[−–‐‑]/g, '-').replaceAll('’', "'"));
  if (!parts) return null;
  const [, sign, digits, exponent = '0', rest] = parts;
  const unit = rest ? unitIn(rest) : null;
  // "1A" and "2d" are names more often than they are years and days.
  if (rest && (!unit || (/^[^m'"\P{ASCII}]$/u.test(rest) && !cell.includes(' ')))) return null;
  const read = (mark: DecimalMark): number => {
    const form = FORMS[mark].exec(digits);
    const value = form ? Number(`${sign}0${form[1].replace(/\D/g, '')}.${form[2] ?? ''}0e${exponent}`) : NaN;
    return Number.isFinite(value) ? value : NaN;
  };
  const [point, comma] = [read('point'), read('comma')];
  return Number.isNaN(point) && Number.isNaN(comma) ? null : { point, comma, unit };
}

/** The decimal mark that a number proves, as 0,5 does and 1,234 does not. */
export function markShownBy({ point, comma }: WrittenNumber): DecimalMark | null {
  if (Number.isNaN(comma)) return 'point';
  return Number.isNaN(point) ? 'comma' : null;
}

export function isAmbiguous(number: WrittenNumber): boolean {
  return markShownBy(number) === null && number.point !== number.comma;
}
