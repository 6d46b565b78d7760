/**
 * Gauss-Seidel sweeps that solve a whole line of nodes at a time, so that flat cells, which bind a line tightly, do
 * not slow them. The matrix is L + D + Lᵀ, where D holds the blocks within the lines.
 */
import { addProduct, invert } from './blocks';
import type { NodeMatrix } from './node-matrix';

export class LineSmoother {
  /** Each row's first block that belongs to D. */
  private readonly firstInLine: Int32Array;
  /** D as a block L D Lᵀ within its skyline. Each row ends on the inverse of its pivot. */
  private readonly bandStart: Int32Array;
  private readonly band: Float64Array;

  constructor(
    private readonly matrix: NodeMatrix,
    private readonly lineStart: Int32Array,
  ) {
    const { start, columns } = matrix;
    this.firstInLine = start.slice(0, -1);
    this.bandStart = new Int32Array(start.length);
    for (let line = 0; line + 1 < lineStart.length; line++) {
      for (let row = lineStart[line]; row < lineStart[line + 1]; row++) {
        while (columns[this.firstInLine[row]] < lineStart[line]) this.firstInLine[row]++;
        this.bandStart[row + 1] = this.bandStart[row] + row + 1 - columns[this.firstInLine[row]];
      }
    }
    this.band = new Float64Array(9 * this.bandStart[start.length - 1]);
  }

  /** Factorises the lines for the matrix's present values. */
  factorise(): void {
    const { band, bandStart, firstInLine } = this;
    const { start, columns, values } = this.matrix;
    const at = (row: number, column: number): number => 9 * (bandStart[row + 1] - 1 - row + column);
    const scaled = new Float64Array(9);
    band.fill(0);
    for (let row = 0; row < firstInLine.length; row++) {
      const first = columns[firstInLine[row]];
      for (let block = firstInLine[row]; block < start[row + 1]; block++)
        for (let i = 0; i < 9; i++) band[at(row, columns[block]) + i] = values[9 * block + i];
      for (let j = first; j < row; j++) {
        for (let k = Math.max(first, columns[firstInLine[j]]); k < j; k++)
          addProduct(band, at(row, j), -1, band, at(row, k), band, at(j, k));
      }
      for (let j = first; j < row; j++) {
        addProduct(scaled.fill(0), 0, 1, band, at(row, j), band, at(j, j));
        addProduct(band, at(row, row), -1, scaled, 0, band, at(row, j));
        band.set(scaled, at(row, j));
      }
      invert(band, at(row, row));
    }
  }

  /** Solves (L + D) x = b, and leaves in `residual` what x does not balance: −Lᵀ x. */
  forward(b: Float64Array, x: Float64Array, residual: Float64Array): void {
    residual.fill(0);
    for (let line = 0; line + 1 < this.lineStart.length; line++) this.relax(line, b, x, residual);
  }

  /** Improves x from the last line to the first. Uses up `b`. */
  backward(b: Float64Array, x: Float64Array): void {
    for (let line = this.lineStart.length - 2; line >= 0; line--) this.relax(line, b, x, b);
  }

  /** On one line, x = D⁻¹(b − L x); then, while its blocks are in the cache, out −= Lᵀ x on the earlier lines. */
  private relax(line: number, b: Float64Array, x: Float64Array, out: Float64Array): void {
    const { firstInLine } = this;
    const { start, columns, values: a } = this.matrix;
    const from = this.lineStart[line];
    const to = this.lineStart[line + 1];
    for (let row = from; row < to; row++) {
      let s0 = b[3 * row];
      let s1 = b[3 * row + 1];
      let s2 = b[3 * row + 2];
      for (let block = start[row], end = firstInLine[row], k = 9 * block; block < end; block++, k += 9) {
        const c = 3 * columns[block];
        s0 -= a[k] * x[c] + a[k + 1] * x[c + 1] + a[k + 2] * x[c + 2];
        s1 -= a[k + 3] * x[c] + a[k + 4] * x[c + 1] + a[k + 5] * x[c + 2];
        s2 -= a[k + 6] * x[c] + a[k + 7] * x[c + 1] + a[k + 8] * x[c + 2];
      }
      x[3 * row] = s0;
      x[3 * row + 1] = s1;
      x[3 * row + 2] = s2;
    }
    this.solveLine(from, to, x);
    for (let row = from; row < to; row++) {
      const x0 = x[3 * row];
      const x1 = x[3 * row + 1];
      const x2 = x[3 * row + 2];
      for (let block = start[row], end = firstInLine[row], k = 9 * block; block < end; block++, k += 9) {
        const c = 3 * columns[block];
        out[c] -= a[k] * x0 + a[k + 3] * x1 + a[k + 6] * x2;
        out[c + 1] -= a[k + 1] * x0 + a[k + 4] * x1 + a[k + 7] * x2;
        out[c + 2] -= a[k + 2] * x0 + a[k + 5] * x1 + a[k + 8] * x2;
      }
    }
  }

  private solveLine(from: number, to: number, x: Float64Array): void {
    const { band: a, bandStart } = this;
    for (let row = from, r = 3 * from; row < to; row++, r += 3) {
      let s0 = x[r];
      let s1 = x[r + 1];
      let s2 = x[r + 2];
      for (let k = 9 * (bandStart[row + 1] - 2), c = r - 3; k >= 9 * bandStart[row]; k -= 9, c -= 3) {
        s0 -= a[k] * x[c] + a[k + 1] * x[c + 1] + a[k + 2] * x[c + 2];
        s1 -= a[k + 3] * x[c] + a[k + 4] * x[c + 1] + a[k + 5] * x[c + 2];
        s2 -= a[k + 6] * x[c] + a[k + 7] * x[c + 1] + a[k + 8] * x[c + 2];
      }
      x[r] = s0;
      x[r + 1] = s1;
      x[r + 2] = s2;
    }
    for (let row = from, r = 3 * from; row < to; row++, r += 3) {
      const k = 9 * (bandStart[row + 1] - 1);
      const x0 = x[r];
      const x1 = x[r + 1];
      const x2 = x[r + 2];
      x[r] = a[k] * x0 + a[k + 1] * x1 + a[k + 2] * x2;
      x[r + 1] = a[k + 3] * x0 + a[k + 4] * x1 + a[k + 5] * x2;
      x[r + 2] = a[k + 6] * x0 + a[k + 7] * x1 + a[k + 8] * x2;
    }
    for (let row = to - 1, r = 3 * row; row > from; row--, r -= 3) {
      const x0 = x[r];
      const x1 = x[r + 1];
      const x2 = x[r + 2];
      for (let k = 9 * (bandStart[row + 1] - 2), c = r - 3; k >= 9 * bandStart[row]; k -= 9, c -= 3) {
        x[c] -= a[k] * x0 + a[k + 3] * x1 + a[k + 6] * x2;
        x[c + 1] -= a[k + 1] * x0 + a[k + 4] * x1 + a[k + 7] * x2;
        x[c + 2] -= a[k + 2] * x0 + a[k + 5] * x1 + a[k + 8] * x2;
      }
    }
  }
}
