/** The leading block of the matrix, and a cycle that roughly inverts it: smooth, solve the coarse level, smooth. */
import type { Pattern } from '../pattern';
import { CoarseLevel } from './coarse-level';
import { LineSmoother } from './line-smoother';
import { findLines } from './lines';
import { NodeMatrix } from './node-matrix';

/** The leading unknowns, which come node by node with one component for each axis. */
export interface Hierarchy {
  dimension: number;
  /** Of each node. The last axis points up. */
  positions: Float64Array;
  /** Two for each unknown: on the coarse level it is their mean. A coarse unknown is both its own parents. */
  parents: Int32Array;
}

export class TwoLevel {
  readonly coarse: CoarseLevel;
  private readonly matrix: NodeMatrix;
  private readonly smoother: LineSmoother;
  private readonly given: Float64Array;
  private readonly found: Float64Array;
  private readonly residual: Float64Array;
  private factorised = false;

  constructor(pattern: Pattern, { dimension, positions, parents }: Hierarchy) {
    const lines = findLines(pattern, positions, dimension);
    this.matrix = new NodeMatrix(pattern, dimension, lines);
    this.smoother = new LineSmoother(this.matrix, lines.start);
    this.coarse = new CoarseLevel(pattern, this.matrix, parents, positions, dimension);
    const vector = (): Float64Array => this.matrix.vector();
    [this.given, this.found, this.residual] = [vector(), vector(), vector()];
  }

  /** Takes the block from the whole matrix's values, and factorises if it has changed. Returns whether it has. */
  update(values: Float64Array, held: Uint8Array, checked: boolean): boolean {
    if (!this.matrix.update(values) && this.factorised) return false;
    this.factorised = false;
    this.coarse.factorise(values, held, checked);
    this.smoother.factorise();
    return (this.factorised = true);
  }

  /** out = K x, on the leading unknowns. */
  multiply(x: Float64Array, out: Float64Array): void {
    this.take(x);
    this.matrix.multiply(this.given, this.found);
    this.give(out);
  }

  /** Replaces the leading part of a vector by roughly K⁻¹ times it. */
  approximate(vector: Float64Array): void {
    const { given, found, residual } = this;
    this.take(vector);
    this.smoother.forward(given, found, residual);
    this.coarse.correct(residual, found);
    this.smoother.backward(given, found);
    this.give(vector);
  }

  private take(vector: Float64Array): void {
    const { given } = this;
    const { slotOf } = this.matrix;
    for (let i = 0; i < slotOf.length; i++) given[slotOf[i]] = vector[i];
  }

  private give(vector: Float64Array): void {
    const { found } = this;
    const { slotOf } = this.matrix;
    for (let i = 0; i < slotOf.length; i++) vector[i] = found[slotOf[i]];
  }
}
