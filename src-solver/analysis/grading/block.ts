/** The tetrahedra that a block needs: a graded plan, carried down through graded levels. */
import { addBoundaryLayers } from '../../mesh/boundary-layers';
import { extrude } from '../../mesh/extrude';
import type { Mesh } from '../../mesh/mesh';
import { triangulate } from '../../mesh/triangulate';
import type { Block, Prisms } from '../../model/block-types';
import { toLocal3 } from '../../model/block/frame';
import { prismsOf } from '../../model/block/prisms';
import { OUTSIDE, type Point } from '../../model/section-types';
import { distance, distanceToSegment } from '../../model/section/plane';
import { edgeKey } from '../../model/section/snap';
import { frontThickness } from '../fronts';
import type { SiteMesh } from '../mesh-plan';
import type { Site } from '../site';
import { edgesIn, type Edge, type Sharpness } from './edges';

const T = (name: string, value: number): number => Number((globalThis as any).process.env[name] ?? value);
/** Cells in the length that governs: along an edge, and across it. */
const CELLS_ALONG = T('ALONG', 2.5);
const CELLS_ACROSS: Record<Sharpness, number> = {
  singular: T('SING', 40),
  jump: T('JUMP', 8),
  bend: T('BEND', 4),
};
/** Cell size over distance: in plan, across an edge, and with depth. */
const PLAN_GROWTH = T('PG', 0.45);
const EDGE_GROWTH = T('EG', 0.7);
const LEVEL_GROWTH = T('LG', 0.35);
/** The first cell at a face with a front, as a share of the youngest front's thickness. */
const FIRST_LAYER = T('FIRST', 0.45);
const CELLS_IN_DEPTH = T('DEPTH', 7);
/** Cells at a probe, as a share of what they would be without it. */
const PROBE_SIZE = T('PROBE', 0.7);
/** No cell is thinner than this share of the model: rounding would spoil its stiffness. */
const THINNEST = 1e-5;
const SAMPLES = 400;

/** `scale` multiplies every length that the physics asks for. */
export function gradeBlock(
  site: Site,
  block: Block,
  scale: number,
  maxCells: number,
): SiteMesh & { faces: Prisms } {
  const edges = edgesIn(site.model, block);
  const plan = gradePlan(site, block, edges, scale, maxCells / 3);
  const points = Array.from({ length: plan.vertices.length / 2 }, (_, k): Point => [
    plan.vertices[2 * k],
    plan.vertices[2 * k + 1],
  ]);
  const prisms = prismsOf(block, points, plan.cells);
  const fractions = block.horizons.slice(1).map((_, slab) => gradeSlab(site, block, edges, slab, scale));
  return { ...extrude(prisms, fractions, maxCells), faces: prisms };
}

/** The first cell on a face with a front, in one of the regions beside it, m. */
function firstAtFront(
  { soils, terrain }: Site,
  region: number,
  normal: number[],
  age: number,
  scale: number,
): number {
  if (region === OUTSIDE) return Infinity;
  return Math.max(
    FIRST_LAYER * scale * frontThickness(soils[region], normal, age),
    THINNEST * Math.max(...terrain.extent),
  );
}

function gradePlan(site: Site, block: Block, edges: Edge[], scale: number, maxCells: number): Mesh {
  const { model, probes, fronts } = site;
  const growth = Math.min(PLAN_GROWTH * scale, 1);
  const spots: { at: Point; radius: number; size: number }[] = [];
  const size = (x: number, y: number): number => {
    let least = model.mesh.size ?? Infinity;
    for (const { ends, length } of edges)
      least = Math.min(least, (scale * length) / CELLS_ALONG + growth * distanceToSegment(...ends, [x, y]));
    for (const spot of spots)
      least = Math.min(least, spot.size + growth * Math.max(0, distance(spot.at, [x, y]) - spot.radius));
    return least;
  };
  const inPlan = (at: number[]): Point => toLocal3(block.origin, at).slice(0, 2) as Point;
  spots.push(
    ...probes.map(({ at }) => ({ at: inPlan(at), radius: 0, size: PROBE_SIZE * size(...inPlan(at)) })),
  );
  spots.push(...(model.mesh.refine ?? []).map((spot) => ({ ...spot, at: inPlan(spot.at) })));
  // Where layers slope, the ground is nowhere one-dimensional.
  const slopes = block.panels.some(
    ({ vertices, normal }) => vertices.length === 3 && Math.abs(normal[2]) < 1 - 1e-8,
  );
  const largest = slopes
    ? 1.5 * scale * Math.max(block.extent[2], Math.min(block.extent[0], block.extent[1]) / 6)
    : Infinity;

  const thicknesses = block.plan.segments.map(() => Infinity);
  for (const { segment, length, sharpness } of edges)
    thicknesses[segment] = Math.min(thicknesses[segment], (scale * length) / CELLS_ACROSS[sharpness]);
  const segmentByEnds = new Map(
    block.plan.segments.map(({ from, to }, segment) => [edgeKey(from, to), segment]),
  );
  for (const { face, vertices, normal } of block.panels) {
    const segment = vertices.length === 2 ? segmentByEnds.get(edgeKey(vertices[0], vertices[1])) : undefined;
    if (segment === undefined || fronts.age[face] === Infinity) continue;
    for (const region of [block.segments[face].left, block.segments[face].right])
      thicknesses[segment] = Math.min(
        thicknesses[segment],
        firstAtFront(site, region, normal, fronts.age[face], scale),
      );
  }
  const coarse = triangulate(block.plan, { size: (x, y) => Math.min(largest, size(x, y)), maxCells });
  const isFront = block.panels.some(({ face, vertices }) => vertices.length === 2 && fronts.drained[face]);
  return addBoundaryLayers(coarse, {
    firstThickness: (segment) => thicknesses[segment],
    growth: Math.min((isFront ? LEVEL_GROWTH : EDGE_GROWTH) * scale, 1),
    maxCells,
  });
}

/** Where to cut a slab: finely enough for every prism of the block's own in it. */
function gradeSlab(site: Site, block: Block, edges: Edge[], slab: number, scale: number): number[] {
  const { model, fronts } = site;
  const growth = Math.min(LEVEL_GROWTH * scale, 1);
  // Samples crowd at the ends, where the thinnest cells are.
  const shares = Array.from({ length: SAMPLES + 1 }, (_, k) => ease(ease(k / SAMPLES)));
  const density = shares.map(() => 0);
  const largest = Math.min(model.mesh.size ?? Infinity, (scale * block.extent[2]) / CELLS_IN_DEPTH);
  const everywhere = distinct([
    ...edges.flatMap(({ heights, length, sharpness }) =>
      heights.map((height) => ({ height, radius: 0, size: (scale * length) / CELLS_ACROSS[sharpness] })),
    ),
    ...(model.mesh.refine ?? []).map((spot) => ({ ...spot, height: toLocal3(block.origin, spot.at)[2] })),
  ]);
  const floors = new Map<string, Block['panels']>();
  for (const panel of block.panels.filter(
    ({ face, vertices }) => vertices.length === 3 && fronts.age[face] < Infinity,
  ))
    floors.set(String(panel.vertices), [...(floors.get(String(panel.vertices)) ?? []), panel]);

  const seen = new Set<string>();
  block.prismRegion.forEach((stack, triangle) => {
    const region = stack[slab];
    if (region === OUTSIDE) return;
    const corners = [...block.triangles.subarray(3 * triangle, 3 * triangle + 3)];
    const thicknessAt = (corner: number): number =>
      block.levels[corner][slab + 1] - block.levels[corner][slab];
    const levels = block.levels[corners.reduce((a, b) => (thicknessAt(b) > thicknessAt(a) ? b : a))];
    const ownFronts = (floors.get(String(corners)) ?? []).flatMap(({ face, level, normal }) => {
      const { left, right } = block.segments[face];
      // A front from a drained face goes on through a thin layer into the next.
      if (!fronts.drained[face] && left !== region && right !== region) return [];
      return {
        height: levels[level],
        radius: 0,
        size: firstAtFront(site, region, normal, fronts.age[face], scale),
      };
    });
    const key = JSON.stringify([levels[slab], levels[slab + 1], ownFronts]);
    if (seen.has(key)) return;
    seen.add(key);
    const thickness = levels[slab + 1] - levels[slab];
    const sources = [...everywhere, ...ownFronts];
    shares.forEach((share, k) => {
      const z = levels[slab] + share * thickness;
      const wanted = sources.reduce(
        (least, { height, radius, size }) =>
          Math.min(least, Math.max(size, growth * (Math.abs(z - height) - radius))),
        largest,
      );
      density[k] = Math.max(density[k], thickness / wanted);
    });
  });
  return equalShares(shares, density);
}

function ease(x: number): number {
  return (1 - Math.cos(Math.PI * x)) / 2;
}

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** The places that divide the integral of a density into equal parts of about one or less. */
function equalShares(places: number[], density: number[]): number[] {
  const sums = [0];
  for (let k = 1; k < places.length; k++)
    sums.push(sums[k - 1] + ((density[k - 1] + density[k]) / 2) * (places[k] - places[k - 1]));
  const total = sums[sums.length - 1];
  const count = Math.max(1, Math.ceil(total - 0.2));
  return Array.from({ length: count - 1 }, (_, i) => {
    const wanted = (total * (i + 1)) / count;
    const k = sums.findIndex((sum) => sum >= wanted);
    return places[k - 1] + ((wanted - sums[k - 1]) / (sums[k] - sums[k - 1])) * (places[k] - places[k - 1]);
  });
}
