/** 3 × 3 blocks, stored by rows in flat arrays. `at` arguments are offsets into those arrays. */

/** out += factor · a · bᵀ */
export function addProduct(
  out: Float64Array,
  outAt: number,
  factor: number,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
): void {
  for (let i = 0; i < 9; i += 3) {
    for (let j = 0, k = bAt; j < 3; j++, k += 3) {
      out[outAt + i + j] +=
        factor * (a[aAt + i] * b[k] + a[aAt + i + 1] * b[k + 1] + a[aAt + i + 2] * b[k + 2]);
    }
  }
}

/** Inverts a symmetric block in place. */
export function invert(m: Float64Array, at: number): void {
  const [xx, yx, yy, zx, zy, zz] = [m[at], m[at + 3], m[at + 4], m[at + 6], m[at + 7], m[at + 8]];
  const [cx, cy, cz] = [yy * zz - zy * zy, zx * zy - yx * zz, yx * zy - zx * yy];
  const scale = 1 / (xx * cx + yx * cy + zx * cz);
  m[at] = cx * scale;
  m[at + 1] = m[at + 3] = cy * scale;
  m[at + 2] = m[at + 6] = cz * scale;
  m[at + 4] = (xx * zz - zx * zx) * scale;
  m[at + 5] = m[at + 7] = (yx * zx - xx * zy) * scale;
  m[at + 8] = (xx * yy - yx * yx) * scale;
}
