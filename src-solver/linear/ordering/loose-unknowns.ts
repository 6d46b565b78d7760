/** Takes the unknowns that are coupled to nothing, such as held displacements, out of the fill. */
import { groupByLabel, identity, subgraph } from './graph';
import type { NodeGraph } from './node-graph';

export interface OrderedGraph {
  graph: NodeGraph;
  order: Int32Array;
}

/**
 * Makes each loose unknown a node of its own with no edges. The others keep the order found on the whole graph,
 * where the corners can still be told from the mid-side nodes.
 */
export function detachLoose({ graph, order }: OrderedGraph, loose: Uint8Array): OrderedGraph {
  const isCoupled = new Uint8Array(graph.size);
  for (let i = 0; i < loose.length; i++) if (!loose[i]) isCoupled[graph.nodeOf[i]] = 1;
  const kept = order.filter((node) => isCoupled[node]);
  const place = new Int32Array(graph.size).fill(-1);
  const coupled = subgraph(graph, kept, place);
  kept.forEach((node, k) => (place[node] = k));

  let size = kept.length;
  const nodeOf = graph.nodeOf.map((node, unknown) => (loose[unknown] ? size++ : place[node]));
  const unknowns = groupByLabel(nodeOf, size);
  const weights = identity(size).map((node) => unknowns.start[node + 1] - unknowns.start[node]);
  const start = new Int32Array(size + 1).fill(coupled.start[kept.length]);
  start.set(coupled.start);
  return {
    graph: { size, start, neighbours: coupled.neighbours, weights, nodeOf, unknowns },
    order: identity(size),
  };
}
