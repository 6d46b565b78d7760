/** What acts on the ground at any moment of a stage. */
import { addSparse } from '../../fem/vectors';
import { addScaled } from '../../linear/vectors';
import { AT_ONCE, factorAt } from '../../model/history';
import type { Model } from '../../model/schema';
import type { Configuration, Factored } from '../../model/stages';
import type { Body } from './body';

export interface Loading {
  /** kN on each unknown, the ground's weight included. */
  forces: Float64Array;
  /** Water taken from each node, m³/day. */
  sources: Float64Array;
  /** The value of each unknown, should it be held. */
  prescribed: Float64Array;
  /** kPa, for each of the model's drains and loads. */
  vacuum: number[];
  loads: number[];
  /** The factor on each of the layout's actions. */
  factors: number[];
}

/** A moment: how much of the stage's changes is applied, the time, and a time on the piece of the histories to use. */
export type LoadingAt = (share: number, time: number, within: number) => Loading;

/**
 * The loading while the ground goes from the configuration `before` to that of its layout. `steady` is its weight,
 * and whatever else held it at rest. `release` is what was out of balance as the stage began, such as the weight of
 * new fill or the support of ground dug out; it is let go as the stage goes on.
 */
export function stageLoading(
  model: Model,
  body: Body,
  before: Configuration,
  steady: Float64Array,
  release: Float64Array | null,
): LoadingAt {
  return (share, time, within) => {
    const { configuration: after, conditions, drains, idle } = body.layout;
    const staged = (list: Factored, i: number): number =>
      before[list][i] + share * (after[list][i] - before[list][i]);
    const vectors = {
      load: steady.slice(),
      source: new Float64Array(steady.length),
      prescribed: new Float64Array(steady.length),
    };
    if (release && share < 1) addScaled(vectors.load, 1 - share, release);
    const factors = conditions.actions.map(
      ({ factor, owner }) => factor(time, within) * (owner ? staged(owner.list, owner.index) : 1),
    );
    conditions.actions.forEach(({ kind, vector }, i) => addSparse(vectors[kind], factors[i], vector));

    const vacuum = (model.drains ?? []).map(({ vacuum = 0, history = AT_ONCE }, i) =>
      drains[i] ? vacuum * staged('vacuum', i) * factorAt(history, time, within) : 0,
    );
    drains.forEach((works, i) =>
      works?.underVacuum.forEach((unknown) => (vectors.prescribed[unknown] = -vacuum[i])),
    );
    const { displacement } = body.discretisation.space.fields;
    for (let i = 0; i < idle.length; i++)
      if (idle[i]) vectors.prescribed[i] = i < displacement.size ? body.x[i] : 0;
    const loads = model.loads.map(
      ({ pressure, history = AT_ONCE }, i) => pressure * staged('loads', i) * factorAt(history, time, within),
    );
    return {
      forces: vectors.load,
      sources: vectors.source,
      prescribed: vectors.prescribed,
      vacuum,
      loads,
      factors,
    };
  };
}

export function blend(from: Loading, to: Loading, share: number): Loading {
  const between =
    (key: keyof Loading) =>
    (value: number, i: number): number =>
      value + share * (to[key][i] - value);
  return {
    forces: from.forces.map(between('forces')),
    sources: from.sources.map(between('sources')),
    prescribed: from.prescribed.map(between('prescribed')),
    vacuum: from.vacuum.map(between('vacuum')),
    loads: from.loads.map(between('loads')),
    factors: from.factors.map(between('factors')),
  };
}

/** Whether the forces or the supports' movements differ. Displacements are the first `count` unknowns. */
export function pushesDiffer(a: Loading, b: Loading, count: number): boolean {
  for (let i = 0; i < count; i++)
    if (a.forces[i] !== b.forces[i] || a.prescribed[i] !== b.prescribed[i]) return true;
  return false;
}

export function loadingsDiffer(a: Loading, b: Loading): boolean {
  return (['forces', 'sources', 'prescribed', 'vacuum'] as const).some((key) =>
    a[key].some((value, i) => value !== b[key][i]),
  );
}
