/**
 * The double cosine series over the plan, regrouped. The ground's response depends on the wavenumber ξ alone, so it is
 * fitted by a few dozen Gaussians in ξ, with widths σ in geometric progression. A Gaussian splits into a factor for
 * each axis, and its series has a closed sum (see smoother.ts), so no tail of short waves is cut off.
 */
import { Matrix, QrDecomposition } from 'ml-matrix';
import { combine } from './arrays';

/** The fit is by (ξσ)^order e^(−ξ²σ²/2): 0 for what is in phase with the load, 1 for its slope, 2 for its curvature. */
export type Order = 0 | 1 | 2;

/** The logarithm of the ratio of neighbouring widths. */
const STEP = 0.36;
const SAMPLES_PER_TERM = 2;
/** Keeps the fitted factors from growing where neighbouring terms are nearly alike. */
const DAMPING = 1e-6;

export class Terms {
  /** m. The first is infinite: its term is the mean over the plan. */
  readonly widths = [Infinity];
  /** Where a response is to be sampled, 1/m. The first is zero. */
  readonly wavenumbers = [0];
  private readonly fits: number[][][] = [];

  /** `length` is the longest side along which anything varies, or 0; `detail` is the least length that matters, m. */
  constructor(length: number, detail: number, fineness: number) {
    if (length === 0) return;
    const step = STEP / Math.sqrt(fineness);
    const [least, greatest] = [Math.PI / length, 1 / detail];
    for (let width = 2.5 / least; width > 0.3 / greatest; width /= Math.exp(step)) this.widths.push(width);
    for (let wave = least; wave < 1.5 * greatest; wave *= Math.exp(step / SAMPLES_PER_TERM))
      this.wavenumbers.push(wave);
  }

  /** From responses at each wavenumber to their factors on each term. */
  fit(order: Order, samples: Float64Array[]): Float64Array[] {
    if (this.widths.length === 1) return samples;
    this.fits[order] ??= this.leastSquares(order);
    const waves = samples.slice(1);
    const factors = this.fits[order].map((row) => combine(row, waves));
    const mean = combine([1, ...factors.map(() => (order === 0 ? -1 : 0))], [samples[0], ...factors]);
    return [mean, ...factors];
  }

  private leastSquares(order: Order): number[][] {
    const [widths, waves] = [this.widths.slice(1), this.wavenumbers.slice(1)];
    const rows = [
      ...waves.map((wave) =>
        widths.map((width) => (wave * width) ** order * Math.exp(-((wave * width) ** 2) / 2)),
      ),
      ...widths.map((_, i) => widths.map((_, j) => (i === j ? DAMPING : 0))),
    ];
    return new QrDecomposition(rows).solve(Matrix.eye(rows.length, waves.length)).to2DArray();
  }
}
