import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, type Problem } from './problems';
import { formatCount, quote } from './wording';

export const LONGEST_TEXT = 20_000_000;
const LONGEST_INDENTED = 3_000_000;
const DEEPEST_NESTING = 32;

type Code = ReturnType<typeof printParseErrorCode>;

const CAUSES: Partial<Record<Code, string>> = {
  InvalidNumberFormat: 'a number is badly written',
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing after the key',
  CommaExpected: 'a comma or a closing bracket is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end of the model',
  InvalidCommentToken: 'JSON does not allow comments',
  UnexpectedEndOfComment: 'JSON does not allow comments',
  UnexpectedEndOfString: 'the closing quote is missing',
  UnexpectedEndOfNumber: 'a number needs a digit after its point or its e',
  InvalidUnicode: 'a \\u must be followed by four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in text must be written twice',
  InvalidCharacter: 'text in quotes cannot hold a tab or other control character',
};

/** What a word processor, a web page or a Chinese or Japanese keyboard puts in place of JSON's own characters. */
const LOOKALIKES: [RegExp, string][] = [
  [
    /[\p{Z}\p{Cf}]/u,
    'there is a no-break space or another invisible character here. Type a plain space in its place',
  ],
  [/[\p{Pd}−]/u, 'a number needs a plain minus (-), not a dash'],
  [/[\uFF01-\uFF5E、。]/, 'this is a full-width character. Type the plain one in its place'],
];

function causeOf(code: Code, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  if (offset >= text.length) return 'the file ends too soon: a closing } or ] is missing';
  if (/^[\]}]/.test(token) && text.slice(0, offset).trimEnd().endsWith(',')) {
    return `there must be no comma before the closing ${token}`;
  }
  if (token.startsWith("'")) return 'keys and text need plain double quotes (")';
  // A curly closing quote runs the text on, so the fault shows later in its line.
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset + length);
  if (/^[‘’“”„«»]/.test(token) || /[“”]\s{0,9}(?:[:,}\]]|$)/.test(line)) {
    return 'keys and text need plain double quotes ("), not the curly quotes that a word processor puts in';
  }
  const [, stranger] = /^[\d.eE+-]*(\P{ASCII})/u.exec(token) ?? [];
  const lookalike = stranger && LOOKALIKES.find(([characters]) => characters.test(stranger));
  if (lookalike) return lookalike[1];
  if (token.startsWith('```'))
    return 'the lines of ``` that mark code in a message are no part of a model. Remove them';
  if (/^(?:NaN|Infinity)$/.test(token)) return `${token} is not a number that a model can hold`;
  if (/^\.\d/.test(token)) return `a number needs a digit before its point: write 0${token.slice(0, 20)}`;
  return (
    CAUSES[code] ??
    `${quote(token)} is not expected here. Keys, text and quantities with units go in double quotes, as in "E": "5 MPa"`
  );
}

function refuse(message: string, path: Problem['path'] = []): never {
  throw new InputError([{ path, message }]);
}

/** A model as a file holds it: indented, with each short list of plain values on one line. */
export function modelText(model: object): string {
  const indented = JSON.stringify(model, null, 2);
  // JSON has no line end inside its text, so these are all between values.
  const joined = indented.replace(/\[\n(?:[^\n[\]{}]+\n){1,4} *\]/g, (list) =>
    list.replace(/,\n */g, ', ').replace(/\n */g, ''),
  );
  // Indentation alone must not take a model of many readings past the limit of a file.
  return `${joined.length > LONGEST_INDENTED ? JSON.stringify(model) : joined}\n`;
}

/** Reads JSON text. Throws InputError with the line, column and cause if it is bad or repeats a key. */
export function parseModelText(text: string): unknown {
  if (text.length > LONGEST_TEXT) {
    refuse(`the file has ${formatCount(text.length)} characters; the limit is ${formatCount(LONGEST_TEXT)}`);
  }
  const json = text.replace(/^\uFEFF/, '');
  if (json.trim() === '') refuse('the file is empty');

  const place = (line: number, column: number): string => `line ${line + 1}, column ${column + 1}`;
  // For each open bracket, the line of each key met so far.
  const open: Map<string, number>[] = [];
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Map()) > DEEPEST_NESTING) {
      refuse(`${place(line, column)}: brackets are nested more than ${DEEPEST_NESTING} deep`);
    }
  };
  visit(
    json,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (key, _offset, _length, line, column, pathOf) => {
        const keys = open[open.length - 1];
        const earlier = keys.get(key);
        if (earlier !== undefined) {
          const cause = `the key ${quote(key)} is given twice, first on line ${earlier + 1}`;
          refuse(`${place(line, column)}: ${cause}`, [...pathOf(), key]);
        }
        keys.set(key, line);
      },
      onError: (code, offset, length, line, column) => {
        const cause = causeOf(printParseErrorCode(code), json, offset, length);
        refuse(`not valid JSON at ${place(line, column)}: ${cause}`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(json);
}
