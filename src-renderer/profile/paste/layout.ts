import {
  dimensionOf,
  readProfileHeading,
  unitFrom,
  type ProfileRole,
} from '../../../src-solver/tables/soil-roles';
import {
  decimalMarkOf,
  isBlank,
  isNumber,
  splitTable,
  type DecimalMark,
  type PastedRow,
  type Refusal,
} from './cells';

export interface PastedColumn {
  /** As pasted. It is empty where there is no heading. */
  heading: string;
  /** null leaves the column out. */
  role: ProfileRole | null;
  /** Empty until it is known. It may have a factor, as in "1e-9 m/s". */
  unit: string;
  /** The role or the unit came from somewhere other than the heading, so the user should look at it. */
  assumed: boolean;
}

export interface PastedTable {
  rows: PastedRow[];
  columns: PastedColumn[];
  hasHeadings: boolean;
  decimalMark: DecimalMark | null;
}

/** What to suppose where the paste does not say. */
export interface Suppositions {
  lengthUnit: string;
  /** The columns of the profile table, from the cell that was pasted into. */
  columns?: { role: ProfileRole; unit: string }[];
}

function headingRow(rows: PastedRow[]): number {
  const scores = rows.map(({ cells }) => {
    const roles = cells.map((cell) => readProfileHeading(cell).role);
    // "Top soil" and "Road base" are not headings, though each alone could be.
    const known = new Set(roles.filter((role) => role !== null)).size;
    return cells.some(isNumber) || (known < 2 && !roles.some(dimensionOf)) ? 0 : known;
  });
  const best = Math.max(...scores);
  const isAboveNumbers = rows.slice(scores.indexOf(best) + 1).some(({ cells }) => cells.some(isNumber));
  return best > 0 && isAboveNumbers ? scores.indexOf(best) : -1;
}

function holdsNumbers(rows: PastedRow[], column: number): boolean {
  const cells = rows.map(({ cells }) => cells[column]).filter((cell) => !isBlank(cell));
  return cells.length > 0 && cells.filter(isNumber).length * 2 >= cells.length;
}

function headedColumns(headings: string[], rows: PastedRow[], { lengthUnit }: Suppositions): PastedColumn[] {
  const columns: PastedColumn[] = [];
  for (const [i, heading] of headings.entries()) {
    const { role, unit, unread } = readProfileHeading(heading);
    const isSpare =
      columns.some((column) => column.role === role) || (role === 'soil' && holdsNumbers(rows, i));
    const assumed = dimensionOf(role) === 'length' && !unit && !unread;
    columns.push(
      isSpare
        ? { heading, role: null, unit: '', assumed: false }
        : { heading, role, unit: assumed ? lengthUnit : unit, assumed },
    );
  }
  const names = columns.findIndex(
    ({ role }, i) => !role && !holdsNumbers(rows, i) && !isBlank(rows[0].cells[i]),
  );
  if (names < 0 || columns.some(({ role }) => role === 'soil')) return columns;
  return columns.with(names, { ...columns[names], role: 'soil', assumed: true });
}

function bareColumns(rows: PastedRow[], { lengthUnit, columns }: Suppositions): PastedColumn[] {
  const numeric = rows[0].cells.map((_, i) => holdsNumbers(rows, i));
  const first = numeric.indexOf(true);
  const startsAtZero = /^0([.,]0*)?$/.test(rows[0].cells[first] ?? '') && numeric[first + 1];
  const lengths: ProfileRole[] = startsAtZero ? ['topDepth', 'baseDepth'] : ['thickness'];
  return numeric.map((isNumeric, i): PastedColumn => {
    const role = isNumeric ? lengths[i - first] : numeric.indexOf(false) === i ? 'soil' : undefined;
    const guess = columns && !startsAtZero ? columns[i] : role && { role, unit: isNumeric ? lengthUnit : '' };
    return { heading: '', role: null, unit: '', ...guess, assumed: Boolean(guess) };
  });
}

/** Finds the headings and the rows of a pasted profile, and what each column seems to be. */
export function readTable(text: string, suppositions: Suppositions): PastedTable | Refusal {
  const all = splitTable(text);
  if ('problem' in all) return all;
  const at = headingRow(all);
  if (at < 0 && all.length === 1 && all[0].cells.filter((cell) => readProfileHeading(cell).role).length > 1) {
    return { problem: 'There are headings but no layers. Copy the rows below them too.' };
  }
  let rows = all.slice(at + 1);
  let headings = all[at]?.cells;
  const isUnit = (cell: string, i: number): boolean => {
    const dimension = dimensionOf(readProfileHeading(headings[i]).role);
    return Boolean(dimension && unitFrom(cell.replace(/[()[\]]/g, ''), dimension));
  };
  if (headings && !rows[0].cells.some(isNumber) && rows[0].cells.some(isUnit)) {
    const units = rows[0].cells.map((cell) => cell.replace(/[()[\]]/g, ''));
    headings = headings.map((heading, i) => (isBlank(units[i]) ? heading : `${heading} (${units[i]})`));
    rows = rows.slice(1);
  } else if (!headings) {
    // A title is a lone cell above rows of several.
    const start = rows.findIndex(({ cells }) => cells.slice(1).some((cell) => cell !== ''));
    rows = rows.slice(Math.max(start, 0));
  }
  const spilt = rows.find(({ cells }) => headings?.at(-1) === '' && isNumber(cells[cells.length - 1]));
  if (spilt && !/[\t;|]/.test(text)) {
    return {
      problem: `Row ${spilt.line} has more cells than there are headings. Put quotes round numbers that hold a comma.`,
    };
  }
  const columns = headings ? headedColumns(headings, rows, suppositions) : bareColumns(rows, suppositions);
  const decimalMark = decimalMarkOf(
    rows.flatMap(({ cells }) => cells),
    text,
  );
  return { rows, columns, hasHeadings: Boolean(headings), decimalMark };
}
