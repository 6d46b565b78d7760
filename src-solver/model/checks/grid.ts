import type { Block } from '../block-types';
import { LIMITS } from '../limits';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { formatCount, formatNumber } from '../wording';

type Mesh = Model['mesh'];

const AXES = ['x', 'y', 'z'] as const;

export function tooManyUnknowns(unknowns: number): string {
  return `${formatCount(Math.round(unknowns))} unknowns, too many to fit in memory: the limit is ${formatCount(LIMITS.unknowns)}`;
}

/** A pore pressure at each corner, and displacements there and, except in bricks, at each mid-side. */
function unknownsOf(cells: number[], element: Mesh['element']): number {
  const nodes = (order: number): number => cells.reduce((product, count) => product * (order * count + 1), 1);
  return cells.length * nodes(element === 'brick' ? 1 : 2) + nodes(1);
}

function* orderProblems(lines: NonNullable<Mesh['lines']>): Generator<Problem> {
  for (const axis of AXES) {
    const i = lines[axis].findIndex((at, j) => j > 0 && at <= lines[axis][j - 1]);
    if (i < 0) continue;
    const [before, at] = [i - 1, i].map((j) => formatNumber(lines[axis][j], 12));
    const message = `${at} m ${at === before ? 'is repeated' : `comes after ${before} m`}. List each grid line once, in rising order`;
    yield { path: ['mesh', 'lines', axis, i], message };
  }
}

function* importedProblems(mesh: Mesh, analysis: Model['analysis'] | undefined): Generator<Problem> {
  if (analysis && mesh.imported?.dimension !== (analysis === '3d' ? 3 : 2)) {
    const message = `this mesh is in ${mesh.imported?.dimension}D, and the model is not. Remove it`;
    yield { path: ['mesh', 'imported'], message };
  }
  for (const key of ['grid', 'lines', 'element', 'size', 'refine'] as const) {
    if (mesh[key] === undefined) continue;
    yield { path: ['mesh', key], message: `an imported mesh would ignore "${key}". Remove one of them` };
  }
  if (mesh.adapt === 'remesh') {
    const message = 'remeshing would discard the imported mesh. Use "refine", or remove the mesh';
    yield { path: ['mesh', 'adapt'], message };
  }
}

/** Faults in a grid or an imported mesh that need no geometry. */
export function* checkGrid({ analysis, mesh = {} }: Partial<Model>): Generator<Problem> {
  if (mesh.imported) return yield* importedProblems(mesh, analysis);
  const isSolid = analysis === '3d';
  const { grid, size, refine = [] } = mesh;
  const { lines, element }: Mesh = isSolid ? mesh : {};
  const cells = grid ?? (lines && AXES.map((axis) => lines[axis].length - 1));
  if (!cells) {
    const message = 'bricks fill a rectilinear grid. Give "grid" or "lines" too, or remove "element"';
    if (element === 'brick') yield { path: ['mesh', 'element'], message };
    return;
  }
  const path = ['mesh', grid ? 'grid' : 'lines'];
  if (grid && lines) yield { path, message: 'the grid is set twice. Give "grid" or "lines"' };
  if (lines) yield* orderProblems(lines);
  if (size !== undefined || refine.length > 0) {
    yield {
      path,
      message: 'a grid is never refined, so it cannot be combined with size or refine. Remove one',
    };
  }
  if (cells.length !== (isSolid ? 3 : 2)) {
    const wanted = isSolid
      ? 'a 3D model needs three counts of cells, [nx, ny, nz]'
      : 'a section needs two counts of cells, [nx, ny]';
    yield { path, message: `${wanted}, but this has ${cells.length}` };
    return;
  }
  const unknowns = unknownsOf(cells, element);
  if (unknowns > LIMITS.unknowns) {
    yield {
      path,
      message: `a grid of ${cells.join(' by ')} has ${tooManyUnknowns(unknowns)}. Use fewer cells`,
    };
  }
}

/** Grid lines must run from one side of the model to the other. */
export function* checkGridSpan({ lines }: Mesh, { origin, extent, tolerance }: Block): Generator<Problem> {
  if (!lines) return;
  for (const [i, axis] of AXES.entries()) {
    const ends = [lines[axis][0], lines[axis][lines[axis].length - 1]];
    const sides = [origin[i], origin[i] + extent[i]];
    if (ends.every((end, j) => Math.abs(end - sides[j]) <= tolerance)) continue;
    const [given, wanted] = [ends, sides].map((pair) => pair.map((at) => formatNumber(at, 12)).join(' to '));
    const message = `the lines run from ${given} m, but the model from ${wanted} m. Start and end them on its faces`;
    yield { path: ['mesh', 'lines', axis], message };
  }
}
