import type { Action } from '../conditions';
import type { Amounts } from '../system';

/** Actions whose histories are in proportion, so that they act as one. */
export interface Group {
  /** Its factor is the amount of the whole group. */
  leader: Action;
  /** How much of each action makes one unit of the group. */
  unit: Amounts;
}

/** `turns` are all the times at which a history changes course. An action that never applies is in no group. */
export function groupByHistory(actions: Action[], turns: number[]): Group[] {
  const groups = new Map<string, { leader: Action; peak: number; shares: Map<Action, number> }>();
  for (const action of actions) {
    const factors = turns.flatMap((time, i) => [
      action.factor(time, turns[i - 1] ?? -1),
      action.factor(time, time),
    ]);
    const peak = factors.reduce((most, factor) => (Math.abs(factor) > Math.abs(most) ? factor : most), 0);
    if (peak === 0) continue;
    const shape = factors.map((factor) => Math.round((1e12 * factor) / peak)).join();
    const group = groups.get(shape) ?? { leader: action, peak, shares: new Map() };
    group.shares.set(action, peak / group.peak);
    groups.set(shape, group);
  }
  return [...groups.values()].map(({ leader, shares }) => ({
    leader,
    unit: (action) => shares.get(action) ?? 0,
  }));
}
