import type { Mesh } from '../../mesh/mesh';
import type { CellSide } from '../../mesh/topology';
import { sideRule, simplexRule, type Quadrature } from '../quadrature';
import { sparseVector, type SparseVector } from '../vectors';
import { Cells, type Simplex } from './cells';
import type { Freedom } from './elements';
import { Field, type FieldChoice } from './field';
import type { Operator } from './operator';
import { View } from './view';

/** Some components at a point of the mesh, given the view that it is a point of. */
export type Density<Name extends string = string> = (position: number[], view: View<Name>) => number[];
export type Quantity<Name extends string = string> = (view: View<Name>) => Operator;

/** Fields of any elements on one mesh, numbered one after another. */
export class Space<Name extends string = string> {
  readonly cells: Cells;
  readonly fields = {} as Record<Name, Field>;
  readonly size: number = 0;
  private readonly rules = new Map<string, Quadrature>();

  constructor(mesh: Mesh, choices: Record<Name, FieldChoice>) {
    this.cells = new Cells(mesh);
    for (const name of Object.keys(choices) as Name[]) {
      this.fields[name] = new Field(this.cells, choices[name], this.size);
      this.size += this.fields[name].size;
    }
  }

  /** A cell, or one of its sides, at points that integrate a polynomial of `degree` exactly. */
  view(simplex: Simplex, degree: number, opposite: number | null = null): View<Name> {
    const key = `${degree} ${opposite}`;
    if (!this.rules.has(key)) {
      const { dimension } = simplex;
      this.rules.set(
        key,
        opposite === null ? simplexRule(dimension, degree) : sideRule(dimension, opposite, degree),
      );
    }
    return new View(this.fields, simplex, this.rules.get(key)!, opposite);
  }

  *overCells(degree: number): Generator<View<Name>> {
    for (let cell = 0; cell < this.cells.count; cell++) yield this.view(this.cells.simplex(cell), degree);
  }

  *overSides(sides: CellSide[], degree: number): Generator<View<Name>> {
    for (const { cell, opposite } of sides) yield this.view(this.cells.simplex(cell), degree, opposite);
  }

  /** The sides on the outside of the mesh whose middles pass a test. */
  outerSides(isChosen: (middle: number[]) => boolean = () => true): CellSide[] {
    return [...this.cells.sides()].filter((side) => {
      if (this.cells.across(side)) return false;
      const { corners, dimension } = this.cells.simplex(side.cell);
      const others = corners.toSpliced(side.opposite, 1);
      return isChosen(
        others[0].map((_, axis) => others.reduce((sum, corner) => sum + corner[axis], 0) / dimension),
      );
    });
  }

  /** A field's degrees of freedom on some sides, each once, with the cell that it was found from. */
  freedomsOn(name: Name, sides: CellSide[]): (Freedom & { unknown: number; simplex: Simplex })[] {
    const found = sides.flatMap((side) => {
      const simplex = this.cells.simplex(side.cell);
      return this.fields[name].onSide(simplex, side).map((freedom) => ({ ...freedom, simplex }));
    });
    return [...new Map(found.map((freedom) => [freedom.unknown, freedom])).values()];
  }
}

/** What a degree of freedom makes of a function of position. */
export function measure(
  { samples }: Freedom,
  simplex: Simplex,
  value: (position: number[]) => number[],
): number {
  return samples.reduce((sum, { point, weights }) => {
    const here = value(simplex.position(point));
    return weights.reduce((total, weight, c) => total + weight * here[c], sum);
  }, 0);
}

/** ∫ density · v for each test function v. */
export function loadOf<Name extends string>(
  views: Iterable<View<Name>>,
  pick: Quantity<Name>,
  density: Density<Name>,
): SparseVector {
  const entries = new Map<number, number>();
  for (const view of views) {
    const amounts = view.measures.flatMap((share, k) =>
      density(view.position(k), view).map((part) => part * share),
    );
    for (const { unknowns, values } of amounts.some(Boolean) ? pick(view).parts : []) {
      unknowns.forEach((unknown, i) => {
        let sum = 0;
        for (let k = 0; k < amounts.length; k++) sum += amounts[k] * values[i * amounts.length + k];
        if (sum) entries.set(unknown, (entries.get(unknown) ?? 0) + sum);
      });
    }
  }
  return sparseVector(entries);
}

/** The L² norm of a quantity in a state x, less an exact one if that is given. */
export function normOf<Name extends string>(
  views: Iterable<View<Name>>,
  x: Float64Array,
  pick: Quantity<Name>,
  exact?: Density<Name>,
): number {
  let square = 0;
  for (const view of views) {
    pick(view)
      .evaluate(x)
      .forEach((value, k) => {
        const wanted = exact?.(view.position(k), view);
        value.forEach((part, c) => (square += view.measures[k] * (part - (wanted?.[c] ?? 0)) ** 2));
      });
  }
  return Math.sqrt(square);
}
