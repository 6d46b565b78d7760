/**
 * The symbolic step: groups the factor's columns into supernodes, dense blocks that share their rows, and
 * finds those rows (Liu, "The role of elimination trees in sparse factorization"). It depends on the pattern
 * alone, and would serve an LU on the same pattern unchanged.
 */
import { accumulate, invert, type Lists } from './ordering/graph';
import type { NodeGraph } from './ordering/node-graph';

/** Supernodes are numbered in postorder: a subtree is a run that ends at its root. */
export interface Supernodes {
  count: number;
  /** The unknown that each column of the factor stands for. */
  order: Int32Array;
  /** Supernode s holds columns firstColumn[s] up to firstColumn[s + 1]. */
  firstColumn: Int32Array;
  /** -1 at a root. */
  parent: Int32Array;
  /** Ascending rows of each supernode: its own columns, those below, then ROW_PADDING repeats of the last. */
  rows: Lists;
}

/** The kernels work on tiles of four rows, and so read up to three rows past the end. */
export const ROW_PADDING = 3;

/** The numbers stored for a block of columns with `below` rows under its triangle, in whole tiles. */
export function storedEntries(width: number, below: number): number {
  const tiles = (width + 3) >> 2;
  return 8 * tiles * (tiles + 1) + 4 * ((below + 3) >> 2) * width;
}

/** The time a block takes in a solve, in units of one stored number: rows and blocks have overheads too. */
function blockCost(width: number, below: number): number {
  return storedEntries(width, below) + 2 * below + 40;
}

/** Within a supernode the unknowns come by their `turns`: positive pivots, negative ones, then multipliers. */
export function findSupernodes(graph: NodeGraph, nodeOrder: Int32Array, turns: Uint8Array): Supernodes {
  const rank = invert(nodeOrder);
  const nodeParent = eliminationTree(graph, nodeOrder, rank);
  const below = countRowsBelow(graph, nodeOrder, rank, nodeParent);
  const widths = nodeOrder.map((node) => graph.weights[node]);
  const top = amalgamate(nodeParent, widths, below);
  const { index, count } = postorder(nodeParent, top);

  const parent = new Int32Array(count);
  const firstColumn = new Int32Array(count + 1);
  const rowStart = new Int32Array(count + 1);
  const supernodeOf = new Int32Array(graph.size);
  for (let k = 0; k < graph.size; k++) {
    supernodeOf[nodeOrder[k]] = index[top[k]];
    if (top[k] !== k) continue;
    parent[index[k]] = nodeParent[k] < 0 ? -1 : index[top[nodeParent[k]]];
    firstColumn[index[k] + 1] = widths[k];
    rowStart[index[k] + 1] = widths[k] + below[k] + ROW_PADDING;
  }
  accumulate(firstColumn);
  accumulate(rowStart);
  const order = orderUnknowns(graph, nodeOrder, supernodeOf, firstColumn, turns);
  return { count, order, firstColumn, parent, rows: listRows(graph, order, supernodeOf, parent, rowStart) };
}

function eliminationTree(
  { size, start, neighbours }: NodeGraph,
  order: Int32Array,
  rank: Int32Array,
): Int32Array {
  const parent = new Int32Array(size).fill(-1);
  const ancestor = new Int32Array(size).fill(-1);
  for (let k = 0; k < size; k++) {
    for (let edge = start[order[k]], end = start[order[k] + 1]; edge < end; edge++) {
      for (let i = rank[neighbours[edge]]; i >= 0 && i < k;) {
        const next = ancestor[i];
        ancestor[i] = k;
        if (next < 0) parent[i] = k;
        i = next;
      }
    }
  }
  return parent;
}

/** Row k of the factor has entries along the tree's paths from k's earlier neighbours up to k. */
function countRowsBelow(
  graph: NodeGraph,
  order: Int32Array,
  rank: Int32Array,
  parent: Int32Array,
): Int32Array {
  const { size, start, neighbours, weights } = graph;
  const below = new Int32Array(size);
  const reachedBy = new Int32Array(size).fill(-1);
  for (let k = 0; k < size; k++) {
    const weight = weights[order[k]];
    for (let edge = start[order[k]], end = start[order[k] + 1]; edge < end; edge++) {
      for (let i = rank[neighbours[edge]]; i < k && reachedBy[i] !== k; i = parent[i]) {
        reachedBy[i] = k;
        below[i] += weight;
      }
    }
  }
  return below;
}

/**
 * Merges a child into its parent where the zeros this stores cost less than a block of its own. Adds to
 * `widths`, and returns the topmost node of each node's supernode.
 */
function amalgamate(parent: Int32Array, widths: Int32Array, below: Int32Array): Int32Array {
  const size = parent.length;
  // Each node's children are linked tallest first, since the tallest fits its parent best.
  const firstChild = new Int32Array(size).fill(-1);
  const sibling = new Int32Array(size);
  const top = new Int32Array(size);
  for (let k = 0; k < size; k++) {
    top[k] = k;
    for (let child = firstChild[k]; child >= 0; child = sibling[child]) {
      const apart = blockCost(widths[child], below[child]) + blockCost(widths[k], below[k]);
      const fitsExactly = below[child] === widths[k] + below[k];
      if (!fitsExactly && blockCost(widths[child] + widths[k], below[k]) > apart) continue;
      widths[k] += widths[child];
      top[child] = k;
    }
    if (parent[k] < 0) continue;
    const tallest = firstChild[parent[k]];
    if (tallest < 0 || below[k] >= below[tallest]) {
      sibling[k] = tallest;
      firstChild[parent[k]] = k;
    } else {
      sibling[k] = sibling[tallest];
      sibling[tallest] = k;
    }
  }
  for (let k = size - 1; k >= 0; k--) top[k] = top[top[k]];
  return top;
}

/** Numbers the supernodes, each given by its topmost node. */
function postorder(parent: Int32Array, top: Int32Array): { index: Int32Array; count: number } {
  const size = parent.length;
  const subtreeSize = new Int32Array(size);
  let count = 0;
  for (let k = 0; k < size; k++) {
    if (top[k] !== k) continue;
    count++;
    subtreeSize[k]++;
    if (parent[k] >= 0) subtreeSize[top[parent[k]]] += subtreeSize[k];
  }
  const index = new Int32Array(size);
  const nextChildIndex = new Int32Array(size);
  let nextRootIndex = count - 1;
  for (let k = size - 1; k >= 0; k--) {
    if (top[k] !== k) continue;
    if (parent[k] < 0) {
      index[k] = nextRootIndex;
      nextRootIndex -= subtreeSize[k];
    } else {
      index[k] = nextChildIndex[top[parent[k]]];
      nextChildIndex[top[parent[k]]] -= subtreeSize[k];
    }
    nextChildIndex[k] = index[k] - 1;
  }
  return { index, count };
}

/** Within a supernode the positive pivots go first: they fill in the zero diagonals of the negative ones. */
function orderUnknowns(
  { unknowns }: NodeGraph,
  nodeOrder: Int32Array,
  supernodeOf: Int32Array,
  firstColumn: Int32Array,
  turns: Uint8Array,
): Int32Array {
  const order = new Int32Array(unknowns.items.length);
  const next = firstColumn.slice();
  for (const turn of [0, 1, 2]) {
    for (let k = 0; k < nodeOrder.length; k++) {
      const node = nodeOrder[k];
      for (let member = unknowns.start[node]; member < unknowns.start[node + 1]; member++) {
        const unknown = unknowns.items[member];
        if (turns[unknown] === turn) order[next[supernodeOf[node]]++] = unknown;
      }
    }
  }
  return order;
}

function listRows(
  graph: NodeGraph,
  order: Int32Array,
  supernodeOf: Int32Array,
  parent: Int32Array,
  start: Int32Array,
): Lists {
  const items = new Int32Array(start[parent.length]);
  const next = start.slice();
  const reachedBy = new Int32Array(parent.length).fill(-1);
  // Consecutive rows of one node reach the same supernodes, and are entered together.
  for (let first = 0, end = 0; first < order.length; first = end) {
    const node = graph.nodeOf[order[first]];
    const own = supernodeOf[node];
    while (end < order.length && graph.nodeOf[order[end]] === node) items[next[own]++] = end++;
    for (let edge = graph.start[node]; edge < graph.start[node + 1]; edge++) {
      for (let s = supernodeOf[graph.neighbours[edge]]; s < own && reachedBy[s] !== first; s = parent[s]) {
        reachedBy[s] = first;
        for (let row = first; row < end; row++) items[next[s]++] = row;
      }
    }
  }
  for (let s = 0; s < parent.length; s++) {
    for (let i = next[s]; i < start[s + 1]; i++) items[i] = items[i - 1];
  }
  return { start, items };
}
