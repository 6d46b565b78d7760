/** Solves for a chosen displacement and pressure by any formulation, with the loads and supports that they need. */
import type { Action, Conditions } from '../analysis/conditions';
import { mixedEquations } from '../analysis/mixed/equations';
import type { MixedProblem } from '../analysis/mixed/problem';
import { amountsAt, System } from '../analysis/system';
import { loadOf, measure } from '../fem/mixed/space';
import { addSparse, sparseVector, type SparseVector } from '../fem/vectors';
import type { Ground } from '../formulations/formulation';
import { addScaled } from '../linear/vectors';
import { cellCount, type Mesh } from '../mesh/mesh';
import type { CellSide } from '../mesh/topology';
import type { SoilProperties } from '../model/properties';
import { strongForm, type Chosen, type Scalar } from './strong-form';

/** A solution is a sum of these: shapes in space that grow by a factor in time. */
export interface Term extends Chosen {
  growth(time: number): number;
  growthRate(time: number): number;
}

export interface Sides {
  /** By the middle of an outer side: whether it is held, and drained. The rest get the exact traction and inflow. */
  isHeld?(middle: number[]): boolean;
  isDrained?(middle: number[]): boolean;
  /** Of the rule for loads and sources. */
  degree?: number;
}

/** With water of unit weight, and no lumping. */
export function plainGround(mesh: Mesh, soils: SoilProperties[]): Ground {
  return {
    mesh,
    innerRadius: null,
    soils,
    waterUnitWeight: 1,
    coarseness: new Float32Array(cellCount(mesh)),
  };
}

/** `water` is y at time 0: what the exact solution then holds. */
export function exactConditions<Name extends string>(
  { space, formulation: { roles }, ground }: MixedProblem<Name>,
  terms: Term[],
  { isHeld = () => true, isDrained = () => true, degree = 6 }: Sides = {},
): Conditions & { water: Float64Array } {
  const [held, free] = [isHeld, (x: number[]) => !isHeld(x)].map((test) => space.outerSides(test));
  const [drained, sealed] = [isDrained, (x: number[]) => !isDrained(x)].map((test) => space.outerSides(test));
  const valuesOn = (name: Name, sides: CellSide[], exact: Scalar[]): [number, number][] =>
    space
      .freedomsOn(name, sides)
      .map((freedom) => [freedom.unknown, measure(freedom, freedom.simplex, (x) => exact.map((f) => f(x)))]);
  const water = new Float64Array(space.size);
  const fixed = new Set<number>();

  const actions = terms.flatMap((term): Action[] => {
    const forms = ground.soils.map((soil) => strongForm(term, soil));
    const integral = (
      sides: CellSide[] | null,
      name: Name,
      density: (form: (typeof forms)[number], x: number[], normal: number[]) => number[],
    ): SparseVector =>
      loadOf(
        sides ? space.overSides(sides, degree) : space.overCells(degree),
        ({ fields }) => fields[name].value,
        (x, view) => density(forms[ground.mesh.cellRegion[view.simplex.cell]], x, sides ? view.normal : []),
      );
    const along = (parts: Scalar[], x: number[], normal: number[]): number =>
      parts.reduce((sum, f, axis) => sum + f(x) * normal[axis], 0);
    const values = new Map([
      ...valuesOn(roles.surfaceDisplacement, held, term.displacement),
      ...valuesOn(roles.surfacePressure, drained, [term.pressure]),
    ]);
    for (const unknown of values.keys()) fixed.add(unknown);
    const content = integral(null, roles.pressure, (form, x) => [-form.content(x)]);
    addSparse(water, term.growth(0), content);
    const traction = integral(free, roles.surfaceDisplacement, ({ stress }, x, normal) =>
      normal.map((_, i) =>
        along(
          normal.map((__, j) => stress(i, j)),
          x,
          normal,
        ),
      ),
    );
    const { growth, growthRate } = term;
    return [
      { kind: 'prescribed', vector: sparseVector(values), factor: growth },
      {
        kind: 'load',
        vector: integral(null, roles.displacement, ({ force }, x) => force.map((f) => f(x))),
        factor: growth,
      },
      { kind: 'load', vector: traction, factor: growth },
      { kind: 'source', vector: content, factor: growthRate },
      {
        kind: 'source',
        vector: integral(null, roles.pressure, ({ outflow }, x) => [-outflow(x)]),
        factor: growth,
      },
      {
        kind: 'source',
        vector: integral(sealed, roles.surfacePressure, ({ flux }, x, normal) => [along(flux, x, normal)]),
        factor: growth,
      },
    ];
  });
  return { masterOf: Int32Array.from(water.keys()), fixed: [...fixed], actions, water };
}

/** Equal backward Euler steps from time 0. Gives the last state; `onStep` hears each. */
export function marchExactly<Name extends string>(
  problem: MixedProblem<Name>,
  conditions: Conditions & { water: Float64Array },
  { end, steps }: { end: number; steps: number },
  onStep?: (time: number, x: Float64Array) => void,
): Float64Array {
  const system = new System(mixedEquations(problem, conditions));
  const [x, y, rate, tau] = [system.vector(), conditions.water.slice(), system.vector(), end / steps];
  try {
    for (let step = 1; step <= steps; step++) {
      const amounts = amountsAt(step * tau, step * tau);
      addScaled(y, tau, system.rate(amounts, system.solve(tau, amounts, y, x), rate));
      onStep?.(step * tau, x);
    }
  } finally {
    system.dispose();
  }
  return x;
}
