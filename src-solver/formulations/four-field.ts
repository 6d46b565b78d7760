/**
 * Oyarzúa, Rhebergen, Solano and Zúñiga, "Error analysis of a conforming and locking-free four-field formulation for
 * the stationary Biot's model". With displacement u, total pressure φ, flux z and excess pore pressure p,
 *
 *   −div(2μ ε(u) − φI) = f,      φ = αp − λ div u,      z = −κ∇p,      ∂/∂t (Sp + α(αp − φ)/λ) + div z = s.
 *
 * λ only divides, so nothing locks as it grows. With tests v, ψ and q, and Darcy's law from addDarcy:
 *
 *   2μ(ε(u), ε(v)) − m(div u, div v) − (φ, div v) = (f, v),
 *   −(div u, ψ) − (φ − αp, ψ)/(λ + m) = 0,
 *   ∂/∂t [α(φ − αp, q)/(λ + m) − (Sp, q)] − (div z, q) = −(s, q).
 *
 * The paper has m = 0, which fails at ν = 0. Any m gives the same equations, with φ = αp − (λ + m) div u.
 */
import { mini } from '../fem/mixed/bubbles';
import { continuous } from '../fem/mixed/elements';
import { choicesOf, type Method } from '../model/methods';
import type { SoilProperties } from '../model/properties';
import { addDarcy, darcyFields, type Alternative, type DarcyField, type MixedFormulation } from './mixed';
import { recoveredPressure } from './recovered-pressure';

export type FourFieldName = 'displacement' | 'totalPressure' | DarcyField;

/** The least λ + m, over μ. So m = 0 from ν = 1/6 up, and m < 2μ/3, which keeps the form in u positive. */
const LEAST_LAMBDA = 0.5;

/** m, kPa. */
export function movedShare({ shearModulus, lambda }: SoilProperties): number {
  return Math.max(0, LEAST_LAMBDA * shearModulus - lambda);
}

/** For each cell, in 2D and then 3D, at order 1 and then 2. */
const UNKNOWNS = {
  taylorHood: [
    [10, 19],
    [12, 30],
  ],
  mini: [
    [14, 23],
    [23, 50],
  ],
};
/** MINI's displacement is of first order, so it needs smaller cells. In 2D and then 3D. */
const SCALES = { taylorHood: [1, 1.4], mini: [0.9, 0.6] };

function pairOf(method: Method): 'taylorHood' | 'mini' {
  return choicesOf(method).variant === 'mini' ? 'mini' : 'taylorHood';
}

export const FOUR_FIELD: Alternative = {
  formulate: (method, { dimension }) => fourField(dimension, choicesOf(method)),
  cellScale: (method, dimension) => SCALES[pairOf(method)][dimension - 2],
  unknownsPerCell: (method, dimension) =>
    UNKNOWNS[pairOf(method)][dimension - 2][choicesOf(method).order === 1 ? 0 : 1],
  isStiffInBending: (method) => pairOf(method) === 'mini',
};

/** `order` is that of the error in pore pressure, which has one degree less. */
export function fourField(
  dimension: number,
  { order = 2, variant }: Pick<Method, 'order' | 'variant'> = {},
): MixedFormulation<FourFieldName> {
  const k = order - 1;
  const element = variant === 'mini' ? mini(dimension) : continuous(dimension, 2, dimension);
  return {
    fields: {
      displacement: { element, sign: 1 },
      totalPressure: { element: continuous(dimension, 1), sign: -1, jumpsBetweenRegions: true },
      ...darcyFields(dimension, k, variant === 'mini' ? 'BDM' : 'RT'),
    },
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'sidePressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      const { shearModulus, lambda, biotCoefficient, storage } = cell.soil;
      const moved = movedShare(cell.soil);
      const at = cell.inside(2 * element.degree - 2);
      const { displacement: u, totalPressure: phi, pressure: p } = at.fields;
      form.instant.square(at, 2 * shearModulus, u.strain);
      form.instant.square(at, -moved, u.divergence);
      form.instant.couple(at, -1, phi.value, u.divergence);
      form.instant.square(at, -1 / (lambda + moved), phi.value.plus(p.value, -biotCoefficient));
      form.instant.square(at, -storage, p.value);
      addDarcy(form, cell, k);
    },
    shown(cell, at) {
      const { shearModulus, biotCoefficient } = cell.soil;
      const { displacement: u, totalPressure: phi, pressure: p } = at.fields;
      const pressure = k === 0 ? recoveredPressure(cell, at) : p.value;
      // λ div u, without multiplying the error in div u by λ.
      const isotropic = pressure
        .times(biotCoefficient)
        .plus(phi.value, -1)
        .plus(u.divergence, -movedShare(cell.soil));
      return {
        displacement: u.value,
        pressure,
        stress: u.strain.times(2 * shearModulus).plus(isotropic.timesIdentity(dimension)),
      };
    },
  };
}
