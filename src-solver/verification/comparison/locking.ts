/** A manufactured solution that stays the same size as the soil, or its water, becomes incompressible. */
import { MixedProblem } from '../../analysis/mixed/problem';
import { normOf } from '../../fem/mixed/space';
import type { FormulationName } from '../../model/methods';
import { soilProperties } from '../../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from '../mixed-exact';
import { check, checkAbove, unjudged, type Check, type Study } from '../study';
import { unitBox } from '../unit-box';
import { contenders, defaultsOf, TAYLOR_HOOD_PAIR, UNSTABILISED, type Contender } from './contenders';

interface Soil {
  nu: number;
  storage: number;
  k: number;
}

const ORDINARY: Soil = { nu: 0.3, storage: 1, k: 1 };
/** Next to no water moves in the one step, so the skeleton keeps its volume whatever its Poisson's ratio. */
const UNDRAINED: Soil = { nu: 0.3, storage: 0, k: 1e-8 };
const INCOMPRESSIBLE: Soil = { ...UNDRAINED, nu: 0.4999 };
const CLAIMING: FormulationName[] = ['nonconforming', 'four-field', 'rotation', 'multiphysics'];
/** Locking multiplies the error by tens or hundreds. A method of first order halves its error with its cells. */
const MOST_GROWTH = 2;
const MOST_LEFT = 0.6;

/** In the L² norm, on n × n squares, with a shear modulus of 1. */
function errorsOf(contender: Contender, given: Soil, n: number): { displacement: number; pressure: number } {
  const soil = soilProperties({ model: 'elastic', E: 2 * (1 + given.nu), biotCoefficient: 1, ...given }, 1);
  const { sin, cos, PI } = Math;
  const pressure = ([x, y]: number[]): number => cos(PI * x) * sin(2 * y);
  const term: Term = {
    displacement: [
      ([x, y]) => sin(PI * x) * cos(PI * y) + x ** 2 / (2 * soil.Eoed),
      ([x, y]) => -cos(PI * x) * sin(PI * y) + y ** 2 / (2 * soil.Eoed),
    ],
    pressure,
    isotropicStress: (x) => (soil.lambda * (x[0] + x[1])) / soil.Eoed - pressure(x),
    growth: (time) => time,
    growthRate: () => 1,
  };
  const mesh = unitBox(2, n);
  const problem = new MixedProblem(contender.formulate(mesh), plainGround(mesh, [soil]));
  const sides = { isHeld: ([x, y]: number[]) => x * y < 1e-9, isDrained: ([, y]: number[]) => y > 1 - 1e-9 };
  const x = marchExactly(problem, exactConditions(problem, [term], sides), { end: 1, steps: 1 });
  const error = (field: 'displacement' | 'pressure', exact: (position: number[]) => number[]): number =>
    normOf(
      problem.space.overCells(6),
      x,
      (at) => problem.formulation.shown(problem.cell(at.simplex), at)[field],
      exact,
    );
  return {
    displacement: error('displacement', (position) => term.displacement.map((part) => part(position))),
    pressure: error('pressure', (position) => [pressure(position)]),
  };
}

function growthOf(contender: Contender, n: number): number {
  return errorsOf(contender, INCOMPRESSIBLE, n).displacement / errorsOf(contender, ORDINARY, n).displacement;
}

const GROWTH = 'displacement error, ν = 0.4999 and no storage over ordinary soil';

function checksOf(contender: Contender, n: number): Check[] {
  const left = (soil: Soil): number =>
    errorsOf(contender, soil, n).pressure / errorsOf(contender, soil, n / 2).pressure;
  const { label, name } = contender;
  const checks = [
    check(`${label}: ${GROWTH}`, growthOf(contender, n), 0, MOST_GROWTH),
    check(`${label}: pressure error left by halving the cells, no storage`, left(UNDRAINED), 0, MOST_LEFT),
    check(`${label}: the same with ν = 0.4999`, left(INCOMPRESSIBLE), 0, MOST_LEFT),
  ];
  return CLAIMING.includes(name) ? checks : checks.map(unjudged);
}

function control(n: number): Check {
  return checkAbove(`${UNSTABILISED.label} must lock: ${GROWTH}`, growthOf(UNSTABILISED, n), MOST_GROWTH);
}

export const locking: Study = {
  name: 'locking',
  title: 'No locking at ν = 0.4999 and zero storage, in the formulations whose papers claim it',
  source: 'A manufactured solution',
  long: true,
  run: () => [control(12), ...[TAYLOR_HOOD_PAIR, ...contenders()].flatMap((each) => checksOf(each, 12))],
  quick: () => [
    control(6),
    ...defaultsOf(...CLAIMING).map((each) =>
      check(`${each.label}: ${GROWTH}`, growthOf(each, 4), 0, MOST_GROWTH),
    ),
  ],
};
