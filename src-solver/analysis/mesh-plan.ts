/** The mesh that a model needs, from its physics and the accuracy wanted. */
import { ALTERNATIVES } from '../formulations';
import { boxGrid } from '../mesh/box-grid';
import { gridMesh } from '../mesh/grid';
import { MeshTooLargeError } from '../mesh/limits';
import { cellCount, type Mesh } from '../mesh/mesh';
import { handDown, subdivide } from '../mesh/subdivide';
import { budgetOf } from '../model/adaptation';
import { isBlock, type Faces } from '../model/block-types';
import { fitMesh, zonesInBlock } from '../model/imported/fit';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Model, Probe } from '../model/schema';
import type { Point, Section } from '../model/section-types';
import { toLocal } from '../model/section/frame';
import { ringContains } from '../model/section/plane';
import { isLinear } from '../model/stages';
import { formatCount, formatNumber, quote } from '../model/wording';
import { isPlastic } from './fronts';
import { gradeBlock } from './grading/block';
import { gradeSection } from './grading/section';
import type { Site } from './site';

export interface SiteMesh {
  mesh: Mesh;
  /** What the mesh's facets lie on. */
  faces: Faces;
  /** For each cell, the zone of drains that it is in, or −1. */
  cellZone: Int32Array;
  /** The site's probes, where the mesh has had to move them. */
  probes?: Probe[];
  /** A better way to halve every edge than `subdivide`: one that follows bent surfaces more closely. */
  halve?(): SiteMesh;
}

/**
 * By dimension: the accuracy of which the graders' own figures give about half, an error that falls with the square
 * of the cell size.
 */
const PLANE = { accuracy: 0.01, unknownsPerCell: 4.5 };
const SPACE = { accuracy: 0.02, unknownsPerCell: 4.7 };
/** Yielding soil takes many iterations a step, so in 2D it gives up the margin that there is on the accuracy. */
const PLASTIC_SCALE = 2;
/** Ratios of permeability: up to which cells stay as they are, shrink to match, and are still worth shrinking. */
const ANISOTROPY = { free: 25, followed: 150, hopeless: 1000 };
/** Cells grow by this ratio until the mesh is within the budget. At the last scale, only the geometry limits them. */
const COARSENING = 1.2;
const COARSEST = 20;
/** Cells in 3D have little margin on the accuracy, so they are made smaller if that takes this share of the budget. */
const MARGIN = { coarsening: 0.8, share: 0.3, stagedShare: 0.1 };

/** The model's own mesh or grid, or else an automatic mesh: within the budget if any is. Throws InputError. */
export function meshSite(site: Site, warn: (warning: string) => void): SiteMesh {
  const { model, terrain } = site;
  const { grid, lines, imported } = model.mesh;
  if (imported) {
    const mesh = fitMesh(model, terrain, imported);
    return isBlock(terrain)
      ? { mesh, faces: terrain, cellZone: zonesInBlock(terrain, mesh) }
      : onSection(site, terrain, mesh);
  }
  if (isBlock(terrain) && (grid || lines)) return boxGrid(terrain, model.mesh);
  if (!isBlock(terrain) && grid) return onSection(site, terrain, gridMesh(terrain, grid));
  const mesh =
    gradeSite(site, 1, budgetOf(model).unknowns, warn) ?? gradeSite(site, COARSEST, LIMITS.unknowns, warn);
  if (mesh) return mesh;
  const controlled = hasOwnSizes(model);
  const remedy = controlled ? 'Ask for larger cells' : 'Simplify the geometry';
  const message = `the mesh would have more than ${formatCount(LIMITS.unknowns)} unknowns, too many for memory. ${remedy}.`;
  throw new InputError([{ path: [controlled ? 'mesh' : 'regions'], message }]);
}

/** The mesh that, with every edge halved, should meet the accuracy. Null if none would then be within the budget. */
export function meshToHalve(site: Site, warn: (warning: string) => void): SiteMesh | null {
  const { model, terrain } = site;
  const { size, refine } = model.mesh;
  const doubled: Model['mesh'] = {
    ...model.mesh,
    size: size && 2 * size,
    refine: refine?.map((spot) => ({ ...spot, size: 2 * spot.size })),
  };
  // Sizes that the model asks for are obeyed, even past the default budget.
  const unknowns = hasOwnSizes(model) && !model.budget?.unknowns ? LIMITS.unknowns : budgetOf(model).unknowns;
  return gradeSite(
    { ...site, model: { ...model, mesh: doubled } },
    2,
    unknowns / 2 ** terrain.extent.length,
    warn,
  );
}

export function halve(coarse: SiteMesh): SiteMesh {
  if (coarse.halve) return coarse.halve();
  const mesh = { ...subdivide(coarse.mesh, 1), parent: undefined };
  return { ...coarse, mesh, cellZone: handDown(coarse.cellZone, 2 ** mesh.dimension) };
}

/** About how many the model's formulation has on a mesh. */
export function unknownsOn(model: Model, mesh: Mesh): number {
  return cellCount(mesh) * unknownsPerCell(model, mesh.dimension);
}

function unknownsPerCell({ method }: Model, dimension: number): number {
  const usual = (dimension === 3 ? SPACE : PLANE).unknownsPerCell;
  return ALTERNATIVES[method.formulation]?.unknownsPerCell(method, dimension) ?? usual;
}

function hasOwnSizes({ mesh }: Model): boolean {
  return mesh.size !== undefined || mesh.refine !== undefined;
}

/** Cells are `enlargement` times what the accuracy calls for, or larger still to stay within `unknowns`. */
function gradeSite(
  site: Site,
  enlargement: number,
  unknowns: number,
  warn: (warning: string) => void,
): SiteMesh | null {
  const { model, terrain } = site;
  const dimension = terrain.extent.length;
  const scale =
    enlargement *
    Math.sqrt(model.accuracy / (isBlock(terrain) ? SPACE : PLANE).accuracy) *
    (ALTERNATIVES[model.method.formulation]?.cellScale(model.method, dimension) ?? 1) *
    (isBlock(terrain) ? 1 : (isPlastic(model) ? PLASTIC_SCALE : 1) * anisotropyScale(site, warn));
  const attempts = [{ coarsening: 1, share: 1 }];
  for (let coarsening = COARSENING; coarsening * scale < COARSEST; coarsening *= COARSENING)
    attempts.push({ coarsening, share: 1 });
  if (isBlock(terrain) && !hasOwnSizes(model))
    attempts.unshift({
      coarsening: MARGIN.coarsening,
      share: isLinear(model) ? MARGIN.share : MARGIN.stagedShare,
    });
  for (const { coarsening, share } of attempts) {
    const cells = (share * unknowns) / unknownsPerCell(model, dimension);
    try {
      return isBlock(terrain)
        ? gradeBlock(site, terrain, coarsening * scale, cells)
        : onSection(site, terrain, gradeSection(site, terrain, coarsening * scale, cells, warn));
    } catch (error) {
      if (!(error instanceof MeshTooLargeError)) throw error;
    }
  }
  return null;
}

/**
 * A sloping edge lets flow along the permeable direction leak across the other, an error that goes as the ratio of
 * the permeabilities times the square of the cell size. Smaller cells make up for it only so far.
 */
function anisotropyScale({ model, soils }: Site, warn: (warning: string) => void): number {
  const scales = soils.map(({ kh, kv, drainage }, region) => {
    const ratio = drainage === 'consolidating' ? Math.max(kh / kv, kv / kh) : 1;
    if (ratio > ANISOTROPY.followed) {
      warn(
        `The permeabilities of ${quote(model.regions[region].material)} differ by ${formatNumber(ratio, 2)} times between the directions. ` +
          'The automatic mesh then overstates flow in the slower one, and pore pressures can be 10 % out or more. Use mesh.grid, whose edges are level.',
      );
    }
    return ratio > ANISOTROPY.hopeless
      ? 1
      : Math.sqrt(ANISOTROPY.free / Math.min(ratio, ANISOTROPY.followed));
  });
  return Math.min(1, ...scales);
}

export function onSection({ model }: Site, section: Section, mesh: Mesh): SiteMesh {
  const { vertices, cells, cellRegion } = mesh;
  const zones = (model.drains ?? []).map(({ zone = [] }) => zone.map((at) => toLocal(section.origin, at)));
  const cellZone = cellRegion.map((_, cell) => {
    const [a, b, c] = cells.subarray(3 * cell, 3 * cell + 3);
    const middle = (axis: number): number =>
      (vertices[2 * a + axis] + vertices[2 * b + axis] + vertices[2 * c + axis]) / 3;
    const point: Point = [middle(0), middle(1)];
    return zones.findIndex((ring) => ringContains(ring, point));
  });
  return { mesh, faces: section, cellZone };
}
