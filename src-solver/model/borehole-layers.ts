/** Joins boreholes that are spread in plan into layers with sloping surfaces. */
import { CLOSEST_BOREHOLES, freeName, logOf, pairLayers, type Log, type Stratum } from './boreholes';
import type { Borehole, Region } from './schema';

/** A region that covers the whole extent. */
export type Layer = Required<Pick<Region, 'name' | 'material' | 'top' | 'bottom'>>;

type PlanLog = Log & { y: number };

/** A layer, with what each borehole that has it found there. */
interface Bed {
  material: string;
  found: Map<PlanLog, Stratum>;
}

function apart(a: PlanLog, b: PlanLog): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The boreholes that take part, in an order that does not depend on how they were listed. */
function logsOf(boreholes: Borehole[]): PlanLog[] {
  return boreholes
    .map((borehole) => ({ ...logOf(borehole), y: borehole.y ?? 0 }))
    .filter(({ strata }) => strata.length > 0)
    .sort((a, b) => b.strata.length - a.strata.length || a.x - b.x || a.y - b.y)
    .filter((log, i, all) => all.slice(0, i).every((other) => apart(log, other) >= CLOSEST_BOREHOLES));
}

/** The beds so far as one borehole beside `log`: each at the depth at which the nearest hole that has it found it. */
function expectedAt(log: PlanLog, beds: Bed[]): Log {
  const strata = beds.map(({ material, found }): Stratum => {
    const [nearest, { top, base }] = [...found].reduce((best, next) =>
      apart(next[0], log) < apart(best[0], log) ? next : best,
    );
    const rise = log.level - nearest.level;
    return { material, top: top + rise, base: base + rise };
  });
  return { ...log, strata };
}

/** One order of beds, from the top, that keeps the order in every hole. The hole with most layers sets it first. */
function bedsOf(logs: PlanLog[]): Bed[] {
  let beds: Bed[] = [];
  for (const log of logs) {
    const known = beds;
    beds = pairLayers(expectedAt(log, known), log).map(([i, j]) => {
      const stratum = j === null ? null : log.strata[j];
      const bed: Bed = i === null ? { material: stratum!.material, found: new Map() } : known[i];
      if (stratum) bed.found.set(log, stratum);
      return bed;
    });
  }
  return beds;
}

function surfaceThrough(logs: PlanLog[], levels: number[]): Layer['top'] {
  return levels.every((level) => level === levels[0])
    ? levels[0]
    : logs.map(({ x, y }, i) => [x, y, levels[i]]);
}

/**
 * The layers that boreholes find, from the top down. Every surface has a point at every hole, so a layer that a hole
 * lacks pinches out there and no two surfaces cross. A soil that recurs is named "clay", "clay 2" and so on.
 */
export function joinBoreholesInPlan(boreholes: Borehole[]): Layer[] {
  const logs = logsOf(boreholes);
  const names: string[] = [];
  let levels = logs.map(({ level }) => level);
  return bedsOf(logs).map(({ material, found }) => {
    const top = surfaceThrough(logs, levels);
    levels = logs.map((log, i) => found.get(log)?.base ?? levels[i]);
    names.push(freeName(material, names));
    return { name: names[names.length - 1], material, top, bottom: surfaceThrough(logs, levels) };
  });
}
