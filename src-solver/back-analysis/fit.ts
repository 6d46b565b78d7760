/** Fits a model's parameters to its readings. */
import { PreloadSolver } from '../drains/semi-analytical/solver';
import { FIT_KEY, planFit, type FitPlan } from '../model/fit-plan';
import { InputError } from '../model/problems';
import { readModel } from '../model/read';
import type { Model, ModelInput } from '../model/schema';
import { formatNumber, quote } from '../model/wording';
import { coordinateOf, valuesAt } from './coordinates';
import { Forward, isSemiAnalytical, unlessUnsolvable, type Bench } from './forward';
import { minimise, pullsOf, slopesOf, type Minimum, type Search, type Trial } from './least-squares';
import { Gauging, observationsOf, placeProblems, type Observation } from './observations';
import { criterionOf, type Criterion } from './removal';
import { uncertaintyOf, type Uncertainty } from './uncertainty';
import { heldWorks, permanentWorks } from './works';

/** All that is settled before the first run. */
export interface Task {
  model: Model;
  plan: FitPlan;
  observations: Observation[];
  gauging: Gauging;
  /** As in works.ts. */
  held: ModelInput;
  permanent: ModelInput | null;
  criterion: Criterion;
  search: Omit<Search<Trial>, 'attempt'>;
  bench: Bench;
}

export interface Fit extends Minimum<Trial> {
  /** With the model's own values. */
  first: Trial;
  /** For each parameter, the derivatives of the residuals. */
  slopes: number[][];
  uncertainty: Uncertainty;
}

/**
 * Finite elements choose their own time steps between the readings, which leaves a ripple of about 0.1 % in a result.
 * A central difference over ±10 % is well above that, and its own error is about 0.2 %.
 */
const BY_ELEMENTS = { step: 0.1, resolution: 2e-3, mostIterations: 20 };
const BY_SERIES = { step: 0.02, resolution: 1e-5, mostIterations: 50 };
/** A mesh is graded to √(cv·t), so it is made again if a parameter has moved by more than this factor. */
const REMESH_BEYOND = 4;

/** Throws InputError with all that stops a fit. `count` is called before each run. */
export function taskOf(input: ModelInput, count: () => void = () => {}, solver = new PreloadSolver()): Task {
  const { model, terrain } = readModel(input);
  const plan = planFit(input, model);
  const problems = [...plan.problems, ...placeProblems(plan.instruments, terrain)];
  if (problems.length > 0) throw new InputError(problems);
  const gauging = new Gauging(
    model,
    terrain,
    plan.instruments.map(({ instrument }) => instrument),
  );
  const observations = observationsOf(plan.instruments).filter((row) => gauging.covers(row));
  if (observations.length <= plan.parameters.length)
    throw new InputError([{ path: FIT_KEY, message: 'too few of the readings are from within the model' }]);
  const permanent = permanentWorks(input, model);
  const [start, lower, upper] = (['value', 'min', 'max'] as const).map((key) =>
    plan.parameters.map((parameter) => coordinateOf(parameter, parameter[key])),
  );
  return {
    model,
    plan,
    observations,
    gauging,
    held: heldWorks(input, model, plan.lastReading),
    permanent,
    criterion: criterionOf(model, permanent !== null),
    search: { start, lower, upper, ...(isSemiAnalytical(model) ? BY_SERIES : BY_ELEMENTS) },
    bench: { solver, count },
  };
}

/** Runs on one mesh. A run throws InputError or AnalysisError. */
function runner({ plan, observations, gauging, held, bench }: Task): (at: number[]) => Trial {
  const times = gauging.timesFor(observations.map(({ time }) => time));
  const forward = new Forward(held, gauging.points, times, bench);
  return (at) => {
    const predicted = gauging.predict(forward.solve(valuesAt(plan.parameters, at)), times, observations);
    const residuals = observations.map(({ instrument, value, time }, row) => {
      const { precision, instrument: own } = plan.instruments[instrument];
      if (Number.isFinite(predicted[row])) return (predicted[row] - value) / precision;
      const message = `${quote(own.name)} was read on day ${formatNumber(time)}, when the model has no ground there`;
      throw new InputError([{ path: ['monitoring'], message }]);
    });
    return { residuals };
  };
}

/** Throws InputError or AnalysisError if the model cannot be solved with its own values. */
export function fitTo(task: Task, progress?: Search<Trial>['progress']): Fit {
  const { search, observations, model } = task;
  const from = (start: number[], run: (at: number[]) => Trial, trial: Trial): Minimum<Trial> =>
    minimise({ ...search, start, progress, attempt: (at) => unlessUnsolvable(() => run(at)) }, trial);
  const run = runner(task);
  const first = run(search.start);
  let minimum = from(search.start, run, first);

  const { at } = minimum;
  if (
    !isSemiAnalytical(model) &&
    at.some((x, i) => Math.abs(x - search.start[i]) > Math.log(REMESH_BEYOND))
  ) {
    const again = runner(task);
    const trial = unlessUnsolvable(() => again(at));
    if (trial) minimum = from(at, again, trial);
  }
  const slopes = slopesOf(minimum.differences, ({ residuals }) => residuals);
  const uncertainty = uncertaintyOf(slopes, minimum.trial.residuals, observations, pullsOf(search));
  return { ...minimum, first, slopes, uncertainty };
}
