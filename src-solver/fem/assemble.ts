import type { Pattern } from '../linear/pattern';
import { cellCount } from '../mesh/mesh';
import { invertTable } from '../mesh/topology';
import type { FieldSpace, MixedSpace } from './space';

export interface SymmetricMatrix {
  pattern: Pattern;
  values: Float64Array;
}

/** A symmetric bilinear form. */
export interface Form {
  /** The fields that it couples. A cell's unknowns come in this order. */
  fields: FieldSpace[];
  /** Adds one cell's part to the lower triangle of `local`, which is square, by rows, and zero. */
  integrate(cell: number, local: Float64Array): void;
}

/** An unknown that is tied to another hands its row and column to `masterOf` it. */
export function assemble(space: MixedSpace, form: Form, masterOf: Int32Array): SymmetricMatrix {
  const cells = cellCount(space.topology.mesh);
  const unknowns = cellUnknowns(form.fields, cells, masterOf);
  const width = unknowns.length / cells;
  const pattern = findPattern(unknowns, width, space.size);
  const { start, rows } = pattern;
  const values = new Float64Array(rows.length);
  const local = new Float64Array(width * width);
  const order = Int32Array.from({ length: width }, (_, i) => i);

  for (let cell = 0; cell < cells; cell++) {
    local.fill(0);
    form.integrate(cell, local);
    const first = cell * width;
    // In ascending order, one walk down each column meets all of the cell's entries.
    sortByKey(order, unknowns, first);
    for (let a = 0; a < width; a++) {
      const j = order[a];
      const column = unknowns[first + j];
      for (let b = a, k = start[column]; b < width; b++) {
        const i = order[b];
        const row = unknowns[first + i];
        while (rows[k] < row) k++;
        const entry = i > j ? local[i * width + j] : local[j * width + i];
        values[k] += row === column && i !== j ? 2 * entry : entry;
      }
    }
  }
  return { pattern, values };
}

/** Adds a multiple of a matrix to the values of another, whose pattern holds all its entries. */
export function addMatrix(
  target: SymmetricMatrix,
  factor: number,
  { pattern, values }: SymmetricMatrix,
): void {
  const { start, rows } = target.pattern;
  for (let column = 0; column < pattern.size; column++) {
    for (let k = pattern.start[column], place = start[column]; k < pattern.start[column + 1]; k++) {
      while (rows[place] < pattern.rows[k]) place++;
      target.values[place] += factor * values[k];
    }
  }
}

export function cellUnknowns(fields: FieldSpace[], cells: number, masterOf: Int32Array): Int32Array {
  const width = fields.reduce((sum, field) => sum + field.element.nodes.length * field.components, 0);
  const unknowns = new Int32Array(cells * width);
  for (let cell = 0, k = 0; cell < cells; cell++) {
    for (const field of fields) {
      for (let local = 0; local < field.element.nodes.length; local++) {
        const first = field.unknown(field.node(cell, local));
        for (let component = 0; component < field.components; component++)
          unknowns[k++] = masterOf[first + component];
      }
    }
  }
  return unknowns;
}

export function findPattern(unknowns: Int32Array, width: number, size: number): Pattern {
  const cellsOf = invertTable(unknowns, width, size);
  const lastRow = new Int32Array(size);
  // Visiting the rows in order leaves every column sorted. The first pass counts, and the second fills.
  const sweep = (next: Int32Array, rows: Int32Array | null): void => {
    lastRow.fill(-1);
    for (let row = 0; row < size; row++) {
      if (rows) rows[next[row]] = row;
      next[row]++;
      for (let k = cellsOf.start[row]; k < cellsOf.start[row + 1]; k++) {
        for (let i = cellsOf.items[k] * width, end = i + width; i < end; i++) {
          const column = unknowns[i];
          if (column >= row || lastRow[column] === row) continue;
          lastRow[column] = row;
          if (rows) rows[next[column]] = row;
          next[column]++;
        }
      }
    }
  };
  const start = new Int32Array(size + 1);
  sweep(start.subarray(1), null);
  for (let column = 0; column < size; column++) start[column + 1] += start[column];
  const rows = new Int32Array(start[size]);
  sweep(start.slice(), rows);
  return { size, start, rows };
}

/** Insertion sort: neighbouring cells list their unknowns in much the same order. */
function sortByKey(order: Int32Array, keys: Int32Array, first: number): void {
  for (let i = 1; i < order.length; i++) {
    const moving = order[i];
    let j = i;
    for (; j > 0 && keys[first + order[j - 1]] > keys[first + moving]; j--) order[j] = order[j - 1];
    order[j] = moving;
  }
}
