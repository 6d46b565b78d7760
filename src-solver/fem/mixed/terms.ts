/** Symmetric matrices built from terms that read like those of a weak form. */
import type { Pattern } from '../../linear/pattern';
import { findPattern, type SymmetricMatrix } from '../assemble';
import type { Operator, Part } from './operator';

/** A constant, or one that differs by point and component. */
export type Coefficient = number | ((point: number, component: number) => number);

/** The unknowns that one cell couples, and the lower triangle of its matrix by rows. */
export interface Block {
  unknowns: Int32Array;
  values: Float64Array;
}

/** The terms of one cell, those on its sides included. */
export class Terms {
  private readonly places = new Map<number, number>();
  private values: Float64Array = new Float64Array(4096);

  /** Adds ∫ c·a·a, for trial and test functions alike. `at` says over which cell or side. */
  square(at: { measures: number[] }, coefficient: Coefficient, a: Operator): void {
    this.add(at.measures, coefficient, a, a, false);
  }

  /** Adds ∫ c·a·b and its transpose. */
  couple(at: { measures: number[] }, coefficient: Coefficient, a: Operator, b: Operator): void {
    this.add(at.measures, coefficient, a, b, true);
  }

  /** What has been added since the last call, or null if nothing has. */
  take(): Block | null {
    const { places, values } = this;
    const length = (places.size * (places.size + 1)) / 2;
    const block = length
      ? { unknowns: Int32Array.from(places.keys()), values: values.slice(0, length) }
      : null;
    places.clear();
    values.fill(0, 0, length);
    return block;
  }

  private add(
    measures: number[],
    coefficient: Coefficient,
    a: Operator,
    b: Operator,
    mirrored: boolean,
  ): void {
    if (a.width !== b.width) throw new RangeError(`A term multiplies ${a.width} components by ${b.width}.`);
    const { width } = a;
    const length = measures.length * width;
    const weights = new Float64Array(length).map((_, k) => {
      const point = Math.floor(k / width);
      return (
        measures[point] * (typeof coefficient === 'number' ? coefficient : coefficient(point, k % width))
      );
    });
    if (!weights.some(Boolean)) return;
    const columns = b.parts.flatMap((part) => this.inUse(part, length));
    const rows = mirrored ? a.parts.flatMap((part) => this.inUse(part, length)) : columns;
    const needed = (this.places.size * (this.places.size + 1)) / 2;
    if (needed > this.values.length) {
      const larger = new Float64Array(2 * needed);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    const weighted = new Float64Array(length);
    for (const { place: i, shape } of rows) {
      for (let k = 0; k < length; k++) weighted[k] = weights[k] * shape[k];
      for (const { place: j, shape: other } of columns) {
        if (!mirrored && j > i) continue;
        let sum = 0;
        for (let k = 0; k < length; k++) sum += weighted[k] * other[k];
        values[i > j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i] += mirrored && i === j ? 2 * sum : sum;
      }
    }
  }

  /** The functions that are not zero at every point, each with its place in the block. */
  private inUse({ unknowns, values }: Part, length: number): { place: number; shape: Float64Array }[] {
    const { places } = this;
    const used = [];
    for (let i = 0; i < unknowns.length; i++) {
      const shape = values.subarray(i * length, (i + 1) * length);
      if (!shape.some(Boolean)) continue;
      if (!places.has(unknowns[i])) places.set(unknowns[i], places.size);
      used.push({ place: places.get(unknowns[i])!, shape });
    }
    return used;
  }
}

/** The pattern in which all the unknowns of each group are coupled. */
export function patternOf(groups: Int32Array[], masterOf: Int32Array): Pattern {
  const width = groups.reduce((most, group) => Math.max(most, group.length), 1);
  const table = new Int32Array(groups.length * width);
  groups.forEach((group, g) => {
    for (let i = 0; i < width; i++) table[g * width + i] = masterOf[group[Math.min(i, group.length - 1)]];
  });
  return findPattern(table, width, masterOf.length);
}

/** An unknown that is tied to another hands its row and column to `masterOf` it. */
export function sumBlocks(blocks: Block[], pattern: Pattern, masterOf: Int32Array): SymmetricMatrix {
  const { start, rows } = pattern;
  const sums = new Float64Array(rows.length);
  for (const { unknowns: own, values } of blocks) {
    const unknowns = own.map((unknown) => masterOf[unknown]);
    const order = [...unknowns.keys()].sort((i, j) => unknowns[i] - unknowns[j]);
    order.forEach((j, a) => {
      for (let b = a, k = start[unknowns[j]]; b < order.length; b++) {
        const i = order[b];
        while (rows[k] < unknowns[i]) k++;
        const entry = values[i > j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i];
        sums[k] += i !== j && unknowns[i] === unknowns[j] ? 2 * entry : entry;
      }
    });
  }
  return { pattern, values: sums };
}
