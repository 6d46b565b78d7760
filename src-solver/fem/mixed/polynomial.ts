/**
 * A solved field as a polynomial on each cell, which can be differentiated any number of times. Where only one state is
 * wanted, this is far cheaper than an `Operator`. Cells list a shared side's corners alike, so a side's rule gives the
 * same points from both hands, and a jump is a plain difference.
 */
import type { Simplex } from './cells';
import type { Field } from './field';
import { lagrangeAt, lattice, placeOf } from './lattice';

/** The nodes of one degree on one kind of cell, and their Lagrange polynomials. */
class Nodes {
  private static readonly known: Nodes[][] = [[], [], [], [], []];
  readonly points: number[][];
  private readonly steps: number[][];
  private readonly tables = new WeakMap<number[][], number[][]>();
  private slopeTables?: number[][][];

  static of(corners: number, degree: number): Nodes {
    return (Nodes.known[corners][degree] ??= new Nodes(corners, degree));
  }

  private constructor(
    readonly corners: number,
    readonly degree: number,
  ) {
    this.steps = lattice(corners, degree);
    this.points = this.steps.map(placeOf);
  }

  /** Those of a derivative. */
  get lower(): Nodes {
    return Nodes.of(this.corners, Math.max(0, this.degree - 1));
  }

  /** For each barycentric coordinate: the derivatives by it, at each of the `lower` nodes. */
  get slopes(): number[][][] {
    return (this.slopeTables ??= this.steps[0].map((_, by) => this.tabulate(this.lower.points, by)));
  }

  valuesAt(points: number[][]): number[][] {
    let table = this.tables.get(points);
    if (!table) this.tables.set(points, (table = this.tabulate(points)));
    return table;
  }

  private tabulate(points: number[][], by?: number): number[][] {
    return points.map((point) => this.steps.map((node) => lagrangeAt(node, point, by)));
  }
}

function multiply(rows: number[][], values: number[]): number[] {
  const result: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    let sum = 0;
    for (let j = 0; j < row.length; j++) sum += row[j] * values[j];
    result.push(sum);
  }
  return result;
}

export class Polynomial {
  constructor(
    private readonly nodes: Nodes,
    private readonly values: number[],
  ) {}

  /** At barycentric points. Pass the same array each time, such as a rule's own, since its table is kept. */
  at(points: number[][]): number[] {
    return multiply(this.nodes.valuesAt(points), this.values);
  }

  gradient({ gradients, dimension }: Simplex): Polynomial[] {
    const { lower, slopes } = this.nodes;
    const byCorner = slopes.map((table) => multiply(table, this.values));
    const result: Polynomial[] = [];
    for (let axis = 0; axis < dimension; axis++) {
      const values: number[] = [];
      for (let node = 0; node < lower.points.length; node++) {
        let sum = 0;
        for (let corner = 0; corner <= dimension; corner++)
          sum += byCorner[corner][node] * gradients[corner][axis];
        values.push(sum);
      }
      result.push(new Polynomial(lower, values));
    }
    return result;
  }

  plus(other: Polynomial, times: number = 1): Polynomial {
    const nodes = other.nodes.degree > this.nodes.degree ? other.nodes : this.nodes;
    const [own, others] = [this.valuesOn(nodes), other.valuesOn(nodes)];
    const values: number[] = [];
    for (let node = 0; node < own.length; node++) values.push(own[node] + times * others[node]);
    return new Polynomial(nodes, values);
  }

  times(factor: number): Polynomial {
    const values: number[] = [];
    for (let node = 0; node < this.values.length; node++) values.push(factor * this.values[node]);
    return new Polynomial(this.nodes, values);
  }

  private valuesOn(nodes: Nodes): number[] {
    return nodes === this.nodes ? this.values : this.at(nodes.points);
  }
}

/** Gives a field's components on a cell, in a state x. Each cell's basis is found once, and kept. */
export function polynomialsOf(field: Field): (simplex: Simplex, x: Float64Array) => Polynomial[] {
  const { degree, components } = field.element;
  const nodes = Nodes.of(field.nodes[0].length, degree);
  const count = nodes.points.length;
  const bases: Float64Array[] = [];
  return (simplex, x) => {
    const basis = (bases[simplex.cell] ??= field.basis(simplex));
    const unknowns = field.unknownsOf(simplex.cell);
    const result: Polynomial[] = [];
    for (let component = 0; component < components; component++) {
      const values: number[] = [];
      for (let node = 0; node < count; node++) {
        let sum = 0;
        for (let i = 0, at = component * count + node; i < unknowns.length; i++, at += components * count)
          sum += x[unknowns[i]] * basis[at];
        values.push(sum);
      }
      result.push(new Polynomial(nodes, values));
    }
    return result;
  };
}
