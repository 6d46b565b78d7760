/** Jacobi's method converges quadratically, and takes about four. */
const MOST_SWEEPS = 12;

/** The principal values and directions of a stress. One Jacobi rotation is exact in 2D. */
export class PrincipalAxes {
  /** Greatest first. */
  readonly values = new Float64Array(3);
  /** Three numbers for each direction. */
  private readonly directions = new Float64Array(9);
  /** The shear stress between the two axes other than this one. */
  private readonly shears = new Float64Array(3);

  find(stress: Float64Array, at: number, width: number): void {
    const { values, directions, shears } = this;
    for (let i = 0; i < 9; i++) directions[i] = i % 4 === 0 ? 1 : 0;
    for (let i = 0; i < 3; i++) values[i] = stress[at + i];
    shears[0] = width === 6 ? stress[at + 4] : 0;
    shears[1] = width === 6 ? stress[at + 5] : 0;
    shears[2] = stress[at + 3];
    const negligible = 1e-16 * (Math.abs(values[0]) + Math.abs(values[1]) + Math.abs(values[2]));
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (Math.abs(shears[2]) > negligible) this.rotate(0, 1, 2);
      if (Math.abs(shears[0]) <= negligible && Math.abs(shears[1]) <= negligible) break;
      if (Math.abs(shears[0]) > negligible) this.rotate(1, 2, 0);
      if (Math.abs(shears[1]) > negligible) this.rotate(0, 2, 1);
    }
    this.order(0, 1);
    this.order(1, 2);
    this.order(0, 1);
  }

  /** Writes the six components of the symmetric part of vᵢ ⊗ vⱼ, for directions i and j. */
  dyad(i: number, j: number, out: Float64Array, at: number): void {
    const v = this.directions;
    const a = 3 * i;
    const b = 3 * j;
    out[at] = v[a] * v[b];
    out[at + 1] = v[a + 1] * v[b + 1];
    out[at + 2] = v[a + 2] * v[b + 2];
    out[at + 3] = (v[a] * v[b + 1] + v[a + 1] * v[b]) / 2;
    out[at + 4] = (v[a + 1] * v[b + 2] + v[a + 2] * v[b + 1]) / 2;
    out[at + 5] = (v[a] * v[b + 2] + v[a + 2] * v[b]) / 2;
  }

  /** Turns axes i and j about the third until there is no shear between them. */
  private rotate(i: number, j: number, about: number): void {
    const { values, directions, shears } = this;
    const shear = shears[about];
    const cotangent = (values[j] - values[i]) / (2 * shear);
    const tan = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
    const cos = 1 / Math.sqrt(tan * tan + 1);
    const sin = tan * cos;
    values[i] -= tan * shear;
    values[j] += tan * shear;
    shears[about] = 0;
    const withI = shears[j];
    shears[j] = cos * withI - sin * shears[i];
    shears[i] = sin * withI + cos * shears[i];
    for (let k = 0; k < 3; k++) {
      const along = directions[3 * i + k];
      directions[3 * i + k] = cos * along - sin * directions[3 * j + k];
      directions[3 * j + k] = sin * along + cos * directions[3 * j + k];
    }
  }

  private order(i: number, j: number): void {
    const { values, directions } = this;
    if (values[i] >= values[j]) return;
    const value = values[i];
    values[i] = values[j];
    values[j] = value;
    for (let k = 0; k < 3; k++) {
      const along = directions[3 * i + k];
      directions[3 * i + k] = directions[3 * j + k];
      directions[3 * j + k] = along;
    }
  }
}
