/** The motions of whole bodies that strain nothing, as an element: a few unknowns for each body. */
import { cross } from '../../model/facets';
import { cornersOf, unitVector, type MixedElement } from './elements';

/** Connected cells that no support holds. */
export interface FreeBody {
  cells: Set<number>;
  /** The largest of them. */
  anchor: number;
  /** The centre of its volume, and how far from that it reaches, m. */
  centre: number[];
  reach: number;
  /** The axes that it is free to turn about. A plane body can turn only about the third. */
  turns: number[];
}

/** At a point: a unit shift along each axis, and then each turn by 1/reach radians, or zero where it is not free. */
export function motionsAt({ centre, reach, turns }: FreeBody, position: number[]): number[][] {
  const { length } = centre;
  const arm = [0, 1, 2].map((axis) => (axis < length ? (position[axis] - centre[axis]) / reach : 0));
  const turn = (axis: number): number[] =>
    cross(turns.includes(axis) ? unitVector(3, axis) : [0, 0, 0], arm).slice(0, length);
  return [
    ...centre.map((_, axis) => unitVector(length, axis)),
    ...(length === 2 ? [2] : [0, 1, 2]).map(turn),
  ];
}

/** It is zero in a cell of no free body. */
export function rigidMotions(dimension: number, bodies: FreeBody[]): MixedElement {
  const count = (dimension * (dimension + 1)) / 2;
  const freedoms = Array.from({ length: count }, () => ({ on: cornersOf(dimension), samples: [] }));
  const bodyOf = (cell: number): number => bodies.findIndex(({ cells }) => cells.has(cell));
  return {
    degree: 1,
    components: dimension,
    isDual: true,
    span(simplex, point) {
      const body = bodyOf(simplex.cell);
      const position = simplex.position(point);
      return body < 0 ? freedoms.map(() => position.map(() => 0)) : motionsAt(bodies[body], position);
    },
    freedoms: () => freedoms,
    numbers: (cell) => freedoms.map((_, i) => Math.max(0, bodyOf(cell)) * count + i),
  };
}
