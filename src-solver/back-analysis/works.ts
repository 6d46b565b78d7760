/** Two variants of a model's works: with the preload left on for ever, and with no more than the load that stays. */
import { designedLoad, held, lastOf } from '../drains/design/brief';
import { AT_ONCE, factorAt } from '../model/history';
import type { History, Model, ModelInput, Stage } from '../model/schema';
import { configurationsOf } from '../model/stages';

/** A history as far as its first fall after a day. What fell before that day has happened, and stays. */
function heldFrom(history: History, day: number): History {
  const fall = history.findIndex(([time, factor], i) => i > 0 && time >= day && factor < history[i - 1][1]);
  if (fall < 0) return history;
  const kept = history.slice(0, fall);
  const isUnderWay = kept[fall - 1][0] < day;
  return isUnderWay ? [...kept, [day, factorAt(history, day, kept[fall - 1][0])]] : kept;
}

/** For each stage, whether it takes off fill, load or vacuum that was put on. */
function unloadings(model: Model): boolean[] {
  const states = configurationsOf(model);
  return states.slice(1).map((after, i) => {
    const before = states[i];
    return (
      after.present.some((is, k) => !is && before.present[k] && !states[0].present[k]) ||
      after.loads.some((factor, k) => factor < before.loads[k]) ||
      after.vacuum.some((factor, k) => factor < before.vacuum[k])
    );
  });
}

/** When each stage starts, days: Infinity once one has waited on the ground's response. */
function startsOf(stages: Stage[]): number[] {
  let end = 0;
  return stages.map(({ duration = 0, until: { time = 0, ...others } = {} }) => {
    const start = end;
    end = Object.values(others).some(Boolean) ? Infinity : Math.max(start + duration, time);
    return start;
  });
}

/** The works as written up to a day, and after it with nothing taken off. */
export function heldWorks(input: ModelInput, model: Model, day: number): ModelInput {
  const hold = <T extends object>(written: T, { history }: { history?: History }): T =>
    history ? { ...written, history: heldFrom(history, day) } : written;
  const stages = model.stages ?? [];
  const starts = startsOf(stages);
  const first = unloadings(model).findIndex((unloads, i) => unloads && starts[i] >= day);
  const works = {
    ...input,
    loads: input.loads?.map((load, i) => hold(load, model.loads[i])),
    drains: input.drains?.map((drain, i) => hold(drain, model.drains?.[i] ?? {})),
  };
  return first < 0 ? works : withStages(works, model, first);
}

/** What only the later stages would switch on must not then be there from the start. */
function withStages(input: ModelInput, model: Model, count: number): ModelInput {
  const states = configurationsOf(model).slice(0, count + 1);
  const never = (
    list: 'loads' | 'boundaries' | 'sources' | 'vacuum',
    items: { name?: string }[] = [],
  ): Record<string, number> =>
    Object.fromEntries(
      items.flatMap(({ name }, i) =>
        name && states.every((state) => state[list][i] === 0) ? [[name, 0]] : [],
      ),
    );
  const absent = model.regions
    .filter((_, i) => states.every(({ present }) => !present[i]))
    .map(({ name }) => name);
  const stages = (input.stages ?? []).slice(0, count).map((stage) => ({
    ...stage,
    loads: { ...stage.loads, ...never('loads', model.loads) },
    boundaries: { ...stage.boundaries, ...never('boundaries', model.boundaries) },
    sources: { ...stage.sources, ...never('sources', model.sources) },
    vacuum: { ...stage.vacuum, ...never('vacuum', model.drains) },
  }));
  const drains = input.drains?.filter((_, i) => states[count].installed[i]);
  return withoutRegions({ ...input, stages, drains }, absent);
}

function withoutRegions(input: ModelInput, names: string[]): ModelInput {
  if (names.length === 0) return input;
  const others = (list?: string[]): string[] | undefined => list?.filter((name) => !names.includes(name));
  return {
    ...input,
    regions: input.regions.filter(({ name }) => !names.includes(name)),
    stages: input.stages?.map((stage) => ({
      ...stage,
      place: others(stage.place),
      remove: others(stage.remove),
    })),
  };
}

/** Whether the model takes any of the preload off before a day. */
export function unloadsBefore(model: Model, day: number): boolean {
  const starts = startsOf(model.stages ?? []);
  const falls = ({ history = AT_ONCE }: { history?: History }): boolean =>
    history.some(([, factor], i) => i > 0 && history[i - 1][0] < day && factor < history[i - 1][1]);
  return (
    [...model.loads, ...(model.drains ?? [])].some(falls) ||
    unloadings(model).some((is, i) => is && starts[i] < day)
  );
}

/** The day after which no load or vacuum changes, given when the stages start. */
export function loadedBy(model: Model, starts: number[] = startsOf(model.stages ?? [])): number {
  const { drains = [], stages = [] } = model;
  const changes = [...model.loads, ...drains].map(({ history = AT_ONCE }) => {
    const last = history.findLastIndex(([, factor], i) => factor !== (history[i - 1]?.[1] ?? 0));
    return history[last]?.[0] ?? 0;
  });
  const states = configurationsOf(model).map(({ present, loads, vacuum }) => [present, loads, vacuum].join());
  stages.forEach(({ duration = 0 }, i) => {
    if (states[i + 1] !== states[i] && Number.isFinite(starts[i])) changes.push(starts[i] + duration);
  });
  return Math.max(0, ...changes);
}

/** The works if no surcharge or vacuum were ever applied. Null if no load stays. */
export function permanentWorks(input: ModelInput, model: Model): ModelInput | null {
  const states = configurationsOf(model);
  const [first, last] = [states[0], states[states.length - 1]];
  const { permanent } = model.design ?? {};
  const staying = model.loads.map(({ pressure, history = AT_ONCE }, i) =>
    permanent !== undefined && i === designedLoad(model) && pressure
      ? permanent / pressure
      : lastOf(history) * last.loads[i],
  );
  const hasFill = last.present.some((is, i) => is && !first.present[i]);
  if (!hasFill && model.loads.every(({ pressure }, i) => pressure * staying[i] <= 0)) return null;

  // Each load rises as it did, in proportion, so that soft ground is no more likely to fail.
  const loads = input.loads?.map((load, i) => {
    const history = held(model.loads[i].history);
    const scale = staying[i] / (Math.max(...states.map((state) => state.loads[i])) || 1);
    return { ...load, history: history.map(([time, factor]): [number, number] => [time, factor * scale]) };
  });
  const stages = input.stages?.map((stage, s) => {
    const peaks = model.loads.map((_, i) =>
      Math.max(...states.slice(0, s + 2).map((state) => state.loads[i])),
    );
    const named = Object.keys(stage.loads ?? {}).map((name) => [
      name,
      peaks[model.loads.findIndex((load) => load.name === name)],
    ]);
    return { ...stage, loads: Object.fromEntries(named), vacuum: undefined };
  });
  const drains = input.drains?.map((drain) => ({
    ...drain,
    vacuum: undefined,
    history: undefined,
    membrane: undefined,
  }));
  const passing = model.regions
    .filter((_, i) => !first.present[i] && !last.present[i])
    .map(({ name }) => name);
  return withoutRegions({ ...input, loads, stages, drains }, passing);
}
