/**
 * The order in which nodes are eliminated.
 *
 * A node is covered by a neighbour that touches everything it touches, as a mid-side node is by the corners
 * at its ends. Eliminating it just before the first such neighbour adds no fill. So only the uncovered nodes
 * are dissected, a graph four to eight times smaller, and each corner's pressure comes after the mid-side
 * displacements that give it a pivot.
 */
import { dissect, type Coordinates } from './dissection';
import { identity, subgraph, type Graph, type Lists } from './graph';
import type { NodeGraph } from './node-graph';

/** A node with this many times the mean number of neighbours, such as a rigid plate, is eliminated last. */
const HUB_DEGREE_RATIO = 10;

const UNCOVERED = 0;
const COVERED = 1;
const HUB = 2;
const PLACED = 3;

export function orderNodes(graph: NodeGraph, unknownCoordinates: Coordinates): Int32Array {
  const state = new Uint8Array(graph.size);
  const hubDegree = HUB_DEGREE_RATIO * Math.max(4, graph.start[graph.size] / graph.size);
  for (let node = 0; node < graph.size; node++) {
    if (graph.start[node + 1] - graph.start[node] > hubDegree) state[node] = HUB;
  }
  const covered = findCovered(graph, state);
  const nodes = identity(graph.size);
  const corners = nodes.filter((node) => state[node] === UNCOVERED);
  const hubs = nodes.filter((node) => state[node] === HUB);

  const cornerGraph = subgraph(graph, corners, new Int32Array(graph.size).fill(-1));
  cornerGraph.weights.fill(1);
  const cornerOrder = dissect(cornerGraph, coordinatesOf(graph, corners, unknownCoordinates));

  const order = new Int32Array(graph.size);
  let count = 0;
  for (let i = 0; i < corners.length; i++) {
    const corner = corners[cornerOrder[i]];
    for (let item = covered.start[corner]; item < covered.start[corner + 1]; item++) {
      const node = covered.items[item];
      if (state[node] !== COVERED) continue;
      state[node] = PLACED;
      order[count++] = node;
    }
    order[count++] = corner;
  }
  order.set(hubs, count);
  return order;
}

/** Marks the covered nodes, and lists under each uncovered node all those that it covers. */
function findCovered({ size, start, neighbours }: Graph, state: Uint8Array): Lists {
  const covered = { start: new Int32Array(size + 1), items: new Int32Array(start[size]) };
  const touchedBy = new Int32Array(size).fill(-1);
  let count = 0;
  for (let node = 0; node < size; node++) {
    if (state[node] === UNCOVERED) {
      const degree = start[node + 1] - start[node];
      touchedBy[node] = node;
      for (let edge = start[node]; edge < start[node + 1]; edge++) touchedBy[neighbours[edge]] = node;
      for (let edge = start[node]; edge < start[node + 1]; edge++) {
        const other = neighbours[edge];
        const end = start[other + 1];
        let next = start[other];
        if (end - next >= degree) continue;
        while (next < end && touchedBy[neighbours[next]] === node) next++;
        if (next < end) continue;
        state[other] = COVERED;
        covered.items[count++] = other;
      }
    }
    covered.start[node + 1] = count;
  }
  return covered;
}

function coordinatesOf(graph: NodeGraph, nodes: Int32Array, { values, dimension }: Coordinates): Coordinates {
  const picked = new Float64Array(nodes.length * dimension);
  for (let i = 0; i < nodes.length; i++) {
    const unknown = graph.unknowns.items[graph.unknowns.start[nodes[i]]];
    for (let axis = 0; axis < dimension; axis++)
      picked[i * dimension + axis] = values[unknown * dimension + axis];
  }
  return { values: picked, dimension };
}
