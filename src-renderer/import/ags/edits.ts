import type { ModelInput } from '../../../src-solver/model/schema';
import { boreholesOf, profileState, regionsOf } from '../../profile/profile';
import { rebuilt, regenerated } from '../../profile/regenerate';
import { withProbesFollowing } from '../../profile/solid-profile';

export function withEntry<K, V>(map: ReadonlyMap<K, V>, key: K, value: V): ReadonlyMap<K, V> {
  return new Map(map).set(key, value);
}

export function withMembers<T>(set: ReadonlySet<T>, members: T[], areIn: boolean): ReadonlySet<T> {
  const result = new Set(set);
  for (const member of members) result[areIn ? 'add' : 'delete'](member);
  return result;
}

/** `edited` with its ground joined from its new boreholes, as if they had been typed on the profile page. */
export function joinedInto(before: ModelInput, edited: ModelInput): ModelInput {
  if (before.analysis === '3d') return withProbesFollowing(before, edited);
  return profileState(before) === 'joined' ? regenerated(before, edited) : rebuilt(edited);
}

/** The mean level of a model's boreholes, or else the top of its section; null if it has neither. */
export function groundLevelOf(model: ModelInput): number | null {
  const levels = boreholesOf(model).map(({ level }) => level);
  if (levels.length > 0) return levels.reduce((sum, level) => sum + level) / levels.length;
  const heights = regionsOf(model).flatMap(({ polygon }) => polygon.map(([, y]) => y));
  return heights.length > 0 && model.analysis !== '3d' ? Math.max(...heights) : null;
}
