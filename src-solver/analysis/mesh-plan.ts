/** The mesh that a model needs, from its physics and the accuracy wanted. */
import { addBoundaryLayers } from '../mesh/boundary-layers';
import { gridMesh } from '../mesh/grid';
import type { Mesh } from '../mesh/mesh';
import { MeshTooLargeError, triangulate } from '../mesh/triangulate';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import { OUTSIDE, type Point } from '../model/section-types';
import { toLocal } from '../model/section/frame';
import { between, distance, distanceToSegment } from '../model/section/plane';
import { formatCount, formatNumber, quote } from '../model/wording';
import { frontThickness, isPlastic } from './fronts';
import type { Spot } from './hot-spots';
import type { Site } from './site';

/** The figures below give about half of this error. It falls with the square of the cell size. */
const BASE_ACCURACY = 0.01;
/** Cell size over distance from a hot spot, and cell thickness over distance from a face with a front. */
const SPOT_GROWTH = 0.2;
const LAYER_GROWTH = 0.17;
/** The first cell at such a face, as a share of the youngest front's thickness. */
const FIRST_LAYER = 0.3;
/** Cells at a probe, as a share of what they would be without it. */
const PROBE_SIZE = 0.5;
/** No cell is thinner than this share of the model: rounding would spoil its stiffness. */
const THINNEST = 2e-6;
const TOO_SOON =
  'The first output comes so soon after a change of load that the drained zone is thinner than the mesh can follow. Early settlements are slightly too large.';
const UNKNOWNS_PER_CELL = 4.5;
/** An automatic mesh is made coarser rather than pass this many unknowns at the base accuracy. */
const BUDGET = 300_000;
/** Yielding soil takes many iterations a step, so it gives up the margin that linear soil has on the accuracy. */
const PLASTIC_SCALE = 2;
/** Ratios of permeability: up to which cells stay as they are, shrink to match, and are still worth shrinking. */
const ANISOTROPY = { free: 25, followed: 150, hopeless: 1000 };
const COARSENINGS = [1, 1.4, 2, 3];

export function meshSite(site: Site, warn: (warning: string) => void): Mesh {
  const { model, section } = site;
  if (model.mesh.grid) return gridMesh(section, model.mesh.grid);

  const controlled = model.mesh.size !== undefined || model.mesh.refine !== undefined;
  const budget = Math.min(BUDGET * Math.max(1, BASE_ACCURACY / model.accuracy), LIMITS.unknowns / 2);
  const scale =
    Math.sqrt(model.accuracy / BASE_ACCURACY) *
    (isPlastic(model) ? PLASTIC_SCALE : 1) *
    anisotropyScale(site, warn);
  const coarsenings = controlled ? [1] : COARSENINGS;
  for (const coarsening of coarsenings) {
    const unknowns = coarsening === coarsenings.at(-1) ? LIMITS.unknowns : budget;
    try {
      const mesh = gradedMesh(site, coarsening * scale, unknowns / UNKNOWNS_PER_CELL, warn);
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

/** `scale` multiplies every length that the physics asks for. */
function gradedMesh(site: Site, scale: number, maxCells: number, warn: (warning: string) => void): Mesh {
  const { section, soils, fronts } = site;
  const coarse = triangulate(section, { size: sizeField(site, scale), maxCells });
  const growth = Math.min(LAYER_GROWTH * scale, 0.8);
  const ends = section.segments.map(({ from, to }): [Point, Point] => [
    section.points[from],
    section.points[to],
  ]);
  const drained = ends.filter((_, segment) => fronts.drained[segment]);
  // A front from a drained face goes on through a thin layer into the next, whatever their soils.
  const passing = section.segments.map(({ left, right }, segment) => {
    if (left === OUTSIDE || right === OUTSIDE) return Infinity;
    const middle = between(...ends[segment], 0.5);
    return (
      growth * drained.reduce((least, face) => Math.min(least, distanceToSegment(...face, middle)), Infinity)
    );
  });
  const thinnest = THINNEST * Math.max(...section.extent);
  const firstThickness = (segment: number, region: number): number => {
    const [a, b] = ends[segment];
    const normal = [(a[1] - b[1]) / distance(a, b), (b[0] - a[0]) / distance(a, b)];
    const resolving = (age: number): number =>
      FIRST_LAYER * scale * frontThickness(soils[region], normal, age);
    // Flow that converges on a drain or a well varies as ln r, however old its front is.
    const radius = section.origin[0] + (a[0] + b[0]) / 2;
    const converges = site.model.analysis === 'axisymmetric' && fronts.age[segment] < Infinity && radius > 0;
    const wanted = Math.min(
      converges ? (growth * radius) / Math.abs(normal[0]) : Infinity,
      resolving(fronts.age[segment]),
      Math.max(resolving(fronts.earliest), passing[segment]),
    );
    if (wanted < FIRST_LAYER * thinnest) warn(TOO_SOON);
    return Math.max(wanted, thinnest);
  };
  return addBoundaryLayers(coarse, { firstThickness, growth, maxCells });
}

function sizeField(
  { model, section, probes, spots: hotSpots }: Site,
  scale: number,
): (x: number, y: number) => number {
  const growth = Math.min(SPOT_GROWTH * scale, 0.6);
  const shifted = (at: number[]): Point => toLocal(section.origin, at);
  const spots: Spot[] = [];
  const sizeAt = (x: number, y: number): number => {
    let least = model.mesh.size ?? Infinity;
    for (const { at, radius, size } of spots) {
      least = Math.min(
        least,
        size + growth * Math.max(0, Math.sqrt((x - at[0]) ** 2 + (y - at[1]) ** 2) - radius),
      );
    }
    return least;
  };
  // A spot that its neighbours all but cover is left out, since the field is asked once for every cell.
  const add = (spot: Spot): void => {
    const [x, y] = spot.at;
    const covered = [-1, 0, 1].every((side) => sizeAt(x + side * spot.radius, y) <= 1.2 * spot.size);
    if (!covered) spots.push(spot);
  };

  const smallestFirst = hotSpots.toSorted((a, b) => a.size - b.size);
  for (const spot of smallestFirst) add({ ...spot, size: spot.size * scale });
  const atProbes = probes.map(({ at }): Spot => ({
    at: shifted(at),
    radius: 0,
    size: PROBE_SIZE * sizeAt(...shifted(at)),
  }));
  atProbes.forEach(add);
  for (const { at, radius, size } of model.mesh.refine ?? []) spots.push({ at: shifted(at), radius, size });
  return sizeAt;
}
