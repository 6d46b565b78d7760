/** The surcharges, the vacuum and the held pressures, each as a size and a history. */
import { AT_ONCE } from '../../model/history';
import type { History } from '../../model/schema';
import { sumOf } from './arrays';
import { meanCreepRate, type Holder } from './column-flow';
import { creepRates } from './influence';
import { creptBy, risenBy, risesOf, splitRises, type Rise } from './laplace';
import type { Preload } from './preload';

export interface Action {
  /** Null for a surcharge. These come first, in their own order. */
  holder: Holder | null;
  /** kPa. A suction is negative. */
  size: number;
  rises: Rise[];
}

/** With all that comes before a time put off until then. */
export function delayed(rises: Rise[], time: number): Rise[] {
  const [before, after] = splitRises(rises, time);
  return before.length > 0 ? [{ from: time, to: time, by: sumOf(before, ({ by }) => by) }, ...after] : after;
}

export function actionsOf({ surcharges, held = [], treatment, asPublished }: Preload): Action[] {
  if (asPublished && held.some(({ pressure }) => pressure !== 0))
    throw new Error(
      'The method as published has no vertical drainage, so it cannot take a pore pressure held on the top or base.',
    );
  const rises = (history: History): Rise[] =>
    risesOf(history).map(({ from, to, by }) =>
      asPublished ? { from: (from + to) / 2, to: (from + to) / 2, by } : { from, to, by },
    );
  const actions: Action[] = [
    ...surcharges.map(({ pressure, history }) => ({ holder: null, size: pressure, rises: rises(history) })),
    ...held.map(({ face, pressure, history }) => ({ holder: face, size: pressure, rises: rises(history) })),
  ];
  if (!treatment?.drain.vacuum) return actions;
  const { vacuum, history = AT_ONCE, installed = 0 } = treatment.drain;
  return [...actions, { holder: 'vacuum', size: -vacuum, rises: delayed(rises(history), installed) }];
}

/** The actions' pressures at the end, and then just after and just before every turn, latest first, kPa. */
export function loadingsOf(actions: Action[]): number[][] {
  const turns = [...new Set(actions.flatMap(({ rises }) => rises.flatMap(({ from, to }) => [from, to])))];
  return [Infinity, ...turns.sort((a, b) => b - a)].flatMap((time) => [
    actions.map(({ size, rises }) => size * risenBy(rises, time)),
    actions.map(({ size, rises }) => size * risenBy(splitRises(rises, time)[0], time)),
  ]);
}

/**
 * For one surcharge, the factors on `ElasticSite.parts` at a time, given the share of its pore pressure that has gone.
 */
export function partFactors({ layers }: Preload): (rises: Rise[], time: number, gone: number) => number[] {
  const rates = [meanCreepRate(layers), ...creepRates(layers)];
  return (rises, time, gone) => [
    risenBy(rises, time),
    gone,
    ...rates.map((rate) => creptBy(rises, rate, time)),
  ];
}
