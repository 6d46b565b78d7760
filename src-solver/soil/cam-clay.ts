import { CamClayReturn, LEAST_STRESS, LINEAR_BELOW, type CamClayModuli } from './cam-clay-return';
import { copyState, elasticTangent, isZero, startState } from './elastic';
import {
  ELASTIC,
  HARDENING,
  SHEAR_FAILURE,
  TENSION_FAILURE,
  type Condition,
  type SoilLaw,
  type Start,
} from './law';

export interface CamClaySoil {
  lambda: number;
  kappa: number;
  M: number;
  e0: number;
  nu: number;
}

/** Where the state keeps pc, the shift of the mean stress and what the last increment did. */
const SIZE = 6;
const SHIFT = 7;
const YIELDING = 8;

/** Hardening only approaches the critical state, so a stress ratio this near to M counts as failure. */
const NEARLY_CRITICAL = 0.98;

/**
 * Modified Cam-Clay, q²/M² + p (p − pc) ≤ 0, with a constant specific volume and Poisson's ratio. It has no
 * stiffness or strength at zero stress, so a point that starts below `LEAST_STRESS` has its p shifted up to that.
 */
export class CamClayLaw implements SoilLaw {
  readonly linear = false;
  readonly yieldingAt = YIELDING;
  private readonly width: number;
  private readonly moduli: CamClayModuli;
  /** p and q/M for a unit vertical stress in normal consolidation, with K0 = 1 − sin φ. */
  private readonly restingMean: number;
  private readonly restingShear: number;
  private readonly step: CamClayReturn;
  /** The deviators of the stress and of the strain increment, as tensor components. */
  private readonly deviator = new Float64Array(6);
  private readonly distortion = new Float64Array(6);

  constructor({ lambda, kappa, M, e0, nu }: CamClaySoil, width: number) {
    this.width = width;
    this.moduli = {
      swelling: kappa / (1 + e0),
      hardening: (lambda - kappa) / (1 + e0),
      M,
      shearRatio: (3 * (1 - 2 * nu)) / (2 * (1 + nu)),
    };
    const sinFriction = (3 * M) / (6 + M);
    this.restingMean = 1 - (2 / 3) * sinFriction;
    this.restingShear = sinFriction / M;
    this.step = new CamClayReturn(this.moduli);
  }

  start(state: Float64Array, at: number, from: Start): void {
    startState(state, at, from.stress, this.width);
    const shift = Math.max(0, LEAST_STRESS - meanOf(state, at));
    const vertical = Math.max(0, from.preconsolidation);
    const present = sizeThrough(meanOf(state, at) + shift, this.deviatorStress(state, at) / this.moduli.M);
    const past =
      vertical > 0 ? sizeThrough(this.restingMean * vertical + shift, this.restingShear * vertical) : 0;
    state[at + SHIFT] = shift;
    state[at + SIZE] = vertical === Infinity ? Infinity : Math.max(present, past, LEAST_STRESS);
  }

  update(
    before: Float64Array,
    after: Float64Array,
    at: number,
    increment: Float64Array,
    _days: number,
    tangent: Float64Array,
    tangentAt: number,
  ): boolean {
    const { step, deviator, distortion, width } = this;
    copyState(before, after, at);
    this.split(before, at, increment);
    if (!step.solve()) return false;
    const rise = step.mean - step.startMean;
    let sum = 0;
    for (let i = 0; i < width; i++) {
      const returned = step.shrink * (deviator[i] + 2 * step.shear * distortion[i]);
      sum += after[at + i] += returned - deviator[i] + (i < 3 ? rise : 0);
      deviator[i] = returned;
    }
    after[at + SIZE] = step.size;
    if (step.multiplier > 0) after[at + YIELDING] = this.kindOfYield();
    else if (!isZero(increment, width)) after[at + YIELDING] = ELASTIC;
    this.writeTangent(tangent, tangentAt);
    return Number.isFinite(sum + tangent[tangentAt]);
  }

  bulkModulus(state: Float64Array, at: number): number {
    return Math.max(meanOf(state, at) + state[at + SHIFT], LINEAR_BELOW) / this.moduli.swelling;
  }

  shearModulus(state: Float64Array, at: number): number {
    return this.moduli.shearRatio * this.bulkModulus(state, at);
  }

  describe(state: Float64Array, at: number, condition: Condition): void {
    const size = state[at + SIZE];
    const shift = state[at + SHIFT];
    const mean = meanOf(state, at) + shift;
    // The critical state line on the wet side, and the peak on the dry side.
    const strength = mean > 0 ? this.moduli.M * Math.sqrt(mean * Math.max(mean, size - mean)) : 0;
    condition.yielding = state[at + YIELDING];
    condition.mobilised = strength > 0 ? Math.min(1, this.deviatorStress(state, at) / strength) : 1;
    // The vertical stress at which normal consolidation reaches this ellipse: the root of a quadratic.
    const square = this.restingMean ** 2 + this.restingShear ** 2;
    const half = this.restingMean * (size / 2 - shift);
    condition.preconsolidation =
      size === Infinity
        ? size
        : (half + Math.sqrt(Math.max(0, half * half + square * shift * (size - shift)))) / square;
  }

  private deviatorStress(state: Float64Array, at: number): number {
    const mean = meanOf(state, at);
    let squared = 0;
    for (let i = 0; i < this.width; i++)
      squared += i < 3 ? (state[at + i] - mean) ** 2 : 2 * state[at + i] ** 2;
    return Math.sqrt(1.5 * squared);
  }

  /** Parts the stress and the increment into volume and shape. */
  private split(state: Float64Array, at: number, increment: Float64Array): void {
    const { step, deviator, distortion, width } = this;
    const mean = meanOf(state, at);
    step.startMean = mean + state[at + SHIFT];
    step.startSize = state[at + SIZE];
    step.volumetric = increment[0] + increment[1] + increment[2];
    step.stressSquared = step.stressByStrain = step.strainSquared = 0;
    for (let i = 0; i < width; i++) {
      const stress = (deviator[i] = i < 3 ? state[at + i] - mean : state[at + i]);
      const strain = (distortion[i] = i < 3 ? increment[i] - step.volumetric / 3 : increment[i] / 2);
      const count = i < 3 ? 1 : 2;
      step.stressSquared += count * stress * stress;
      step.stressByStrain += count * stress * strain;
      step.strainSquared += count * strain * strain;
    }
  }

  private kindOfYield(): number {
    const { mean, shearTerm } = this.step;
    if (mean < LINEAR_BELOW) return TENSION_FAILURE;
    return shearTerm >= (NEARLY_CRITICAL * mean) ** 2 ? SHEAR_FAILURE : HARDENING;
  }

  /** The stress depends on the strain directly, through the elastic volumetric strain, and through γ. */
  private writeTangent(tangent: Float64Array, at: number): void {
    const { step, deviator, distortion, width } = this;
    const { multiplier, shrink, shear } = step;
    const weight = 6 / (this.moduli.M * this.moduli.M);
    const plastic = multiplier > 0;
    const multiplierByVolume = plastic ? -step.yieldByVolume / step.yieldByMultiplier : 0;
    const multiplierByShape = plastic ? (-weight * shear * shrink) / step.yieldByMultiplier : 0;
    const elasticByVolume = plastic ? 1 - step.plasticByVolume : 1;
    elasticTangent((-2 / 3) * shear * shrink, shear * shrink, tangent, at, width);
    for (let i = 0; i < width; i++) {
      const byShear = shrink * (2 * distortion[i] - weight * multiplier * deviator[i]);
      const byElastic = byShear * step.shearSlope + (i < 3 ? step.bulk : 0);
      const byMultiplier = plastic
        ? -weight * shear * shrink * deviator[i] - byElastic * step.plasticByMultiplier
        : 0;
      const byVolume = byElastic * elasticByVolume + byMultiplier * multiplierByVolume;
      for (let j = 0; j < width; j++) {
        tangent[at + i * width + j] +=
          byMultiplier * multiplierByShape * deviator[j] + (j < 3 ? byVolume : 0);
      }
    }
  }
}

function meanOf(state: Float64Array, at: number): number {
  return (state[at] + state[at + 1] + state[at + 2]) / 3;
}

/** pc of the ellipse through p and q/M. */
function sizeThrough(mean: number, shear: number): number {
  return mean + (shear * shear) / mean;
}
