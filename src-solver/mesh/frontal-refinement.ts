import { CROWDING_COSINE, splitFacet, type SizeFunction } from './segment-division';
import { next, NONE, previous, triangleOf, type Triangulation } from './triangulation';

const DEGREE = Math.PI / 180;
const SMALLEST_SINE = Math.sin(25 * DEGREE);
/** Circumradius over size at which a triangle is too large. An equilateral one of the right size has 0.58. */
const LARGEST_RADIUS = 0.75;
/** A new triangle is at most this many bases high, which leaves 30° at its tip. */
const TALLEST = 0.5 / Math.tan(15 * DEGREE);
/** Segments within this angle of each other may bound a seam or a pinch-out. */
const PARALLEL_SINE = Math.sin(35 * DEGREE);
const SEAM_COSINE = Math.cos(130 * DEGREE);
/** No thrifty vertex comes nearer to another than this share of the size. */
const THRIFTY_SPACING = 0.6;

const GOOD = 0;
const SKINNY = 1;
const LARGE = 2;

/**
 * Fills the regions with well-shaped triangles of the wanted size. Good triangles spread as a front from the
 * segments, each new vertex standing on the bisector of a front edge (Rebay's method, with Üngör's
 * off-centres). A vertex that would crowd a facet splits the facet instead, as in Ruppert's method.
 *
 * With `thrifty`, only size counts: a small feature gets thin triangles, not a nest of small ones.
 */
export function refineFrontally(mesh: Triangulation, size: SizeFunction, thrifty: boolean = false): void {
  new Front(mesh, size, thrifty).advance();
}

class Front {
  private readonly state: number[] = [];
  private readonly wanted: number[] = [];
  private readonly judgedAt: number[] = [];
  private readonly queued: boolean[] = [];
  private queue: number[] = [];
  private round = 0;
  /** For each vertex on a segment, vertices that give the directions of the segments through it. */
  private readonly along = new Map<number, number[]>();
  /** Shape alone never splits a triangle with an edge shorter than this, so refinement must end, m. */
  private readonly finest: number;

  constructor(
    private readonly mesh: Triangulation,
    private readonly size: SizeFunction,
    private readonly thrifty: boolean,
  ) {
    let shortest = Infinity;
    for (const edge of mesh.segmentEdges()) shortest = Math.min(shortest, mesh.length(edge));
    this.finest = shortest / 16;
  }

  advance(): void {
    const { mesh } = this;
    for (let triangle = 0; triangle < mesh.region.length; triangle++) mesh.changed.push(triangle);
    this.review();
    while (this.queue.length > 0) {
      const front = this.queue;
      this.queue = [];
      for (const triangle of front) {
        this.queued[triangle] = false;
        const base = this.state[triangle] === GOOD ? NONE : this.baseOf(triangle);
        if (base === NONE) continue;
        if (this.buildOn(base)) {
          mesh.changed.push(triangle);
          this.review();
        } else {
          this.state[triangle] = GOOD;
          this.enqueueAround(triangle);
        }
      }
    }
  }

  /** Judges the changed triangles and queues those that may now be on the front. */
  private review(): void {
    const { mesh } = this;
    this.round++;
    while (this.state.length < mesh.region.length) {
      this.state.push(GOOD);
      this.wanted.push(0);
      this.judgedAt.push(0);
      this.queued.push(false);
    }
    for (const triangle of mesh.changed) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.segment[edge] === NONE) continue;
        this.noteDirection(mesh.origin[edge], mesh.end(edge));
        this.noteDirection(mesh.end(edge), mesh.origin[edge]);
      }
    }
    for (const triangle of mesh.changed) {
      if (this.judgedAt[triangle] === this.round) continue;
      this.judgedAt[triangle] = this.round;
      this.state[triangle] = this.judge(triangle);
      if (this.state[triangle] === GOOD) this.enqueueAround(triangle);
      else this.enqueue(triangle);
    }
    mesh.changed.length = 0;
  }

  private noteDirection(vertex: number, toward: number): void {
    const known = this.along.get(vertex);
    if (!known) this.along.set(vertex, [toward]);
    else if (!known.includes(toward)) known.push(toward);
  }

  private enqueue(triangle: number): void {
    if (this.queued[triangle] || this.state[triangle] === GOOD) return;
    this.queued[triangle] = true;
    this.queue.push(triangle);
  }

  private enqueueAround(triangle: number): void {
    const { twin } = this.mesh;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (twin[edge] !== NONE) this.enqueue(triangleOf(twin[edge]));
    }
  }

  private judge(triangle: number): number {
    const { mesh } = this;
    const { x, y, origin } = mesh;
    const a = origin[3 * triangle];
    const b = origin[3 * triangle + 1];
    const c = origin[3 * triangle + 2];
    const ab = mesh.distance(a, b);
    const bc = mesh.distance(b, c);
    const ca = mesh.distance(c, a);
    const radius = (ab * bc * ca) / (2 * mesh.side(a, b, x[c], y[c]));
    const wanted = this.size((x[a] + x[b] + x[c]) / 3, (y[a] + y[b] + y[c]) / 3, mesh.region[triangle]);
    this.wanted[triangle] = wanted;
    const shortest = Math.min(ab, bc, ca);
    const skinny = shortest < 2 * radius * SMALLEST_SINE;
    if (skinny && this.spansSeam(triangle, shortest)) return GOOD;
    if (radius > LARGEST_RADIUS * wanted) return LARGE;
    return skinny && !this.thrifty && shortest > Math.min(this.finest, wanted / 16) ? SKINNY : GOOD;
  }

  /** Whether a triangle, with no flat angle, lies along a facet and reaches a segment that runs beside it. */
  private spansSeam(triangle: number, shortest: number): boolean {
    const { mesh } = this;
    const { x, y } = mesh;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.segment[edge] === NONE || mesh.length(edge) <= shortest) continue;
      const [a, b, apex] = [mesh.origin[edge], mesh.end(edge), mesh.apex(edge)];
      const beside = this.along.get(apex)?.some((other) => {
        const cross = (x[b] - x[a]) * (y[other] - y[apex]) - (y[b] - y[a]) * (x[other] - x[apex]);
        return Math.abs(cross) < PARALLEL_SINE * mesh.length(edge) * mesh.distance(apex, other);
      });
      if (beside) return [edge, next(edge), previous(edge)].every((e) => mesh.apexCosine(e) > SEAM_COSINE);
    }
    return false;
  }

  /** The edge on which to build, or NONE if the front has not reached the triangle. */
  private baseOf(triangle: number): number {
    const { mesh } = this;
    let shortest = 3 * triangle;
    let front = NONE;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const length = mesh.length(edge);
      if (length < mesh.length(shortest)) shortest = edge;
      const onFront = mesh.segment[edge] !== NONE || this.state[triangleOf(mesh.twin[edge])] === GOOD;
      if (onFront && (front === NONE || length < mesh.length(front))) front = edge;
    }
    if (front === NONE) return NONE;
    return this.state[triangle] === SKINNY || mesh.apexCosine(front) < 0.5 ? shortest : front;
  }

  /** Adds a vertex in front of an edge, or on the facet in its way. Returns whether it could. */
  private buildOn(base: number): boolean {
    const { mesh } = this;
    const { x, y } = mesh;
    const a = mesh.origin[base];
    const b = mesh.end(base);
    const c = mesh.apex(base);
    const triangle = triangleOf(base);
    const midX = (x[a] + x[b]) / 2;
    const midY = (y[a] + y[b]) / 2;
    // Heights are in lengths of the base, along its normal.
    const normalX = y[a] - y[b];
    const normalY = x[b] - x[a];
    const dot = (x[a] - x[c]) * (x[b] - x[c]) + (y[a] - y[c]) * (y[b] - y[c]);
    let height = Math.min(this.thrifty ? Infinity : TALLEST, dot / (2 * mesh.side(a, b, x[c], y[c])));
    if (this.state[triangle] === LARGE) {
      const ahead = this.size(midX + normalX / 2, midY + normalY / 2, mesh.region[triangle]);
      const sides = ahead / mesh.length(base);
      height = Math.min(height, Math.sqrt(Math.max(0.4, sides * sides - 0.25)));
    }
    const px = midX + height * normalX;
    const py = midY + height * normalY;

    const cavity = [triangle];
    let holder = NONE;
    let obstacle = NONE;
    let obstacleCosine = CROWDING_COSINE;
    for (const member of cavity) {
      let inside = true;
      for (let edge = 3 * member; edge < 3 * member + 3; edge++) {
        const behind = mesh.side(mesh.origin[edge], mesh.end(edge), px, py) < 0;
        if (behind) inside = false;
        if (mesh.segment[edge] !== NONE) {
          const cosine = behind ? -1 : mesh.cosineAt(px, py, mesh.origin[edge], mesh.end(edge));
          if (cosine >= obstacleCosine) continue;
          obstacle = edge;
          obstacleCosine = cosine;
        } else {
          const neighbour = triangleOf(mesh.twin[edge]);
          if (!cavity.includes(neighbour) && mesh.inCircle(3 * neighbour, px, py)) cavity.push(neighbour);
        }
      }
      if (inside) holder = member;
    }

    if (this.thrifty) {
      const room = THRIFTY_SPACING * this.wanted[triangle];
      const crowds = (vertex: number): boolean => Math.hypot(x[vertex] - px, y[vertex] - py) < room;
      if (obstacle !== NONE ? mesh.length(obstacle) < 2 * room : [a, b, c].some(crowds)) return false;
    }
    if (obstacle !== NONE) {
      if (mesh.length(obstacle) < Math.min(this.finest, this.wanted[triangle] / 16)) return false;
      splitFacet(mesh, obstacle, 0.5, this.size);
      return true;
    }
    if (holder === NONE) return false;
    mesh.restoreDelaunay(mesh.splitTriangle(holder, px, py));
    return true;
  }
}
