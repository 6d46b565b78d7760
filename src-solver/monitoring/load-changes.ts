import { boundariesOf } from '../model/boundaries';
import type { History, Model, Stage } from '../model/schema';

/** Days. A sudden change has no length. */
export interface Spell {
  from: number;
  to: number;
}

export interface LoadChanges {
  /** In order, and apart from each other. The first begins on day 0. */
  spells: Spell[];
  /** False if a later change waits on a stage whose end only a run can find. */
  complete: boolean;
}

const CHANGING = [
  'place',
  'remove',
  'loads',
  'boundaries',
  'sources',
  'install',
  'vacuum',
  'materials',
] as const;

function changesAnything(stage: Stage): boolean {
  return stage.waterLevel !== undefined || CHANGING.some((key) => Object.keys(stage[key] ?? {}).length > 0);
}

function changesIn(history: History = []): Spell[] {
  return history.flatMap(([to, factor], i) => {
    const [from, before] = i > 0 ? history[i - 1] : [to, 0];
    return factor === before ? [] : [{ from, to }];
  });
}

function stageChanges(stages: Stage[], solved: Spell[]): LoadChanges {
  const spells: Spell[] = [];
  let from = 0;
  for (const [i, stage] of stages.entries()) {
    if (changesAnything(stage)) {
      if (Number.isNaN(from)) return { spells, complete: false };
      spells.push({ from, to: from + (stage.duration ?? 0) });
    }
    const { time = 0, ...criteria } = stage.until ?? {};
    const isFound = Object.keys(criteria).length > 0;
    from = isFound ? (solved.at(i)?.to ?? NaN) : Math.max(from + (stage.duration ?? 0), time);
  }
  return { spells, complete: true };
}

/**
 * When anything that drives or drains the ground changes: a load, a fill, a vacuum, the water, or new drains.
 * `solved` is the stages of a run of this model, if there is one.
 */
export function loadChanges(model: Model, solved: Spell[] = []): LoadChanges {
  const { loads, sources = [], drains = [], stages = [] } = model;
  const staged = stageChanges(stages, solved);
  const all = [
    ...[...loads, ...boundariesOf(model), ...sources, ...drains].flatMap(({ history }) => changesIn(history)),
    ...drains.map(({ installed = 0 }) => ({ from: installed, to: installed })),
    ...staged.spells,
  ].sort((a, b) => a.from - b.from);
  const spells = [{ from: 0, to: 0 }];
  for (const { from, to } of all) {
    const last = spells[spells.length - 1];
    if (from <= last.to) last.to = Math.max(last.to, to);
    else spells.push({ from, to });
  }
  return { spells, complete: staged.complete };
}
