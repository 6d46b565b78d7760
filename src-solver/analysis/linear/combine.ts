/** Sums and samples of many long vectors. */
import { addScaled } from '../../linear/vectors';

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds Σ weight·vector, four at a time, since memory is what limits the speed. */
export function addCombination(
  target: Float64Array,
  weights: ArrayLike<number>,
  vectors: Float64Array[],
): Float64Array {
  let k = 0;
  for (; k + 4 <= vectors.length; k += 4) {
    const [a, b, c, d] = vectors.slice(k, k + 4);
    const [p, q, r, s] = [weights[k], weights[k + 1], weights[k + 2], weights[k + 3]];
    for (let i = 0; i < target.length; i++) target[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
  for (; k < vectors.length; k++) addScaled(target, weights[k], vectors[k]);
  return target;
}

/** Replaces each vector by the combination of them all that its own weights give, a stretch at a time. */
export function recombine(vectors: Float64Array[], weights: Float64Array[]): void {
  const stretch = 2048;
  for (let from = 0; from < vectors[0]?.length; from += stretch) {
    const old = vectors.map((vector) => vector.slice(from, from + stretch));
    vectors.forEach((vector, k) =>
      addCombination(vector.subarray(from, from + stretch).fill(0), weights[k], old),
    );
  }
}

export function gather(vector: Float64Array, rows: Int32Array): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = vector[rows[i]];
  return values;
}

export function scatter(values: Float64Array, rows: Int32Array, vector: Float64Array): Float64Array {
  for (let i = 0; i < rows.length; i++) vector[rows[i]] = values[i];
  return vector;
}
