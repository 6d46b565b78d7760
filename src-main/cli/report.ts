import { existsSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { REPORT_FORMATS, type ReportOptions } from '../../src-solver/figures/report-options';
import { Refusal } from '../failure';
import { writeWhole } from '../projects/files';
import { buildReport } from '../report/build';
import { reportSource } from '../report/context';
import { renderReport } from '../report/render';
import { withSolvedRun } from './solved-run';
import { printNote, printWarning } from './terminal';

export interface ReportFlags extends Partial<Pick<ReportOptions, 'paper' | 'units'>> {
  output: string;
  scenario?: string;
}

/** `oedo report` */
export async function report(file: string, { output, scenario, paper, units }: ReportFlags): Promise<void> {
  const format = REPORT_FORMATS.find((name) => `.${name}` === extname(output).toLowerCase());
  if (!format) throw new Refusal(`-o names the report, so "${output}" must end in .pdf, .docx or .html.`);
  // Before a run that may take minutes.
  if (!existsSync(dirname(output))) throw new Refusal(`Cannot write ${output}: there is no such folder.`);
  await withSolvedRun(file, scenario, async (run) => {
    const kept = run.project.reportOptions();
    const options = { ...kept, paper: paper ?? kept.paper, units: units ?? kept.units };
    const content = await buildReport(reportSource(run.project, run.scenario, run, run.stored), options);
    writeWhole(output, await renderReport(content, format));
    run.details.summary?.warnings.forEach(printWarning);
    printNote(`Wrote ${output}`);
  });
}
