/** Nested dissection: split the graph by a small separator, order the parts likewise, and put the separator last. */
import { connectedComponents, groupByLabel, identity, listOf, scramble, subgraph, type Graph } from './graph';
import { MinimumDegree } from './minimum-degree';
import { multilevelCut } from './multilevel';
import {
  cheapestCut,
  cutBetweenHalves,
  cutCost,
  CutRefiner,
  SEPARATOR,
  type Cut,
  type Part,
} from './separator';

/** `dimension` numbers for each vertex. A dimension of zero means that positions are not known. */
export interface Coordinates {
  values: Float64Array;
  dimension: number;
}

/** Parts of up to this many vertices are ordered by minimum degree. */
const LEAF_SIZE = 40;
/**
 * Work grows with the square of a part's border, so a cut should halve the border more than the bulk. Each edge to
 * an earlier separator counts as this many vertices.
 */
const BORDER_BURDEN = 4;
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
    const partGraph = partOf(graph, part, scratch);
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

function partOf(graph: Graph, vertices: Int32Array, scratch: Int32Array): Part {
  const { size, start, neighbours, weights } = subgraph(graph, vertices, scratch);
  const burdens = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const edgesOut = graph.start[vertices[i] + 1] - graph.start[vertices[i]] - (start[i + 1] - start[i]);
    burdens[i] = weights[i] + BORDER_BURDEN * edgesOut;
  }
  return { size, start, neighbours, weights, burdens };
}

function cutAcrossAxis(
  graph: Part,
  vertices: Int32Array,
  { values, dimension }: Coordinates,
  axis: number,
): Cut {
  const places = new Float64Array(graph.size);
  for (let i = 0; i < graph.size; i++) places[i] = values[vertices[i] * dimension + axis];
  const median = weightedMedian(places, graph.burdens);
  const sides = new Int8Array(graph.size);
  for (let i = 0; i < graph.size; i++) sides[i] = places[i] <= median ? 0 : 1;
  return cutBetweenHalves(graph, sides);
}

/** The least of a sample of the places that has half the weight at or below it. */
function weightedMedian(places: Float64Array, weights: Int32Array): number {
  const size = places.length;
  const sample = places.slice(0, MEDIAN_SAMPLE);
  if (size > MEDIAN_SAMPLE)
    for (let i = 0; i < sample.length; i++) sample[i] = places[(scramble(i) >>> 1) % size];
  sample.sort();
  let low = 0;
  for (let high = sample.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    let excess = 0;
    for (let i = 0; i < size; i++) excess += places[i] <= sample[middle] ? weights[i] : -weights[i];
    if (excess < 0) low = middle + 1;
    else high = middle;
  }
  return sample[low];
}
