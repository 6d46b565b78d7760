import { DEGREE } from '../model/properties';
import { ElasticLaw, isZero, type Elasticity } from './elastic';
import { ELASTIC, type Condition, type Start } from './law';
import { returnsOf, TERMS, type Return } from './mohr-coulomb-returns';
import { PrincipalAxes } from './principal-axes';

export interface Strength {
  /** kPa, and its rise with depth, kPa/m. */
  cohesion: number;
  cohesionGradient: number;
  /** Degrees. */
  frictionAngle: number;
  dilatancyAngle: number;
  /** kPa. Infinity for no cut-off. */
  tensileStrength: number;
}

/** Where the state keeps 2c cos φ, the tensile strength and what the last increment did. */
const COHESION = 6;
const TENSION = 7;
const YIELDING = 8;

/** A stress this little beyond the strength, relative to its size, is on it. */
const TOLERANCE = 1e-10;
/** A return to zero stress leaves the rounding of a much larger trial stress, kPa. */
const LEAST_SIZE = 100;

/**
 * Perfectly plastic Mohr-Coulomb soil, (σ1 − σ3) − (σ1 + σ3) sin φ ≤ 2c cos φ, which flows by the dilatancy
 * angle in place of φ, with a cut-off σ3 ≥ −T. Corners are not rounded.
 */
export class MohrCoulombLaw extends ElasticLaw {
  override readonly linear = false;
  readonly yieldingAt = YIELDING;
  private readonly strength: Strength;
  private readonly sinFriction: number;
  private readonly cutOff: boolean;
  private readonly returns: Return[];
  private readonly axes = new PrincipalAxes();
  /** The trial principal stresses and the two strengths. */
  private readonly terms = new Float64Array(TERMS);
  private readonly returned = new Float64Array(3);
  private readonly dyads = new Float64Array(24);

  constructor(elasticity: Elasticity, strength: Strength, width: number) {
    super(elasticity, width);
    this.strength = strength;
    this.sinFriction = Math.sin(strength.frictionAngle * DEGREE);
    this.cutOff = this.sinFriction > 0 || Number.isFinite(strength.tensileStrength);
    this.returns = returnsOf(
      elasticity,
      this.sinFriction,
      Math.sin(strength.dilatancyAngle * DEGREE),
      this.cutOff,
    );
  }

  override start(state: Float64Array, at: number, from: Start): void {
    super.start(state, at, from);
    const { cohesion, cohesionGradient, frictionAngle, tensileStrength } = this.strength;
    const intercept =
      2 * (cohesion + cohesionGradient * Math.max(0, from.depth)) * Math.cos(frictionAngle * DEGREE);
    const apex = this.sinFriction > 0 ? intercept / (2 * this.sinFriction) : Infinity;
    state[at + COHESION] = intercept;
    state[at + TENSION] = this.cutOff ? Math.min(tensileStrength, apex) : 0;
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
    if (!super.update(before, after, at, increment, days, tangent, tangentAt)) return false;
    const { axes, terms, returned, dyads, width } = this;
    axes.find(after, at, width);
    for (let i = 0; i < 3; i++) terms[i] = axes.values[i];
    terms[3] = after[at + COHESION];
    terms[4] = after[at + TENSION];
    const size = LEAST_SIZE + Math.abs(terms[0]) + Math.abs(terms[2]);
    if (this.excess(terms) <= TOLERANCE * size) {
      if (!isZero(increment, width)) after[at + YIELDING] = ELASTIC;
      return true;
    }
    // Tighter than the test above, so that the returned stress passes that.
    const found = this.findReturn(1e-3 * TOLERANCE * size);
    for (let i = 0; i < 3; i++) axes.dyad(i, i, dyads, 6 * i);
    for (let k = 0; k < width; k++) {
      after[at + k] = returned[0] * dyads[k] + returned[1] * dyads[6 + k] + returned[2] * dyads[12 + k];
    }
    after[at + YIELDING] = found.yielding;
    this.principalTangent(found, tangent, tangentAt);
    this.addSpin(found, 0, 1, tangent, tangentAt);
    this.addSpin(found, 1, 2, tangent, tangentAt);
    this.addSpin(found, 0, 2, tangent, tangentAt);
    return true;
  }

  override describe(state: Float64Array, at: number, condition: Condition): void {
    this.axes.find(state, at, this.width);
    const { values } = this.axes;
    const available = (values[0] + values[2]) * this.sinFriction + state[at + COHESION];
    condition.yielding = state[at + YIELDING];
    if (available > TOLERANCE) condition.mobilised = Math.min(1, (values[0] - values[2]) / available);
    else condition.mobilised = condition.yielding === ELASTIC ? 0 : 1;
    condition.preconsolidation = 0;
  }

  /** How far ordered principal stresses lie beyond the strength, kPa. */
  private excess(stress: Float64Array): number {
    const shear = stress[0] - stress[2] - (stress[0] + stress[2]) * this.sinFriction - this.terms[3];
    return this.cutOff ? Math.max(shear, -stress[2] - this.terms[4]) : shear;
  }

  /** The return that keeps every limit with no negative multiplier or, given rounding, comes nearest to it. */
  private findReturn(tolerance: number): Return {
    const { returns } = this;
    let best = 0;
    let least = Infinity;
    for (let i = 0; i < returns.length; i++) {
      const fault = this.tryReturn(returns[i]);
      if (fault <= tolerance) return returns[i];
      if (fault < least) {
        least = fault;
        best = i;
      }
    }
    this.tryReturn(returns[best]);
    return returns[best];
  }

  /** Fills in `returned`, and says by how much it breaks the conditions, kPa. */
  private tryReturn({ stress, multipliers }: Return): number {
    const { returned } = this;
    for (let i = 0; i < 3; i++) returned[i] = this.combine(stress, TERMS * i);
    let fault = Math.max(this.excess(returned), returned[1] - returned[0], returned[2] - returned[1]);
    for (let row = 0; row < multipliers.length; row += TERMS)
      fault = Math.max(fault, -this.combine(multipliers, row));
    return fault;
  }

  private combine(rows: Float64Array, row: number): number {
    let sum = 0;
    for (let k = 0; k < TERMS; k++) sum += rows[row + k] * this.terms[k];
    return sum;
  }

  /** The tangent for strains that leave the principal axes where they are. */
  private principalTangent({ stress }: Return, tangent: Float64Array, at: number): void {
    const { dyads, width } = this;
    const { lambda, shearModulus } = this.elasticity;
    for (let k = 0; k < width; k++) {
      const first = dyads[k] * stress[0] + dyads[6 + k] * stress[TERMS] + dyads[12 + k] * stress[2 * TERMS];
      const second =
        dyads[k] * stress[1] + dyads[6 + k] * stress[TERMS + 1] + dyads[12 + k] * stress[2 * TERMS + 1];
      const third =
        dyads[k] * stress[2] + dyads[6 + k] * stress[TERMS + 2] + dyads[12 + k] * stress[2 * TERMS + 2];
      for (let l = 0; l < width; l++) {
        tangent[at + k * width + l] =
          (l < 3 ? lambda * (first + second + third) : 0) +
          2 * shearModulus * (first * dyads[l] + second * dyads[6 + l] + third * dyads[12 + l]);
      }
    }
  }

  /** Shear between axes i and j turns them, and meets the stiffness G (σi − σj)/(trial σi − trial σj). */
  private addSpin({ stress }: Return, i: number, j: number, tangent: Float64Array, at: number): void {
    const { dyads, terms, returned, width } = this;
    const gap = terms[i] - terms[j];
    const ratio =
      gap > TOLERANCE * (Math.abs(terms[0]) + Math.abs(terms[2]))
        ? (returned[i] - returned[j]) / gap
        : stress[TERMS * i + i] - stress[TERMS * j + i];
    const stiffness = 4 * this.elasticity.shearModulus * ratio;
    this.axes.dyad(i, j, dyads, 18);
    for (let k = 0; k < width; k++) {
      const weight = stiffness * dyads[18 + k];
      if (weight !== 0) for (let l = 0; l < width; l++) tangent[at + k * width + l] += weight * dyads[18 + l];
    }
  }
}
