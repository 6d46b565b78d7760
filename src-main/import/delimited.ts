/** CSV, TSV and text in columns, into rows of cells. */
import Papa from 'papaparse';
import { isValueKind, kindOf, tidyCell } from '../../src-solver/tables/cells';
import { dateIn } from '../../src-solver/tables/dates';
import { DELIMITERS, type Delimiter, type Row } from '../../src-solver/tables/types';
import { unitIn } from '../../src-solver/tables/units';
import { Refusal } from '../failure';
import { sizeCheck, TABLE_LIMITS } from './table-limits';

const MARKS: Record<Delimiter, string> = { comma: ',', semicolon: ';', tab: '\t', bar: '|', space: ' ' };
/** Neither "#1", a plate, nor "#N/A" and "#REF!", nor the heading "#" of a column of row numbers. */
const COMMENT = /^ *(?:#+(?![\d,;\t|#]|N\/A|[A-Z/0]+[!?])|\/\/|[%!*]+(?= )) */;
/** Rules under headings, and the fences of a table copied from a message. */
const RULE = /^(?:[-=+|:_ \t]{3,}|```\w*)$/;
const SAMPLE = { lines: 200, characters: 2000 };
/** "Wed 4 March 2015 2:30 PM" */
const MOST_WORDS_IN_DATE = 6;

/** Splits at spaces, but keeps a date with its time, and a heading or a number with its unit. */
function splitAtSpaces(line: string): string[] {
  const words: string[] = [];
  for (const [word] of line.matchAll(/"[^"]{0,200}"|[([][^()[\]]{0,40}[)\]]|[^ \t]+/g)) {
    if (words.push(word) > MOST_WORDS_IN_DATE * TABLE_LIMITS.columns) return words;
  }
  const cells: string[] = [];
  for (let i = 0; i < words.length; i++) {
    let count = Math.min(MOST_WORDS_IN_DATE, words.length - i);
    const joined = (): string => words.slice(i, i + count).join(' ');
    while (count > 1 && !(/[:\p{L}]/u.test(joined()) && dateIn(joined()))) count--;
    const before = kindOf(cells.at(-1));
    const isUnit = /^[([]/.test(words[i])
      ? before === 'text' && !/[)\]]$/.test(cells[cells.length - 1])
      : before === 'number' && /^(?:[a-z]\w+|m)$/.test(words[i]) && unitIn(words[i]) !== null;
    if (isUnit) cells[cells.length - 1] += ` ${words[i]}`;
    else cells.push(joined());
    i += count - 1;
  }
  // Headings of several words stand further apart than their words do.
  const spaced = line.trim().split(/[ \t]{2,}|\t/);
  return spaced.length > 1 && !cells.some((cell) => isValueKind(kindOf(cell))) ? spaced : cells;
}

function splitLine(line: string, delimiter: Delimiter): string[] {
  if (delimiter === 'space') return splitAtSpaces(line);
  return Papa.parse<string[]>(line, { delimiter: MARKS[delimiter], newline: '\n' }).data[0] ?? [];
}

/** Commas and spaces also stand inside values, so they separate cells only where nothing else does. */
function findDelimiter(text: string): Delimiter {
  const filled = text
    .split('\n', 10 * SAMPLE.lines)
    .filter((line) => line.trim() !== '' && !COMMENT.test(line))
    .slice(0, SAMPLE.lines)
    .map((line) => line.slice(0, SAMPLE.characters));
  const numbered = filled.filter((line) => /\d/.test(line));
  const lines = numbered.length > 0 ? numbered : filled;
  /** The lines of which it makes several cells, one of them a value. */
  const evidence = (delimiter: Delimiter): { lines: number; values: number } => {
    const sum = { lines: 0, values: 0 };
    for (const line of lines) {
      const kinds = splitLine(line, delimiter).map((cell) => kindOf(tidyCell(cell)));
      const values = kinds.filter(isValueKind).length;
      if (kinds.length < 2 || (values === 0 && numbered.length > 0)) continue;
      sum.lines++;
      sum.values += values / kinds.filter((kind) => kind !== 'empty').length || 0;
    }
    return sum;
  };
  const [comma, space] = [evidence('comma'), evidence('space')];
  const sure = (['tab', 'semicolon', 'bar'] as const).find((delimiter) => {
    const split = evidence(delimiter).lines;
    return split > 0 && 2 * split >= Math.max(comma.lines, space.lines);
  });
  return sure ?? (space.values > comma.values ? 'space' : 'comma');
}

/** A quoted cell may run over several lines. */
const leavesQuoteOpen = (line: string, mark: string): boolean =>
  line.includes('"') &&
  Papa.parse(line, { delimiter: mark, newline: '\n' }).errors.some(({ code }) => code === 'MissingQuotes');
const MOST_LINES_IN_ROW = 20;

export function splitText(
  name: string,
  written: string,
  wanted?: Delimiter,
): { delimiter: Delimiter; rows: Row[] } {
  const whole = written.replace(/\r\r?\n|[\r\u0085\u2028]/g, '\n');
  // Excel's own way to declare the delimiter.
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  const delimiter = wanted ?? DELIMITERS.find((each) => MARKS[each] === declared?.[1]) ?? findDelimiter(text);
  const mark = MARKS[delimiter];
  // Papa sees a quote only at the very start of a cell.
  const padding = new RegExp(`(^|[${mark}]) {1,40}(?=")`, 'g');
  const count = sizeCheck(name);
  const rows: Row[] = [];
  const lines = text.split('\n', 10 * TABLE_LIMITS.rows + 1);
  if (lines.length > 10 * TABLE_LIMITS.rows) throw new Refusal(`${name} has too many lines to import.`);
  for (let i = 0; i < lines.length; i++) {
    const line = i + 1;
    if (lines[i] === '' || RULE.test(lines[i])) continue;
    const comment = COMMENT.test(lines[i]);
    let record = lines[i].replace(COMMENT, '');
    if (delimiter === 'bar') record = record.replace(/^\|(.*)\| *$/, '$1');
    if (delimiter !== 'space' && record.includes('"')) record = record.replace(padding, '$1');
    while (delimiter !== 'space' && !comment && leavesQuoteOpen(record, mark)) {
      if (++i === lines.length || i - line >= MOST_LINES_IN_ROW) {
        throw new Refusal(`${name}, line ${line}: a quotation mark is opened and never closed.`);
      }
      record += `\n${lines[i]}`;
    }
    const isPlain = delimiter !== 'space' && !record.includes('"');
    const cells = isPlain ? record.split(mark) : splitLine(record, delimiter);
    const width = cells.findLastIndex((cell) => tidyCell(cell) !== '') + 1;
    if (width === 0) continue;
    count(width);
    rows.push({ line, cells: cells.slice(0, width).map(tidyCell), ...(comment && { comment }) });
  }
  return { delimiter, rows };
}
