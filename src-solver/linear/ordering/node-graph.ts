import type { Pattern } from '../pattern';
import { accumulate, groupByLabel, scramble, type Graph, type Lists } from './graph';

/** The matrix's graph with unknowns of identical pattern merged into nodes, weighted by their number. */
export interface NodeGraph extends Graph {
  nodeOf: Int32Array;
  unknowns: Lists;
}

/** Unknowns with different `labels` stay apart. */
export function nodeGraph(pattern: Pattern, labels?: Uint8Array): NodeGraph {
  const { nodeOf, size } = findNodes(pattern, labels);
  const unknowns = groupByLabel(nodeOf, size);
  const weights = new Int32Array(size);
  for (let node = 0; node < size; node++) weights[node] = unknowns.start[node + 1] - unknowns.start[node];
  const { start, items } = withoutRepeats(withReverseEdges(lowerEdges(pattern, nodeOf, unknowns)));
  return { size, start, neighbours: items, weights, nodeOf, unknowns };
}

/**
 * Coupled unknowns whose rows hash alike share a node. The edges are then taken from every entry, so a
 * chance collision would cost a few stored zeros and never a wrong answer.
 */
function findNodes(
  { size, start, rows }: Pattern,
  labels?: Uint8Array,
): { nodeOf: Int32Array; size: number } {
  const keys = new Int32Array(size);
  for (let i = 0; i < size; i++) keys[i] = scramble(i);
  const hashes = keys.slice();
  for (let column = 0; column < size; column++) {
    const key = keys[column];
    let hash = hashes[column];
    for (let entry = start[column] + 1, end = start[column + 1]; entry < end; entry++) {
      hash = (hash + keys[rows[entry]]) | 0;
      hashes[rows[entry]] += key;
    }
    hashes[column] = hash + (labels?.[column] ?? 0);
  }
  const nodeOf = keys.fill(-1);
  let count = 0;
  for (let column = 0; column < size; column++) {
    if (nodeOf[column] >= 0) continue;
    for (let entry = start[column], end = start[column + 1]; entry < end; entry++) {
      if (hashes[rows[entry]] === hashes[column] && nodeOf[rows[entry]] < 0) nodeOf[rows[entry]] = count;
    }
    count++;
  }
  return { nodeOf, size: count };
}

function lowerEdges(pattern: Pattern, nodeOf: Int32Array, unknowns: Lists): Lists {
  const size = unknowns.start.length - 1;
  const start = new Int32Array(size + 1);
  const items = new Int32Array(pattern.start[pattern.size]);
  const seenBy = new Int32Array(size).fill(-1);
  let count = 0;
  for (let node = 0; node < size; node++) {
    seenBy[node] = node;
    for (let member = unknowns.start[node]; member < unknowns.start[node + 1]; member++) {
      const column = unknowns.items[member];
      for (let entry = pattern.start[column] + 1, end = pattern.start[column + 1]; entry < end; entry++) {
        const other = nodeOf[pattern.rows[entry]];
        if (seenBy[other] === node) continue;
        seenBy[other] = node;
        items[count++] = other;
      }
    }
    start[node + 1] = count;
  }
  return { start, items };
}

function withReverseEdges(edges: Lists): Lists {
  const size = edges.start.length - 1;
  const start = new Int32Array(size + 1);
  for (let node = 0; node < size; node++) {
    start[node + 1] += edges.start[node + 1] - edges.start[node];
    for (let edge = edges.start[node]; edge < edges.start[node + 1]; edge++) start[edges.items[edge] + 1]++;
  }
  accumulate(start);
  const next = start.slice();
  const items = new Int32Array(start[size]);
  for (let node = 0; node < size; node++) {
    for (let edge = edges.start[node]; edge < edges.start[node + 1]; edge++) {
      items[next[node]++] = edges.items[edge];
      items[next[edges.items[edge]]++] = node;
    }
  }
  return { start, items };
}

/** Compacts the lists in place. */
function withoutRepeats({ start, items }: Lists): Lists {
  const size = start.length - 1;
  const seenBy = new Int32Array(size).fill(-1);
  let count = 0;
  let edge = 0;
  for (let node = 0; node < size; node++) {
    for (const end = start[node + 1]; edge < end; edge++) {
      if (seenBy[items[edge]] === node) continue;
      seenBy[items[edge]] = node;
      items[count++] = items[edge];
    }
    start[node + 1] = count;
  }
  return { start, items };
}
