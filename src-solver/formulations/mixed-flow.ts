/**
 * Barbeiro, "Accuracy of a coupled mixed and Galerkin finite element approximation for poroelasticity". With
 * displacement u, excess pore pressure p and flux z,
 *
 *   −div(2μ ε(u) + λ div u I − αp I) = f,        ∂/∂t (Sp + α div u) + div z = s,        z = −κ∇p.
 *
 * u is linear, z is of Raviart and Thomas's lowest order, and p is constant in each cell of a flow mesh, which may
 * subdivide that of u. With tests v and q, a bar for the mean over a cell of u's mesh, and Darcy's law from addDarcy:
 *
 *   2μ(ε(u), ε(v)) + λ(d̄iv u, d̄iv v) − α(p̄, d̄iv v) = (f, v),
 *   ∂/∂t [−α(d̄iv u, q̄) − (Sp, q) − (α²/Eoed)(p − p̄, q − q̄)] − (div z, q) = −(s, q).
 *
 * The paper assumes S > 0. Real ground has next to none, and so gets two things that the paper does not have: a bubble
 * on each side, without which u locks; and the term in Eoed, by which a pressure too fine for u to feel still squeezes
 * out water, as in an oedometer. Without bubbles the bars over div change nothing.
 */
import { bernardiRaugel } from '../fem/mixed/bubbles';
import { continuous } from '../fem/mixed/elements';
import { childCount, inherited } from '../fem/mixed/inherited';
import type { Operator } from '../fem/mixed/operator';
import type { Quantity } from '../fem/mixed/space';
import type { Mesh } from '../mesh/mesh';
import {
  addDarcy,
  darcyFields,
  type Alternative,
  type Cell,
  type DarcyField,
  type MixedFormulation,
} from './mixed';
import { recoveredPressure } from './recovered-pressure';

type Name = 'displacement' | DarcyField;

export const MIXED_FLOW: Alternative = {
  formulate: (_, mesh) => mixedFlow(mesh),
  cellScale: ({ flowRefinement = 0 }, dimension) => (dimension === 2 ? 0.9 * 1.2 ** flowRefinement : 0.6),
  unknownsPerCell: ({ flowRefinement = 0 }, dimension) =>
    dimension === 2 ? 2.5 + 5.5 * 4 ** flowRefinement : 2.6 + 7 * 8 ** flowRefinement,
  isStiffInBending: () => true,
};

/** `mesh` is that of the flow. Displacement is on its parent, if it has one. */
export function mixedFlow(mesh: Mesh, { asPublished = false } = {}): MixedFormulation<Name> {
  const { dimension } = mesh;
  const element = asPublished ? continuous(dimension, 1, dimension) : bernardiRaugel(dimension);
  const children = childCount(mesh);
  // Cells come in order, so the children of one parent share this.
  let last: { parent: number; divergence: Operator } | null = null;
  const meanDivergence = (cell: Cell<Name>): Operator => {
    const parent = Math.floor(cell.simplex.cell / children);
    if (last?.parent !== parent)
      last = {
        parent,
        divergence: meanOver(familyOf(cell, children), (at) => at.fields.displacement.divergence),
      };
    return last.divergence;
  };
  return {
    fields: { displacement: { element: inherited(element, mesh), sign: 1 }, ...darcyFields(dimension, 0) },
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'sidePressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      const { shearModulus, lambda, Eoed, biotCoefficient, storage } = cell.soil;
      const unfelt = asPublished || children === 1 ? 0 : biotCoefficient ** 2 / Eoed;
      const at = cell.inside(2 * element.degree - 2);
      form.instant.square(at, 2 * shearModulus, at.fields.displacement.strain);
      form.instant.square(at, -storage - unfelt, at.fields.pressure.value);
      addDarcy(form, cell, 0);
      if (cell.simplex.cell % children !== 0) return;

      const whole = { measures: [children * cell.simplex.volume] };
      const divergence = meanDivergence(cell);
      const pressure = meanOver(familyOf(cell, children), ({ fields }) => fields.pressure.value);
      form.instant.square(whole, lambda, divergence);
      form.instant.couple(whole, -biotCoefficient, pressure, divergence);
      form.instant.square(whole, unfelt, pressure);
    },
    shown(cell, at) {
      const { shearModulus, lambda } = cell.soil;
      const inside = cell.inside(2);
      const stress = inside.fields.displacement.strain
        .mean(inside.measures, 1)
        .times(2 * shearModulus)
        .plus(meanDivergence(cell).timesIdentity(dimension), lambda);
      return {
        displacement: at.fields.displacement.value,
        pressure: recoveredPressure(cell, at),
        stress: stress.mean([1], at.measures.length),
      };
    },
  };
}

/** A cell and those that share its parent. They have equal volumes. */
function familyOf(child: Cell<Name>, children: number): Cell<Name>[] {
  const parentOf = ({ simplex }: Cell<Name>): number => Math.floor(simplex.cell / children);
  const family = new Map([[child.simplex.cell, child]]);
  for (const cell of family.values()) {
    for (let opposite = 0; family.size < children && opposite <= cell.simplex.dimension; opposite++) {
      const next = cell.beyond(opposite)?.cell;
      if (next && parentOf(next) === parentOf(child)) family.set(next.simplex.cell, next);
    }
  }
  return [...family.values()];
}

function meanOver(family: Cell<Name>[], pick: Quantity<Name>): Operator {
  return family
    .map((cell) => cell.inside(2))
    .map((at) => pick(at).mean(at.measures, 1))
    .reduce((sum, mean) => sum.plus(mean))
    .times(1 / family.length);
}
