/** Writes a run out in any format. Load it with `import()`. */
import type { UnitSystem } from '../../src-solver/figures/quantities';
import { csvFile } from '../../src-solver/figures/table';
import type { ExportFormat } from '../api';
import { Refusal } from '../failure';
import { writeWhole } from '../projects/files';
import { noticesOf } from './notices';
import { writeParaview } from './paraview';
import { runTables, type ExportedRun } from './run-tables';
import { rowsOf, type ExportTable } from './table';
import { toXlsx } from './xlsx';

export interface ExportChoices {
  format: ExportFormat;
  /** Of a workbook or a CSV file. */
  units: UnitSystem;
  /** The one that a CSV file holds, in lower case. */
  table?: string;
}

/** A run that was stopped has curves, but no probe table. */
function chooseTable(tables: ExportTable[], wanted?: string): ExportTable {
  const names = tables.map(({ name }) => name.toLowerCase());
  const name = wanted ?? (names.includes('probes') ? 'probes' : 'curves');
  if (!names.includes(name)) throw new Refusal(`This run has no ${name} table. It has ${names.join(', ')}.`);
  return tables[names.indexOf(name)];
}

/** The notices have a last column of their own, so that the file stays one table. */
function toCsv(table: ExportTable, notices: string[]): string {
  const notice = notices.length > 0 ? [notices.join(' ')] : [];
  const headings = [...table.columns.map(({ heading }) => heading), ...notice.map(() => 'Notice')];
  return csvFile([headings, ...rowsOf(table).map((row) => [...row, ...notice])]);
}

export async function writeRun(run: ExportedRun, path: string, choices: ExportChoices): Promise<void> {
  if (choices.format === 'pvd') return writeParaview(run, path);
  const tables = runTables(run, choices.units);
  const notices = noticesOf(run.details);
  if (choices.format === 'xlsx') writeWhole(path, await toXlsx(tables, notices));
  else writeWhole(path, toCsv(chooseTable(tables, choices.table), notices));
}
