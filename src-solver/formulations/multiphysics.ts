/**
 * Feng, Ge and Li's two pseudo-pressures: ξ = αp − λ div u, which the skeleton feels, and η = S p + α div u, the water
 * held. With κ₁, κ₂, κ₃ = (α, λ, S)/(α² + λS), Biot's equations part into a generalised Stokes problem and a diffusion:
 *
 *   −div(2G ε(u)) + ∇ξ = 0,        κ₃ξ + div u = κ₁η,        ∂η/∂t − div(κ∇p) = 0,        p = κ₁ξ + κ₂η.
 *
 * Between soils ξ and η jump while p does not, so p stays a field. Tested with v, φ, ψ and q:
 *
 *   2G(ε(u), ε(v)) − (ξ, div v) = ⟨traction, v⟩
 *   −(div u, φ) − κ₃(ξ, φ) + κ₁(η, φ) = 0
 *   (κ₁ξ + κ₂η − p, ψ) = 0
 *   −d/dt [(η, q) + L(p, q)] − (κ∇p, ∇q) = −⟨inflow, q⟩
 *
 * u is quadratic and the rest are linear, so the third holds at every point, and eliminating p leaves the paper's 3.11
 * to 3.13. Nothing is divided by λ or S. L is the lumping of taylor-hood.ts, zero where the mesh resolves the front.
 *
 * In a body with no supports, multipliers keep u orthogonal to the rigid motions. The paper's conserved integrals then
 * hold by themselves, since v = x and q = 1 are test functions.
 */
import { continuous } from '../fem/mixed/elements';
import { rigidMotions, type FreeBody } from '../fem/mixed/rigid-motions';
import type { SoilProperties } from '../model/properties';
import type { Alternative, Cell, MixedFormulation, WeakForm } from './mixed';

export type MultiphysicsField = 'displacement' | 'xi' | 'eta' | 'pressure' | 'restraint' | 'drift';

/** With ν = 0, κ₂ is zero and the diffusion problem changes no pressure. This share of κ₁²G stands in for it. */
const LEAST_KAPPA = 1e-12;

export const MULTIPHYSICS: Alternative = {
  formulate: (_, { dimension }, freeBodies) => multiphysics(dimension, freeBodies?.()),
  cellScale: (_, dimension) => (dimension === 2 ? 1 : 1.2),
  unknownsPerCell: (_, dimension) => (dimension === 2 ? 5.5 : 5),
};

/** κ₁, κ₂ in kPa, and κ₃ in 1/kPa. */
export function kappasOf({ biotCoefficient, lambda, storage }: SoilProperties): number[] {
  return [biotCoefficient, lambda, storage].map((each) => each / (biotCoefficient ** 2 + lambda * storage));
}

export function multiphysics(
  dimension: number,
  freeBodies: FreeBody[] = [],
): MixedFormulation<MultiphysicsField> {
  const [linear, rigid] = [continuous(dimension, 1), rigidMotions(dimension, freeBodies)];
  return {
    fields: {
      displacement: { element: continuous(dimension, 2, dimension), sign: 1 },
      xi: { element: linear, sign: -1, jumpsBetweenRegions: true },
      // The solver takes a node's positive unknowns first. With ν = 0, η has no pivot until ξ is gone, so it is
      // listed as negative.
      eta: { element: linear, sign: -1, jumpsBetweenRegions: true },
      pressure: { element: linear, sign: -1, isMultiplier: freeBodies.length > 0 },
      restraint: { element: rigid, sign: -1, isMultiplier: true },
      drift: { element: rigid, sign: 1, isMultiplier: true },
    },
    freeBodies,
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'pressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      const { instant } = form;
      const [kappa1, kappa2, kappa3] = kappasOf(cell.soil);
      const at = cell.inside(2);
      const { displacement: u, xi, eta, pressure: p } = at.fields;
      instant.square(at, 2 * cell.soil.shearModulus, u.strain);
      instant.couple(at, -1, xi.value, u.divergence);
      instant.square(at, -kappa3, xi.value);
      instant.couple(at, kappa1, xi.value, eta.value);
      instant.square(at, kappa2, eta.value);
      instant.couple(at, -1, p.value, eta.value);
      addSeepage(form, cell);
      for (const body of freeBodies) if (body.cells.has(cell.simplex.cell)) keepInPlace(form, cell, body);
    },
    shown: ({ soil }, { fields: { displacement: u, drift, pressure: p, xi } }) => ({
      displacement: freeBodies.length > 0 ? u.value.plus(drift.value) : u.value,
      pressure: p.value,
      // αp − ξ is λ div u, without the error in div u multiplied by λ.
      stress: u.strain
        .times(2 * soil.shearModulus)
        .plus(p.value.times(soil.biotCoefficient).plus(xi.value, -1).timesIdentity(dimension)),
    }),
  };
}

/**
 * (u, r) = 0 for each rigid motion r. The solver does not pivot, so the stiffness must not be singular on the way: u is
 * a displacement tethered at one cell, plus a rigid drift. Loads in balance leave the tether slack.
 */
function keepInPlace(
  { instant }: WeakForm,
  cell: Cell<MultiphysicsField>,
  { anchor, turns }: FreeBody,
): void {
  const { simplex, soil } = cell;
  const at = cell.inside(3);
  const { displacement: u, drift, restraint } = at.fields;
  instant.couple(at, 1, restraint.value, u.value.plus(drift.value));
  if (simplex.cell !== anchor) return;
  const isFree = (component: number): boolean => turns.includes(simplex.dimension === 2 ? 2 : component);
  instant.square(at, soil.shearModulus / simplex.diameter ** 2, u.value.mean(at.measures));
  instant.square(at, (_, component) => (isFree(component) ? soil.shearModulus : 0), u.curl.mean(at.measures));
}

/** The diffusion problem alone, with ξ held: a change δ of the pressure then stores the water δ/κ₂. */
export function waterDiffusion(dimension: number): MixedFormulation<'pressure'> {
  const name = 'pressure';
  return {
    fields: { pressure: { element: continuous(dimension, 1), sign: -1 } },
    roles: { surfaceDisplacement: name, displacement: name, surfacePressure: name, pressure: name },
    inCell(form, cell) {
      const [kappa1, kappa2] = kappasOf(cell.soil);
      const at = cell.inside(2);
      const least = LEAST_KAPPA * kappa1 ** 2 * cell.soil.shearModulus;
      form.instant.square(at, -1 / Math.max(kappa2, least), at.fields.pressure.value);
      addSeepage(form, cell);
    },
    shown: (_, { fields: { pressure } }) => ({
      displacement: pressure.gradient.times(0),
      pressure: pressure.value,
    }),
  };
}

/** −L(p, q) and −(κ∇p, ∇q). Lumping a linear p onto the corners adds d + 1 times its variance. */
function addSeepage<Name extends string>({ instant, flow }: WeakForm, cell: Cell<Name | 'pressure'>): void {
  const at = cell.inside(2);
  const { value, gradient } = at.fields.pressure;
  const lumped = (cell.simplex.dimension + 1) * cell.coarseness * cell.soil.capacity;
  const mobility = cell.mobility(at);
  if (lumped) instant.square(at, -lumped, value.plus(value.mean(at.measures), -1));
  flow.square(at, (point, axis) => -mobility(point, axis), gradient);
}
