/** Every finding and figure of a model's monitoring, for the window, the command line and reports. */
import { included, type Instrument } from '../../model/readings';
import type { Model } from '../../model/schema';
import { allFindings, type Findings } from '../../monitoring/findings';
import type { SolvedRun } from '../../monitoring/prediction';
import type { Figure, Plot } from '../plot';
import type { Quantities } from '../quantities';
import { constructionPlots, historyPlot, profilePlot, shownSurveys } from './plots';
import { factsOf, FORECAST_SCOPE, forecastTable, type Fact } from './text';

export const INSTRUMENT_NAMES: Record<Instrument['kind'], string> = {
  plate: 'Settlement plate',
  piezometer: 'Piezometer',
  inclinometer: 'Inclinometer',
};

export interface ReportChoices {
  quantities: Quantities;
  /** Times are written as dates if the model has a start, unless this is 'days'. */
  times?: 'days' | 'dates';
  /** As the key names the run. */
  runLabel?: string;
}

export interface InstrumentReport {
  findings: Findings;
  facts: Fact[];
  /** See `forecastTable`. */
  forecasts: string[][];
  warnings: string[];
  notes: string[];
  /** The readings over the prediction. */
  figure: Figure;
  /** Asaoka's and the hyperbolic, where they can be drawn. */
  constructions: Figure[];
}

export function instrumentReport(model: Model, findings: Findings, choices: ReportChoices): InstrumentReport {
  const { instrument, forecast } = findings;
  const { quantities, times, runLabel } = choices;
  const { start, note, target = {} } = model.monitoring ?? {};
  const wording = { quantities, start: times === 'days' ? undefined : start };
  const forecasts = forecast ? forecastTable(forecast, target, wording) : [];
  const notes = [...(note ? [note] : []), ...findings.notes];
  if (instrument.kind === 'inclinometer') {
    const [shown, all] = [shownSurveys(instrument).length, included(instrument.readings).length];
    if (shown < all - 1) notes.push(`${shown} of its ${all} surveys are drawn.`);
  }
  const figureOf = (plot: Plot, runs: string[], own: string[]): Figure => ({
    title: plot.title,
    plots: [plot],
    runs,
    notes: own,
    quantities,
  });
  const plot =
    instrument.kind === 'inclinometer'
      ? profilePlot(instrument, findings, wording)
      : historyPlot(instrument, findings, wording);
  return {
    findings,
    facts: factsOf(findings, wording),
    forecasts,
    warnings: forecast?.warnings ?? [],
    notes: forecasts.length > 0 ? [...notes, FORECAST_SCOPE] : notes,
    figure: figureOf(plot, runLabel ? [runLabel] : [], notes),
    constructions: constructionPlots(findings, quantities).map((one) =>
      figureOf(one, [], note ? [note] : []),
    ),
  };
}

/** One for each instrument: the plates, the piezometers, then the inclinometers. `run` may be a `RunSource`. */
export async function monitoringReport(
  model: Model,
  run: SolvedRun | null,
  choices: ReportChoices,
): Promise<InstrumentReport[]> {
  return (await allFindings(model, run)).map((findings) => instrumentReport(model, findings, choices));
}

/** Each note once, with the instruments that it concerns unless it concerns them all. */
export function noteLines(reports: InstrumentReport[]): string[] {
  return [...new Set(reports.flatMap(({ notes }) => notes))].map((note) => {
    const names = reports
      .filter(({ notes }) => notes.includes(note))
      .map(({ findings }) => findings.instrument.name);
    return names.length === reports.length ? note : `${names.join(', ')}: ${note}`;
  });
}
