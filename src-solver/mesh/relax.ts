/** Smooths a mesh of triangles or tetrahedra by moving its vertices. The cells keep their corners. */
import { vertexCount, type Mesh } from './mesh';
import { leastSineSquared } from './quality';
import { invertTable, SIMPLEX_EDGES, type Lists } from './topology';

const SWEEPS = 2;
/** Shares of the way to the mean of its neighbours that a vertex tries. */
const STEPS = [1, 0.5];
/** A cell whose longest edge is this many times its shortest, or its least height, was stretched on purpose. */
const STRETCHED = { edge: 4, height: 12 };
/** A move that leaves a facet's plane by less than this angle stays within it, radians. */
const FLAT = 1e-10;

/**
 * Moves each vertex toward the mean of its neighbours, where that widens the sharpest angle of the cells round it. One
 * on a segment slides within it. Those of stretched cells stay, as do those that give a region its shape.
 */
export function relax(mesh: Mesh): Mesh {
  const { dimension, cells, facets } = mesh;
  const relaxed = { ...mesh, vertices: mesh.vertices.slice(), parent: undefined };
  const patches = new Patches(relaxed);
  const held = new Uint8Array(vertexCount(mesh));
  for (let cell = 0; cell < mesh.cellRegion.length; cell++) {
    if (!patches.isStretched(cell)) continue;
    for (let i = 0; i <= dimension; i++) held[cells[cell * (dimension + 1) + i]] = 1;
  }
  const movable = [...held.keys()].filter((vertex) => !held[vertex] && patches.isLoose(vertex));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const vertex of movable) {
      const under = patches.facetsAt(vertex);
      const move =
        under.length > 0
          ? patches.toMean(vertex, facets, dimension, under)
          : patches.toMean(vertex, cells, dimension + 1, patches.cellsAt(vertex));
      if (under.every((facet) => patches.isAlong(facet, move))) patches.tryMove(vertex, move);
    }
  }
  return relaxed;
}

function listed({ start, items }: Lists, i: number): Int32Array {
  return items.subarray(start[i], start[i + 1]);
}

/** The cells and facets round each vertex. */
class Patches {
  private readonly cellsOfVertex: Lists;
  private readonly facetsOfVertex: Lists;
  /** Room for the normals of a tetrahedron's faces, and their lengths. */
  private readonly normals = new Float64Array(16);

  constructor(private readonly mesh: Mesh) {
    this.cellsOfVertex = invertTable(mesh.cells, mesh.dimension + 1, vertexCount(mesh));
    this.facetsOfVertex = invertTable(mesh.facets, mesh.dimension, vertexCount(mesh));
  }

  cellsAt(vertex: number): Int32Array {
    return listed(this.cellsOfVertex, vertex);
  }

  facetsAt(vertex: number): Int32Array {
    return listed(this.facetsOfVertex, vertex);
  }

  isStretched(cell: number): boolean {
    const { cells, dimension } = this.mesh;
    const first = cell * (dimension + 1);
    const squares = SIMPLEX_EDGES[dimension].map(([a, b]) =>
      this.lengthSquared(cells[first + a], cells[first + b]),
    );
    const longest = Math.sqrt(Math.max(...squares));
    const { normals } = this;
    const size = this.determinant(cell);
    const largestSide =
      dimension === 2 ? longest : Math.max(normals[3], normals[7], normals[11], normals[15]);
    return (
      longest > STRETCHED.edge * Math.sqrt(Math.min(...squares)) ||
      longest * largestSide > STRETCHED.height * size
    );
  }

  /** Whether it is inside one segment or on none, and every other side at it lies within one region. */
  isLoose(vertex: number): boolean {
    const { cells, cellRegion, facets, facetSegment, dimension } = this.mesh;
    const count = vertexCount(this.mesh);
    const others = (table: Int32Array, width: number, row: number): number[] =>
      Array.from(table.subarray(row * width, (row + 1) * width)).filter((corner) => corner !== vertex);
    const keyOf = (a: number, b: number): number => Math.min(a, b) * count + Math.max(a, b);

    const open = new Map<number, number>();
    for (const cell of this.cellsAt(vertex)) {
      const ring = others(cells, dimension + 1, cell);
      ring.forEach((corner, i) => {
        const side = keyOf(corner, ring[(i + dimension - 2) % dimension]);
        const twin = open.get(side);
        if (twin === undefined) open.set(side, cell);
        else if (cellRegion[twin] === cellRegion[cell]) open.delete(side);
      });
    }
    const under = this.facetsAt(vertex);
    const rim = new Set<number>();
    for (const facet of under) {
      if (facetSegment[facet] !== facetSegment[under[0]]) return false;
      const ends = others(facets, dimension, facet);
      open.delete(keyOf(ends[0], ends[dimension - 2]));
      for (const end of dimension === 2 ? [vertex] : ends) if (!rim.delete(end)) rim.add(end);
    }
    return open.size === 0 && rim.size === 0;
  }

  /** From a vertex to the mean of the other corners of some rows of a table. */
  toMean(vertex: number, table: Int32Array, width: number, rows: Int32Array): number[] {
    const { vertices, dimension } = this.mesh;
    const move = [0, 0, 0];
    for (const row of rows) {
      for (let i = row * width; i < (row + 1) * width; i++) {
        for (let axis = 0; axis < dimension; axis++)
          move[axis] += vertices[dimension * table[i] + axis] - vertices[dimension * vertex + axis];
      }
    }
    return move.map((sum) => sum / (rows.length * (width - 1)));
  }

  /** Whether a move keeps to a facet's line or plane. The facets of one segment need not share it. */
  isAlong(facet: number, move: number[]): boolean {
    const { vertices, facets, dimension } = this.mesh;
    if (dimension === 2) {
      const [a, b] = [2 * facets[2 * facet], 2 * facets[2 * facet + 1]];
      const [dx, dy] = [vertices[b] - vertices[a], vertices[b + 1] - vertices[a + 1]];
      this.normals.set([dy, -dx, 0, Math.hypot(dx, dy)]);
    } else this.setNormal(0, facets[3 * facet], facets[3 * facet + 1], facets[3 * facet + 2]);
    const [x, y, z, length] = this.normals;
    return Math.abs(x * move[0] + y * move[1] + z * move[2]) <= FLAT * length * Math.hypot(...move);
  }

  tryMove(vertex: number, move: number[]): void {
    const { vertices, dimension } = this.mesh;
    const patch = this.cellsAt(vertex);
    const before = patch.reduce((worst, cell) => Math.min(worst, this.quality(cell)), 1);
    const from = vertices.slice(dimension * vertex, dimension * (vertex + 1));
    for (const step of STEPS) {
      for (let axis = 0; axis < dimension; axis++)
        vertices[dimension * vertex + axis] = from[axis] + step * move[axis];
      if (patch.every((cell) => this.quality(cell) > before)) return;
    }
    vertices.set(from, dimension * vertex);
  }

  /** The least squared sine of a triangle's angles or a tetrahedron's dihedral angles; −1 if it is turned over. */
  private quality(cell: number): number {
    const { cells, dimension } = this.mesh;
    const size = this.determinant(cell);
    if (size <= 0) return -1;
    if (dimension === 2) {
      const [a, b, c] = [cells[3 * cell], cells[3 * cell + 1], cells[3 * cell + 2]];
      return leastSineSquared(
        size,
        this.lengthSquared(a, b),
        this.lengthSquared(b, c),
        this.lengthSquared(c, a),
      );
    }
    const { normals: n } = this;
    let cosine = 0;
    for (let i = 4; i < 16; i += 4) {
      for (let j = 0; j < i; j += 4) {
        const product = n[i] * n[j] + n[i + 1] * n[j + 1] + n[i + 2] * n[j + 2];
        cosine = Math.max(cosine, Math.abs(product) / (n[i + 3] * n[j + 3]));
      }
    }
    return 1 - cosine * cosine;
  }

  /** Twice a triangle's area, or six times a tetrahedron's volume. For the latter it also fills `normals`. */
  private determinant(cell: number): number {
    const { vertices: x, cells, dimension } = this.mesh;
    const first = cell * (dimension + 1);
    const [a, b, c] = [dimension * cells[first], dimension * cells[first + 1], dimension * cells[first + 2]];
    if (dimension === 2) return (x[b] - x[a]) * (x[c + 1] - x[a + 1]) - (x[b + 1] - x[a + 1]) * (x[c] - x[a]);
    for (let face = 0; face < 4; face++)
      this.setNormal(
        face,
        cells[first + face],
        cells[first + ((face + 1) % 4)],
        cells[first + ((face + 2) % 4)],
      );
    const { normals: n } = this;
    const d = 3 * cells[first + 3];
    return n[0] * (x[d] - x[a]) + n[1] * (x[d + 1] - x[a + 1]) + n[2] * (x[d + 2] - x[a + 2]);
  }

  private setNormal(slot: number, a: number, b: number, c: number): void {
    const { vertices: x } = this.mesh;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const i = (axis + 1) % 3;
      const j = (axis + 2) % 3;
      const part =
        (x[3 * b + i] - x[3 * a + i]) * (x[3 * c + j] - x[3 * a + j]) -
        (x[3 * b + j] - x[3 * a + j]) * (x[3 * c + i] - x[3 * a + i]);
      this.normals[4 * slot + axis] = part;
      square += part * part;
    }
    this.normals[4 * slot + 3] = Math.sqrt(square);
  }

  private lengthSquared(a: number, b: number): number {
    const { vertices, dimension } = this.mesh;
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++)
      sum += (vertices[dimension * a + axis] - vertices[dimension * b + axis]) ** 2;
    return sum;
  }
}
