/** What a chosen displacement and pressure need, by finite differences: it owes nothing to any weak form. */
import type { SoilProperties } from '../model/properties';

export type Scalar = (x: number[]) => number;

export interface Chosen {
  displacement: Scalar[];
  pressure: Scalar;
  /** Makes it a ring in axisymmetry. */
  innerRadius?: number | null;
  /** The factor on the soil's permeability. */
  permeability?: Scalar;
  /** λ div u − αp, where λ is so large that differences would lose it. */
  isotropicStress?: Scalar;
}

/** Tension is positive, and the unit weight of water is 1. */
export interface StrongForm {
  /** The total stress. */
  stress(i: number, j: number): Scalar;
  force: Scalar[];
  flux: Scalar[];
  /** The water held by unit volume, and the rate at which it flows out. */
  content: Scalar;
  outflow: Scalar;
}

const STEP = 1e-3;

/** Of fourth order, so good to about 1e-10 for functions that vary over a length of 1. */
export function derivative(f: Scalar, axis: number): Scalar {
  return (x) => {
    const across = (step: number): number =>
      f(x.with(axis, x[axis] + step)) - f(x.with(axis, x[axis] - step));
    return (8 * across(STEP) - across(2 * STEP)) / (12 * STEP);
  };
}

export function strongForm(chosen: Chosen, soil: SoilProperties): StrongForm {
  const { displacement: u, pressure: p, innerRadius = null, permeability = (): number => 1 } = chosen;
  const { lambda, shearModulus, biotCoefficient, storage, kh, kv } = soil;
  const overRadius = (f: Scalar, x: number[]): number =>
    innerRadius === null ? 0 : f(x) / (innerRadius + x[0]);
  const divergence =
    (v: Scalar[]): Scalar =>
    (x) =>
      v.reduce((sum, part, axis) => sum + derivative(part, axis)(x), overRadius(v[0], x));
  const isotropic: Scalar =
    chosen.isotropicStress ?? ((x) => lambda * divergence(u)(x) - biotCoefficient * p(x));
  const stress =
    (i: number, j: number): Scalar =>
    (x) =>
      shearModulus * (derivative(u[i], j)(x) + derivative(u[j], i)(x)) + (i === j ? isotropic(x) : 0);
  const hoopStress: Scalar = (x) => 2 * shearModulus * overRadius(u[0], x) + isotropic(x);
  const flux = u.map(
    (_, axis): Scalar =>
      (x) =>
        -(axis === u.length - 1 ? kv : kh) * permeability(x) * derivative(p, axis)(x),
  );
  return {
    stress,
    force: u.map(
      (_, i) => (x) =>
        (i === 0 ? overRadius(hoopStress, x) : 0) - divergence(u.map((_, j) => stress(i, j)))(x),
    ),
    flux,
    content: (x) => biotCoefficient * divergence(u)(x) + storage * p(x),
    outflow: divergence(flux),
  };
}
