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
  /** Parts in closed form, where differences would straddle a singular point or take too long. */
  known?: Partial<StrongForm>;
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
  const across = (x: number[], step: number): number =>
    f(x.with(axis, x[axis] + step)) - f(x.with(axis, x[axis] - step));
  return (x) => (8 * across(x, STEP) - across(x, 2 * STEP)) / (12 * STEP);
}

export function strongForm(chosen: Chosen, soil: SoilProperties): StrongForm {
  const { displacement: u, pressure: p, innerRadius = null, permeability = (): number => 1 } = chosen;
  const { lambda, shearModulus, biotCoefficient, storage, kh, kv } = soil;
  const overRadius = (f: Scalar, x: number[]): number =>
    innerRadius === null ? 0 : f(x) / (innerRadius + x[0]);
  const divergence = (v: Scalar[]): Scalar => {
    const slopes = v.map(derivative);
    return (x) => slopes.reduce((sum, slope) => sum + slope(x), overRadius(v[0], x));
  };
  const dilation = divergence(u);
  const isotropic: Scalar = chosen.isotropicStress ?? ((x) => lambda * dilation(x) - biotCoefficient * p(x));
  const stress = (i: number, j: number): Scalar => {
    const [one, other] = [derivative(u[i], j), derivative(u[j], i)];
    return (x) => (i === j ? 2 * shearModulus * one(x) + isotropic(x) : shearModulus * (one(x) + other(x)));
  };
  const hoopStress: Scalar = (x) => 2 * shearModulus * overRadius(u[0], x) + isotropic(x);
  const flux = u.map((_, axis): Scalar => {
    const slope = derivative(p, axis);
    return (x) => -(axis === u.length - 1 ? kv : kh) * permeability(x) * slope(x);
  });
  return {
    stress,
    force: u.map((_, i): Scalar => {
      const net = divergence(u.map((__, j) => stress(i, j)));
      return (x) => (i === 0 ? overRadius(hoopStress, x) : 0) - net(x);
    }),
    flux,
    content: (x) => biotCoefficient * dilation(x) + storage * p(x),
    outflow: divergence(flux),
    ...chosen.known,
  };
}
