/** The ground on an upright plane, in the model's coordinates: a 2D model itself, or a cut through a 3D one. */
import { isBlock, type Block, type Horizon, type Terrain } from '../../model/block-types';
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

/** A cut follows the folds of the layers in steps of at most this share of its length. */
const STEP = 1 / 100;

export function mix(a: readonly number[], b: readonly number[], share: number): number[] {
  return a.map((value, axis) => value + share * (b[axis] - value));
}

/** Panels are flat between the plan's own points, where the layers that are solved may fold. */
function horizonThrough({ horizons, tolerance }: Block, corners: number[][]): Horizon | undefined {
  return horizons.find((horizon) => corners.every(([x, y, z]) => Math.abs(horizon([x, y]) - z) <= tolerance));
}

function lifted([x, y, z]: number[], horizon: Horizon | undefined): number[] {
  return [x, y, horizon?.([x, y]) ?? z];
}

/** The pieces of the line where a convex panel passes a y that none of its corners has. */
function cutPanel(block: Block, { corners, normal }: Facet, y: number): number[][][] {
  const crossed = corners
    .map((a, i) => [a, corners[(i + 1) % corners.length]].sort((p, q) => p[1] - q[1]))
    .filter(([a, b]) => a[1] < y && y <= b[1])
    .map(([a, b]) => ({ at: mix(a, b, (y - a[1]) / (b[1] - a[1])), horizon: horizonThrough(block, [a, b]) }));
  if (crossed.length !== 2) return [];
  const run = [0, 2].map((axis) => crossed[1].at[axis] - crossed[0].at[axis]);
  if (run[1] * normal[0] - run[0] * normal[2] < 0) crossed.reverse();
  const [first, last] = crossed.map(({ at, horizon }) => lifted(at, horizon));
  const count = Math.ceil(Math.abs(run[0]) / (STEP * block.extent[0]));
  const horizon = count > 1 ? horizonThrough(block, corners) : undefined;
  const between = Array.from({ length: horizon ? count - 1 : 0 }, (_, i) =>
    lifted(mix(first, last, (i + 1) / count), horizon),
  );
  return [first, ...between].map((from, i) => [from, between[i] ?? last]);
}

/** In 3D, along x at `y`, which is moved just inside the model so that it misses faces that run along it. */
export function elevationOf(terrain: Terrain, y = 0): Elevation {
  const { origin, extent } = terrain;
  const { facets, ofBoundary, ofLoad, ofDrain } = facetsOf(terrain);
  const within = Math.min(Math.max(y - origin[1], 0), extent[1]);
  const clear = within + (within < extent[1] / 2 ? 1e-7 : -1e-7) * extent[1];
  const up = origin.length - 1;
  const all = facets.map((facet) =>
    (isBlock(terrain) ? cutPanel(terrain, facet, clear) : [facet.corners]).map((local): Face => ({
      ends: local.map((end): Point => [end[0] + origin[0], end[up] + origin[up]]),
      local,
      left: facet.left,
      right: facet.right,
    })),
  );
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
