import {
  INSTRUMENT_NAMES,
  monitoringReport,
  noteLines,
  type InstrumentReport,
} from '../../src-solver/figures/monitoring/report';
import { Quantities } from '../../src-solver/figures/quantities';
import { formatProblem } from '../../src-solver/model/problems';
import { readModel } from '../../src-solver/model/read';
import { allInstruments, dateOf } from '../../src-solver/model/readings';
import type { Model, ModelInput } from '../../src-solver/model/schema';
import type { MethodForecast } from '../../src-solver/monitoring/forecast';
import { Refusal } from '../failure';
import { isProjectFile } from '../store/header';
import { fitOutput, fitted } from './fit';
import { load } from './run';
import { formatTable } from './table';
import { printJson, printLines, printWarning } from './terminal';

export interface ForecastOptions {
  json?: boolean;
  scenario?: string;
  fit?: boolean;
  out?: string;
}

async function reportsOf(file: string, input: ModelInput, model: Model): Promise<InstrumentReport[]> {
  const choices = { quantities: new Quantities() };
  if (!isProjectFile(file)) return monitoringReport(model, null, choices);
  const { withStoredRun } = await import('./stored-run');
  return withStoredRun(file, input, (run) => monitoringReport(model, run, choices));
}

function methodJson(method: MethodForecast | null, start: string | undefined): object | null {
  if (!method?.outlook) return null;
  const { finalSettlement, degree, residual, targetTime, targetReached } = method.outlook;
  const { intercept, slope } = method.construction;
  const targetDate = (start && targetTime && dateOf(targetTime.value, start)) || null;
  return { intercept, slope, finalSettlement, degree, residual, targetTime, targetDate, targetReached };
}

function instrumentJson({ findings, warnings }: InstrumentReport, start: string | undefined): object {
  const { instrument, comparisons, misfit, forecast, notes } = findings;
  return {
    name: instrument.name,
    kind: instrument.kind,
    readings: comparisons,
    misfit,
    forecast: forecast && {
      window: forecast.window,
      interval: forecast.interval,
      asaoka: methodJson(forecast.asaoka, start),
      hyperbolic: methodJson(forecast.hyperbolic, start),
    },
    warnings,
    notes,
  };
}

function instrumentLines({ findings: { instrument }, facts, forecasts }: InstrumentReport): string[] {
  const [headings = [], ...rows] = forecasts;
  const columns = headings.map((heading, i) => ({
    heading: [heading],
    cells: rows.map((row) => row[i]),
    alignLeft: i === 0,
  }));
  const lines = [
    ...facts.map(({ label, value }) => `${label}: ${value}`),
    ...(columns.length > 0 ? ['', ...formatTable(columns)] : []),
  ];
  return [
    `${INSTRUMENT_NAMES[instrument.kind]} ${instrument.name}`,
    ...lines.map((line) => line && `  ${line}`),
    '',
  ];
}

/** `oedo forecast` */
export async function forecast(file: string, { json, scenario, fit, out }: ForecastOptions): Promise<void> {
  if (out !== undefined && !fit) throw new Refusal('--out writes the fitted model, so it needs --fit.');
  const { model: input } = await load(file, scenario);
  const { model, warnings: problems } = readModel(input);
  if (allInstruments(model).length === 0) {
    throw new Refusal(`${file} has no instruments. List them, with their readings, under "monitoring".`);
  }
  const reports = await reportsOf(file, input, model);
  const back = fitOutput(fit ? await fitted(input, out) : input);
  const { start, note } = model.monitoring ?? {};
  const warnings = problems.filter(({ path }) => path[0] === 'monitoring').map(formatProblem);
  if (json) {
    const instruments = reports.map((report) => instrumentJson(report, start));
    printJson({ start: start ?? null, note: note ?? null, instruments, backAnalysis: back.json, warnings });
  } else printLines([...reports.flatMap(instrumentLines), ...noteLines(reports), ...back.lines]);
  [...warnings, ...back.warnings].forEach(printWarning);
  for (const { findings, warnings: own } of reports) {
    for (const warning of own) printWarning(`${findings.instrument.name}: ${warning}`);
  }
}
