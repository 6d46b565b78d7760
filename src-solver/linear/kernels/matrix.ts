// Work on the sparse matrix itself: its scaling, and the residual of a solution.
import {
  addToNumber,
  header,
  indexAt,
  numberAt,
  Panel,
  pivots,
  scales,
  setNumber,
  sums,
  values,
} from './layout';

/**
 * A row whose own terms vanish, as in soil that does not move, is judged against this share of the largest
 * scaled unknown (after Arioli, Demmel and Duff, "Solving sparse linear systems with sparse backward error").
 */
const ROW_FLOOR: f64 = 1e-3;

/**
 * Scales rows and columns alike so that the pivots to come are about 1, whatever the units. A positive unknown
 * is sized by its diagonal. A negative one, or one with no diagonal, adds the a²/size that eliminating its sized
 * neighbours will put there. Scales are powers of two, which round nothing.
 * Returns -1, or a column that is all zero or not finite.
 */
export function scaleMatrix(): i32 {
  const size = header().size;
  // Until the end, `scales` holds 1/size of the unknowns sized so far, else 0, and `pivots` the sizes.
  for (let k: u32 = 0; k < size; k++) {
    const diagonal = abs(numberAt(values, indexAt(header().columnStart, k)));
    setNumber(pivots, k, diagonal);
    setNumber(scales, k, diagonal > 0 && load<i8>(header().signs + k) > 0 ? 1 / diagonal : 0);
  }
  let unsized: i32;
  let progress: bool;
  do {
    for (let k: u32 = 0; k < size; k++) addNeighbourSizes(k);
    unsized = -1;
    progress = false;
    for (let k: u32 = 0; k < size; k++) {
      const estimate = numberAt(pivots, k);
      if (!isFinite(estimate)) return k;
      if (numberAt(scales, k) > 0) continue;
      if (estimate > 0) {
        setNumber(scales, k, 1 / estimate);
        progress = true;
      } else {
        unsized = k;
      }
    }
    if (unsized >= 0 && !progress) progress = sizeByLargestEntry();
  } while (unsized >= 0 && progress);
  if (unsized >= 0) return unsized;

  for (let k: u32 = 0; k < size; k++) {
    const exponentBits = reinterpret<u64>(sqrt(2 * numberAt(scales, k))) & 0x7ff0000000000000;
    setNumber(scales, k, reinterpret<f64>(exponentBits));
  }
  for (let k: u32 = 0; k < size; k++) scaleColumn(k);
  return -1;
}

/** Adds to the estimates of sized unknowns too, where it does no harm and shows up entries that are not finite. */
function addNeighbourSizes(column: u32): void {
  const rows = header().matrixRows;
  const own = numberAt(scales, column);
  const end = indexAt(header().columnStart, column + 1);
  let sum: f64 = 0;
  for (let entry = indexAt(header().columnStart, column) + 1; entry < end; entry++) {
    const row = indexAt(rows, entry);
    const square = numberAt(values, entry) * numberAt(values, entry);
    sum += square * numberAt(scales, row);
    addToNumber(pivots, row, square * own);
  }
  addToNumber(pivots, column, sum);
}

/** The last resort, for unknowns with no diagonal that are coupled only to their like. Says if it sized any. */
function sizeByLargestEntry(): bool {
  let progress = false;
  for (let column: u32 = 0; column < header().size; column++) {
    if (numberAt(scales, column) > 0) continue;
    let largest: f64 = 0;
    const end = indexAt(header().columnStart, column + 1);
    for (let entry = indexAt(header().columnStart, column); entry < end; entry++) {
      largest = max(largest, abs(numberAt(values, entry)));
    }
    if (largest === 0) continue;
    setNumber(scales, column, 1 / largest);
    progress = true;
  }
  return progress;
}

function scaleColumn(column: u32): void {
  const rows = header().matrixRows;
  const own = numberAt(scales, column);
  const end = indexAt(header().columnStart, column + 1);
  for (let entry = indexAt(header().columnStart, column); entry < end; entry++) {
    setNumber(values, entry, numberAt(values, entry) * own * numberAt(scales, indexAt(rows, entry)));
  }
}

/** Leaves b − A x in the vector for the panel's rows, and adds their part of A x to the sums of the rows below. */
export function residualPanel(panel: Panel): void {
  const rows = header().matrixRows;
  const x = header().solution;
  const matrix = values;
  const rowSums = sums;
  const endColumn = panel.firstColumn + panel.width;
  for (let column = panel.firstColumn; column < endColumn; column++) {
    const diagonal = indexAt(header().columnStart, column);
    const end = indexAt(header().columnStart, column + 1);
    const own = numberAt(x, column);
    let sum = numberAt(matrix, diagonal) * own;
    for (let entry = diagonal + 1; entry < end; entry++) {
      const row = indexAt(rows, entry);
      const value = numberAt(matrix, entry);
      sum += value * numberAt(x, row);
      addToNumber(rowSums, row, value * own);
    }
    setNumber(header().vector, column, numberAt(header().rhs, column) - sum - numberAt(rowSums, column));
    setNumber(rowSums, column, 0);
  }
}

/**
 * The largest |b − A x| / (|x| + |b| + floor) of any row, or ∞ if one is not finite. Scaling has made each row's
 * own unknown a term of about |x|, so this stands in for the componentwise |A| |x| + |b| and errs on the high side.
 */
export function backwardError(): f64 {
  const size = header().size;
  const x = header().solution;
  const rhs = header().rhs;
  const residual = header().vector;
  let largest: f64 = 0;
  for (let k: u32 = 0; k < size; k++) if (abs(numberAt(x, k)) > largest) largest = abs(numberAt(x, k));
  const floor = ROW_FLOOR * largest + f64.MIN_NORMAL_VALUE;
  let error: f64 = 0;
  for (let k: u32 = 0; k < size; k++) {
    const difference = abs(numberAt(residual, k));
    const magnitude = abs(numberAt(x, k)) + abs(numberAt(rhs, k)) + floor;
    if (!isFinite(difference)) return Infinity;
    if (difference > error * magnitude) error = difference / magnitude;
  }
  return error;
}
