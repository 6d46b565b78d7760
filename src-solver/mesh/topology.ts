import { cellCount, vertexCount, type Mesh } from './mesh';

/** The edges of a line, a triangle and a tetrahedron as pairs of corners, in VTK's order. */
export const SIMPLEX_EDGES: Record<number, readonly (readonly [number, number])[]> = {
  1: [[0, 1]],
  2: [
    [0, 1],
    [1, 2],
    [2, 0],
  ],
  3: [
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 3],
    [1, 3],
    [2, 3],
  ],
};

/** Lists packed end to end: list i is items[start[i]] up to items[start[i + 1]]. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

/** For each of `count` things, the rows of `table` that name it in their first `used` columns. */
export function invertTable(table: Int32Array, width: number, count: number, used: number = width): Lists {
  const rows = table.length / width;
  const start = new Int32Array(count + 1);
  for (let row = 0; row < rows; row++) for (let i = 0; i < used; i++) start[table[row * width + i] + 1]++;
  for (let i = 0; i < count; i++) start[i + 1] += start[i];
  const next = start.slice(0, count);
  const items = new Int32Array(start[count]);
  for (let row = 0; row < rows; row++)
    for (let i = 0; i < used; i++) items[next[table[row * width + i]]++] = row;
  return { start, items };
}

/** One cell's side. `opposite` is the corner of the cell that is not on it. */
export interface CellSide {
  cell: number;
  opposite: number;
}

/** How the cells of a mesh share their vertices, edges and sides. */
export class Topology {
  readonly cellsOfVertex: Lists;
  /** Two vertices for each edge, the lower number first. */
  readonly edges: Int32Array;
  /** For each cell, its edges in the order of SIMPLEX_EDGES. */
  readonly cellEdges: Int32Array;

  constructor(readonly mesh: Mesh) {
    const { cells, dimension } = mesh;
    const corners = dimension + 1;
    const local = SIMPLEX_EDGES[dimension];
    const vertices = vertexCount(mesh);
    this.cellsOfVertex = invertTable(cells, corners, vertices);
    this.cellEdges = new Int32Array(cellCount(mesh) * local.length);

    const { start, items } = this.cellsOfVertex;
    const edges = new Int32Array(2 * this.cellEdges.length);
    const edgeTo = new Int32Array(vertices).fill(-1);
    let count = 0;
    for (let low = 0; low < vertices; low++) {
      const firstOfVertex = count;
      for (let k = start[low]; k < start[low + 1]; k++) {
        const cell = items[k];
        for (let e = 0; e < local.length; e++) {
          const a = cells[cell * corners + local[e][0]];
          const b = cells[cell * corners + local[e][1]];
          if (Math.min(a, b) !== low) continue;
          const high = Math.max(a, b);
          if (edgeTo[high] < firstOfVertex) {
            edges[2 * count] = low;
            edges[2 * count + 1] = high;
            edgeTo[high] = count++;
          }
          this.cellEdges[cell * local.length + e] = edgeTo[high];
        }
      }
    }
    this.edges = edges.slice(0, 2 * count);
  }

  /** Some cells, those that touch them, and so on for so many rings. */
  cellsAround(first: number[], rings: number): Set<number> {
    const { cells, dimension } = this.mesh;
    const { start, items } = this.cellsOfVertex;
    const found = new Set(first);
    const opened = new Set<number>();
    for (let ring = 0; ring < rings; ring++) {
      for (const inner of [...found]) {
        for (let corner = 0; corner <= dimension; corner++) {
          const vertex = cells[inner * (dimension + 1) + corner];
          if (opened.has(vertex)) continue;
          opened.add(vertex);
          for (let k = start[vertex]; k < start[vertex + 1]; k++) found.add(items[k]);
        }
      }
    }
    return found;
  }

  /** The cell sides that make up one of the mesh's facets: one on the outside of the mesh, two within it. */
  sidesOfFacet(facet: number): CellSide[] {
    const { cells, facets, dimension } = this.mesh;
    const ends = facets.subarray(facet * dimension, (facet + 1) * dimension);
    const { start, items } = this.cellsOfVertex;
    const sides: CellSide[] = [];
    for (let k = start[ends[0]]; k < start[ends[0] + 1]; k++) {
      const cell = items[k];
      const corners = cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1));
      if (ends.every((vertex) => corners.includes(vertex))) {
        sides.push({ cell, opposite: corners.findIndex((vertex) => !ends.includes(vertex)) });
      }
    }
    return sides;
  }
}
