/** Sorts logged strata into kinds, each of which the user maps to a soil. */
import type { Hole, LoggedStratum, Site } from './types';

export const GROUPINGS = {
  geology: 'Geology code',
  legend: 'Legend code',
  soil: 'Main soil in the description',
  description: 'Whole description',
};
export type Grouping = keyof typeof GROUPINGS;

export interface StratumKind {
  key: string;
  /** The name to offer for its soil. */
  soil: string;
  example: string;
  count: number;
  /** In all, m. */
  thickness: number;
}

const LONGEST_NAME = 60;
const SOILS =
  'clay|silt|sand|gravel|peat|cobbles|boulders|chalk|marl|shale|coal|granite|basalt|[a-z]{3,5}stone';
const IN_CAPITALS = new RegExp(`\\b(?:${SOILS.toUpperCase()})\\b`);
const IN_ANY_CASE = new RegExp(`\\b(?:${SOILS})\\b`, 'i');

/** "Soft clay" from "Soft grey sandy CLAY with shells". Logs write the main soil in capitals, or else first. */
export function mainSoilOf(description: string): string {
  if (/\bmade ground\b|^fill\b/i.test(description)) return 'Made ground';
  if (/^topsoil\b/i.test(description) || /\bTOPSOIL\b/.test(description)) return 'Topsoil';
  const main = IN_CAPITALS.exec(description) ?? IN_ANY_CASE.exec(description);
  if (!main) return description.slice(0, LONGEST_NAME).trim();
  const state = /\b(?:very )?(?:soft|firm|stiff|hard|loose|dense)\b|\bmedium dense\b/i;
  const name = `${state.exec(description.slice(0, main.index))?.[0] ?? ''} ${main[0]}`.trim();
  return name[0].toUpperCase() + name.slice(1).toLowerCase();
}

/** A stratum that lacks the chosen code goes by its description. */
export function keyOf(stratum: LoggedStratum, grouping: Grouping): string {
  const own = grouping === 'soil' ? '' : stratum[grouping];
  return own || mainSoilOf(stratum.description) || stratum.geology || stratum.legend || 'Not described';
}

export function usualGrouping({ holes }: Site): Grouping {
  const strata = holes.flatMap((hole) => hole.strata);
  const mostHave = (key: 'geology' | 'description'): boolean =>
    strata.filter((stratum) => stratum[key]).length > 0.8 * strata.length;
  return mostHave('geology') ? 'geology' : mostHave('description') ? 'soil' : 'legend';
}

/** From the shallowest down. */
export function kindsOf(site: Site, holes: Hole[], grouping: Grouping): StratumKind[] {
  const meanings = new Map(
    site.abbreviations.flatMap(({ of, code, meaning }) => (of === grouping ? [[code, meaning]] : [])),
  );
  const kinds = new Map<string, StratumKind & { depths: number }>();
  for (const stratum of holes.flatMap((hole) => hole.strata)) {
    const key = keyOf(stratum, grouping);
    const name = (meanings.get(key) ?? key).slice(0, LONGEST_NAME).trim();
    const kind = kinds.get(key) ?? {
      key,
      soil: name,
      example: stratum.description,
      count: 0,
      thickness: 0,
      depths: 0,
    };
    kinds.set(key, kind);
    kind.count++;
    kind.thickness += stratum.base - stratum.top;
    kind.depths += stratum.top + stratum.base;
  }
  return [...kinds.values()].sort((a, b) => a.depths / a.count - b.depths / b.count);
}
