/** What the fitted model foresees: the day for removing the surcharge and the instruments' curves, with their ±. */
import { timelineOf } from '../analysis/timeline';
import { AnalysisError, InputError } from '../model/problems';
import { allInstruments } from '../model/readings';
import type { Removal, Trace } from '../model/schema/back-analysis';
import { valuesAt } from './coordinates';
import type { Fit, Task } from './fit';
import { Forward, unlessUnsolvable, type Response, type Values } from './forward';
import { differencesAt, slopesOf, type Difference } from './least-squares';
import { inOrder } from './observations';
import { courseOf, dayMet, noDrainedState, PermanentLoad, type Course } from './removal';

export interface Outlook {
  removal: Removal | null;
  /** Why there is none. */
  excuse?: string;
  /** For each instrument. */
  traces: (Trace | undefined)[];
  /** Of the run with the fitted values. */
  warnings: string[];
}

/** A first, coarse look for the day. */
interface Scouted {
  loaded: number;
  day: number | null;
  dayBefore: number | null;
  /** A run that `course` reads must end its points with these. */
  points: number[][];
  course(values: Values, response: Response, times: number[]): Course;
}

interface Run {
  curves: number[];
  course: Course | null;
  warnings: string[];
}

/** The search ends a hundred years after loading, days. */
const LONGEST = 36_525;
const TRACE_STEPS = 30;
/** Of plates, and of piezometers. The result is kept in the model, which must stay small. */
const MOST_TRACES = 12;

function byRatio(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => from * (to / from) ** (i / steps));
}

function scout({ held, permanent, criterion, bench, plan }: Task, start: Values, fitted: Values): Scouted {
  const { lastReading } = plan;
  const { at, loaded } = new Forward(held, [], [lastReading], bench).solve(fitted);
  if (!at) throw noDrainedState();
  const stays =
    permanent && criterion.measure !== 'preloadDegree'
      ? new PermanentLoad(permanent, fitted, lastReading, bench)
      : null;
  const points = [at, stays?.at ?? at];
  const course: Scouted['course'] = (values, response, times) =>
    courseOf(criterion, response, times, stays?.consolidation(values) ?? NaN);
  const waits = byRatio(lastReading / 20, Math.max(LONGEST, 20 * lastReading), 30);
  const forward = new Forward(
    held,
    points,
    [0, ...waits].map((wait) => loaded + wait),
    bench,
  );
  const dayWith = (values: Values): number | null =>
    dayMet(criterion, course(values, forward.solve(values), forward.times));
  return { loaded, points, course, day: dayWith(fitted), dayBefore: unlessUnsolvable(() => dayWith(start)) };
}

function chartTimes({ model, plan }: Task, day: number | null): number[] {
  const last = Math.max(
    plan.lastReading,
    ...allInstruments(model).map(({ readings }) => readings.at(-1)?.time ?? 0),
  );
  const end = Math.max(1.2 * last, Math.min(1.25 * (day ?? 2 * last), 6 * last));
  const turns = timelineOf(model).turns.filter((time) => time < end);
  // Closer together early on, where the curves bend most.
  const even = Array.from({ length: TRACE_STEPS }, (_, i) =>
    Number((end * ((i + 1) / TRACE_STEPS) ** 1.5).toPrecision(3)),
  );
  return inOrder([...even, plan.lastReading, ...(turns.length <= TRACE_STEPS ? turns : [])]);
}

function removalOf(
  task: Task,
  fit: Fit,
  scouted: Scouted,
  course: Course,
  differences: Difference<Run>[],
): Removal {
  const { criterion, plan } = task;
  const halfWidth = (of: (course: Course) => number): number => {
    const slopes = slopesOf(differences, (run) => [run.course ? of(run.course) : NaN]).flat();
    return slopes.every(Number.isFinite) ? fit.uncertainty.halfWidth(slopes) : Infinity;
  };
  const day = dayMet(criterion, course);
  const reached = course.measures[course.times.indexOf(plan.lastReading)] ?? null;
  const known = { ...criterion, day, dayBefore: scouted.dayBefore, reached };
  if (day === null) return { ...known, earliest: null, latest: null };
  const finalMargin = course.finalMargin - halfWidth((each) => each.finalMargin);
  if (day === course.times[0]) {
    // It is met as soon as the load is on, so the day has no derivative. The measure's own ± says how late it may be.
    const worse = criterion.measure === 'residualSettlement' ? 1 : -1;
    const measures = course.times.map(
      (time, i) =>
        course.measures[i] +
        worse * halfWidth((each) => each.measures[each.times.indexOf(time)] ?? each.measures[0]),
    );
    return { ...known, earliest: day, latest: dayMet(criterion, { ...course, measures, finalMargin }) };
  }
  // A time of consolidation is inversely as the permeability, so its logarithm is the nearer to linear.
  const factor = Math.exp(halfWidth((each) => Math.log(dayMet(criterion, each) ?? NaN)));
  const isSure = finalMargin > 0 && day * factor < day + LONGEST;
  return {
    ...known,
    earliest: Math.max(course.times[0], day / factor),
    latest: isSure ? day * factor : null,
  };
}

function tracedInstruments({ plan }: Task): number[] {
  return (['plate', 'piezometer'] as const).flatMap((kind) =>
    plan.instruments
      .flatMap(({ instrument }, i) => (instrument.kind === kind ? i : []))
      .slice(0, MOST_TRACES),
  );
}

export function rounded(values: number[]): (number | null)[] {
  return values.map((value) => (Number.isFinite(value) ? Number(value.toPrecision(5)) + 0 : null));
}

function follow(task: Task, fit: Fit, scouted: Scouted | null): Outlook {
  const { plan, gauging, held, bench, search } = task;
  const day = scouted?.day ?? null;
  const shown = chartTimes(task, day);
  const around = scouted ? [scouted.loaded, 2 * Math.max(scouted.loaded, plan.lastReading)] : [];
  if (day) around.push(...byRatio(day / 2, 3 * day, 16));
  const times = gauging.timesFor([...shown, ...around]);
  const forward = new Forward(held, [...gauging.points, ...(scouted?.points ?? [])], times, bench);
  const wanted = tracedInstruments(task).flatMap((instrument) => {
    const own = plan.instruments[instrument].instrument;
    const from = 'installed' in own ? Math.max(0, own.installed) : 0;
    return shown.filter((time) => time >= from).map((time) => ({ instrument, level: 0, time }));
  });
  const runAt = (at: number[], forecasts = true): Run => {
    const values = valuesAt(plan.parameters, at);
    const response = forward.solve(values);
    const course = scouted && forecasts ? scouted.course(values, response, times) : null;
    return { curves: gauging.predict(response, times, wanted), course, warnings: response.warnings };
  };

  const after = runAt(fit.at);
  const before = unlessUnsolvable(() => runAt(search.start, false));
  const differences = differencesAt(
    { ...search, attempt: (at) => unlessUnsolvable(() => runAt(at)) },
    fit.at,
    after,
  );
  const slopes = slopesOf(differences, ({ curves }) => curves);
  const traces = plan.instruments.map((_, instrument): Trace | undefined => {
    const rows = [...wanted.keys()].filter((row) => wanted[row].instrument === instrument);
    if (rows.length === 0) return undefined;
    return {
      at: rows.map((row) => wanted[row].time),
      before: rounded(rows.map((row) => before?.curves[row] ?? NaN)),
      after: rounded(rows.map((row) => after.curves[row])),
      within: rounded(rows.map((row) => fit.uncertainty.halfWidth(slopes.map((column) => column[row])))),
    };
  });
  const removal = scouted && after.course && removalOf(task, fit, scouted, after.course, differences);
  return { removal, traces, warnings: after.warnings };
}

/** A fit is still worth having if the ground fails later on, or never comes to rest. */
export function outlookOf(task: Task, fit: Fit): Outlook {
  const [start, fitted] = [task.search.start, fit.at].map((at) => valuesAt(task.plan.parameters, at));
  try {
    return follow(task, fit, scout(task, start, fitted));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof AnalysisError)) throw error;
    const bare = unlessUnsolvable(() => follow(task, fit, null)) ?? {
      removal: null,
      traces: [],
      warnings: [],
    };
    return { ...bare, excuse: error.message };
  }
}
