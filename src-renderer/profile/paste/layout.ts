import { parseQuantity, unitsOf, type Dimension } from '../../../src-solver/model/units';
import { MEASURES } from '../columns';
import {
  decimalMarkOf,
  isBlank,
  isNumber,
  splitTable,
  type DecimalMark,
  type PastedRow,
  type Refusal,
} from './cells';

interface RoleFacts {
  name: string;
  dimension?: Dimension;
  /** Matches a heading in lower case, without its unit. */
  heading: RegExp;
}

/** What a pasted column can be. A heading takes the first role that it matches. */
export const ROLES = {
  borehole: { name: 'Borehole', heading: /^(borehole|bh|hole|boring|location)( id| no| name)?$/ },
  thickness: { name: 'Thickness', dimension: 'length', heading: /thick|^(h|t|dz|δz)$/ },
  topLevel: {
    name: 'Level of top',
    dimension: 'length',
    heading: /^(?=.*\b(top|from)\b).*\b(level|elev\w*|rl|el)\b/,
  },
  baseLevel: {
    name: 'Level of base',
    dimension: 'length',
    heading: /^(?!.*water).*\b(level|elev\w*|rl|el)\b/,
  },
  topDepth: { name: 'Depth to top', dimension: 'length', heading: /^(?!.*from to).*\b(top|from)\b/ },
  baseDepth: {
    name: 'Depth to base',
    dimension: 'length',
    heading: /^(?!.*water).*\b(depth|base|bottom)\b|^(to|z|from to)$/,
  },
  Eoed: {
    name: 'Eoed',
    dimension: 'pressure',
    heading: /\be ?oed\b|oedometer modulus|oedometric|constrained/,
  },
  E: {
    name: 'E′',
    dimension: 'pressure',
    heading: /^e( ?ref)?$|^(drained )?(young|elastic mod)|^modulus e$/,
  },
  mv: { name: 'mv', dimension: 'compressibility', heading: /\bm ?v\b|compressibility/ },
  nu: { name: MEASURES.nu.name, heading: /poisson|^(nu|ν|v)$/ },
  ch: { name: 'ch', dimension: 'diffusivity', heading: /\bc ?h\b|horizontal.*consolidation/ },
  cv: { name: 'cv', dimension: 'diffusivity', heading: /\bc ?v\b|coef.*consolidation/ },
  kh: { name: 'kh', dimension: 'velocity', heading: /\bk ?[hx]\b|^(?=.*horizontal).*(permeab|conductiv)/ },
  kv: { name: 'kv', dimension: 'velocity', heading: /\bk ?[vyz]\b|^(?=.*vertical).*(permeab|conductiv)/ },
  k: { name: 'k', dimension: 'velocity', heading: /^k\b|permeab|conductiv/ },
  unitWeight: {
    name: 'Unit weight',
    dimension: 'unitWeight',
    heading: /unit w|^(γ|gamma) ?(sat|bulk)?$|^weight$/,
  },
  soil: { name: 'Soil', heading: /^(soil|material|stratum|strata|layer|description|name|unit|lithology)\b/ },
} satisfies Record<string, RoleFacts>;

export type Role = keyof typeof ROLES;

export interface PastedColumn {
  /** As pasted. It is empty where there is no heading. */
  heading: string;
  /** null leaves the column out. */
  role: Role | null;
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
  columns?: { role: Role; unit: string }[];
}

export function dimensionOf(role: Role | null): Dimension | undefined {
  const facts: RoleFacts | null = role && ROLES[role];
  return facts?.dimension;
}

/** One of `unit` in base units, or undefined if it is no unit of that dimension. */
export function sizeOfUnit(unit: string, dimension: Dimension): number | undefined {
  if (!/\p{L}{2}|[^e\d\s.^×+-]/iu.test(unit)) return undefined;
  const sizes = [`1 ${unit}`, unit].map((text) => parseQuantity(text, dimension));
  return sizes.find((size) => 'value' in size)?.value;
}

function unitFrom(text: string, dimension: Dimension): string {
  const fold = (unit: string): string =>
    unit
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s^]/g, '')
      .replace(/(yr|a)$/, (end, _, at) => (unit.includes('/') && unit[at - 1] === '/' ? 'year' : end));
  const unit = text
    .trim()
    .replace(/^[x×*]\s*/, '')
    .replace(/^10-(?=\d)/, '10^-')
    .replace(/^(m|ft) ?(bgl|bgs|a?od|ahd|asl|msl)$/i, '$1');
  return (
    unitsOf(dimension).find((known) => fold(known) === fold(unit)) ??
    (sizeOfUnit(unit, dimension) ? unit : '')
  );
}

function roleOf(name: string): Role | null {
  const words = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’′]/g, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].heading.test(words)) ?? null;
}

/** Reads "E (MPa)", "k [m/s]", "cv m2/yr" or "Depth, ft". `unread` is true for a unit that is not understood. */
function readHeading(heading: string): { role: Role | null; unit: string; unread: boolean } {
  const short = heading.slice(0, 100);
  const bracket = /[([{]([^([{]*)[)\]}]$/.exec(short);
  const splits = [...short.matchAll(/ in |[\s,_:/]+/g)].map((gap) => [
    short.slice(0, gap.index),
    short.slice(gap.index + gap[0].length),
  ]);
  for (const [name, rest] of bracket ? [[short.slice(0, bracket.index), bracket[1]]] : splits) {
    const role = roleOf(name);
    const dimension = dimensionOf(role);
    const unit = dimension ? unitFrom(rest, dimension) : '';
    // A factor left in the name, as in "k x1e-9 (m/s)", would be lost.
    if (unit && !/\d/.test(name)) return { role, unit, unread: false };
    if (bracket) return { role, unit: '', unread: true };
  }
  // In lower case, e is the void ratio.
  return { role: short === 'e' ? null : roleOf(short), unit: '', unread: false };
}

function headingRow(rows: PastedRow[]): number {
  const scores = rows.map(({ cells }) => {
    const roles = cells.map((cell) => readHeading(cell).role);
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
    const { role, unit, unread } = readHeading(heading);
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
  const lengths: Role[] = startsAtZero ? ['topDepth', 'baseDepth'] : ['thickness'];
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
  if (at < 0 && all.length === 1 && all[0].cells.filter((cell) => readHeading(cell).role).length > 1) {
    return { problem: 'There are headings but no layers. Copy the rows below them too.' };
  }
  let rows = all.slice(at + 1);
  let headings = all[at]?.cells;
  const isUnit = (cell: string, i: number): boolean => {
    const dimension = dimensionOf(readHeading(headings[i]).role);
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
