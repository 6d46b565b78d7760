/** Chosen solutions as Anaya and others pose them, their errors in the paper's norms, and the estimates of those. */
import { MixedProblem } from '../analysis/mixed/problem';
import { RotationResiduals, type Acting, type Supply } from '../estimators/rotation/residuals';
import { loadOf, normOf, type Density, type Quantity } from '../fem/mixed/space';
import type { View } from '../fem/mixed/view';
import type { SparseVector } from '../fem/vectors';
import { rotation, type RotationField } from '../formulations/rotation';
import type { CellSide } from '../mesh/topology';
import { soilProperties, type SoilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { derivative, strongForm, type Scalar } from './strong-form';
import { unitBox } from './unit-box';

/** Examples 1A to 1C: a smooth solution on the unit square. */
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

export function nonPorous(E: number, nu: number): SoilProperties {
  const soil = soilProperties(
    { model: 'elastic', E, nu, biotCoefficient: 1, storage: 0, drainage: 'non-porous' },
    1,
  );
  return { ...soil, biotCoefficient: 0 };
}

/** By region. The Biot coefficient and the storage are 1 wherever there is water. */
function soilsOf({ E, nu, kappa }: Example): SoilProperties[] {
  return [
    soilProperties({ model: 'elastic', E, nu, k: kappa, biotCoefficient: 1, storage: 1 }, 1),
    nonPorous(E, nu),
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

/** On 2n² triangles. */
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
  return solveFor(problem, exactSolution(example, soils[POROUS].lambda));
}

/** What a chosen solution needs at time 1: clamping, and its own jumps of traction and flux where a region ends. */
function actingFor({ space: { cells }, ground }: MixedProblem<RotationField>, exact: Term): Acting {
  const forms = ground.soils.map((soil) => strongForm(exact, soil));
  const regionOf = ({ cell }: CellSide): number => ground.mesh.cellRegion[cell];
  const through = (side: CellSide, normal: number[], at: number[]): number[] => {
    const { stress, flux } = forms[regionOf(side)];
    const along = (part: (j: number) => Scalar): number =>
      normal.reduce((sum, n, j) => sum + n * part(j)(at), 0);
    return [...normal.map((_, i) => along((j) => stress(i, j))), -along((j) => flux[j])];
  };
  return {
    inCell(cell) {
      const { force, content, outflow } = forms[ground.mesh.cellRegion[cell]];
      return (at) => [...force.map((f) => f(at)), content(at) + outflow(at)];
    },
    onSide(side, normal) {
      const beyond = cells.across(side);
      if (beyond && regionOf(beyond) === regionOf(side)) return null;
      const supply: Supply = (at) => {
        const far = beyond && through(beyond, normal, at);
        return through(side, normal, at).map((part, row) => part - (far?.[row] ?? 0));
      };
      return { isHeld: [...normal.map(() => !beyond), false], supply };
    },
  };
}

/** Clamped, with the exact flux across every face of the porous part, and the exact jump of traction between regions. */
export function solveFor(problem: MixedProblem<RotationField>, exact: Term): Solved {
  const { space, ground } = problem;
  const { dimension, cellRegion } = ground.mesh;
  const conditions = exactConditions(problem, [exact], { isDrained: () => false, degree: DEGREE });
  const shore = [...space.cells.sides()].filter(
    (side) =>
      cellRegion[side.cell] === POROUS && cellRegion[(space.cells.across(side) ?? side).cell] === ELASTIC,
  );
  const acting = actingFor(problem, exact);
  const jump: Density<RotationField> = (at, { simplex, opposite, normal }) =>
    acting.onSide({ cell: simplex.cell, opposite: opposite! }, normal)!.supply!(at);
  const onShore = (name: RotationField, density: Density<RotationField>): SparseVector =>
    loadOf(space.overSides(shore, DEGREE), ({ fields }) => fields[name].value, density);
  const traction = onShore('displacement', (at, view) => jump(at, view).slice(0, dimension));
  const water = onShore('pressure', (at, view) => [-jump(at, view)[dimension]]);
  conditions.actions.push(
    { kind: 'load', vector: traction, factor: exact.growth },
    { kind: 'source', vector: water, factor: exact.growth },
  );
  return { problem, exact, x: marchExactly(problem, conditions, { end: 1, steps: 1 }) };
}

/** The square of each term of the estimator in each cell. */
export function residualsOf({ problem, exact, x }: Solved): Float64Array {
  const residuals = new RotationResiduals(problem.space, problem.ground, DEGREE);
  return residuals.measure({ x, flow: { rate: x, tau: 1 } }, actingFor(problem, exact)).squares;
}

export function rootOfSum(squares: Float64Array): number {
  return Math.sqrt(squares.reduce((sum, square) => sum + square));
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
