import { valueAt } from '../../../src-solver/model/raw';
import type { Point } from '../../../src-solver/model/section-types';
import { between, distance, distanceToSegment, fractionAlong } from '../../../src-solver/model/section/plane';
import { edgesOf, quantityAt, type Edge, type Item } from './items';
import type { Sketch } from './sketch';

/** A stretch of one load, standing on those listed before it. */
export interface LoadBlock {
  item: Item;
  /** With the ground on its left hand. */
  edge: Edge;
  /** The heights of its underside and its top at each end, as shares of the tallest stack. */
  low: number[];
  high: number[];
  pulls: boolean;
  rigid: boolean;
}

/** Stacking takes time as the cube of the stretches, so more than these are drawn over one another. */
const MOST_TO_STACK = 150;

interface Stretch {
  item: Item;
  edge: Edge;
  /** At each end, kPa. */
  pressures: number[];
}

function stretchesOf(sketch: Sketch, item: Item, fallback: number): Stretch[] {
  const pressure = quantityAt(item.raw, ['pressure'], 'pressure') ?? fallback;
  const written = edgesOf(item);
  return sketch.strokes(item).map((edge, i) => {
    if (item.side) return { item, edge, pressures: [pressure, pressure] };
    const pressures = [i, i + 1].map((end) => {
      const factor = valueAt(item.raw, ['shape', item.slots[end]]);
      return pressure * (typeof factor === 'number' ? factor : 1);
    });
    return { item, edge, pressures: edge[0] === written[i][0] ? pressures : pressures.reverse() };
  });
}

function sizeAt({ edge, pressures: [first, last] }: Stretch, point: Point): number {
  return Math.abs(first + (last - first) * fractionAlong(...edge, point));
}

/** Loads that overlap add up, so they are drawn one on another. */
export function loadBlocks(sketch: Sketch): LoadBlock[] {
  const loads = sketch.all('loads');
  const sizes = loads.map(({ raw }) => Math.abs(quantityAt(raw, ['pressure'], 'pressure') ?? 0));
  const fallback = Math.max(0, ...sizes) || 1;
  const stretches = loads.flatMap((item) => stretchesOf(sketch, item, fallback));
  const holds = ({ edge }: Stretch, point: Point): boolean =>
    distanceToSegment(...edge, point) <= sketch.tolerance;

  const blocks = stretches.flatMap((stretch, i) => {
    const earlier = stretches.length > MOST_TO_STACK ? [] : stretches.slice(0, i);
    const [start] = stretch.edge;
    const cuts = [
      ...stretch.edge,
      ...earlier.flatMap(({ edge }) => edge).filter((end) => holds(stretch, end)),
    ];
    cuts.sort((a, b) => distance(start, a) - distance(start, b));
    return edgesOf({ form: 'line', points: cuts })
      .filter((edge) => distance(...edge) > sketch.tolerance)
      .map((edge): LoadBlock => {
        const under = earlier.filter((other) => holds(other, between(...edge, 0.5)));
        const low = edge.map((end) => under.reduce((sum, other) => sum + sizeAt(other, end), 0));
        return {
          item: stretch.item,
          edge,
          low,
          high: edge.map((end, k) => low[k] + sizeAt(stretch, end)),
          pulls: stretch.pressures[0] + stretch.pressures[1] < 0,
          rigid: valueAt(stretch.item.raw, ['rigid']) === true,
        };
      });
  });
  const tallest = blocks.reduce((most, { high }) => Math.max(most, ...high), 0) || 1;
  const share = (heights: number[]): number[] => heights.map((height) => height / tallest);
  return blocks.map((block) => ({ ...block, low: share(block.low), high: share(block.high) }));
}
