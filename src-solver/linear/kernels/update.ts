// Subtracts one finished panel's L D Lᵀ from a later panel, scattering each 4 × 4 product straight into place.
import {
  columnScratch,
  endOfRows,
  indexAt,
  numberAt,
  packed,
  Panel,
  pivots,
  product,
  rowAddresses,
  tileCount,
  tilesBelow,
} from './layout';
import { multiplyTiles } from './tiles';

/** The source's rows from `first` on, as far as they are columns of the target, are taken in groups of four. */
export function applyUpdate(source: Panel, first: u32, target: Panel): void {
  const end = endOfRows(source, first, target.firstColumn + target.width);
  const tiles = tilesBelow(source);
  packColumns(source, tiles, first, end, target.firstColumn);
  for (let t = first >> 2; t < tileCount(source.below); t++) {
    updateRows(source, tiles + t * (source.width << 5), t << 2, first, end);
  }
}

/** Packs those rows of L D, and notes the offset of each one's column in the target. Zeros fill the last group. */
function packColumns(source: Panel, tiles: usize, first: u32, end: u32, firstColumn: u32): void {
  const width = source.width;
  const sourcePivots = pivots + (source.firstColumn << 3);
  for (let j: u32 = 0; j < tileCount(end - first) << 2; j++) {
    const row = min(first + j, end - 1);
    const weight: f64 = first + j < end ? 1 : 0;
    const from = tiles + (row >> 2) * (width << 5) + ((row & 3) << 3);
    const to = packed + (j >> 2) * (width << 5) + ((j & 3) << 3);
    store<u32>(columnScratch + (j << 2), (indexAt(source.rows, row) - firstColumn) << 5);
    for (let k: u32 = 0; k < width; k++) {
      store<f64>(to + (k << 5), weight * load<f64>(from + (k << 5)) * numberAt(sourcePivots, k));
    }
  }
}

/** The updates from one tile of the source, whose top row is `row`. */
function updateRows(source: Panel, tile: usize, row: u32, first: u32, end: u32): void {
  const width = source.width;
  const rows = source.rows + (row << 2);
  const row0 = indexAt(rowAddresses, load<u32>(rows));
  const row1 = indexAt(rowAddresses, load<u32>(rows, 4));
  const row2 = indexAt(rowAddresses, load<u32>(rows, 8));
  const row3 = indexAt(rowAddresses, load<u32>(rows, 12));
  const inPairs = row1 === row0 + 8 && row3 === row2 + 8;
  const sum = product;
  let group = packed;
  let offsets = columnScratch;
  for (let column = first; column < min(end, row + 4); column += 4) {
    multiplyTiles(tile, group, width, sum);
    if (row < column + 3) {
      subtractLowerPart(rows, row, column, end, offsets);
    } else if (inPairs) {
      for (let j: u32 = 0; j < 4; j++) {
        const offset = indexAt(offsets, j);
        subtractPair(row0 + offset, v128.load(sum + (j << 5)));
        subtractPair(row2 + offset, v128.load(sum + (j << 5), 16));
      }
    } else {
      for (let j: u32 = 0; j < 4; j++) {
        const offset = indexAt(offsets, j);
        subtract(row0 + offset, load<f64>(sum + (j << 5)));
        subtract(row1 + offset, load<f64>(sum + (j << 5), 8));
        subtract(row2 + offset, load<f64>(sum + (j << 5), 16));
        subtract(row3 + offset, load<f64>(sum + (j << 5), 24));
      }
    }
    group += width << 5;
    offsets += 16;
  }
}

/** For a product that straddles the target's diagonal, above which nothing is stored. */
function subtractLowerPart(rows: usize, row: u32, column: u32, end: u32, offsets: usize): void {
  for (let i = max(row, column) - row; i < 4; i++) {
    const address = indexAt(rowAddresses, indexAt(rows, i));
    const count = min<u32>(4, min(end, row + i + 1) - column);
    for (let j: u32 = 0; j < count; j++)
      subtract(address + indexAt(offsets, j), numberAt(product, 4 * j + i));
  }
}

function subtract(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) - value);
}

function subtractPair(address: usize, pair: v128): void {
  v128.store(address, f64x2.sub(v128.load(address), pair));
}
