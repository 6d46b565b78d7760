/** The fields of a mixed space at some points of one cell. */
import type { Quadrature } from '../quadrature';
import type { Simplex } from './cells';
import type { Field } from './field';
import { lagrangeAt } from './lattice';
import { Operator } from './operator';

/** For each node of a lattice: its polynomial at each point, and that polynomial's derivative by each coordinate. */
interface Table {
  values: Float64Array;
  slopes: Float64Array[];
}

const tables = new WeakMap<Quadrature, Map<number, Table>>();

function tableOf({ nodes }: Field, rule: Quadrature): Table {
  const known = tables.get(rule) ?? new Map<number, Table>();
  if (!known.has(nodes.length)) {
    const tabulate = (by?: number): Float64Array =>
      Float64Array.from(nodes.flatMap((node) => rule.points.map((point) => lagrangeAt(node, point, by))));
    tables.set(
      rule,
      known.set(nodes.length, { values: tabulate(), slopes: nodes[0].map((_, by) => tabulate(by)) }),
    );
  }
  return known.get(nodes.length)!;
}

/** A field's value and derivatives. A gradient has a row for each component. */
export class FieldView {
  private readonly known = new Map<string, Operator>();

  /** With `opposite`, the points lie on that side. */
  constructor(
    private readonly field: Field,
    private readonly simplex: Simplex,
    private readonly rule: Quadrature,
    private readonly opposite: number | null,
  ) {}

  get value(): Operator {
    return this.once('value', () => this.combine([tableOf(this.field, this.rule).values]));
  }

  get gradient(): Operator {
    return this.once('gradient', () => {
      const { slopes } = tableOf(this.field, this.rule);
      const { gradients } = this.simplex;
      const alongAxes = gradients[0].map((_, axis) => {
        const along = new Float64Array(slopes[0].length);
        slopes.forEach((slope, corner) => {
          for (let k = 0; k < along.length; k++) along[k] += slope[k] * gradients[corner][axis];
        });
        return along;
      });
      return this.combine(alongAxes);
    });
  }

  /** Of a vector, or of each row of a tensor. */
  get divergence(): Operator {
    const d = this.simplex.dimension;
    const rows = this.field.element.components / d;
    return this.ofGradient('divergence', rows, (row, i, j) => (i === row * d + j ? 1 : 0));
  }

  /** Of a vector: ∇uᵀ, and ½(∇u + ∇uᵀ). */
  get transposedGradient(): Operator {
    const d = this.simplex.dimension;
    return this.ofGradient('transposed', d * d, (row, i, j) => (row === j * d + i ? 1 : 0));
  }

  get strain(): Operator {
    const d = this.simplex.dimension;
    return this.ofGradient(
      'strain',
      d * d,
      (row, i, j) => (Number(row === i * d + j) + Number(row === j * d + i)) / 2,
    );
  }

  /** Of a vector. In 2D it has one component. */
  get curl(): Operator {
    const isPlane = this.simplex.dimension === 2;
    return this.ofGradient('curl', isPlane ? 1 : 3, (row, i, j) => {
      const [next, last] = isPlane ? [0, 1] : [(row + 1) % 3, (row + 2) % 3];
      return Number(i === last && j === next) - Number(i === next && j === last);
    });
  }

  /** `share` is that of ∂uᵢ/∂xⱼ in one row. */
  private ofGradient(
    name: string,
    rows: number,
    share: (row: number, i: number, j: number) => number,
  ): Operator {
    const d = this.simplex.dimension;
    return this.once(name, () => {
      const { width } = this.gradient;
      const row = (r: number): number[] =>
        Array.from({ length: width }, (_, k) => share(r, Math.floor(k / d), k % d));
      return this.gradient.by(Array.from({ length: rows }, (_, r) => row(r)));
    });
  }

  private once(name: string, find: () => Operator): Operator {
    if (!this.known.has(name)) this.known.set(name, find());
    return this.known.get(name)!;
  }

  /** The basis through tables of the lattice's polynomials, one for each column of the result. */
  private combine(columns: Float64Array[]): Operator {
    const { field, simplex, opposite } = this;
    const { components, isTrace } = field.element;
    const [basis, nodes, points] = [field.basis(simplex), field.nodes.length, this.rule.points.length];
    const width = components * columns.length;
    const values = new Float64Array(field.places.length * points * width);
    field.places.forEach((on, i) => {
      if (isTrace && (opposite === null || on.includes(opposite))) return;
      for (let c = 0; c < components; c++) {
        for (let node = 0; node < nodes; node++) {
          const share = basis[(i * components + c) * nodes + node];
          for (let j = 0; Math.abs(share) > 1e-14 && j < columns.length; j++) {
            const column = columns[j];
            for (let k = 0, at = i * points * width + c * columns.length + j; k < points; k++, at += width)
              values[at] += share * column[node * points + k];
          }
        }
      }
    });
    return new Operator(width, points, [{ unknowns: field.unknownsOf(simplex.cell), values }]);
  }
}

export class View<Name extends string = string> {
  readonly fields = {} as Record<Name, FieldView>;
  /** Each point's share of the cell's volume or of the side's area. */
  readonly measures: number[];

  /** With `opposite`, the rule lies on the side that faces that corner. */
  constructor(
    fields: Record<Name, Field>,
    readonly simplex: Simplex,
    readonly rule: Quadrature,
    readonly opposite: number | null = null,
  ) {
    const extent = opposite === null ? simplex.volume : simplex.area(opposite);
    this.measures = rule.weights.map((weight) => weight * extent);
    for (const name of Object.keys(fields) as Name[])
      this.fields[name] = new FieldView(fields[name], simplex, rule, opposite);
  }

  /** Of one of the points, in the mesh's coordinates, m. */
  position(point: number): number[] {
    return this.simplex.position(this.rule.points[point]);
  }

  /** Out of the cell, on a side. */
  get normal(): number[] {
    return this.simplex.outwardNormal(this.opposite!);
  }
}
