/** The mean stress below which the bulk modulus falls no further, kPa. */
export const LINEAR_BELOW = 1;
/** The least mean stress that a point starts from, and the least size of its yield surface, kPa. */
export const LEAST_STRESS = 5;

const MOST_ITERATIONS = 100;
/** A stress this little outside the ellipse, relative to its size, is on it. */
const ON_SURFACE = 1e-10;
const CONVERGED = 1e-12;

export interface CamClayModuli {
  /** κ/(1 + e0). */
  swelling: number;
  /** (λ − κ)/(1 + e0). */
  hardening: number;
  M: number;
  /** Shear modulus over bulk modulus. */
  shearRatio: number;
}

/**
 * One backward Euler step of Modified Cam-Clay, in invariants. With x the plastic volumetric strain, γ the
 * multiplier, and s0 and e the deviators of the old stress and of the strain increment,
 *
 *   p = p0 exp((Δεv − x)/κ*),   pc = pc0 exp(x/(λ* − κ*)),   s = (s0 + 2G e)/(1 + 6Gγ/M²),
 *   x = γ (2p − pc),            f = q²/M² + p (p − pc) = 0,
 *
 * where G follows the secant bulk modulus. For any γ the flow rule has one root x, and a large enough γ brings
 * the stress inside the ellipse. So two nested, bracketed Newton iterations converge on either side of the
 * critical state, and on it.
 */
export class CamClayReturn {
  /** Given: p0, pc0, Δεv, and the products s0:s0, s0:e and e:e. */
  startMean = NaN;
  startSize = NaN;
  volumetric = NaN;
  stressSquared = NaN;
  stressByStrain = NaN;
  strainSquared = NaN;

  /** Found: γ, x, p, pc, q²/M², G, and the factor 1/(1 + 6Gγ/M²). */
  multiplier = NaN;
  plastic = NaN;
  mean = NaN;
  size = NaN;
  shearTerm = NaN;
  shear = NaN;
  shrink = NaN;

  /** The slopes of p and G with elastic volumetric strain, and of pc with plastic. */
  bulk = NaN;
  shearSlope = NaN;
  private sizeSlope = NaN;
  /** The slopes of x and f with γ and with Δεv, along the flow rule. */
  plasticByMultiplier = NaN;
  plasticByVolume = NaN;
  yieldByMultiplier = NaN;
  yieldByVolume = NaN;

  private readonly moduli: CamClayModuli;

  constructor(moduli: CamClayModuli) {
    this.moduli = moduli;
  }

  /** Returns false if the increment is too large. */
  solve(): boolean {
    const { swelling, hardening } = this.moduli;
    this.multiplier = 0;
    this.plastic = 0;
    this.shrink = 1;
    this.compress();
    if (this.startSize === Infinity) {
      this.findShear();
      return Number.isFinite(this.mean);
    }
    this.distort();
    let radius = this.radius();
    if (!Number.isFinite(radius)) return false;
    if (radius <= 1 + ON_SURFACE) return true;

    // x lies between zero and its value at the critical state, which is short of this.
    const half = this.size / 2;
    const farthest =
      this.mean > half
        ? hardening * Math.log(this.mean / half)
        : this.volumetric + swelling * (stretch(this.startMean) - stretch(half));
    let low = 0;
    let high = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const { multiplier, size } = this;
      if (radius > 1) low = multiplier;
      else high = multiplier;
      // Newton on 1/radius, which is nearly linear in γ.
      const growth = (this.sizeSlope * this.plasticByMultiplier) / size;
      const slope = ((2 * this.yieldByMultiplier) / (size * size) - (radius * radius - 1) * growth) / radius;
      let next = multiplier + (radius * (1 - radius)) / slope;
      const stalling = iteration > 8 && iteration % 2 === 1;
      if (stalling || !(next > low && next < high)) {
        if (high === Infinity) next = 4 * low + swelling / size;
        else next = low > 0 ? Math.sqrt(low * high) : high / 4;
      }
      this.plastic += this.plasticByMultiplier * (next - multiplier);
      this.multiplier = next;
      this.flow(Math.min(0, farthest), Math.max(0, farthest));
      this.distort();
      radius = this.radius();
      if (Math.abs(radius - 1) <= CONVERGED) return true;
      if (high - low <= 1e-14 * low) break;
    }
    return Math.abs(radius - 1) <= ON_SURFACE;
  }

  /** The distance of the stress from the centre of the ellipse, which is 1 on it. */
  private radius(): number {
    const offset = 2 * this.mean - this.size;
    return Math.sqrt(4 * this.shearTerm + offset * offset) / this.size;
  }

  /** Solves the flow rule for x, starting from its present value. */
  private flow(least: number, greatest: number): void {
    const { multiplier } = this;
    const tolerance = 1e-14 * Math.min(this.moduli.swelling, this.moduli.hardening);
    let low = least;
    let high = greatest;
    let lastStep = Infinity;
    this.plastic = Math.min(high, Math.max(low, this.plastic));
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.compress();
      const { plastic } = this;
      const residual = plastic - multiplier * (2 * this.mean - this.size);
      const step = -residual / (1 + multiplier * (2 * this.bulk + this.sizeSlope));
      if (Math.abs(step) <= tolerance + 4e-16 * Math.abs(plastic) || high - low <= tolerance) return;
      if (residual > 0) high = plastic;
      else low = plastic;
      const useful = plastic + step >= low && plastic + step <= high && Math.abs(step) < lastStep / 2;
      this.plastic = useful ? plastic + step : (low + high) / 2;
      lastStep = Math.abs(this.plastic - plastic);
    }
  }

  /** p and pc for the present x. */
  private compress(): void {
    const { swelling, hardening } = this.moduli;
    const { startMean, plastic } = this;
    const elastic = (this.volumetric - plastic) / swelling;
    let mean = startMean * Math.exp(elastic);
    if (startMean < LINEAR_BELOW || mean < LINEAR_BELOW) {
      const total = stretch(startMean) + elastic;
      mean = elastic === 0 ? startMean : LINEAR_BELOW * (total > 0 ? Math.exp(total) : 1 + total);
    }
    this.mean = mean;
    this.bulk = Math.max(mean, LINEAR_BELOW) / swelling;
    const size = plastic === 0 ? this.startSize : this.startSize * Math.exp(plastic / hardening);
    this.size = Math.max(size, LEAST_STRESS);
    this.sizeSlope = size >= LEAST_STRESS ? size / hardening : 0;
  }

  private findShear(): void {
    const { swelling, shearRatio } = this.moduli;
    const strain = this.volumetric - this.plastic;
    const elastic = strain / swelling;
    if (Math.abs(elastic) > 1e-3) {
      const secant = (this.mean - this.startMean) / strain;
      this.shear = shearRatio * secant;
      this.shearSlope = (shearRatio * (this.bulk - secant)) / strain;
      return;
    }
    // The series of (eᶻ − 1)/z, where the difference above would lose its digits.
    const start = (shearRatio * Math.max(this.startMean, LINEAR_BELOW)) / swelling;
    const curved = this.mean > LINEAR_BELOW;
    this.shear = curved ? start * (1 + elastic * (1 / 2 + elastic * (1 / 6 + elastic / 24))) : start;
    this.shearSlope = curved ? (start / swelling) * (1 / 2 + elastic * (1 / 3 + elastic / 8)) : 0;
  }

  /** q for the present x and γ, and the slopes. */
  private distort(): void {
    this.findShear();
    const { multiplier, shear, mean, bulk, sizeSlope } = this;
    const weight = 6 / (this.moduli.M * this.moduli.M);
    const shrink = 1 / (1 + weight * shear * multiplier);
    const trialByStrain = this.stressByStrain + 2 * shear * this.strainSquared;
    const trialSquared = Math.max(0, this.stressSquared + 2 * shear * (this.stressByStrain + trialByStrain));
    const shearTerm = (weight / 4) * shrink * shrink * trialSquared;
    const offset = 2 * mean - this.size;
    const yieldByShear = weight * shrink * (shrink * trialByStrain - 2 * multiplier * shearTerm);
    const yieldByElastic = yieldByShear * this.shearSlope + offset * bulk;
    const yieldByPlastic = -yieldByElastic - mean * sizeSlope;
    const flowSlope = 1 + multiplier * (2 * bulk + sizeSlope);
    this.shrink = shrink;
    this.shearTerm = shearTerm;
    this.plasticByMultiplier = offset / flowSlope;
    this.plasticByVolume = (2 * multiplier * bulk) / flowSlope;
    this.yieldByMultiplier =
      yieldByPlastic * this.plasticByMultiplier - 2 * weight * shear * shrink * shearTerm;
    this.yieldByVolume = yieldByElastic + yieldByPlastic * this.plasticByVolume;
  }
}

/** The elastic volumetric strain over κ* at a mean stress, from where elasticity turns linear. */
function stretch(mean: number): number {
  return mean > LINEAR_BELOW ? Math.log(mean / LINEAR_BELOW) : mean / LINEAR_BELOW - 1;
}
