/** Example 2 of Anaya and others: an L of porous and elastic halves, on uniform and on adaptive meshes, with k = 1. */
import { mixedEquations } from '../analysis/mixed/equations';
import { MixedProblem } from '../analysis/mixed/problem';
import { System } from '../analysis/system';
import { RotationResiduals, TERMS } from '../estimators/rotation/residuals';
import { loadOf } from '../fem/mixed/space';
import { rotation, type RotationField } from '../formulations/rotation';
import { markDoerfler } from '../mesh/marking';
import type { Mesh } from '../mesh/mesh';
import { soilProperties } from '../model/properties';
import { adaptiveLoop, checkRate, markAll, rateOf, type Estimated } from './adaptive-loop';
import { plainGround, type Term } from './mixed-exact';
import { ELASTIC, errorsIn, nonPorous, POROUS, residualsOf, rootOfSum, solveFor } from './rotation-problems';
import { ANAYA } from './rotation-tables';
import { check, checkAbove, unjudged, type Check, type Study } from './study';

interface Pass extends Estimated {
  estimate: number;
}

const SOILS = [
  soilProperties({ model: 'elastic', E: 1, nu: 0.45, k: 1e-3, biotCoefficient: 1, storage: 0 }, 1),
  nonPorous(10, 0.25),
];
const OPTIMAL = 2;
const RATE_TOLERANCE = 0.2;
/** Table 5.4, on the adaptive meshes: the effectivity, and the error with 20,209 unknowns. */
const PRINTED = { effectivity: 0.089, unknowns: 20209, error: 0.028 };

const peak =
  (sharpness: number) =>
  ([x, y]: number[]): number =>
    Math.exp(-sharpness * (x * x + y * y));
const PEAK: Term = {
  displacement: [peak(50), peak(50)],
  pressure: peak(25),
  growth: (time) => time,
  growthRate: () => 1,
};

/** (−1, 1)² less (0, 1)², as three squares cut by their diagonals. That gives the paper's 157 unknowns. */
function firstMesh(): Mesh {
  const vertices = [-1, -1, 0, -1, 1, -1, -1, 0, 0, 0, 1, 0, -1, 1, 0, 1, -0.5, -0.5, 0.5, -0.5, -0.5, 0.5];
  const squares = [
    [0, 1, 4, 3],
    [1, 2, 5, 4],
    [3, 4, 7, 6],
  ];
  const cells = squares.flatMap((ring, k) => ring.map((vertex, i) => [vertex, ring[(i + 1) % 4], 8 + k]));
  const isAbove = (cell: number[]): boolean =>
    cell.reduce((sum, vertex) => sum + vertices[2 * vertex + 1] - vertices[2 * vertex], 0) > 0;
  return {
    dimension: 2,
    vertices: Float64Array.from(vertices),
    cells: Int32Array.from(cells.flat()),
    cellRegion: Int32Array.from(cells, (cell) => (isAbove(cell) ? POROUS : ELASTIC)),
    facets: new Int32Array(),
    facetSegment: new Int32Array(),
  };
}

function problemOn(mesh: Mesh): MixedProblem<RotationField> {
  return new MixedProblem(rotation(2, 1), plainGround(mesh, SOILS));
}

/** The unknowns are counted as in the paper: with no total pressure on the sides, and no pore pressure in the solid. */
function passOf(
  { space: { cells, fields, size } }: MixedProblem<RotationField>,
  squares: Float64Array,
): Pass {
  const porous = [...cells.mesh.cellRegion.keys()].filter((cell) => cells.mesh.cellRegion[cell] === POROUS);
  const pressures = new Set(porous.flatMap((cell) => [...fields.pressure.unknownsOf(cell)]));
  return {
    unknowns: size - fields.sideTotalPressure.size - fields.pressure.size + pressures.size,
    errors: Float64Array.from({ length: cells.count }, (_, cell) =>
      rootOfSum(squares.subarray(cell * TERMS.length, (cell + 1) * TERMS.length)),
    ),
    estimate: rootOfSum(squares),
  };
}

/** The paper's solution, which is steep at the corner but smooth. */
function solvePeak(mesh: Mesh): Pass & { error: number } {
  const solved = solveFor(problemOn(mesh), PEAK);
  const { displacement, rotation: omega, totalPressure } = errorsIn(solved, ELASTIC);
  const error = Math.hypot(displacement, omega, totalPressure, ...Object.values(errorsIn(solved, POROUS)));
  return { ...passOf(solved.problem, residualsOf(solved)), error };
}

/** Clamped and sealed under its own weight, the L is truly singular. Its exact solution is not known. */
function solveWeight(mesh: Mesh): Pass {
  const problem = problemOn(mesh);
  const { space, ground } = problem;
  const vector = loadOf(
    space.overCells(2),
    ({ fields }) => fields.displacement.value,
    () => [0, -1],
  );
  const system = new System(
    mixedEquations(problem, {
      masterOf: Int32Array.from({ length: space.size }, (_, unknown) => unknown),
      fixed: space.freedomsOn('displacement', space.outerSides()).map(({ unknown }) => unknown),
      actions: [{ kind: 'load', vector, factor: () => 1 }],
    }),
  );
  const x = system.solve(1, () => 1, null, system.vector());
  system.dispose();
  const { squares } = new RotationResiduals(space, ground).measure(
    { x, flow: { rate: x, tau: 1 } },
    {
      inCell: () => () => [0, -1, 0],
      onSide: (side) => (space.cells.across(side) ? null : { isHeld: [true, true, false], supply: null }),
    },
  );
  return passOf(problem, squares);
}

/** Uniform and then adaptive, each until it has so many unknowns. */
function bothWays<Solved extends Pass>(solve: (mesh: Mesh) => Solved, unknowns: number[]): Solved[][] {
  const markings = [markAll, (errors: ArrayLike<number>): Uint8Array => markDoerfler(errors, 0.5)];
  return markings.map((mark, i) => adaptiveLoop({ mesh: firstMesh(), solve, mark, unknowns: unknowns[i] }));
}

function checkPeak(): Check[] {
  const [uniform, adaptive] = bothWays(solvePeak, [30000, 50000]);
  const pointsOf = (passes: typeof uniform): [number, number][] =>
    passes.map(({ unknowns, error }) => [unknowns, error]);
  const [lastUniform, last] = [uniform.at(-1)!, adaptive.at(-1)!];
  const effectivities = adaptive.slice(-4).map(({ error, estimate }) => error / estimate);
  // At the optimal rate this product is constant, so it compares meshes of different sizes.
  const cost = ({ unknowns, error }: { unknowns: number; error: number }): number => unknowns * error;
  return [
    check('peak: unknowns of the first mesh', uniform[0].unknowns, 157, 0),
    unjudged(checkRate('peak, uniform: rate of the error', pointsOf(uniform), 2, OPTIMAL, RATE_TOLERANCE)),
    checkRate('peak, adaptive: rate of the error', pointsOf(adaptive), 2, OPTIMAL, RATE_TOLERANCE),
    checkAbove('peak: error × unknowns, uniform over adaptive', cost(lastUniform) / cost(last), 5),
    unjudged(check('peak, adaptive: error × unknowns', cost(last), cost(PRINTED), 0)),
    check(
      'peak, adaptive: largest effectivity over least, on the last four meshes',
      Math.max(...effectivities) / Math.min(...effectivities),
      1,
      0.1,
    ),
    unjudged(check('peak, adaptive: effectivity', effectivities[3], PRINTED.effectivity, 0)),
  ];
}

function checkWeight(unknowns: number): Check[] {
  const [uniform, adaptive] = bothWays(solveWeight, [unknowns, unknowns]).map((passes) =>
    passes.map(({ unknowns: count, estimate }): [number, number] => [count, estimate]),
  );
  return [
    checkAbove(
      'weight, uniform: shortfall in the rate of the estimate',
      OPTIMAL - rateOf(uniform.slice(-2), 2),
      0.5,
    ),
    checkRate('weight, adaptive: rate of the estimate', adaptive, 2, OPTIMAL, RATE_TOLERANCE),
  ];
}

export const rotationLShape: Study = {
  name: 'rotation-l-shape',
  title: 'Rotations: adaptive meshes on a porous and elastic L',
  source: `${ANAYA}, table 5.4`,
  long: true,
  run: () => [...checkPeak(), ...checkWeight(20000)],
  quick: () => {
    const [uniform, adaptive] = bothWays(solveWeight, [2000, 1000]).map((passes) => passes.at(-1)!);
    const ratio = (uniform.estimate * uniform.unknowns) / (adaptive.estimate * adaptive.unknowns);
    return [checkAbove('weight: estimate × unknowns, uniform over adaptive', ratio, 1)];
  },
};
