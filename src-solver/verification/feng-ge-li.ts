/** Feng, Ge and Li's test 1, conserved quantities (lemmas 2.7 and 3.1) and discrete energy law (lemma 3.2). */
import type { Conditions } from '../analysis/conditions';
import { SplitStepper } from '../analysis/linear/split-stepper';
import { mixedEquations } from '../analysis/mixed/equations';
import { freeBody } from '../analysis/mixed/free-bodies';
import { MixedProblem } from '../analysis/mixed/problem';
import { amountsAt } from '../analysis/system';
import { Cells } from '../fem/mixed/cells';
import { loadOf, normOf, type Quantity } from '../fem/mixed/space';
import { kappasOf, multiphysics, type MultiphysicsField } from '../formulations/multiphysics';
import { soilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { check, checkOrder, type Check, type Study } from './study';
import { unitBox } from './unit-box';

type Variant = 'coupled' | 'decoupled';
type Problem = MixedProblem<MultiphysicsField>;
type Pick = Quantity<MultiphysicsField>;

const VARIANTS: Variant[] = ['coupled', 'decoupled'];
/** The paper states no parameters. Here λ = G = 1, and its μ is 2G. */
const SOIL = soilProperties(
  { model: 'elastic', E: 2.5, nu: 0.25, k: 1, biotCoefficient: 0.9, storage: 0.1 },
  1,
);
const [KAPPA1, KAPPA2, KAPPA3] = kappasOf(SOIL);
const MU = 2 * SOIL.shearModulus;

const TEST_1: Term[] = [
  {
    displacement: [([x]) => x ** 2 / 2, ([, y]) => y ** 2 / 2],
    pressure: () => 0,
    growth: (time) => time,
    growthRate: () => 1,
  },
  {
    displacement: [() => 0, () => 0],
    pressure: ([x, y]) => Math.sin(x + y),
    growth: Math.exp,
    growthRate: Math.exp,
  },
];

/** Equal steps from time 0, as `marchExactly` takes them. Refuses a decoupled step that is not stable. */
function march(
  variant: Variant,
  problem: Problem,
  conditions: Conditions & { water: Float64Array },
  { end, steps }: { end: number; steps: number },
  onStep: (time: number, x: Float64Array) => void,
): void {
  if (variant === 'coupled') return void marchExactly(problem, conditions, { end, steps }, onStep);
  const equations = mixedEquations(problem, conditions);
  const stepper = new SplitStepper(equations, problem);
  const [x, y, tau] = [new Float64Array(problem.space.size), conditions.water.slice(), end / steps];
  try {
    if (tau > stepper.stableStep()) throw new RangeError(`A decoupled step of ${tau} is not stable.`);
    for (let step = 1; step <= steps; step++) {
      const amounts = amountsAt(step * tau, step * tau);
      stepper.diffuse(tau, amounts, stepper.solveStokes(amounts, y, x), y);
      onStep(step * tau, x);
    }
  } finally {
    stepper.dispose();
    equations.solver.dispose();
  }
}

/** The errors in p at ten times: the largest in L², and the root mean square in H¹. */
function errorsOf(variant: Variant, n: number): number[] {
  const problem = new MixedProblem(multiphysics(2), plainGround(unitBox(2, n), [SOIL]));
  const views = [...problem.space.overCells(4)];
  // The lag makes an error of order Δt, so the decoupled steps go as h², as the paper's theorem 3.6 requires.
  const steps = variant === 'coupled' ? 100 : 10 * (n / 6) ** 2;
  let [step, largest, squares] = [0, 0, 0];
  march(
    variant,
    problem,
    exactConditions(problem, TEST_1, { degree: 4 }),
    { end: 1e-3, steps },
    (time, x) => {
      if (++step % (steps / 10)) return;
      const value = ([a, b]: number[]): number[] => [Math.exp(time) * Math.sin(a + b)];
      const slope = ([a, b]: number[]): number[] => [a, b].fill(Math.exp(time) * Math.cos(a + b));
      largest = Math.max(
        largest,
        normOf(views, x, ({ fields }) => fields.pressure.value, value),
      );
      squares += normOf(views, x, ({ fields }) => fields.pressure.gradient, slope) ** 2 / 10;
    },
  );
  return [largest, Math.sqrt(squares)];
}

function rates(variant: Variant, sizes: number[]): Check[] {
  const errors = sizes.map((n) => errorsOf(variant, n));
  const norms = [
    { name: 'L∞(L²)', order: 2, printed: 1.9857 },
    { name: 'L²(H¹)', order: 1, printed: 0.9942 },
  ];
  return norms.map(({ name, order, printed }, k) => ({
    ...checkOrder(
      `${variant}: order of p in ${name}`,
      sizes.map((n, i) => [1 / n, errors[i][k]]),
      order,
      0.15,
    ),
    beside: { name: 'table 4.1', value: printed },
  }));
}

/** A sealed unit box with no supports, squeezed along x by a pressure of 1, with water supplied at the rate 2x. */
function invariants(variant: Variant, dimension: 2 | 3): Check[] {
  const mesh = unitBox(dimension, dimension === 2 ? 4 : 2);
  const body = freeBody(new Cells(mesh), new Set(mesh.cellRegion.keys()));
  const problem = new MixedProblem(multiphysics(dimension, [body]), plainGround(mesh, [SOIL]));
  const { space } = problem;
  const views = [...space.overCells(2)];
  const [xi, eta, p] = (['xi', 'eta', 'pressure'] as const).map(
    (name): Pick =>
      ({ fields }) =>
        fields[name].value,
  );
  const load = loadOf(
    space.overSides(space.outerSides(), 2),
    ({ fields }) => fields.displacement.value,
    (_, { normal }) => normal.map((part, axis) => (axis === 0 ? -part : 0)),
  );
  const supply = loadOf(views, p, ([x]) => [-2 * x]);
  const water = new Float64Array(space.size);
  const actions: Conditions['actions'] = [
    { kind: 'load', vector: load, factor: () => 1 },
    { kind: 'source', vector: supply, factor: () => 1 },
  ];
  const [tau, steps, lag] = [5e-4, 8, Number(variant === 'decoupled')];
  const states: Float64Array[] = [];
  const conditions = { masterOf: Int32Array.from(water.keys()), fixed: [], actions, water };
  march(variant, problem, conditions, { end: tau * steps, steps }, (_, x) => states.push(x.slice()));

  const work = ({ index, value }: typeof load, x: Float64Array): number =>
    value.reduce((sum, part, k) => sum + part * x[index[k]], 0);
  const square = (pick: Pick, x: Float64Array): number => normOf(views, x, pick) ** 2;
  const stored = (x: Float64Array): number =>
    (MU * square(({ fields }) => fields.displacement.strain, x) +
      KAPPA2 * square(eta, x) +
      KAPPA3 * square(xi, x)) /
    2;
  const energy = (x: Float64Array): number => stored(x) - work(load, x);
  const spent = states.slice(1).reduce((sum, x, n) => {
    const change = x.map((value, i) => value - states[n][i]);
    const lagged = views.reduce((total, { fields, measures }) => {
      const [[ofXi], [ofP]] = [fields.xi.gradient.evaluate(change), fields.pressure.gradient.evaluate(x)];
      return total + measures.reduce((a, b) => a + b) * ofXi.reduce((dot, part, i) => dot + part * ofP[i], 0);
    }, 0);
    const seepage = square(({ fields }) => fields.pressure.gradient, x) - lag * KAPPA1 * lagged;
    return sum + stored(change) + tau * (SOIL.kv * seepage + work(supply, x));
  }, 0);

  const last = states[steps - 1];
  const ofEta = tau * (steps - lag);
  // ⟨traction, x⟩ is −1.
  const ofXi = (MU * KAPPA1 * ofEta + 1) / (dimension + MU * KAPPA3);
  const integrals: [string, Pick, number][] = [
    ['η', eta, ofEta],
    ['ξ', xi, ofXi],
    ['div u', ({ fields }) => fields.displacement.divergence, KAPPA1 * ofEta - KAPPA3 * ofXi],
    ['p', p, KAPPA1 * ofXi + KAPPA2 * ofEta],
  ];
  const title = `${variant}, ${dimension}D`;
  return [
    ...integrals.map(([name, pick, exact]) =>
      check(
        `${title}: ∫ ${name}`,
        work(
          loadOf(views, pick, () => [1]),
          last,
        ),
        exact,
        1e-10,
      ),
    ),
    check(`${title}: energy J + S against its first value`, energy(last) + spent, energy(states[0]), 1e-10),
  ];
}

export const fengGeLi: Study = {
  name: 'multiphysics',
  title: 'Multiphysics: rates, conserved quantities and the energy law, coupled and decoupled',
  source: 'Feng, Ge and Li, "Multiphysics finite element methods for a poroelasticity model"',
  long: true,
  run: () =>
    VARIANTS.flatMap((variant) => [
      ...rates(variant, [6, 12, 24, 48]),
      ...invariants(variant, 2),
      ...invariants(variant, 3),
    ]),
  quick: () => VARIANTS.flatMap((variant) => [...rates(variant, [6, 12]), ...invariants(variant, 2)]),
};
