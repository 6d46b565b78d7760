/** The orders that Barbeiro proves, by her method as published and within her assumptions. The paper has no tables. */
import { MixedProblem } from '../analysis/mixed/problem';
import { normOf, type Quantity } from '../fem/mixed/space';
import { mixedFlow } from '../formulations/mixed-flow';
import { recoveredPressure } from '../formulations/recovered-pressure';
import { subdivide } from '../mesh/subdivide';
import { soilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { derivative, strongForm, type Scalar } from './strong-form';
import { checkOrder, type Check, type Study } from './study';
import { unitBox } from './unit-box';

/** Theorem 3.4 asks for α²/λ < S/4. */
const SOIL = soilProperties(
  { model: 'elastic', E: 10, nu: 0.3, kh: 1, kv: 0.5, biotCoefficient: 0.9, storage: 1 },
  1,
);
const END = 0.25;
const TOLERANCE = 0.15;
/** From theorems 2.1, 3.4 and 4.1. */
const ORDERS = [
  ['∇u', 1],
  ['p', 1],
  ['flux', 1],
  ['post-processed p', 2],
  ['u', 2],
] as const;

function solution(dimension: number): Term {
  const hump: Scalar = (x) => x.reduce((product, part) => product * Math.sin(Math.PI * part), 1);
  return {
    displacement: Array.from(
      { length: dimension },
      (_, axis): Scalar =>
        (x) =>
          0.1 * hump(x) * (axis - 0.5 + x[axis]),
    ),
    pressure: (x) => Math.cos(x.reduce((sum, part, axis) => sum + (axis + 1) * part, 0)),
    growth: Math.exp,
    growthRate: Math.exp,
  };
}

/** In L² at the end, in the order of ORDERS, with H = 1/n and Δt = H². */
function errorsOn(dimension: 2 | 3, n: number, flowRefinement: number): number[] {
  const mesh = subdivide(unitBox(dimension, n), flowRefinement);
  const problem = new MixedProblem(mixedFlow(mesh, { asPublished: true }), plainGround(mesh, [SOIL]));
  const exact = solution(dimension);
  const conditions = exactConditions(problem, [exact], { isDrained: ([x]) => x > 1e-9, degree: 2 });
  const state = marchExactly(problem, conditions, { end: END, steps: END * n * n });
  const error = (pick: Quantity<keyof typeof problem.space.fields>, parts: Scalar[]): number =>
    normOf(problem.space.overCells(4), state, pick, (x) => parts.map((f) => exact.growth(END) * f(x)));
  const { displacement: u, pressure: p } = exact;
  return [
    error(
      ({ fields }) => fields.displacement.gradient,
      u.flatMap((part) => u.map((_, axis) => derivative(part, axis))),
    ),
    error(({ fields }) => fields.pressure.value, [p]),
    error(({ fields }) => fields.flux.value, strongForm(exact, SOIL).flux),
    error((at) => recoveredPressure(problem.cell(at.simplex), at), [p]),
    error(({ fields }) => fields.displacement.value, u),
  ];
}

function orders(name: string, dimension: 2 | 3, counts: number[], flowRefinement: number): Check[] {
  const errors = counts.map((n) => errorsOn(dimension, n, flowRefinement));
  return ORDERS.map(([quantity, order], i) =>
    checkOrder(
      `order of ${quantity} in L², ${name}`,
      counts.map((n, row) => [1 / n, errors[row][i]]),
      order,
      TOLERANCE,
    ),
  );
}

export const barbeiro: Study = {
  name: 'mixed-flow',
  title: 'Mixed flow: the proven orders, on one mesh and with a finer one for the flow',
  source:
    'Barbeiro, "Accuracy of a coupled mixed and Galerkin finite element approximation for poroelasticity"',
  long: true,
  run: () => [
    ...orders('one mesh', 2, [4, 8, 16, 32], 0),
    ...orders('flow mesh halved', 2, [4, 8, 16], 1),
    ...orders('3D', 3, [4, 8, 12], 0),
  ],
  quick: () => orders('one mesh', 2, [8, 16], 0),
};
