import Papa from 'papaparse';
import { splitQuantity } from '../../../src-solver/model/units';
import { formatCount, quote } from '../../../src-solver/model/wording';

export const PASTE_LIMITS = { characters: 100_000, rows: 500, columns: 50 };

export interface Refusal {
  problem: string;
}

export interface PastedRow {
  /** Counted from 1, with blank rows, as the spreadsheet does. */
  line: number;
  cells: string[];
}

export type DecimalMark = '.' | ',';

const NOTHING = /^(?:[-–—]*|n\/?a)$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}(?![\deE.,])/;

/** Empty, or one of the marks that stand for no value. */
export function isBlank(cell: string | undefined): boolean {
  return NOTHING.test(cell ?? '');
}

/** Whether pasted text is more than the content of one cell. */
export function isTable(text: string): boolean {
  return /[\t\r\n;]|,.*,/.test(text.trim());
}

function rowsOf(text: string, delimiter: string): PastedRow[] {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' })
    .data.map((cells, i) => ({ line: i + 1, cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

/** A comma separates cells only where nothing else does, since it also marks decimals. */
function delimiterOf(text: string): string {
  const filled = text.split('\n').filter((line) => line.trim() !== '');
  const numbered = filled.filter((line) => /\d/.test(line));
  const lines = numbered.length > 0 ? numbered : filled;
  const splits = (mark: string): boolean => {
    const split = lines
      .map((line) => line.replace(/"[^"]*"/g, '').trim())
      .filter((line) => line.includes(mark));
    return split.length > 0 && (split.length * 2 >= lines.length || !text.includes(','));
  };
  const isOneColumn = lines.every((line) => /^\s*[+-]?\d+(?:,\d+)?(?:e[+-]?\d+)?\s*$/i.test(line));
  return ['\t', ';', '|'].find(splits) ?? (isOneColumn ? '\t' : ',');
}

export function splitTable(pasted: string): PastedRow[] | Refusal {
  const tooMuch = (count: number, what: keyof typeof PASTE_LIMITS): Refusal => ({
    problem: `There are ${formatCount(count)} ${what}; the limit is ${formatCount(PASTE_LIMITS[what])}. Copy only the soil profile.`,
  });
  if (pasted.length > PASTE_LIMITS.characters) return tooMuch(pasted.length, 'characters');
  const text = pasted
    .replace(/\r\n?/g, '\n')
    .replace(/[\uFEFF\u200B]|^```.*/gm, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  const rows = rowsOf(text, delimiterOf(text));
  if (rows.length === 0)
    return { problem: 'There is nothing to read. Copy the cells of the profile and paste them.' };
  if (rows.length > PASTE_LIMITS.rows) return tooMuch(rows.length, 'rows');
  const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1));
  if (width > PASTE_LIMITS.columns) return tooMuch(width, 'columns');
  return rows.map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, i) => cells[i] ?? ''),
  }));
}

/** A number such as 1,250 or 1.250, which is a thousand times larger in some countries than in others. */
export function isAmbiguous(cell: string): boolean {
  return GROUPED.test(cell);
}

/** The decimal mark that the cells show, or null if only the user can say. */
export function decimalMarkOf(cells: string[], text: string): DecimalMark | null {
  const plain = cells.filter((cell) => !isAmbiguous(cell));
  const [commas, points] = [/^[+\-−]?\d*,\d/, /^[+\-−]?\d*\.\d/].map((form) =>
    plain.some((cell) => form.test(cell)),
  );
  if (commas !== points) return commas ? ',' : '.';
  return commas || text.includes(';') || cells.some((cell) => isAmbiguous(cell) && cell.includes(','))
    ? null
    : '.';
}

/** A cell's number, and the unit written after it if there is one. */
export function numberIn(cell: string, mark: DecimalMark | null): { number: number; unit: string } | Refusal {
  if (isAmbiguous(cell) && !mark) {
    return { problem: `${quote(cell)} can be read in two ways. Choose the decimal mark` };
  }
  const thousands =
    mark === ','
      ? /^[+-]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?![\deE])/
      : /^[+-]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?![\deE])/;
  const parts = splitQuantity(
    cell.replace(thousands, (whole) => whole.replace(/[., '’]/g, '')).replace(/^([+\-−]?\d*),(?=\d)/, '$1.'),
  );
  return 'problem' in parts || !Number.isFinite(parts.number)
    ? { problem: `${quote(cell)} is not a number` }
    : parts;
}

export function isNumber(cell: string): boolean {
  return /^[+\-−]?[.,]?\d/.test(cell) && !/^1\s*\/|^(?:1e|10\^)-?\d+ \S*\//i.test(cell);
}
