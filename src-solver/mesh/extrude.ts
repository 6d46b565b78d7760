/**
 * Fills prisms with tetrahedra. Each point of the plan has a column of vertices. Over a triangle, one column at a time
 * steps up to its next vertex, and the step sweeps out a tetrahedron. The order of the steps is the same for every
 * triangle, so neighbours agree on the faces between them, even where a layer thins to nothing.
 */
import type { Prisms } from '../model/block-types';
import { OUTSIDE } from '../model/section-types';
import { MeshTooLargeError } from './limits';
import type { Mesh } from './mesh';

/** The vertex that a column has reached at each cut, from the foot up, and the height of each of its vertices. */
interface Column {
  atCut: Int32Array;
  heights: number[];
}

/** A step thinner than this share of the thickest at the same cut would make a useless sliver. */
const THINNEST_STEP = 0.02;

/** `fractions[s]` are the rising shares of slab s's thickness at which it is cut, without 0 and 1. */
export function extrude(
  prisms: Prisms,
  fractions: number[][],
  maxCells: number = Infinity,
): { mesh: Mesh; cellZone: Int32Array } {
  const { points, triangles, levels, prismRegion, prismZone, panels } = prisms;
  const firstCut = [0];
  fractions.forEach((shares, slab) => firstCut.push(firstCut[slab] + shares.length + 1));
  const solidCuts = prismRegion.reduce(
    (sum, stack) =>
      stack.reduce(
        (count, region, slab) => count + (region === OUTSIDE ? 0 : fractions[slab].length + 1),
        sum,
      ),
    0,
  );
  if (3 * solidCuts > maxCells) throw new MeshTooLargeError(maxCells);

  const thickest = fractions.map((_, slab) =>
    levels.reduce((most, column) => Math.max(most, column[slab + 1] - column[slab]), 0),
  );
  const columns = levels.map((column) => columnOf(column, fractions, thickest));
  const firstVertex = [0];
  columns.forEach(({ heights }, point) => firstVertex.push(firstVertex[point] + heights.length));
  const vertexAt = (point: number, cut: number): number => firstVertex[point] + columns[point].atCut[cut];

  /** Visits each step through a slab: the vertices reached in the columns of `over`, and the one stepped to. */
  const sweep = (over: number[], slab: number, visit: (reached: number[], next: number) => void): void => {
    const reached = over.map((point) => vertexAt(point, firstCut[slab]));
    const order = [...over.keys()].sort((i, j) => over[j] - over[i]);
    for (let cut = firstCut[slab] + 1; cut <= firstCut[slab + 1]; cut++) {
      for (const i of order) {
        const next = vertexAt(over[i], cut);
        if (next !== reached[i]) visit(reached, next);
        reached[i] = next;
      }
    }
  };

  const [cells, cellRegion, cellZone, facets, facetSegment]: number[][] = [[], [], [], [], []];
  prismRegion.forEach((stack, triangle) => {
    const corners = [...triangles.subarray(3 * triangle, 3 * triangle + 3)];
    stack.forEach((region, slab) => {
      if (region === OUTSIDE) return;
      sweep(corners, slab, (reached, next) => {
        cells.push(...reached, next);
        cellRegion.push(region);
        cellZone.push(prismZone[triangle][slab]);
      });
    });
  });
  for (const { face, vertices: over, level } of panels) {
    const add = (corners: number[]): void => {
      facets.push(...corners);
      facetSegment.push(face);
    };
    if (over.length === 3) add(over.map((point) => vertexAt(point, firstCut[level])));
    else sweep(over, level, (reached, next) => add([...reached, next]));
  }

  const numbers = new Int32Array(firstVertex[points.length]).fill(-1);
  for (const vertex of cells) numbers[vertex] = 0;
  const vertices: number[] = [];
  columns.forEach(({ heights }, point) =>
    heights.forEach((height, k) => {
      const vertex = firstVertex[point] + k;
      if (numbers[vertex] === 0) numbers[vertex] = vertices.push(...points[point], height) / 3 - 1;
    }),
  );
  const mesh: Mesh = {
    dimension: 3,
    vertices: Float64Array.from(vertices),
    cells: Int32Array.from(cells, (vertex) => numbers[vertex]),
    cellRegion: Int32Array.from(cellRegion),
    facets: Int32Array.from(facets, (vertex) => numbers[vertex]),
    facetSegment: Int32Array.from(facetSegment),
  };
  return { mesh, cellZone: Int32Array.from(cellZone) };
}

function columnOf(levels: Float64Array, fractions: number[][], thickest: number[]): Column {
  const heights = [levels[0]];
  const atCut = [0];
  fractions.forEach((shares, slab) => {
    const thickness = levels[slab + 1] - levels[slab];
    const isCut = thickness > THINNEST_STEP * thickest[slab];
    for (const share of shares) {
      if (isCut) heights.push(levels[slab] + share * thickness);
      atCut.push(heights.length - 1);
    }
    if (thickness > 0) heights.push(levels[slab + 1]);
    atCut.push(heights.length - 1);
  });
  return { atCut: Int32Array.from(atCut), heights };
}
