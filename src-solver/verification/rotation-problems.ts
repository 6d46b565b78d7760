/** Examples 1A to 1C of Anaya and others: a smooth solution on the unit square, and its errors in their norms. */
import { MixedProblem } from '../analysis/mixed/problem';
import { loadOf, normOf, type Quantity } from '../fem/mixed/space';
import type { View } from '../fem/mixed/view';
import { rotation, type RotationField } from '../formulations/rotation';
import { soilProperties, type SoilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { derivative, strongForm, type Scalar } from './strong-form';
import { unitBox } from './unit-box';

export interface Example {
  /** With an interface, the lower half is poroelastic and the upper half elastic. */
  kind: 'elastic' | 'poroelastic' | 'interface';
  E: number;
  nu: number;
  kappa: number;
  k: number;
}

export interface Solved {
  problem: MixedProblem<RotationField>;
  exact: Term;
  x: Float64Array;
}

/** The paper's norms of the errors, over one region. */
export type Errors = Record<'displacement' | 'rotation' | 'totalPressure' | 'pressure', number>;

export const [POROUS, ELASTIC] = [0, 1];
const DEGREE = 6;

/** By region. The Biot coefficient and the storage are 1 wherever there is water. */
function soilsOf({ E, nu, kappa }: Example): SoilProperties[] {
  const skeleton = { model: 'elastic', E, nu } as const;
  return [
    soilProperties({ ...skeleton, k: kappa, biotCoefficient: 1, storage: 1 }, 1),
    {
      ...soilProperties({ ...skeleton, biotCoefficient: 1, storage: 0, drainage: 'non-porous' }, 1),
      biotCoefficient: 0,
    },
  ];
}

/** It grows as t, so that one backward Euler step of length 1 is the paper's steady problem. */
function exactSolution({ kind }: Example, lambda: number): Term {
  const { sin, cos, PI } = Math;
  const bubble = ([x, y]: number[], top: number): number => x * y * (1 - x) * (top - y);
  const swirl = (a: number, b: number): number => PI * sin(PI * a) ** 2 * sin(PI * b) * cos(PI * b);
  return {
    displacement: [
      (x) => swirl(x[0], x[1]) + bubble(x, 1) / (2 * lambda),
      (x) => -swirl(x[1], x[0]) + bubble(x, 1) / (2 * lambda),
    ],
    pressure: (x) => bubble(x, kind === 'interface' ? 0.5 : 1),
    growth: (time) => time,
    growthRate: () => 1,
  };
}

/** On 2n² triangles, clamped, with the exact flux across every face of the porous part. */
export function solveExample(example: Example, n: number): Solved {
  const { kind, k } = example;
  const mesh = unitBox(2, n);
  const firstElastic = { elastic: 0, interface: n * n, poroelastic: 2 * n * n }[kind];
  mesh.cellRegion.fill(ELASTIC, firstElastic);
  const soils = soilsOf(example);
  const formulation = rotation(2, k, { jumps: true });
  // Table 5.3 penalises the jump at the interface too, unlike equation 4.4. Only because p is zero there is that sound.
  formulation.fields.sideTotalPressure.jumpsBetweenRegions = false;
  const problem = new MixedProblem(formulation, plainGround(mesh, soils));
  const exact = exactSolution(example, soils[POROUS].lambda);
  const conditions = exactConditions(problem, [exact], { isDrained: () => false, degree: DEGREE });

  const { space } = problem;
  const shore = [...space.cells.sides()].filter(
    (side) => side.cell < firstElastic && (space.cells.across(side)?.cell ?? -1) >= firstElastic,
  );
  const upward = strongForm(exact, soils[POROUS]).flux[1];
  const vector = loadOf(
    space.overSides(shore, DEGREE),
    ({ fields }) => fields.pressure.value,
    (x) => [upward(x)],
  );
  conditions.actions.push({ kind: 'source', vector, factor: exact.growth });
  return { problem, exact, x: marchExactly(problem, conditions, { end: 1, steps: 1 }) };
}

export function errorsIn({ problem: { space, ground }, exact, x }: Solved, region: number): Errors {
  const { shearModulus: mu, Eoed, biotCoefficient, capacity, kv } = ground.soils[region];
  const views = function* (): Generator<View<RotationField>> {
    for (const view of space.overCells(DEGREE))
      if (ground.mesh.cellRegion[view.simplex.cell] === region) yield view;
  };
  const error = (pick: Quantity<RotationField>, ...parts: Scalar[]): number =>
    normOf(views(), x, pick, (at) => parts.map((part) => part(at)));
  const { displacement: u, pressure: p } = exact;
  const curl: Scalar = (at) => derivative(u[1], 0)(at) - derivative(u[0], 1)(at);
  const divergence: Scalar = (at) => derivative(u[0], 0)(at) + derivative(u[1], 1)(at);
  const phi: Scalar = (at) => biotCoefficient * p(at) - Eoed * divergence(at);

  let [sum, volume] = [0, 0];
  for (const view of views()) {
    view.fields.totalPressure.value.evaluate(x).forEach(([value], point) => {
      sum += view.measures[point] * (value - phi(view.position(point)));
      volume += view.measures[point];
    });
  }
  const whole = error(({ fields }) => fields.totalPressure.value, phi) ** 2;
  return {
    displacement:
      Math.sqrt(mu) *
      Math.hypot(
        error(({ fields }) => fields.displacement.curl, curl),
        error(({ fields }) => fields.displacement.divergence, divergence),
      ),
    rotation: error(
      ({ fields }) => fields.rotation.value,
      (at) => Math.sqrt(mu) * curl(at),
    ),
    totalPressure: Math.sqrt(whole / Eoed + (whole - sum ** 2 / volume) / mu),
    pressure: Math.hypot(
      Math.sqrt(capacity) * error(({ fields }) => fields.pressure.value, p),
      kv * error(({ fields }) => fields.pressure.gradient, derivative(p, 0), derivative(p, 1)),
    ),
  };
}
