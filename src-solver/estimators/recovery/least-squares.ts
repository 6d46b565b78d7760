/** What holds back the terms of highest degree, beside rows whose weights are near 1. */
const RIDGE = 1e-3;
/** Each pass undoes more of the ridge, so that it biases only what the rows leave undetermined. */
const PASSES = 4;

/** A small weighted least-squares problem, by the normal equations. It is used again and again, and never allocates. */
export class LeastSquares {
  /** Fill it, then call `add`. */
  readonly row: Float64Array;
  private readonly matrix: Float64Array;
  private readonly right: Float64Array;
  private readonly ridge: Float64Array;

  constructor(
    private readonly size: number,
    isHeldBack: (unknown: number) => boolean,
  ) {
    this.row = new Float64Array(size);
    this.matrix = new Float64Array(size * size);
    this.right = new Float64Array(size);
    this.ridge = this.row.map((_, unknown) => (isHeldBack(unknown) ? RIDGE : 0));
  }

  clear(): void {
    this.matrix.fill(0);
    this.right.fill(0);
  }

  /** Adds weight × (row · x − value)². The row counts as zero outside `from` up to `to`. */
  add(weight: number, value: number, from: number = 0, to: number = this.size): void {
    const { row, matrix, right, size } = this;
    for (let i = from; i < to; i++) {
      const factor = weight * row[i];
      if (factor === 0) continue;
      right[i] += factor * value;
      for (let j = from, k = i * size + from; j <= i; j++, k++) matrix[k] += factor * row[j];
    }
  }

  /** Writes the best fit to `x` from `at`. */
  solve(x: Float64Array, at: number): void {
    const { matrix, right, ridge, size } = this;
    this.factorise();
    x.fill(0, at, at + size);
    for (let pass = 0; pass < PASSES; pass++) {
      for (let i = 0; i < size; i++) {
        let sum = right[i] + ridge[i] * x[at + i];
        for (let j = 0; j < i; j++) sum -= matrix[i * size + j] * x[at + j];
        x[at + i] = sum * matrix[i * size + i];
      }
      for (let i = size - 1; i >= 0; i--) {
        const value = (x[at + i] *= matrix[i * size + i]);
        for (let j = 0; j < i; j++) x[at + j] -= matrix[i * size + j] * value;
      }
    }
  }

  /** Cholesky's factor in place, with its diagonal inverted. An unknown whose pivot is lost to rounding is left zero. */
  private factorise(): void {
    const { matrix, ridge, size } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = matrix[i * size + j];
        for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
        if (j < i) matrix[i * size + j] = sum * matrix[j * size + j];
        else {
          sum += ridge[i];
          matrix[i * size + i] = sum > 1e-13 * matrix[i * size + i] ? 1 / Math.sqrt(sum) : 0;
        }
      }
    }
  }
}
