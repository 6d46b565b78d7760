/**
 * Numbers the nodes line by line. A line is a column of nodes, one above another, which flat cells bind tightly.
 * Cells that are thin in plan bind neighbouring columns too, so those are bundled into one line.
 */
import type { Pattern } from '../pattern';

export interface Lines {
  /** Each node's new number. They rise with height along a line, which keeps its band narrow. */
  numberOf: Int32Array;
  /** Line k is the new numbers from `start[k]` up to `start[k + 1]`. */
  start: Int32Array;
}

/** Nodes closer in plan than this share of the model's width are in one column. */
const SAME_PLACE = 2 ** -30;
/** Columns are bundled if they are closer than this share of the longest cell at each, up to so many. */
const CLOSE = 0.15;
const MOST_COLUMNS = 16;

/** The pattern's unknowns begin with `dimension` for each node. `positions` has as many, and the last points up. */
export function findLines(pattern: Pattern, positions: Float64Array, dimension: number): Lines {
  const nodes = Int32Array.from({ length: positions.length / dimension }, (_, node) => node);
  const [x, y] = [0, dimension - 2].map((axis) => rounded(nodes, positions, dimension, axis));
  const inPlan = (a: number, b: number): number => x[a] - x[b] || y[a] - y[b];
  const columnOf = new Int32Array(nodes.length);
  let count = 0;
  nodes.sort(inPlan).forEach((node, k) => {
    if (k === 0 || inPlan(node, nodes[k - 1])) count++;
    columnOf[node] = count - 1;
  });

  const bundleOf = bundle(pattern, positions, dimension, columnOf, count);
  const lineOf = columnOf.map((column) => bundleOf[column]);
  const height = (node: number): number => positions[(node + 1) * dimension - 1];
  nodes.sort((a, b) => lineOf[a] - lineOf[b] || height(a) - height(b) || columnOf[a] - columnOf[b]);
  const numberOf = new Int32Array(nodes.length);
  const start: number[] = [];
  nodes.forEach((node, k) => {
    numberOf[node] = k;
    if (k === 0 || lineOf[node] !== lineOf[nodes[k - 1]]) start.push(k);
  });
  return { numberOf, start: Int32Array.from([...start, nodes.length]) };
}

function rounded(nodes: Int32Array, positions: Float64Array, dimension: number, axis: number): Int32Array {
  const values = Float64Array.from(nodes, (node) => positions[node * dimension + axis]);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const step = SAME_PLACE * (values.reduce((a, b) => Math.max(a, b), -Infinity) - least) || 1;
  return Int32Array.from(values, (value) => Math.round((value - least) / step));
}

/** Joins the closest columns first. Returns each column's bundle, named by its first column. */
function bundle(
  { start, rows }: Pattern,
  positions: Float64Array,
  dimension: number,
  columnOf: Int32Array,
  count: number,
): Int32Array {
  const reach = new Float64Array(count);
  const gaps = new Map<number, number>();
  columnOf.forEach((a, node) => {
    const own = node * dimension;
    for (let k = start[own]; k < start[own + 1] && rows[k] < positions.length; k++) {
      const other = rows[k];
      if (other % dimension) continue;
      const b = columnOf[other / dimension];
      const apart = (axis: number): number => (positions[own + axis] - positions[other + axis]) ** 2;
      const inPlan = apart(0) + (dimension === 3 ? apart(1) : 0);
      const length = Math.sqrt(inPlan + apart(dimension - 1));
      reach[a] = Math.max(reach[a], length);
      reach[b] = Math.max(reach[b], length);
      if (a !== b) gaps.set(Math.min(a, b) * count + Math.max(a, b), Math.sqrt(inPlan));
    }
  });

  const first = Int32Array.from({ length: count }, (_, column) => column);
  const sizes = new Int32Array(count).fill(1);
  const root = (column: number): number => (first[column] === column ? column : root(first[column]));
  const close = [...gaps].filter(
    ([key, gap]) => gap < CLOSE * Math.min(reach[Math.floor(key / count)], reach[key % count]),
  );
  for (const [key] of close.sort((a, b) => a[1] - b[1])) {
    const [a, b] = [root(Math.floor(key / count)), root(key % count)].sort((p, q) => p - q);
    if (a === b || sizes[a] + sizes[b] > MOST_COLUMNS) continue;
    first[b] = a;
    sizes[a] += sizes[b];
  }
  return first.map((_, column) => root(column));
}
