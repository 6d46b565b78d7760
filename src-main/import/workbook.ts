/** The cells of an XLSX workbook. Only the parts that hold values are unpacked, and only up to a limit. */
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { listOf, quote } from '../../src-solver/model/wording';
import { tidyCell } from '../../src-solver/tables/cells';
import { dateOfSerial } from '../../src-solver/tables/dates';
import type { Cell, Row } from '../../src-solver/tables/types';
import { Refusal } from '../failure';
import { sizeCheck, TABLE_LIMITS } from './table-limits';

type Attributes = Record<string, string | undefined>;
type Parts = Record<string, Uint8Array | undefined>;
type Format = 'number' | 'date' | 'clock';

interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood directly before the closing tag. */
  close?(tag: string, text: string): void;
}

interface Book {
  strings: string[];
  /** Of each cell style. */
  formats: Format[];
  /** Days to add to a date: old Macs count from 1904. */
  epoch: number;
}

/** 1 January 2200 */
const LAST_SERIAL = 109_575;

/** Each part is unpacked into a buffer of the size that it declares, so the declared sizes bound the memory. */
function unpack(name: string, content: Uint8Array): Parts {
  let total = 0;
  return unzipSync(content, {
    filter({ name: part, originalSize }) {
      if (!/\.(?:xml|rels)$/.test(part) || /drawings|charts|pivot|calcChain|theme/.test(part)) return false;
      total += originalSize;
      if (total <= TABLE_LIMITS.unpackedBytes) return true;
      throw new Refusal(
        `${name} unpacks to more than the limit of ${TABLE_LIMITS.unpackedBytes / 1e6} MB. Save the one sheet as CSV.`,
      );
    },
  });
}

function visit(part: Uint8Array | undefined, { open, close }: Visitor): void {
  if (!part) return;
  const parser = new SaxesParser();
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    open?.(local(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => close?.(local(name), text));
  parser.write(new TextDecoder().decode(part)).close();
}

function unescaped(text: string): string {
  return tidyCell(text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))));
}

function sharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let [string, isPhonetic] = ['', false];
  visit(part, {
    open: (tag) => (isPhonetic ||= tag === 'rPh'),
    close(tag, text) {
      if (tag === 't' && !isPhonetic) string += text;
      if (tag !== 'si') return;
      strings.push(unescaped(string));
      [string, isPhonetic] = ['', false];
    },
  });
  return strings;
}

/** A date is a number whose format shows it as one. The formats below 164 are built in. */
function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || id === 32 || id === 33) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number';
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  if (/[0#?]/.test(letters.replace(/s\.0+/i, 's')) || /\[h+\]/i.test(code)) return 'number';
  if (/[dy]|mmm/i.test(letters)) return 'date';
  return /h/i.test(letters) ? 'clock' : 'number';
}

function cellFormats(part: Uint8Array | undefined): Format[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: Format[] = [];
  let inCellStyles = false;
  visit(part, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag === 'xf' && inCellStyles) formats.push(formatOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close: (tag) => (inCellStyles &&= tag !== 'cellXfs'),
  });
  return formats;
}

function cellOf(value: string, { t: type = 'n', s: style = '0' }: Attributes, book: Book): Cell {
  if (type === 's') return book.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = Number(value);
  if (type !== 'n' || value.trim() === '' || !Number.isFinite(number)) return unescaped(value);
  const format = book.formats[Number(style)] ?? 'number';
  if (format === 'number' || number < 0 || number > LAST_SERIAL) return Number(number.toPrecision(15));
  const date = dateOfSerial(number + book.epoch);
  return number < 1 ? date.slice(11) || '00:00' : date;
}

function sheetRows(name: string, part: Uint8Array | undefined, book: Book): Row[] {
  const count = sizeCheck(name);
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let [column, value, hasFormula] = [-1, '', false];
  let cell: Attributes = {};
  visit(part, {
    open(tag, attributes) {
      if (tag === 'row') [row, column] = [{ line: Number(attributes.r) || row.line + 1, cells: [] }, -1];
      if (tag === 'f') hasFormula = true;
      if (tag !== 'c') return;
      const letters = [...(/^[A-Z]{1,3}/.exec(attributes.r ?? '')?.[0] ?? '')];
      column = (letters.reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) || column + 2) - 1;
      [cell, value, hasFormula] = [attributes, '', false];
    },
    close(tag, text) {
      if (tag === 'v' || tag === 't') value += text;
      if (tag === 'row' && row.cells.length > 0) {
        count(row.cells.length);
        rows.push({ line: row.line, cells: Array.from(row.cells, (each) => each ?? '') });
      }
      if (tag !== 'c') return;
      const isUncalculated = hasFormula && value === '' && cell.t !== 'str';
      const read = isUncalculated ? '(formula with no saved value)' : value && cellOf(value, cell, book);
      if (read !== '') row.cells[column] = read;
    },
  });
  return rows;
}

function readSheets(name: string, parts: Parts, wanted?: string): Sheets {
  if (!parts['xl/workbook.xml']) {
    throw new Refusal(`${name} is a zip archive, but not an XLSX workbook. Save it as XLSX or CSV.`);
  }
  const targets = new Map<string | undefined, string>();
  visit(parts['xl/_rels/workbook.xml.rels'], {
    open: (_, { Id, Target = '' }) => targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const book: Book = {
    strings: sharedStrings(parts['xl/sharedStrings.xml']),
    formats: cellFormats(parts['xl/styles.xml']),
    epoch: 0,
  };
  const found: { title: string; part: Uint8Array; hidden: boolean }[] = [];
  visit(parts['xl/workbook.xml'], {
    open(tag, attributes) {
      if (tag === 'workbookPr' && /^(?:1|true)$/.test(attributes.date1904 ?? '')) book.epoch = 1462;
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = parts[targets.get(id) ?? ''];
      const bytes = part && Buffer.from(part.buffer, part.byteOffset, part.byteLength);
      if (!bytes || !['v>', 'is>'].some((ending) => bytes.includes(ending))) return;
      found.push({
        title: attributes.name ?? '',
        part: bytes,
        hidden: /hidden/i.test(attributes.state ?? ''),
      });
    },
  });
  const sheets = found.map(({ title }) => title);
  const chosen =
    wanted === undefined
      ? (found.find(({ hidden }) => !hidden) ?? found.at(0))
      : found.find(({ title }) => title.toLowerCase() === wanted.toLowerCase());
  if (sheets.length === 0) throw new Refusal(`${name} is empty.`);
  if (!chosen) {
    throw new Refusal(
      `${name} has no sheet ${quote(wanted ?? '')}. It has ${listOf(sheets.map(quote), 'and')}.`,
    );
  }
  return { sheets, sheet: chosen.title, rows: sheetRows(name, chosen.part, book) };
}

export interface Sheets {
  sheets: string[];
  sheet: string;
  rows: Row[];
}

/** Reads the sheet that is wanted, or else the first that is visible and holds anything. */
export function readWorkbook(name: string, content: Uint8Array, wanted?: string): Sheets {
  try {
    return readSheets(name, unpack(name, content), wanted);
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new Refusal(`${name} is damaged (${error.message}). Open it in a spreadsheet and save it again.`);
  }
}
