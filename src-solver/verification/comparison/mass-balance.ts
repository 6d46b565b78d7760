/** The water of each cell in each step, summed from the fields themselves: stored + flowed out − supplied. */
import type { MixedProblem } from '../../analysis/mixed/problem';
import type { Operator } from '../../fem/mixed/operator';
import type { View } from '../../fem/mixed/view';
import type { Cell } from '../../formulations/mixed';
import { check, unjudged, type Check, type Study } from '../study';
import { contenders, march, problemOf, TAYLOR_HOOD_PAIR, type Contender, type Trial } from './contenders';
import { FACTORS, layeredTrial, STEP, SUPPLY } from './layered-trial';

const ROUNDING = 1e-9;
const DEGREE = 4;

type Content = (cell: Cell<string>, at: View) => Operator;

const byDisplacement: Content = ({ soil }, { fields }) =>
  fields.displacement.divergence.times(soil.biotCoefficient).plus(fields.pressure.value, soil.storage);

/** The four-field formulation takes the change of volume from its total pressure φ, as (αp − φ)/λ. */
const byTotalPressure: Content = ({ soil: { biotCoefficient, lambda, storage } }, { fields }) =>
  fields.pressure.value
    .times(storage + biotCoefficient ** 2 / lambda)
    .plus(fields.totalPressure.value, -biotCoefficient / lambda);

function integral(at: View, quantity: Operator, x: Float64Array): number {
  return quantity.evaluate(x).reduce((sum, [value], k) => sum + value * at.measures[k], 0);
}

/** Through one side, m³/day. A formulation with no flux of its own has that of Darcy's law. */
function outflow(cell: Cell<string>, opposite: number, x: Float64Array): number {
  const side = cell.side(opposite, DEGREE);
  const { flux, pressure } = side.fields;
  if (flux) return integral(side, flux.value.dot(side.normal), x);
  const mobility = cell.mobility(side);
  return integral(
    side,
    pressure.gradient.by((k) => [side.normal.map((part, axis) => -part * mobility(k, axis))]),
    x,
  );
}

/** The worst cell's imbalance, and the worst disagreement of two cells on a side, over the most that a cell stores in a step. */
function imbalancesOf(
  problem: MixedProblem,
  states: Float64Array[],
  content: Content,
): { cells: number; sides: number } {
  let [cells, sides, largest] = [0, 0, 0];
  for (const at of problem.space.overCells(DEGREE)) {
    const cell = problem.cell(at.simplex);
    const held = states.map((x) => integral(at, content(cell, at), x));
    for (let step = 1; step < states.length; step++) {
      let lost = -STEP * SUPPLY * FACTORS[step] * at.simplex.volume;
      for (let opposite = 0; opposite < 3; opposite++) {
        const [out, beyond] = [STEP * outflow(cell, opposite, states[step]), cell.beyond(opposite)];
        lost += out;
        if (beyond)
          sides = Math.max(sides, Math.abs(out + STEP * outflow(beyond.cell, beyond.opposite, states[step])));
      }
      const stored = held[step] - held[step - 1];
      [cells, largest] = [Math.max(cells, Math.abs(stored + lost)), Math.max(largest, Math.abs(stored))];
    }
  }
  return { cells: cells / largest, sides: sides / largest };
}

function checksOf(trial: Trial, contender: Contender): Check[] {
  const problem = problemOf(trial, contender);
  const { states } = march(trial, problem);
  const { label, name } = contender;
  const { cells, sides } = imbalancesOf(
    problem,
    states,
    name === 'four-field' ? byTotalPressure : byDisplacement,
  );
  const checks = [
    check(`${label}: imbalance in a cell`, cells, 0, ROUNDING),
    check(`${label}: water lost between two cells`, sides, 0, ROUNDING),
  ];
  if (name !== 'four-field') return checks;
  const { cells: byStrain } = imbalancesOf(problem, states, byDisplacement);
  return [
    ...checks,
    unjudged(check(`${label}: imbalance with the volume taken from div u`, byStrain, 0, ROUNDING)),
  ];
}

export const massBalance: Study = {
  name: 'mass-balance',
  title: 'Water balances in every cell, in the formulations that solve for the flux',
  source: 'Conservation of water',
  run() {
    const trial = layeredTrial({ at: [0, 2], tenfoldOver: { x: 20, y: 3 } });
    const withFlux = contenders().filter(
      (each) => 'flux' in each.formulate(trial.discretisation.ground.mesh).fields,
    );
    return [
      ...withFlux.flatMap((each) => checksOf(trial, each)),
      ...checksOf(trial, TAYLOR_HOOD_PAIR).map(unjudged),
    ];
  },
};
