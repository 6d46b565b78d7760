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
  /** For each element, which is `span` cells. */
  private readonly places: Int32Array;
  private readonly span: number;

  constructor(space: MixedSpace, masterOf: Int32Array) {
    const cells = cellCount(space.topology.mesh);
    const fields = Object.values<FieldSpace>(space.fields);
    this.span = fields[0].element.span;
    this.unknowns = cellUnknowns(fields, cells, masterOf);
    const width = (this.width = this.unknowns.length / cells);
    this.pattern = findPattern(this.unknowns, width, space.size);
    this.values = new Float64Array(2 * this.pattern.rows.length);
    this.places = new Int32Array((cells / this.span) * width * width);
    for (let cell = 0; cell < cells; cell += this.span) this.findPlaces(cell);
  }

  /** Goes back to zero, or to what `save` gave. */
  reset(saved?: Float64Array): void {
    if (saved) this.values.set(saved);
    else this.values.fill(0);
  }

  save(into: Float64Array = new Float64Array(this.values.length)): Float64Array {
    into.set(this.values);
    return into;
  }

  /** `local` is square, by rows. Those before `firstRow`, and the columns before `firstColumn`, are left out. */
  addCell(cell: number, local: Float64Array, firstRow: number = 0, firstColumn: number = 0): void {
    const { values, places, width } = this;
    const first = (cell / this.span) * local.length;
    for (let row = firstRow * width; row < local.length; row += width) {
      for (let k = row + firstColumn; k < row + width; k++) values[places[first + k]] += local[k];
    }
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

  private findPlaces(cell: number): void {
    const { unknowns, places, width } = this;
    const { rows } = this.pattern;
    const first = (cell / this.span) * width * width;
    for (let j = 0; j < width; j++) {
      const column = unknowns[cell * width + j];
      for (let i = 0, place = -1; i < width; i++) {
        const row = unknowns[cell * width + i];
        if (row < column) continue;
        // A node's components lie side by side, which saves most of the searches.
        place = place >= 0 && rows[place / 2] === row - 1 ? place + 2 : this.placeOf(row, column);
        places[first + j * width + i] = row === column ? place : place + 1;
        places[first + i * width + j] = place;
      }
    }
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
