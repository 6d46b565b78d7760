/** Where in plan a 3D model's loads and earthworks bear, for the curve of load against time. */
import { joinBlock } from '../model/block';
import type { Block } from '../model/block-types';
import { strataAt } from '../model/block/strata';
import { loadShape } from '../model/load-shape';
import type { Load, Model } from '../model/schema';
import type { Point } from '../model/section-types';
import { ringContains } from '../model/section/plane';
import { footprintsOf, loadRing } from './footprints';
import type { Bearing } from './load-curve';

/** Spots are tried on a grid of at most this many lines each way. */
const MOST_LINES = 16;

const known = new WeakMap<Model, Bearing[]>();

/** Through the middle of each outline, then between the ends of any two, where they may overlap. */
function linesAlong(axis: number, rings: Point[][], { origin, extent }: Block): number[] {
  const within = (x: number): number => Math.min(Math.max(x, origin[axis]), origin[axis] + extent[axis]);
  const spans = rings.map((ring) =>
    [Math.min, Math.max].map((end) => within(end(...ring.map((at) => at[axis])))),
  );
  const ends = [...new Set(spans.flat())].sort((a, b) => a - b);
  const middles = [...spans, ...ends.slice(1).map((end, i) => [ends[i], end])].map(([a, b]) => (a + b) / 2);
  return [...new Set(middles)].slice(0, MOST_LINES);
}

function shapeAt(load: Load, block: Block): (at: Point) => number {
  const ring = loadRing(load);
  const shape = loadShape(load, block);
  return ([x, y]) => {
    if (ring ? !ringContains(ring, [x, y]) : load.on !== 'top') return 0;
    return shape([x - block.origin[0], y - block.origin[1], block.extent[2]]);
  };
}

function findBearings(model: Model): Bearing[] {
  const { block } = joinBlock(model);
  if (!block) return [];
  const rings = footprintsOf(model);
  const [xs, ys] = [0, 1].map((axis) => linesAlong(axis, rings, block));
  const grid = xs.flatMap((x) => ys.map((y): Point => [x, y]));
  const middle: Point = [block.origin[0] + block.extent[0] / 2, block.origin[1] + block.extent[1] / 2];
  const shapes = model.loads.map((load) => shapeAt(load, block));
  return (grid.length ? grid : [middle]).map(([x, y]) => {
    const thicknesses = model.regions.map(() => 0);
    for (const { region, top, bottom } of strataAt(block, [x - block.origin[0], y - block.origin[1]]))
      if (region >= 0) thicknesses[region] += top - bottom;
    return {
      place: grid.length ? { x: Number(x.toFixed(4)), y: Number(y.toFixed(4)) } : { x: null },
      shapes: shapes.map((shape) => shape([x, y])),
      thicknesses,
    };
  });
}

export function bearingsInPlan(model: Model): Bearing[] {
  const bearings = known.get(model) ?? findBearings(model);
  known.set(model, bearings);
  return bearings;
}
