/** The formulations that the comparisons run, and one way to march a model by any of them. */
import { discretise, type Discretisation } from '../../analysis/discretise';
import { meshSite } from '../../analysis/mesh-plan';
import { findCoarseness } from '../../analysis/fronts';
import { equationsOf } from '../../analysis/linear/equations';
import { MixedProblem } from '../../analysis/mixed/problem';
import { siteOf, type Site } from '../../analysis/site';
import { amountsAt, System } from '../../analysis/system';
import { MixedSpace } from '../../fem/space';
import { addSparse } from '../../fem/vectors';
import { ALTERNATIVES } from '../../formulations';
import type { BiotField } from '../../formulations/formulation';
import type { MixedFormulation } from '../../formulations/mixed';
import { stabilised, type StabilisedOptions } from '../../formulations/stabilised';
import { addScaled } from '../../linear/vectors';
import type { Mesh } from '../../mesh/mesh';
import { Topology } from '../../mesh/topology';
import { METHODS, type FormulationName, type Method } from '../../model/methods';
import { readModel } from '../../model/read';
import type { ModelInput } from '../../model/schema';

export interface Contender {
  label: string;
  name: FormulationName;
  formulate(mesh: Mesh): MixedFormulation;
}

/** Every order and variant. The decoupled scheme is left out: it has the coupled one's fields, and its own steps. */
export function contenders(): Contender[] {
  const names = (Object.keys(ALTERNATIVES) as FormulationName[]).filter((name) => ALTERNATIVES[name]);
  return names.flatMap((name) => {
    const orders = METHODS[name].orders.map(({ value }) => value);
    const variants = METHODS[name].variants
      .map(({ value }) => value)
      .filter((value) => value !== 'decoupled');
    return (variants.length > 0 ? variants : [undefined]).flatMap((variant) =>
      (orders.length > 0 ? orders : [undefined]).map((order): Contender => {
        const method: Method = { formulation: name, order, variant, solver: 'direct' };
        return {
          label: [name, variants.length > 1 && variant, order].filter(Boolean).join(' '),
          name,
          formulate: (mesh) => ALTERNATIVES[name]!.formulate(method, mesh),
        };
      }),
    );
  });
}

/** The first of each formulation, which is its default. */
export function defaultsOf(...names: FormulationName[]): Contender[] {
  return names.flatMap((name) => contenders().find((contender) => contender.name === name) ?? []);
}

export function pairOf(label: string, options: StabilisedOptions): Contender {
  return { label, name: 'stabilised', formulate: ({ dimension }) => stabilised(dimension, options) };
}

export const UNSTABILISED = pairOf('unstabilised P1-P1', { order: 1, stabilisation: 'none' });
/** The default formulation's elements, with no lumping. */
export const TAYLOR_HOOD_PAIR = pairOf('plain P2-P1', {
  order: 1,
  displacementOrder: 2,
  stabilisation: 'none',
});

export interface Trial {
  site: Site;
  discretisation: Discretisation;
  /** The mesh's vertices before it was bent. */
  straight: Float64Array;
}

/** A plane model on its grid, whose vertices `bend` may move. */
export function trialOf(
  input: ModelInput,
  bend: (x: number, y: number) => number[] = (x, y) => [x, y],
): Trial {
  const { model, terrain } = readModel(input);
  const site = siteOf(model, terrain);
  const plain = discretise(
    site,
    meshSite(site, () => {}),
  );
  const straight = plain.ground.mesh.vertices;
  const vertices = straight.map((_, k) => bend(straight[k - (k % 2)], straight[k - (k % 2) + 1])[k % 2]);
  const topology = new Topology({ ...plain.ground.mesh, vertices });
  const coarseness = findCoarseness(topology, plain.ground, site.fronts);
  const ground = { ...plain.ground, mesh: topology.mesh, coarseness };
  const space = new MixedSpace<BiotField>(topology, plain.formulation.fields(2));
  return { site, straight, discretisation: { ...plain, ground, space } };
}

export interface Marched {
  /** From rest to the end. */
  states: Float64Array[];
  system: System;
  /** The last state's pore pressure at each vertex, as results show it. */
  pressures: Float64Array;
}

export function problemOf({ discretisation: { ground } }: Trial, contender: Contender): MixedProblem {
  return new MixedProblem(contender.formulate(ground.mesh), ground);
}

/** Takes the model's equal steps by backward Euler. With no problem, by the default formulation. */
export function march({ site, discretisation }: Trial, mixed?: MixedProblem): Marched {
  const job = { site, discretisation: { ...discretisation, mixed }, listener: {}, warn: (): void => {} };
  const { equations, nodal } = equationsOf({ ...job, solver: 'direct' });
  const system = new System(equations);
  const { steps = 1 } = site.model.time;
  const tau = site.timeline.end / steps;
  const [states, y, rate] = [[system.vector()], system.vector(), system.vector()];
  try {
    for (let step = 1; step <= steps; step++) {
      const amounts = amountsAt(step * tau, (step - 0.5) * tau);
      states.push(system.solve(tau, amounts, y, system.vector()));
      addScaled(y, tau, system.rate(amounts, states[step], rate));
    }
  } finally {
    system.dispose();
  }
  const shown = equations.show(states[steps]).slice();
  for (const unknown of nodal.fixed) shown[unknown] = 0;
  for (const { kind, vector, factor } of nodal.actions)
    if (kind === 'prescribed') addSparse(shown, factor(steps * tau, (steps - 0.5) * tau), vector);
  return { states, system, pressures: discretisation.space.fields.pressure.part(shown) };
}
