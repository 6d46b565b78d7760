import { NONE, type Triangulation } from './triangulation';

const FLAT_COSINE = Math.cos((155 * Math.PI) / 180);

/**
 * Removes angles near 180°, which spoil gradients, by flipping the edge that faces each or else dropping a
 * perpendicular onto it. That carries a vertex across stretched cells until it meets rounder ones.
 */
export function removeFlatAngles(mesh: Triangulation): void {
  const { changed } = mesh;
  // Flips cannot cycle, since each lessens the larger angle of its pair. Splits are rationed.
  let splitsLeft = 4 * mesh.x.length;
  for (let triangle = changed.pop(); triangle !== undefined; triangle = changed.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const cosine = mesh.apexCosine(edge);
      if (cosine >= FLAT_COSINE) continue;
      if (flipImproves(mesh, edge, cosine)) mesh.flip(edge);
      else if (splitsLeft-- > 0) mesh.splitEdge(edge, mesh.apexFoot(edge));
    }
  }
}

function flipImproves(mesh: Triangulation, edge: number, cosine: number): boolean {
  if (mesh.segment[edge] !== NONE) return false;
  const { x, y } = mesh;
  const [a, b, near, far] = [mesh.origin[edge], mesh.end(edge), mesh.apex(edge), mesh.apex(mesh.twin[edge])];
  if (mesh.side(far, near, x[a], y[a]) <= 0 || mesh.side(near, far, x[b], y[b]) <= 0) return false;
  return Math.min(mesh.largestAngleCosine(far, near, a), mesh.largestAngleCosine(near, far, b)) > cosine;
}
