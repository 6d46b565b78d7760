/** Refines chosen cells of any conforming mesh, and as few others as keep it conforming. */
import { cutOfHalf, endOf, firstCuts } from './cuts';
import { cellCount, vertexCount, type Mesh } from './mesh';
import { invertTable, SIMPLEX_EDGES } from './topology';

export interface Refined {
  mesh: Mesh;
  /** For each cell, the cell of the earlier mesh that it lies in. It never falls from one cell to the next. */
  parentCell: Int32Array;
}

const NONE = -1;

/**
 * Cuts each marked cell in two, and the halves again, `rounds` times in all. With as many rounds as dimensions, each of
 * its edges is halved. The vertices keep their numbers.
 */
export function bisect(mesh: Mesh, marked: ArrayLike<number>, rounds: number = 1): Refined {
  const { dimension } = mesh;
  if (marked.length !== cellCount(mesh))
    throw new RangeError(`${marked.length} marks were given for ${cellCount(mesh)} cells`);
  const cuts = mesh.cuts ?? firstCuts(mesh);
  const middles = new Middles(mesh);
  const cells = new Simplices(mesh.cells, dimension + 1, cuts.cells, middles);
  for (let cell = 0; cell < marked.length; cell++) {
    if (!marked[cell]) continue;
    // One kind of tetrahedron would keep an edge whole through three rounds.
    if (rounds >= dimension) cells.halveEdges(cell);
    cells.cutEvenly(cell, rounds);
  }
  cells.close();
  const facets = new Simplices(mesh.facets, dimension, cuts.facets, middles);
  facets.close();

  const [newCells, newFacets] = [cells.byParent(), facets.byParent()];
  return {
    mesh: {
      dimension,
      vertices: Float64Array.from(middles.vertices),
      cells: newCells.table,
      cellRegion: newCells.parents.map((cell) => mesh.cellRegion[cell]),
      facets: newFacets.table,
      facetSegment: newFacets.parents.map((facet) => mesh.facetSegment[facet]),
      cuts: { cells: newCells.cuts, facets: newFacets.cuts },
    },
    parentCell: newCells.parents,
  };
}

/** The vertices, with those made at the middles of edges chained from each edge's lower end. */
class Middles {
  readonly vertices: number[];
  /** For each vertex, the latest middle of any edge that ends at it. */
  readonly latest: number[];
  private readonly dimension: number;
  private readonly first: number[];
  private readonly next: number[];
  private readonly higherEnd: number[];

  constructor(mesh: Mesh) {
    const blank = (): number[] => new Array<number>(vertexCount(mesh)).fill(NONE);
    this.dimension = mesh.dimension;
    this.vertices = Array.from(mesh.vertices);
    [this.latest, this.first, this.next, this.higherEnd] = [blank(), blank(), blank(), blank()];
  }

  get count(): number {
    return this.first.length;
  }

  find(a: number, b: number): number {
    const higher = Math.max(a, b);
    let middle = this.first[Math.min(a, b)];
    while (middle !== NONE && this.higherEnd[middle] !== higher) middle = this.next[middle];
    return middle;
  }

  make(a: number, b: number): number {
    const found = this.find(a, b);
    if (found !== NONE) return found;
    const { vertices, dimension, first, latest, count: middle } = this;
    for (let axis = 0; axis < dimension; axis++)
      vertices.push((vertices[dimension * a + axis] + vertices[dimension * b + axis]) / 2);
    this.higherEnd.push(Math.max(a, b));
    this.next.push(first[Math.min(a, b)]);
    first.push(NONE);
    latest.push(NONE);
    first[Math.min(a, b)] = latest[a] = latest[b] = middle;
    return middle;
  }
}

/** Cells or facets while they are being cut. A half is its parent with one corner moved, so it is turned the same way. */
class Simplices {
  private readonly table: number[];
  private readonly cuts: number[];
  private readonly parents: number[];
  private readonly parentCount: number;
  private readonly edges: readonly (readonly [number, number])[];

  constructor(
    table: Int32Array,
    private readonly corners: number,
    cuts: Uint16Array,
    private readonly middles: Middles,
  ) {
    this.table = Array.from(table);
    this.cuts = Array.from(cuts);
    this.parents = this.cuts.map((_, row) => row);
    this.parentCount = cuts.length;
    this.edges = SIMPLEX_EDGES[corners - 1];
  }

  halveEdges(row: number): void {
    const start = row * this.corners;
    for (const [a, b] of this.edges) this.middles.make(this.table[start + a], this.table[start + b]);
  }

  cutEvenly(row: number, rounds: number): void {
    for (let left = rounds - 1; left >= 0; left--) this.cutEvenly(this.cut(row), left);
  }

  /** Cuts until no vertex hangs on an edge. Each sweep looks only for those made since the last one began. */
  close(): void {
    for (let since = 0; since < this.middles.count;) {
      const known = this.middles.count;
      const settled = this.cuts.length;
      for (let row = 0; row < this.cuts.length; row++) {
        if (!this.hangs(row, row < settled ? since : 0)) continue;
        do this.cut(row);
        while (this.hangs(row, 0));
      }
      since = known;
    }
  }

  byParent(): { table: Int32Array; cuts: Uint16Array; parents: Int32Array } {
    const { corners } = this;
    const rows = invertTable(Int32Array.from(this.parents), 1, this.parentCount).items;
    const table = new Int32Array(this.table.length);
    const cuts = new Uint16Array(rows.length);
    for (let place = 0; place < rows.length; place++) {
      for (let i = 0; i < corners; i++) table[place * corners + i] = this.table[rows[place] * corners + i];
      cuts[place] = this.cuts[rows[place]];
    }
    return { table, cuts, parents: rows.map((row) => this.parents[row]) };
  }

  private hangs(row: number, since: number): boolean {
    const { table, middles, edges } = this;
    const start = row * this.corners;
    for (let e = 0; e < edges.length; e++) {
      const a = table[start + edges[e][0]];
      const b = table[start + edges[e][1]];
      if (middles.latest[a] >= since && middles.latest[b] >= since && middles.find(a, b) !== NONE)
        return true;
    }
    return false;
  }

  /** One half takes the row. Gives the row of the other. */
  private cut(row: number): number {
    const { table, cuts, corners } = this;
    const cut = cuts[row];
    const start = row * corners;
    const middle = this.middles.make(table[start + endOf(cut, 0)], table[start + endOf(cut, 1)]);
    for (let i = 0; i < corners; i++) table.push(i === endOf(cut, 0) ? middle : table[start + i]);
    table[start + endOf(cut, 1)] = middle;
    cuts[row] = cutOfHalf(cut, 0, corners);
    this.parents.push(this.parents[row]);
    return cuts.push(cutOfHalf(cut, 1, corners)) - 1;
  }
}
