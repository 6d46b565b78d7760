import type { Pattern } from './pattern';

/** out = A x, for the symmetric matrix whose lower triangle is given. `out` must not be `x`. */
export function multiply(pattern: Pattern, values: Float64Array, x: Float64Array, out: Float64Array): void {
  const { size, start, rows } = pattern;
  out.fill(0, 0, size);
  for (let column = 0; column < size; column++) {
    const own = x[column];
    const end = start[column + 1];
    let sum = values[start[column]] * own;
    for (let entry = start[column] + 1; entry < end; entry++) {
      const row = rows[entry];
      const value = values[entry];
      sum += value * x[row];
      out[row] += value * own;
    }
    out[column] += sum;
  }
}
