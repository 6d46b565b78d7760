/** What an instrument would have read if the ground were the model, from a run's stored results. */
import type { Inclinometer, Piezometer, Plate } from '../model/readings';
import type { Model } from '../model/schema';
import type { FieldName } from '../results/fields';
import type { CurvePoint, ResultHead } from '../results/types';

/** Against time, in days. Two points share a time at a jump, and a null is ground that is not there. */
export type Series = [number, number | null][];

/** A `RunSource` is one. */
export interface SolvedRun {
  model: Model | null;
  head: Pick<ResultHead, 'water'>;
  details: { curve: CurvePoint[]; probes: ResultHead['probes'] };
  stages: { from: number; to: number }[];
  holds(at: number[]): boolean;
  history(field: FieldName, places: number[][]): Promise<Series[]>;
}

/** In the terms of the instrument's readings. `errors` is the numerical ±, null where the run has none. */
export interface Prediction {
  values: Series;
  errors: Series;
}

type Barred = 'settlement' | 'ux' | 'excessPorePressure';

/** Linear between points, and after any jump. Zero before the run begins, and null after it ends. */
export function valueOn(series: Series, time: number): number | null {
  let reached = 0;
  for (let beyond = series.length; reached < beyond;) {
    const middle = (reached + beyond) >> 1;
    if (series[middle][0] <= time) reached = middle + 1;
    else beyond = middle;
  }
  if (reached === 0) return time < 0 && series.length > 0 ? 0 : null;
  const [from, first] = series[reached - 1];
  if (from === time) return first;
  const [to, last] = series.at(reached) ?? [from, null];
  return first === null || last === null ? null : first + ((last - first) * (time - from)) / (to - from);
}

/** Before any jump, or as soon as the ground is there. */
function valueBefore(series: Series, time: number): number | null {
  if (time <= 0) return 0;
  return series.find(([at, value]) => at === time && value !== null)?.[1] ?? valueOn(series, time);
}

/** `a` plus a multiple of `b`. Where they share their times, they share their jumps too. */
function plus(a: Series, b: Series, factor: number): Series {
  return a.map(([time, value], i) => {
    const other = a.length === b.length && b[i][0] === time ? b[i][1] : valueOn(b, time);
    return [time, value === null || other === null ? null : value + factor * other];
  });
}

export function probeAt({ details }: SolvedRun, at: number[]): number {
  return details.probes.findIndex((probe) => probe.at.every((x, axis) => x === at[axis]));
}

/** A run measures its error only at its probes. Anywhere else takes the largest of theirs at the time. */
function errorsOf(run: SolvedRun, field: Barred, at: number[]): Series {
  const probe = probeAt(run, at);
  return run.details.curve.map(({ time, errors }) => {
    const probes = errors?.probes.filter((_, i) => probe < 0 || i === probe) ?? [];
    const known = probes.map((one) => one[field]).filter((error) => Number.isFinite(error));
    return [time, known.length > 0 ? Math.max(...known) : null];
  });
}

/** From its value at `installed`. An instrument on fill that is placed later counts from the placing. */
function zeroed({ values, errors }: Prediction, installed: number): Prediction {
  const [zero, doubt] = [values, errors].map((series) => valueBefore(series, installed) ?? 0);
  const since = (series: Series, shift: number): Series => {
    const later = series.filter(([time]) => time >= installed);
    return later.map(([time, value]) => [time, value === null ? null : value + shift]);
  };
  const isThere = installed > 0 && valueOn(values, installed) !== null;
  const start: Series = isThere ? [[installed, 0]] : [];
  return { values: [...start, ...since(values, -zero)], errors: [...start, ...since(errors, doubt)] };
}

async function fieldAt(run: SolvedRun, field: Barred, at: number[]): Promise<Prediction> {
  const [values] = await run.history(field, [at]);
  return { values, errors: errorsOf(run, field, at) };
}

function combined(a: Prediction, b: Prediction, factor: number): Prediction {
  return { values: plus(a.values, b.values, factor), errors: plus(a.errors, b.errors, Math.abs(factor)) };
}

async function pressureRise(run: SolvedRun, { at, total, sinks }: Piezometer): Promise<Prediction> {
  const rise = await fieldAt(run, 'excessPorePressure', at);
  const { level, unitWeight } = run.head.water;
  if (total && level !== null && run.model?.stages?.some(({ waterLevel }) => waterLevel !== undefined)) {
    const [whole] = await run.history('totalPorePressure', [at]);
    const atRest = whole.at(0)?.[1] ?? 0;
    rise.values = whole.map(([time, value]) => [time, value === null ? null : value - atRest]);
  }
  return sinks ? combined(rise, await fieldAt(run, 'settlement', at), unitWeight) : rise;
}

/** Null for an instrument outside the run's ground. */
export async function predict(run: SolvedRun, instrument: Plate | Piezometer): Promise<Prediction | null> {
  if (!run.holds(instrument.at)) return null;
  if (instrument.kind === 'piezometer') return pressureRise(run, instrument);
  return zeroed(await fieldAt(run, 'settlement', instrument.at), instrument.installed);
}

export function placesAlong({ at, depths }: Inclinometer): number[][] {
  return depths.map((depth) => at.with(-1, at[at.length - 1] - depth));
}

/** One for each depth, null outside the ground. A toe that is outside it, in the firm base, is taken not to move. */
export async function predictProfile(
  run: SolvedRun,
  inclinometer: Inclinometer,
): Promise<(Prediction | null)[]> {
  const { field, sign, installed } = inclinometer;
  const places = placesAlong(inclinometer);
  const inside = places.filter((at) => run.holds(at));
  const histories = inside.length > 0 ? await run.history(field, inside) : [];
  const movements = places.map((at): Prediction | null => {
    if (!inside.includes(at)) return null;
    const values = histories[inside.indexOf(at)];
    return {
      values: values.map(([time, value]) => [time, value === null ? null : sign * value]),
      errors: field === 'ux' ? errorsOf(run, field, at) : [],
    };
  });
  const toe = movements.at(-1);
  return movements.map((one) => one && zeroed(toe ? combined(one, toe, -1) : one, installed));
}
