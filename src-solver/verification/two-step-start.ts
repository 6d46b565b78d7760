/** Chen and Feng's initial value in two steps, their equations 2.23 and 2.25. */
import type { Action, Conditions } from '../analysis/conditions';
import { mixedEquations } from '../analysis/mixed/equations';
import type { MixedProblem } from '../analysis/mixed/problem';
import { amountsAt, System, type Equations } from '../analysis/system';
import { sparseVector } from '../fem/vectors';

export interface Posed {
  problem: MixedProblem;
  conditions: Conditions;
}

/**
 * Gives y at time 0, the water that the `marched` problem starts with. The first step is the undrained response of a
 * `stable` one with the same pressure element. The second projects that state onto the marched problem's space, which
 * leaves the pressure as it is, and finds the displacement that is in equilibrium with it.
 */
export function twoStepStart(stable: Posed, marched: Posed): Float64Array {
  const first = mixedEquations(stable.problem, stable.conditions);
  const pressures = first.pressures(undrained(first).x);

  const { space, formulation } = marched.problem;
  const { offset } = space.fields[formulation.roles.pressure];
  const given = new Map([...pressures].map((pressure, i) => [offset + i, pressure]));
  const { masterOf, fixed, actions } = marched.conditions;
  const holding: Action = { kind: 'prescribed', vector: sparseVector(given), factor: () => 1 };
  // The first step has already given the drained faces their values.
  const others = actions.map((action) =>
    action.kind === 'prescribed' ? { ...action, vector: without(action.vector, given) } : action,
  );
  return undrained(
    mixedEquations(marched.problem, {
      masterOf,
      fixed: [...new Set([...fixed, ...given.keys()])],
      actions: [...others, holding],
    }),
  ).water;
}

function without({ index, value }: Action['vector'], unknowns: Map<number, number>): Action['vector'] {
  const entries = [...index].map((unknown, k): [number, number] => [unknown, value[k]]);
  return sparseVector(new Map(entries.filter(([unknown]) => !unknowns.has(unknown))));
}

/** The state at time 0 with the drained faces already held, as the paper has them, and its water. */
function undrained(equations: Equations): { x: Float64Array; water: Float64Array } {
  const system = new System({ ...equations, heldWhenUndrained: equations.held });
  try {
    const amounts = amountsAt(0, 0);
    const x = system.solve(0, amounts, null, system.vector());
    const water = system.vector();
    equations.pressures(water).set(equations.pressures(system.reactions(amounts, x, water)));
    return { x, water };
  } finally {
    system.dispose();
  }
}
