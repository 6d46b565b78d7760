/** The equations of a linear model, by whichever formulation it asks for. */
import { assemble } from '../../fem/assemble';
import { findConditions, type Conditions, type Support } from '../conditions';
import type { Discretisation } from '../discretise';
import type { Job } from '../job';
import { LinearSolver, type SolverChoice } from '../linear-solver';
import { mixedConditions } from '../mixed/conditions';
import { displayOf } from '../mixed/display';
import { mixedEquations } from '../mixed/equations';
import { requireBalance } from '../mixed/free-bodies';
import type { Equations } from '../system';

/** `nodal` are the conditions on the nodes that results are stored on. */
export function equationsOf({ site, discretisation, solver }: Job): {
  equations: Equations;
  supports: Support[];
  nodal: Conditions;
} {
  const { mixed, space, faces } = discretisation;
  const nodal = findConditions(site, discretisation);
  if (!mixed)
    return { equations: nodalEquations(discretisation, nodal, solver), supports: nodal.supports, nodal };
  const conditions = mixedConditions(site, mixed, faces);
  requireBalance(site, mixed, conditions.actions);
  return {
    equations: mixedEquations(mixed, conditions, displayOf(mixed, space)),
    supports: conditions.supports,
    nodal,
  };
}

/** For a formulation whose unknowns are the displacement and the pressure at nodes. */
export function nodalEquations(
  { formulation, ground, space }: Pick<Discretisation, 'formulation' | 'ground' | 'space'>,
  { masterOf, fixed, actions }: Conditions,
  choice: SolverChoice = 'auto',
): Equations {
  const { pressure } = space.fields;
  const instant = assemble(space, formulation.instant(ground, space), masterOf);
  const held = [...fixed, ...[...masterOf.keys()].filter((unknown) => masterOf[unknown] !== unknown)];
  return {
    instant,
    flow: assemble(space, formulation.flow(ground, space), masterOf),
    masterOf,
    actions,
    held,
    heldWhenUndrained: held.filter((unknown) => unknown < pressure.offset),
    drained: fixed.filter((unknown) => unknown >= pressure.offset),
    pressures: (x) => pressure.part(x),
    show: (x) => x,
    solver: new LinearSolver(instant.pattern, { ground, space }, { masterOf, fixed }, choice, 1),
  };
}
