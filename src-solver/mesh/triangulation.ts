import { MeshTooLargeError } from './limits';
import type { Mesh } from './mesh';

/** No edge, or no segment. */
export const NONE = -1;

/** Triangle t owns the directed edges 3t, 3t + 1 and 3t + 2, which run anticlockwise. */
export function triangleOf(edge: number): number {
  return (edge / 3) | 0;
}

export function next(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previous(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

/** A triangle mesh that can be edited, held as directed edges. Edges on segments are never flipped. */
export class Triangulation {
  readonly x: number[] = [];
  readonly y: number[] = [];
  /** The vertex at which each edge starts. */
  readonly origin: number[] = [];
  /** The same edge in the neighbouring triangle, or NONE. */
  readonly twin: number[] = [];
  /** The segment under each edge, or NONE. */
  readonly segment: number[] = [];
  readonly region: number[] = [];
  /** Triangles changed since the caller last emptied this list, perhaps more than once each. */
  readonly changed: number[] = [];

  constructor(
    mesh: Mesh,
    private readonly maxCells: number,
  ) {
    const count = mesh.vertices.length / 2;
    for (let v = 0; v < count; v++) this.addVertex(mesh.vertices[2 * v], mesh.vertices[2 * v + 1]);
    for (const region of mesh.cellRegion) this.addTriangle(region);
    mesh.cells.forEach((vertex, edge) => (this.origin[edge] = vertex));
    const edgeByEnds = new Map<number, number>();
    const key = (a: number, b: number): number => Math.min(a, b) * count + Math.max(a, b);
    for (let edge = 0; edge < mesh.cells.length; edge++) {
      const ends = key(this.origin[edge], this.end(edge));
      const twin = edgeByEnds.get(ends);
      if (twin === undefined) edgeByEnds.set(ends, edge);
      else this.link(edge, twin, NONE);
    }
    mesh.facetSegment.forEach((segment, f) => {
      const edge = edgeByEnds.get(key(mesh.facets[2 * f], mesh.facets[2 * f + 1]));
      if (edge === undefined) throw new Error(`Segment ${segment} is not an edge of the mesh`);
      this.link(edge, this.twin[edge], segment);
    });
  }

  toMesh(): Mesh {
    const vertices = new Float64Array(2 * this.x.length);
    for (let v = 0; v < this.x.length; v++) {
      vertices[2 * v] = this.x[v];
      vertices[2 * v + 1] = this.y[v];
    }
    const edges = this.segmentEdges();
    return {
      dimension: 2,
      vertices,
      cells: new Int32Array(this.origin),
      cellRegion: new Int32Array(this.region),
      facets: new Int32Array(edges.flatMap((edge) => [this.origin[edge], this.end(edge)])),
      facetSegment: new Int32Array(edges.map((edge) => this.segment[edge])),
    };
  }

  /** Refuses a mesh of this many cells if that is past the limit. */
  requireRoom(cells: number): void {
    if (cells > this.maxCells) throw new MeshTooLargeError(this.maxCells);
  }

  /** One directed edge for each facet. */
  segmentEdges(): number[] {
    const edges: number[] = [];
    for (let edge = 0; edge < this.origin.length; edge++) {
      if (this.segment[edge] !== NONE && this.twin[edge] < edge) edges.push(edge);
    }
    return edges;
  }

  end(edge: number): number {
    return this.origin[next(edge)];
  }

  /** The corner of an edge's triangle that is not on the edge. */
  apex(edge: number): number {
    return this.origin[previous(edge)];
  }

  distance(a: number, b: number): number {
    return Math.sqrt((this.x[a] - this.x[b]) ** 2 + (this.y[a] - this.y[b]) ** 2);
  }

  length(edge: number): number {
    return this.distance(this.origin[edge], this.end(edge));
  }

  /** Twice the signed area of a, b and a point: positive when the point is on the left. */
  side(a: number, b: number, px: number, py: number): number {
    const { x, y } = this;
    return (x[b] - x[a]) * (py - y[a]) - (y[b] - y[a]) * (px - x[a]);
  }

  /** The cosine of the angle under which a point sees a and b. */
  cosineAt(px: number, py: number, a: number, b: number): number {
    const ax = this.x[a] - px;
    const ay = this.y[a] - py;
    const bx = this.x[b] - px;
    const by = this.y[b] - py;
    return (ax * bx + ay * by) / Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
  }

  /** The cosine of the angle that faces an edge. */
  apexCosine(edge: number): number {
    const apex = this.apex(edge);
    return this.cosineAt(this.x[apex], this.y[apex], this.origin[edge], this.end(edge));
  }

  largestAngleCosine(a: number, b: number, c: number): number {
    const { x, y } = this;
    return Math.min(
      this.cosineAt(x[a], y[a], b, c),
      this.cosineAt(x[b], y[b], c, a),
      this.cosineAt(x[c], y[c], a, b),
    );
  }

  /** The fraction along an edge at which the perpendicular from its apex lands. */
  apexFoot(edge: number): number {
    const { x, y } = this;
    const [a, b, c] = [this.origin[edge], this.end(edge), this.apex(edge)];
    return ((x[c] - x[a]) * (x[b] - x[a]) + (y[c] - y[a]) * (y[b] - y[a])) / this.distance(a, b) ** 2;
  }

  /** Whether a point is inside the circle round an edge's triangle by more than rounding can explain. */
  inCircle(edge: number, px: number, py: number): boolean {
    const { x, y } = this;
    const a = this.origin[edge];
    const b = this.end(edge);
    const c = this.apex(edge);
    const ax = x[a] - px;
    const ay = y[a] - py;
    const bx = x[b] - px;
    const by = y[b] - py;
    const cx = x[c] - px;
    const cy = y[c] - py;
    const aa = ax * ax + ay * ay;
    const bb = bx * bx + by * by;
    const cc = cx * cx + cy * cy;
    const determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    if (determinant <= 0) return false;
    const magnitude =
      aa * (Math.abs(bx * cy) + Math.abs(by * cx)) +
      bb * (Math.abs(cx * ay) + Math.abs(cy * ax)) +
      cc * (Math.abs(ax * by) + Math.abs(ay * bx));
    return determinant > 1e-14 * magnitude;
  }

  addVertex(x: number, y: number): number {
    this.x.push(x);
    return this.y.push(y) - 1;
  }

  /** Adds a vertex inside a triangle. Returns the edges that face it. */
  splitTriangle(triangle: number, x: number, y: number): number[] {
    const vertex = this.addVertex(x, y);
    const first = 3 * triangle;
    const second = this.detach(first + 1, vertex);
    const third = this.detach(first + 2, vertex);
    this.origin[first + 2] = vertex;
    this.link(first + 1, second + 2, NONE);
    this.link(second + 1, third + 2, NONE);
    this.link(third + 1, first + 2, NONE);
    this.changed.push(triangle);
    return [first, second, third];
  }

  /** Adds a vertex at a fraction along an edge. Returns the edges that face it. */
  splitEdge(edge: number, fraction: number): number[] {
    const { x, y } = this;
    const [a, b] = [this.origin[edge], this.end(edge)];
    const vertex = this.addVertex(x[a] + fraction * (x[b] - x[a]), y[a] + fraction * (y[b] - y[a]));
    const twin = this.twin[edge];
    const segment = this.segment[edge];
    const beyond = this.halve(edge, vertex);
    if (twin === NONE) {
      this.link(beyond + 2, NONE, segment);
      return [previous(edge), beyond];
    }
    const twinBeyond = this.halve(twin, vertex);
    this.link(edge, twinBeyond + 2, segment);
    this.link(twin, beyond + 2, segment);
    return [previous(edge), beyond, previous(twin), twinBeyond];
  }

  /** Swaps the diagonal of the two triangles on an edge. The new one is `previous(edge)`. */
  flip(edge: number): void {
    const twin = this.twin[edge];
    const before = previous(edge);
    const twinBefore = previous(twin);
    this.origin[edge] = this.origin[twinBefore];
    this.origin[twin] = this.origin[before];
    this.link(edge, this.twin[twinBefore], this.segment[twinBefore]);
    this.link(twin, this.twin[before], this.segment[before]);
    this.link(before, twinBefore, NONE);
    this.changed.push(triangleOf(edge), triangleOf(twin));
  }

  /** Flips outward from the given edges until the Delaunay condition holds. Empties the list. */
  restoreDelaunay(edges: number[]): void {
    for (let edge = edges.pop(); edge !== undefined; edge = edges.pop()) {
      if (this.segment[edge] !== NONE) continue;
      const twin = this.twin[edge];
      const far = this.apex(twin);
      if (!this.inCircle(edge, this.x[far], this.y[far])) continue;
      this.flip(edge);
      edges.push(edge, next(edge), twin, next(twin));
    }
  }

  private addTriangle(region: number): number {
    this.requireRoom(this.region.length + 1);
    this.origin.push(NONE, NONE, NONE);
    this.twin.push(NONE, NONE, NONE);
    this.segment.push(NONE, NONE, NONE);
    const triangle = this.region.push(region) - 1;
    this.changed.push(triangle);
    return triangle;
  }

  private link(edge: number, twin: number, segment: number): void {
    this.twin[edge] = twin;
    this.segment[edge] = segment;
    if (twin === NONE) return;
    this.twin[twin] = edge;
    this.segment[twin] = segment;
  }

  /** Moves an edge to a new triangle with the given apex, and returns its new number. */
  private detach(edge: number, apex: number): number {
    const moved = 3 * this.addTriangle(this.region[triangleOf(edge)]);
    this.origin[moved] = this.origin[edge];
    this.origin[moved + 1] = this.end(edge);
    this.origin[moved + 2] = apex;
    this.link(moved, this.twin[edge], this.segment[edge]);
    return moved;
  }

  /** Ends an edge at a vertex on it, and returns the first edge of the triangle that takes the rest. */
  private halve(edge: number, vertex: number): number {
    const beyond = this.detach(next(edge), vertex);
    this.origin[next(edge)] = vertex;
    this.link(next(edge), beyond + 1, NONE);
    this.changed.push(triangleOf(edge));
    return beyond;
  }
}
