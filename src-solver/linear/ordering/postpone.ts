/** Gives a pivot to unknowns with nothing on the diagonal, by eliminating them after those that they constrain. */
import type { OrderedGraph } from './loose-unknowns';

/** Bit masks for each unknown. One comes after every neighbour that has a kind it waits for, and that does not wait. */
export interface Waiting {
  kinds: Uint8Array;
  waitsFor: Uint8Array;
}

/** The unknowns of a node must be alike in what they wait for. */
export function postpone({ graph, order }: OrderedGraph, { kinds, waitsFor }: Waiting): OrderedGraph {
  const { size, start, neighbours, nodeOf } = graph;
  const [kind, waits] = [new Uint8Array(size), new Uint8Array(size)];
  nodeOf.forEach((node, unknown) => {
    kind[node] |= kinds[unknown];
    waits[node] = waitsFor[unknown];
  });
  const turn = new Float64Array(size);
  order.forEach((node, k) => (turn[node] = k));
  for (let node = 0; node < size; node++) {
    for (let edge = start[node]; waits[node] && edge < start[node + 1]; edge++) {
      const other = neighbours[edge];
      if (!waits[other] && kind[other] & waits[node]) turn[node] = Math.max(turn[node], turn[other] + 0.5);
    }
  }
  return { graph, order: order.toSorted((a, b) => turn[a] - turn[b]) };
}
