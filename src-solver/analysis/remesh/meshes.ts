/** The meshes of a run that remeshes: the first, and each one made from the sizes that the last one asks for. */
import { CellGeometry } from '../../fem/cell-geometry';
import { cellCount, vertexCount, type Mesh } from '../../mesh/mesh';
import type { Topology } from '../../mesh/topology';
import { CellFinder } from '../../mesh/transfer';
import { MeshTooLargeError, triangulate } from '../../mesh/triangulate';
import { budgetOf } from '../../model/adaptation';
import { isBlock } from '../../model/block-types';
import { boundariesOf } from '../../model/boundaries';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import type { Section } from '../../model/section-types';
import { toLocal } from '../../model/section/frame';
import { between, distance } from '../../model/section/plane';
import { formatCount } from '../../model/wording';
import type { Spot } from '../hot-spots';
import { onSection, type SiteMesh } from '../mesh-plan';
import type { Site } from '../site';

/** Cells grow by this share of the distance, at most. */
const GROWTH = 0.35;
/** The first mesh has cells this many times those of the automatic one at its hot spots. */
const FIRST_COARSENING = 4;
/** No cell is smaller than this share of the model's lesser extent. */
const SMALLEST = 1e-4;
/** A little more on a small mesh, or with a zone of drains. */
const UNKNOWNS_PER_CELL = 4.5;
const EQUILATERAL = Math.sqrt(3) / 4;

export function firstMesh(site: Site): SiteMesh {
  const section = sectionOf(site);
  const { size } = site.model.mesh;
  const spots = size ? [] : site.spots.map((spot) => ({ ...spot, size: FIRST_COARSENING * spot.size }));
  const wanted = sizeAmong([...spots, ...limitsOf(site)], size);
  try {
    const maxCells = LIMITS.unknowns / UNKNOWNS_PER_CELL;
    return onSection(site, section, triangulate(section, { size: wanted, maxCells }));
  } catch (error) {
    if (!(error instanceof MeshTooLargeError)) throw error;
    const message = `the mesh would have more than ${formatCount(LIMITS.unknowns)} unknowns, too many for memory. Ask for larger cells.`;
    throw new InputError([{ path: ['mesh'], message }]);
  }
}

/** The side of the equilateral triangle with each cell's area, m. */
export function cellSizes({ vertices, cells, cellRegion }: Mesh): Float64Array {
  const geometry = new CellGeometry(2, vertices, cells);
  return Float64Array.from(cellRegion, (_, cell) => {
    geometry.moveTo(cell);
    return Math.sqrt(geometry.volume / EQUILATERAL);
  });
}

/** Sizes asked for on one mesh, graded and kept within the model's limits, and the mesh that has them. */
export class SizeField {
  /** At each vertex, m. */
  private readonly sizes: Float64Array;
  private readonly limit: (x: number, y: number) => number;
  private readonly mesh: Mesh;

  /** `wanted` has a size for each cell, m. */
  constructor(
    private readonly site: Site,
    { mesh, edges, cellsOfVertex: { start, items } }: Topology,
    wanted: Float64Array,
  ) {
    const { vertices } = (this.mesh = mesh);
    const smallest = SMALLEST * Math.min(...site.terrain.extent);
    this.limit = sizeAmong(limitsOf(site), site.model.mesh.size);
    // The mean of the densities keeps the number of cells, and leans towards the smaller.
    const sizes = (this.sizes = Float64Array.from({ length: vertexCount(mesh) }, (_, vertex) => {
      let density = 0;
      for (let k = start[vertex]; k < start[vertex + 1]; k++) density += wanted[items[k]] ** -2;
      return Math.max(smallest, Math.sqrt((start[vertex + 1] - start[vertex]) / density));
    }));
    for (let changed = true; changed;) {
      changed = false;
      for (let k = 0; k < edges.length; k += 2) {
        const [small, large] =
          sizes[edges[k]] < sizes[edges[k + 1]] ? [edges[k], edges[k + 1]] : [edges[k + 1], edges[k]];
        const length = Math.hypot(
          vertices[2 * small] - vertices[2 * large],
          vertices[2 * small + 1] - vertices[2 * large + 1],
        );
        if (sizes[large] <= 1.01 * (sizes[small] + GROWTH * length)) continue;
        sizes[large] = sizes[small] + GROWTH * length;
        changed = true;
      }
    }
  }

  /** About how many cells the mesh would have. */
  cellCount(): number {
    const { vertices, cells } = this.mesh;
    const local = this.sizes.map((size, vertex) =>
      Math.min(size, this.limit(vertices[2 * vertex], vertices[2 * vertex + 1])),
    );
    return cellSizes(this.mesh).reduce((sum, size, cell) => {
      const [a, b, c] = cells.subarray(3 * cell, 3 * cell + 3);
      return sum + size ** 2 / (local[a] * local[b] * local[c]) ** (2 / 3);
    }, 0);
  }

  /** `isCut` says that the budget made the cells larger. The mesh is null if even far larger cells will not fit it. */
  triangulate(): { mesh: SiteMesh | null; isCut: boolean } {
    const { site, sizes } = this;
    const { model } = site;
    const section = sectionOf(site);
    const budget = budgetOf(model).unknowns;
    const maxCells = Math.floor(budget / UNKNOWNS_PER_CELL);
    // By Euler's formula, which gives the edges.
    const perVertex = model.drains?.some(({ line }) => !line) ? 6 : 5;
    const unknownsOn = (mesh: Mesh): number => perVertex * vertexCount(mesh) + 2 * cellCount(mesh);
    const { cells } = this.mesh;
    const finder = new CellFinder(this.mesh);
    const shares = new Float64Array(3);
    const sizeAt = (x: number, y: number, region: number): number => {
      const first = 3 * finder.find(x, y, region, shares);
      return (
        shares[0] * sizes[cells[first]] +
        shares[1] * sizes[cells[first + 1]] +
        shares[2] * sizes[cells[first + 2]]
      );
    };
    const least = Math.max(1, Math.sqrt((1.1 * this.cellCount()) / maxCells));
    for (const scale of [1, 1.1, 1.25, 1.5, 2, 4].map((more) => more * least)) {
      try {
        const size = (x: number, y: number, region: number): number =>
          Math.min(scale * sizeAt(x, y, region), this.limit(x, y));
        const mesh = triangulate(section, { size, maxCells });
        if (unknownsOn(mesh) <= budget) return { mesh: onSection(site, section, mesh), isCut: scale > 1 };
      } catch (error) {
        if (!(error instanceof MeshTooLargeError)) throw error;
      }
    }
    return { mesh: null, isCut: true };
  }
}

function sectionOf({ terrain }: Site): Section {
  if (isBlock(terrain)) throw new Error('Only a section can be remeshed.');
  return terrain;
}

/** What every mesh keeps to: `mesh.refine`, and a vertex within each drained boundary, which then has water to report. */
function limitsOf(site: Site): Spot[] {
  const { origin, points, segments, boundarySegments } = sectionOf(site);
  const refined = (site.model.mesh.refine ?? []).map((spot) => ({ ...spot, at: toLocal(origin, spot.at) }));
  const drained = boundariesOf(site.model).flatMap(({ excessPorePressure }, i): Spot[] => {
    if (excessPorePressure === undefined || boundarySegments[i].length !== 1) return [];
    const { from, to } = segments[boundarySegments[i][0]];
    const half = distance(points[from], points[to]) / 2;
    return [{ at: between(points[from], points[to], 0.5), radius: half, size: half }];
  });
  return [...refined, ...drained];
}

function sizeAmong(spots: Spot[], largest: number = Infinity): (x: number, y: number) => number {
  return (x, y) => {
    let least = largest;
    for (const { at, radius, size } of spots)
      least = Math.min(least, size + GROWTH * Math.max(0, Math.hypot(x - at[0], y - at[1]) - radius));
    return least;
  };
}
