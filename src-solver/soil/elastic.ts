import type { SoilProperties } from '../model/properties';
import { ELASTIC, STATE_SIZE, type Condition, type SoilLaw, type Start } from './law';

export type Elasticity = Pick<SoilProperties, 'lambda' | 'shearModulus'>;

/**
 * Hooke's law, σ' = λ tr(ε) I + 2G ε, kPa. The strain's `width` components begin at `first`: xx, yy, zz, then
 * the engineering shears.
 */
export function elasticStress(
  soil: Elasticity,
  strain: Float64Array,
  first: number,
  stress: Float64Array,
  width: number,
): void {
  const { lambda, shearModulus } = soil;
  const volumetric = strain[first] + strain[first + 1] + strain[first + 2];
  for (let i = 0; i < 3; i++) stress[i] = lambda * volumetric + 2 * shearModulus * strain[first + i];
  for (let i = 3; i < width; i++) stress[i] = shearModulus * strain[first + i];
}

/** Writes Hooke's matrix by rows, from `at`. */
export function elasticTangent(
  lambda: number,
  shearModulus: number,
  tangent: Float64Array,
  at: number,
  width: number,
): void {
  for (let i = 0; i < width; i++) {
    const row = at + i * width;
    for (let j = 0; j < width; j++) tangent[row + j] = i < 3 && j < 3 ? lambda : 0;
    tangent[row + i] += i < 3 ? 2 * shearModulus : shearModulus;
  }
}

/** A state with this stress and no history. */
export function startState(state: Float64Array, at: number, stress: Float64Array, width: number): void {
  for (let i = 0; i < STATE_SIZE; i++) state[at + i] = i < width ? stress[i] : 0;
}

export function copyState(before: Float64Array, after: Float64Array, at: number): void {
  for (let i = at; i < at + STATE_SIZE; i++) after[i] = before[i];
}

export function isZero(increment: Float64Array, width: number): boolean {
  for (let i = 0; i < width; i++) if (increment[i] !== 0) return false;
  return true;
}

/** Linear elasticity, and the base of every law whose instant moduli are constant. */
export class ElasticLaw implements SoilLaw {
  readonly linear: boolean = true;
  protected readonly elasticity: Elasticity;
  protected readonly width: number;
  /** The elastic change of stress in the increment at hand, kPa. */
  protected readonly change = new Float64Array(6);

  constructor({ lambda, shearModulus }: Elasticity, width: number) {
    this.elasticity = { lambda, shearModulus };
    this.width = width;
  }

  start(state: Float64Array, at: number, from: Start): void {
    startState(state, at, from.stress, this.width);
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
    const { elasticity, change, width } = this;
    copyState(before, after, at);
    elasticStress(elasticity, increment, 0, change, width);
    let sum = 0;
    for (let i = 0; i < width; i++) sum += after[at + i] += change[i];
    elasticTangent(elasticity.lambda, elasticity.shearModulus, tangent, tangentAt, width);
    return Number.isFinite(sum);
  }

  bulkModulus(): number {
    return this.elasticity.lambda + (2 / 3) * this.elasticity.shearModulus;
  }

  shearModulus(): number {
    return this.elasticity.shearModulus;
  }

  describe(_state: Float64Array, _at: number, condition: Condition): void {
    condition.yielding = ELASTIC;
    condition.mobilised = 0;
    condition.preconsolidation = 0;
  }
}
