import { fitReport, OUT_OF_DATE, type FitReport } from '../../../src-solver/figures/back-analysis';
import { INSTRUMENT_NAMES, monitoringReport, noteLines } from '../../../src-solver/figures/monitoring/report';
import { chart, facts, headedTable, heading, note, paragraph, warning } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';

const PLOT_HEIGHT = 270;

const STANDINGS: Record<FitReport['standing'], Block> = {
  start: note('The run of this report uses the parameters from before the fit.'),
  fitted: note('The run of this report uses the fitted parameters.'),
  'out-of-date': warning(OUT_OF_DATE),
};

function fitBlocks({ input, model, units, warnings }: Context): Block[] {
  const fit = fitReport(input, model, units);
  if (!fit) return [];
  warnings.push(...fit.warnings.map((text) => `Back-analysis: ${text}`));
  return [
    heading('Back-analysis'),
    STANDINGS[fit.standing],
    paragraph(`${fit.headline}.`),
    ...facts(fit.facts),
    ...headedTable('Fitted parameters', fit.parameters),
    ...headedTable('Correlations between the fitted parameters', fit.correlations),
    ...headedTable('Misfit to the readings', fit.misfits),
    ...fit.notes.map(note),
    ...fit.figures.flatMap((figure) => chart(figure, PLOT_HEIGHT)),
  ];
}

export async function monitoringBlocks(context: Context): Promise<Block[]> {
  const { model, run, units, warnings } = context;
  const reports = await monitoringReport(model, run.source, { quantities: units });
  const instruments = reports.flatMap((report) => {
    const { kind, name } = report.findings.instrument;
    warnings.push(...report.warnings.map((text) => `${name}: ${text}`));
    return [
      heading(`${INSTRUMENT_NAMES[kind]} ${name}`),
      ...facts(report.facts),
      ...chart({ ...report.figure, notes: [] }, PLOT_HEIGHT),
      ...headedTable(`Forecasts from ${name}`, report.forecasts),
      ...report.constructions.flatMap((figure) => chart({ ...figure, notes: [] }, PLOT_HEIGHT)),
    ];
  });
  return [...noteLines(reports).map(note), ...instruments, ...fitBlocks(context)];
}
