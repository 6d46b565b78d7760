import { atCellPoints } from '../fem/brick';
import type { Element } from '../fem/element';
import type { Quadrature } from '../fem/quadrature';
import { cellCount, type Mesh } from '../mesh/mesh';
import { STATE_SIZE } from '../soil/law';

/** What the soil remembers at each integration point: as last accepted, and as it would be after the step on trial. */
export class SoilPoints {
  /** Where the points lie in an element's first cell, and how many cells share them. */
  readonly rule: Quadrature;
  readonly span: number;
  /** Points that a cell has or shares, and components of a stress. */
  readonly perCell: number;
  readonly width: number;
  readonly count: number;
  readonly state: Float64Array;
  readonly trial: Float64Array;
  /** Compression positive, from the start or from placing. */
  readonly strain: Float64Array;
  readonly trialStrain: Float64Array;
  /** ∂stress/∂strain on trial, by rows. */
  readonly tangent: Float64Array;

  constructor(mesh: Mesh, { rule, span }: Element) {
    [this.rule, this.span] = [rule, span];
    this.perCell = rule.weights.length;
    this.width = 2 * mesh.dimension;
    this.count = (cellCount(mesh) / span) * this.perCell;
    this.state = new Float64Array(this.count * STATE_SIZE);
    this.trial = this.state.slice();
    this.strain = new Float64Array(this.count * this.width);
    this.trialStrain = this.strain.slice();
    this.tangent = new Float64Array(this.count * this.width ** 2);
  }

  firstOf(cell: number): number {
    return Math.floor(cell / this.span) * this.perCell;
  }

  cellOf(point: number): number {
    return Math.floor(point / this.perCell) * this.span;
  }

  /** A record for each point, as results want them: one towards each corner of each cell. See `atCellPoints`. */
  forResults(records: Float32Array, smooth?: number): Float32Array {
    return this.span === 1 ? records : atCellPoints(records, records.length / this.count, smooth);
  }

  accept(): void {
    this.state.set(this.trial);
    this.strain.set(this.trialStrain);
  }

  /** Call after changing the accepted state directly. */
  forgetTrial(): void {
    this.trial.set(this.state);
    this.trialStrain.set(this.strain);
  }

  stress(point: number): Float64Array {
    return this.state.subarray(point * STATE_SIZE, point * STATE_SIZE + this.width);
  }

  volumetricStrain(point: number, strain: Float64Array = this.strain): number {
    const first = point * this.width;
    return strain[first] + strain[first + 1] + strain[first + 2];
  }
}
