import { cellCount } from '../mesh/mesh';
import type { CellSide } from '../mesh/topology';
import { CellValues, type Domain, type ShapeValues } from './cell-values';
import { sideRule, simplexRule } from './quadrature';
import type { FieldSpace } from './space';

/** The entries of a vector that are not zero. */
export interface SparseVector {
  index: Int32Array;
  value: Float64Array;
}

export function sparseVector(entries: Map<number, number> = new Map()): SparseVector {
  return { index: Int32Array.from(entries.keys()), value: Float64Array.from(entries.values()) };
}

export function addSparse(target: Float64Array, factor: number, { index, value }: SparseVector): void {
  for (let k = 0; k < index.length; k++) target[index[k]] += factor * value[k];
}

/** Integrates against each shape function of a field over cell sides. `density` gets the outward normal. */
export function integrateOverSides(
  domain: Domain,
  field: FieldSpace,
  sides: CellSide[],
  density: (component: number, normal: Float64Array, position: Float64Array) => number,
): SparseVector {
  const { dimension } = domain.mesh;
  const entries = new Map<number, number>();
  const normal = new Float64Array(dimension);
  for (let opposite = 0; opposite <= dimension; opposite++) {
    const point = new CellValues(domain, sideRule(dimension, opposite, field.element.degree + 2), opposite);
    const shapes = point.shapesOf(field.element);
    for (const { cell } of sides.filter((side) => side.opposite === opposite)) {
      point.moveToCell(cell);
      point.geometry.outwardNormal(opposite, normal);
      integrateCell(
        point,
        shapes,
        field,
        cell,
        (component) => density(component, normal, point.position),
        (unknown, value) => {
          if (value) entries.set(unknown, (entries.get(unknown) ?? 0) + value);
        },
      );
    }
  }
  return sparseVector(entries);
}

/** Integrates against each shape function of a field over the chosen cells, exactly for a density of `degree`. */
export function integrateOverCells(
  domain: Domain,
  field: FieldSpace,
  degree: number,
  density: (component: number, position: Float64Array) => number,
  isChosen: (cell: number) => boolean = () => true,
): SparseVector {
  const value = new Float64Array(field.size);
  const point = new CellValues(domain, simplexRule(domain.mesh.dimension, field.element.degree + degree + 1));
  const shapes = point.shapesOf(field.element);
  const densityHere = (component: number): number => density(component, point.position);
  const add = (unknown: number, part: number): void => void (value[unknown - field.offset] += part);
  for (let cell = 0; cell < cellCount(domain.mesh); cell++) {
    if (!isChosen(cell)) continue;
    point.moveToCell(cell);
    integrateCell(point, shapes, field, cell, densityHere, add);
  }
  return { index: Int32Array.from(value, (_, i) => field.offset + i), value };
}

function integrateCell(
  point: CellValues,
  shapes: ShapeValues,
  field: FieldSpace,
  cell: number,
  density: (component: number) => number,
  add: (unknown: number, value: number) => void,
): void {
  for (let q = 0; q < point.pointCount; q++) {
    point.moveToPoint(q);
    for (let component = 0; component < field.components; component++) {
      const amount = density(component) * point.measure;
      for (let i = 0; i < shapes.count; i++)
        add(field.unknown(field.node(cell, i), component), amount * shapes.value[i]);
    }
  }
}
