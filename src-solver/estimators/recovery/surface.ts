/** The boundary conditions, node by node and side by side. */
import { CellGeometry } from '../../fem/cell-geometry';
import type { Setting, Snapshot } from '../estimator';
import { faceConditions } from '../face-conditions';

/** The bits of `Surface.held`. Those of the displacement are 1 << axis. */
export const [HELD_X, HELD_Y, HELD_PRESSURE] = [1, 2, 4];

/** A side on the outside of the mesh, at its middle node. */
export interface OuterSide {
  node: number;
  normal: Float64Array;
  /** The axes along which the traction is not known, as `HELD_X` and `HELD_Y`. */
  held: number;
  /** Pushing inward, kPa. */
  load: number;
}

export interface Surface {
  /** For each node, what is prescribed there. */
  held: Uint8Array;
  /** For each cell that has any. */
  outerSides: (OuterSide[] | undefined)[];
}

export function findSurface(setting: Setting, factors: Snapshot['factors']): Surface {
  const { ground, space, terrain } = setting;
  const { mesh, innerRadius } = ground;
  const { displacement } = space.fields;
  const conditions = faceConditions(setting, factors);
  const geometry = new CellGeometry(2, mesh.vertices, mesh.cells);
  const surface: Surface = {
    held: new Uint8Array(displacement.positions.length / 2),
    outerSides: new Array<undefined>(mesh.cellRegion.length).fill(undefined),
  };
  mesh.facetSegment.forEach((face, facet) => {
    const { displacement: moved, pressure, rigid, load } = conditions[face];
    const sides = space.topology.sidesOfFacet(facet);
    const [{ cell, opposite }] = sides;
    const nodes = displacement.nodesOnSide(sides[0]);
    const middle = displacement.positions.subarray(2 * nodes[2], 2 * nodes[2] + 2);
    geometry.moveTo(cell);
    const normal = geometry.outwardNormal(opposite, new Float64Array(2));
    const isAxis = innerRadius !== null && innerRadius + middle[0] < 1e-6 * terrain.tolerance;
    let held = 0;
    if (moved[0] !== null || isAxis) held |= HELD_X;
    if (moved[1] !== null) held |= HELD_Y;
    if (rigid) held |= Math.abs(normal[0]) > Math.abs(normal[1]) ? HELD_X : HELD_Y;
    if (pressure !== null) held |= HELD_PRESSURE;
    for (const node of nodes) surface.held[node] |= held;
    if (sides.length === 1 && !isAxis)
      (surface.outerSides[cell] ??= []).push({ node: nodes[2], normal, held, load: load?.(middle) ?? 0 });
  });
  return surface;
}
