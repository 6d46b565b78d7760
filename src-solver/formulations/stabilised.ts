/**
 * Chen and Feng, "Stabilized finite element methods for Biot's consolidation problems using equal order elements".
 * Displacement u and excess pore pressure p are continuous, and both of degree k. With the symbols of taylor-hood.ts,
 *
 *   −div(σ'(u) − αp I) = 0,        ∂/∂t (α div u + S p) − div(κ ∇p) = 0
 *
 * become
 *
 *   (σ'(u), ε(v)) − (αp, div v) = ⟨traction, v⟩
 *   −d/dt [(α div u, q) + (S p, q) + M(p, q)] − (κ ∇p, ∇q) = −⟨inflow, q⟩.
 *
 * With equal orders the skeleton cannot feel some patterns of p, which then swing freely until water flows. M gives
 * them a capacity of their own. It vanishes for a uniform p, so it creates no water. M(p, p) is one of:
 *
 *   penalty                  C h² ‖∇p‖²
 *   pressure projection      C ‖p − πp‖²,       π projecting onto degree k − 1 in each cell
 *   orthogonal projection    C h² ‖∇p − ξ‖²,    ξ being the continuous field of degree k that makes this least
 *
 * ξ is zero on the outside of the mesh. It is solved for with the rest, since eliminating it would fill the matrix.
 */
import type { Simplex } from '../fem/mixed/cells';
import { continuous, unitVector } from '../fem/mixed/elements';
import type { FieldChoice } from '../fem/mixed/field';
import { fluctuation } from '../fem/mixed/fluctuation';
import { SIMPLEX_EDGES } from '../mesh/topology';
import { choicesOf, type Method } from '../model/methods';
import type { Alternative, Cell, MixedFormulation, WeakForm } from './mixed';

/** The last is a field of the orthogonal projection alone. */
type Name = 'displacement' | 'pressure' | 'projectedGradient';

export type Stabilisation = 'penalty' | 'pressure-projection' | 'orthogonal-projection' | 'none';

export interface StabilisedOptions {
  /** The degree k of the pressure. */
  order: number;
  stabilisation: Stabilisation;
  /** One more than `order`, with no stabilisation, makes it Taylor and Hood's pair. */
  displacementOrder?: number;
  /** The terms as the paper has them, with this h and with C = 1. They suit a soil whose stiffness is about 1. */
  paperCellSize?: number;
}

/** M(p, p) is the integral of `gradient`·|`lengths`·∇p|², or of `value`·(p − πp)². */
interface Scales {
  lengths: number[][];
  gradient: number;
  value: number;
}

export const STABILISED: Alternative = {
  formulate: (method, { dimension }) => stabilised(dimension, optionsOf(method)),
  isStiffInBending: (method) => optionsOf(method).order === 1,
  cellScale(method, dimension) {
    const { order, stabilisation } = optionsOf(method);
    if (order === 1) return dimension === 3 ? 0.4 : 0.5;
    if (dimension === 3) return 1.3;
    // The projections leave the undrained pressure rougher than the penalty does.
    return stabilisation === 'penalty' ? 1 : 0.7;
  },
  unknownsPerCell(method, dimension) {
    const { order, stabilisation } = optionsOf(method);
    const nodesPerCell = (dimension === 2 ? [0.5, 2] : [0.2, 1.5])[order - 1];
    return nodesPerCell * (1 + dimension * (stabilisation === 'orthogonal-projection' ? 2 : 1));
  },
};

function optionsOf(method: Method): StabilisedOptions {
  const { order, variant } = choicesOf(method);
  return { order: order!, stabilisation: variant as Stabilisation };
}

export function stabilised(dimension: number, options: StabilisedOptions): MixedFormulation<Name> {
  const { order, stabilisation, displacementOrder = order } = options;
  const projectedGradient: FieldChoice = {
    element: continuous(dimension, order, dimension),
    sign: -1,
    jumpsBetweenRegions: true,
    isZeroOutside: true,
  };
  return {
    fields: {
      displacement: { element: continuous(dimension, displacementOrder, dimension), sign: 1 },
      pressure: { element: continuous(dimension, order), sign: -1, isMultiplier: stabilisation === 'none' },
      ...(stabilisation === 'orthogonal-projection' && { projectedGradient }),
    } as Record<Name, FieldChoice>,
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'pressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      const { shearModulus, lambda, biotCoefficient, storage } = cell.soil;
      const low = cell.inside(2 * displacementOrder - 2);
      form.instant.square(low, 2 * shearModulus, low.fields.displacement.strain);
      form.instant.square(low, lambda, low.fields.displacement.divergence);
      const at = cell.inside(2 * order);
      const { displacement: u, pressure: p } = at.fields;
      const mobility = cell.mobility(at);
      form.instant.couple(at, -biotCoefficient, p.value, u.divergence);
      form.instant.square(at, -storage, p.value);
      form.flow.square(at, (point, axis) => -mobility(point, axis), p.gradient);
      if (stabilisation !== 'none') addStabilisation(form, cell, options);
    },
    shown: (_, { fields }) => ({ displacement: fields.displacement.value, pressure: fields.pressure.value }),
  };
}

/** Only the penalty keeps a front thinner than its cell from overshooting, so it takes over in such cells. */
function addStabilisation({ instant }: WeakForm, cell: Cell<Name>, options: StabilisedOptions): void {
  const { order, stabilisation, paperCellSize } = options;
  const { lengths, gradient, value } = paperCellSize
    ? paperScales(cell.simplex, paperCellSize)
    : groundScales(cell, order);
  const at = cell.inside(2 * order);
  const { pressure: p, projectedGradient: xi } = at.fields;
  const penalised = stabilisation === 'penalty' ? 1 : cell.coarseness;
  if (penalised > 0) instant.square(at, -penalised * gradient, p.gradient.by(lengths));
  if (stabilisation === 'pressure-projection')
    instant.square(at, -(1 - penalised) * value, fluctuation(p.value, at.rule, order === 1 ? 0 : 1));
  if (stabilisation === 'orthogonal-projection')
    instant.square(at, -(1 - penalised) * gradient, p.gradient.plus(xi.value, -1).by(lengths));
}

function paperScales({ dimension }: Simplex, h: number): Scales {
  const lengths = Array.from({ length: dimension }, (_, axis) => unitVector(dimension, axis));
  return { lengths, gradient: h ** 2, value: 1 };
}

/**
 * The cell's own edges stand for h, so a flat cell is stabilised across its thickness by that thickness alone. In a
 * column with nodes s apart, the penalty is then (α²/(4·Eoed) + S/6)·s², the least with which linear elements never
 * overshoot (see equal-order-brick.ts). The linear pressure projection is the very same term. The quadratic one gives
 * back just the capacity α²/Eoed that the column's skeleton misses.
 */
function groundScales({ simplex, soil }: Cell<Name>, order: number): Scales {
  const corners = simplex.dimension + 1;
  const skeleton = soil.capacity - soil.storage;
  const lumped = 1.5 * skeleton + soil.storage;
  return {
    lengths: SIMPLEX_EDGES[simplex.dimension].map(([from, to]) => simplex.between(from, to)),
    gradient: lumped / (corners * (corners + 1) * order ** 2),
    value: order === 1 ? corners * lumped : skeleton,
  };
}
