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
  private readonly counting: Int32Array;

  constructor(
    private readonly matrix: NodeMatrix,
    private readonly lineStart: Int32Array,
  ) {
    const { start, columns, memory } = matrix;
    this.firstInLine = memory.integers(start.length - 1);
    this.firstInLine.set(start.subarray(0, -1));
    this.bandStart = memory.integers(start.length);
    this.counting = memory.integers(start.length);
    this.counting.set(start.map((_, row) => row));
    for (let line = 0; line + 1 < lineStart.length; line++) {
      for (let row = lineStart[line]; row < lineStart[line + 1]; row++) {
        while (columns[this.firstInLine[row]] < lineStart[line]) this.firstInLine[row]++;
        this.bandStart[row + 1] = this.bandStart[row] + row + 1 - columns[this.firstInLine[row]];
      }
    }
    this.band = memory.numbers(9 * this.bandStart[start.length - 1]);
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
    const relax = this.relaxation(b, x, residual);
    for (let line = 0; line + 1 < this.lineStart.length; line++) relax(line);
  }

  /** Improves x from the last line to the first. Uses up `b`. */
  backward(b: Float64Array, x: Float64Array): void {
    const relax = this.relaxation(b, x, b);
    for (let line = this.lineStart.length - 2; line >= 0; line--) relax(line);
  }

  /** On one line, x = D⁻¹(b − L x); then, while its blocks are in the cache, out −= Lᵀ x on the earlier lines. */
  private relaxation(
    rhs: Float64Array,
    solution: Float64Array,
    remainder: Float64Array,
  ): (line: number) => void {
    const { matrix, lineStart } = this;
    const { gatherLine, solveLine, scatterLine } = matrix.memory.kernels;
    const addresses = (...arrays: ArrayBufferView[]): number[] => arrays.map((array) => array.byteOffset);
    const [start, columns, values] = addresses(matrix.start, matrix.columns, matrix.values);
    const [firstInLine, bandStart, counting, band] = addresses(
      this.firstInLine,
      this.bandStart,
      this.counting,
      this.band,
    );
    const [b, x, out] = addresses(rhs, solution, remainder);
    return (line) => {
      const from = lineStart[line];
      const to = lineStart[line + 1];
      gatherLine(from, to, start, firstInLine, columns, values, b, x);
      solveLine(from, to, bandStart, counting, band, x);
      scatterLine(from, to, start, firstInLine, columns, values, x, out);
    };
  }
}
