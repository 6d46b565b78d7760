/**
 * Anaya, Khan, Mora and Ruiz-Baier's formulation. Beside displacement u and pore pressure p it solves for the rotation
 * ω = √μ curl u and the total pressure φ = αp − M div u, where M = 2μ + λ:
 *
 *   √μ curl ω + ∇φ = f,        ∂/∂t (S p + α(αp − φ)/M) − div(κ ∇p) = s.
 *
 * u and p are continuous, of degree k + 1; ω and φ are discontinuous, of degree k. Tested with v, θ, ψ and q:
 *
 *   (√μ ω, curl v) − (φ, div v) + C(u, v) = (f, v) + ⟨traction, v⟩
 *   (√μ curl u − ω, θ) = 0
 *   −(div u + (φ − αp)/M, ψ) − J(φ, ψ) = 0
 *   −d/dt (S p + α(αp − φ)/M, q) − (κ ∇p, ∇q) = −(s, q) − ⟨inflow, q⟩
 *
 * Non-porous ground has no p. So at its interface with soil u and the traction are continuous, and no water crosses.
 *
 * C(u, v) = 2μ [(∇u, ∇vᵀ) − (div u, div v)] is not in the paper. It sums to zero over one clamped material, but
 * without it what balances at a free surface or between layers is √μ ω × n + φn, which is not the traction.
 *
 * J = Σ w ⟨[φ], [ψ]⟩, over the sides within each region, prevents locking. It is written Σ 2w ⟨φ − φ̂, ψ − ψ̂⟩ round each
 * cell, with an unknown φ̂ on the sides. That is the same term, and ω and φ can then be eliminated cell by cell.
 */
import { continuous, discontinuous, onSides } from '../fem/mixed/elements';
import { Operator } from '../fem/mixed/operator';
import { choicesOf, type Method } from '../model/methods';
import type { Alternative, Cell, MixedFormulation, WeakForm } from './mixed';

export type RotationField = 'displacement' | 'pressure' | 'rotation' | 'totalPressure' | 'sideTotalPressure';

/** Where to follow the paper, for comparison with it. Neither suits real ground. */
export interface AsPrinted {
  /** w is the side's length over μ. */
  jumps?: boolean;
  /** C is left out. */
  tractions?: boolean;
}

/** By dimension, and then by k. */
const CELL_SCALE: Record<number, number[]> = { 2: [0.55, 1], 3: [0.45, 1.3] };
const UNKNOWNS_PER_CELL: Record<number, number[]> = { 2: [5, 15], 3: [7, 28] };

const degreeOf = (method: Method): number => choicesOf(method).order! - 1;

export const ROTATION: Alternative = {
  formulate: (method, { dimension }) => rotation(dimension, degreeOf(method)),
  isStiffInBending: (method) => degreeOf(method) === 0,
  cellScale: (method, dimension) => CELL_SCALE[dimension][degreeOf(method)],
  unknownsPerCell: (method, dimension) => UNKNOWNS_PER_CELL[dimension][degreeOf(method)],
};

export function rotation(
  dimension: number,
  k: number,
  asPrinted: AsPrinted = {},
): MixedFormulation<RotationField> {
  return {
    fields: {
      displacement: { element: continuous(dimension, k + 1, dimension), sign: 1, followsCells: true },
      pressure: { element: continuous(dimension, k + 1), sign: -1, followsCells: true },
      rotation: { element: discontinuous(dimension, k, dimension === 2 ? 1 : 3), sign: -1 },
      totalPressure: { element: discontinuous(dimension, k), sign: -1 },
      sideTotalPressure: { element: onSides(dimension, k), sign: -1, jumpsBetweenRegions: true },
    },
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'pressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      addSkeleton(form, cell, k, asPrinted);
      addJumps(form, cell, k, asPrinted);
      if (isPorous(cell)) addWater(form, cell, k);
    },
    shown(cell, { fields: { displacement: u, pressure: p, totalPressure: phi }, measures }) {
      const { shearModulus, lambda, Eoed, biotCoefficient } = cell.soil;
      const pressure = isPorous(cell) ? p.value : new Operator(1, measures.length, []);
      // λ div u, without the error in div u multiplied by λ.
      const isotropic = pressure
        .times(biotCoefficient)
        .plus(phi.value, -1)
        .times(lambda / Eoed);
      const stress = u.strain.times(2 * shearModulus).plus(isotropic.timesIdentity(dimension));
      return { displacement: u.value, pressure, stress };
    },
  };
}

function isPorous({ soil }: Cell<RotationField>): boolean {
  return soil.drainage !== 'non-porous';
}

function addSkeleton(
  { instant }: WeakForm,
  cell: Cell<RotationField>,
  k: number,
  asPrinted: AsPrinted,
): void {
  const { shearModulus: mu, Eoed } = cell.soil;
  const at = cell.inside(2 * k);
  const { displacement: u, rotation: omega, totalPressure: phi } = at.fields;
  instant.couple(at, Math.sqrt(mu), omega.value, u.curl);
  instant.square(at, -1, omega.value);
  instant.couple(at, -1, phi.value, u.divergence);
  instant.square(at, -1 / Eoed, phi.value);
  if (asPrinted.tractions) return;
  instant.couple(at, mu, u.gradient, u.transposedGradient);
  instant.square(at, -2 * mu, u.divergence);
}

/**
 * J softens the ground against a change of volume, and with C too much of it makes the stiffness indefinite. So w is
 * the largest for which the trace inequality, ‖φ‖² on a side ≤ (k + 1)(k + d)/height · ‖φ‖² in the cell, proves that
 * 1/M + J ≤ 1/2μ: however flat its cells, no soil is softer than it would be with λ = 0.
 */
function addJumps({ instant }: WeakForm, cell: Cell<RotationField>, k: number, asPrinted: AsPrinted): void {
  const { simplex, soil } = cell;
  const { dimension: d } = simplex;
  const spare = Math.max(0, soil.lambda) / (2 * soil.shearModulus * soil.Eoed);
  for (let opposite = 0; opposite <= d; opposite++) {
    const side = cell.side(opposite, 2 * k);
    const { totalPressure: phi, sideTotalPressure: onSide } = side.fields;
    const w = asPrinted.jumps
      ? simplex.longestEdge(opposite) / soil.shearModulus
      : (spare * simplex.height(opposite)) / (2 * (d + 1) * (k + 1) * (k + d));
    instant.square(side, -2 * w, phi.value.plus(onSide.value, -1));
  }
}

/** A front thinner than its cell would make p overshoot, so there the capacity is lumped, as in taylor-hood.ts. */
function addWater({ instant, flow }: WeakForm, cell: Cell<RotationField>, k: number): void {
  const { biotCoefficient: alpha, Eoed, capacity } = cell.soil;
  const at = cell.inside(2 * k + 2);
  const { pressure: p, totalPressure: phi } = at.fields;
  instant.square(at, -capacity, p.value);
  instant.couple(at, alpha / Eoed, phi.value, p.value);
  const mobility = cell.mobility(at);
  flow.square(at, (point, axis) => -mobility(point, axis), p.gradient);
  const lumped = (cell.simplex.dimension + 1) * cell.coarseness * capacity;
  if (lumped) instant.square(at, -lumped, p.value.plus(p.value.mean(at.measures), -1));
}
