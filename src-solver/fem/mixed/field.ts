import { inverse, Matrix } from 'ml-matrix';
import type { CellSide } from '../../mesh/topology';
import type { Cells, Simplex } from './cells';
import type { Freedom, MixedElement } from './elements';
import { lagrangeAt, lattice, placeOf } from './lattice';

export interface FieldChoice {
  element: MixedElement;
  /** The sign of its pivots: +1 for displacement and flux, −1 for pressure and stress. */
  sign: 1 | -1;
  /** It may have nothing on the diagonal, so it is eliminated after what it constrains. */
  isMultiplier?: boolean;
  /** Where that holds only from this one of a cell's unknowns on. */
  firstMultiplier?: number;
  /** It gets its pivots from the unknowns within its cells, so it is eliminated after them. */
  followsCells?: boolean;
  /** It may jump from one region to the next. */
  jumpsBetweenRegions?: boolean;
  /** It is held at zero on the outside of the mesh. */
  isZeroOutside?: boolean;
}

/** One field of a mixed space. Its unknowns run from `offset`. */
export class Field {
  readonly element: MixedElement;
  /** The corners that each of a cell's unknowns is on. */
  readonly places: number[][];
  readonly size: number = 0;
  /** The nodes at which `basis` gives values. */
  readonly nodes: number[][];
  private readonly numbers: Int32Array;
  private readonly nodePoints: number[][];
  private last: { cell: number; basis: Float64Array } | null = null;

  constructor(
    cells: Cells,
    readonly choice: FieldChoice,
    readonly offset: number,
  ) {
    const { dimension, cellRegion } = cells.mesh;
    const element = (this.element = choice.element);
    this.places = element.places ?? element.freedoms(cells.simplex(0)).map(({ on }) => on);
    this.nodes = lattice(dimension + 1, element.degree);
    this.nodePoints = this.nodes.map(placeOf);

    const keys = this.places.map(String);
    const slots = keys.map((key, i) => keys.slice(0, i).filter((other) => other === key).length);
    const counts = keys.map((key) => keys.filter((other) => other === key).length);
    const regions = choice.jumpsBetweenRegions
      ? cellRegion.reduce((most, region) => Math.max(most, region)) + 1
      : 1;
    const firsts = new Map<number, number>();
    this.numbers = new Int32Array(cells.count * keys.length);
    for (let cell = 0; cell < cells.count; cell++) {
      const own = element.numbers?.(cell);
      for (const [i, on] of this.places.entries()) {
        const key = (cells.entity(cell, on) * 5 + on.length) * regions + (cellRegion[cell] % regions);
        if (own) this.size = Math.max(this.size, own[i] + 1);
        else if (!firsts.has(key)) firsts.set(key, (this.size += counts[i]) - counts[i]);
        this.numbers[cell * keys.length + i] = offset + (own ? own[i] : firsts.get(key)! + slots[i]);
      }
    }
  }

  unknownsOf(cell: number): Int32Array {
    return this.numbers.subarray(cell * this.places.length, (cell + 1) * this.places.length);
  }

  /** The degrees of freedom on a side, those of its corners and edges included. */
  onSide(simplex: Simplex, { opposite }: CellSide): (Freedom & { unknown: number })[] {
    const unknowns = this.unknownsOf(simplex.cell);
    return this.element
      .freedoms(simplex)
      .flatMap((freedom, i) => (freedom.on.includes(opposite) ? [] : [{ ...freedom, unknown: unknowns[i] }]));
  }

  /** The value of each basis function, by component, at each of `nodes`. */
  basis(simplex: Simplex): Float64Array {
    const { element, last, nodes } = this;
    if (last && (element.isUniform || last.cell === simplex.cell)) return last.basis;
    const [count, { components }] = [this.places.length, element];
    const length = components * nodes.length;
    let basis: Float64Array = new Float64Array(count * length);
    this.nodePoints.forEach((point, node) =>
      element.span(simplex, point).forEach((value, i) => {
        for (let c = 0; c < components; c++) basis[i * length + c * nodes.length + node] = value[c];
      }),
    );
    if (!element.isDual) basis = this.dualTo(element.freedoms(simplex), basis);
    this.last = { cell: simplex.cell, basis };
    return basis;
  }

  /** The combinations of a span that are each one at one degree of freedom, and zero at the others. */
  private dualTo(freedoms: Freedom[], span: Float64Array): Float64Array {
    const { nodes } = this;
    const length = span.length / freedoms.length;
    const measured = freedoms.map(({ samples }) => {
      const weights = new Float64Array(length);
      for (const { point, weights: parts } of samples) {
        const shapes = shapesAt(nodes, point);
        parts.forEach((part, c) => {
          for (let node = 0; part && node < nodes.length; node++)
            weights[c * nodes.length + node] += part * shapes[node];
        });
      }
      return freedoms.map((_, j) => {
        let sum = 0;
        for (let k = 0; k < length; k++) sum += weights[k] * span[j * length + k];
        return sum;
      });
    });
    const mixture = inverse(new Matrix(measured));
    const basis = new Float64Array(span.length);
    for (let i = 0; i < freedoms.length; i++) {
      for (let j = 0; j < freedoms.length; j++) {
        const share = mixture.get(j, i);
        for (let k = 0; share && k < length; k++) basis[i * length + k] += share * span[j * length + k];
      }
    }
    return basis;
  }
}

const pointKeys = new WeakMap<number[], string>();
const knownShapes = new WeakMap<number[][], Map<string, number[]>>();

/** Every cell samples the same few points, so the Lagrange polynomials there are kept. */
function shapesAt(nodes: number[][], point: number[]): number[] {
  const known = knownShapes.get(nodes) ?? new Map<string, number[]>();
  const key = pointKeys.get(point) ?? String(point);
  pointKeys.set(point, key);
  if (!known.has(key))
    knownShapes.set(
      nodes,
      known.set(
        key,
        nodes.map((node) => lagrangeAt(node, point)),
      ),
    );
  return known.get(key)!;
}
