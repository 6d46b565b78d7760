/** `oedo export`. */
import { existsSync, statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import type { UnitSystem } from '../../src-solver/figures/quantities';
import { modelText } from '../../src-solver/model/json';
import type { ExportFormat } from '../api';
import { noticesOf } from '../export/notices';
import { Refusal } from '../failure';
import { writeWhole } from '../projects/files';
import { isProjectFile, isSameFile } from '../store/header';
import { load } from './run';
import { printNote, printWarning } from './terminal';

export interface ExportOptions {
  output: string;
  scenario?: string;
  units?: UnitSystem;
  table?: string;
}

const FORMATS = ['xlsx', 'csv', 'pvd', 'json'] as const;

/** Gives the format. Whatever would stop the writing is refused before anything is solved. */
function checkOutput(file: string, { output, units, table }: ExportOptions): ExportFormat | 'json' {
  const format = FORMATS.find((name) => extname(output).toLowerCase() === `.${name}`);
  if (!format) throw new Refusal(`${output} must end in .xlsx, .csv, .pvd or .json.`);
  if (isSameFile(file, output)) throw new Refusal(`${output} is the input. Choose another name.`);
  if (!existsSync(dirname(output))) throw new Refusal(`Cannot write ${output}: there is no such folder.`);
  if (existsSync(output)) {
    if (statSync(output).isDirectory()) throw new Refusal(`Cannot write ${output}: it is a folder.`);
    if (isProjectFile(output)) throw new Refusal(`${output} is a project. Choose another name.`);
  }
  if (table && format !== 'csv') throw new Refusal('--table is for .csv, which holds one table.');
  if (units === 'us' && (format === 'pvd' || format === 'json')) {
    const kept =
      format === 'pvd' ? 'ParaView files are in m, kPa and days' : 'A model is written as it was given';
    throw new Refusal(`--units us is for .xlsx and .csv. ${kept}.`);
  }
  return format;
}

export async function exportFile(file: string, options: ExportOptions): Promise<void> {
  const { output, scenario, units = 'metric', table } = options;
  const format = checkOutput(file, options);
  if (format === 'json') {
    writeWhole(output, modelText((await load(file, scenario)).model));
  } else {
    const { withSolvedRun } = await import('./solved-run');
    const { writeRun } = await import('../export/write-run');
    await withSolvedRun(file, scenario, async (run) => {
      const named = { ...run, job: run.project.details(), scenarioName: run.scenario.name };
      await writeRun(named, output, { format, units, table });
      [...noticesOf(run.details), ...(run.details.summary?.warnings ?? [])].forEach(printWarning);
    });
  }
  printNote(`Wrote ${output}`);
}
