/**
 * Example 1 of Oyarzúa and others: one backward Euler step of unit length, on 1.5 × 1. Their meshes are unstructured
 * and unpublished, so what is compared is each order, and the error times the number of unknowns N.
 */
import type { Action } from '../analysis/conditions';
import { MixedProblem } from '../analysis/mixed/problem';
import { normOf, type Quantity, type Space } from '../fem/mixed/space';
import { fourField } from '../formulations/four-field';
import type { Mesh } from '../mesh/mesh';
import type { Method } from '../model/methods';
import { soilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { derivative, strongForm, type Scalar } from './strong-form';
import { check, checkOrder, type Check, type Study } from './study';
import { unitBox } from './unit-box';

const { PI, sin, cos } = Math;
const NORMS = ['u in H¹', 'φ in L²', 'flux in H(div)', 'p in L²'];

/** The row of table 1 nearest in size to the finest mesh here. */
const UNKNOWNS = 46_975;
const TABLE = [
  { nu: 0.35, errors: [2.48e-4, 1.49e-3, 5.23e-2, 1.22e-3], rates: [2.05, 2.09, 2.0, 2.03] },
  { nu: 0.4, errors: [2.48e-4, 1.5e-3, 5.23e-2, 1.22e-3], rates: [2.05, 2.11, 2.0, 2.03] },
  { nu: 0.4999, errors: [2.48e-4, 1.57e-3, 5.23e-2, 1.22e-3], rates: [2.05, 2.18, 2.0, 2.03] },
];
/** Of an order; and of N times an error, as a share, since the shape of the cells alone changes it that much. */
const TOLERANCE = { order: 0.2, product: 0.25 };

/** 3m × 2m squares, each halved. */
function rectangle(m: number): Mesh {
  const box = unitBox(2, 3 * m);
  return {
    ...box,
    vertices: box.vertices.slice(0, 2 * (3 * m + 1) * (2 * m + 1)).map((x) => 1.5 * x),
    cells: box.cells.slice(0, 36 * m * m),
    cellRegion: box.cellRegion.slice(0, 12 * m * m),
  };
}

/** The paper's ⟨τ·n, p⟩ holds the linear projection of p on each edge, rather than its values at the two ends. */
function projectOnSides<Name extends string>(
  space: Space<Name | 'sidePressure'>,
  actions: Action[],
  p: Scalar,
): void {
  const projected = new Map<number, number>();
  for (const side of space.outerSides()) {
    const at = space.view(space.cells.simplex(side.cell), 6, side.opposite);
    const { points, weights } = at.rule;
    for (const { unknown, samples } of space.freedomsOn('sidePressure', [side])) {
      const end = samples[0].point.indexOf(1);
      projected.set(
        unknown,
        weights.reduce((sum, w, k) => sum + w * (6 * points[k][end] - 2) * p(at.position(k)), 0),
      );
    }
  }
  for (const action of actions.filter(({ kind }) => kind === 'prescribed')) {
    const { index, value } = action.vector;
    index.forEach((unknown, i) => (value[i] = projected.get(unknown) ?? value[i]));
  }
}

type Choice = Pick<Method, 'order' | 'variant'>;

function solveExample(nu: number, m: number, choice: Choice): { unknowns: number; errors: number[] } {
  const soil = soilProperties({ model: 'elastic', E: 100, nu, k: 1, biotCoefficient: 1, storage: 1e-3 }, 1);
  // Gravity leaves the equations once p is measured from the hydrostatic pressure, which here is y.
  const p: Scalar = ([x, y]) => PI * sin(PI * x) * sin(PI * y) - y;
  const phi: Scalar = (x) => p(x) - 0.1 * (x[0] + x[1]);
  const u: Scalar[] = [
    ([x, y]) => 0.1 * (sin(PI * x) * cos(PI * y) + (x * x) / (2 * soil.lambda)),
    ([x, y]) => 0.1 * (-cos(PI * x) * sin(PI * y) + (y * y) / (2 * soil.lambda)),
  ];
  const permeability: Scalar = ([x, y]) => 1 + (sin(PI * x) * cos(PI * y)) ** 2;
  const exact: Term = {
    displacement: u,
    pressure: p,
    permeability,
    isotropicStress: (x) => -phi(x),
    growth: (time) => time,
    growthRate: () => 1,
  };
  const problem = new MixedProblem(fourField(2, choice), {
    ...plainGround(rectangle(m), [soil]),
    permeabilityFactor: (_, x) => permeability(Array.from(x)),
  });
  const isHeld = ([x, y]: number[]): boolean => x < 1e-9 || y > 1 - 1e-9;
  const conditions = exactConditions(problem, [exact], { isHeld, isDrained: (x) => !isHeld(x), degree: 4 });
  if (problem.space.fields.sidePressure.element.degree === 1)
    projectOnSides(problem.space, conditions.actions, p);
  const state = marchExactly(problem, conditions, { end: 1, steps: 1 });

  const { space } = problem;
  const error = (pick: Quantity<keyof typeof space.fields>, parts: Scalar[]): number =>
    normOf(space.overCells(6), state, pick, (x) => parts.map((f) => f(x)));
  const { flux, outflow } = strongForm(exact, soil);
  const slopes = u.flatMap((part) => [derivative(part, 0), derivative(part, 1)]);
  return {
    // The conforming method has one unknown on a side where this has a flux in each cell and a pressure between them.
    unknowns: space.size - space.cells.count * space.fields.sidePressure.places.length,
    errors: [
      Math.hypot(
        error(({ fields }) => fields.displacement.value, u),
        error(({ fields }) => fields.displacement.gradient, slopes),
      ),
      error(({ fields }) => fields.totalPressure.value, [phi]),
      Math.hypot(
        error(({ fields }) => fields.flux.value, flux),
        error(({ fields }) => fields.flux.divergence, [outflow]),
      ),
      error(({ fields }) => fields.pressure.value, [p]),
    ],
  };
}

function tableRows({ nu, errors, rates }: (typeof TABLE)[number], counts: number[]): Check[] {
  const runs = counts.map((m) => solveExample(nu, m, {}));
  const finest = runs[runs.length - 1];
  return NORMS.flatMap((norm, i) => {
    const points = runs.map((run): [number, number] => [run.unknowns ** -0.5, run.errors[i]]);
    const printed = UNKNOWNS * errors[i];
    return [
      checkOrder(`order of ${norm}, ν = ${nu}`, points, rates[i], TOLERANCE.order),
      check(
        `N × error of ${norm}, ν = ${nu}`,
        finest.unknowns * finest.errors[i],
        printed,
        TOLERANCE.product * printed,
      ),
    ];
  });
}

/** Theorem 3.3 and remark 3.4 bound the four errors together, by the lowest order among them. */
function otherSpaces(name: string, choice: Choice): Check {
  const points = [2, 4, 8].map((m): [number, number] => [
    0.5 / m,
    Math.hypot(...solveExample(0.4999, m, choice).errors),
  ]);
  return checkOrder(`order of the whole error, ${name}, ν = 0.4999`, points, 1, TOLERANCE.order);
}

export const oyarzua: Study = {
  name: 'four-field',
  title: "Four fields: orders and errors for three Poisson's ratios",
  source:
    'Oyarzúa and others, "Error analysis of a conforming and locking-free four-field formulation for the stationary Biot’s model", table 1',
  long: true,
  run: () => [
    ...TABLE.flatMap((row) => tableRows(row, [2, 4, 8, 16])),
    otherSpaces('lowest Raviart-Thomas', { order: 1 }),
    otherSpaces('MINI with BDM', { order: 1, variant: 'mini' }),
  ],
  quick: () => tableRows(TABLE[0], [3, 6]).filter(({ convergence }) => convergence),
};
