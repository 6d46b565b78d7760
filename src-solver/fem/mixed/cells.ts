/**
 * A mesh whose cells list their corners in rising order. Two cells then see a shared edge or side the same way
 * round, so no element needs signs or permutations.
 */
import { cellCount, type Mesh } from '../../mesh/mesh';
import { SIMPLEX_EDGES, Topology, type CellSide } from '../../mesh/topology';
import { cross } from '../../model/facets';
import { CellGeometry } from '../cell-geometry';

/** One cell. A side is named by the corner opposite it. */
export class Simplex {
  readonly dimension: number;
  /** m. */
  readonly corners: number[][];
  /** Of the barycentric coordinates, 1/m. */
  readonly gradients: number[][];
  readonly volume: number;

  constructor(
    readonly cell: number,
    geometry: CellGeometry,
  ) {
    geometry.moveTo(cell);
    const { dimension } = geometry;
    const rows = (flat: Float64Array): number[][] =>
      Array.from({ length: dimension + 1 }, (_, i) => [...flat.subarray(i * dimension, (i + 1) * dimension)]);
    [this.dimension, this.volume] = [dimension, geometry.volume];
    [this.corners, this.gradients] = [rows(geometry.corners), rows(geometry.gradients)];
  }

  /** The longest edge, m. */
  get diameter(): number {
    return this.longestEdge(-1);
  }

  longestEdge(without: number): number {
    const edges = SIMPLEX_EDGES[this.dimension].filter((ends) => !ends.includes(without));
    return Math.max(...edges.map(([a, b]) => Math.hypot(...this.between(a, b))));
  }

  between(from: number, to: number): number[] {
    return this.corners[to].map((x, axis) => x - this.corners[from][axis]);
  }

  position(barycentric: number[]): number[] {
    return this.corners[0].map((_, axis) =>
      barycentric.reduce((sum, share, i) => sum + share * this.corners[i][axis], 0),
    );
  }

  /** From a corner to its side, m. */
  height(opposite: number): number {
    return 1 / Math.hypot(...this.gradients[opposite]);
  }

  /** A length in 2D. */
  area(opposite: number): number {
    return (this.dimension * this.volume) / this.height(opposite);
  }

  outwardNormal(opposite: number): number[] {
    const height = this.height(opposite);
    return this.gradients[opposite].map((part) => -height * part + 0);
  }

  /**
   * A side's unit normal and then its tangents, the same from the cells on both hands. On a level or upright side the
   * tangents are level or plumb, and a direction along an axis points the positive way.
   */
  axesOfSide(opposite: number): number[][] {
    const [a, b, c] = [...this.corners.keys()].filter((corner) => corner !== opposite);
    const first = this.between(a, b);
    if (this.dimension === 2) return [pointing([first[1], -first[0]]), pointing(first)];
    const normal = pointing(cross(first, this.between(a, c)));
    const level = pointing(
      Math.abs(normal[2]) > 1 - 1e-10 ? cross(normal, [0, 1, 0]) : cross(normal, [0, 0, 1]),
    );
    return [normal, level, pointing(cross(normal, level))];
  }
}

/** The unit vector along a line whose largest component is positive. */
function pointing(vector: number[]): number[] {
  const largest = vector.reduce((most, part) => (Math.abs(part) > Math.abs(most) ? part : most));
  const length = Math.sign(largest) * Math.hypot(...vector);
  return vector.map((part) => part / length + 0);
}

export class Cells {
  readonly mesh: Mesh;
  readonly topology: Topology;
  readonly count: number;
  /** For each cell and side: the cell beyond it, or −1; and the number of the side in the whole mesh. */
  private readonly beyond: Int32Array;
  private readonly sideNumbers: Int32Array;
  private readonly geometry: CellGeometry;

  constructor(given: Mesh) {
    const { dimension } = given;
    const corners = dimension + 1;
    const cells = given.cells.slice();
    for (let first = 0; first < cells.length; first += corners) cells.subarray(first, first + corners).sort();
    this.mesh = { ...given, cells };
    this.topology = new Topology(this.mesh);
    this.count = cellCount(given);
    this.geometry = new CellGeometry(dimension, given.vertices, cells);

    this.beyond = new Int32Array(cells.length).fill(-1);
    this.sideNumbers = new Int32Array(cells.length);
    const open = new Map<string, number>();
    for (let side = 0, count = 0; side < cells.length; side++) {
      const cell = Math.floor(side / corners);
      const key = this.verticesOf(cell)
        .toSpliced(side % corners, 1)
        .join();
      const twin = open.get(key);
      this.sideNumbers[side] = twin === undefined ? count++ : this.sideNumbers[twin];
      if (twin === undefined) open.set(key, side);
      else [this.beyond[side], this.beyond[twin]] = [twin, side];
    }
  }

  simplex(cell: number): Simplex {
    return new Simplex(cell, this.geometry);
  }

  verticesOf(cell: number): number[] {
    const corners = this.mesh.dimension + 1;
    return [...this.mesh.cells.subarray(cell * corners, (cell + 1) * corners)];
  }

  /** The same side as the cell beyond it has it, or null on the outside of the mesh. */
  across({ cell, opposite }: CellSide): CellSide | null {
    const corners = this.mesh.dimension + 1;
    const twin = this.beyond[cell * corners + opposite];
    return twin < 0 ? null : { cell: Math.floor(twin / corners), opposite: twin % corners };
  }

  /** Every side of every cell, so those within the mesh come twice. */
  *sides(): Generator<CellSide> {
    for (let cell = 0; cell < this.count; cell++)
      for (let opposite = 0; opposite <= this.mesh.dimension; opposite++) yield { cell, opposite };
  }

  /** The number of the vertex, edge, side or cell with these corners of a cell, among those of its kind. */
  entity(cell: number, corners: number[]): number {
    const { dimension, cells } = this.mesh;
    if (corners.length === 1) return cells[cell * (dimension + 1) + corners[0]];
    if (corners.length === dimension + 1) return cell;
    if (corners.length === dimension) {
      const opposite = (dimension * (dimension + 1)) / 2 - corners.reduce((sum, corner) => sum + corner);
      return this.sideNumbers[cell * (dimension + 1) + opposite];
    }
    const edge = SIMPLEX_EDGES[3].findIndex((ends) => ends.includes(corners[0]) && ends.includes(corners[1]));
    return this.topology.cellEdges[6 * cell + edge];
  }
}
