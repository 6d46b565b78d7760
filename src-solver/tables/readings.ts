/** Site readings from a table: wide, with a column for each instrument, or long, with a column of names. */
import { baseUnit, toBase, unitsOf, type Dimension } from '../model/units';
import { quote } from '../model/wording';
import { readDates } from './columns';
import { contentsOf } from './contents';
import { withClock } from './dates';
import { subjectOf } from './headings';
import { isAmbiguous, isBlank, numberIn } from './numbers';
import { guessRoles, MEASURES, possibleMeasures, READING_ROLES } from './reading-roles';
import type { Measure, ReadingRole, Roles } from './reading-roles';
import { gather, type Entry, type Series, type When } from './series';
import type { Answers, CellProblem, Column, Contents, Question, Table } from './types';
import { isUnitOf } from './units';

export interface ReadingChoices extends Answers {
  roles?: Roles;
  measure?: Measure;
  /** These three are for columns that give no unit of their own. */
  unit?: string;
  timeUnit?: string;
  depthUnit?: string;
  /** Which way a positive settlement goes. */
  positive?: 'down' | 'up';
  /** Of the instrument, where the table names none. */
  name?: string;
}

export type ReadingQuestion = Question<
  'decimal' | 'dates' | 'measure' | 'unit' | 'timeUnit' | 'depthUnit' | 'positive'
>;

export interface Readings {
  contents: Contents;
  roles: Roles;
  /** Those that have been answered too, so that an answer can be changed. */
  questions: ReadingQuestion[];
  /** What is wrong with the choice of columns. */
  obstacles: string[];
  problems: CellProblem[];
  warnings: string[];
  /** The table names no instrument, so `choices.name` does. */
  unnamed: boolean;
  /** Empty while a question is open, or there is an obstacle or a problem. */
  series: Series[];
}

/** What loggers write for no reading. */
const SENTINEL = /^-?9{3,}(?:\.9+|\.25)?$/;
const SIGNS = [
  { value: 'down', label: 'Positive is down (settlement)' },
  { value: 'up', label: 'Positive is up (heave)' },
];

const titleOf = ({ columns }: Contents, i: number): string =>
  `column ${i + 1}${columns[i].name && ` (${quote(columns[i].name)})`}`;
const columnsWith = (roles: Roles, role: ReadingRole): number[] =>
  roles.flatMap((each, i) => (each === role ? i : []));

/** "Day 30" or "2.5 m" over a column. */
function numberOver({ name }: Column): { value: number; unit: string | null } | null {
  const number = numberIn(name.replace(/^(?:day|depth) ?(.*)/i, /^day/i.test(name) ? '$1 day' : '$1'));
  if (!number || (isAmbiguous(number) && name.includes(','))) return null;
  return { value: Number.isNaN(number.point) ? number.comma : number.point, unit: number.unit };
}

function obstaclesTo(contents: Contents, roles: Roles): string[] {
  const count = (role: ReadingRole): number => columnsWith(roles, role).length;
  const kinds = { time: ['date', 'number'], clock: ['clock'], depth: ['number'], value: ['number'] };
  return [
    contents.rows.length === 0 && 'The table has no rows of readings.',
    count('time') + count('depth') === 0 && 'Choose the column that holds the dates or days.',
    count('value') === 0 && 'Choose the column that holds the readings.',
    ...(['time', 'clock', 'name', 'depth'] as const).map(
      (role) => count(role) > 1 && `Only one column can be “${READING_ROLES[role]}”.`,
    ),
    ...roles.map((role, i) => {
      if (!role || role === 'name' || kinds[role].includes(contents.columns[i].kind)) return false;
      const found = contents.rows.find(({ cells }) => !isBlank(cells[i]));
      const cause = found ? `line ${found.line} has ${quote(String(found.cells[i]))}` : 'it is empty';
      return `“${READING_ROLES[role]}” cannot be read from ${titleOf(contents, i)}: ${cause}.`;
    }),
  ].filter((obstacle) => obstacle !== false);
}

/** One pass over a table, which collects what it must ask and what is wrong as it goes. */
class Reader {
  readonly result: Readings;
  private readonly values: number[];

  constructor(
    private readonly contents: Contents,
    private readonly choices: ReadingChoices,
    private readonly fileName: string,
  ) {
    const chosen = choices.roles?.length === contents.columns.length ? choices.roles : guessRoles(contents);
    const used = contents.columns.filter((_, i) => chosen[i] && chosen[i] !== 'name');
    this.values = columnsWith(chosen, 'value');
    this.result = {
      contents,
      roles: chosen,
      questions: [],
      obstacles: obstaclesTo(contents, chosen),
      problems: [...contents.problems, ...used.flatMap(({ problems }) => problems)],
      warnings: [...contents.warnings],
      unnamed: false,
      series: [],
    };
    for (const { question } of used) if (question) this.ask(question);
    if (this.result.obstacles.length === 0) this.read();
    this.result.problems.sort((a, b) => a.line - b.line);
  }

  private ask(question: ReadingQuestion): void {
    if (!this.result.questions.some(({ key }) => key === question.key)) this.result.questions.push(question);
  }

  private column(role: ReadingRole): number {
    return this.result.roles.indexOf(role);
  }

  /** Base units in one of the unit that is written, or else in the one that the user gives. */
  private scale(
    what: string,
    written: string | null,
    dimension: Dimension,
    key: 'unit' | 'timeUnit' | 'depthUnit',
  ): number {
    const options = unitsOf(dimension).map((value) => ({ value, label: value }));
    if (!written) this.ask({ key, text: `What is the unit of ${what}?`, options });
    const unit = written ?? this.choices[key] ?? baseUnit(dimension);
    if (isUnitOf(unit, dimension)) return toBase(1, unit, dimension);
    this.result.obstacles.push(`The unit of ${what} is ${unit}, which is not a ${dimension}.`);
    return NaN;
  }

  private numbers(
    i: number,
    dimension: Dimension,
    key: 'unit' | 'timeUnit' | 'depthUnit',
  ): (number | null)[] {
    const { unit, values } = this.contents.columns[i];
    const isOneOfMany = key === 'unit' && this.values.length > 1 && !unit;
    const what = isOneOfMany ? 'the columns of readings that give none' : titleOf(this.contents, i);
    const scale = this.scale(what, unit, dimension, key);
    return values.map((value) =>
      typeof value === 'number' ? Number((value * scale).toPrecision(14)) : null,
    );
  }

  private measure(): Measure | undefined {
    const columns = this.values.map((i) => this.contents.columns[i]);
    const possible = possibleMeasures(columns, this.column('depth') >= 0);
    if (possible.length === 1) return this.choices.measure ?? possible[0];
    const options = possible.map((value) => ({ value, label: MEASURES[value].label }));
    this.ask({ key: 'measure', text: 'What do the readings measure?', options });
    return this.choices.measure;
  }

  /** Negative readings may be heave, or settlement counted as a fall in level. */
  private sign(readings: (number | null)[][]): number {
    const peaks = readings.map((values) =>
      values.reduce<number>(
        (peak, value) => (Math.abs(value ?? 0) > Math.abs(peak) ? (value ?? 0) : peak),
        0,
      ),
    );
    const isHeave = this.values.some((i) => /heave/i.test(this.contents.columns[i].name));
    if (isHeave || peaks.some((peak) => peak < 0)) {
      const text = isHeave ? 'Which way is positive?' : 'Some readings are negative. Which way is positive?';
      this.ask({ key: 'positive', text, options: SIGNS });
    }
    return this.choices.positive === 'up' ? -1 : 1;
  }

  private rowTimes(): (When | null)[] {
    const [time, clock] = [this.column('time'), this.column('clock')];
    const { kind, values } = this.contents.columns[time];
    if (kind !== 'date') return this.numbers(time, 'time', 'timeUnit');
    const clocks = this.contents.columns[clock]?.values;
    return values.map((date, row) =>
      date && clocks?.[row] ? withClock(String(date).slice(0, 10), String(clocks[row])) : date,
    );
  }

  /** An inclinometer's table may have a column for each depth, or for each survey. */
  private acrossHeadings(what: 'time' | 'depth'): (When | null)[] {
    const line = this.contents.headingLine ?? 1;
    const cells = this.values.map((column) => ({ line, column, cell: this.contents.columns[column].name }));
    const dates = readDates(cells, null, this.choices.dates);
    if (what === 'time' && dates.problems.length < cells.length && cells.every(({ cell }) => cell)) {
      if (dates.question) this.ask(dates.question);
      this.result.problems.push(...dates.problems);
      return dates.values;
    }
    const numbers = this.values.map((i) => numberOver(this.contents.columns[i]));
    if (numbers.includes(null)) {
      const name = what === 'time' ? 'date or day' : 'depth';
      this.result.obstacles.push(
        `Choose the column that holds the ${name}, or head each column of readings with its ${name}.`,
      );
    }
    const [dimension, key] =
      what === 'time' ? (['time', 'timeUnit'] as const) : (['length', 'depthUnit'] as const);
    return numbers.map(
      (number) => number && number.value * this.scale('the headings', number.unit, dimension, key),
    );
  }

  /** What the heading of each column of readings adds to the instrument's name. */
  private columnNames(areOneInstrument: boolean): string[] {
    const named = this.column('name') >= 0;
    const names = this.values.map((i) => {
      const { name } = this.contents.columns[i];
      const bare = name
        .replace(/[ _:-]*(?:settlement|(?:excess |total )?pore pressure|level|head)s?[ _:-]*/i, ' ')
        .trim();
      if (areOneInstrument) return '';
      if (this.values.length > 1) return bare || `${name || 'Column'} ${i + 1}`;
      return named || (subjectOf(name) && !/\d/.test(name)) ? '' : bare;
    });
    if (!areOneInstrument && new Set(names).size < names.length) {
      this.result.obstacles.push('Two columns of readings have the same heading. Leave one out.');
    }
    this.result.unnamed = !named && names.includes('');
    const given = this.choices.name?.trim() || this.fileName.replace(/\.\w+$/, '');
    return this.result.unnamed ? names.map(() => given) : names;
  }

  private read(): void {
    const { rows } = this.contents;
    const [time, depth, name] = [this.column('time'), this.column('depth'), this.column('name')];
    const measure = this.measure();
    const times = time < 0 ? this.acrossHeadings('time') : this.rowTimes();
    if (!measure) return;
    const dimension = measure === 'excess' || measure === 'pressure' ? 'pressure' : 'length';
    const readings = this.values.map((i) => this.numbers(i, dimension, 'unit'));
    const sign = measure === 'settlement' ? this.sign(readings) : 1;
    const isSurvey = measure === 'movement';
    let depths: (When | null)[] = [];
    if (isSurvey)
      depths = depth < 0 ? this.acrossHeadings('depth') : this.numbers(depth, 'length', 'depthUnit');
    const names = this.columnNames(time < 0 || (isSurvey && depth < 0));
    const { questions, obstacles, problems, warnings } = this.result;
    if (questions.some(({ key }) => !this.choices[key]) || obstacles.length + problems.length > 0) return;

    const entries: Entry[] = [];
    for (const [row, { line, cells }] of rows.entries()) {
      if (readings.every((values) => values[row] === null)) continue;
      const lacking = [time, isSurvey ? depth : -1, name].find((i) => i >= 0 && isBlank(cells[i]));
      if (lacking !== undefined) {
        problems.push({ line, column: lacking, message: 'it is empty, but the line has a reading' });
        continue;
      }
      for (const [k, column] of this.values.entries()) {
        const [value, when] = [readings[k][row], times[time < 0 ? k : row]];
        if (value === null || when === null) continue;
        const written = String(this.contents.columns[column].values[row]);
        if (
          SENTINEL.test(written) &&
          (written.startsWith('-') || written.length > 3) &&
          warnings.length < 10
        ) {
          warnings.push(
            `Line ${line}, column ${column + 1}: ${written} may be a logger's mark for no reading.`,
          );
        }
        const instrument = `${cells[name] ?? ''} ${names[k]}`.trim();
        const at = Number(depths[depth < 0 ? k : row] ?? 0);
        entries.push({ instrument, when, depth: at, value: sign * value + 0, line, column });
      }
    }
    const gathered = gather(entries, measure);
    warnings.push(...gathered.warnings);
    this.result.problems = [...problems, ...gathered.problems];
    if (this.result.problems.length > 0) return;
    if (entries.length === 0) obstacles.push('The columns of readings are empty.');
    this.result.series = gathered.series;
  }
}

/** Give `contents` if they are at hand, to save reading the cells again. */
export function readingsFrom(
  table: Table,
  choices: ReadingChoices = {},
  contents: Contents = contentsOf(table, choices),
): Readings {
  return new Reader(contents, choices, table.name).result;
}
