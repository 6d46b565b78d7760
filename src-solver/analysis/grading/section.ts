/** The triangles that a section needs. */
import { addBoundaryLayers } from '../../mesh/boundary-layers';
import type { Mesh } from '../../mesh/mesh';
import { triangulate } from '../../mesh/triangulate';
import { factorRange, tenfoldAlong, withPermeabilityTimes } from '../../model/permeability';
import { OUTSIDE, type Point, type Section } from '../../model/section-types';
import { toLocal } from '../../model/section/frame';
import { between, distance, distanceToSegment } from '../../model/section/plane';
import { frontThickness, isPlastic } from '../fronts';
import type { Spot } from '../hot-spots';
import type { Site } from '../site';

/** Cell size over distance from a hot spot, and cell thickness over distance from a face with a front. */
const SPOT_GROWTH = 0.2;
const LAYER_GROWTH = 0.17;
/** The first cell at such a face, as a share of the youngest front's thickness. */
const FIRST_LAYER = 0.3;
/** Where permeability varies: cells in the distance over which it changes tenfold, at the faces of its region. */
const CELLS_IN_TENFOLD = 16;
/** Cells at a probe, as a share of what they would be without it. Yielding soil has larger cells to make up for. */
const PROBE_SIZE = { elastic: 0.5, yielding: 0.2 };
/** No cell is thinner than this share of the model: rounding would spoil its stiffness. */
const THINNEST = 2e-6;
const TOO_SOON =
  'The first output comes so soon after a change of load that the drained zone is thinner than the mesh can follow. Early settlements are slightly too large.';

/** `scale` multiplies every length that the physics asks for. */
export function gradeSection(
  site: Site,
  section: Section,
  scale: number,
  maxCells: number,
  warn: (warning: string) => void,
): Mesh {
  const { soils, variations, fronts } = site;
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
    const slowest = withPermeabilityTimes(
      soils[region],
      factorRange(variations[region], section.origin, [a, b])[0],
    );
    const resolving = (age: number): number => FIRST_LAYER * scale * frontThickness(slowest, normal, age);
    // Flow that converges on a drain or a well varies as ln r, however old its front is.
    const radius = section.origin[0] + (a[0] + b[0]) / 2;
    const converges = site.model.analysis === 'axisymmetric' && fronts.age[segment] < Infinity && radius > 0;
    const wanted = Math.min(
      converges ? (growth * radius) / Math.abs(normal[0]) : Infinity,
      (scale * tenfoldAlong(variations[region], normal)) / CELLS_IN_TENFOLD,
      resolving(fronts.age[segment]),
      Math.max(resolving(fronts.earliest), passing[segment]),
    );
    if (wanted < FIRST_LAYER * thinnest) warn(TOO_SOON);
    return Math.max(wanted, thinnest);
  };
  return addBoundaryLayers(coarse, { firstThickness, growth, maxCells });
}

function sizeField(
  { model, terrain, probes, spots: hotSpots }: Site,
  scale: number,
): (x: number, y: number) => number {
  const growth = Math.min(SPOT_GROWTH * scale, 0.6);
  const shifted = (at: number[]): Point => toLocal(terrain.origin, at);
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
    size: PROBE_SIZE[isPlastic(model) ? 'yielding' : 'elastic'] * sizeAt(...shifted(at)),
  }));
  atProbes.forEach(add);
  for (const { at, radius, size } of model.mesh.refine ?? []) spots.push({ at: shifted(at), radius, size });
  return sizeAt;
}
