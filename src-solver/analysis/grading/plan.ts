/** The triangles of a block's plan: small at edges and over probes, and stretched along the edges. */
import { addBoundaryLayers } from '../../mesh/boundary-layers';
import type { Mesh } from '../../mesh/mesh';
import { triangulate } from '../../mesh/triangulate';
import { hasSlopes, type Block } from '../../model/block-types';
import { toLocal3 } from '../../model/block/frame';
import { strataAt } from '../../model/block/strata';
import type { Point } from '../../model/section-types';
import { between, distance, distanceToSegment } from '../../model/section/plane';
import { edgeKey } from '../../model/section/snap';
import type { Site } from '../site';
import type { Edge } from './edges';
import {
  CELLS_ACROSS,
  CELLS_ALONG,
  EDGE_GROWTH,
  firstAtFront,
  LEVEL_GROWTH,
  PLAN_GROWTH,
  PROBE_GROWTH,
  PROBE_SIZE,
} from './sizes';

/** Drained walls with more than this share of the model's area in plan are a main way out. */
const MAIN_OUTLET = 0.1;
/** A probe counts as no nearer to any other wall than this share of the model's depth. */
const NEAREST = 0.2;

export function gradePlan(site: Site, block: Block, edges: Edge[], scale: number, maxCells: number): Mesh {
  const { model, probes } = site;
  const growth = Math.min(PLAN_GROWTH * scale, 1);
  const spots: { at: Point; radius: number; size: number }[] = [];
  const size = (x: number, y: number): number => {
    let least = model.mesh.size ?? Infinity;
    const point: Point = [x, y];
    for (const { ends, length } of edges)
      least = Math.min(
        least,
        (scale * length) / CELLS_ALONG + growth * distanceToSegment(ends[0], ends[1], point),
      );
    for (const spot of spots)
      least = Math.min(
        least,
        spot.size + Math.min(PROBE_GROWTH * scale, 1) * Math.max(0, distance(spot.at, point) - spot.radius),
      );
    return least;
  };
  const inPlan = (at: number[]): Point => toLocal3(block.origin, at).slice(0, 2) as Point;
  // It is the linear pressure that needs small cells, so a settlement plate on the surface gets none.
  const buried = probes.filter(({ at }) => {
    const [x, y, z] = toLocal3(block.origin, at);
    return z < (strataAt(block, [x, y])[0]?.top ?? 0) - block.tolerance;
  });
  spots.push(
    ...buried.map(({ at }) => ({ at: inPlan(at), radius: 0, size: PROBE_SIZE * size(...inPlan(at)) })),
  );
  spots.push(...(model.mesh.refine ?? []).map((spot) => ({ ...spot, at: inPlan(spot.at) })));
  // Where layers slope, the ground is nowhere one-dimensional.
  const largest = hasSlopes(block)
    ? 1.5 * scale * Math.max(block.extent[2], Math.min(block.extent[0], block.extent[1]) / 6)
    : Infinity;

  const limited = (x: number, y: number): number => Math.min(largest, size(x, y));

  const thicknesses = block.plan.segments.map(() => Infinity);
  for (const { segment, length, sharpness } of edges) {
    if (sharpness === 'singular')
      thicknesses[segment] = Math.min(thicknesses[segment], (scale * length) / CELLS_ACROSS.singular);
  }
  const walls = wallLayers(
    site,
    block,
    probes.map(({ at }) => inPlan(at)),
    limited,
    scale,
  );
  for (const [segment, thickness] of walls) thicknesses[segment] = Math.min(thicknesses[segment], thickness);
  return addBoundaryLayers(triangulate(block.plan, { size: limited, maxCells, thrifty: true }), {
    firstThickness: (segment) => thicknesses[segment],
    growth: Math.min((drainsSideways(site, block) ? LEVEL_GROWTH : EDGE_GROWTH) * scale, 1),
    maxCells,
    thrifty: true,
  });
}

/**
 * The first thickness at each segment of the plan that carries an upright face with a front. Thin cells there run
 * through every level, so a front is followed only as finely as the nearest probe can tell, unless the face is a main
 * way out for the water.
 */
function wallLayers(
  site: Site,
  block: Block,
  probes: Point[],
  size: (x: number, y: number) => number,
  scale: number,
): [segment: number, thickness: number][] {
  const { plan, panels, segments, extent } = block;
  const { age, drained } = site.fronts;
  const segmentByEnds = new Map(plan.segments.map(({ from, to }, segment) => [edgeKey(from, to), segment]));
  const walls = panels.filter(({ face, vertices }) => vertices.length === 2 && age[face] < Infinity);
  const isMainOutlet = drainsSideways(site, block);
  const toProbe = new Map<number, number>();
  for (const { face, vertices } of walls) {
    const [a, b] = vertices.map((vertex) => plan.points[vertex]);
    toProbe.set(
      face,
      Math.min(toProbe.get(face) ?? Infinity, ...probes.map((probe) => distanceToSegment(a, b, probe))),
    );
  }
  return walls.flatMap(({ face, vertices: [from, to], ...panel }): [number, number][] => {
    const segment = segmentByEnds.get(edgeKey(from, to));
    const { left, right } = segments[face];
    const front = Math.min(
      ...[left, right].map((region) => firstAtFront(site, region, panel, age[face], scale)),
    );
    const felt =
      drained[face] && isMainOutlet
        ? 0
        : LEVEL_GROWTH * scale * Math.max(toProbe.get(face)!, NEAREST * extent[2]);
    const thickness = Math.max(front, felt);
    const isThin = thickness < size(...between(plan.points[from], plan.points[to], 0.5)) / 3;
    return segment !== undefined && isThin ? [[segment, thickness]] : [];
  });
}

function drainsSideways({ fronts }: Site, { panels, extent }: Block): boolean {
  const walls = panels.filter(({ face, vertices }) => vertices.length === 2 && fronts.drained[face]);
  return walls.reduce((sum, { area }) => sum + area, 0) > MAIN_OUTLET * extent[0] * extent[1];
}
