import type { Problem } from '../problems';
import type { Boundary, History, Load, Model } from '../schema';
import { formatDay, formatNumber, quote } from '../wording';

type Path = Problem['path'];

function* historyProblems(history: History, path: Path): Generator<Problem> {
  const times = history.map(([time]) => time);
  const back = times.findIndex((time, i) => i > 0 && time < times[i - 1]);
  const third = times.findIndex((time, i) => i > 1 && time === times[i - 2]);
  if (back >= 0) {
    const message = `${formatDay(times[back])} comes after ${formatDay(times[back - 1])}. List the [time, factor] pairs in order of time`;
    yield { path: [...path, back], message };
  } else if (third >= 0) {
    const message = `there are three points at ${formatDay(times[third])}. Two make a jump; remove the other`;
    yield { path: [...path, third], message };
  }
}

function* timeProblems({ outputs, steps }: Model['time']): Generator<Problem> {
  const i = outputs.findIndex((time, j) => j > 0 && time <= outputs[j - 1]);
  if (i >= 0) {
    const fault = outputs[i] === outputs[i - 1] ? 'is repeated' : `comes after ${formatDay(outputs[i - 1])}`;
    const message = `${formatDay(outputs[i])} ${fault}. List each output time once, in rising order`;
    yield { path: ['time', 'outputs', i], message };
  } else if (steps !== undefined && outputs.at(-1) === 0) {
    const message =
      'the last output time is 0, so there is no time to divide into steps. Remove "steps" or add a later output';
    yield { path: ['time', 'steps'], message };
  }
}

function* boundaryProblems(boundary: Boundary, path: Path, isSolid: boolean): Generator<Problem> {
  const { fix = [], displacement = {}, excessPorePressure, inflow } = boundary;
  const noZ = 'a section has no z direction: x is horizontal and y is upward';
  if (!isSolid && fix.includes('z')) yield { path: [...path, 'fix', fix.indexOf('z')], message: noZ };
  if (!isSolid && displacement.z !== undefined) yield { path: [...path, 'displacement', 'z'], message: noZ };
  const values = [...fix, ...Object.values(displacement), excessPorePressure, inflow];
  if (values.every((value) => value === undefined)) {
    const message =
      'this boundary sets nothing. Give it fix, displacement, excessPorePressure or inflow, or remove it: a face that is not listed is free and sealed';
    yield { path, message };
  }
  for (const axis of ['x', 'y', 'z'] as const) {
    const movement = displacement[axis];
    if (!movement || !fix.includes(axis)) continue;
    const message = `${axis} is both fixed and moved by ${formatNumber(movement)} m. Remove "${axis}" from fix`;
    yield { path: [...path, 'displacement', axis], message };
  }
  if (excessPorePressure !== undefined && inflow !== undefined) {
    yield {
      path: [...path, 'inflow'],
      message: 'a face takes either an excessPorePressure or an inflow, not both',
    };
  }
}

function* taperProblems({ area, taper, rigid }: Load, path: Path): Generator<Problem> {
  if (taper === undefined) return;
  if (rigid)
    yield { path, message: 'a rigid plate finds its own spread of pressure. Remove "taper" or "rigid"' };
  else if (!area)
    yield {
      path,
      message: 'a taper is measured from the edge of an "area". Give the load one, or remove "taper"',
    };
}

function* shapeProblems({ on, shape, rigid }: Load, path: Path, isSolid: boolean): Generator<Problem> {
  if (!shape) return;
  if (rigid) {
    yield { path, message: 'a rigid plate finds its own spread of pressure. Remove "shape" or "rigid"' };
  } else if (typeof on === 'string') {
    yield {
      path,
      message: `a shape needs the load's points. Give "on" as a ${isSolid ? 'polygon' : 'polyline'} in place of ${quote(on)}${isSolid ? ', or give an area a "taper"' : ''}`,
    };
  } else if (shape.length !== on.length) {
    yield {
      path,
      message: `give one factor for each of the load's ${on.length} points, not ${shape.length}`,
    };
  }
}

function* nameProblems(
  list: 'boundaries' | 'loads' | 'probes',
  items: { name?: string }[],
): Generator<Problem> {
  const first = new Map<string, number>();
  for (const [i, { name }] of items.entries()) {
    if (!name) continue;
    const path = [list, i, 'name'];
    if (name === '__proto__') {
      yield { path, message: 'the name "__proto__" is reserved. Choose another' };
    } else if (!first.has(name)) {
      first.set(name, i);
    } else if (list !== 'loads') {
      yield {
        path,
        message: `the name ${quote(name)} is already used by ${list}[${first.get(name)}]. Results are listed by name, so each needs its own`,
      };
    }
  }
}

/** Rules between fields that need no geometry. */
export function* checkFields(parts: Partial<Model>): Generator<Problem> {
  const isSolid = parts.analysis === '3d';
  for (const [i, boundary] of (parts.boundaries ?? []).entries()) {
    yield* boundaryProblems(boundary, ['boundaries', i], isSolid);
  }
  for (const list of ['boundaries', 'loads', 'sources', 'drains'] as const) {
    for (const [i, { history }] of (parts[list] ?? []).entries()) {
      if (history) yield* historyProblems(history, [list, i, 'history']);
    }
  }
  for (const list of ['boundaries', 'loads', 'probes'] as const) yield* nameProblems(list, parts[list] ?? []);
  for (const [i, load] of (parts.loads ?? []).entries()) {
    yield* shapeProblems(load, ['loads', i, 'shape'], isSolid);
    if (isSolid) yield* taperProblems(load, ['loads', i, 'taper']);
  }
  if (parts.time) yield* timeProblems(parts.time);
}
