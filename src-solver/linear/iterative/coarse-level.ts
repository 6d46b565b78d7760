/** The leading block K on the coarse unknowns alone: Pᵀ K P, where P gives each unknown the mean of its two parents. */
import { DirectSolver, SingularMatrixError, type Factor, type SolverPlan } from '../direct-solver';
import type { Pattern } from '../pattern';
import type { NodeMatrix } from './node-matrix';

export class CoarseLevel {
  readonly plan: SolverPlan;
  /** The unknown that each coarse unknown is. */
  private readonly unknowns: Int32Array;
  /** Two coarse unknowns for each of the matrix's slots. */
  private readonly parents: Int32Array;
  /** The same, with a spare number in place of those that are held, or whose child is. */
  private readonly freeParents: Int32Array;
  private readonly pattern: Pattern;
  private readonly solver: DirectSolver;
  private readonly vector: Float64Array;
  private factor: Factor | undefined;

  /** `positions` has `components` coordinates for each node. */
  constructor(
    private readonly fine: Pattern,
    private readonly matrix: NodeMatrix,
    parents: Int32Array,
    positions: Float64Array,
    components: number,
  ) {
    const { slotOf, start } = matrix;
    this.unknowns = slotOf.map((_, unknown) => unknown).filter((unknown) => parents[2 * unknown] === unknown);
    const size = this.unknowns.length;
    const numberOf = new Int32Array(slotOf.length);
    this.unknowns.forEach((unknown, k) => (numberOf[unknown] = k));
    this.parents = parents.map((parent) => numberOf[parent]);
    this.freeParents = new Int32Array(6 * (start.length - 1));
    this.vector = new Float64Array(size + 1);
    this.pattern = this.findPattern();
    const places = new Float64Array(size * components);
    this.unknowns.forEach((unknown, k) => {
      const first = unknown - (unknown % components);
      places.set(positions.subarray(first, first + components), k * components);
    });
    this.solver = new DirectSolver(this.pattern, { signs: new Int8Array(size).fill(1), positions: places });
    this.plan = this.solver.plan;
  }

  /** `values` are the whole matrix's. If `checked`, throws SingularMatrixError where the block is singular. */
  factorise(values: Float64Array, held: Uint8Array, checked: boolean): void {
    const { unknowns, parents, freeParents } = this;
    freeParents.fill(unknowns.length);
    this.matrix.slotOf.forEach((slot, unknown) => {
      for (let side = 0; side < 2 && !held[unknown]; side++) {
        const parent = parents[2 * unknown + side];
        if (!held[unknowns[parent]]) freeParents[2 * slot + side] = parent;
      }
    });
    const coarse = this.project(values);
    unknowns.forEach((unknown, k) => held[unknown] && (coarse[this.pattern.start[k]] = 1));
    this.factor?.release();
    try {
      this.factor = checked ? this.solver.factorise(coarse) : this.solver.factoriseUnchecked(coarse);
    } catch (error) {
      throw error instanceof SingularMatrixError ? new SingularMatrixError(unknowns[error.unknown]) : error;
    }
  }

  /** x += P (Pᵀ K P)⁻¹ Pᵀ residual */
  correct(residual: Float64Array, x: Float64Array): void {
    const { freeParents, vector } = this;
    vector.fill(0);
    for (let slot = 0; slot < x.length; slot++) {
      vector[freeParents[2 * slot]] += residual[slot] / 2;
      vector[freeParents[2 * slot + 1]] += residual[slot] / 2;
    }
    vector[vector.length - 1] = 0;
    this.factor!.approximate(vector.subarray(0, -1));
    for (let slot = 0; slot < x.length; slot++)
      x[slot] += (vector[freeParents[2 * slot]] + vector[freeParents[2 * slot + 1]]) / 2;
  }

  dispose(): void {
    this.solver.dispose();
  }

  /** A cell that holds an unknown holds its parents too, so the coarse unknowns are coupled as they are in K. */
  private findPattern(): Pattern {
    const { unknowns, parents, fine } = this;
    const start = new Int32Array(unknowns.length + 1);
    const rows: number[] = [];
    unknowns.forEach((unknown, column) => {
      for (const row of fine.rows.subarray(fine.start[unknown], fine.start[unknown + 1]))
        if (2 * row < parents.length && unknowns[parents[2 * row]] === row) rows.push(parents[2 * row]);
      start[column + 1] = rows.length;
    });
    return { size: unknowns.length, start, rows: Int32Array.from(rows) };
  }

  private project(values: Float64Array): Float64Array {
    const { freeParents, fine } = this;
    const { slotOf } = this.matrix;
    const { size, start, rows } = this.pattern;
    const coarse = new Float64Array(rows.length);
    // One column of K, restricted: its sums, and the coarse unknowns that have one.
    const sums = new Float64Array(size + 1);
    const seenIn = new Int32Array(size + 1).fill(-1);
    const touched = new Int32Array(size + 1);
    const add = (a: number, b: number, value: number): void => {
      if (a === size || b === size) return;
      const row = Math.max(a, b);
      let low = start[Math.min(a, b)];
      for (let high = start[Math.min(a, b) + 1] - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (rows[middle] < row) low = middle + 1;
        else high = middle;
      }
      coarse[low] += a === b ? 2 * value : value;
    };
    for (let column = 0; column < slotOf.length; column++) {
      let count = 0;
      for (let k = fine.start[column]; k < fine.start[column + 1] && fine.rows[k] < slotOf.length; k++) {
        const quarter = values[k] / (fine.rows[k] === column ? 8 : 4);
        for (let side = 0; side < 2; side++) {
          const parent = freeParents[2 * slotOf[fine.rows[k]] + side];
          if (seenIn[parent] !== column) sums[(touched[count++] = parent)] = 0;
          seenIn[parent] = column;
          sums[parent] += quarter;
        }
      }
      for (let side = 0; side < 2; side++) {
        const own = freeParents[2 * slotOf[column] + side];
        for (let i = 0; i < count; i++) add(own, touched[i], sums[touched[i]]);
      }
    }
    return coarse;
  }
}
