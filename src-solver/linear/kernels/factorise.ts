// Left-looking L D Lᵀ: a panel takes its part of the matrix, subtracts the updates from earlier panels as
// they are finished, and is then factorised as a dense block.
import { awaitTask, REPLACED_PIVOTS } from './control';
import {
  columnScratch,
  entries,
  header,
  indexAt,
  numberAt,
  packed,
  Panel,
  panelAt,
  pivots,
  product,
  rowAddresses,
  setNumber,
  addToNumber,
  tileCount,
  triangleBytes,
  values,
} from './layout';
import { multiplySubtract, multiplyTiles } from './tiles';
import { applyUpdate } from './update';

/** The scaled matrix has entries of about 1, so a pivot this small has no correct digits. */
const ZERO_PIVOT: f64 = 1e-14;
/** About √ε, which balances the change to the matrix against the growth of its factor. */
const REPLACEMENT_PIVOT: f64 = 1e-8;

export function factorisePanel(panel: Panel): void {
  loadPanel(panel);
  for (let update = panel.updates; update < panel.updatesEnd; update += 8) {
    const source = panelAt(load<u32>(update));
    if (source.task !== panel.task) awaitTask(source.task);
    applyUpdate(source, load<u32>(update, 4), panel);
  }
  const width = panel.width;
  let tile = entries + panel.offset;
  for (let t: u32 = 0; t < tileCount(width); t++) {
    divideTile(tile, t << 2);
    factoriseCorner(panel, tile, t);
    tile += (t + 1) << 7;
  }
  for (let t: u32 = 0; t < tileCount(panel.below); t++) {
    divideTile(tile, width);
    tile += width << 5;
  }
}

function loadPanel(panel: Panel): void {
  const first = panel.firstColumn;
  const width = panel.width;
  const base = entries + panel.offset;
  const belowBase = base + triangleBytes(tileCount(width));
  memory.fill(base, 0, belowBase - base + tileCount(panel.below) * (width << 5));
  for (let i: u32 = 0; i < width; i++) {
    store<usize>(rowAddresses + ((first + i) << 2), base + triangleBytes(i >> 2) + ((i & 3) << 3));
  }
  for (let i: u32 = 0; i < panel.below; i++) {
    store<usize>(
      rowAddresses + (indexAt(panel.rows, i) << 2),
      belowBase + (i >> 2) * (width << 5) + ((i & 3) << 3),
    );
  }
  const rows = header().matrixRows;
  for (let j: u32 = 0; j < width; j++) {
    const end = indexAt(header().columnStart, first + j + 1);
    for (let entry = indexAt(header().columnStart, first + j); entry < end; entry++) {
      store<f64>(indexAt(rowAddresses, indexAt(rows, entry)) + (j << 5), numberAt(values, entry));
    }
  }
}

/**
 * Turns the first `columns` columns of a tile into L, dividing by the (L D)ᵀ of the triangle so far. That is in
 * `packed`, with the pivots' reciprocals in `columnScratch`.
 */
function divideTile(tile: usize, columns: u32): void {
  const sum = product;
  for (let first: u32 = 0; first < columns; first += 4) {
    const packedTile = packed + triangleBytes(first >> 2);
    multiplyTiles(tile, packedTile, first, sum);
    const corner = packedTile + (first << 5);
    const reciprocals = columnScratch + (first << 3);
    const count = columns - first;
    for (let half: usize = 0; half < 32; half += 16) {
      const at = tile + (first << 5) + half;
      const l0 = f64x2.mul(f64x2.sub(v128.load(at), v128.load(sum + half)), v128.load64_splat(reciprocals));
      v128.store(at, l0);
      if (count === 1) continue;
      let l1 = f64x2.sub(v128.load(at, 32), v128.load(sum + half, 32));
      l1 = f64x2.mul(
        multiplySubtract(l1, l0, v128.load64_splat(corner, 8)),
        v128.load64_splat(reciprocals, 8),
      );
      v128.store(at, l1, 32);
      if (count === 2) continue;
      let l2 = f64x2.sub(v128.load(at, 64), v128.load(sum + half, 64));
      l2 = multiplySubtract(l2, l0, v128.load64_splat(corner, 16));
      l2 = f64x2.mul(
        multiplySubtract(l2, l1, v128.load64_splat(corner, 48)),
        v128.load64_splat(reciprocals, 16),
      );
      v128.store(at, l2, 64);
      if (count === 3) continue;
      let l3 = f64x2.sub(v128.load(at, 96), v128.load(sum + half, 96));
      l3 = multiplySubtract(l3, l0, v128.load64_splat(corner, 24));
      l3 = multiplySubtract(l3, l1, v128.load64_splat(corner, 56));
      l3 = f64x2.mul(
        multiplySubtract(l3, l2, v128.load64_splat(corner, 88)),
        v128.load64_splat(reciprocals, 24),
      );
      v128.store(at, l3, 96);
    }
  }
}

/** Finishes tile t of the triangle with its 4 × 4 diagonal block, and packs the tile's L D. */
function factoriseCorner(panel: Panel, tile: usize, t: u32): void {
  const first = t << 2;
  const packedTile = packed + triangleBytes(t);
  for (let k: u32 = 0; k < first; k++) {
    const pivot = f64x2.splat(numberAt(pivots, panel.firstColumn + k));
    v128.store(packedTile + (k << 5), f64x2.mul(v128.load(tile + (k << 5)), pivot));
    v128.store(packedTile + (k << 5), f64x2.mul(v128.load(tile + (k << 5), 16), pivot), 16);
  }
  multiplyTiles(tile, packedTile, first, product);
  const corner = tile + (first << 5);
  const packedCorner = packedTile + (first << 5);
  const count = min<u32>(4, panel.width - first);
  for (let j: u32 = 0; j < count; j++) {
    const column = panel.firstColumn + first + j;
    const pivot = safePivot(numberAt(corner, 5 * j) - numberAt(product, 5 * j), column);
    const reciprocal = 1 / pivot;
    setNumber(pivots, column, pivot);
    setNumber(columnScratch, first + j, reciprocal);
    setNumber(corner, 5 * j, 0);
    for (let i = j + 1; i < count; i++) {
      const undivided = numberAt(corner, 4 * j + i) - numberAt(product, 4 * j + i);
      const l = undivided * reciprocal;
      setNumber(packedCorner, 4 * j + i, undivided);
      setNumber(corner, 4 * j + i, l);
      for (let k = j + 1; k <= i; k++) addToNumber(product, 4 * k + i, l * numberAt(packedCorner, 4 * j + k));
    }
  }
}

function safePivot(pivot: f64, column: u32): f64 {
  if (abs(pivot) >= ZERO_PIVOT) return pivot;
  atomic.add<i32>(REPLACED_PIVOTS, 1);
  return load<i8>(header().signs + column) > 0 ? REPLACEMENT_PIVOT : -REPLACEMENT_PIVOT;
}
