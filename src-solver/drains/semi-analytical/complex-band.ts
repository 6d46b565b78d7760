/** A complex symmetric band matrix, solved without pivoting, as that of diffusion may be off the negative real axis. */
export class ComplexBand {
  /** Row i holds its entries in columns i to i + band. */
  private readonly re: Float64Array;
  private readonly im: Float64Array;

  constructor(
    private readonly size: number,
    private readonly band: number,
    real?: Float64Array,
  ) {
    this.re = real?.slice() ?? new Float64Array(size * (band + 1));
    this.im = new Float64Array(this.re.length);
  }

  /** With the real part alone. */
  copy(): ComplexBand {
    return new ComplexBand(this.size, this.band, this.re);
  }

  /** Adds to an entry and so to its mirror image. */
  add(row: number, column: number, re: number, im: number = 0): void {
    const at = Math.min(row, column) * (this.band + 1) + Math.abs(column - row);
    this.re[at] += re;
    this.im[at] += im;
  }

  /** In place, leaving each pivot's reciprocal and then its row divided by it. */
  factorise(): void {
    const { re, im, size, band } = this;
    for (let i = 0, row = 0; i < size; i++, row += band + 1) {
      const square = re[row] * re[row] + im[row] * im[row];
      const inverseRe = (re[row] /= square);
      const inverseIm = (im[row] /= -square);
      const last = Math.min(band, size - 1 - i);
      for (let j = 1; j <= last; j++) {
        const a = re[row + j] * inverseRe - im[row + j] * inverseIm;
        const b = re[row + j] * inverseIm + im[row + j] * inverseRe;
        for (let k = j, at = row + j * (band + 1); k <= last; k++, at++) {
          re[at] -= a * re[row + k] - b * im[row + k];
          im[at] -= a * im[row + k] + b * re[row + k];
        }
        re[row + j] = a;
        im[row + j] = b;
      }
    }
  }

  /** In place. */
  solve(x: Float64Array, y: Float64Array): void {
    const { re, im, size, band } = this;
    for (let i = 0, row = 0; i < size; i++, row += band + 1) {
      const a = x[i];
      const b = y[i];
      for (let j = Math.min(band, size - 1 - i); j > 0; j--) {
        x[i + j] -= re[row + j] * a - im[row + j] * b;
        y[i + j] -= re[row + j] * b + im[row + j] * a;
      }
    }
    for (let i = size - 1, row = i * (band + 1); i >= 0; i--, row -= band + 1) {
      let a = re[row] * x[i] - im[row] * y[i];
      let b = re[row] * y[i] + im[row] * x[i];
      for (let j = Math.min(band, size - 1 - i); j > 0; j--) {
        a -= re[row + j] * x[i + j] - im[row + j] * y[i + j];
        b -= re[row + j] * y[i + j] + im[row + j] * x[i + j];
      }
      x[i] = a;
      y[i] = b;
    }
  }
}
