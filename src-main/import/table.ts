/** The one reader of tables: a file's bytes or pasted text, to rows of cells. Load it with `import()`. */
import { subjectOf } from '../../src-solver/tables/headings';
import type { FileOptions, Table, TableSource } from '../../src-solver/tables/types';
import { Refusal } from '../failure';
import { splitText } from './delimited';
import { checkBytes } from './table-limits';
import { decodeAnyText } from './text';

/** Files that are taken for tables, by how they begin. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'is an old Excel file (.xls), or a workbook with a password'],
  [/^%PDF/, 'is a PDF'],
  [/^SQLite format/, 'is a project or a database'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i, 'is a web page or XML'],
  [/^(?:\xef\xbb\xbf)?\s*\{\s*"/, 'is JSON'],
];

/** How many words outside ASCII are known headings. */
function headingsIn(text: string): number {
  const words = text.slice(0, 2000).match(/[^\p{ASCII}]{2,}/gu) ?? [];
  return words.filter((word) => subjectOf(word)).length;
}

async function readRows({ name, content }: TableSource, options: FileOptions): Promise<Table> {
  const table = { name, encoding: null, encodingGuessed: false, delimiter: null, sheets: [], sheet: null };
  if (typeof content === 'string') return { ...table, ...splitText(name, content, options.delimiter) };
  const start = String.fromCharCode(...content.subarray(0, 64));
  if (start.startsWith('PK\x03\x04')) {
    const { readWorkbook } = await import('./workbook');
    return { ...table, ...readWorkbook(name, content, options.sheet) };
  }
  const refuse = (cause: string): Refusal => new Refusal(`${name} ${cause}. Save the table as XLSX or CSV.`);
  const other = OTHER_KINDS.find(([mark]) => mark.test(start));
  if (other) throw refuse(other[1]);
  const { text, encoding, guessed } = await decodeAnyText(content, headingsIn, options.encoding);
  // A logger may pad its file with zeros.
  const padding = text.indexOf('\0');
  if (padding >= 0 && /[^\0\s]/.test(text.slice(padding))) throw refuse('is neither text nor a workbook');
  const rows = splitText(name, padding < 0 ? text : text.slice(0, padding), options.delimiter);
  return { ...table, encoding, encodingGuessed: guessed, ...rows };
}

export async function readTable(source: TableSource, options: FileOptions = {}): Promise<Table> {
  checkBytes(source.name, source.content.length);
  const table = await readRows(source, options);
  if (table.rows.length === 0) throw new Refusal(`${source.name} is empty.`);
  return table;
}
