import { boundariesOf } from '../boundaries';
import type { Problem } from '../problems';
import { entriesAt } from '../raw';
import type { Model, Stage } from '../schema';
import { configurationsOf, type Configuration } from '../stages';
import { formatDay, nearest, quote } from '../wording';
import { unknownMaterial } from './materials';

type Path = Problem['path'];

/** Past this many, the nearest name takes longer to find than it is worth. */
const MOST_UNKNOWN_NAMES = 100;

/** 'stage 2, "Second lift"'. `index` counts from 0. */
export function describeStage({ name }: Stage, index: number): string {
  return name ? `stage ${index + 1}, ${quote(name)}` : `stage ${index + 1}`;
}

/** Tells what is wrong with a reference to one of these items, if anything is. */
export function nameChecker(
  kind: string,
  plural: string,
  items: { name?: string }[],
): (name: string) => string | undefined {
  const counts = new Map<string, number>();
  for (const { name } of items) if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  return (name) => {
    const count = counts.get(name) ?? 0;
    if (count === 1) return undefined;
    if (count > 1) return `${count} ${plural} are named ${quote(name)}. Give each its own name`;
    const meant = nearest(name, [...counts.keys()]);
    const hint = meant === undefined ? `No ${kind} has a "name"` : `The nearest name is ${quote(meant)}`;
    return `unknown ${kind} ${quote(name)}. ${hint}`;
  };
}

function* referenceProblems(model: Model, input: unknown): Generator<Problem> {
  const region = nameChecker('region', 'regions', model.regions);
  const drain = nameChecker('drain', 'drains', model.drains ?? []);
  const lists = [
    ['place', region],
    ['remove', region],
    ['install', drain],
  ] as const;
  const tables = [
    ['loads', nameChecker('load', 'loads', model.loads)],
    ['boundaries', nameChecker('boundary', 'boundaries', boundariesOf(model))],
    ['sources', nameChecker('source', 'sources', model.sources ?? [])],
    ['vacuum', drain],
    ['materials', region],
  ] as const;
  for (const [i, stage] of (model.stages ?? []).entries()) {
    for (const [key, faultIn] of lists) {
      for (const [j, name] of (stage[key] ?? []).entries()) {
        const message = faultIn(name);
        if (message) yield { path: ['stages', i, key, j], message };
      }
    }
    for (const [key, faultIn] of tables) {
      // The schema drops a key named "__proto__" without a word.
      for (const [name] of entriesAt(input, ['stages', i, key])) {
        const message =
          name === '__proto__' ? 'the name "__proto__" is reserved. Choose another' : faultIn(name);
        if (message) yield { path: ['stages', i, key, name], message };
      }
    }
    for (const [name, material] of Object.entries(stage.materials ?? {})) {
      if (Object.hasOwn(model.materials, material)) continue;
      const message = unknownMaterial(material, Object.keys(model.materials));
      yield { path: ['stages', i, 'materials', name], message };
    }
  }
}

function changesAnything(stage: Stage): boolean {
  const { place, remove, install, loads, boundaries, sources, vacuum, materials } = stage;
  const changes = [place, remove, install, loads, boundaries, sources, vacuum, materials];
  return stage.waterLevel !== undefined || changes.some((change) => Object.keys(change ?? {}).length > 0);
}

function* timingProblems({ stages = [], time }: Model): Generator<Problem> {
  if (stages.length > 0 && time.steps !== undefined) {
    yield { path: ['time', 'steps'], message: 'stages choose their own time steps. Remove "steps"' };
  }
  // A stage that ends on a degree of consolidation may take any time, so only the earliest clock is known.
  let earliest = 0;
  for (const [i, stage] of stages.entries()) {
    const { type, duration = 0, until = {} } = stage;
    const criteria = Object.values(until).filter((value) => value !== undefined).length;
    if (type !== 'consolidation') {
      const message = `${type === 'drained' ? 'a drained' : 'an undrained'} stage takes no time. Remove this, or make it a consolidation stage`;
      if (duration > 0) yield { path: ['stages', i, 'duration'], message };
      if (criteria > 0) yield { path: ['stages', i, 'until'], message };
      continue;
    }
    if (duration === 0 && criteria === 0 && !changesAnything(stage)) {
      yield {
        path: ['stages', i],
        message: 'this stage does nothing. Give it a duration, an "until" or a change',
      };
    }
    earliest += duration;
    if (until.time === undefined) continue;
    if (until.time < earliest * (1 - 1e-9)) {
      const message = `${formatDay(until.time)} is already past: the durations so far reach ${formatDay(earliest)}. This time counts from the start of the first stage`;
      yield { path: ['stages', i, 'until', 'time'], message };
    } else if (criteria === 1) {
      earliest = until.time;
    }
  }
}

function* earthworkProblems(
  model: Model,
  stage: Stage,
  [before, after]: Configuration[],
  path: Path,
): Generator<Problem> {
  for (const key of ['place', 'remove'] as const) {
    for (const [j, name] of (stage[key] ?? []).entries()) {
      const region = model.regions.findIndex((other) => other.name === name);
      const material = (key === 'place' ? after : before).materials[region];
      let fault: string | undefined;
      if (stage.place?.includes(name) && stage.remove?.includes(name)) {
        if (key === 'remove') fault = 'is both placed and removed in this stage. Use two stages';
      } else if (before.present[region] === (key === 'place')) {
        fault = key === 'place' ? 'is already in place' : 'has already been removed';
      } else if (model.materials[material].unitWeight === undefined) {
        fault = `has no weight to ${key === 'place' ? 'add' : 'take off'}. Give material ${quote(material)} a unitWeight`;
      }
      if (fault) yield { path: [...path, key, j], message: `region ${quote(name)} ${fault}` };
    }
  }
}

function* drainageProblems(
  { drains = [] }: Model,
  stage: Stage,
  before: Configuration,
  path: Path,
): Generator<Problem> {
  const indexOf = (name: string): number => drains.findIndex((drain) => drain.name === name);
  for (const [j, name] of (stage.install ?? []).entries()) {
    if (!before.installed[indexOf(name)]) continue;
    yield { path: [...path, 'install', j], message: `${quote(name)} was installed in an earlier stage` };
  }
  for (const [name, factor] of Object.entries(stage.vacuum ?? {})) {
    if (drains[indexOf(name)].vacuum === undefined) {
      const message = `${quote(name)} has no vacuum to switch. Give the drain a "vacuum", in kPa: this is a factor on it`;
      yield { path: [...path, 'vacuum', name], message };
    } else if (factor < 0) {
      const message = 'a factor on a vacuum cannot be negative: 1 switches it on, and 0 off';
      yield { path: [...path, 'vacuum', name], message };
    }
  }
}

function waterLevelFault(model: Model, { present, materials }: Configuration): string | undefined {
  if (model.water.level === undefined)
    return 'there is no water level to change. Give the initial one as water.level';
  for (const name of materials.filter((_, region) => present[region])) {
    const { unitWeight, biotCoefficient, storage } = model.materials[name];
    if (unitWeight === undefined) {
      return `the water level acts through the weight of the ground. Give material ${quote(name)} a unitWeight`;
    }
    if (biotCoefficient !== 1 || storage !== 0) {
      return `the water level can change only in soils with a biotCoefficient of 1 and no storage, unlike ${quote(name)}`;
    }
  }
  return undefined;
}

function* sequenceProblems(model: Model): Generator<Problem> {
  const configurations = configurationsOf(model);
  for (const [i, stage] of (model.stages ?? []).entries()) {
    const [before, after] = configurations.slice(i);
    yield* earthworkProblems(model, stage, [before, after], ['stages', i]);
    yield* drainageProblems(model, stage, before, ['stages', i]);
    const message = after.waterLevel === before.waterLevel ? undefined : waterLevelFault(model, after);
    if (message) yield { path: ['stages', i, 'waterLevel'], message };
  }
  const empty = configurations.findIndex(({ present }) => !present.includes(true));
  if (empty === 0) {
    const message =
      'every region is placed by a stage, so there is no ground to start from. Place only the fill';
    yield { path: ['stages'], message };
  } else if (empty > 0) {
    yield { path: ['stages', empty - 1, 'remove'], message: 'this stage removes all the ground' };
  } else if (!model.regions.some((_, region) => configurations.every(({ present }) => present[region]))) {
    yield {
      path: ['stages'],
      message: 'every region is placed or removed at some stage. At least one must stay throughout',
    };
  }
}

/** Faults in the stages that need no geometry. The regions' own materials must be known. */
export function checkStages(model: Model, input: unknown): Problem[] {
  const unknown: Problem[] = [];
  for (const problem of referenceProblems(model, input)) {
    if (unknown.push(problem) === MOST_UNKNOWN_NAMES) break;
  }
  return [...(unknown.length > 0 ? unknown : sequenceProblems(model)), ...timingProblems(model)];
}
