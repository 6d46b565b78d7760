/** Numbers the nodes line by line, where a line is the nodes one above another. */

export interface Lines {
  /** Each node's new number. */
  numberOf: Int32Array;
  /** Line k is the new numbers from `start[k]` up to `start[k + 1]`. */
  start: Int32Array;
}

/** Nodes closer in plan than this share of the model's width are on one line. */
const SAME_PLACE = 2 ** -30;

/** `positions` has `dimension` coordinates for each node, and the last points up. */
export function findLines(positions: Float64Array, dimension: number): Lines {
  const count = positions.length / dimension;
  const [x, y] = [0, dimension - 2].map((axis) => rounded(positions, dimension, axis));
  const height = (node: number): number => positions[(node + 1) * dimension - 1];
  const order = Int32Array.from({ length: count }, (_, node) => node).sort(
    (a, b) => x[a] - x[b] || y[a] - y[b] || height(a) - height(b),
  );
  const numberOf = new Int32Array(count);
  const start: number[] = [];
  order.forEach((node, k) => {
    numberOf[node] = k;
    if (k === 0 || x[node] !== x[order[k - 1]] || y[node] !== y[order[k - 1]]) start.push(k);
  });
  return { numberOf, start: Int32Array.from([...start, count]) };
}

function rounded(positions: Float64Array, dimension: number, axis: number): Int32Array {
  const values = Float64Array.from(
    { length: positions.length / dimension },
    (_, node) => positions[node * dimension + axis],
  );
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const step = SAME_PLACE * (values.reduce((a, b) => Math.max(a, b), -Infinity) - least) || 1;
  return Int32Array.from(values, (value) => Math.round((value - least) / step));
}
