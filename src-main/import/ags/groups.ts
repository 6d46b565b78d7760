/** The records of an AGS4 or AGS3 file, sorted into groups under their AGS4 names. */
import type { Flag } from '../../../src-solver/tables/ags/types';
import { formatCount, quote } from '../../../src-solver/model/wording';
import { Refusal } from '../../failure';
import { AGS_LIMITS, recordsOf, refusalAt, type AgsRecord } from './records';

export interface Group {
  name: string;
  headings: string[];
  units: string[];
  /** Of its units, or else of its name. */
  unitLine: number;
}

export interface Row {
  group: Group;
  line: number;
  cells: string[];
}

/** A fault in these could change the model, so it stops the import. Elsewhere it is flagged. */
const ESSENTIAL = ['LOCA', 'GEOL', 'CONG', 'CONS'];
const KEPT = [...ESSENTIAL, 'PROJ', 'ABBR', 'HORN'];

const AGS4_START = /^ {0,20}"?GROUP"? {0,20}([,;\t])/im;
const AGS3_START = /^ {0,20}"?\*\*\??[A-Z]{3}/im;

export class Groups {
  readonly edition: 3 | 4;
  readonly counts = new Map<string, number>();
  readonly flags: Flag[] = [];
  private readonly kept = new Map(KEPT.map((name): [string, Row[]] => [name, []]));
  private group: Group | null = null;
  private nameInFile = '';
  private lastRow: Row | null = null;
  /** In AGS3, a long row of units goes on in the next line. */
  private unitsGoOn = false;

  constructor(
    readonly fileName: string,
    text: string,
  ) {
    const delimiter = AGS4_START.exec(text)?.[1];
    if (!delimiter && !AGS3_START.test(text)) {
      throw new Refusal(`${fileName} is not an AGS file: no line of it starts with "GROUP".`);
    }
    this.edition = delimiter ? 4 : 3;
    for (const record of recordsOf(fileName, text, delimiter ?? ',')) {
      if (record.isUnclosed) this.fault(record, 'a quote is opened and never closed');
      else if (delimiter) this.takeAgs4(record);
      else this.takeAgs3(record);
    }
  }

  rows(name: string): Row[] {
    return this.kept.get(name) ?? [];
  }

  private takeAgs4(record: AgsRecord): void {
    const [first, ...cells] = record.fields;
    const kind = first.toUpperCase();
    if (kind === 'GROUP') return this.open(record, cells[0] ?? '');
    const { group } = this;
    if (!group) return this.fault(record, 'this comes before the first group');
    const rest = { ...record, fields: cells, written: record.written - 1 };
    if (kind === 'HEADING' && group.headings.length === 0) this.addHeadings(group, rest);
    else if (kind === 'HEADING') this.fault(record, 'a second HEADING row needs a GROUP row above it');
    else if (kind === 'DATA') this.addRow(group, rest);
    else if (kind === 'UNIT') {
      if (this.fits(group, rest)) [group.units, group.unitLine] = [cells, record.line];
    } else if (kind === 'TYPE') return;
    else if (record.written === 1) this.passOver(record, 'this is not a row of AGS');
    else this.fault(record, `a row starts with GROUP, HEADING, UNIT, TYPE or DATA, not ${quote(first)}`);
  }

  private takeAgs3(record: AgsRecord): void {
    const [first] = record.fields;
    if (first.startsWith('**')) return this.open(record, first.replace(/^\*\*\??/, ''));
    const { group } = this;
    if (!group) return this.fault(record, 'this comes before the first group');
    if (first.startsWith('*') && !this.lastRow) {
      const fields = record.fields.map((field) => field.replace(/^\*\??/, '').replace(/^HOLE_/i, 'LOCA_'));
      this.addHeadings(group, { ...record, fields });
    } else if (first.toUpperCase() === '<UNITS>' || this.unitsGoOn) {
      group.units = [...(this.unitsGoOn ? group.units : []), ...record.fields.slice(0, record.written)];
      group.unitLine = record.line;
      this.unitsGoOn = record.written < record.fields.length && group.units.length < group.headings.length;
    } else if (first.toUpperCase() !== '<CONT>') this.addRow(group, record);
    else if (this.lastRow && this.fits(group, record)) {
      const { cells } = this.lastRow;
      for (let i = 1; i < group.headings.length; i++) cells[i] += record.fields[i];
    }
  }

  private open({ line }: AgsRecord, written: string): void {
    const name = written.toUpperCase();
    if (!name) throw refusalAt(this.fileName, line, 'the group has no name');
    this.counts.set(name, this.counts.get(name) ?? 0);
    if (this.counts.size > AGS_LIMITS.groups) {
      throw refusalAt(
        this.fileName,
        line,
        `a file may have at most ${formatCount(AGS_LIMITS.groups)} groups`,
      );
    }
    const modern = this.edition === 3 && name === 'HOLE' ? 'LOCA' : name;
    this.group = { name: modern, headings: [], units: [], unitLine: line };
    [this.nameInFile, this.lastRow, this.unitsGoOn] = [name, null, false];
  }

  private addHeadings({ headings }: Group, record: AgsRecord): void {
    const seen = new Set(headings);
    for (const written of record.fields.slice(0, record.written)) {
      const heading = written.toUpperCase();
      if (heading && seen.has(heading)) this.fault(record, `${quote(heading)} heads two columns`);
      seen.add(heading);
      if (headings.push(heading) <= AGS_LIMITS.fields) continue;
      const cause = `a group may have at most ${formatCount(AGS_LIMITS.fields)} headings`;
      throw refusalAt(this.fileName, record.line, cause);
    }
  }

  private addRow(group: Group, record: AgsRecord): void {
    if (!this.fits(group, record)) return;
    this.counts.set(this.nameInFile, (this.counts.get(this.nameInFile) ?? 0) + 1);
    this.lastRow = { group, line: record.line, cells: record.fields };
    const most = group.name === 'LOCA' ? AGS_LIMITS.holes : AGS_LIMITS.rows;
    if ((this.kept.get(group.name)?.push(this.lastRow) ?? 0) <= most) return;
    const cause = `${this.nameInFile} may have at most ${formatCount(most)} rows`;
    throw refusalAt(this.fileName, record.line, cause);
  }

  private fits({ headings: { length } }: Group, record: AgsRecord): boolean {
    if (length > 0 && record.written <= length && record.fields.length >= length) return true;
    const cause = `the row has ${record.written} values under ${length} headings`;
    this.fault(record, length > 0 ? cause : 'the row has no headings above it');
    return false;
  }

  private fault(record: AgsRecord, cause: string): void {
    if (!ESSENTIAL.includes(this.group?.name ?? '')) return this.passOver(record, cause);
    throw refusalAt(this.fileName, record.line, `in ${this.nameInFile}, ${cause}`);
  }

  private passOver({ line }: AgsRecord, cause: string): void {
    const message = `${cause[0].toUpperCase()}${cause.slice(1)}. It is left out.`;
    if (this.flags.push({ line, group: this.nameInFile, message }) <= AGS_LIMITS.faults) return;
    const first = `the first being line ${this.flags[0].line}`;
    throw refusalAt(
      this.fileName,
      line,
      `over ${formatCount(AGS_LIMITS.faults)} lines are not AGS, ${first}`,
    );
  }
}
