/** The four-field estimator on the examples of Oyarzúa and others. Effectivity is the error over its estimate. */
import { FourFieldResiduals, type Data, type Squares } from '../estimators/four-field';
import { overTime } from '../estimators/four-field-model';
import { crossingTime, energyWeights, PAPER_WEIGHTS, type Weights } from '../estimators/four-field-weights';
import { normOf, type Quantity } from '../fem/mixed/space';
import type { FourFieldName } from '../formulations/four-field';
import { markMaximum } from '../mesh/marking';
import type { Mesh } from '../mesh/mesh';
import { adaptiveLoop, checkRate, markAll, rateOf, type Estimated } from './adaptive-loop';
import {
  cornerExample,
  degreeOn,
  edgeExample,
  planeL,
  rectangle,
  smoothExample,
  solidL,
  solveExample,
  withStress,
  type Example,
  type Solution,
} from './oyarzua-examples';
import { derivative, strongForm, type Scalar } from './strong-form';
import { check, checkAbove, unjudged, type Check, type Study } from './study';

const SOURCE =
  'Oyarzúa and others, "Error analysis of a conforming and locking-free four-field formulation for the stationary Biot’s model"';

/** `structured` is from an independent solution on the mesh with 38,963 unknowns; `printed` is table 1's at 46,975. */
const EFFECTIVITIES = [
  { nu: 0.35, structured: 0.39, printed: 0.457 },
  { nu: 0.4, structured: 0.4, printed: 0.467 },
  { nu: 0.4999, structured: 0.42, printed: 0.487 },
];

function dataOf(example: Example, { problem: { space } }: Solution): Data {
  const { force, content, outflow, stress } = strongForm(withStress(example), example.soil);
  const axes = [...example.displacement.keys()];
  const key = ({ cell, opposite }: { cell: number; opposite: number }): number => 4 * cell + opposite;
  const [outer, held] = [undefined, example.isHeld].map((test) => new Set(space.outerSides(test).map(key)));
  return {
    force: (simplex, point) => force.map((part) => part(simplex.position(point))),
    supply: (simplex, point) => content(simplex.position(point)) + outflow(simplex.position(point)),
    onSide(side) {
      if (!outer.has(key(side))) return undefined;
      if (held.has(key(side))) return { isHeld: axes.map(() => true) };
      return {
        isHeld: axes.map(() => false),
        traction(simplex, point) {
          const [x, normal] = [simplex.position(point), simplex.outwardNormal(side.opposite)];
          return axes.map((i) => normal.reduce((sum, part, j) => sum + stress(i, j)(x) * part, 0));
        },
        pressure(simplex, point) {
          const x = simplex.position(point);
          return { value: example.pressure(x), slope: axes.map((i) => derivative(example.pressure, i)(x)) };
        },
      };
    },
  };
}

function squaresOf(example: Example, solution: Solution, weights: Weights): Squares[] {
  const { space, ground } = solution.problem;
  const residuals = new FourFieldResiduals(space, ground, weights, degreeOn(ground.mesh));
  return residuals.evaluate(solution.state, dataOf(example, solution)).squares;
}

function rootSum(squares: number[]): number {
  return Math.sqrt(squares.reduce((sum, square) => sum + square));
}

interface Result extends Estimated {
  error: number;
  effectivity: number;
}

function byThePaper(example: Example, solution: Solution): Result {
  const errors = squaresOf(example, solution, PAPER_WEIGHTS).map((cell) => rootSum(Object.values(cell)));
  const error = Math.hypot(...solution.errors);
  return {
    unknowns: solution.unknowns,
    errors,
    error,
    effectivity: error / rootSum(errors.map((e) => e * e)),
  };
}

/** With the weights for real ground, against the true error in the same energy. */
function scaledEffectivity(example: Example, solution: Solution): number {
  const { soil, displacement, pressure, permeability = (): number => 1 } = example;
  const { space, ground } = solution.problem;
  const { stress, flux } = strongForm(withStress(example), soil);
  const square = (pick: Quantity<FourFieldName>, parts: Scalar[]): number =>
    normOf(space.overCells(6), solution.state, pick, (x) => parts.map((f) => f(x))) ** 2;
  const root: Scalar = (x) => (soil.kv * permeability(x)) ** -0.5;
  const axes = [...displacement.keys()];
  const error = rootSum([
    square(
      ({ fields }) =>
        fields.displacement.strain
          .times(2 * soil.shearModulus)
          .plus(fields.totalPressure.value.timesIdentity(axes.length), -1),
      axes.flatMap((i) => axes.map((j) => stress(i, j))),
    ) /
      (2 * soil.shearModulus),
    soil.capacity * square(({ fields }) => fields.pressure.value, [pressure]),
    square(
      (at) =>
        at.fields.flux.value.by((k) => axes.map((i) => axes.map((j) => +(i === j) * root(at.position(k))))),
      flux.map((part) => (x) => part(x) * root(x)),
    ),
  ]);
  const energies = squaresOf(example, solution, energyWeights(ground)).flatMap((squares, cell) =>
    Object.values(overTime(squares, 1, crossingTime(ground, space.cells.simplex(cell)))),
  );
  return error / rootSum(energies);
}

function smoothEffectivity(nu: number, m: number): number {
  const example = smoothExample(nu);
  return byThePaper(example, solveExample(example, rectangle(m))).effectivity;
}

/** Table 1's effectivity moves by 2 % between its meshes of these sizes, and by 4 % from the next coarser. */
function effectivityRows({ nu, structured, printed }: (typeof EFFECTIVITIES)[number]): Check[] {
  const [coarse, fine] = [8, 16].map((m) => smoothEffectivity(nu, m));
  return [
    check(`effectivity, ν = ${nu}`, fine, structured, 0.02 * structured),
    check(`effectivity with cells twice the size, ν = ${nu}`, coarse, fine, 0.04 * fine),
    unjudged(check(`effectivity beside the paper's own mesh, ν = ${nu}`, fine, printed, 0.02 * printed)),
  ];
}

/** The paper's figure 1 varies κ, and finds its estimator not robust. Scaled, it should keep within a factor of 3. */
function robustnessRows(): Check[] {
  const runs = [0.4, 0.4999].flatMap((nu) =>
    [1e-8, 1e-4, 1, 1e4].map((k) => {
      const example = smoothExample(nu, k);
      const solution = solveExample(example, rectangle(4));
      const [paper, scaled] = [
        byThePaper(example, solution).effectivity,
        scaledEffectivity(example, solution),
      ];
      return { paper, scaled };
    }),
  );
  const spread = (values: number[]): number => Math.max(...values) / Math.min(...values);
  const scaled = runs.map((run) => run.scaled);
  const label = 'greatest effectivity over least, κ from 1e-8 to 1e4';
  return [
    checkAbove(`${label}, the paper's weights`, spread(runs.map(({ paper }) => paper)), 3),
    check(`${label}, scaled`, spread(scaled), 1, 2),
    unjudged(check('least effectivity, scaled', Math.min(...scaled), 1, 0)),
    unjudged(check('greatest effectivity, scaled', Math.max(...scaled), 1, 0)),
  ];
}

/** `share` is the paper's C_per. Without it, every cell is refined. */
function refine(example: Example, mesh: Mesh, unknowns: number, share?: number): Result[] {
  return adaptiveLoop({
    mesh,
    solve: (current) => byThePaper(example, solveExample(example, current)),
    mark: share ? (errors) => markMaximum(errors, share) : markAll,
    unknowns,
  });
}

function pointsOf(results: Result[]): [number, number][] {
  return results.map(({ unknowns, error }) => [unknowns, error]);
}

/** The last uniform error over the adaptive one at no more unknowns. */
function gain(uniform: Result[], adaptive: Result[]): number {
  const last = uniform[uniform.length - 1];
  return last.error / adaptive.findLast(({ unknowns }) => unknowns <= last.unknowns)!.error;
}

/** The greatest over the least, on the last four meshes. */
function steadiness(label: string, results: Result[]): Check {
  const values = results.slice(-4).map(({ effectivity }) => effectivity);
  return check(
    `greatest effectivity over least, ${label}`,
    Math.max(...values) / Math.min(...values),
    1,
    0.25,
  );
}

function cornerRows(unknowns: number): Check[] {
  const [uniform, adaptive] = [undefined, 0.2].map((share) =>
    refine(cornerExample(), planeL(), unknowns, share),
  );
  return [
    checkRate('order, uniform', pointsOf(uniform), 2, 2 / 3, 0.1, 2),
    checkRate('order, adaptive', pointsOf(adaptive), 2, 2, 0.25),
    checkAbove('uniform error over adaptive', gain(uniform, adaptive), 10),
    steadiness('adaptive', adaptive),
  ];
}

/** These meshes only begin to resolve the edge, so the error falls in steps, and its order is judged from below. */
function edgeRows(unknowns: number): Check[] {
  const [uniform, adaptive] = [undefined, 0.5].map((share) =>
    refine(edgeExample(), solidL(), unknowns, share),
  );
  const order = checkRate('order, adaptive', pointsOf(adaptive), 3, 2, 0.3);
  return [
    unjudged(checkRate('order, uniform', pointsOf(uniform), 3, 2, 0.3, 2)),
    unjudged(order),
    checkAbove('order, adaptive, is at least the optimal one', order.value, 2),
    checkAbove('uniform error over adaptive', gain(uniform, adaptive), 2),
    unjudged(steadiness('adaptive', adaptive)),
  ];
}

export const OYARZUA_ESTIMATOR_STUDIES: Study[] = [
  {
    name: 'four-field-estimator',
    title: "Four-field estimator: effectivity under refinement, Poisson's ratio and permeability",
    source: `${SOURCE}, example 1, and an independent solution on the structured mesh`,
    long: true,
    run: () => [...EFFECTIVITIES.flatMap(effectivityRows), ...robustnessRows()],
    quick: () => [
      check('effectivity on a coarse mesh, ν = 0.4999', smoothEffectivity(0.4999, 4), 0.42, 0.03),
    ],
  },
  {
    name: 'four-field-l-shape',
    title: 'Four-field estimator: adaptivity at a re-entrant corner',
    source: `${SOURCE}, example 2`,
    long: true,
    run: () => cornerRows(15_000),
    quick: (): Check[] => {
      const points = pointsOf(refine(cornerExample(), planeL(), 1_200, 0.2));
      return [checkAbove('order on the first adapted meshes', rateOf(points, 2), 1)];
    },
  },
  {
    name: 'four-field-l-shape-3d',
    title: 'Four-field estimator: adaptivity at a re-entrant edge in 3D',
    source: `${SOURCE}, example 3`,
    long: true,
    run: () => edgeRows(50_000),
  },
];
