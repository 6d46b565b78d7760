/**
 * The response to one group of actions, in amount α(t), as x = α·x₁ + V·c. The anchor x₁ is in equilibrium with
 * one unit of the group, and V is a basis of homogeneous states. Tested with V, the equations of flow become
 *
 *   C·ċ + D·c = s·α̇ − r·α,     C = −VᵀMV,  D = −VᵀAV,  s = Vᵀ(M·x₁ − f),  r = Vᵀ(g − A·x₁).
 */
import { addScaled, largestSize } from '../../linear/vectors';
import type { System } from '../system';
import { Basis } from './basis';
import { addCombination, dot, gather } from './combine';
import type { Group } from './groups';
import { amplitudeAfter, amplitudeAtRest, type Mode, type Shape } from './modes';

/** Where a group's history has got to. */
export interface Moment {
  /** α. */
  amount: number;
  /** ∫α dt, days. */
  exposure: number;
  /** Of each mode. */
  amplitudes: number[];
}

/** The equations, as every group meets them. */
export interface Flow {
  system: System;
  /** The rows of flow. */
  rows: Int32Array;
  /** For each of them, whether its pressure is held. */
  held: boolean[];
  /** Whether no pressure is held anywhere. */
  sealed: boolean;
}

/** In sealed ground, a mode whose pressure varies by less than this share is the one that never decays. */
const UNIFORM = 1e-3;

export class Reduction {
  readonly anchor: Float64Array;
  readonly basis: Basis;
  /** False where water is pumped into or out of sealed ground. */
  readonly comesToRest: boolean;
  modes: (Mode & Shape)[] = [];

  /** M·x₁ − f and g − A·x₁, in the rows of flow. */
  private readonly stored: Float64Array;
  private readonly released: Float64Array;
  /** Whether water may go on flowing for ever, from a source or between held pressures. */
  private readonly driven: boolean;
  /** g − A·x at rest under one unit, or null where it is known to be nothing. */
  private steadyFlow: Float64Array | null = null;

  /** `tau` is the first pole, days. */
  constructor(
    private readonly flow: Flow,
    readonly group: Group,
    tau: number,
  ) {
    const { system, rows, sealed } = flow;
    const { unit } = group;
    this.anchor = system.solve(tau, unit, null, system.vector());
    this.stored = gather(system.reactions(unit, this.anchor, system.vector()), rows);
    this.released = gather(system.rate(unit, this.anchor, system.vector()), rows);
    this.basis = new Basis(system, rows, this.released);

    const supply = system.rate(unit, system.vector(), system.vector());
    const net = supply.reduce((sum, part) => sum + part, 0);
    const drive = system.rate(unit, system.prescribedValues(unit), system.vector());
    this.comesToRest = !sealed || Math.abs(net) <= 1e-9 * largestSize(supply);
    this.driven = largestSize(drive) > 0;
  }

  /** Finds the modes of the basis as it now is. It is `complete` if it reaches the drained state. */
  findModes(complete: boolean): void {
    const { basis } = this;
    const [stored, released] = [this.stored, this.released].map((vector) =>
      Float64Array.from(basis.pressures, (pressure) => dot(pressure, vector)),
    );
    this.modes = basis.shapes().map((shape, k) => ({
      ...shape,
      conductance: k === 0 && this.flow.sealed && this.isUniform(shape) ? 0 : shape.conductance,
      stored: dot(shape.weights, stored),
      released: dot(shape.weights, released),
    }));
    // A flow that should be nothing is left out, since a long enough time would make much of its rounding.
    const atRest = this.modes.map((mode) => (mode.conductance > 0 ? amplitudeAtRest(mode) : 0));
    this.steadyFlow =
      complete && !this.driven
        ? null
        : addCombination(this.released.slice(), this.weigh(atRest), basis.flows);
  }

  /** Before anything has happened. */
  start(): Moment {
    return { amount: 0, exposure: 0, amplitudes: this.modes.map(() => 0) };
  }

  /** `days` later, the amount having gone linearly to `amount`. A jump takes no days. */
  after(from: Moment, days: number, amount: number): Moment {
    return {
      amount,
      exposure: from.exposure + (days * (from.amount + amount)) / 2,
      amplitudes: this.modes.map((mode, k) =>
        amplitudeAfter(mode, from.amplitudes[k], days, from.amount, amount - from.amount),
      ),
    };
  }

  /** Drained under one unit. */
  atRest(): Moment {
    return { amount: 1, exposure: 0, amplitudes: this.modes.map(amplitudeAtRest) };
  }

  /** The anchor and the basis: what `addState` combines, whole or in some of their rows. */
  get vectors(): Float64Array[] {
    return [this.anchor, ...this.basis.states];
  }

  addState(
    x: Float64Array,
    { amount, amplitudes }: Moment,
    vectors: Float64Array[] = this.vectors,
  ): Float64Array {
    return addCombination(x, [amount, ...this.weigh(amplitudes)], vectors);
  }

  /** Adds y = ∫(g − A·x) dt in the rows of flow. Each mode's own equation gives the integral of its amplitude. */
  addWater(y: Float64Array, { amount, exposure, amplitudes }: Moment): Float64Array {
    const transient = this.modes.map(({ capacity, conductance, stored }, k) =>
      conductance > 0 ? (stored * amount - capacity * amplitudes[k]) / conductance : 0,
    );
    if (this.steadyFlow) addScaled(y, exposure, this.steadyFlow);
    return addCombination(y, this.weigh(transient), this.basis.flows);
  }

  /** From amplitudes of the modes to those of the basis. */
  private weigh(amplitudes: number[]): Float64Array {
    const shapes = this.modes.map((mode) => mode.weights);
    return addCombination(new Float64Array(shapes.length), amplitudes, shapes);
  }

  private isUniform({ weights }: Shape): boolean {
    const pressures = addCombination(new Float64Array(this.flow.rows.length), weights, this.basis.pressures);
    return pressures.every((pressure) => Math.abs(pressure / pressures[0] - 1) < UNIFORM);
  }
}
