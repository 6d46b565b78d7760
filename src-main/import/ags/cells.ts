/** The cells of a row as text, and as numbers in base units. */
import type { Flag } from '../../../src-solver/tables/ags/types';
import { toBase, type Dimension } from '../../../src-solver/model/units';
import { quote } from '../../../src-solver/model/wording';
import { isBlank } from '../../../src-solver/tables/numbers';
import type { Group, Groups, Row } from './groups';
import { refusalAt } from './records';

/** The unit that the AGS dictionary gives to each kind of value that Oedo reads. */
const USUAL_UNITS = {
  length: 'm',
  pressure: 'kPa',
  compressibility: 'm2/MN',
  diffusivity: 'm2/yr',
  unitWeight: 'Mg/m3',
} satisfies Partial<Record<Dimension, string>>;

export type Measure = keyof typeof USUAL_UNITS;

const GRAVITY = 9.81;
const NUMBER = /^[+-]?(?:\d{1,20}(?:\.\d{0,20})?|\.\d{1,20})(?:e[+-]?\d{1,2})?$/i;
/** Beyond any grid coordinate, m. */
const FARTHEST = 1e8;

function sizeOf(unit: string, measure: Measure): number | null {
  const plain = unit.normalize('NFKC').replace(/[\s^]/g, '').toLowerCase();
  if (measure === 'unitWeight' && ['mg/m3', 'g/cm3', 't/m3'].includes(plain)) return GRAVITY;
  if (measure === 'unitWeight' && plain === 'kg/m3') return GRAVITY / 1000;
  const isUsual = plain === USUAL_UNITS[measure].toLowerCase();
  const withoutDatum = /^(m|ft)\(?(?:a?od|bgl|asl|ahd|pd|rl)\)?$/.exec(plain)?.[1];
  try {
    return toBase(1, isUsual ? USUAL_UNITS[measure] : (withoutDatum ?? unit), measure);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

export class Cells {
  readonly flags: Flag[] = [];
  private readonly sizes = new Map<Group, Map<string, number | null>>();
  /** "1,010" is read as a decimal only in a file that also has a depth such as "2,50". */
  private readonly hasDecimalCommas: boolean;

  constructor(private readonly groups: Groups) {
    this.hasDecimalCommas = groups
      .rows('GEOL')
      .some((row) => /^\d+,\d\d?$/.test(this.text(row, 'GEOL_BASE')));
  }

  flag({ line, group }: Row, message: string): void {
    this.flags.push({ line, group: group.name, message });
  }

  /** The rows of a group that cannot be read without these headings. */
  rows(name: string, needed: string[]): Row[] {
    const rows = this.groups.rows(name);
    for (const { group, line } of rows) {
      const missing = needed.find((heading) => !group.headings.includes(heading));
      if (missing) throw refusalAt(this.groups.fileName, line, `${name} has no column headed ${missing}`);
    }
    return rows;
  }

  text({ group, cells }: Row, heading: string): string {
    return (cells[group.headings.indexOf(heading)] ?? '').replace(/\s+/g, ' ');
  }

  number(row: Row, heading: string, measure?: Measure): number | null {
    const written = this.text(row, heading);
    if (isBlank(written)) return null;
    const plain = (this.hasDecimalCommas ? written.replace(',', '.') : written).replace('−', '-');
    const size = measure ? this.unitSize(row, heading, measure) : 1;
    if (size === null) return null;
    const value = NUMBER.test(plain) ? Number((Number(plain) * size).toPrecision(14)) : NaN;
    if (measure === 'length' ? Math.abs(value) <= FARTHEST : Number.isFinite(value)) return value + 0;
    const fault = Number.isNaN(value) ? 'not a number' : 'too large';
    this.flag(row, `${heading} is ${quote(written)}, which is ${fault}. It is left out.`);
    return null;
  }

  /** Half of the last decimal place that is written. */
  rounding(row: Row, heading: string): number {
    return 0.5 * 10 ** -(/[.,](\d+)/.exec(this.text(row, heading))?.[1].length ?? 2);
  }

  private unitSize(row: Row, heading: string, measure: Measure): number | null {
    const { group } = row;
    const known = this.sizes.get(group) ?? new Map<string, number | null>();
    this.sizes.set(group, known);
    if (known.has(heading)) return known.get(heading) ?? null;
    const unit = group.units[group.headings.indexOf(heading)] ?? '';
    const usual = USUAL_UNITS[measure];
    const size = sizeOf(unit || usual, measure);
    const units = { ...row, line: group.unitLine };
    if (!unit) this.flag(units, `${heading} has no unit. It is read in ${usual}, the usual unit in AGS.`);
    if (size === null) {
      const cause = `${heading} is in ${quote(unit)}, which Oedo cannot convert to ${usual}`;
      if (measure === 'length') throw refusalAt(this.groups.fileName, group.unitLine, cause);
      this.flag(units, `${cause}. The column is left out.`);
    }
    known.set(heading, size);
    return size;
  }
}
