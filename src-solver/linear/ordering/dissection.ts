/** Nested dissection: split the graph by a small separator, order the parts likewise, and put the separator last. */
import {
  breadthFirst,
  connectedComponents,
  groupByLabel,
  identity,
  listOf,
  subgraph,
  type Graph,
} from './graph';
import { MinimumDegree } from './minimum-degree';
import { cutBetweenHalves, cutCost, CutRefiner, SEPARATOR, type Cut } from './separator';

/** `dimension` numbers for each vertex. A dimension of zero means that positions are not known. */
export interface Coordinates {
  values: Float64Array;
  dimension: number;
}

/** Parts of up to this many vertices are ordered by minimum degree. */
const LEAF_SIZE = 40;

export function dissect(graph: Graph, coordinates: Coordinates): Int32Array {
  const order = identity(graph.size);
  const scratch = new Int32Array(graph.size).fill(-1);
  const refiner = new CutRefiner(graph.size);
  const leaves = new MinimumDegree(graph);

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
      const cut = bestCut(partGraph, part, pieces.items[part.length - 1], coordinates, refiner);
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

function bestCut(
  graph: Graph,
  vertices: Int32Array,
  remote: number,
  coordinates: Coordinates,
  refiner: CutRefiner,
): Cut {
  const cuts = [cutByDistance(graph, remote)];
  for (let axis = 0; axis < coordinates.dimension; axis++)
    cuts.push(cutAcrossAxis(graph, vertices, coordinates, axis));
  for (const cut of cuts) refiner.refine(graph, cut);
  return cuts.reduce((best, cut) => (cutCost(cut.weights) < cutCost(best.weights) ? cut : best));
}

function cutByDistance(graph: Graph, seed: number): Cut {
  const queue = new Int32Array(graph.size);
  breadthFirst(graph, seed, new Uint8Array(graph.size), queue, 0);
  const sides = new Int8Array(graph.size).fill(1);
  for (let i = 0; i < graph.size / 2; i++) sides[queue[i]] = 0;
  return cutBetweenHalves(graph, sides);
}

function cutAcrossAxis(
  graph: Graph,
  vertices: Int32Array,
  { values, dimension }: Coordinates,
  axis: number,
): Cut {
  const along = new Float64Array(graph.size);
  for (let i = 0; i < graph.size; i++) along[i] = values[vertices[i] * dimension + axis];
  const median = along.slice().sort()[graph.size >> 1];
  const sides = new Int8Array(graph.size);
  for (let i = 0; i < graph.size; i++) sides[i] = along[i] <= median ? 0 : 1;
  return cutBetweenHalves(graph, sides);
}
