/**
 * Under backward Euler from rest, with E the stored energy and Δ the change in a step of length τ,
 *
 *   E(last state) + Σ τ·(κ∇p, ∇p) + Σ E(Δx) = Σ [(force, Δu) + ⟨traction, Δu⟩ + τ·(supply, p)].
 *
 * Each part is integrated from the fields. Only the terms that stabilise a formulation come from its matrix.
 */
import type { MixedProblem } from '../../analysis/mixed/problem';
import type { Operator } from '../../fem/mixed/operator';
import type { View } from '../../fem/mixed/view';
import { multiply } from '../../linear/multiply';
import type { FormulationName } from '../../model/methods';
import type { SoilProperties } from '../../model/properties';
import { check, type Check, type Study } from '../study';
import {
  contenders,
  march,
  problemOf,
  TAYLOR_HOOD_PAIR,
  type Contender,
  type Marched,
  type Trial,
} from './contenders';
import { BODY_FORCE, FACTORS, layeredTrial, PRESSURE, STEP, SUPPLY } from './layered-trial';

const ROUNDING = 1e-9;
const DEGREE = 6;

/** The integral of c·a·b, or of c·a·a. */
type Product = [c: number, a: Operator, b?: Operator];

interface Store {
  /** They sum to twice the energy. */
  products(soil: SoilProperties, at: View): Product[];
  /** The fields whose own block of the matrix holds the rest. */
  stabilised?: string[];
}

const skeleton: Store['products'] = ({ shearModulus, lambda }, { fields: { displacement: u } }) => [
  [2 * shearModulus, u.strain],
  [lambda, u.divergence],
];

const STORES: Record<Exclude<FormulationName, 'taylor-hood' | 'semi-analytical'>, Store> = {
  stabilised: { products: skeleton, stabilised: ['pressure', 'projectedGradient'] },
  nonconforming: {
    products: (soil, at) => [...skeleton(soil, at), [soil.storage, at.fields.pressure.value]],
  },
  'mixed-flow': {
    products: (soil, { fields: { displacement: u, pressure: p }, measures }) => [
      [2 * soil.shearModulus, u.strain],
      [soil.lambda, u.divergence.mean(measures)],
      [soil.storage, p.value],
    ],
  },
  'four-field': {
    products: (soil, { fields: { displacement: u, totalPressure: phi, pressure: p } }) => [
      [2 * soil.shearModulus, u.strain],
      [1 / soil.lambda, phi.value.plus(p.value, -soil.biotCoefficient)],
      [soil.storage, p.value],
    ],
  },
  'hu-zhang': {
    products({ shearModulus, lambda, biotCoefficient, storage }, { fields: { stress, pressure: p } }) {
      const effective = stress.value.plus(p.value.by([[1], [0], [0], [1]]), biotCoefficient);
      return [
        [1 / (2 * shearModulus), effective],
        [-lambda / (4 * shearModulus * (lambda + shearModulus)), effective.by([[1, 0, 0, 1]])],
        [storage, p.value],
      ];
    },
  },
  rotation: {
    products: (soil, { fields: { displacement: u, rotation, totalPressure: phi, pressure: p } }) => [
      [1, rotation.value],
      [2 * soil.shearModulus, u.gradient, u.transposedGradient],
      [-2 * soil.shearModulus, u.divergence],
      [1 / soil.Eoed, phi.value.plus(p.value, -soil.biotCoefficient)],
      [soil.storage, p.value],
      // The block that holds the jumps of φ holds this too.
      [-1 / soil.Eoed, phi.value],
    ],
    stabilised: ['totalPressure', 'sideTotalPressure'],
  },
  multiphysics: {
    products: (
      { shearModulus, lambda, biotCoefficient, storage },
      { fields: { displacement: u, xi, eta } },
    ) => [
      [2 * shearModulus, u.strain],
      [storage / (biotCoefficient ** 2 + lambda * storage), xi.value],
      [lambda / (biotCoefficient ** 2 + lambda * storage), eta.value],
    ],
  },
};

function integrate({ measures }: View, values: number[][], weight: (k: number, c: number) => number): number {
  return values.reduce(
    (sum, parts, k) => sum + measures[k] * parts.reduce((dot, part, c) => dot + part * weight(k, c), 0),
    0,
  );
}

function stabilisingEnergy(
  { space }: MixedProblem,
  { system }: Marched,
  names: string[],
  x: Float64Array,
): number {
  const [own, product] = [system.vector(), system.vector()];
  for (const { offset, size } of names.flatMap((name) => space.fields[name] ?? []))
    own.set(x.subarray(offset, offset + size), offset);
  const { pattern, values } = system.equations.instant;
  multiply(pattern, values, own, product);
  return -own.reduce((sum, value, i) => sum + value * product[i], 0) / 2;
}

/** In kN·m for each metre run. */
function balanceOf(
  trial: Trial,
  contender: Contender,
): Record<'stored' | 'seepage' | 'numerical' | 'work', number> {
  const problem = problemOf(trial, contender);
  const marched = march(trial, problem);
  const { space, formulation } = problem;
  const states = marched.states.slice(1);
  const changes = states.map((x, i) => x.map((value, k) => value - marched.states[i][k]));
  const factors = FACTORS.slice(1);
  const { products, stabilised = [] } = STORES[contender.name as keyof typeof STORES];
  const storing = [states[states.length - 1], ...changes];
  const energies = storing.map((x) => stabilisingEnergy(problem, marched, stabilised, x));
  let [seepage, work] = [0, 0];

  for (const at of space.overCells(DEGREE)) {
    const cell = problem.cell(at.simplex);
    for (const [c, a, b = a] of products(cell.soil, at)) {
      storing.forEach((x, i) => {
        const other = b.evaluate(x);
        energies[i] += (c / 2) * integrate(at, a.evaluate(x), (k, part) => other[k][part]);
      });
    }
    const { flux, pressure } = at.fields;
    const [mobility, { displacement }] = [cell.mobility(at), formulation.shown(cell, at)];
    states.forEach((x, i) => {
      const drive = (flux ? flux.value : pressure.gradient).evaluate(x);
      seepage +=
        STEP * integrate(at, drive, (k, axis) => drive[k][axis] * mobility(k, axis) ** (flux ? -1 : 1));
      work += factors[i] * integrate(at, displacement.evaluate(changes[i]), (_, axis) => BODY_FORCE[axis]);
      work += factors[i] * integrate(at, pressure.value.evaluate(x), () => STEP * SUPPLY);
    });
  }
  for (const side of space.overSides(space.outerSides(), DEGREE)) {
    if (side.normal[1] < 0.5) continue;
    const { value } = side.fields[formulation.roles.surfaceDisplacement];
    changes.forEach((change, i) => {
      work -= factors[i] * integrate(side, value.evaluate(change), (_, axis) => PRESSURE * side.normal[axis]);
    });
  }
  const [stored, ...lost] = energies;
  return { stored, seepage, numerical: lost.reduce((sum, part) => sum + part), work };
}

function checksOf(chosen: Contender[]): Check[] {
  const trial = layeredTrial();
  return chosen.map((contender) => {
    const { stored, seepage, numerical, work } = balanceOf(trial, contender);
    const shares = [stored, seepage, numerical].map((part) => (part / work).toFixed(3)).join(' + ');
    const imbalance = Math.abs((stored + seepage + numerical) / work - 1);
    return {
      ...check(`${contender.label}: ${shares} − 1`, imbalance, 0, ROUNDING),
      beside: { name: 'Work, kN·m/m', value: work },
    };
  });
}

export const energy: Study = {
  name: 'energy',
  title: 'Energy stored + lost to seepage + lost to backward Euler, over the work done',
  source: 'The discrete energy law',
  run: () => checksOf([TAYLOR_HOOD_PAIR, ...contenders()]),
};
