/** The block B of [[K, Bᵀ], [B, C]], by columns. Vectors are whole: B takes their leading part to their trailing part. */
import type { Pattern } from '../pattern';

export class Coupling {
  private readonly start: Int32Array;
  private readonly rows: Int32Array;

  constructor(
    private readonly whole: Pattern,
    private readonly leading: number,
  ) {
    this.start = new Int32Array(leading + 1);
    for (let column = 0; column < leading; column++) {
      let first = whole.start[column + 1];
      while (whole.rows[first - 1] >= leading) first--;
      this.start[column + 1] = this.start[column] + whole.start[column + 1] - first;
    }
    this.rows = this.extract(whole.rows, new Int32Array(this.start[leading]));
  }

  /** The block's values, from those of the whole matrix. */
  valuesFrom(whole: Float64Array): Float64Array {
    return this.extract(whole, new Float64Array(this.rows.length));
  }

  /** vector's trailing part −= B · its leading part */
  eliminate(values: Float64Array, vector: Float64Array): void {
    const { start, rows, leading } = this;
    for (let column = 0; column < leading; column++) {
      const own = vector[column];
      for (let k = start[column], end = start[column + 1]; k < end; k++) vector[rows[k]] -= values[k] * own;
    }
  }

  /** out += [[0, Bᵀ], [B, 0]] x */
  addProduct(values: Float64Array, x: Float64Array, out: Float64Array): void {
    const { start, rows, leading } = this;
    for (let column = 0; column < leading; column++) {
      const own = x[column];
      let sum = 0;
      for (let k = start[column], end = start[column + 1]; k < end; k++) {
        const row = rows[k];
        const value = values[k];
        sum += value * x[row];
        out[row] += value * own;
      }
      out[column] += sum;
    }
  }

  /** The diagonal of B diag(K)⁻¹ Bᵀ, from the values of the whole matrix. */
  schurDiagonal(whole: Float64Array): Float64Array {
    const { start, rows, leading } = this;
    const diagonal = new Float64Array(this.whole.size - leading);
    for (let column = 0; column < leading; column++) {
      const shift = this.whole.start[column + 1] - start[column + 1];
      const pivot = Math.abs(whole[this.whole.start[column]]);
      for (let k = start[column]; k < start[column + 1]; k++)
        diagonal[rows[k] - leading] += whole[k + shift] ** 2 / pivot;
    }
    return diagonal;
  }

  private extract<Values extends Int32Array | Float64Array>(whole: Values, out: Values): Values {
    const { start, leading } = this;
    for (let column = 0; column < leading; column++) {
      const shift = this.whole.start[column + 1] - start[column + 1];
      for (let k = start[column]; k < start[column + 1]; k++) out[k] = whole[k + shift];
    }
    return out;
  }
}
