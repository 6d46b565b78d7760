/**
 * The leading block of a symmetric matrix as 3 × 3 blocks, one for each pair of nodes, in the order of the lines.
 * Its vectors have three slots to a node; in 2D the third is idle.
 */
import type { Pattern } from '../pattern';
import { BlockMemory } from './block-memory';
import type { Lines } from './lines';

export class NodeMatrix {
  readonly memory = new BlockMemory();
  /** Where each leading unknown is in this matrix's vectors. */
  readonly slotOf: Int32Array;
  /** Row i has the blocks from `start[i]` up to `start[i + 1]`, in ascending columns, and ends on its diagonal. */
  readonly start: Int32Array;
  readonly columns: Int32Array;
  /** Nine to a block, by rows. A diagonal block is whole. */
  readonly values: Float64Array;

  constructor(
    private readonly pattern: Pattern,
    private readonly components: number,
    private readonly lines: Lines,
  ) {
    const { numberOf } = lines;
    const nodes = numberOf.length;
    this.slotOf = Int32Array.from(
      { length: nodes * components },
      (_, unknown) => 3 * numberOf[Math.floor(unknown / components)] + (unknown % components),
    );
    const start = (this.start = this.memory.integers(nodes + 1));
    this.forEachPair((row) => start[row + 1]++);
    for (let row = 0; row < nodes; row++) start[row + 1] += start[row];
    const columns = (this.columns = this.memory.integers(start[nodes]));
    const next = start.slice();
    this.forEachPair((row, column) => (columns[next[row]++] = column));
    for (let row = 0; row < nodes; row++) columns.subarray(start[row], start[row + 1]).sort();
    this.values = this.memory.numbers(9 * columns.length);
    for (let row = 0; components < 3 && row < nodes; row++) this.values[9 * start[row + 1] - 1] = 1;
  }

  /** Takes its values from those of the whole matrix. Returns whether any has changed. */
  update(source: Float64Array): boolean {
    const { slotOf, values } = this;
    const { start, rows } = this.pattern;
    let changed = false;
    for (let column = 0; column < slotOf.length; column++) {
      const own = (slotOf[column] / 3) | 0;
      const j = slotOf[column] - 3 * own;
      for (let k = start[column], last = -1, at = 0; k < start[column + 1] && rows[k] < slotOf.length; k++) {
        const other = (slotOf[rows[k]] / 3) | 0;
        const i = slotOf[rows[k]] - 3 * other;
        if (other !== last) at = 9 * this.find(Math.max(own, other), Math.min(own, other));
        last = other;
        const place = other < own ? at + 3 * j + i : at + 3 * i + j;
        if (values[place] !== source[k]) changed = true;
        values[place] = source[k];
        if (other === own) values[at + 3 * j + i] = source[k];
      }
    }
    return changed;
  }

  /** A vector in this matrix's memory, as the sweeps need. */
  vector(): Float64Array {
    return this.memory.numbers(3 * this.lines.numberOf.length);
  }

  /** out = A x */
  multiply(x: Float64Array, out: Float64Array): void {
    const addresses = [this.start, this.columns, this.values, x, out].map((array) => array.byteOffset);
    this.memory.kernels.multiplyBlocks(this.lines.numberOf.length, ...addresses);
  }

  private find(row: number, column: number): number {
    const { start, columns } = this;
    let low = start[row];
    for (let high = start[row + 1] - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (columns[middle] < column) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Visits each pair of coupled nodes once, by their new numbers, the greater first. */
  private forEachPair(visit: (row: number, column: number) => void): void {
    const { components, slotOf } = this;
    const { start, rows } = this.pattern;
    const seenFrom = new Int32Array(this.lines.numberOf.length).fill(-1);
    this.lines.numberOf.forEach((own, node) => {
      for (let k = start[node * components]; k < start[(node + 1) * components]; k++) {
        if (rows[k] >= slotOf.length) continue;
        const other = (slotOf[rows[k]] / 3) | 0;
        if (seenFrom[other] !== node) visit(Math.max(own, other), Math.min(own, other));
        seenFrom[other] = node;
      }
    });
  }
}
