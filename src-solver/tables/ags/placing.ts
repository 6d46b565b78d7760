/** Where holes stand in the model. */
import type { ModelInput } from '../../model/schema';
import { formatNumber, listOf } from '../../model/wording';
import type { Hole } from './types';

export interface Place {
  x: number;
  /** In a section, how far the hole is off the line, to the left of it. */
  y: number;
  level: number;
}

/** Between holes that have no coordinates, m. */
const SPACING = 10;
const MOST_NAMED = 6;

export const toMillimetre = (metres: number): number => Number(metres.toFixed(3)) + 0;
const middleOf = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;

export function namesOf(named: { name: string }[]): string {
  const names = named.slice(0, MOST_NAMED).map(({ name }) => name);
  return listOf(named.length > MOST_NAMED ? [...names, `${named.length - MOST_NAMED} more`] : names, 'and');
}

/** The direction of the line that passes closest to the points, anticlockwise from east. */
function bestDirection(points: number[][]): number {
  const [east, north] = [0, 1].map((axis) => points.reduce((sum, at) => sum + at[axis], 0) / points.length);
  const moment = (p: number, q: number): number =>
    points.reduce((sum, [e, n]) => sum + (e - east) ** p * (n - north) ** q, 0);
  return Math.atan2(2 * moment(1, 1), moment(2, 0) - moment(0, 2)) / 2;
}

function surveyed(points: number[][], analysis: ModelInput['analysis']): { at: number[][]; note: string } {
  const angle = analysis === '3d' ? 0 : bestDirection(points);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along = points.map(([e, n]) => e * cos + n * sin);
  const across = points.map(([e, n]) => n * cos - e * sin);
  const x0 = analysis === 'axisymmetric' ? Math.min(...along) : middleOf(along);
  const y0 = across.reduce((sum, y) => sum + y, 0) / across.length;
  const origin = `E ${(x0 * cos - y0 * sin).toFixed(2)} m, N ${(x0 * sin + y0 * cos).toFixed(2)} m`;
  const bearing = Math.round(90 - (angle * 180) / Math.PI);
  const note =
    analysis === '3d'
      ? `x is east and y is north, from ${origin}.`
      : `The section is the line that best fits the holes, on a bearing of ${bearing}°, with x = 0 at ${origin}.`;
  return { at: along.map((x, i) => [x - x0, across[i] - y0]), note };
}

/** `given` holds what the user has typed, by the hole's name. `datum` is taken off the levels of the file. */
export function placeHoles(
  holes: Hole[],
  analysis: ModelInput['analysis'],
  given: ReadonlyMap<string, Partial<Place>>,
  datum: number,
): { places: Place[]; notes: string[]; warnings: string[] } {
  const located = holes.filter(({ easting }) => easting !== null);
  const points = located.map(({ easting, northing }) => [easting ?? 0, northing ?? 0]);
  const { at, note } = points.length > 0 ? surveyed(points, analysis) : { at: [], note: '' };
  let last = at.length > 0 ? Math.max(...at.map(([x]) => x)) : -SPACING;
  const plan = holes.map((hole) => {
    const [x, y] = at[located.indexOf(hole)] ?? [(last += SPACING), 0];
    const own = given.get(hole.name);
    const level = own?.level ?? (hole.level === null ? null : toMillimetre(hole.level - datum));
    return { x: own?.x ?? toMillimetre(x), y: own?.y ?? toMillimetre(y), level };
  });
  const levelled = plan.filter(({ level }) => level !== null);
  const places = plan.map((place) => ({
    ...place,
    level: place.level ?? nearestTo(place, levelled)?.level ?? 0,
  }));

  const unplaced = holes.filter(({ name, easting }) => easting === null && given.get(name)?.x === undefined);
  const unlevelled = holes.filter((_, i) => plan[i].level === null);
  const warnings: string[] = [];
  if (unplaced.length > 0 && holes.length > 1) {
    warnings.push(`No coordinates for ${namesOf(unplaced)}: set ${SPACING} m apart until you give a place.`);
  }
  if (unlevelled.length > 0) {
    const taken = levelled.length > 0 ? 'that of the nearest hole' : '0';
    warnings.push(`No ground level for ${namesOf(unlevelled)}: ${taken} is used until you give one.`);
  }
  const reach = Math.max(SPACING, ...at.map(([x]) => Math.abs(x) / 2));
  const aside = analysis === '3d' ? [] : holes.filter((_, i) => Math.abs(places[i].y) > reach);
  if (aside.length > 0) warnings.push(`Far off the line of the section: ${namesOf(aside)}.`);
  const notes = points.length > 1 ? [note] : [];
  if (datum !== 0) notes.push(`Levels are those of the file less ${formatNumber(datum)} m.`);
  return { places, notes, warnings };
}

export function nearestTo<T extends { x: number; y: number }>(
  { x, y }: { x: number; y: number },
  others: T[],
): T | undefined {
  return others.toSorted((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y)).at(0);
}
