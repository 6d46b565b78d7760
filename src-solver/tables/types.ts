/** A table goes from a file to a `Table` of cells as written, and from there to `Contents`, its typed columns. */

/** A workbook's numbers stay numbers, since they have no decimal mark to mistake. Its dates are ISO 8601 text. */
export type Cell = string | number;

export interface Row {
  /** The line of the file or the row of the sheet, from 1. */
  line: number;
  /** Trimmed, and without the empty cells at the end. */
  cells: Cell[];
  /** Its line began with a comment mark, which has been taken off. */
  comment?: true;
}

export const DELIMITERS = ['comma', 'semicolon', 'tab', 'bar', 'space'] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** The code pages that are guessed at and offered. Any other that iconv-lite knows can be named. */
export const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
} as const;

/** A file's bytes, or pasted text. */
export interface TableSource {
  name: string;
  content: Uint8Array | string;
}

/** What is left out is found from the file. */
export interface FileOptions {
  encoding?: string;
  delimiter?: Delimiter;
  sheet?: string;
}

export interface Table {
  name: string;
  /** null for a workbook or pasted text. */
  encoding: string | null;
  /** The file does not say how it is encoded, so the letters in its names may be wrong. */
  encodingGuessed: boolean;
  /** null for a workbook. */
  delimiter: Delimiter | null;
  /** A workbook's sheets that hold anything, and the one that was read. */
  sheets: string[];
  sheet: string | null;
  /** All but the blank ones. */
  rows: Row[];
}

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What the user has settled. What is left out is found from the cells, or asked. */
export interface Answers {
  decimal?: DecimalMark;
  dates?: DateOrder;
  /** The line of the headings; 0 if there are none. */
  headings?: number;
  /** Lines to leave out. */
  skip?: number[];
  /** Cells to take as blank, so that the rest of their lines is kept. */
  blanks?: Omit<CellProblem, 'message'>[];
}

export interface Question<Key extends string = string> {
  /** The answer that settles it. */
  key: Key;
  text: string;
  options: { value: string; label: string }[];
}

export interface CellProblem {
  line: number;
  /** From 0; null if the whole line is at fault. */
  column: number | null;
  message: string;
}

/** `clock` is a time of day. */
export type ColumnKind = 'number' | 'date' | 'clock' | 'text' | 'empty';

export interface Column {
  /** Without its unit; empty if the table has no headings. */
  name: string;
  /** As model/units.ts spells it where it is known, or else as written. */
  unit: string | null;
  kind: ColumnKind;
  /** One for each row: a number in `unit`, an ISO 8601 date or time, or text. null where blank or unread. */
  values: (number | string | null)[];
  /** These two matter only if the column is used. */
  problems: CellProblem[];
  question: Question<'decimal' | 'dates'> | null;
}

export interface SkippedLine {
  line: number;
  reason: 'title' | 'comment' | 'repeated headings' | 'footnote' | 'as asked';
  text: string;
}

export interface Contents {
  headingLine: number | null;
  /** The rows of data, as written. */
  rows: Row[];
  columns: Column[];
  skipped: SkippedLine[];
  /** Rows whose cells do not line up with the columns. */
  problems: CellProblem[];
  warnings: string[];
}
