/** Chen and Feng's manufactured solution, and the errors that they print for it. */
import { dot } from '../analysis/linear/combine';
import { MixedProblem } from '../analysis/mixed/problem';
import { loadOf, normOf, type Space } from '../fem/mixed/space';
import { patternOf, sumBlocks, Terms } from '../fem/mixed/terms';
import { addSparse } from '../fem/vectors';
import { stabilised, type Stabilisation, type StabilisedOptions } from '../formulations/stabilised';
import { multiply } from '../linear/multiply';
import { soilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { derivative, type Scalar } from './strong-form';
import { check, checkOrder, type Check, type Study } from './study';
import { twoStepStart, type Posed } from './two-step-start';
import { unitBox } from './unit-box';

interface Table {
  order: number;
  stabilisation: Stabilisation;
  /** 1/h, and then the errors in the order of `NORMS`. */
  rows: number[][];
}

const NORMS = ['E_H(u)', 'E_H(p)', 'E_max(u)', 'E_max(p)'];

/** Our copy of table 1 has only one figure at 1/h = 16. */
const TABLES: Table[] = [
  {
    order: 1,
    stabilisation: 'penalty',
    rows: [
      [8, 0.0525896, 0.0232083, 0.0820553, 0.0478414],
      [16, NaN, 0.0129768, NaN, NaN],
      [32, 0.014192, 0.00683919, 0.0237734, 0.016018],
      [64, 0.00717135, 0.00350619, 0.0121638, 0.0084005],
    ],
  },
  {
    order: 1,
    stabilisation: 'pressure-projection',
    rows: [
      [8, 0.0525901, 0.0228302, 0.0820569, 0.046963],
      [16, 0.0277676, 0.0129383, 0.0453949, 0.0289757],
      [32, 0.014192, 0.00683482, 0.0237734, 0.0160054],
      [64, 0.00717135, 0.00350566, 0.0121638, 0.0083989],
    ],
  },
  {
    order: 1,
    stabilisation: 'orthogonal-projection',
    rows: [
      [8, 0.0525899, 0.0229034, 0.0820562, 0.0471696],
      [16, 0.0277675, 0.0129416, 0.0453949, 0.0289886],
      [32, 0.014192, 0.00683498, 0.0237734, 0.0160062],
      [64, 0.00717135, 0.00350567, 0.0121638, 0.0083989],
    ],
  },
  {
    order: 2,
    stabilisation: 'orthogonal-projection',
    rows: [
      [4, 0.0268546, 0.0135258, 0.0439391, 0.0310246],
      [8, 0.00745967, 0.00373234, 0.0126604, 0.0094883],
      [16, 0.00190719, 0.0009523, 0.0032665, 0.0024278],
      [32, 0.00047886, 0.00023862, 0.000822, 0.0005997],
    ],
  },
];

const SHARE = 0.01;
const ORDER_TOLERANCE = 0.1;
/** Of the rule for loads and errors. */
const DEGREE = 6;

/** Both of Lamé's constants are 1. */
const SOIL = soilProperties({ model: 'elastic', E: 2.5, nu: 0.25, k: 1, biotCoefficient: 1, storage: 0 }, 1);

const none: Scalar = () => 0;
const shape: Scalar = ([x, y]) => 10 * x * x * (1 - x) * (1 - x) * y * (1 - y) * (1 - 2 * y);
const turned: Scalar = ([x, y]) => -shape([y, x]);
const decaying = (rate: number): Pick<Term, 'growth' | 'growthRate'> => ({
  growth: (time) => Math.exp(-rate * time),
  growthRate: (time) => -rate * Math.exp(-rate * time),
});
const SOLUTION: Term[] = [
  { displacement: [shape, none], pressure: none, ...decaying(1) },
  { displacement: [none, turned], pressure: none, ...decaying(2) },
  { displacement: [none, none], pressure: shape, ...decaying(3) },
];
/** Their sum at time 0. */
const AT_START: Term = { displacement: [shape, turned], pressure: shape, ...decaying(0) };

/**
 * Gives the square of the error in a field's gradient, as |u|² − 2(u, uₕ) + |uₕ|², so that a step costs one product
 * with a matrix and no quadrature. The terms' shapes are orthogonal, since each has a component of its own.
 */
function squareError(
  space: Space,
  name: 'displacement' | 'pressure',
): (time: number, x: Float64Array) => number {
  const terms = new Terms();
  const blocks = Array.from(space.overCells(2), (view) => {
    terms.square(view, 1, view.fields[name].gradient);
    return terms.take()!;
  });
  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  const groups = blocks.map(({ unknowns }) => unknowns);
  const { pattern, values } = sumBlocks(blocks, patternOf(groups, masterOf), masterOf);
  const product = new Float64Array(space.size);
  const exact = SOLUTION.flatMap(({ displacement, pressure, growth }) => {
    const components = name === 'pressure' ? [pressure] : displacement;
    if (components.every((f) => f === none)) return [];
    const slopes = components.flatMap((f) => [derivative(f, 0), derivative(f, 1)]);
    const gradient = (x: number[]): number[] => slopes.map((slope) => slope(x));
    const overlap = new Float64Array(space.size);
    const size = normOf(space.overCells(DEGREE), overlap, ({ fields }) => fields[name].gradient, gradient);
    addSparse(
      overlap,
      1,
      loadOf(space.overCells(DEGREE), ({ fields }) => fields[name].gradient, gradient),
    );
    return [{ growth, size, overlap }];
  });
  return (time, x) => {
    multiply(pattern, values, x, product);
    return exact.reduce(
      (sum, { growth, size, overlap }) =>
        sum + (growth(time) * size) ** 2 - 2 * growth(time) * dot(overlap, x),
      dot(x, product),
    );
  };
}

/** On n by n squares, with steps of h to the power of the order. */
function errorsOf({ order, stabilisation }: Table, n: number): number[] {
  const ground = plainGround(unitBox(2, n), [SOIL]);
  const pose = (options: StabilisedOptions, terms: Term[]): Posed => {
    const problem = new MixedProblem<string>(stabilised(2, options), ground);
    return { problem, conditions: exactConditions(problem, terms, { degree: DEGREE }) };
  };
  const taylorHood = pose({ order, stabilisation: 'none', displacementOrder: order + 1 }, [AT_START]);
  const marched = pose({ order, stabilisation, paperCellSize: 1 / n }, SOLUTION);
  const { problem, conditions } = marched;
  const gauges = [squareError(problem.space, 'displacement'), squareError(problem.space, 'pressure')];
  const squares: number[][] = [[], []];
  const steps = n ** order;
  marchExactly(
    problem,
    { ...conditions, water: twoStepStart(taylorHood, marched) },
    { end: 1, steps },
    (time, x) => gauges.forEach((gauge, field) => squares[field].push(gauge(time, x))),
  );
  return [
    ...squares.map((series) => Math.sqrt(series.reduce((sum, square) => sum + square) / steps)),
    ...squares.map((series) => Math.sqrt(Math.max(...series))),
  ];
}

/** The first rows of the tables with these numbers. Orders are judged only on whole tables. */
function compare(numbers: number[], rowCount: number): Check[] {
  return numbers.flatMap((number) => {
    const table = TABLES[number - 1];
    const rows = table.rows
      .slice(0, rowCount)
      .map(([n, ...printed]) => ({ n, printed, ours: errorsOf(table, n) }));
    const figures = rows.flatMap(({ n, printed, ours }) =>
      printed.map((figure, k) =>
        check(`table ${number}, 1/h = ${n}: ${NORMS[k]}`, ours[k], figure, SHARE * figure),
      ),
    );
    const orders = (rows.length === table.rows.length ? NORMS : []).map((norm, k) =>
      checkOrder(
        `table ${number}: order of ${norm}`,
        rows.map(({ n, ours }) => [1 / n, ours[k]]),
        table.order,
        ORDER_TOLERANCE,
      ),
    );
    return [...figures.filter(({ reference }) => !Number.isNaN(reference)), ...orders];
  });
}

export const chenFeng: Study = {
  name: 'stabilised',
  title: 'Stabilised equal-order elements on a manufactured solution',
  source:
    'Chen and Feng, "Stabilized finite element methods for Biot\'s consolidation problems using equal order elements", tables 1 to 4',
  long: true,
  run: () => compare([1, 2, 3, 4], Infinity),
  quick: () => compare([2, 4], 1),
};
