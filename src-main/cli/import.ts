/** `oedo import`. Each kind of file has a function that prints it, and `importFile` chooses among them. */
import { isGmsh } from '../../src-solver/model/gmsh/sections';
import { formatCount, listOf, quote } from '../../src-solver/model/wording';
import { describeProblem } from '../../src-solver/tables/cells';
import { contentsOf } from '../../src-solver/tables/contents';
import type { Contents, FileOptions, TableSource } from '../../src-solver/tables/types';
import { Refusal } from '../failure';
import { readSource } from '../import/source';
import { readTable } from '../import/table';
import { isAgs, printAgs } from './import-ags';
import { isDrawing, printDxf, type DxfOptions } from './import-dxf';
import { printGmsh, type GmshOptions } from './import-gmsh';
import { printMapped, type MappedOptions } from './import-mapped';
import { formatTable, NO_VALUE } from './table';
import { printJson, printLines, printWarning } from './terminal';

export interface ImportOptions extends FileOptions, DxfOptions, GmshOptions, MappedOptions {
  json?: boolean;
  /** Where to write a model. */
  output?: string;
}

const MOST_SHOWN = 20;

function refuseIfUnread({ columns, problems }: Contents, options: ImportOptions): void {
  const open = columns.flatMap(({ question }) => (question && !options[question.key] ? question : []));
  const asked = open
    .filter(({ key }, i) => open.findIndex((other) => other.key === key) === i)
    .map(({ key, text, options }) => {
      const flags = options.map(({ value, label }) => `--${key} ${value} for ${label}`);
      return `${text} Add ${listOf(flags, 'or')}.`;
    });
  const all = [...problems, ...columns.flatMap((column) => column.problems)].sort((a, b) => a.line - b.line);
  const faults = all.slice(0, MOST_SHOWN).map((problem) => `${describeProblem(problem)}.`);
  if (all.length > MOST_SHOWN) faults.push(`And ${formatCount(all.length - MOST_SHOWN)} more.`);
  if (all.length > 0) faults.push(`Correct the file, or leave lines out, as with --skip ${all[0].line}.`);
  if (asked.length + faults.length > 0) throw new Refusal([...asked, ...faults].join('\n'));
}

async function printTable(source: TableSource, options: ImportOptions): Promise<void> {
  const table = await readTable(source, options);
  const contents = contentsOf(table, options);
  const { columns, rows, skipped, headingLine } = contents;
  const { encoding, delimiter, sheet, sheets } = table;
  const warnings = [...contents.warnings];
  if (table.encodingGuessed) {
    warnings.push(
      `The file's encoding is not certain. It was read as ${encoding}. If its names look wrong, add --encoding.`,
    );
  }
  if (sheets.length > 1 && options.sheet === undefined) {
    warnings.push(
      `The sheet ${quote(sheet ?? '')} was read. --sheet chooses among ${listOf(sheets.map(quote), 'and')}.`,
    );
  }
  if (options.as) return printMapped(table, contents, options, warnings.slice(contents.warnings.length));
  warnings.forEach(printWarning);
  refuseIfUnread(contents, options);
  if (options.json) {
    return printJson({
      kind: 'table',
      columns: columns.map(({ name, unit, kind }) => ({ name, unit, kind })),
      rows: rows.map((_, row) => columns.map(({ values }) => values[row])),
      source: {
        encoding,
        delimiter,
        sheet,
        sheets,
        headingLine,
        lines: rows.map(({ line }) => line),
        skipped,
      },
      warnings,
    });
  }
  const shown = columns.map(({ name, unit, kind, values }, i) => ({
    heading: [name || `Column ${i + 1}`, unit ?? (kind === 'number' ? 'no unit' : kind)],
    cells: values.slice(0, MOST_SHOWN).map((value) => String(value ?? NO_VALUE)),
    alignLeft: kind !== 'number',
  }));
  printLines([
    `${table.name}: ${formatCount(rows.length)} ${rows.length === 1 ? 'row' : 'rows'}`,
    ...(shown.length > 0 ? ['', ...formatTable(shown)] : []),
    ...(rows.length > MOST_SHOWN ? ['  Add --json for every row.'] : []),
    ...skipped
      .slice(0, MOST_SHOWN)
      .map(({ line, reason, text }) => `Line ${line} is left out (${reason}): ${quote(text)}`),
  ]);
}

export async function importFile(path: string, options: ImportOptions): Promise<void> {
  if (options.output !== undefined && !/\.json$/i.test(options.output)) {
    throw new Refusal(`A model is written as JSON, so its name must end in .json: ${quote(options.output)}.`);
  }
  const source = await readSource(path);
  if (/\.msh$/i.test(source.name) || isGmsh(source.content))
    return printGmsh(source.name, source.content, options);
  if (isDrawing(source)) return printDxf(source, options);
  if (isAgs(source)) return printAgs(source.name, source.content, options);
  if (options.output !== undefined) throw new Refusal('A table alone makes no model. Leave out --output.');
  await printTable(source, options);
}
