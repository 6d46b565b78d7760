/** Lists packed end to end: list i is items[start[i]] up to items[start[i + 1]]. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

/** An undirected graph with weighted vertices. Each edge is listed from both ends, and there are no loops. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbours: Int32Array;
  weights: Int32Array;
}

/** Turns counts held at index i + 1 into the offsets at which each list starts. */
export function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

/** For each label, the ascending indices that carry it. Negative labels are left out. */
export function groupByLabel(labels: Int32Array | Int8Array, labelCount: number): Lists {
  const start = new Int32Array(labelCount + 1);
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) start[labels[i] + 1]++;
  accumulate(start);
  const next = start.slice();
  const items = new Int32Array(start[labelCount]);
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) items[next[labels[i]]++] = i;
  return { start, items };
}

export function listOf(lists: Lists, index: number): Int32Array {
  return lists.items.subarray(lists.start[index], lists.start[index + 1]);
}

export function identity(size: number): Int32Array {
  const indices = new Int32Array(size);
  for (let i = 0; i < size; i++) indices[i] = i;
  return indices;
}

export function invert(order: Int32Array): Int32Array {
  const rank = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) rank[order[i]] = i;
  return rank;
}

/** The graph among `vertices`, renumbered in their order. `local` is scratch: all -1 before and after. */
export function subgraph(graph: Graph, vertices: Int32Array, local: Int32Array): Graph {
  const size = vertices.length;
  let capacity = 0;
  for (let i = 0; i < size; i++) {
    local[vertices[i]] = i;
    capacity += graph.start[vertices[i] + 1] - graph.start[vertices[i]];
  }
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(capacity);
  const weights = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const vertex = vertices[i];
    for (let edge = graph.start[vertex], end = graph.start[vertex + 1]; edge < end; edge++) {
      const other = local[graph.neighbours[edge]];
      if (other >= 0) neighbours[count++] = other;
    }
    start[i + 1] = count;
    weights[i] = graph.weights[vertex];
  }
  for (let i = 0; i < size; i++) local[vertices[i]] = -1;
  return { size, start, neighbours, weights };
}

/** Appends the unvisited vertices reachable from `seed` to `queue`, nearest first. Returns its new length. */
export function breadthFirst(
  graph: Graph,
  seed: number,
  visited: Uint8Array,
  queue: Int32Array,
  length: number,
): number {
  const { start, neighbours } = graph;
  let head = length;
  queue[length++] = seed;
  visited[seed] = 1;
  while (head < length) {
    const vertex = queue[head++];
    for (let edge = start[vertex], end = start[vertex + 1]; edge < end; edge++) {
      const other = neighbours[edge];
      if (visited[other]) continue;
      visited[other] = 1;
      queue[length++] = other;
    }
  }
  return length;
}

export function connectedComponents(graph: Graph): Lists {
  const visited = new Uint8Array(graph.size);
  const items = new Int32Array(graph.size);
  const ends = [0];
  for (let seed = 0; seed < graph.size; seed++) {
    if (!visited[seed]) ends.push(breadthFirst(graph, seed, visited, items, ends[ends.length - 1]));
  }
  return { start: Int32Array.from(ends), items };
}

/** Scrambles the bits of an integer: a hash, and a repeatable stand-in for random numbers. */
export function scramble(value: number): number {
  let bits = Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
