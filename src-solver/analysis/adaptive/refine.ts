/** A finer coarse mesh, for when a result has missed its accuracy. */
import { bisect } from '../../mesh/bisect';
import { markDoerfler, markMaximum } from '../../mesh/marking';
import { relax } from '../../mesh/relax';
import { Topology } from '../../mesh/topology';
import { adaptationOf } from '../../model/adaptation';
import { hasSlopes, isBlock } from '../../model/block-types';
import type { Probe } from '../../model/schema';
import { Locator } from '../../results/locator';
import type { PassMesh } from '../../results/types';
import type { SiteMesh } from '../mesh-plan';
import type { Site } from '../site';

/** What the last round found on the coarse mesh. */
export interface Finding extends PassMesh {
  /** Those whose own error is too large. */
  probes: Probe[];
}

/** The share of the squared error whose cells are halved is kept within these. */
const SHARES = [0.5, 0.95];
/** Rings of cells round a probe that are halved with its own. */
const PROBE_RINGS = 1;
const SOON_ITERATIVE = 60_000;

/**
 * Bisection keeps a block's surfaces as they are, so it cannot bring them closer to bent ones. It also breaks up the
 * upright lines of nodes that the iterative solver relies on, which a mesh of so many `unknowns` would soon need.
 */
export function suitsBisection({ model, terrain }: Site, unknowns: number): boolean {
  if (!isBlock(terrain) || model.mesh.imported) return true;
  return unknowns < SOON_ITERATIVE && model.method.solver !== 'iterative' && !hasSlopes(terrain);
}

/** Halves the cells with the largest errors, enough of them to leave about `remaining` of the error. */
export function refineWhereWrong(
  { model }: Site,
  coarse: SiteMesh,
  finding: Finding,
  remaining: number,
): SiteMesh {
  const { marking, smoothing } = adaptationOf(model);
  const { dimension, cellRegion } = coarse.mesh;
  // With `method.flowRefinement`, results are on the cells' children.
  const children = finding.mesh.cellRegion.length / cellRegion.length;
  const errors = Float64Array.from(cellRegion, (_, cell) =>
    Math.hypot(...finding.errors.subarray(cell * children, (cell + 1) * children)),
  );
  // A halved cell keeps a quarter of its part of the error at a probe.
  const share = Math.min(Math.max((1 - remaining) / 0.75, SHARES[0]), SHARES[1]);
  const marked = marking === 'doerfler' ? markDoerfler(errors, share) : markMaximum(errors, (1 - share) / 2);

  const locator = new Locator(finding.mesh);
  const underProbes = finding.probes.flatMap(({ at }) => {
    const location = locator.locate(at);
    return location ? [Math.floor(location.cell / children)] : [];
  });
  for (const cell of new Topology(coarse.mesh).cellsAround(underProbes, PROBE_RINGS)) marked[cell] = 1;

  const { mesh, parentCell } = bisect(coarse.mesh, marked, dimension);
  return {
    // Smoothing moves no vertex off a facet, and the edges of a zone of drains are facets.
    mesh: smoothing ? relax(mesh) : mesh,
    faces: coarse.faces,
    cellZone: parentCell.map((cell) => coarse.cellZone[cell]),
    probes: coarse.probes,
  };
}
