/** Hu and Zhang's element ("A family of conforming mixed finite elements for linear elasticity on triangular grids"). */
import type { Simplex } from './cells';
import { cornersOf, type MixedElement } from './elements';
import { lagrangeAt, lattice, placeOf } from './lattice';

const CORNERS = cornersOf(2);
const AXES = [
  [1, 0],
  [0, 1],
];

/** A node's polynomial times a constant tensor. */
interface Shape {
  node: number[];
  on: number[];
  tensor: number[];
}

/**
 * All symmetric tensors on a triangle up to a degree of 3 or more. Cells share the whole tensor at a corner, and along
 * a side all but the component that runs with it. The divergence is then any vector of one degree less, cell by cell.
 */
export function symmetricTensors(degree: number): MixedElement {
  const nodes = lattice(3, degree);
  let last: { simplex: Simplex; shapes: Shape[] } | null = null;
  function shapesOf(simplex: Simplex): Shape[] {
    if (last?.simplex !== simplex)
      last = { simplex, shapes: nodes.flatMap((node) => shapesAt(simplex, node)) };
    return last.shapes;
  }
  return {
    degree,
    components: 4,
    isDual: true,
    span: (simplex, point) =>
      shapesOf(simplex).map(({ node, tensor }) => {
        const value = lagrangeAt(node, point);
        return tensor.map((part) => part * value);
      }),
    freedoms: (simplex) =>
      shapesOf(simplex).map(({ node, on, tensor }) => {
        const square = tensor.reduce((sum, part) => sum + part ** 2, 0);
        return { on, samples: [{ point: placeOf(node), weights: tensor.map((part) => part / square) }] };
      }),
  };
}

function shapesAt(simplex: Simplex, node: number[]): Shape[] {
  const on = CORNERS.filter((corner) => node[corner] > 0);
  const isOnSide = on.length === 2;
  const [n, t] = isOnSide ? simplex.axesOfSide(node.indexOf(0)) : AXES;
  const product = (a: number[], b: number[]): number[] => a.flatMap((ai) => b.map((bj) => ai * bj));
  const transposed = product(t, n);
  return [
    { node, on, tensor: product(n, n) },
    { node, on, tensor: product(n, t).map((part, i) => part + transposed[i]) },
    { node, on: isOnSide ? CORNERS : on, tensor: product(t, t) },
  ];
}

/** How many of the first functions of `quadraticMovements` strain their cell. The other three move it rigidly. */
export const STRAINING = 9;

/**
 * All quadratic vectors on a triangle, with no tie between cells: the divergences of the cubic tensors. The tensors
 * within a cell meet all but its rigid movements, so these are kept apart. The axes follow the longest side, which
 * keeps the functions distinct on a flat cell.
 */
export function quadraticMovements(): MixedElement {
  const freedoms = Array.from({ length: STRAINING + 3 }, () => ({ on: CORNERS, samples: [] }));
  return {
    degree: 2,
    components: 2,
    isDual: true,
    span(simplex, point) {
      const heights = CORNERS.map((corner) => simplex.height(corner));
      const thickness = Math.min(...heights);
      const length = (2 * simplex.volume) / thickness;
      const [n, t] = simplex.axesOfSide(heights.indexOf(thickness));
      const [here, middle] = [point, CORNERS.map(() => 1 / 3)].map((at) => simplex.position(at));
      const [across, along] = [n, t].map(([x, y]) => x * (here[0] - middle[0]) + y * (here[1] - middle[1]));
      const bubbles = CORNERS.map((corner) => 4 * point[corner] * point[(corner + 1) % 3]);
      return [
        ...bubbles.flatMap((bubble) => [
          [bubble, 0],
          [0, bubble],
        ]),
        [along / length, 0],
        [across / thickness, 0],
        [0, across / thickness],
        [1, 0],
        [0, 1],
        [-across / length, along / length],
      ].map(([a, b]) => [a * t[0] + b * n[0], a * t[1] + b * n[1]]);
    },
    freedoms: () => freedoms,
  };
}
