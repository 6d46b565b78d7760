import { triangleOf, type Triangulation } from './triangulation';

/** A straight face with a boundary layer, from (x, y) along (dx, dy). */
interface Face {
  x: number;
  y: number;
  dx: number;
  dy: number;
  /** The distance at which even steps give way to growing ones, m, and the level there. */
  knee: number;
  kneeLevel: number;
}

/** Where the levels cut an edge. */
export interface Cuts {
  /** Ascending fractions of the edge. */
  fractions: number[];
  /** The sine of the angle at which the edge crosses the levels. */
  steepness: number;
}

/** An edge that climbs no more levels than this is short enough. */
const LONGEST_CLIMB = 1.5;
/** No cut is made nearer to a vertex than this, in levels. */
const CLEARANCE = 0.5;
const SAMPLES = 8;

/**
 * The level of a point is a measure of its distance d from the layered faces of its region, which rises by
 * one across each wanted cell. Away from a face it is log(d) / log(1 + growth) whatever the first thickness,
 * so the layers of neighbouring faces line up.
 */
export class LayerLevels {
  private readonly faces = new Map<number, Face[]>();
  private readonly logRatio: number;
  private readonly evenSteps: number;

  /** `thickness` gives the first thickness on the left of a directed edge, or Infinity, m. */
  constructor(
    private readonly mesh: Triangulation,
    thickness: (edge: number) => number,
    growth: number,
  ) {
    this.logRatio = Math.log1p(growth);
    this.evenSteps = Math.max(1, Math.round(1 / growth));
    const edgesOfFace = new Map<string, number[]>();
    mesh.segment.forEach((segment, edge) => {
      if (thickness(edge) === Infinity) return;
      const key = `${segment} ${mesh.region[triangleOf(edge)]}`;
      const edges = edgesOfFace.get(key);
      if (edges) edges.push(edge);
      else edgesOfFace.set(key, [edge]);
    });
    for (const edges of edgesOfFace.values()) this.addFace(edges, thickness(edges[0]));
  }

  /** Infinity in a region with no layered face. */
  at(x: number, y: number, region: number): number {
    return this.lowest(this.faces.get(region) ?? [], x, y);
  }

  /** Cuts an edge at the whole levels of its triangle's region, and at the ridge between two faces. */
  cutsOf(edge: number): Cuts {
    const { mesh } = this;
    const [a, b] = [mesh.origin[edge], mesh.end(edge)];
    const [x, y, dx, dy] = [mesh.x[a], mesh.y[a], mesh.x[b] - mesh.x[a], mesh.y[b] - mesh.y[a]];
    const length = mesh.length(edge);
    const faces = this.facesNear(x + dx / 2, y + dy / 2, length / 2, mesh.region[triangleOf(edge)]);
    if (faces.length === 0) return { fractions: [], steepness: 0 };
    const level = (s: number): number => this.lowest(faces, x + s * dx, y + s * dy);
    const distance = (s: number): number =>
      faces.reduce((least, face) => Math.min(least, distanceTo(face, x + s * dx, y + s * dy)), Infinity);

    const ridge = findRidge(level);
    if (ridge === undefined) {
      return { fractions: crossings(level, 0, 1), steepness: Math.abs(distance(1) - distance(0)) / length };
    }
    return {
      fractions: [...crossings(level, 0, ridge), ridge, ...crossings(level, ridge, 1)],
      steepness: (2 * distance(ridge) - distance(0) - distance(1)) / length,
    };
  }

  private addFace(edges: number[], thickness: number): void {
    const { mesh } = this;
    const ends = edges.flatMap((edge) => [mesh.origin[edge], mesh.end(edge)]);
    const farthestFrom = (start: number): number =>
      ends.reduce((best, end) => (mesh.distance(start, end) > mesh.distance(start, best) ? end : best));
    const a = farthestFrom(ends[0]);
    const b = farthestFrom(a);
    const kneeLevel = Math.floor(Math.log(this.evenSteps * thickness) / this.logRatio);
    const region = mesh.region[triangleOf(edges[0])];
    const faces = this.faces.get(region) ?? [];
    this.faces.set(region, faces);
    faces.push({
      x: mesh.x[a],
      y: mesh.y[a],
      dx: mesh.x[b] - mesh.x[a],
      dy: mesh.y[b] - mesh.y[a],
      knee: Math.exp(kneeLevel * this.logRatio),
      kneeLevel,
    });
  }

  private levelFrom({ knee, kneeLevel }: Face, distance: number): number {
    if (distance >= knee) return Math.log(distance) / this.logRatio;
    return kneeLevel + this.evenSteps * (Math.max(0, distance) / knee - 1);
  }

  private lowest(faces: Face[], x: number, y: number): number {
    let level = Infinity;
    for (const face of faces) level = Math.min(level, this.levelFrom(face, distanceTo(face, x, y)));
    return level;
  }

  /** The faces that may set the level somewhere within a circle. */
  private facesNear(x: number, y: number, radius: number, region: number): Face[] {
    const faces = this.faces.get(region) ?? [];
    let ceiling = Infinity;
    for (const face of faces)
      ceiling = Math.min(ceiling, this.levelFrom(face, distanceTo(face, x, y) + radius));
    return faces.filter((face) => this.levelFrom(face, distanceTo(face, x, y) - radius) <= ceiling);
  }
}

function distanceTo({ x, y, dx, dy }: Face, px: number, py: number): number {
  const along = Math.max(0, Math.min(1, ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy)));
  return Math.sqrt((px - x - along * dx) ** 2 + (py - y - along * dy) ** 2);
}

/** The fraction at which an edge's level peaks, if it does so well above both ends. */
function findRidge(level: (fraction: number) => number): number | undefined {
  const [start, end] = [level(0), level(1)];
  if (level(0.5) <= Math.min(start, end)) return undefined;
  let peak = 0;
  let height = start;
  const tryAt = (fraction: number): void => {
    const here = level(fraction);
    if (here <= height) return;
    peak = fraction;
    height = here;
  };
  for (let i = 1; i <= SAMPLES; i++) tryAt(i / SAMPLES);
  if (peak === 0 || peak === 1) return undefined;
  for (let step = 0.5 / SAMPLES; step > 1e-6; step /= 2) {
    const centre = peak;
    tryAt(centre - step);
    tryAt(centre + step);
  }
  const clear = height - Math.max(start, end) > CLEARANCE && 2 * height - start - end > LONGEST_CLIMB;
  return clear ? peak : undefined;
}

/** The fractions, ascending, at which whole levels are crossed between two fractions of an edge. */
function crossings(level: (fraction: number) => number, from: number, to: number): number[] {
  const [start, end] = [level(from), level(to)];
  if (Math.abs(end - start) <= LONGEST_CLIMB) return [];
  const sign = Math.sign(end - start);
  const fractions: number[] = [];
  for (let whole = Math.ceil(sign * start + CLEARANCE); whole <= sign * end - CLEARANCE; whole++) {
    let before = fractions.at(-1) ?? from;
    let after = to;
    let middle = (before + after) / 2;
    for (let halvings = 0; halvings < 60; halvings++) {
      const excess = sign * level(middle) - whole;
      if (Math.abs(excess) < 1e-4) break;
      if (excess > 0) after = middle;
      else before = middle;
      middle = (before + after) / 2;
    }
    fractions.push(middle);
  }
  return fractions;
}
