/**
 * Where a symmetric matrix has entries: its lower triangle by columns. Each column's rows ascend and begin
 * with the diagonal, which is always present. The values are a Float64Array in step with `rows`.
 */
export interface Pattern {
  size: number;
  /** Column j holds entries start[j] up to start[j + 1]. */
  start: Int32Array;
  rows: Int32Array;
}
