/** The way in: from a model with readings to the result that is kept in it. */
import { fingerprintOf } from '../model/fit-plan';
import { withParameters } from '../model/parameters';
import { formatPath, formatProblem } from '../model/problems';
import { readModel } from '../model/read';
import type { ModelInput } from '../model/schema';
import type {
  FitProgress,
  FitResult,
  FittedInstrument,
  FitWarning,
  Trace,
} from '../model/schema/back-analysis';
import { formatNumber } from '../model/wording';
import { diagnose, rootMeanSquare } from './diagnosis';
import { fitTo, taskOf, type Fit, type Task } from './fit';
import { outlookOf, rounded, type Outlook } from './outlook';
import { unloadsBefore } from './works';

/** An inclinometer's last survey that was fitted. `rows` are its observations. */
function profileOf({ observations, plan }: Task, fit: Fit, rows: number[]): Trace | undefined {
  const { instrument, precision } = plan.instruments[observations[rows[0]].instrument];
  if (instrument.kind !== 'inclinometer') return undefined;
  const day = observations[rows[rows.length - 1]].time;
  const last = rows.filter((row) => observations[row].time === day);
  const predicted = (residuals: number[]): Trace['after'] =>
    rounded(last.map((row) => observations[row].value + precision * residuals[row]));
  return {
    day,
    at: last.map((row) => instrument.depths[observations[row].level]),
    before: predicted(fit.first.residuals),
    after: predicted(fit.trial.residuals),
    within: rounded(
      last.map((row) => precision * fit.uncertainty.halfWidth(fit.slopes.map((column) => column[row]))),
    ),
  };
}

function instrumentsOf(task: Task, fit: Fit, { traces }: Outlook): FittedInstrument[] {
  const { plan, observations } = task;
  return plan.instruments.flatMap(({ instrument: { name, kind }, precision }, i) => {
    const rows = [...observations.keys()].filter((row) => observations[row].instrument === i);
    if (rows.length === 0) return [];
    const [misfitBefore, misfitAfter] = [fit.first, fit.trial].map(
      ({ residuals }) => precision * rootMeanSquare(rows.map((row) => residuals[row])),
    );
    const trace = traces[i] ?? profileOf(task, fit, rows);
    return {
      name,
      kind,
      readings: rows.length,
      precision,
      misfitBefore,
      misfitAfter,
      ...(trace && { trace }),
    };
  });
}

function forecastDoubts({ model, plan }: Task, { removal, excuse }: Outlook): string[] {
  if (!removal) return [`There is no date for removing the surcharge. ${excuse}`];
  const { day, latest, reached } = removal;
  const doubts: string[] = [];
  if (unloadsBefore(model, plan.lastReading))
    doubts.push(
      'The model takes load or vacuum off before the last reading, and the fit takes that as having happened. If it is still on, correct the history.',
    );
  if (day === null)
    doubts.push(
      'With the fitted values the criterion is never met. It needs more surcharge, or to be eased.',
    );
  else if (latest === null) doubts.push('Within the interval of the fit, the criterion may never be met.');
  if (day !== null && (reached === null || day > 2 * plan.lastReading))
    doubts.push(
      `The readings end ${reached === null ? 'before the load is all on' : `on day ${formatNumber(plan.lastReading, 4)}, less than halfway to the forecast`}, so it rests mostly on the model. Fit again as more come in.`,
    );
  return doubts;
}

/** Throws InputError if the fit cannot be made as asked, and AnalysisError if the model as it stands cannot be solved. */
export function backAnalyse(
  input: ModelInput,
  listen: (progress: FitProgress) => void = () => {},
): FitResult {
  const progress: FitProgress = { phase: 'fitting', iteration: 0, runs: 0, misfit: null };
  const task = taskOf(input, () => listen({ ...progress, runs: progress.runs++ }));
  const fit = fitTo(task, (_, { residuals }) => {
    progress.iteration++;
    progress.misfit = rootMeanSquare(residuals);
  });
  progress.phase = 'forecasting';
  const outlook = outlookOf(task, fit);
  const { estimates, warnings } = diagnose(task, fit);

  const fitted = readModel(
    withParameters(input, Object.fromEntries(estimates.map(({ path, value }) => [path, value]))),
  );
  const known = new Set(readModel(input).warnings.map(({ path }) => formatPath(path)));
  const unlikely = fitted.warnings.filter(({ path }) => !known.has(formatPath(path))).map(formatProblem);
  const plain = (kind: FitWarning['kind'], messages: string[]): FitWarning[] =>
    messages.map((message) => ({ kind, parameters: [], message }));
  return {
    fingerprints: { start: fingerprintOf(task.model), fitted: fingerprintOf(fitted.model) },
    lastReading: task.plan.lastReading,
    parameters: estimates,
    correlations: fit.uncertainty.correlations.map((row) => row.map((value) => Number(value.toFixed(4)) + 0)),
    serialCorrelation: Number(fit.uncertainty.serialCorrelation.toFixed(3)),
    instruments: instrumentsOf(task, fit, outlook),
    removal: outlook.removal,
    warnings: [
      ...warnings,
      ...plain('forecast', forecastDoubts(task, outlook)),
      ...plain(
        'model',
        [...unlikely, ...outlook.warnings].map((message) => `With the fitted values: ${message}`),
      ),
    ],
    converged: fit.converged,
    runs: progress.runs,
  };
}
