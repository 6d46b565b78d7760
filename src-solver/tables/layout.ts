/** Tells a table's rows of data from its titles, headings, units, comments and footnotes. */
import { isValueKind, kindOf } from './cells';
import { dateOrderIn, splitHeading, subjectOf, unitCell } from './headings';
import { isBlank } from './numbers';
import type { Answers, Cell, CellProblem, ColumnKind, Row, SkippedLine, Table } from './types';

export interface Layout {
  headingLine: number | null;
  /** One for each column. `written` is all that stands over it. */
  columns: { name: string; unit: string | null; written: string; kind: ColumnKind }[];
  rows: Row[];
  skipped: SkippedLine[];
  problems: CellProblem[];
  warnings: string[];
}

/** How many rows the kind of a column is judged by. */
const SAMPLE = 300;

const textOf = (cell: Cell | undefined): string => String(cell ?? '');
const filledIn = (row: Row | undefined): number => row?.cells.filter((cell) => cell !== '').length ?? 0;
const widthOf = (rows: Row[]): number => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
const hasValue = ({ cells }: Row): boolean => cells.some((cell) => isValueKind(kindOf(cell)));

function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function kindsOf(rows: Row[], width: number): ColumnKind[] {
  return Array.from({ length: width }, (_, i) => {
    // From the foot, where there are no headings to win a tie.
    const filled = rows.filter(({ cells }) => !isBlank(cells[i])).reverse();
    const stride = Math.ceil(filled.length / SAMPLE);
    const kinds = filled.filter((_, k) => k % stride === 0).map(({ cells }) => kindOf(cells[i]));
    return commonest(kinds) ?? 'empty';
  });
}

function isUnitRow({ cells }: Row): boolean {
  const texts = cells.map(textOf).filter((text) => !isBlank(text) && !/^[([]-?[)\]]$|^units?:?$/i.test(text));
  const fits = (text: string): boolean =>
    unitCell(text) !== null ||
    dateOrderIn(text) !== null ||
    /^[([].*[)\]]$|^(?:%|°C?|deg\w*|TS|RN|hh:mm.*)$/i.test(text);
  return texts.length > 0 && texts.every(fits);
}

/** The index of the first row of data. A row with a spoilt cell is data, so that the cell is reported. */
function firstOfData(rows: Row[]): number {
  const kinds = kindsOf(rows.filter(hasValue), widthOf(rows));
  const valued = kinds.flatMap((kind, i) => (isValueKind(kind) ? i : []));
  if (valued.length === 0) return 1;
  const [key] = valued;
  const keyOf = ({ cells }: Row): string => textOf(cells[key]);
  const fitting = ({ cells }: Row): number[] => valued.filter((i) => kindOf(cells[i]) === kinds[i]);
  const enough = Math.min(2, valued.length);
  let first = rows.findIndex((row) => fitting(row)[0] === key && fitting(row).length >= enough);
  if (first < 0) first = rows.findIndex((row) => fitting(row).length > 0);
  const above = rows.slice(0, first);

  // Under a heading such as "Date", anything but units is data.
  const isKnown = (row: Row): boolean =>
    !/\d|:$/.test(keyOf(row)) && (subjectOf(keyOf(row)) ?? 'other') !== 'other' && filledIn(row) >= enough;
  const known = above.findLast(isKnown);
  const worded = above.findLastIndex((row) => filledIn(row) >= enough && !hasValue(row));
  const isTitle = known && hasValue(known) && worded > above.indexOf(known);
  const headings =
    known && !isTitle ? above.findIndex(({ cells }) => `${cells}` === `${known.cells}`) : worded;
  if (headings >= 0) {
    const isData = (row: Row): boolean =>
      !isUnitRow(row) && (hasValue(row) || (keyOf(row) !== '' && filledIn(row) >= enough));
    const earliest = above.findIndex((row, i) => i > headings && isData(row));
    return earliest < 0 ? first : earliest;
  }
  // With no headings, a row must at least fit the columns.
  const fits = (row: Row): boolean =>
    fitting(row).length > 0 && /\d/.test(keyOf(row)) && filledIn(row) > Math.min(key, 1);
  while (first > 0 && fits(rows[first - 1])) first--;
  return first;
}

/** Of the rows above the data: the headings, and the units if they have a row of their own. */
function headingsAmong(above: Row[], body: Row[]): { headings?: Row; units?: Row } {
  const usual = commonest(body.slice(0, SAMPLE).map(filledIn)) ?? 0;
  const spans = (row: Row): boolean => filledIn(row) >= Math.min(usual, Math.max(2, usual / 2));
  const plain = above.filter((row) => !row.comment);
  const commented = above.filter((row) => row.comment && row.cells.length === widthOf(body));
  const rows = plain.some(spans) ? plain : [...commented.slice(-2), ...plain];
  const units = rows.slice(-2).findLast(isUnitRow);
  const headings = rows.findLast((row) => spans(row) && (!units || row.line < units.line));
  return headings ? { headings, units } : { headings: units };
}

function nameColumns(kinds: ColumnKind[], headings?: Row, units?: Row, over?: Row): Layout['columns'] {
  const names = kinds.map((_, i) => textOf(headings?.cells[i]));
  return kinds.map((kind, i) => {
    // "Settlement" under each plate's name, which may be merged over several columns.
    const isShared = names[i] === '' || names.indexOf(names[i]) !== names.lastIndexOf(names[i]);
    const group = over?.cells.slice(0, i + 1).findLast((cell) => cell !== '');
    const heading = isShared && filledIn(over) > 1 ? `${textOf(group)} ${names[i]}`.trim() : names[i];
    const { name, unit } = splitHeading(heading);
    const below = textOf(units?.cells[i]);
    return { name, unit: unitCell(below) ?? unit, written: `${heading} ${below}`, kind };
  });
}

/** Cells that have slipped into the wrong column would read as good numbers. */
function misalignments({ delimiter }: Table, rows: Row[], headings?: Row): CellProblem[] {
  if (delimiter !== 'space' && delimiter !== 'comma') return [];
  const usual = commonest(rows.map(({ cells }) => cells.length)) ?? 0;
  const width = delimiter === 'comma' && headings ? headings.cells.length : usual;
  const cause =
    delimiter === 'space'
      ? 'Between spaces, write a dash for a missing value and put a name of several words in quotes'
      : 'A value with a comma in it must be in quotes, and each column needs a heading';
  const hasSlipped = ({ cells }: Row): boolean => {
    if (delimiter === 'space') return cells.length !== width;
    // Without headings, a longer row may just have a remark or a late instrument.
    const isSplit = (cell: Cell, i: number): boolean =>
      /^\d+$/.test(`${cell}`) && /^-?\d+$/.test(`${cells[i - 1]}`);
    return cells.length > width && cells.some(isSplit);
  };
  return rows.filter(hasSlipped).map(({ line, cells }) => ({
    line,
    column: null,
    message: `it has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'} where ${width} are expected. ${cause}`,
  }));
}

export function layOut(table: Table, { headings: wanted, skip = [] }: Answers): Layout {
  const reasons = new Map<number, SkippedLine['reason']>(skip.map((line) => [line, 'as asked']));
  const kept = table.rows.filter(({ line }) => !reasons.has(line));
  const plain = kept.filter(({ comment }) => !comment);
  const first = wanted === undefined ? plain[firstOfData(plain)] : plain.find(({ line }) => line > wanted);
  let body = plain.filter(({ line }) => first && line >= first.line);
  const above = kept.filter(({ line }) => !first || line < first.line);
  const { headings, units } =
    wanted === undefined
      ? headingsAmong(above, body)
      : {
          headings: above.find(({ line }) => line === wanted),
          units: wanted > 0 ? body.slice(0, 1).find(isUnitRow) : undefined,
        };

  const repeats = new Set([headings, units].map((row) => row?.cells.join('\n')));
  const last = body.findLast((row) => filledIn(row) > 1 || hasValue(row))?.line ?? Infinity;
  for (const row of body) {
    if (repeats.has(row.cells.join('\n'))) reasons.set(row.line, 'repeated headings');
    else if (row.line > last && widthOf(body.slice(0, 1)) > 1) reasons.set(row.line, 'footnote');
  }
  if (table.delimiter === 'space') {
    for (const row of body.toReversed()) {
      if (hasValue(row) || row === first) break;
      reasons.set(row.line, 'footnote');
    }
  }
  body = body.filter(({ line }) => !reasons.has(line));

  const used = new Set([headings, units, ...body]);
  const skipped = table.rows
    .filter((row) => !used.has(row))
    .map(({ line, cells, comment }) => ({
      line,
      reason: reasons.get(line) ?? (comment ? 'comment' : 'title'),
      text: cells.filter((cell) => cell !== '').join(' '),
    }));
  const width = Math.max(widthOf(body), table.delimiter === 'space' ? 0 : (headings?.cells.length ?? 0));
  const warnings: string[] = [];
  const fit = table.delimiter !== 'space' || headings?.cells.length === width;
  if (headings && !fit) {
    warnings.push(
      `The words of line ${headings.line} do not match the ${width} columns, so they are not used as headings.`,
    );
  } else if (
    headings &&
    wanted === undefined &&
    hasValue(headings) &&
    !subjectOf(textOf(headings.cells[0]))
  ) {
    warnings.push(`Line ${headings.line} was taken for the headings, although it holds numbers.`);
  }
  const over = above.find(({ line }) => line + 1 === headings?.line);
  const kinds = kindsOf(body, width);
  return {
    headingLine: (fit && headings?.line) || null,
    columns: fit ? nameColumns(kinds, headings, units, over) : nameColumns(kinds),
    rows: body,
    skipped,
    problems: misalignments(table, body, headings),
    warnings,
  };
}
