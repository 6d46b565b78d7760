/** A table's columns, named and read. Every import of a table starts from here. */
import { readClocks, readDates, readNumbers, readTexts, serialIn, type PlacedCell } from './columns';
import { dateIn } from './dates';
import { dateOrderIn, subjectOf } from './headings';
import { layOut, type Layout } from './layout';
import { isAmbiguous, isBlank, markShownBy, numberIn } from './numbers';
import type { Answers, Column, Contents, DecimalMark, Row, Table } from './types';
import { isUnitOf } from './units';

function cellsOf(rows: Row[], column: number): PlacedCell[] {
  return rows.map(({ line, cells }) => ({ line, column, cell: cells[column] ?? '' }));
}

/** The decimal mark that the numbers show; null if only the user can say. */
function decimalMarkOf({ delimiter }: Table, columns: PlacedCell[][]): DecimalMark | null {
  const shown = new Set<DecimalMark | null>();
  let couldBeThousands = delimiter === 'semicolon';
  for (const cells of columns) {
    let [hasWhole, hasDoubtful] = [false, false];
    for (const { cell } of cells) {
      const number = typeof cell === 'string' ? numberIn(cell) : null;
      if (!number) continue;
      shown.add(markShownBy(number));
      hasWhole ||= /^-?\d{2,3}$/.test(String(cell));
      hasDoubtful ||= isAmbiguous(number);
      couldBeThousands ||= isAmbiguous(number) && String(cell).includes(',');
    }
    // 987 and then 1.050
    couldBeThousands ||= hasWhole && hasDoubtful && delimiter !== 'comma';
  }
  if (shown.has('point') !== shown.has('comma')) return shown.has('point') ? 'point' : 'comma';
  return shown.has('comma') || couldBeThousands ? null : 'point';
}

/** Numbers are dates if they are written as 20150304, or count days as a spreadsheet does under "Date". */
function holdsDates({ name, unit, kind }: Layout['columns'][number], cells: PlacedCell[]): boolean {
  if (kind !== 'number') return kind === 'date';
  const filled = cells.filter(({ cell }) => !isBlank(cell));
  const subject = subjectOf(name);
  if (subject === 'date' && !isUnitOf(unit, 'time'))
    return filled.some(({ cell }) => serialIn(cell) || dateIn(cell));
  return !unit && (subject ?? 'time') === 'time' && filled.every(({ cell }) => dateIn(cell));
}

function withBlanks(rows: Row[], { blanks = [] }: Answers): Row[] {
  const lines = new Set(blanks.map(({ line }) => line));
  const places = new Set(blanks.map(({ line, column }) => `${line} ${column}`));
  const emptied = ({ line, cells }: Row): Row => ({
    line,
    cells: cells.map((cell, i) => (places.has(`${line} ${i}`) ? '' : cell)),
  });
  return rows.map((row) => (lines.has(row.line) ? emptied(row) : row));
}

export function contentsOf(table: Table, answers: Answers = {}): Contents {
  const laidOut = layOut(table, answers);
  const layout = { ...laidOut, rows: withBlanks(laidOut.rows, answers) };
  const cells = layout.columns.map((_, i) => cellsOf(layout.rows, i));
  const dated = layout.columns.map((column, i) => holdsDates(column, cells[i]));
  const numeric = cells.filter((_, i) => layout.columns[i].kind === 'number' && !dated[i]);
  const mark = decimalMarkOf(table, numeric);
  const columns = layout.columns.map(({ name, unit, kind, written }, i): Column => {
    if (dated[i]) {
      return { name, unit: null, kind: 'date', ...readDates(cells[i], dateOrderIn(written), answers.dates) };
    }
    if (kind === 'number') return { name, kind, ...readNumbers(cells[i], unit, mark, answers.decimal) };
    return { name, unit, kind, ...(kind === 'clock' ? readClocks : readTexts)(cells[i]) };
  });
  return { ...layout, columns };
}
