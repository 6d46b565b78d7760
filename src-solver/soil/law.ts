/**
 * What the solver asks of a stress-strain law. Stress is effective, in kPa; stress and strain are positive in
 * compression. Both have `width` components, 4 in 2D and 6 in 3D: xx, yy, zz, xy, then yz, xz. Shear strains are
 * engineering ones.
 */

/** Numbers kept for each point: its stress in the first six, then whatever the law needs. */
export const STATE_SIZE = 16;

/** Where a point starts from. */
export interface Start {
  stress: Float64Array;
  /** The greatest vertical effective stress that it has carried, kPa. Infinity keeps Cam-Clay elastic. */
  preconsolidation: number;
  /** How far it lies below the level at which the soil's strength is given, m. */
  depth: number;
}

export const ELASTIC = 0;
export const HARDENING = 1;
export const SHEAR_FAILURE = 2;
export const TENSION_FAILURE = 3;

export interface Condition {
  /** What the last increment did: one of the four above. */
  yielding: number;
  /** Shear stress over shear strength, about 0 to 1; zero for a soil with no strength limit. */
  mobilised: number;
  /** As in `Start`; zero for a soil that does not remember it. */
  preconsolidation: number;
}

/** States lie end to end in one array, and `at` is the index of a point's first number. No method allocates. */
export interface SoilLaw {
  /** Whether the stress is linear in the strain increment, so that one step is as good as many. */
  readonly linear: boolean;
  /** Where a state keeps `Condition.yielding`, which is a kind and cannot be averaged. */
  readonly yieldingAt?: number;
  /** Fills in a state. A stress beyond the strength is kept as it is, for the first `update` to return. */
  start(state: Float64Array, at: number, from: Start): void;
  /**
   * Integrates implicitly over a strain increment that takes `days`, which may be 0 or Infinity. Writes the whole
   * new state to `after`, and the consistent tangent ∂stress/∂strain by rows to `tangent` from `tangentAt`.
   * Returns false, and never throws, if the increment is too large to integrate.
   */
  update(
    before: Float64Array,
    after: Float64Array,
    at: number,
    increment: Float64Array,
    days: number,
    tangent: Float64Array,
    tangentAt: number,
  ): boolean;
  /** The instant elastic bulk and shear moduli in this state, kPa. Both are always positive. */
  bulkModulus(state: Float64Array, at: number): number;
  shearModulus(state: Float64Array, at: number): number;
  describe(state: Float64Array, at: number, condition: Condition): void;
}
