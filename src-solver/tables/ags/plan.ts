/** From a site and the user's choices to boreholes and soils. */
import { CLOSEST_BOREHOLES } from '../../model/boreholes';
import { LIMITS } from '../../model/limits';
import type { Borehole, ModelInput } from '../../model/schema';
import { boreholeOf, footOf, placedLog, withFooting, type Footing, type PlacedLog } from './logs';
import { namesOf, placeHoles, type Place } from './placing';
import { keyOf, kindsOf, usualGrouping, type Grouping, type StratumKind } from './strata';
import {
  specimenValues,
  suggestionFrom,
  USUAL_RANGE,
  type SpecimenValues,
  type StressRange,
  type Suggestion,
} from './suggestions';
import type { Hole, LoggedStratum, Site } from './types';

export interface Choices {
  analysis: ModelInput['analysis'];
  /** The names of the holes to import. */
  holes: ReadonlySet<string>;
  places: ReadonlyMap<string, Partial<Place>>;
  /** Taken off every level in the file, m. */
  datum: number;
  footing: Footing;
  grouping: Grouping;
  /** The soil for a kind of stratum, by its key, in place of the one offered. null leaves it out. */
  soils: ReadonlyMap<string, string | null>;
  range: StressRange;
  /** The tests to leave out, by their lines. */
  rejected: ReadonlySet<number>;
}

export interface PlannedSoil {
  name: string;
  /** With those that the user has left out. */
  specimens: SpecimenValues[];
  suggestion: Suggestion;
}

export interface Plan {
  /** By the hole's name. */
  places: Map<string, Place>;
  kinds: StratumKind[];
  logs: PlacedLog[];
  boreholes: Borehole[];
  soils: PlannedSoil[];
  notes: string[];
  warnings: string[];
  /** What stops the import. */
  obstacles: string[];
}

export const depthOf = ({ strata }: Hole): number => strata.at(-1)?.base ?? 0;

/** The deepest holes that a model can hold. Of holes at one place, such as a hole and its redrill, the deepest. */
function usualHoles({ holes }: Site): Set<string> {
  const chosen: Hole[] = [];
  for (const hole of holes.toSorted((a, b) => depthOf(b) - depthOf(a))) {
    if (depthOf(hole) === 0 || chosen.length === LIMITS.boreholes) break;
    const isTwin = chosen.some(
      ({ easting, northing }) => easting === hole.easting && northing === hole.northing,
    );
    if (hole.easting === null || !isTwin) chosen.push(hole);
  }
  return new Set(chosen.map(({ name }) => name));
}

export function usualChoices(site: Site, analysis: ModelInput['analysis']): Choices {
  return {
    analysis,
    holes: usualHoles(site),
    places: new Map(),
    datum: 0,
    footing: 'follow',
    grouping: usualGrouping(site),
    soils: new Map(),
    range: USUAL_RANGE,
    rejected: new Set(),
  };
}

/** A specimen counts wherever its stratum maps to the soil, even in a hole that is not imported. */
function soilsOf(
  site: Site,
  names: string[],
  soilOf: (stratum: LoggedStratum) => string | null,
  { range, rejected }: Choices,
): PlannedSoil[] {
  const logs = new Map(site.holes.map(({ name, strata }) => [name, strata]));
  const specimens = new Map(names.map((name): [string | null, SpecimenValues[]] => [name, []]));
  for (const test of site.tests) {
    const depth = test.depth ?? NaN;
    // A specimen's depth is that of its top, so at a boundary it is in the stratum below.
    const stratum = logs.get(test.hole)?.findLast(({ top, base }) => top <= depth && depth <= base);
    if (stratum) specimens.get(soilOf(stratum))?.push(specimenValues(test, range));
  }
  return names.map((name) => {
    const own = specimens.get(name) ?? [];
    return {
      name,
      specimens: own,
      suggestion: suggestionFrom(own.filter(({ test }) => !rejected.has(test.line))),
    };
  });
}

function* obstaclesIn(logs: PlacedLog[], isSolid: boolean): Generator<string> {
  const bare = logs.filter(({ layers }) => layers.length === 0);
  if (bare.length > 0) yield `The cut leaves nothing of ${namesOf(bare)}. Leave out the shallow holes.`;
  for (const [i, log] of logs.entries()) {
    const isTwin = ({ x, y }: Place): boolean =>
      Math.hypot(x - log.x, isSolid ? y - log.y : 0) < CLOSEST_BOREHOLES;
    const twin = logs.slice(0, i).find(isTwin);
    if (twin) yield `${twin.name} and ${log.name} fall at the same place. Move one, or leave it out.`;
  }
}

export function planImport(site: Site, choices: Choices): Plan {
  const { analysis, grouping } = choices;
  const isSolid = analysis === '3d';
  const chosen = site.holes.filter(({ name, strata }) => choices.holes.has(name) && strata.length > 0);
  const holes = chosen.slice(0, LIMITS.boreholes);
  const { places, notes, warnings } = placeHoles(holes, analysis, choices.places, choices.datum);
  const kinds = kindsOf(site, holes, grouping);
  const mapped = new Map(
    kinds.map(({ key, soil }) => {
      const given = choices.soils.get(key);
      return [key, given === null ? null : given?.trim() || soil];
    }),
  );
  const soilOf = (stratum: LoggedStratum): string | null => mapped.get(keyOf(stratum, grouping)) ?? null;

  const placed = holes.map((hole, i) => placedLog(hole, places[i], soilOf));
  const filled = placed.filter(({ layers }) => layers.length > 0).sort((a, b) => a.x - b.x);
  const logs = withFooting(filled, choices.footing);
  const empty = placed.filter(({ layers }) => layers.length === 0);
  const continued = logs.filter((log) => footOf(log) < log.loggedFoot);
  if (empty.length > 0)
    warnings.push(`Not imported, since all their strata are left out: ${namesOf(empty)}.`);
  if (continued.length > 0)
    warnings.push(`The ground below the foot of ${namesOf(continued)} is assumed, not logged.`);

  const obstacles = [...obstaclesIn(logs, isSolid)];
  if (logs.length === 0) {
    const isLogged = site.holes.some(({ strata }) => strata.length > 0);
    obstacles.push(
      isLogged ? 'Choose a hole with a soil in it.' : 'The file has no strata (GEOL) to make boreholes from.',
    );
  }
  if (chosen.length > holes.length) obstacles.push(`A model holds at most ${LIMITS.boreholes} boreholes.`);
  const used = new Set(logs.flatMap(({ layers }) => layers.map(({ material }) => material)));
  const names = [...new Set(mapped.values())].filter(
    (name): name is string => name !== null && used.has(name),
  );
  if (names.length > LIMITS.materials) obstacles.push(`A model holds at most ${LIMITS.materials} soils.`);
  return {
    places: new Map(holes.map(({ name }, i) => [name, places[i]])),
    kinds,
    logs,
    boreholes: logs.map((log) => boreholeOf(log, isSolid)),
    soils: soilsOf(site, names, soilOf, choices),
    notes,
    warnings,
    obstacles,
  };
}
