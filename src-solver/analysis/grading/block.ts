/** The tetrahedra that a block needs: a graded plan, carried down through graded levels. */
import { extrude } from '../../mesh/extrude';
import type { Mesh } from '../../mesh/mesh';
import { subdivide } from '../../mesh/subdivide';
import type { Block, Prisms } from '../../model/block-types';
import { toLocal3 } from '../../model/block/frame';
import { prismsOf } from '../../model/block/prisms';
import type { Probe } from '../../model/schema';
import type { Point } from '../../model/section-types';
import { turn } from '../../model/section/plane';
import type { SiteMesh } from '../mesh-plan';
import type { Site } from '../site';
import { edgesIn } from './edges';
import { gradeLevels } from './levels';
import { gradePlan } from './plan';

/** `scale` multiplies every length that the physics asks for. */
export function gradeBlock(site: Site, block: Block, scale: number, maxCells: number): SiteMesh {
  const edges = edgesIn(site.model, block);
  const plan = gradePlan(site, block, edges, scale, maxCells / 3);
  return carryDown(site, block, plan, gradeLevels(site, block, edges, scale), maxCells);
}

/** `fractions` are the shares of each slab's thickness at which it is cut. */
function carryDown(site: Site, block: Block, plan: Mesh, fractions: number[][], maxCells?: number): SiteMesh {
  const points = Array.from({ length: plan.vertices.length / 2 }, (_, k): Point => [
    plan.vertices[2 * k],
    plan.vertices[2 * k + 1],
  ]);
  const prisms = prismsOf(block, points, plan.cells);
  return {
    ...extrude(prisms, fractions, maxCells),
    faces: prisms,
    probes: site.probes.map((probe) => onMesh(probe, block, prisms)),
    halve: () => carryDown(site, block, subdivide(plan, 1), fractions.map(withMiddles)),
  };
}

function withMiddles(cuts: number[]): number[] {
  return [...cuts, 1].flatMap((cut, i) => [((cuts[i - 1] ?? 0) + cut) / 2, cut]).slice(0, -1);
}

/** A probe on a bent surface stays on it, although the mesh follows that surface only at its vertices. */
function onMesh(probe: Probe, block: Block, { points, triangles, levels }: Prisms): Probe {
  const [x, y, z] = toLocal3(block.origin, probe.at);
  const level = block.horizons
    .map((horizon) => horizon([x, y]))
    .sort((a, b) => a - b)
    .findIndex((height) => Math.abs(height - z) <= block.tolerance);
  for (let first = 0; level >= 0 && first < triangles.length; first += 3) {
    const corners = [...triangles.subarray(first, first + 3)];
    const [a, b, c] = corners.map((corner) => points[corner]);
    const shares = [turn(b, c, [x, y]), turn(c, a, [x, y]), turn(a, b, [x, y])].map(
      (part) => part / turn(a, b, c),
    );
    if (shares.some((share) => share < -1e-9)) continue;
    const rise = corners.reduce((sum, corner, i) => sum + shares[i] * (levels[corner][level] - z), 0);
    return Math.abs(rise) < 1e-3 * block.tolerance
      ? probe
      : { ...probe, at: probe.at.with(2, probe.at[2] + rise) };
  }
  return probe;
}
