import { next, NONE, previous, triangleOf, type Triangulation } from './triangulation';

/** The wanted edge length at a point of a region, m. */
export type SizeFunction = (x: number, y: number, region: number) => number;

/** A point crowds a facet when it sees it under more than 115°. */
export const CROWDING_COSINE = Math.cos((115 * Math.PI) / 180);
/** A gap is a seam when it is narrower than this fraction of the size. */
const SEAM_WIDTH = 0.5;
/** Facets up to this many sizes long are left whole. */
const LONGEST_FACET = 1.35;

/**
 * Splits a facet, and carries the new vertex straight across any seams beside it. Vertices that stand
 * opposite each other give a seam near-right triangles, however thin it is.
 */
export function splitFacet(mesh: Triangulation, edge: number, fraction: number, size: SizeFunction): void {
  const first = mesh.changed.length;
  mesh.restoreDelaunay(mesh.splitEdge(edge, fraction));
  matchSeams(mesh, first, size);
}

/** Divides every segment into facets of about the wanted size. */
export function divideSegments(mesh: Triangulation, size: SizeFunction): void {
  matchSeams(mesh, 0, size);
  const { changed } = mesh;
  for (let triangle = changed.pop(); triangle !== undefined; triangle = changed.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.segment[edge] === NONE) continue;
      const fraction = middleDivision(mesh, edge, size);
      if (fraction !== undefined) splitFacet(mesh, edge, fraction, size);
    }
  }
}

/** Drops a perpendicular onto each facet crowded across a seam, in the triangles changed since `first`. */
function matchSeams(mesh: Triangulation, first: number, size: SizeFunction): void {
  const { x, y, changed } = mesh;
  for (let i = first; i < changed.length; i++) {
    const triangle = changed[i];
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.segment[edge] === NONE || mesh.apexCosine(edge) >= CROWDING_COSINE) continue;
      const apex = mesh.apex(edge);
      const gap = mesh.side(mesh.origin[edge], mesh.end(edge), x[apex], y[apex]) / mesh.length(edge);
      if (gap > SEAM_WIDTH * size(x[apex], y[apex], mesh.region[triangle])) continue;
      mesh.restoreDelaunay(mesh.splitEdge(edge, oppositeApex(mesh, edge)));
    }
  }
}

/**
 * The fraction of a facet that lies opposite its apex. At the tip of a wedge that is as far from the tip as
 * the apex is, for perpendiculars would spiral for ever round a point where many wedges meet.
 */
function oppositeApex(mesh: Triangulation, edge: number): number {
  const foot = mesh.apexFoot(edge);
  const before = mesh.segment[previous(edge)] !== NONE;
  const after = mesh.segment[next(edge)] !== NONE;
  if (before && (!after || foot < 0.5)) return mesh.length(previous(edge)) / mesh.length(edge);
  return after ? 1 - mesh.length(next(edge)) / mesh.length(edge) : foot;
}

/** Where the middle vertex falls when an edge is divided evenly in units of size, if it is too long. */
function middleDivision(mesh: Triangulation, edge: number, size: SizeFunction): number | undefined {
  const { x, y } = mesh;
  const [a, b] = [mesh.origin[edge], mesh.end(edge)];
  const length = mesh.length(edge);
  const region = mesh.region[triangleOf(edge)];
  const beyond = mesh.twin[edge] === NONE ? region : mesh.region[triangleOf(mesh.twin[edge])];
  const relativeSize = (fraction: number): number => {
    const [px, py] = [x[a] + fraction * (x[b] - x[a]), y[a] + fraction * (y[b] - y[a])];
    const here = size(px, py, region);
    return (beyond === region ? here : Math.min(here, size(px, py, beyond))) / length;
  };

  const stations = [0];
  const sizesPassed = [0];
  let total = 0;
  for (let fraction = 0, local = relativeSize(0); fraction < 1;) {
    const reach = Math.min(1, fraction + local);
    const ahead = relativeSize(reach);
    total += (reach - fraction) / Math.sqrt(local * ahead);
    mesh.requireRoom(total);
    stations.push(reach);
    sizesPassed.push(total);
    [fraction, local] = [reach, ahead];
  }
  if (total <= LONGEST_FACET) return undefined;
  const pieces = Math.max(2, Math.round(total));
  const target = (total * Math.floor(pieces / 2)) / pieces;
  const i = sizesPassed.findIndex((passed) => passed >= target);
  const within = (target - sizesPassed[i - 1]) / (sizesPassed[i] - sizesPassed[i - 1]);
  return stations[i - 1] + within * (stations[i] - stations[i - 1]);
}
