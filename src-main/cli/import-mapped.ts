/** `oedo import --as`: a table read as soils or as a load history. */
import { formatNumber, listOf, quote } from '../../src-solver/model/wording';
import { describeProblem } from '../../src-solver/tables/cells';
import { LOAD_ROLES, loadHistoryFrom } from '../../src-solver/tables/load-history';
import { replyTo, type Mapped, type MappingChoices } from '../../src-solver/tables/mapping';
import { SOIL_LABELS, soilsFrom } from '../../src-solver/tables/soils';
import type { Answers, Contents, Table } from '../../src-solver/tables/types';
import { Refusal } from '../failure';
import { formatTable, NO_VALUE } from './table';
import { printJson, printLines, printWarning } from './terminal';

export interface MappedOptions extends Answers {
  json?: boolean;
  as?: 'soils' | 'load';
  /** The role of each column, with "-" for one that is left out. */
  columns?: string[];
  /** Each as KEY=VALUE. */
  answer?: string[];
}

const MOST_FAULTS = 20;
const LOAD_UNITS = { pressure: 'kPa', height: 'm', factor: null };

function choicesOf<Role extends string>(
  options: MappedOptions,
  labels: Record<Role, string>,
  { columns }: Contents,
): MappingChoices<Role> {
  const known = Object.keys(labels) as Role[];
  const roles = options.columns?.map((name) => {
    const role = known.find((each) => each.toLowerCase() === name.trim().toLowerCase());
    if (role || name.trim() === '-') return role ?? null;
    throw new Refusal(`--columns has ${quote(name)}. A column is ${listOf([...known, '-'], 'or')}.`);
  });
  if (roles && roles.length !== columns.length) {
    throw new Refusal(
      `--columns names ${roles.length}, but the table has ${columns.length}. Write - for one to leave out.`,
    );
  }
  const replies = (options.answer ?? []).map((pair) => pair.split('=', 2).map((part) => part.trim()));
  return { ...options, roles, replies: Object.fromEntries(replies) };
}

function refuseIfUnread(
  { questions, obstacles, problems, warnings }: Mapped<string>,
  choices: MappingChoices<string>,
): void {
  warnings.forEach(printWarning);
  const open = questions.filter(({ key, options }) => {
    const reply = replyTo(key, choices);
    return !reply || (key === 'model' && !options.some(({ value }) => value === reply));
  });
  const faults = [
    ...open.map(({ key, text, options }) => {
      const flag = key === 'dates' || key === 'decimal' ? `--${key} ` : `--answer ${key}=`;
      const values = options.map(({ value, label }) => (value === label ? value : `${value} for ${label}`));
      return `${text} Add ${flag}${listOf(values, 'or')}.`;
    }),
    ...obstacles.map((obstacle) => (/Choose|Leave/.test(obstacle) ? `${obstacle} Use --columns.` : obstacle)),
    ...problems.slice(0, MOST_FAULTS).map((problem) => `${describeProblem(problem)}.`),
  ];
  if (faults.length > 0) throw new Refusal(faults.join('\n'));
}

function printSoils(table: Table, contents: Contents, options: MappedOptions, earlier: string[]): void {
  const choices = choicesOf(options, SOIL_LABELS, contents);
  const soils = soilsFrom(table, choices, contents);
  refuseIfUnread(soils, choices);
  const rows = soils.logs.flatMap(({ borehole, level, layers }) =>
    layers.map(({ name, lengths, soil }) => ({
      borehole: borehole || null,
      groundLevel: level ?? null,
      name: name ?? null,
      thickness: lengths.thickness ?? null,
      material: soil,
    })),
  );
  if (options.json) return printJson({ kind: 'soils', rows, warnings: [...earlier, ...soils.warnings] });
  const flat = rows.map(({ borehole, name, thickness, material }): Record<string, unknown> => ({
    borehole,
    name,
    thickness: thickness === null ? null : `${thickness} m`,
    ...material,
  }));
  const keys = [...new Set(flat.flatMap(Object.keys))].filter((key) => flat.some((row) => row[key] !== null));
  printLines(
    formatTable(
      keys.map((key) => ({
        heading: [key],
        cells: flat.map((row) => String(row[key] ?? NO_VALUE)),
        alignLeft: key === 'name',
      })),
    ),
  );
}

function printLoad(table: Table, contents: Contents, options: MappedOptions, earlier: string[]): void {
  const choices = choicesOf(options, LOAD_ROLES, contents);
  const history = loadHistoryFrom(table, choices, contents);
  refuseIfUnread(history, choices);
  const { amount, points, warnings } = history;
  const unit = LOAD_UNITS[amount];
  if (options.json)
    return printJson({ kind: 'load', amount, unit, points, warnings: [...earlier, ...warnings] });
  printLines(
    formatTable([
      { heading: [LOAD_ROLES.time, ''], cells: points.map(([when]) => String(when)) },
      { heading: [LOAD_ROLES[amount], unit ?? ''], cells: points.map(([, value]) => formatNumber(value)) },
    ]),
  );
}

/** `warnings` are those of the file itself. */
export function printMapped(
  table: Table,
  contents: Contents,
  options: MappedOptions,
  warnings: string[],
): void {
  warnings.forEach(printWarning);
  (options.as === 'soils' ? printSoils : printLoad)(table, contents, options, warnings);
}
