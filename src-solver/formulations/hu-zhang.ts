/**
 * Biot's equations for the total stress σ, the displacement u and the excess pore pressure p, in plane strain (Chen and
 * Yang, "A new mixed finite element method for Biot consolidation equations"). With the skeleton's compliance C:
 *
 *   C(σ + αp I) = ε(u),        −div σ = f,        ∂/∂t (α tr C(σ + αp I) + S p) − div(κ ∇p) = 0.
 *
 * σ is Hu and Zhang's symmetric cubic within each patch, which is a region or a very flat cell. u is quadratic with no
 * tie between cells, and p is continuous. A continuous cubic û on the outlines of the patches takes the supports and
 * loads, and carries traction from one to the next. Tested with τ, v, v̂ and q, and with ⟨·,·⟩ round each patch:
 *
 *   −(C(σ + αp I), τ) − (u, div τ) + ⟨û, τn⟩ = 0
 *   −(div σ, v) = (f, v),        ⟨σn, v̂⟩ = ⟨traction, v̂⟩
 *   −d/dt [(C(σ + αp I), αq I) + (S p, q)] − (κ ∇p, ∇q) = −⟨inflow, q⟩
 *
 * C does not feel σ = −αp I, which would leave undrained ground with zero pivots. So the unknown is w = u − γ div σ,
 * which lies in the same space as u. That adds −(γ div σ, div τ) and changes no answer. Read u from `shown`.
 */
import type { Simplex } from '../fem/mixed/cells';
import { continuous } from '../fem/mixed/elements';
import { Outlines } from '../fem/mixed/outlines';
import { quadraticMovements, STRAINING, symmetricTensors } from '../fem/mixed/symmetric-tensors';
import type { Mesh } from '../mesh/mesh';
import { choicesOf } from '../model/methods';
import type { Alternative, Cell, MixedFormulation } from './mixed';

export type HuZhangField = 'stress' | 'shiftedDisplacement' | 'outlineDisplacement' | 'pressure';

/** Rows that take from a tensor its mean in the plane, and the two parts of its deviator. */
const MEAN = [[0.5, 0, 0, 0.5]];
const DEVIATOR = [
  [0.5, 0, 0, -0.5],
  [0, 1, 0, 0],
];
const IDENTITY = [[1], [0], [0], [1]];
/**
 * Length over thickness, beyond which a cell is a patch of its own. Sharing the whole stress at the corners of flat
 * cells leaves errors in their displacement that grow as the square of this ratio.
 */
const FLATTEST = 20;

export const HU_ZHANG: Alternative = {
  formulate: (method, mesh) => huZhang(mesh, choicesOf(method).order!),
  cellScale: () => 1.4,
  unknownsPerCell: (method) => (choicesOf(method).order === 3 ? 40 : 38),
};

/** `order` is the degree of the pore pressure, 2 or 3. */
export function huZhang(mesh: Mesh, order: number): MixedFormulation<HuZhangField> {
  const outlines = new Outlines(mesh, (simplex) => simplex.diameter > FLATTEST * thicknessOf(simplex));
  return {
    fields: {
      stress: { element: outlines.broken(symmetricTensors(3)), sign: -1 },
      shiftedDisplacement: {
        element: quadraticMovements(),
        sign: 1,
        followsCells: true,
        isMultiplier: true,
        firstMultiplier: STRAINING,
      },
      outlineDisplacement: { element: outlines.continuous(3, 2), sign: 1, isMultiplier: true },
      pressure: { element: continuous(2, order), sign: -1 },
    },
    roles: {
      surfaceDisplacement: 'outlineDisplacement',
      displacement: 'shiftedDisplacement',
      surfacePressure: 'pressure',
      pressure: 'pressure',
    },
    inCell({ instant, flow }, cell) {
      const { shearModulus, lambda, biotCoefficient, storage } = cell.soil;
      const at = cell.inside(6);
      const { stress: sigma, pressure: p } = at.fields;
      instant.square(at, -1 / shearModulus, sigma.value.by(DEVIATOR));
      instant.square(at, -1 / (lambda + shearModulus), sigma.value.by(MEAN).plus(p.value, biotCoefficient));
      instant.square(at, -storage, p.value);
      const mobility = cell.mobility(at);
      flow.square(at, (point, axis) => -mobility(point, axis), p.gradient);

      const fewer = cell.inside(4);
      const { divergence } = fewer.fields.stress;
      instant.couple(fewer, -1, fewer.fields.shiftedDisplacement.value, divergence);
      instant.square(fewer, -shiftOf(cell), divergence);
      for (let opposite = 0; opposite < 3; opposite++) {
        if (!outlines.hasSide({ cell: cell.simplex.cell, opposite })) continue;
        const side = cell.side(opposite, 6);
        const { outlineDisplacement, stress } = side.fields;
        instant.couple(side, 1, outlineDisplacement.value, stress.value.dot(side.normal));
      }
    },
    shown(cell, { fields, rule }) {
      const { stress: sigma, shiftedDisplacement: w, outlineDisplacement, pressure: p } = fields;
      // û is shown wherever there is one, so that supports stay still and plates flat.
      const where =
        (isOnOutline: boolean): ((point: number) => number[][]) =>
        (point) => {
          const share = Number(outlines.hasPoint(cell.simplex.cell, rule.points[point]) === isOnOutline);
          return [
            [share, 0],
            [0, share],
          ];
        };
      const u = w.value.plus(sigma.divergence, shiftOf(cell));
      return {
        displacement: u.by(where(false)).plus(outlineDisplacement.value.by(where(true))),
        pressure: p.value,
        stress: sigma.value.plus(p.value.by(IDENTITY), cell.soil.biotCoefficient),
      };
    },
  };
}

/** γ, m²/kPa. Any positive value gives the same answer; this one makes its term about as large as C's. */
function shiftOf({ simplex, soil }: Cell<HuZhangField>): number {
  return thicknessOf(simplex) ** 2 / (50 * soil.shearModulus);
}

function thicknessOf({ volume, diameter }: Simplex): number {
  return (2 * volume) / diameter;
}
