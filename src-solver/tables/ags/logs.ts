/** The layers of the chosen holes, brought to a base for the model. */
import { tidyLength } from '../../model/boreholes';
import type { Borehole } from '../../model/schema';
import { nearestTo, type Place } from './placing';
import type { Hole, LoggedStratum } from './types';

/** What to do where holes end at different levels. */
export const FOOTINGS = {
  follow: 'Continue each as the nearest deeper hole',
  extend: 'Continue its last soil to the deepest level',
  cut: 'Cut all at the shallowest',
  logged: 'Keep as logged: the base goes from foot to foot',
};
export type Footing = keyof typeof FOOTINGS;

export interface PlacedLog extends Place {
  name: string;
  /** Each by the level of its base. */
  layers: { material: string; base: number }[];
  /** The level at which its own soils end. */
  loggedFoot: number;
  /** It ends on strata that are left out, such as rock, so it has found the base and is never continued. */
  isOnBase: boolean;
}

export const footOf = ({ layers, level }: Pick<PlacedLog, 'layers' | 'level'>): number =>
  layers.at(-1)?.base ?? level;

/** A stratum with no soil goes to the layer above it, or at the top to the one below. At the foot it is dropped. */
export function placedLog(
  hole: Hole,
  place: Place,
  soilOf: (stratum: LoggedStratum) => string | null,
): PlacedLog {
  const soils = hole.strata.map(soilOf);
  const count = soils.findLastIndex((soil) => soil !== null) + 1;
  let material = soils.find((soil) => soil !== null) ?? '';
  const layers = hole.strata.slice(0, count).map(({ base }, i) => {
    material = soils[i] ?? material;
    return { material, base: tidyLength(place.level - base) };
  });
  const loggedFoot = footOf({ layers, level: place.level });
  return { ...place, name: hole.name, layers, loggedFoot, isOnBase: count < soils.length };
}

function cutAt(log: PlacedLog, level: number): PlacedLog {
  const kept = log.layers.filter((_, i) => (log.layers[i - 1]?.base ?? log.level) > level);
  return { ...log, layers: kept.map((layer) => ({ ...layer, base: Math.max(layer.base, level) })) };
}

function following(logs: PlacedLog[]): PlacedLog[] {
  const done = new Map<PlacedLog, PlacedLog>();
  for (const log of logs.toSorted((a, b) => a.loggedFoot - b.loggedFoot)) {
    const deeper = [...done.values()].filter(({ loggedFoot }) => loggedFoot < log.loggedFoot);
    const guide = log.isOnBase ? undefined : nearestTo(log, deeper);
    const layers = guide?.layers ?? [];
    // Where the guide meets this hole's last soil only lower down, the soils above it are already passed.
    const same = layers.findIndex(({ material }) => material === log.layers.at(-1)?.material);
    const below = layers.slice(Math.max(same, 0)).filter(({ base }) => base < log.loggedFoot);
    done.set(log, { ...log, layers: [...log.layers, ...below] });
  }
  return logs.map((log) => done.get(log) ?? log);
}

/** Each log must have a layer. */
export function withFooting(logs: PlacedLog[], footing: Footing): PlacedLog[] {
  const feet = logs.map(footOf);
  if (footing === 'logged') return logs;
  if (footing === 'follow') return following(logs);
  if (footing === 'cut') return logs.map((log) => cutAt(log, Math.max(...feet)));
  return logs.map((log) => {
    const last = { ...log.layers[log.layers.length - 1], base: Math.min(...feet) };
    return log.isOnBase ? log : { ...log, layers: [...log.layers, last] };
  });
}

/** Neighbouring layers of one soil become one. */
export function boreholeOf({ name, x, y, level, layers }: PlacedLog, isSolid: boolean): Borehole {
  const merged = layers.filter(({ material }, i) => material !== layers[i + 1]?.material);
  return {
    name,
    x,
    ...(isSolid && { y }),
    level,
    layers: merged.map(({ material, base }, i) => ({
      material,
      thickness: tidyLength((merged[i - 1]?.base ?? level) - base),
    })),
  };
}
