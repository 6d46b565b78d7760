/** A second grid for a model that fixes its own. The difference between their answers gives the error. */
import { isBlock, type Block, type Terrain } from '../model/block-types';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import type { Section } from '../model/section-types';
import { fitAxes, type GridAxis } from './box-grid';
import { fitAxis, gridMesh } from './grid';

type Options = Model['mesh'];

/** With fewer cells along every axis, half as many say nothing of the error. */
const FEWEST_CELLS = 4;
/** Each stretch between two of the geometry's coordinates keeps at most this share of its cells. */
const MOST_KEPT = 0.75;
/** What is added to a section's count of cells, in the order tried, until the grid fits. */
const NUDGES = [0, -1, 1, -2, 2, -3, 3];

/** The cells along each axis, or none for an automatic mesh. */
export function gridCounts({ grid, lines }: Options): number[] {
  return grid ?? (lines ? [lines.x, lines.y, lines.z].map(({ length }) => length - 1) : []);
}

/**
 * A grid about half as fine that fits the geometry; in 3D, some of the same lines. An axis of one cell stays so.
 * Null if none fits, or if a layer or load is one cell across: both grids would then share its error, and hide it.
 */
export function coarserGrid(terrain: Terrain, options: Options): Options | null {
  const counts = gridCounts(options);
  if (Math.max(...counts) < FEWEST_CELLS) return null;
  if (isBlock(terrain)) {
    const lines = fitAxes(terrain, options).map(everyOtherLine);
    return lines.every((kept) => kept !== null) ? withLines(terrain, options, lines) : null;
  }
  const choices = counts.map((count, axis) => {
    if (count === 1) return [1];
    const fine = stretches(terrain, axis, count);
    return NUDGES.map((nudge) => Math.floor(count / 2) + nudge).filter(
      (coarse) =>
        coarse >= count / 3 &&
        unlessMisfit(() =>
          stretches(terrain, axis, coarse).every((cells, i) => cells <= MOST_KEPT * fine[i]),
        ),
    );
  });
  const grid = firstFit(terrain, choices);
  return grid ? { ...options, grid } : null;
}

/** A grid twice as fine. Doubled counts can leave two close points wanting one line: the `terrain` lets it avoid that. */
export function finerGrid(options: Options, terrain?: Terrain): Options {
  if (terrain && isBlock(terrain)) {
    const lines = fitAxes(terrain, options).map((axis) => withMiddles(axis.lines));
    return withLines(terrain, options, lines);
  }
  if (options.lines) {
    const { x, y, z } = options.lines;
    return { ...options, lines: { x: withMiddles(x), y: withMiddles(y), z: withMiddles(z) } };
  }
  const doubled = options.grid?.map((count) => 2 * count);
  if (!doubled || !terrain) return { ...options, grid: doubled };
  const choices = doubled.map((count) =>
    NUDGES.map((nudge) => count + nudge).filter((fine) => MOST_KEPT * fine >= count / 2),
  );
  return { ...options, grid: firstFit(terrain, choices) ?? doubled };
}

function gaps(indices: Iterable<number>): [from: number, cells: number][] {
  const rising = [...new Set(indices)].sort((a, b) => a - b);
  return rising.slice(1).map((to, i) => [rising[i], to - rising[i]]);
}

/** The cells between each of a section's coordinates and the next. */
function stretches(section: Section, axis: number, count: number): number[] {
  return gaps(fitAxis(section, axis, count).lineOfPoint).map(([, cells]) => cells);
}

function firstFit(section: Section, [columns, rows]: number[][]): number[] | undefined {
  return columns
    .flatMap((across, i) => rows.map((up, j) => ({ grid: [across, up], rank: i + j })))
    .sort((a, b) => a.rank - b.rank)
    .find(({ grid }) => unlessMisfit(() => gridMesh(section, grid)))?.grid;
}

function unlessMisfit<Result>(attempt: () => Result): Result | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** An odd stretch joins three cells in one place, so that no cell is left as it was. */
function everyOtherLine({ lines, pinned }: GridAxis): number[] | null {
  if (lines.length === 2) return lines;
  const kept = [lines[0]];
  for (const [from, cells] of gaps(pinned)) {
    if (cells === 1) return null;
    const joined = Math.floor(cells / 2);
    for (let i = 1; i <= joined; i++) kept.push(lines[from + Math.round((i * cells) / joined)]);
  }
  return kept;
}

function withMiddles(lines: number[]): number[] {
  return lines.flatMap((line, i) => (i === 0 ? [line] : [(lines[i - 1] + line) / 2, line]));
}

function withLines({ origin }: Block, options: Options, lines: number[][]): Options {
  const [x, y, z] = lines.map((along, axis) => along.map((line) => line + origin[axis]));
  return { ...options, grid: undefined, lines: { x, y, z } };
}
