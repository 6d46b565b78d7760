/** The text of a DXF file as records: each a type, and the pairs of group code and value that follow it. */
import iconv from 'iconv-lite';
import { formatCount, quote } from '../../../src-solver/model/wording';
import { Refusal } from '../../failure';

const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const LARGEST = 1e15;
/** The code pages of \M+ escapes, by their first digit. */
const ASIAN_PAGES: Record<string, string> = { 1: 'cp932', 2: 'cp950', 3: 'cp949', 5: 'cp936' };

function unescaped(text: string): string {
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\M\+([1235])([\da-f]{4})/gi, (_, page: string, code: string) =>
      iconv.decode(Buffer.from(code, 'hex'), ASIAN_PAGES[page]),
    );
}

export interface Group {
  code: number;
  value: string;
  /** Of the value. */
  line: number;
}

export class DxfRecord {
  readonly groups: Group[] = [];
  /** The VERTEX records of a POLYLINE. */
  readonly vertices: DxfRecord[] = [];
  private firstOf: Map<number, Group> | undefined;

  constructor(
    readonly type: string,
    private readonly file: string,
  ) {}

  text(code: number): string {
    return unescaped(this.find(code)?.value.slice(0, 2049) ?? '');
  }

  number(code: number, otherwise = 0): number {
    const group = this.find(code);
    return group ? this.numberIn(group) : otherwise;
  }

  /** Some programs write the decimal comma of their locale. */
  numberIn({ value, line }: Group): number {
    const number = value.length < 100 && NUMBER.test(value) ? Number(value.replace(',', '.')) : NaN;
    if (Math.abs(number) <= LARGEST) return number;
    throw new Refusal(
      `${this.file}, line ${formatCount(line)}: ${quote(value)} in a ${this.type} is not a number that a drawing can hold.`,
    );
  }

  /** A long record is indexed, since a block may be placed many times over. */
  find(code: number): Group | undefined {
    if (this.groups.length < 50) return this.groups.find((group) => group.code === code);
    this.firstOf ??= new Map(this.groups.toReversed().map((group) => [group.code, group]));
    return this.firstOf.get(code);
  }
}

const KEPT = ['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES'];

/** The records of each section, by its name. The first of each is the SECTION itself, which holds the header's groups. */
export function sectionsOf(file: string, text: string): Map<string, DxfRecord[]> {
  const body = text.trimStart();
  const blankLines = text.slice(0, text.length - body.length).split('\n').length - 1;
  const lines = body.trimEnd().split(/\r{0,2}\n|\r/);
  const sections = new Map<string, DxfRecord[]>();
  let open: DxfRecord[] | null = null;
  let record: DxfRecord | null = null;
  for (let i = 0; i + 1 < lines.length; i += 2) {
    const line = blankLines + i + 1;
    if (!/^-?\d{1,4}$/.test(lines[i].trim())) {
      const fault = `line ${formatCount(line)} should be a group code, but is ${quote(lines[i])}`;
      throw new Refusal(`${file} is ${record ? 'damaged' : 'not a DXF drawing'}: ${fault}.`);
    }
    const [code, value] = [Number(lines[i]), lines[i + 1].trim()];
    if (code !== 0) {
      if (code !== 999) record?.groups.push({ code, value, line: line + 1 });
      continue;
    }
    record = new DxfRecord(value.slice(0, 60).toUpperCase(), file);
    if (record.type === 'EOF') break;
    if (record.type === 'SECTION' && !open) open = [record];
    else if (record.type !== 'ENDSEC') open?.push(record);
    else if (open) {
      const name = open[0].text(2).toUpperCase();
      if (sections.has(name)) throw new Refusal(`${file} is damaged: it has two ${name} sections.`);
      if (KEPT.includes(name)) sections.set(name, open);
      open = null;
    }
  }
  if (sections.has('ENTITIES')) return sections;
  if (open) throw new Refusal(`${file} is cut short: it ends within a section. Save it again.`);
  throw new Refusal(`${file} is not a DXF drawing: it has no ENTITIES section.`);
}
