import type { Pattern } from '../linear/pattern';
import { cellCount } from '../mesh/mesh';
import { cellUnknowns, findPattern } from './assemble';
import type { FieldSpace, MixedSpace } from './space';

/** A matrix that need not be symmetric and is assembled many times, so each cell's places in it are kept. */
export class CellMatrix {
  readonly pattern: Pattern;
  /** Each cell's unknowns, field by field, and how many that is. */
  readonly unknowns: Int32Array;
  readonly width: number;
  /** At 2k the pattern's entry k, and at 2k + 1 its mirror image above the diagonal. */
  private readonly values: Float64Array;
  private readonly places: Int32Array;

  constructor(space: MixedSpace, masterOf: Int32Array) {
    const cells = cellCount(space.topology.mesh);
    this.unknowns = cellUnknowns(Object.values<FieldSpace>(space.fields), cells, masterOf);
    const width = (this.width = this.unknowns.length / cells);
    this.pattern = findPattern(this.unknowns, width, space.size);
    this.values = new Float64Array(2 * this.pattern.rows.length);
    this.places = new Int32Array(cells * width * width);
    for (let first = 0, k = 0; first < this.unknowns.length; first += width) {
      for (let i = 0; i < width; i++) {
        for (let j = 0; j < width; j++)
          this.places[k++] = this.placeOf(this.unknowns[first + i], this.unknowns[first + j]);
      }
    }
  }

  clear(): void {
    this.values.fill(0);
  }

  /** `local` is square, by rows. */
  addCell(cell: number, local: Float64Array): void {
    const { values, places } = this;
    for (let k = 0, first = cell * local.length; k < local.length; k++) values[places[first + k]] += local[k];
  }

  /** The two unknowns must share a cell. */
  add(row: number, column: number, value: number): void {
    this.values[this.placeOf(row, column)] += value;
  }

  multiply(x: Float64Array, out: Float64Array): void {
    const { values } = this;
    const { size, start, rows } = this.pattern;
    out.fill(0);
    for (let column = 0; column < size; column++) {
      const here = x[column];
      let sum = values[2 * start[column]] * here;
      for (let k = start[column] + 1; k < start[column + 1]; k++) {
        out[rows[k]] += values[2 * k] * here;
        sum += values[2 * k + 1] * x[rows[k]];
      }
      out[column] += sum;
    }
  }

  /** Values for the pattern. */
  symmetricPart(out: Float64Array): Float64Array {
    const { values, pattern } = this;
    for (let k = 0; k < out.length; k++) out[k] = (values[2 * k] + values[2 * k + 1]) / 2;
    for (let column = 0; column < pattern.size; column++) out[pattern.start[column]] *= 2;
    return out;
  }

  private placeOf(row: number, column: number): number {
    const { start, rows } = this.pattern;
    const [lesser, greater] = row < column ? [row, column] : [column, row];
    let low = start[lesser];
    for (let high = start[lesser + 1] - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (rows[middle] < greater) low = middle + 1;
      else high = middle;
    }
    return 2 * low + (row < column ? 1 : 0);
  }
}
