import { AXES_SIZE } from './patches';

/** How many terms a polynomial of each degree has. */
export const [LINEAR, QUADRATIC, CUBIC] = [3, 6, 10];

/**
 * The terms 1, s, t, s², st, t², s³, s²t, st², t³ in a patch's coordinates s and t, at one point at a time. Their
 * derivatives are along the mesh's own axes.
 */
export class Monomials {
  readonly value = new Float64Array(CUBIC);
  readonly x = new Float64Array(CUBIC);
  readonly y = new Float64Array(CUBIC);
  readonly xx = new Float64Array(CUBIC);
  readonly xy = new Float64Array(CUBIC);
  readonly yy = new Float64Array(CUBIC);
  private at = 0;

  constructor(private readonly axes: Float64Array) {
    this.value[0] = 1;
  }

  /** Half the thickness of the patch, m. */
  get size(): number {
    return this.axes[this.at + 6];
  }

  moveToPatch(patch: number): void {
    this.at = AXES_SIZE * patch;
  }

  /** Finds the values only. */
  moveTo(x: number, y: number): void {
    const { axes, at, value } = this;
    const s = axes[at + 2] * (x - axes[at]) + axes[at + 3] * (y - axes[at + 1]);
    const t = axes[at + 4] * (x - axes[at]) + axes[at + 5] * (y - axes[at + 1]);
    value[1] = s;
    value[2] = t;
    value[3] = s * s;
    value[4] = s * t;
    value[5] = t * t;
    value[6] = s * s * s;
    value[7] = s * s * t;
    value[8] = s * t * t;
    value[9] = t * t * t;
  }

  /** Sets `value` to the means over a cell of the terms up to the quadratic ones, from the middles of its edges. */
  averageOver(cell: number, cellNodes: Int32Array, positions: Float64Array): void {
    // The second derivatives are stale once the point moves, so one of their arrays serves for the sum.
    const sum = this.xy.fill(0);
    for (let k = 6 * cell + 3; k < 6 * cell + 6; k++) {
      this.moveTo(positions[2 * cellNodes[k]], positions[2 * cellNodes[k] + 1]);
      for (let i = 1; i < QUADRATIC; i++) sum[i] += this.value[i] / 3;
    }
    for (let i = 1; i < QUADRATIC; i++) this.value[i] = sum[i];
  }

  /** Finds `x` and `y` from `value`. They are linear in it, so after `averageOver` they are the cell's means. */
  findSlopes(): void {
    this.differentiate(this.value, 0, this.x);
    this.differentiate(this.value, 1, this.y);
  }

  /** Finds the slopes and the second derivatives. */
  findCurvatures(): void {
    this.findSlopes();
    this.differentiate(this.x, 0, this.xx);
    this.differentiate(this.x, 1, this.xy);
    this.differentiate(this.y, 1, this.yy);
  }

  private differentiate(of: Float64Array, axis: number, into: Float64Array): void {
    const s = this.axes[this.at + 2 + axis];
    const t = this.axes[this.at + 4 + axis];
    into[1] = s * of[0];
    into[2] = t * of[0];
    into[3] = 2 * s * of[1];
    into[4] = s * of[2] + t * of[1];
    into[5] = 2 * t * of[2];
    into[6] = 3 * s * of[3];
    into[7] = 2 * s * of[4] + t * of[3];
    into[8] = s * of[5] + 2 * t * of[4];
    into[9] = 3 * t * of[5];
  }
}

/** The sum of `count` terms, with their coefficients from `at`. */
export function combine(terms: Float64Array, coefficients: Float64Array, at: number, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += terms[i] * coefficients[at + i];
  return sum;
}
