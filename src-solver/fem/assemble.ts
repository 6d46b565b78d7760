import type { Pattern } from '../linear/pattern';
import { cellCount } from '../mesh/mesh';
import { invertTable, type Lists } from '../mesh/topology';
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
  const matrix = { pattern, values: new Float64Array(pattern.rows.length) };
  const local = new Float64Array(width * width);
  const addCell = scatterInto(matrix, unknowns, width);
  for (let cell = 0; cell < cells; cell += form.fields[0].element.span) {
    local.fill(0);
    form.integrate(cell, local);
    addCell(cell, local);
  }
  return matrix;
}

/** Gives a function that adds a cell's lower triangle to the matrix. */
function scatterInto(
  { pattern: { start, rows }, values }: SymmetricMatrix,
  unknowns: Int32Array,
  width: number,
): (cell: number, local: Float64Array) => void {
  const order = Int32Array.from({ length: width }, (_, i) => i);
  const sorted = new Int32Array(width);
  // How far from the end of the column before each row lay. A node's components all have it at the same distance.
  const fromEnd = new Int32Array(width);
  return (cell, local) => {
    // In ascending order, one walk down each column meets all of the cell's entries.
    sortByKey(order, unknowns, cell * width);
    for (let a = 0; a < width; a++) sorted[a] = unknowns[cell * width + order[a]];
    for (let a = 0; a < width; a++) {
      const j = order[a];
      const column = sorted[a];
      const end = start[column + 1];
      let k = start[column];
      values[k] += local[j * width + j];
      for (let b = a + 1; b < width; b++) {
        const i = order[b];
        const row = sorted[b];
        const guess = end - fromEnd[b];
        if (guess > k && guess < end && rows[guess] === row) k = guess;
        else while (rows[k] < row) k++;
        fromEnd[b] = end - k;
        const entry = i > j ? local[i * width + j] : local[j * width + i];
        values[k] += row === column ? 2 * entry : entry;
      }
    }
  };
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

/** The components of a node are coupled alike, so the search is made among nodes and then written out. */
export function findPattern(unknowns: Int32Array, width: number, size: number): Pattern {
  const cellsOf = invertTable(unknowns, width, size);
  const nodeSize = findNodes(cellsOf, size);
  const lastRow = new Int32Array(size);
  // Visiting the rows in order leaves every column sorted. The first pass counts, and the second fills.
  const sweep = (next: Int32Array, rows: Int32Array | null): void => {
    lastRow.fill(-1);
    for (let row = 0; row < size; row += nodeSize[row]) {
      const count = nodeSize[row];
      if (rows) for (let c = 0; c < count; c++) rows[next[row] + c] = row + c;
      next[row] += count;
      for (let k = cellsOf.start[row]; k < cellsOf.start[row + 1]; k++) {
        for (let i = cellsOf.items[k] * width, end = i + width; i < end; i++) {
          const column = unknowns[i];
          if (column >= row || nodeSize[column] === 0 || lastRow[column] === row) continue;
          lastRow[column] = row;
          if (rows) for (let c = 0; c < count; c++) rows[next[column] + c] = row + c;
          next[column] += count;
        }
      }
    }
  };
  const start = new Int32Array(size + 1);
  sweep(start.subarray(1), null);
  for (let column = 0; column < size; column++) {
    const length = nodeSize[column] > 0 ? start[column + 1] : start[column] - start[column - 1] - 1;
    start[column + 1] = start[column] + length;
  }
  const rows = new Int32Array(start[size]);
  sweep(start.slice(), rows);
  for (let column = 1; column < size; column++)
    if (nodeSize[column] === 0) rows.copyWithin(start[column], start[column - 1] + 1, start[column]);
  return { size, start, rows };
}

/** A node is a run of unknowns that lie in the same cells. Gives its length at its first unknown, and elsewhere 0. */
function findNodes({ start, items }: Lists, size: number): Int32Array {
  const nodeSize = new Int32Array(size);
  for (let unknown = 0, first = 0; unknown < size; unknown++) {
    const count = start[unknown + 1] - start[unknown];
    let same = count > 0 && count === start[first + 1] - start[first];
    for (let k = 0; same && k < count; k++) same = items[start[unknown] + k] === items[start[first] + k];
    if (!same) first = unknown;
    nodeSize[first]++;
  }
  return nodeSize;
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
