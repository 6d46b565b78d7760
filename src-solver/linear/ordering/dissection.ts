/** Nested dissection: split the graph by a small separator, order the parts likewise, and put the separator last. */
import { connectedComponents, groupByLabel, identity, listOf, scramble, subgraph, type Graph } from './graph';
import { MinimumDegree } from './minimum-degree';
import { multilevelCut } from './multilevel';
import { cheapestCut, cutBetweenHalves, cutCost, CutRefiner, SEPARATOR, type Cut } from './separator';

/** `dimension` numbers for each vertex. A dimension of zero means that positions are not known. */
export interface Coordinates {
  values: Float64Array;
  dimension: number;
}

/** Parts of up to this many vertices are ordered by minimum degree. */
const LEAF_SIZE = 60;
const MEDIAN_SAMPLE = 200;
/** Most of the work lies in the first few separators, so there the slower multilevel cut competes too. */
const MULTILEVEL_SHARE = 1 / 12;
const SMALLEST_MULTILEVEL_SIZE = 400;

export function dissect(graph: Graph, coordinates: Coordinates): Int32Array {
  const order = identity(graph.size);
  const scratch = new Int32Array(graph.size).fill(-1);
  const refiner = new CutRefiner(graph.size);
  const leaves = new MinimumDegree(graph);
  const multilevelSize = Math.max(SMALLEST_MULTILEVEL_SIZE, MULTILEVEL_SHARE * graph.size);

  // Each part is a stretch of `order`, and is rearranged in place.
  const parts = [order];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length <= LEAF_SIZE) {
      leaves.reorder(part);
      continue;
    }
    const partGraph = subgraph(graph, part, scratch);
    let pieces = connectedComponents(partGraph);
    let pieceCount = pieces.start.length - 1;
    if (pieceCount === 1) {
      const cuts: Cut[] = [];
      for (let axis = 0; axis < coordinates.dimension; axis++) {
        cuts.push(refiner.refine(partGraph, cutAcrossAxis(partGraph, part, coordinates, axis)));
      }
      if (part.length >= multilevelSize || cuts.every((cut) => cutCost(cut.weights) === Infinity)) {
        cuts.push(multilevelCut(partGraph, refiner));
      }
      const cut = cheapestCut(cuts);
      // A graph that nothing splits is all but complete, and any order will do.
      if (cutCost(cut.weights) === Infinity) continue;
      pieces = groupByLabel(cut.sides, SEPARATOR + 1);
      pieceCount = 2;
    }
    for (let i = 0; i < part.length; i++) pieces.items[i] = part[pieces.items[i]];
    part.set(pieces.items);
    for (let piece = 0; piece < pieceCount; piece++)
      parts.push(listOf({ start: pieces.start, items: part }, piece));
  }
  return order;
}

function cutAcrossAxis(
  graph: Graph,
  vertices: Int32Array,
  { values, dimension }: Coordinates,
  axis: number,
): Cut {
  const sample = new Float64Array(Math.min(graph.size, MEDIAN_SAMPLE + (graph.size >> 4)));
  for (let i = 0; i < sample.length; i++) {
    const pick = sample.length === graph.size ? i : (scramble(i) >>> 1) % graph.size;
    sample[i] = values[vertices[pick] * dimension + axis];
  }
  const median = sample.sort()[sample.length >> 1];
  const sides = new Int8Array(graph.size);
  for (let i = 0; i < graph.size; i++) sides[i] = values[vertices[i] * dimension + axis] <= median ? 0 : 1;
  return cutBetweenHalves(graph, sides);
}
