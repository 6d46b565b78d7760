import { entriesAt, listAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { withValue } from '../edits';
import { namesIn, type NamedList } from './plan';

/** The keys of a stage that name the items of each list. */
export const STAGE_KEYS: Record<NamedList, string[]> = {
  regions: ['place', 'remove', 'materials'],
  loads: ['loads'],
  boundaries: ['boundaries'],
  sources: ['sources'],
  drains: ['install', 'vacuum'],
};
const LISTS = Object.keys(STAGE_KEYS) as NamedList[];

/** The new name of each that is gone, or null if it was deleted. */
type Fates = Map<unknown, string | null>;

function fatesOf(before: string[], after: string[]): Fates {
  const renamed = (i: number): boolean =>
    before.length === after.length && after[i] !== '' && !before.includes(after[i]);
  return new Map(
    before.flatMap((name, i) => (after.includes(name) ? [] : [[name, renamed(i) ? after[i] : null]])),
  );
}

function namedBy(stage: unknown, key: string): unknown[] {
  return [...listAt(stage, [key]), ...entriesAt(stage, [key]).map(([name]) => name)];
}

function following(stage: unknown, key: string, fates: Fates): unknown {
  if (!namedBy(stage, key).some((name) => fates.has(name))) return stage;
  const kept = (name: unknown): boolean => fates.get(name) !== null;
  const names = listAt(stage, [key])
    .filter(kept)
    .map((name) => fates.get(name) ?? name);
  const entries = entriesAt(stage, [key])
    .filter(([name]) => kept(name))
    .map(([name, value]) => [fates.get(name) ?? name, value]);
  return withValue(
    stage,
    [key],
    names.length ? names : entries.length ? Object.fromEntries(entries) : undefined,
  );
}

function followingSoils(stage: unknown, fates: Fates): unknown {
  return entriesAt(stage, ['materials']).reduce(
    (whole, [region, soil]) => withValue(whole, ['materials', region], fates.get(soil) ?? soil),
    stage,
  );
}

function fatesIn(list: NamedList, before: ModelInput, after: ModelInput): Fates {
  const fates = fatesOf(namesIn(before, list), namesIn(after, list));
  // A layer vanishes while its thickness is retyped, and must find its stages again when it comes back.
  if (list === 'regions' && before.boreholes !== after.boreholes) {
    for (const [name, fate] of fates) if (fate === null) fates.delete(name);
  }
  return fates;
}

function withSourcesFollowing(before: ModelInput, after: ModelInput): ModelInput {
  return listAt(after, ['sources']).reduce<ModelInput>((model, source, i) => {
    const followed = following(source, 'regions', fatesIn('regions', before, after));
    // A source that has lost its last region keeps an empty list, since none would mean all the ground.
    return followed === source
      ? model
      : withValue(model, ['sources', i, 'regions'], listAt(followed, ['regions']));
  }, after);
}

/** `edited`, with its stages and sources following whatever the edit from `before` renamed or deleted. */
export function withStagesFollowing(before: ModelInput, edited: ModelInput): ModelInput {
  const after = withSourcesFollowing(before, edited);
  let stages = listAt(after, ['stages']);
  if (stages.length === 0) return after;
  for (const list of LISTS) {
    const fates = fatesIn(list, before, after);
    for (const key of STAGE_KEYS[list]) stages = stages.map((stage) => following(stage, key, fates));
  }
  const [old, soils] = [before, after].map((model) => entriesAt(model, ['materials']).map(([name]) => name));
  stages = stages.map((stage) => followingSoils(stage, fatesOf(old, soils)));
  return JSON.stringify(stages) === JSON.stringify(after.stages)
    ? after
    : withValue(after, ['stages'], stages);
}

function isStaged(stages: unknown[], list: NamedList, name: string): boolean {
  return stages.some((stage) => STAGE_KEYS[list].some((key) => namedBy(stage, key).includes(name)));
}

/** Why an item cannot take a name without its stages losing track of it, if that is so. */
export function renameRefusal(
  model: ModelInput,
  [key, index]: (string | number)[],
  name: string,
): string | undefined {
  const list = LISTS.find((each) => each === key);
  if (!list || typeof index !== 'number') return undefined;
  const names = namesIn(model, list);
  const others = names.toSpliced(index, 1);
  if (others.includes(names[index]) || !isStaged(listAt(model, ['stages']), list, names[index]))
    return undefined;
  if (name === '') return 'A stage uses this, so it needs a name';
  return others.includes(name) ? 'This name is taken' : undefined;
}

/** What only this stage switches on, and so would be there from the start without it. */
export function switchedOnlyBy(stages: unknown[], index: number): string[] {
  const others = stages.toSpliced(index, 1);
  return ['place', 'loads', 'boundaries', 'sources', 'install', 'vacuum'].flatMap((key) =>
    namedBy(stages[index], key)
      .filter((name) => !others.some((stage) => namedBy(stage, key).includes(name)))
      .map((name) => (key === 'vacuum' ? `the vacuum of ${String(name)}` : String(name))),
  );
}
