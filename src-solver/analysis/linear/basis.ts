/**
 * A rational Krylov basis (Ruhe, "Rational Krylov sequence methods for eigenvalue computation") of homogeneous
 * states: those in equilibrium under no load, and zero wherever a value is held. M·v and A·v then vanish outside
 * the rows of flow, so that those few rows give every inner product.
 */
import { addScaled } from '../../linear/vectors';
import type { System } from '../system';
import { addCombination, dot, gather, recombine, scatter } from './combine';
import { uncouple, type Shape } from './modes';

/** A new direction with less than this share of its length outside the basis is rounding alone. */
const NOTHING_NEW = 1e-11;

const NO_ACTIONS = (): number => 0;

export class Basis {
  /** Orthonormal in −(M + τA) for the present pole τ. */
  readonly states: Float64Array[] = [];
  /** In the rows of flow: each state v, −M·v and −A·v. */
  readonly pressures: Float64Array[] = [];
  readonly stores: Float64Array[] = [];
  readonly flows: Float64Array[] = [];

  /** −VᵀMV and −VᵀAV. */
  private capacity: number[][] = [];
  private conductance: number[][] = [];
  private tau = 0;
  /** The right-hand side that gives the next direction, or null if there is no more at this pole. */
  private next: Float64Array | null = null;

  /** `seed` is the rate g − A·x, in the `rows` of flow, that the basis must answer. */
  constructor(
    private readonly system: System,
    private readonly rows: Int32Array,
    private readonly seed: Float64Array,
  ) {}

  shapes(): Shape[] {
    return uncouple(this.capacity, this.conductance, this.tau);
  }

  /**
   * Goes on to a later pole, days. The states become the modes so far: left mixed, a slow one would be the small
   * difference of fast ones, and its flow would be lost in their rounding.
   */
  moveTo(tau: number): void {
    const weights = this.shapes().map(({ weights, capacity, conductance }) =>
      weights.map((weight) => weight / Math.sqrt(capacity + tau * conductance)),
    );
    for (const vectors of [this.states, this.pressures, this.stores]) recombine(vectors, weights);
    [this.capacity, this.conductance, this.tau, this.next] = [[], [], tau, this.seed];
    this.states.forEach((state, k) => {
      this.flows[k] = this.flowOf(state);
      this.project(k);
    });
  }

  /** Adds a state at the cost of one solve. False if this pole has no more to give. */
  extend(): boolean {
    const { system, rows, tau, states, pressures, stores, flows } = this;
    if (!this.next) return false;
    const rhs = this.next.slice();
    this.next = null;
    // What the basis holds is taken out before the solve, so that the solve's own error is never magnified.
    let known = 0;
    for (let pass = 0; pass < 2; pass++) {
      pressures.forEach((pressure, k) => {
        const overlap = dot(pressure, rhs);
        addScaled(rhs, -overlap, stores[k]);
        addScaled(rhs, -overlap * tau, flows[k]);
        known += overlap ** 2;
      });
    }
    const state = system.solve(tau, NO_ACTIONS, scatter(rhs, rows, system.vector()), system.vector());
    const solved = gather(state, rows);
    const square = -dot(solved, rhs);
    if (!(square > NOTHING_NEW ** 2 * known)) return false;

    const overlaps = stores.map((store, k) => -dot(solved, store) - tau * dot(solved, flows[k]));
    addCombination(state, overlaps, states);
    const pressure = gather(state, rows);
    const store = gather(system.reactions(NO_ACTIONS, state, system.vector()), rows).map((water) => -water);
    const flow = this.flowOf(state);
    const left = dot(pressure, store) + tau * dot(pressure, flow);
    if (!(left > square / 4)) return false;

    const scale = 1 / Math.sqrt(left);
    for (const vector of [state, pressure, store, flow])
      for (let i = 0; i < vector.length; i++) vector[i] *= scale;
    states.push(state);
    pressures.push(pressure);
    stores.push(store);
    flows.push(flow);
    this.project(states.length - 1);
    this.next = store;
    return true;
  }

  private flowOf(state: Float64Array): Float64Array {
    return gather(this.system.rate(NO_ACTIONS, state, this.system.vector()), this.rows);
  }

  /** Adds the row and column of state k to the small matrices. */
  private project(k: number): void {
    const { pressures } = this;
    for (const [matrix, products] of [
      [this.capacity, this.stores],
      [this.conductance, this.flows],
    ] as const) {
      matrix[k] = [];
      for (let j = 0; j <= k; j++)
        matrix[k][j] = matrix[j][k] = (dot(pressures[j], products[k]) + dot(pressures[k], products[j])) / 2;
    }
  }
}
