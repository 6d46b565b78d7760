/** The levels at which a block's slabs are cut: close together at fronts and under the edges of loads. */
import type { Block, Panel } from '../../model/block-types';
import { toLocal3 } from '../../model/block/frame';
import { tenfoldAlong } from '../../model/permeability';
import { OUTSIDE } from '../../model/section-types';
import type { Site } from '../site';
import type { Edge } from './edges';
import {
  CELLS_ACROSS,
  CELLS_AT_PROBE,
  CELLS_IN_DEPTH,
  CELLS_IN_TENFOLD,
  firstAtFront,
  LEVEL_GROWTH,
} from './sizes';

const SAMPLES = 200;
/** Heights within this share of the model's depth ask for the same cells. */
const ALIKE = 0.02;

/** Cells are `size` thick within `radius` of a height, and grow beyond, m. */
interface Source {
  height: number;
  radius: number;
  size: number;
}

/** For each slab, the shares of its thickness at which to cut it: finely enough for each of the block's own prisms. */
export function gradeLevels(site: Site, block: Block, edges: Edge[], scale: number): number[][] {
  const depth = block.extent[2];
  const growth = Math.min(LEVEL_GROWTH * scale, 1);
  const largest = Math.min(site.model.mesh.size ?? Infinity, (scale * depth) / CELLS_IN_DEPTH);
  const everywhere = sourcesEverywhere(site, block, edges, scale);
  const floors = floorsWithFronts(site, block);
  // Samples crowd at the ends, where the thinnest cells are.
  const shares = Array.from({ length: SAMPLES + 1 }, (_, k) => ease(ease(k / SAMPLES)));

  return block.horizons.slice(1).map((_, slab) => {
    const density = shares.map(() => 0);
    const seen = new Set<string>();
    block.prismRegion.forEach((stack, triangle) => {
      const region = stack[slab];
      if (region === OUTSIDE) return;
      const corners = [...block.triangles.subarray(3 * triangle, 3 * triangle + 3)];
      const [levels] = corners
        .map((corner) => block.levels[corner])
        .sort((a, b) => b[slab + 1] - b[slab] - (a[slab + 1] - a[slab]));
      const fronts = (floors.get(String(corners)) ?? []).flatMap(({ face, level, ...panel }): Source[] => {
        const { left, right } = block.segments[face];
        // A front from a drained face goes on through a thin layer into the next.
        if (!site.fronts.drained[face] && left !== region && right !== region) return [];
        const size = firstAtFront(site, region, panel, site.fronts.age[face], scale);
        return [{ height: levels[level], radius: 0, size }];
      });
      const heights = [levels[slab], levels[slab + 1], ...fronts.map(({ height }) => height)];
      const key = String([region, ...heights.map((height) => Math.round(height / (ALIKE * depth)))]);
      if (seen.has(key)) return;
      seen.add(key);
      const thickness = levels[slab + 1] - levels[slab];
      const sources = [...everywhere, ...fronts];
      const tenfold = tenfoldAlong(site.variations[region], [0, 0, 1]);
      shares.forEach((share, k) => {
        const z = levels[slab] + share * thickness;
        let wanted = Math.min(largest, (scale * tenfold) / CELLS_IN_TENFOLD);
        for (const { height, radius, size } of sources)
          wanted = Math.min(wanted, Math.max(size, growth * (Math.abs(z - height) - radius)));
        density[k] = Math.max(density[k], thickness / wanted);
      });
    });
    return equalShares(shares, density);
  });
}

/** The edges of loads and bodies, the probes, and what the model asks for itself. */
function sourcesEverywhere(
  { model, probes }: Site,
  { origin, extent }: Block,
  edges: Edge[],
  scale: number,
): Source[] {
  const heightOf = (at: number[]): number => toLocal3(origin, at)[2];
  const finest = new Map<number, Source>();
  const add = (height: number, size: number): void => {
    const key = Math.round(height / (ALIKE * extent[2]));
    if (size < (finest.get(key)?.size ?? Infinity)) finest.set(key, { height, radius: 0, size });
  };
  for (const { heights, length, sharpness } of edges)
    for (const height of heights) add(height, (scale * length) / CELLS_ACROSS[sharpness]);
  for (const { at } of probes) add(heightOf(at), (scale * extent[2]) / CELLS_AT_PROBE);
  return [
    ...finest.values(),
    ...(model.mesh.refine ?? []).map((spot) => ({ ...spot, height: heightOf(spot.at) })),
  ];
}

/** The panels with a front over each triangle of the plan, by its corners. */
function floorsWithFronts({ fronts }: Site, { panels }: Block): Map<string, Panel[]> {
  const floors = new Map<string, Panel[]>();
  for (const panel of panels) {
    const key = String(panel.vertices);
    if (panel.vertices.length === 3 && fronts.age[panel.face] < Infinity)
      floors.set(key, [...(floors.get(key) ?? []), panel]);
  }
  return floors;
}

function ease(x: number): number {
  return (1 - Math.cos(Math.PI * x)) / 2;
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
