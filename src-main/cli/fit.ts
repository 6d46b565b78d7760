/** The back-analysis in `oedo forecast`. */
import { writeFile } from 'node:fs/promises';
import { fitReport, type FitReport } from '../../src-solver/figures/back-analysis';
import { Quantities } from '../../src-solver/figures/quantities';
import { fittedModel, withResult } from '../../src-solver/model/fit-plan';
import { readModel } from '../../src-solver/model/read';
import { dateOf } from '../../src-solver/model/readings';
import type { ModelInput } from '../../src-solver/model/schema';
import { Refusal } from '../failure';
import { formatTable } from './table';

export interface FitOutput {
  json: object | null;
  lines: string[];
  warnings: string[];
}

/** The model with a new result. With `out`, the fitted model is written there. */
export async function fitted(input: ModelInput, out: string | undefined): Promise<ModelInput> {
  if (out !== undefined && !/\.json$/i.test(out)) throw new Refusal('--out takes the name of a .json model.');
  const { backAnalyse } = await import('../../src-solver/back-analysis/back-analyse');
  const show = (line: string): boolean => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`);
  try {
    const result = backAnalyse(input, ({ phase, runs }) => show(`Back-analysis: ${phase}, run ${runs + 1}`));
    if (out !== undefined) {
      await writeFile(out, `${JSON.stringify(fittedModel(input, result), null, 2)}\n`).catch(
        (error: Error) => {
          throw new Refusal(`The fitted model could not be written: ${error.message}`);
        },
      );
    }
    return withResult(input, result);
  } finally {
    show('');
  }
}

function tableLines([headings, ...rows]: string[][]): string[] {
  if (rows.length === 0) return [];
  const columns = headings.map((heading, i) => ({
    heading: [heading],
    cells: rows.map((row) => row[i]),
    alignLeft: i === 0,
  }));
  return ['', ...formatTable(columns)];
}

function linesOf({ headline, facts, parameters, correlations, misfits, notes }: FitReport): string[] {
  const body = [
    ...facts.map(({ label, value }) => `${label}: ${value}`),
    ...[parameters, correlations, misfits].flatMap(tableLines),
    '',
    ...notes,
  ];
  return ['', `Back-analysis. ${headline}.`, ...body.map((line) => line && `  ${line}`)];
}

/** Of the result that the model keeps, if any. */
export function fitOutput(input: ModelInput): FitOutput {
  const { model } = readModel(input);
  const report = fitReport(input, model, new Quantities());
  const { start, backAnalysis } = model.monitoring ?? {};
  const result = backAnalysis?.result;
  if (!report || !result) return { json: null, lines: [], warnings: [] };
  const date = (day: number | null): string | null => (start && day !== null && dateOf(day, start)) || null;
  const removal = result.removal && {
    ...result.removal,
    date: date(result.removal.day),
    earliestDate: date(result.removal.earliest),
    latestDate: date(result.removal.latest),
  };
  return {
    json: { ...result, fingerprints: undefined, removal, outOfDate: report.standing === 'out-of-date' },
    lines: linesOf(report),
    warnings: report.warnings,
  };
}
