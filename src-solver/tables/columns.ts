/** The cells of one column as values. A cell that cannot be read gives null and a problem. */
import { quote } from '../model/wording';
import { clockIn, dateIn, dateOfSerial, spellDate, type WrittenDate } from './dates';
import { isAmbiguous, isBlank, numberIn } from './numbers';
import {
  DATE_ORDERS,
  type Cell,
  type CellProblem,
  type Column,
  type DateOrder,
  type DecimalMark,
} from './types';
import { unitRatio } from './units';

export interface PlacedCell {
  line: number;
  column: number;
  cell: Cell;
}

export type Values = Pick<Column, 'values' | 'problems' | 'question'>;

/** A spreadsheet's counts of days from 1954 to 2118. */
const SERIALS = [20_000, 80_000];
const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** `read` gives a value, null while a question is open, or what is wrong with the cell. */
function readCells(
  cells: PlacedCell[],
  read: (cell: Cell, index: number) => number | string | null | { fault: string },
): Omit<Values, 'question'> {
  const problems: CellProblem[] = [];
  const values = cells.map(({ line, column, cell }, index) => {
    const value = isBlank(cell) ? null : read(cell, index);
    if (value === null || typeof value !== 'object') return value;
    problems.push({ line, column, message: `${quote(String(cell))} ${value.fault}` });
    return null;
  });
  return { values, problems };
}

/** `shown` is the decimal mark that the table shows, and `answer` the one that the user gave. */
export function readNumbers(
  cells: PlacedCell[],
  headingUnit: string | null,
  shown: DecimalMark | null,
  answer?: DecimalMark,
): Values & { unit: string | null } {
  const numbers = cells.map(({ cell }) => numberIn(cell));
  const unit = headingUnit ?? numbers.find((number) => number?.unit)?.unit ?? null;
  const mark = answer ?? shown;
  const read = readCells(cells, (_, i) => {
    const number = numbers[i];
    if (!number) return { fault: 'is not a number' };
    if (!mark && isAmbiguous(number)) return null;
    const value = number[mark ?? (Number.isNaN(number.point) ? 'comma' : 'point')] + 0;
    if (Number.isNaN(value)) return { fault: `is not a number with a decimal ${mark}` };
    if (!unit || number.unit === unit) return value;
    if (!number.unit)
      return headingUnit || value === 0 ? value : { fault: 'has no unit, though other cells have' };
    const ratio = unitRatio(number.unit, unit);
    return ratio ? Number((value * ratio).toPrecision(15)) : { fault: `cannot be given in ${unit}` };
  });
  const index = shown ? -1 : numbers.findIndex((number) => number && isAmbiguous(number));
  const doubtful = numbers[index];
  if (!doubtful) return { ...read, unit, question: null };
  const { line, column, cell } = cells[index];
  const options = [
    { value: 'point', label: `${doubtful.point} (decimal point)` },
    { value: 'comma', label: `${doubtful.comma} (decimal comma)` },
  ];
  const text = `What is ${quote(String(cell))} in line ${line}, column ${column + 1}?`;
  return { ...read, unit, question: { key: 'decimal', text, options } };
}

export function serialIn(cell: Cell): number | null {
  const number = numberIn(cell);
  const value = number && (Number.isNaN(number.point) ? number.comma : number.point);
  return value && !number.unit && value >= SERIALS[0] && value <= SERIALS[1] ? value : null;
}

function writtenDate(cell: Cell): WrittenDate | null {
  const serial = serialIn(cell);
  return dateIn(serial === null ? cell : dateOfSerial(serial));
}

/** One order holds for the whole column. The order of the rows is no proof of it, so is not used. */
export function readDates(cells: PlacedCell[], declared: DateOrder | null, answer?: DateOrder): Values {
  const dates = cells.map(({ cell }) => writtenDate(cell));
  const counts = DATE_ORDERS.map((order) => dates.filter((date) => date?.[order]).length);
  const best = DATE_ORDERS.filter((_, i) => counts[i] === Math.max(...counts));
  const orders = declared && best.includes(declared) ? [declared] : best;
  const readingsOf = (date: WrittenDate | null): Set<string | undefined> =>
    new Set(orders.map((order) => date?.[order]));
  const read = readCells(cells, (_, i) => {
    const date = dates[i];
    if (!date) return { fault: 'is not a date' };
    if (!answer && readingsOf(date).size > 1) return null;
    const order = answer ?? orders[0];
    return date[order] ?? { fault: `is not a date with the ${ORDER_NAMES[order]}, as the others are` };
  });
  const differing = dates.map((date) => readingsOf(date).size);
  const index = differing.indexOf(differing.reduce((most, size) => Math.max(most, size), 2));
  if (index < 0) return { ...read, question: null };
  const { line, column, cell } = cells[index];
  const options = orders.map((order) => {
    const date = dates[index]?.[order];
    return { value: order, label: date ? `${spellDate(date)} (${ORDER_NAMES[order]})` : ORDER_NAMES[order] };
  });
  const text = `Which date is ${quote(String(cell))} in line ${line}, column ${column + 1}?`;
  return { ...read, question: { key: 'dates', text, options } };
}

export function readClocks(cells: PlacedCell[]): Values {
  return {
    ...readCells(cells, (cell) => clockIn(cell) ?? { fault: 'is not a time of day' }),
    question: null,
  };
}

export function readTexts(cells: PlacedCell[]): Values {
  return { ...readCells(cells, String), question: null };
}
