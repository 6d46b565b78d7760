import { freeName } from '../../../src-solver/model/boreholes';
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { withValue } from '../edits';
import { namesIn, planOf, type Plan } from './plan';

type WrittenStage = NonNullable<ModelInput['stages']>[number];

/** One kind of stage, in the engineer's words. */
export interface Addition {
  label: string;
  /** The key of the stage that the engineer is likeliest to change next. */
  key: string;
  /** The list that it acts on, whose items it needs to have names. */
  list?: 'loads' | 'drains';
  /** Text says what the model lacks for it. */
  stage(model: ModelInput, plan: Plan): WrittenStage | string;
}

const BUILDING_DAYS = 10;
const WAITING_DAYS = 60;

function nextFill({ regions, stages }: Plan): string | undefined {
  const foot = ({ polygon }: Plan['regions'][number]): number =>
    Math.min(Number.MAX_VALUE, ...polygon.map(([, y]) => y));
  return regions
    .filter(({ name, material }) => /fill|lift|surcharge|embankment|berm/i.test(`${name} ${material}`))
    .filter(({ name }) => !stages.some(({ place }) => place?.includes(name)))
    .sort((a, b) => foot(a) - foot(b))[0]?.name;
}

export const ADDITIONS: Addition[] = [
  {
    label: 'Place fill',
    key: 'place',
    stage(_: ModelInput, plan: Plan): WrittenStage | string {
      const fill = nextFill(plan);
      return { name: `Place ${fill ?? 'fill'}`, duration: BUILDING_DAYS, place: fill ? [fill] : [] };
    },
  },
  { label: 'Wait', key: 'duration', stage: () => ({ name: 'Wait', duration: WAITING_DAYS }) },
  {
    label: 'Excavate or remove surcharge',
    key: 'remove',
    stage(_: ModelInput, { stages, regions, sites }: Plan): WrittenStage | string {
      const standing = regions.filter((_, i) => sites[stages.length].present[i]).map(({ name }) => name);
      const last = stages.flatMap(({ place = [] }) => place).findLast((name) => standing.includes(name));
      return {
        name: last ? `Remove ${last}` : 'Excavate',
        duration: BUILDING_DAYS,
        remove: last ? [last] : [],
      };
    },
  },
  {
    label: 'Install drains',
    key: 'install',
    list: 'drains',
    stage(model: ModelInput, { stages }: Plan): WrittenStage | string {
      const waiting = namesIn(model, 'drains').filter(
        (name) => !stages.some(({ install }) => install?.includes(name)),
      );
      return waiting.length
        ? { name: 'Install drains', install: waiting }
        : 'There are no drains left to install. Add them on the Drains page.';
    },
  },
  {
    label: 'Switch vacuum',
    key: 'vacuum',
    list: 'drains',
    stage(model: ModelInput, { stages }: Plan): WrittenStage | string {
      const pumped = namesIn(model, 'drains').filter((_, i) => valueAt(model, ['drains', i, 'vacuum']));
      if (pumped.length === 0) return 'Give some drains a vacuum on the Drains page first.';
      const isOn = Object.values(stages.findLast(({ vacuum }) => vacuum)?.vacuum ?? {}).some(Boolean);
      const vacuum = Object.fromEntries(pumped.map((name) => [name, isOn ? 0 : 1]));
      return { name: isOn ? 'Vacuum off' : 'Vacuum on', duration: 1, vacuum };
    },
  },
  {
    label: 'Change a soil',
    key: 'materials',
    stage: (model) =>
      entriesAt(model, ['materials']).length > 1
        ? { name: 'Change a soil', materials: {} }
        : 'Add the new soil on the Soils page first.',
  },
  {
    label: 'Lower the water level',
    key: 'waterLevel',
    stage(_: ModelInput, { sites }: Plan): WrittenStage | string {
      const { waterLevel } = sites[sites.length - 1];
      if (waterLevel === null) return 'Give the initial water level on the Boundaries page first.';
      return {
        name: 'Lower the water level',
        duration: BUILDING_DAYS,
        waterLevel: Number((waterLevel - 1).toFixed(6)),
      };
    },
  },
  {
    label: 'Apply a load',
    key: 'loads',
    list: 'loads',
    stage(model: ModelInput, { stages }: Plan): WrittenStage | string {
      const names = namesIn(model, 'loads');
      if (names.length === 0) return 'Add a load on the Loads page first.';
      const load = names.find((name) => !stages.some(({ loads }) => valueAt(loads, [name]) !== undefined));
      return { name: `Apply ${load ?? 'a load'}`, duration: BUILDING_DAYS, loads: load ? { [load]: 1 } : {} };
    },
  },
];

function withNames(model: ModelInput, list: 'loads' | 'drains'): ModelInput {
  const noun = list === 'loads' ? 'load' : 'drains';
  return namesIn(model, list).reduce(
    (whole, name, i) =>
      name ? whole : withValue(whole, [list, i, 'name'], freeName(noun, namesIn(whole, list))),
    model,
  );
}

/** The model with these stages after its own, each under a name that is free. */
export function withStages(model: ModelInput, added: WrittenStage[]): ModelInput {
  return added.reduce((whole, stage) => {
    const taken = listAt(whole, ['stages']).map((other) => String(valueAt(other, ['name'])));
    return withValue(whole, ['stages', taken.length], {
      ...stage,
      name: freeName(stage.name ?? 'Stage', taken),
    });
  }, model);
}

/** The model with a last stage that places a region, or digs it out. */
export function withRegionStaged(model: ModelInput, name: string, change: 'place' | 'remove'): ModelInput {
  const verb = change === 'place' ? 'Place' : 'Dig';
  return withStages(model, [{ name: `${verb} ${name}`, duration: BUILDING_DAYS, [change]: [name] }]);
}

/** The model with one more stage at the end, or what it lacks for that. */
export function withAddition(model: ModelInput, addition: Addition): ModelInput | string {
  const named = addition.list ? withNames(model, addition.list) : model;
  const stage = addition.stage(named, planOf(named));
  return typeof stage === 'string' ? stage : withStages(named, [stage]);
}
