/** The ground on an upright plane, in the model's coordinates: a 2D model itself, or a cut through a 3D one. */
import { isBlock, type Terrain } from '../../model/block-types';
import { facetsOf, type Facet } from '../../model/facets';
import { OUTSIDE, type Point } from '../../model/section-types';
import type { Stratum } from '../../model/section/verticals';

/** From `ends[0]` to `ends[1]`, with a region or OUTSIDE on each hand. */
export interface Face {
  ends: Point[];
  left: number;
  right: number;
  /** The same ends as the terrain measures them, with all their coordinates. */
  local: number[][];
}

export interface Elevation {
  faces: Face[];
  /** As in `Facets`. */
  ofBoundary: Face[][];
  ofLoad: Face[][];
  ofDrain: Face[][];
}

/** Where a flat, convex panel passes a y that none of its corners has. */
function cutPanel({ corners, normal }: Facet, y: number): number[][] {
  const ends = corners.flatMap((a, i) => {
    const b = corners[(i + 1) % corners.length];
    const share = (y - a[1]) / (b[1] - a[1]);
    return a[1] < y === b[1] < y ? [] : [a.map((value, axis) => value + share * (b[axis] - value))];
  });
  if (ends.length !== 2) return [];
  const [a, b] = ends;
  return (b[2] - a[2]) * normal[0] - (b[0] - a[0]) * normal[2] > 0 ? ends : [b, a];
}

/** In 3D, along x at `y`, which is moved just inside the model so that it misses faces that run along it. */
export function elevationOf(terrain: Terrain, y = 0): Elevation {
  const { origin, extent } = terrain;
  const { facets, ofBoundary, ofLoad, ofDrain } = facetsOf(terrain);
  const within = Math.min(Math.max(y - origin[1], 0), extent[1]);
  const clear = within + (within < extent[1] / 2 ? 1e-7 : -1e-7) * extent[1];
  const up = origin.length - 1;
  const all = facets.map((facet): Face[] => {
    const local = isBlock(terrain) ? cutPanel(facet, clear) : facet.corners;
    const ends = local.map((end): Point => [end[0] + origin[0], end[up] + origin[up]]);
    return ends.length > 0 ? [{ ends, local, left: facet.left, right: facet.right }] : [];
  });
  const among = (lists: number[][]): Face[][] => lists.map((list) => list.flatMap((i) => all[i]));
  return { faces: all.flat(), ofBoundary: among(ofBoundary), ofLoad: among(ofLoad), ofDrain: among(ofDrain) };
}

/** The levels at which faces pass a vertical, from the top, each with the region under it. */
export function levelsAt(faces: Face[], x: number): { level: number; below: number }[] {
  return faces
    .filter(({ ends: [a, b] }) => a[0] <= x !== b[0] <= x)
    .map(({ ends: [a, b], left, right }) => ({
      level: a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]),
      below: a[0] < b[0] ? right : left,
    }))
    .sort((p, q) => q.level - p.level);
}

export function strataAt(faces: Face[], x: number): Stratum[] {
  const levels = levelsAt(
    faces.filter(({ left, right }) => left !== right),
    x,
  );
  return levels
    .slice(1)
    .map(({ level }, i) => ({ region: levels[i].below, top: levels[i].level, bottom: level }))
    .filter(({ region }) => region !== OUTSIDE);
}
