import type { Block, Faces, Prisms } from '../model/block-types';
import { prismsOf } from '../model/block/prisms';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import type { Point } from '../model/section-types';
import { gatherBricks } from './bricks';
import { extrude } from './extrude';
import type { Mesh } from './mesh';

const AXES = ['x', 'y', 'z'] as const;

type Options = Model['mesh'];

/**
 * A rectilinear mesh from `mesh.grid` or `mesh.lines`. Each box is cut into Kuhn's six tetrahedra, about the diagonal
 * from its least corner to its greatest. The nearest line of a `grid` is moved onto each coordinate of the geometry.
 */
export function boxGrid(block: Block, options: Options): { mesh: Mesh; faces: Faces; cellZone: Int32Array } {
  const [x, y, z] = fitAxes(block, options).map(({ lines }) => lines);
  const points = y.flatMap((north) => x.map((east): Point => [east, north]));
  const triangles = new Int32Array(6 * (x.length - 1) * (y.length - 1));
  for (let row = 0, k = 0; row < y.length - 1; row++) {
    for (let least = row * x.length; least < (row + 1) * x.length - 1; least++, k += 6) {
      const greatest = least + x.length + 1;
      triangles.set([least, least + 1, greatest, least, greatest, greatest - 1], k);
    }
  }
  const prisms = prismsOf(block, points, triangles);
  const levels = commonLevels(block, prisms, options);
  const fractions = levels.slice(1).map((top, slab) => {
    const bottom = levels[slab];
    const inside = z.filter((line) => line > bottom + block.tolerance && line < top - block.tolerance);
    return inside.map((line) => (line - bottom) / (top - bottom));
  });
  const { mesh, cellZone } = extrude(prisms, fractions);
  if (options.element !== 'brick') return { mesh, faces: prisms, cellZone };

  const bricks = gatherBricks(mesh);
  const brickZone = cellZone.slice();
  bricks.placeOf.forEach((place, cell) => (brickZone[place] = cellZone[cell]));
  return { mesh: bricks.mesh, faces: prisms, cellZone: brickZone };
}

/** The grid lines along one axis, from the model's corner, and the indices of those that the geometry needs. */
export interface GridAxis {
  lines: number[];
  pinned: Set<number>;
}

export function fitAxes(block: Block, options: Options): GridAxis[] {
  requireSquarePlan(block, options);
  const heights = commonLevels(block, block, options);
  return AXES.map((_, axis) => {
    const coordinates = axis === 2 ? heights : block.plan.points.map((point) => point[axis]);
    return fitLines(block, options, axis, coordinates);
  });
}

function requireSquarePlan(block: Block, options: Options): void {
  for (const { from, to } of block.plan.segments) {
    const [a, b] = [block.plan.points[from], block.plan.points[to]];
    if (Math.min(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) <= block.tolerance) continue;
    const edge = `The edge in plan from ${format(block, a)} to ${format(block, b)}`;
    throw misfit(options, `${edge} runs along neither x nor y, so no grid can follow it`);
  }
}

/** The heights of the horizons, which must be the same everywhere. */
function commonLevels(block: Block, { points, levels }: Prisms, options: Options): number[] {
  const sloping = levels.findIndex((here) =>
    here.some((height, level) => Math.abs(height - levels[0][level]) > block.tolerance),
  );
  if (sloping < 0) return [...levels[0]];
  const span = `between ${format(block, points[0])} and ${format(block, points[sloping])}`;
  throw misfit(options, `A surface slopes ${span}, so no grid can follow it`);
}

/** The grid lines along one axis, with one at each of the geometry's `coordinates`. */
function fitLines(block: Block, options: Options, axis: number, coordinates: number[]): GridAxis {
  const { tolerance } = block;
  const length = block.extent[axis];
  const within = (position: number): boolean => position >= -tolerance && position <= length + tolerance;
  const count = options.grid?.[axis] ?? 1;
  const given = options.lines
    ? options.lines[AXES[axis]].map((line) => line - block.origin[axis])
    : Array.from({ length: count + 1 }, (_, i) => (length * i) / count);

  const lines = [...given];
  const pinned = new Set<number>();
  const offset = (position: number): number => Math.abs(given[nearest(given, position)] - position);
  // Those that are on a line already, or nearest to one, choose first.
  const wanted = [0, length, ...coordinates.filter(within)].sort((a, b) => offset(a) - offset(b));
  for (const position of wanted) {
    const line = nearest(given, position);
    if (Math.abs(lines[line] - position) > tolerance) {
      const place = `${AXES[axis]} = ${inModel(block, axis, position)}`;
      if (options.lines)
        throw misfit(options, `The geometry needs a line at ${place}`, 'add that line', AXES[axis]);
      if (pinned.has(line))
        throw misfit(options, `The grid has no line to spare for ${place}`, 'change its counts');
    }
    if (!pinned.has(line)) lines[line] = position;
    pinned.add(line);
  }
  const crowded = lines.findIndex((line, i) => i > 0 && line - lines[i - 1] <= tolerance);
  if (crowded < 0) return { lines, pinned };
  const place = `${AXES[axis]} = ${inModel(block, axis, lines[crowded])}`;
  throw misfit(options, `Two lines all but coincide at ${place}`, 'space them wider');
}

/** The index of the nearest of some rising lines. */
function nearest(lines: number[], position: number): number {
  let low = 0;
  for (let high = lines.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (lines[middle] + lines[middle + 1] < 2 * position) low = middle + 1;
    else high = middle;
  }
  return low;
}

function inModel({ origin }: Block, axis: number, position: number): number {
  return Number((position + origin[axis]).toFixed(6));
}

function format(block: Block, point: Point): string {
  return `(${point.map((value, axis) => inModel(block, axis, value)).join(', ')})`;
}

function misfit(options: Options, cause: string, remedy?: string, axis?: string): InputError {
  const key = options.lines ? 'lines' : 'grid';
  const message = `${cause}. Leave the ${key} out to have the mesh made automatically${remedy ? `, or ${remedy}` : ''}.`;
  return new InputError([{ path: axis ? ['mesh', key, axis] : ['mesh', key], message }]);
}
