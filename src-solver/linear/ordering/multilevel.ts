/**
 * Finds a separator on a much coarser copy of the graph, and improves it on the way back (Karypis and Kumar,
 * "A fast and high quality multilevel scheme for partitioning irregular graphs"). It needs no coordinates.
 */
import { breadthFirst, scramble, type Graph } from './graph';
import { cheapestCut, cutBetweenHalves, type Cut, type CutRefiner, type Part } from './separator';

const COARSEST_SIZE = 80;
const SEEDS = 4;

export function multilevelCut(graph: Part, refiner: CutRefiner): Cut {
  return cutLevel(graph, new Int32Array(graph.start[graph.size]).fill(1), refiner);
}

function cutLevel(graph: Part, edgeWeights: Int32Array, refiner: CutRefiner): Cut {
  const coarse =
    graph.size > COARSEST_SIZE ? contract(graph, edgeWeights, match(graph, edgeWeights)) : undefined;
  if (!coarse || coarse.graph.size > 0.9 * graph.size) {
    const seeds = Array.from({ length: SEEDS }, (_, i) => Math.floor((i * graph.size) / SEEDS));
    return cheapestCut(seeds.map((seed) => refiner.refine(graph, cutByDistance(graph, seed))));
  }
  const coarseCut = cutLevel(coarse.graph, coarse.edgeWeights, refiner);
  const sides = new Int8Array(graph.size);
  for (let vertex = 0; vertex < graph.size; vertex++)
    sides[vertex] = coarseCut.sides[coarse.vertexOf[vertex]];
  return refiner.refine(graph, { sides, weights: coarseCut.weights });
}

/** Parts the half of a connected graph nearest to `seed` from the rest. */
function cutByDistance(graph: Part, seed: number): Cut {
  const queue = new Int32Array(graph.size);
  breadthFirst(graph, seed, new Uint8Array(graph.size), queue, 0);
  let burdenLeft = 0;
  for (let vertex = 0; vertex < graph.size; vertex++) burdenLeft += graph.burdens[vertex];
  const sides = new Int8Array(graph.size).fill(1);
  for (let i = 0; burdenLeft > 0; i++) {
    sides[queue[i]] = 0;
    burdenLeft -= 2 * graph.burdens[queue[i]];
  }
  return cutBetweenHalves(graph, sides);
}

/** Pairs each vertex with the free neighbour it is most tightly bound to for its weight, or with itself. */
function match({ size, start, neighbours, weights }: Graph, edgeWeights: Int32Array): Int32Array {
  const visits = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const j = (scramble(i) >>> 1) % (i + 1);
    visits[i] = visits[j];
    visits[j] = i;
  }
  const mates = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) {
    const vertex = visits[i];
    if (mates[vertex] >= 0) continue;
    let mate = vertex;
    let tightest = 0;
    for (let edge = start[vertex], end = start[vertex + 1]; edge < end; edge++) {
      const other = neighbours[edge];
      if (mates[other] >= 0 || edgeWeights[edge] <= tightest * weights[other]) continue;
      tightest = edgeWeights[edge] / weights[other];
      mate = other;
    }
    mates[vertex] = mate;
    mates[mate] = vertex;
  }
  return mates;
}

interface CoarseLevel {
  graph: Part;
  edgeWeights: Int32Array;
  /** The coarse vertex of each fine one. */
  vertexOf: Int32Array;
}

function contract(fine: Part, fineEdgeWeights: Int32Array, mates: Int32Array): CoarseLevel {
  const vertexOf = new Int32Array(fine.size);
  let size = 0;
  for (let v = 0; v < fine.size; v++) if (mates[v] >= v) vertexOf[v] = vertexOf[mates[v]] = size++;
  const start = new Int32Array(size + 1);
  const weights = new Int32Array(size);
  const burdens = new Int32Array(size);
  const neighbours = new Int32Array(fine.start[fine.size]);
  const edgeWeights = new Int32Array(neighbours.length);
  const latestEdgeTo = new Int32Array(size).fill(-1);
  let count = 0;
  for (let v = 0; v < fine.size; v++) {
    if (mates[v] < v) continue;
    const own = vertexOf[v];
    for (let member = v; member >= 0; member = mates[member] > member ? mates[member] : -1) {
      weights[own] += fine.weights[member];
      burdens[own] += fine.burdens[member];
      for (let edge = fine.start[member], end = fine.start[member + 1]; edge < end; edge++) {
        const other = vertexOf[fine.neighbours[edge]];
        if (other === own) continue;
        if (latestEdgeTo[other] < start[own]) {
          latestEdgeTo[other] = count;
          neighbours[count++] = other;
        }
        edgeWeights[latestEdgeTo[other]] += fineEdgeWeights[edge];
      }
    }
    start[own + 1] = count;
  }
  return { graph: { size, start, neighbours, weights, burdens }, edgeWeights, vertexOf };
}
