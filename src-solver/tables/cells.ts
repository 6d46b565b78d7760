import { clockIn, dateIn } from './dates';
import { isBlank, numberIn } from './numbers';
import type { Cell, CellProblem, ColumnKind } from './types';

/** One line of ordinary characters, without the marks that make a spreadsheet keep a number as text. */
export function tidyCell(text: string): string {
  if (/^[\w.,:/-]*$/.test(text)) return text;
  return text
    .replace(/[\uFEFF\u200B\u200E\u200F]/g, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^=?"([^"]*)"$/, '$1')
    .replace(/^'([^']*)'$|^'(?=[-\d])/, '$1');
}

export function kindOf(cell: Cell | undefined): ColumnKind {
  if (cell === undefined || isBlank(cell)) return 'empty';
  if (numberIn(cell)) return 'number';
  if (dateIn(cell)) return 'date';
  return clockIn(cell) ? 'clock' : 'text';
}

export function isValueKind(kind: ColumnKind): boolean {
  return kind !== 'empty' && kind !== 'text';
}

export function describeProblem({ line, column, message }: CellProblem): string {
  return `Line ${line}${column === null ? '' : `, column ${column + 1}`}: ${message}`;
}
