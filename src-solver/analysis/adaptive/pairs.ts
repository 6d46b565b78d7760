/** The two meshes of a round: that of the result, and another to measure its error by. */
import { coarserGrid, finerGrid } from '../../mesh/coarser-grid';
import { cellCount } from '../../mesh/mesh';
import { adaptationOf, budgetOf, isFixedWork } from '../../model/adaptation';
import type { Model } from '../../model/schema';
import { formatCount } from '../../model/wording';
import { isPlastic } from '../fronts';
import { halve, meshSite, meshToHalve, unknownsOn, type SiteMesh } from '../mesh-plan';
import { firstMesh } from '../remesh/meshes';
import type { Site } from '../site';

export interface Check {
  mesh: SiteMesh;
  /** It is solved to this many times the result's accuracy, so that its time steps match its cells. */
  looseness: number;
  /** As in `Comparison`. */
  weight: number;
}

export interface Pair {
  result: SiteMesh;
  check: Check | null;
  /** Why there is no check, if the model did not ask for none. */
  excuse?: string;
}

/**
 * Halving would cut a smooth solution's error four times, for a weight of 1/3. Thin fronts, load edges and yielding
 * slow that, most of all on a grid or an imported mesh, which is not graded to them.
 */
const WEIGHTS = { graded: 0.5, yielding: 0.7, grid: 0.7, finerGrid: 1.5 };
const LOOSENESS = 4;
/** A grid is checked against a finer one, which tells more, if that has no more than this many unknowns. */
const CHEAP = 5000;

/** Throws InputError if the site cannot be meshed. */
export function firstPair(site: Site, warn: (warning: string) => void): Pair {
  const { model } = site;
  if (model.mesh.imported) return onImported(model, meshSite(site, warn));
  if (model.mesh.grid || model.mesh.lines) {
    const result = meshSite(site, warn);
    return isFixedWork(model) ? { result, check: null } : onGrids(site, result);
  }
  if (adaptationOf(model).adapt === 'remesh') {
    const mesh = firstMesh(site);
    return { result: mesh, check: { mesh, looseness: LOOSENESS, weight: WEIGHTS.yielding } };
  }
  const coarse = meshToHalve(site, warn);
  if (coarse) return byHalving(model, coarse);
  return { result: meshSite(site, warn), check: null, excuse: overBudget(model) };
}

export function byHalving(model: Model, coarse: SiteMesh): Pair {
  const elastic = model.mesh.imported ? WEIGHTS.grid : WEIGHTS.graded;
  const weight = isPlastic(model) ? WEIGHTS.yielding : elastic;
  return { result: halve(coarse), check: { mesh: coarse, looseness: LOOSENESS, weight } };
}

/** The mesh checks its own halving; or where it is to be kept as it is, its halving checks it. */
function onImported(model: Model, mesh: SiteMesh): Pair {
  if (unknownsOn(model, mesh.mesh) * 2 ** mesh.mesh.dimension > budgetOf(model).unknowns)
    return { result: mesh, check: null, excuse: overBudget(model) };
  if (adaptationOf(model).adapt !== 'none') return byHalving(model, mesh);
  return { result: mesh, check: { mesh: halve(mesh), looseness: 1 / LOOSENESS, weight: WEIGHTS.finerGrid } };
}

function onGrids(site: Site, result: SiteMesh): Pair {
  const { model, terrain } = site;
  const meshBy = (mesh: Model['mesh']): SiteMesh =>
    meshSite({ ...site, model: { ...model, mesh } }, () => {});
  const finerUnknowns = unknownsOn(model, result.mesh) * 2 ** result.mesh.dimension;
  const coarser = finerUnknowns > CHEAP && coarserGrid(terrain, model.mesh);
  const mesh = coarser && meshBy(coarser);
  if (mesh && cellCount(mesh.mesh) < cellCount(result.mesh))
    return { result, check: { mesh, looseness: LOOSENESS, weight: WEIGHTS.grid } };
  if (finerUnknowns > budgetOf(model).unknowns) return { result, check: null, excuse: overBudget(model) };
  return {
    result,
    check: {
      mesh: meshBy(finerGrid(model.mesh, terrain)),
      looseness: 1 / LOOSENESS,
      weight: WEIGHTS.finerGrid,
    },
  };
}

function overBudget(model: Model): string {
  const cause = model.mesh.imported ? 'an imported mesh has' : 'the geometry allows';
  return `${cause} no coarser mesh to compare with, and a finer one would pass the budget of ${formatCount(budgetOf(model).unknowns)} unknowns. Raise budget.unknowns.`;
}
