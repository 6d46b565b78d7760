/** Holes (LOCA) and their strata (GEOL). */
import type { Hole, LoggedStratum } from '../../../src-solver/tables/ags/types';
import { formatNumber, quote } from '../../../src-solver/model/wording';
import type { Cells } from './cells';
import type { Row } from './groups';

/** Depths closer than this are the same, m. */
const SAME_DEPTH = 1e-3;
/** A hole flatter than this, in degrees from the horizontal, overstates thicknesses by more than 1.5 %. */
const NEARLY_VERTICAL = 80;

const metres = (depth: number): string => `${formatNumber(depth)} m`;

/** Finds a hole by its name as written, or failing that in any letter case. */
export function holeFinder(holes: Hole[]): (name: string) => Hole | undefined {
  const exact = new Map(holes.map((hole) => [hole.name, hole]));
  const loose = new Map(holes.map((hole) => [hole.name.toUpperCase(), hole]));
  return (name) => exact.get(name) ?? loose.get(name.toUpperCase());
}

function locatedHoles(cells: Cells): Map<Hole, Row> {
  const rows = cells.rows('LOCA', ['LOCA_ID']);
  // One grid and one datum serve all the holes, since national and local values cannot be mixed.
  const isGiven = (heading: string): boolean => rows.some((row) => /[1-9]/.test(cells.text(row, heading)));
  const isLocal = !isGiven('LOCA_NATE') && (isGiven('LOCA_LOCX') || isGiven('LOCA_LOCY'));
  const [east, north] = isLocal ? ['LOCA_LOCX', 'LOCA_LOCY'] : ['LOCA_NATE', 'LOCA_NATN'];
  const height = !isGiven('LOCA_GL') && isGiven('LOCA_LOCZ') ? 'LOCA_LOCZ' : 'LOCA_GL';
  const holes = new Map<Hole, Row>();
  const names = new Set<string>();
  for (const row of rows) {
    const name = cells.text(row, 'LOCA_ID');
    if (!name || names.has(name)) {
      cells.flag(
        row,
        `${name ? `${quote(name)} is listed twice` : 'The hole has no name'}. This row is left out.`,
      );
      continue;
    }
    names.add(name);
    const [easting, northing, level] = [east, north, height].map((each) => cells.number(row, each, 'length'));
    const place =
      easting === null || northing === null ? { easting: null, northing: null } : { easting, northing };
    holes.set({ name, line: row.line, type: cells.text(row, 'LOCA_TYPE'), ...place, level, strata: [] }, row);
  }
  const isOnNationalGrid = [...holes.keys()].some(({ easting }) => Math.abs(easting ?? 0) > 1e4);
  for (const [hole, row] of holes) {
    if (!isOnNationalGrid || hole.easting !== 0 || hole.northing !== 0) continue;
    cells.flag(
      row,
      `${quote(hole.name)} is at 0, 0, far from the others. It is taken to have no coordinates.`,
    );
    hole.easting = hole.northing = null;
  }
  return holes;
}

/** Puts the strata in order, and closes their gaps and overlaps. */
function strataOf(cells: Cells, hole: Hole, rows: Row[], finalDepth: number | null): LoggedStratum[] {
  const logged = rows
    .flatMap((row) => {
      const [top, base] = ['GEOL_TOP', 'GEOL_BASE'].map((heading) => cells.number(row, heading, 'length'));
      if (top !== null && top >= 0) return { row, top, base };
      cells.flag(
        row,
        `A stratum of ${quote(hole.name)} has no depth of 0 or more to its top. It is left out.`,
      );
      return [];
    })
    .sort((a, b) => a.top - b.top);
  const strata: LoggedStratum[] = [];
  for (const [i, { row, top, base: written }] of logged.entries()) {
    const flag = (text: string): void =>
      cells.flag(row, `The stratum at ${metres(top)} in ${quote(hole.name)} ${text}.`);
    const base = written ?? logged[i + 1]?.top ?? finalDepth ?? top;
    const above = strata.at(-1);
    const reached = above?.base ?? 0;
    if (base - top < SAME_DEPTH || base - reached < SAME_DEPTH) {
      const fault = base - top < SAME_DEPTH ? 'has no base below its top' : 'lies within the one above';
      flag(`${fault}. It is left out`);
      continue;
    }
    if (written === null) flag(`has no base. It is taken down to ${metres(base)}`);
    if (top <= reached - SAME_DEPTH) flag(`overlaps the one above. It is started at ${metres(reached)}`);
    if (top >= reached + SAME_DEPTH) {
      flag(`has a gap above it, from ${metres(reached)}. ${above ? 'The one above' : 'It'} fills the gap`);
      if (above) above.base = top;
    }
    strata.push({
      line: row.line,
      top: above?.base ?? 0,
      base,
      description: cells.text(row, 'GEOL_DESC'),
      legend: cells.text(row, 'GEOL_LEG'),
      geology: cells.text(row, 'GEOL_GEOL'),
    });
  }
  return strata;
}

function flagInclined(cells: Cells, rows: Row[], heading: string): void {
  for (const row of rows) {
    // Files write 0 for a vertical hole as well as 90.
    const angle = Math.abs(cells.number(row, heading) ?? 0);
    if (angle === 0 || angle >= NEARLY_VERTICAL) continue;
    const name = quote(cells.text(row, 'LOCA_ID'));
    cells.flag(row, `${name} is inclined at ${angle}°, but is read as vertical. Check its thicknesses.`);
  }
}

export function readHoles(cells: Cells): Hole[] {
  const located = locatedHoles(cells);
  const find = holeFinder([...located.keys()]);
  const unlisted = new Map<string, Hole>();
  const logs = new Map<Hole, Row[]>();
  for (const row of cells.rows('GEOL', ['LOCA_ID', 'GEOL_TOP'])) {
    const name = cells.text(row, 'LOCA_ID');
    if (!name) {
      cells.flag(row, 'The stratum names no hole. It is left out.');
      continue;
    }
    let hole = find(name) ?? unlisted.get(name);
    if (!hole) {
      cells.flag(row, `${quote(name)} is not among the holes in LOCA, so it has no place or level.`);
      hole = { name, line: row.line, type: '', easting: null, northing: null, level: null, strata: [] };
      unlisted.set(name, hole);
    }
    if (!logs.get(hole)?.push(row)) logs.set(hole, [row]);
  }
  for (const [hole, rows] of logs) {
    const row = located.get(hole);
    hole.strata = strataOf(cells, hole, rows, row ? cells.number(row, 'LOCA_FDEP', 'length') : null);
  }
  flagInclined(cells, [...located.values()], 'LOCA_INCL');
  flagInclined(cells, cells.rows('HORN', []), 'HORN_INCL');
  return [...located.keys(), ...unlisted.values()];
}
