/** What the readers of soils and of load histories share: columns that each have one role, and their units. */
import { unitsOf, type Dimension } from '../model/units';
import { quote } from '../model/wording';
import { isBlank } from './numbers';
import { sizeOfUnit } from './soil-roles';
import type { Answers, CellProblem, Column, ColumnKind, Contents, Question } from './types';
import { isUnitOf } from './units';

export interface MappingChoices<Role extends string> extends Answers {
  /** For each column; null leaves it out. */
  roles?: (Role | null)[];
  /** By the key of each question. That of a column's unit is its role. */
  replies?: Partial<Record<string, string>>;
}

export interface Mapped<Role extends string> {
  roles: (Role | null)[];
  /** Those that have been answered too, so that an answer can be changed. */
  questions: Question[];
  /** What is wrong with the choice of columns, or with the table as a whole. */
  obstacles: string[];
  problems: CellProblem[];
  warnings: string[];
}

/** Tables often give these small quantities as multiples of a power of ten. */
const MULTIPLES: Partial<Record<Dimension, string[]>> = {
  velocity: [...[7, 8, 9, 10].map((n) => `1e-${n} m/s`), ...[6, 7, 8].map((n) => `1e-${n} cm/s`)],
  diffusivity: ['1e-7 m²/s', '1e-8 m²/s', '1e-3 cm²/s', '1e-4 cm²/s'],
};

export function replyTo(key: string, choices: MappingChoices<string>): string | undefined {
  return key === 'dates' || key === 'decimal' ? choices[key] : choices.replies?.[key];
}

/** Collects what must be asked and what is wrong, as a reader takes the columns that it needs. */
export class Mapping<Role extends string> {
  readonly result: Mapped<Role>;

  constructor(
    private readonly contents: Contents,
    private readonly labels: Record<Role, string>,
    guessed: (Role | null)[],
    private readonly choices: MappingChoices<Role>,
  ) {
    const roles = choices.roles?.length === guessed.length ? choices.roles : guessed;
    const twice = roles.find((role, i) => role && roles.indexOf(role) < i);
    this.result = {
      roles,
      questions: [],
      obstacles: [
        ...(contents.rows.length === 0 ? ['The table has no rows of values.'] : []),
        ...(twice ? [`Only one column can be “${labels[twice]}”. Leave the other out.`] : []),
      ],
      problems: [...contents.problems],
      warnings: [...contents.warnings],
    };
  }

  /** Nothing is wrong, and no question is open. */
  get isSettled(): boolean {
    const { questions, obstacles, problems } = this.result;
    return (
      obstacles.length + problems.length === 0 && questions.every(({ key }) => replyTo(key, this.choices))
    );
  }

  /** Gives the answer, if it is one of the options. */
  ask(question: Question): string | undefined {
    if (!this.result.questions.some(({ key }) => key === question.key)) this.result.questions.push(question);
    const reply = replyTo(question.key, this.choices);
    return question.options.some(({ value }) => value === reply) ? reply : undefined;
  }

  /** The values of a role's column, or of `column` in its place; none unless it is of one of `kinds`. */
  take(role: Role, kinds: ColumnKind[], column?: Column): Column['values'] {
    const index = this.result.roles.indexOf(role);
    const { kind, values, problems, question } = column ?? this.contents.columns[index];
    if (kind !== 'empty' && !kinds.includes(kind)) {
      const found = this.contents.rows.find(({ cells }) => !isBlank(cells[index]));
      const cause = `line ${found?.line} has ${quote(String(found?.cells[index]))}`;
      this.result.obstacles.push(`“${this.labels[role]}” cannot be read from column ${index + 1}: ${cause}.`);
      return [];
    }
    this.result.problems = [...this.result.problems, ...problems].sort((a, b) => a.line - b.line);
    if (question) this.ask(question);
    return values;
  }

  /** The unit that is written, or else the one that the user gives, with its size in base units. */
  unit(role: Role, dimension: Dimension, found: string | null): { unit: string; size: number } {
    // The h of a height, or of k_h, is not hours.
    const written = found === 'h' && dimension !== 'time' ? null : found;
    const column = `column ${this.result.roles.indexOf(role) + 1} (${this.labels[role]})`;
    if (!written) {
      const units = [...unitsOf(dimension), ...(MULTIPLES[dimension] ?? [])];
      const options = units.map((value) => ({ value, label: value }));
      this.ask({ key: role, text: `What is the unit of ${column}?`, options });
    }
    const unit = written ?? replyTo(role, this.choices) ?? '';
    const size = /^\d/.test(unit) || isUnitOf(unit, dimension) ? sizeOfUnit(unit, dimension) : undefined;
    if (unit && !size) this.result.obstacles.push(`${quote(unit)} cannot be the unit of ${column}.`);
    return { unit, size: size ?? NaN };
  }
}
