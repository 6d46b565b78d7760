/** AGS text to records of fields. A CSV reader will not do: logs have bare inch marks, and lose closing quotes. */
import { formatCount } from '../../../src-solver/model/wording';
import { Refusal } from '../../failure';

export const AGS_LIMITS = {
  characters: 100_000,
  fields: 1000,
  groups: 1000,
  holes: 5000,
  rows: 50_000,
  faults: 1000,
};

export interface AgsRecord {
  line: number;
  fields: string[];
  /** How many fields there are without the bare empty ones that a spreadsheet adds at the end. */
  written: number;
  /** Its last field opens a quote that is never closed. */
  isUnclosed: boolean;
}

export function refusalAt(name: string, line: number, cause: string): Refusal {
  return new Refusal(`${name}, line ${line}: ${cause}.`);
}

/** A file that has been through a spreadsheet may have semicolons or tabs in place of commas. */
export function* recordsOf(name: string, content: string, delimiter: string): Generator<AgsRecord> {
  const text = content.replace(/\r\n?/g, '\n');
  const opening = / {0,20}"/y;
  const bareEnd = new RegExp(`[${delimiter}\n]|$`, 'g');
  const nextRow = `\n(?="(?:GROUP|HEADING|UNIT|TYPE|DATA)"${delimiter})`;
  const inQuotes = new RegExp(`""|" {0,200}(?=[${delimiter}\n]|$)|${nextRow}|$`, 'gi');
  let [at, line] = [0, 1];

  function quoted(record: AgsRecord): string {
    inQuotes.lastIndex = opening.lastIndex;
    let end = inQuotes.exec(text)!;
    while (end[0] === '""') end = inQuotes.exec(text)!;
    const field = text.slice(opening.lastIndex, end.index);
    record.isUnclosed = !end[0].startsWith('"');
    at = record.isUnclosed ? end.index : inQuotes.lastIndex;
    for (let i = field.indexOf('\n'); i >= 0; i = field.indexOf('\n', i + 1)) line++;
    return field.replaceAll('""', '"');
  }

  function bare(): string {
    const start = at;
    bareEnd.lastIndex = at;
    at = bareEnd.exec(text)!.index;
    return text.slice(start, at);
  }

  for (; at < text.length; line++) {
    if (text[at] === '\n') {
      at++;
      continue;
    }
    const record: AgsRecord = { line, fields: [], written: 0, isUnclosed: false };
    do {
      opening.lastIndex = at;
      const isQuoted = opening.test(text);
      const field = (isQuoted ? quoted(record) : bare()).trim();
      if (record.fields.push(field) > AGS_LIMITS.fields) {
        throw refusalAt(name, record.line, `a row may have at most ${formatCount(AGS_LIMITS.fields)} fields`);
      }
      if (field.length > AGS_LIMITS.characters) {
        throw refusalAt(
          name,
          record.line,
          `a field may have at most ${formatCount(AGS_LIMITS.characters)} characters`,
        );
      }
      if (isQuoted || field) record.written = record.fields.length;
    } while (text[at++] === delimiter);
    if (record.isUnclosed || record.fields.some(Boolean)) yield record;
  }
}
