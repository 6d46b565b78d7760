/** All that a model's instruments show, as numbers: days, m and kPa. */
import { allInstruments, included, type Inclinometer, type Instrument } from '../model/readings';
import type { Model } from '../model/schema';
import { forecastOf, type Forecast } from './forecast';
import { loadChanges } from './load-changes';
import { placesAlong, predict, predictProfile, probeAt, valueOn } from './prediction';
import type { Prediction, SolvedRun } from './prediction';

/** A reading that is not excluded, beside the run's. An inclinometer has one for each depth of each survey. */
export interface Comparison {
  time: number;
  depth?: number;
  measured: number;
  predicted: number | null;
  /** The numerical ± of `predicted`. */
  error: number | null;
}

export interface Findings {
  instrument: Instrument;
  /** One, or one for each depth of an inclinometer. Empty with no run. */
  predictions: (Prediction | null)[];
  comparisons: Comparison[];
  /** The root mean square of measured less predicted. */
  misfit: number | null;
  /** Only a plate has one. */
  forecast: Forecast | null;
  /** How the readings and the prediction were understood. */
  notes: string[];
}

function comparisonsOf(instrument: Instrument, predictions: (Prediction | null)[]): Comparison[] {
  const installed = instrument.kind === 'piezometer' ? undefined : instrument.installed;
  const beside = (time: number, measured: number, prediction?: Prediction | null): Comparison => {
    if (!prediction) return { time, measured, predicted: null, error: null };
    // The zero reading comes before a sudden load of the same day.
    if (time === installed && measured === 0) return { time, measured, predicted: 0, error: 0 };
    return {
      time,
      measured,
      predicted: valueOn(prediction.values, time),
      error: valueOn(prediction.errors, time),
    };
  };
  if (instrument.kind !== 'inclinometer') {
    return included(instrument.readings).map(({ time, value }) => beside(time, value, predictions[0]));
  }
  return included(instrument.readings).flatMap(({ time, value }) =>
    value.flatMap((moved, i) =>
      moved === null ? [] : [{ ...beside(time, moved, predictions[i]), depth: instrument.depths[i] }],
    ),
  );
}

function* toeNotes(inclinometer: Inclinometer, run: SolvedRun): Generator<string> {
  const toe = placesAlong(inclinometer).at(-1);
  if (toe && !run.holds(toe)) yield 'Its toe is outside the model, and is taken not to move.';
}

function* runNotes({ instrument, predictions, comparisons }: Findings, run: SolvedRun): Generator<string> {
  if (predictions.length === 0) return;
  if (predictions.every((prediction) => !prediction)) {
    yield 'It is outside the ground of the run, so it has no prediction.';
    return;
  }
  if (instrument.kind === 'inclinometer') yield* toeNotes(instrument, run);
  const end = run.details.curve.at(-1)?.time ?? 0;
  if (comparisons.some(({ time }) => time > end))
    yield 'The run ends before the last reading. Add a later output time.';
  const hasBand = predictions.some((one) => one?.errors.some(([, error]) => error));
  if (hasBand && (instrument.kind === 'inclinometer' || probeAt(run, instrument.at) < 0)) {
    yield 'It is not at a probe: the prediction is read between stored frames, and its band is the largest error at any probe.';
  }
}

/** Without a run there are forecasts, but no predictions. The run may be older than the instruments. */
export async function findingsOf(
  model: Model,
  instrument: Instrument,
  run?: SolvedRun | null,
): Promise<Findings> {
  let predictions: Findings['predictions'] = [];
  if (run) {
    predictions =
      instrument.kind === 'inclinometer'
        ? await predictProfile(run, instrument)
        : [await predict(run, instrument)];
  }
  const comparisons = comparisonsOf(instrument, predictions);
  const squares = comparisons.flatMap(({ measured, predicted }) =>
    predicted === null ? [] : [(measured - predicted) ** 2],
  );
  const findings: Findings = {
    instrument,
    predictions,
    comparisons,
    misfit: squares.length > 0 ? Math.sqrt(squares.reduce((a, b) => a + b) / squares.length) : null,
    forecast:
      instrument.kind === 'plate'
        ? forecastOf(instrument, loadChanges(model, run?.stages), model.monitoring?.target)
        : null,
    notes: [],
  };
  if (instrument.kind === 'plate' && instrument.installed > 0) {
    findings.notes.push(
      'Its settlements, degrees and prediction count from its installation, not from day 0.',
    );
  }
  if (run) findings.notes.push(...runNotes(findings, run));
  return findings;
}

export async function allFindings(model: Model, run?: SolvedRun | null): Promise<Findings[]> {
  const all: Findings[] = [];
  for (const instrument of allInstruments(model)) all.push(await findingsOf(model, instrument, run));
  return all;
}
