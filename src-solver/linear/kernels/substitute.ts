// The triangular solves, in place on the header's vector. Each reads the factor once.
//
// In a subtree, one thread does the panels in turn. Above the subtrees each panel is a task, which waits for each
// part of the solution only as it comes to need it, so that threads overlap inside a large separator.
import { awaitTask } from './control';
import {
  addToNumber,
  columnScratch,
  endOfRows,
  entries,
  header,
  indexAt,
  numberAt,
  Panel,
  panelAt,
  pivots,
  product,
  setNumber,
  sums,
  taskAt,
  tileCount,
  tilesBelow,
  triangleBytes,
} from './layout';
import { multiplyAdd, sumLanes } from './tiles';

/** For a panel of a subtree: solves for its columns, and adds L y to the sums of the rows below. */
export function forwardPanel(panel: Panel): void {
  solveTriangle(panel);
  const width = panel.width;
  const out = product;
  const rowSums = sums;
  let tile = tilesBelow(panel);
  const end = panel.rows + (panel.below << 2);
  for (let rows = panel.rows; rows < end; rows += 16, tile += width << 5) {
    tileTimesVector(tile, columnScratch, width, out);
    addToNumber(rowSums, load<u32>(rows), load<f64>(out));
    addToNumber(rowSums, load<u32>(rows, 4), load<f64>(out, 8));
    addToNumber(rowSums, load<u32>(rows, 8), load<f64>(out, 16));
    addToNumber(rowSums, load<u32>(rows, 12), load<f64>(out, 24));
  }
}

/** For a panel above the subtrees: gathers the sums of its own rows from all earlier panels, and solves. */
export function gatherForward(panel: Panel): void {
  const endColumn = panel.firstColumn + panel.width;
  for (let update = panel.updates; update < panel.updatesEnd; update += 8) {
    const source = panelAt(load<u32>(update));
    const task = taskAt(source.task);
    // A subtree's output has the rows of its last panel, and stands for all its panels.
    if (task.lastPanel !== load<u32>(update)) continue;
    const first = load<u32>(update, 4);
    const end = endOfRows(source, first, endColumn);
    awaitTask(source.task);
    if (source.task >= header().subtreeCount) addRowsTimesSolution(source, first, end);
    else
      for (let i = first; i < end; i++) addToNumber(sums, indexAt(source.rows, i), numberAt(task.output, i));
  }
  solveTriangle(panel);
}

/** Adds L y to the sums, for some of the rows under a finished panel. */
function addRowsTimesSolution(source: Panel, first: u32, end: u32): void {
  const width = source.width;
  const y = columnScratch;
  for (let j: u32 = 0, column = source.firstColumn; j < width; j++, column++)
    setNumber(y, j, numberAt(header().vector, column) * numberAt(pivots, column));
  for (let row = first & ~3; row < end; row += 4) {
    tileTimesVector(tilesBelow(source) + row * (width << 3), y, width, product);
    for (let i = max(row, first); i < min(row + 4, end); i++)
      addToNumber(sums, indexAt(source.rows, i), numberAt(product, i - row));
  }
}

/** Solves L y = b − sums for the panel's columns. Stores D⁻¹ y, and leaves y in `columnScratch`. */
function solveTriangle(panel: Panel): void {
  const first = panel.firstColumn;
  const width = panel.width;
  const vector = header().vector;
  const y = columnScratch;
  const out = product;
  const rowSums = sums;
  for (let j: u32 = 0; j < width; j++) {
    setNumber(y, j, numberAt(vector, first + j) - numberAt(rowSums, first + j));
    setNumber(rowSums, first + j, 0);
  }
  let tile = entries + panel.offset;
  // Rows past the width come out as rubbish, and are never used.
  for (let row: u32 = 0; row < width; row += 4) {
    tileTimesVector(tile, y, row, out);
    const corner = tile + (row << 5);
    const own = y + (row << 3);
    const y0 = load<f64>(own) - load<f64>(out);
    const y1 = load<f64>(own, 8) - load<f64>(out, 8) - load<f64>(corner, 8) * y0;
    const y2 =
      load<f64>(own, 16) - load<f64>(out, 16) - load<f64>(corner, 16) * y0 - load<f64>(corner, 48) * y1;
    const y3 =
      load<f64>(own, 24) - load<f64>(out, 24) - load<f64>(corner, 24) * y0 - load<f64>(corner, 56) * y1;
    store<f64>(own, y0);
    store<f64>(own, y1, 8);
    store<f64>(own, y2, 16);
    store<f64>(own, y3 - load<f64>(corner, 88) * y2, 24);
    tile = corner + 128;
  }
  for (let j: u32 = 0; j < width; j++)
    setNumber(vector, first + j, numberAt(y, j) / numberAt(pivots, first + j));
}

/** Solves Lᵀ x = D⁻¹ y for the panel's columns. It reads from the end, as the whole sweep runs down the memory. */
export function backwardPanel(panel: Panel): void {
  const width = panel.width;
  const vector = header().vector;
  const own = vector + (panel.firstColumn << 3);
  // Each column's sum is kept as a pair, and added up when the column is reached.
  const pairs = columnScratch;
  for (let j: u32 = 0; j < width; j++) v128.store(pairs + (j << 4), f64x2.splat(0));
  const base = entries + panel.offset;
  const belowBase = tilesBelow(panel);
  const overlaps = panel.task >= header().subtreeCount;
  let finished = u32.MAX_VALUE;
  for (let t = <i32>tileCount(panel.below) - 1; t >= 0; t--) {
    const rows = panel.rows + (t << 4);
    // The first row's task finishes last, since the others' are its ancestors.
    const owner = overlaps ? indexAt(header().taskOfColumn, load<u32>(rows)) : finished;
    if (owner !== finished) awaitTask((finished = owner));
    const upper = f64x2(numberAt(vector, indexAt(rows, 0)), numberAt(vector, indexAt(rows, 1)));
    const lower = f64x2(numberAt(vector, indexAt(rows, 2)), numberAt(vector, indexAt(rows, 3)));
    addTransposedTile(belowBase + t * (width << 5), width, upper, lower, pairs);
  }
  for (let t = <i32>tileCount(width) - 1; t >= 0; t--) {
    const row = (<u32>t) << 2;
    const tile = base + triangleBytes(t);
    const corner = tile + (row << 5);
    const x3 = remainder(own, row + 3, width);
    const x2 = remainder(own, row + 2, width) - load<f64>(corner, 88) * x3;
    const x1 = remainder(own, row + 1, width) - load<f64>(corner, 56) * x3 - load<f64>(corner, 48) * x2;
    const x0 =
      remainder(own, row, width) -
      load<f64>(corner, 24) * x3 -
      load<f64>(corner, 16) * x2 -
      load<f64>(corner, 8) * x1;
    setNumber(own, row, x0);
    if (row + 1 < width) setNumber(own, row + 1, x1);
    if (row + 2 < width) setNumber(own, row + 2, x2);
    if (row + 3 < width) setNumber(own, row + 3, x3);
    addTransposedTile(tile, row, f64x2(x0, x1), f64x2(x2, x3), pairs);
  }
}

function remainder(own: usize, column: u32, width: u32): f64 {
  return column < width ? numberAt(own, column) - sumLanes(v128.load(columnScratch + (column << 4))) : 0;
}

function tileTimesVector(tile: usize, vector: usize, columns: u32, out: usize): void {
  let upper = f64x2.splat(0);
  let lower = upper;
  const end = tile + (columns << 5);
  for (; tile !== end; tile += 32, vector += 8) {
    const factor = v128.load64_splat(vector);
    upper = multiplyAdd(upper, v128.load(tile), factor);
    lower = multiplyAdd(lower, v128.load(tile, 16), factor);
  }
  v128.store(out, upper);
  v128.store(out, lower, 16);
}

function addTransposedTile(tile: usize, columns: u32, upper: v128, lower: v128, pairs: usize): void {
  let pair = pairs + (columns << 4);
  let column = tile + (columns << 5);
  while (column !== tile) {
    column -= 32;
    pair -= 16;
    const terms = multiplyAdd(f64x2.mul(v128.load(column), upper), v128.load(column, 16), lower);
    v128.store(pair, f64x2.add(v128.load(pair), terms));
  }
}
