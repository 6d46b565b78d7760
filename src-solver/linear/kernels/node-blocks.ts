// The iterative solver's sweeps over 3 × 3 blocks, stored by rows. They run on a memory of their own, with no header.
// iterative/node-matrix.ts and iterative/line-smoother.ts describe the arrays.
import { multiplyAdd, sumLanes } from './tiles';

const BLOCK: u32 = 72;
const NODE: u32 = 24;

/** out = A x, for the symmetric matrix whose lower blocks are given. */
export function multiplyBlocks(
  rows: u32,
  start: usize,
  columns: usize,
  values: usize,
  x: usize,
  out: usize,
): void {
  memory.fill(out, 0, rows * NODE);
  for (let row: u32 = 0; row < rows; row++) {
    const first = at(start, row);
    const end = at(start, row + 1);
    gather(columns + (first << 2), end - first, values + first * BLOCK, x, 1, out + row * NODE);
    scatter(columns + (first << 2), end - first - 1, values + first * BLOCK, x + row * NODE, 1, out);
  }
}

/** x = b − L x, on the rows of one line. */
export function gatherLine(
  from: u32,
  to: u32,
  start: usize,
  firstInLine: usize,
  columns: usize,
  values: usize,
  b: usize,
  x: usize,
): void {
  memory.copy(x + from * NODE, b + from * NODE, (to - from) * NODE);
  for (let row = from; row < to; row++) {
    const first = at(start, row);
    gather(
      columns + (first << 2),
      at(firstInLine, row) - first,
      values + first * BLOCK,
      x,
      -1,
      x + row * NODE,
    );
  }
}

/** out −= Lᵀ x, from the rows of one line. */
export function scatterLine(
  from: u32,
  to: u32,
  start: usize,
  firstInLine: usize,
  columns: usize,
  values: usize,
  x: usize,
  out: usize,
): void {
  for (let row = from; row < to; row++) {
    const first = at(start, row);
    scatter(
      columns + (first << 2),
      at(firstInLine, row) - first,
      values + first * BLOCK,
      x + row * NODE,
      -1,
      out,
    );
  }
}

/** Solves in place with one line's factor. `counting` holds 0, 1, 2 …, which are the columns of any band. */
export function solveLine(
  from: u32,
  to: u32,
  bandStart: usize,
  counting: usize,
  band: usize,
  x: usize,
): void {
  for (let row = from; row < to; row++) {
    const first = at(bandStart, row);
    const width = at(bandStart, row + 1) - first - 1;
    gather(counting + ((row - width) << 2), width, band + first * BLOCK, x, -1, x + row * NODE);
  }
  for (let row = from; row < to; row++) {
    const pivot = band + (at(bandStart, row + 1) - 1) * BLOCK;
    const own = x + row * NODE;
    const pair = v128.load(own);
    const last = load<f64>(own, 16);
    for (let i: u32 = 0; i < 3; i++) {
      const entries = pivot + i * NODE;
      store<f64>(
        own + (i << 3),
        sumLanes(f64x2.mul(v128.load(entries), pair)) + load<f64>(entries, 16) * last,
      );
    }
  }
  for (let row = to - 1; row > from; row--) {
    const first = at(bandStart, row);
    const width = at(bandStart, row + 1) - first - 1;
    scatter(counting + ((row - width) << 2), width, band + first * BLOCK, x + row * NODE, -1, x);
  }
}

function at(array: usize, index: u32): u32 {
  return load<u32>(array + (index << 2));
}

/** One node's `out` += sign · Σ block · x at the block's column. */
function gather(columns: usize, count: u32, blocks: usize, x: usize, sign: f64, out: usize): void {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let lastColumn = first;
  let corner: f64 = 0;
  for (const end = columns + (count << 2); columns !== end; columns += 4, blocks += BLOCK) {
    const node = x + load<u32>(columns) * NODE;
    const pair = v128.load(node);
    const last = load<f64>(node, 16);
    first = multiplyAdd(first, v128.load(blocks), pair);
    second = multiplyAdd(second, v128.load(blocks, 24), pair);
    third = multiplyAdd(third, v128.load(blocks, 48), pair);
    lastColumn = multiplyAdd(
      lastColumn,
      f64x2(load<f64>(blocks, 16), load<f64>(blocks, 40)),
      f64x2.splat(last),
    );
    corner += load<f64>(blocks, 64) * last;
  }
  const sums = f64x2.add(f64x2(sumLanes(first), sumLanes(second)), lastColumn);
  v128.store(out, multiplyAdd(v128.load(out), sums, f64x2.splat(sign)));
  store<f64>(out, load<f64>(out, 16) + sign * (sumLanes(third) + corner), 16);
}

/** `out` at each block's column += sign · blockᵀ · one node's x. */
function scatter(columns: usize, count: u32, blocks: usize, x: usize, sign: f64, out: usize): void {
  const x0 = sign * load<f64>(x);
  const x1 = sign * load<f64>(x, 8);
  const x2 = sign * load<f64>(x, 16);
  for (const end = columns + (count << 2); columns !== end; columns += 4, blocks += BLOCK) {
    const node = out + load<u32>(columns) * NODE;
    let pair = f64x2.mul(v128.load(blocks), f64x2.splat(x0));
    pair = multiplyAdd(pair, v128.load(blocks, 24), f64x2.splat(x1));
    pair = multiplyAdd(pair, v128.load(blocks, 48), f64x2.splat(x2));
    const last = load<f64>(blocks, 16) * x0 + load<f64>(blocks, 40) * x1 + load<f64>(blocks, 64) * x2;
    v128.store(node, f64x2.add(v128.load(node), pair));
    store<f64>(node, load<f64>(node, 16) + last, 16);
  }
}
