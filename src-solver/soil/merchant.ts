import { copyState, ElasticLaw, elasticStress, elasticTangent, type Elasticity } from './elastic';

/** Where the state keeps r. */
const PENDING = 6;

/**
 * Merchant's soil: a spring in series with a Kelvin unit, of compliance (1 + a(1 − e^(−ηt)))/E at constant ν.
 * With r the part of the stress change since the start that has yet to creep, and D Hooke's matrix,
 *
 *   dr/dt = dσ/dt − η r,    D dε/dt = dσ/dt + a η r,
 *
 * which are integrated exactly for a stress that is linear in time.
 */
export class MerchantLaw extends ElasticLaw {
  private readonly creepRatio: number;
  /** 1/day. */
  private readonly creepRate: number;

  constructor(elasticity: Elasticity, creepRatio: number, creepRate: number, width: number) {
    super(elasticity, width);
    this.creepRatio = creepRatio;
    this.creepRate = creepRate;
  }

  override update(
    before: Float64Array,
    after: Float64Array,
    at: number,
    increment: Float64Array,
    days: number,
    tangent: Float64Array,
    tangentAt: number,
  ): boolean {
    const { elasticity, change, creepRatio, width } = this;
    const age = this.creepRate * days;
    const crept = -Math.expm1(-age);
    const stillPending = age > 0 ? crept / age : 1;
    const softening = 1 / (1 + creepRatio * (1 - stillPending));
    copyState(before, after, at);
    elasticStress(elasticity, increment, 0, change, width);
    let sum = 0;
    for (let i = 0; i < width; i++) {
      const pending = after[at + PENDING + i];
      const rise = softening * (change[i] - creepRatio * crept * pending);
      after[at + i] += rise;
      after[at + PENDING + i] = pending * (1 - crept) + rise * stillPending;
      sum += rise;
    }
    elasticTangent(
      softening * elasticity.lambda,
      softening * elasticity.shearModulus,
      tangent,
      tangentAt,
      width,
    );
    return Number.isFinite(sum);
  }
}
