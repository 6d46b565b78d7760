/** The mesh that a model needs, from its physics and the accuracy wanted. */
import { ALTERNATIVES } from '../formulations';
import { boxGrid } from '../mesh/box-grid';
import { gridMesh } from '../mesh/grid';
import { MeshTooLargeError } from '../mesh/limits';
import type { Mesh } from '../mesh/mesh';
import { isBlock, type Faces } from '../model/block-types';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Probe } from '../model/schema';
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
}

/**
 * By dimension: the accuracy of which the graders' own figures give about half, an error that falls with the square
 * of the cell size; and the unknowns that an automatic mesh is made coarser rather than pass at that accuracy.
 */
const PLANE = { accuracy: 0.01, budget: 300_000, stagedBudget: 300_000, unknownsPerCell: 4.5 };
const SPACE = { accuracy: 0.02, budget: 250_000, stagedBudget: 150_000, unknownsPerCell: 4.7 };
/** Yielding soil takes many iterations a step, so in 2D it gives up the margin that there is on the accuracy. */
const PLASTIC_SCALE = 2;
/** Ratios of permeability: up to which cells stay as they are, shrink to match, and are still worth shrinking. */
const ANISOTROPY = { free: 25, followed: 150, hopeless: 1000 };
const COARSENINGS = [1, 1.4, 2, 3];
/** Cells in 3D have little margin on the accuracy, so they are made smaller if that takes this share of the budget. */
const MARGIN = { coarsening: 0.8, share: 0.3, stagedShare: 0.1 };

export function meshSite(site: Site, warn: (warning: string) => void): SiteMesh {
  const { model, terrain } = site;
  const { grid, lines } = model.mesh;
  if (isBlock(terrain) && (grid || lines)) return boxGrid(terrain, model.mesh);
  if (!isBlock(terrain) && grid) return onSection(site, terrain, gridMesh(terrain, grid));

  const controlled = model.mesh.size !== undefined || model.mesh.refine !== undefined;
  const dimension = terrain.extent.length;
  const alternative = ALTERNATIVES[model.method.formulation];
  const base = isBlock(terrain) ? SPACE : PLANE;
  const growth = Math.max(1, base.accuracy / model.accuracy) ** (dimension / 2);
  const budget = Math.round(
    Math.min((isLinear(model) ? base.budget : base.stagedBudget) * growth, LIMITS.unknowns / 2),
  );
  const scale =
    Math.sqrt(model.accuracy / base.accuracy) *
    (alternative?.cellScale(model.method, dimension) ?? 1) *
    (isBlock(terrain) ? 1 : (isPlastic(model) ? PLASTIC_SCALE : 1) * anisotropyScale(site, warn));
  const attempts = (controlled ? [1] : COARSENINGS).map((coarsening, i, all) => ({
    coarsening,
    unknowns: i === all.length - 1 ? LIMITS.unknowns : budget,
  }));
  if (isBlock(terrain))
    attempts.unshift({
      coarsening: MARGIN.coarsening,
      unknowns: budget * (isLinear(model) ? MARGIN.share : MARGIN.stagedShare),
    });
  for (const { coarsening, unknowns } of attempts) {
    try {
      const cells =
        unknowns / (alternative?.unknownsPerCell(model.method, dimension) ?? base.unknownsPerCell);
      const mesh = isBlock(terrain)
        ? gradeBlock(site, terrain, coarsening * scale, cells)
        : onSection(site, terrain, gradeSection(site, terrain, coarsening * scale, cells, warn));
      if (coarsening > 1) {
        warn(
          `To stay near ${formatCount(budget)} unknowns, the cells are ${coarsening} times as large as the accuracy ` +
            `calls for, so the error may be ${Math.round(coarsening ** 2)} times as large. A later first output needs fewer.`,
        );
      }
      return mesh;
    } catch (error) {
      if (!(error instanceof MeshTooLargeError)) throw error;
    }
  }
  const remedy = controlled ? 'Ask for larger cells' : 'Simplify the geometry or relax the accuracy';
  const message = `the mesh would have more than ${formatCount(LIMITS.unknowns)} unknowns, too many for memory. ${remedy}.`;
  throw new InputError([{ path: [controlled ? 'mesh' : 'regions'], message }]);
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
