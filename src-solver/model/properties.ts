import type { Material } from './schema';

export type Drainage = NonNullable<Material['drainage']>;

/** Every usual form of a soil's constants, whichever ones the model gave. */
export interface SoilProperties {
  drainage: Drainage;
  /** Young's modulus, kPa. */
  E: number;
  nu: number;
  /** Oedometric modulus, kPa. */
  Eoed: number;
  /** Lamé's first constant, kPa. */
  lambda: number;
  /** kPa. */
  shearModulus: number;
  /** Permeability, m/day. */
  kh: number;
  kv: number;
  /** Coefficient of consolidation, m²/day. */
  ch: number;
  cv: number;
  biotCoefficient: number;
  /** 1/kPa. */
  storage: number;
  /** Water released per unit volume and unit fall of pressure with no lateral strain, 1/kPa. */
  capacity: number;
}

export interface CamClayConstants {
  lambda: number;
  kappa: number;
  M: number;
  e0: number;
  /** In triaxial compression, degrees. */
  frictionAngle: number;
}

export const DEGREE = Math.PI / 180;

export function camClayConstants(material: Material): CamClayConstants {
  const { M, frictionAngle } = material;
  const sine = M === undefined ? Math.sin((frictionAngle ?? NaN) * DEGREE) : (3 * M) / (6 + M);
  return {
    lambda: material.lambda ?? (material.Cc ?? NaN) / Math.LN10,
    kappa: material.kappa ?? (material.Cr ?? NaN) / Math.LN10,
    M: M ?? (6 * sine) / (3 - sine),
    e0: material.e0 ?? NaN,
    frictionAngle: frictionAngle ?? Math.asin(sine) / DEGREE,
  };
}

/** Cam-Clay has no stiffness at no stress, and estimates divide by it, kPa. */
const LEAST_STRESS = 0.1;

function oedometricModulus(material: Material, verticalStress: number): number {
  if (material.model !== 'cam-clay') return material.Eoed ?? 1 / (material.mv ?? NaN);
  const { e0, lambda } = camClayConstants(material);
  return ((1 + e0) * Math.max(verticalStress, LEAST_STRESS)) / lambda;
}

/** Cam-Clay's stiffness is only indicative: that of its virgin line at this vertical effective stress, in kPa. */
export function soilProperties(
  material: Material,
  waterUnitWeight: number,
  verticalStress: number = 50,
): SoilProperties {
  const { nu, biotCoefficient, storage, drainage = 'consolidating' } = material;
  const confinement = (1 - nu) / ((1 + nu) * (1 - 2 * nu));
  const E = material.E ?? oedometricModulus(material, verticalStress) / confinement;
  const Eoed = E * confinement;
  const capacity = biotCoefficient ** 2 / Eoed + storage;
  const permeabilityPerCv = capacity * waterUnitWeight;
  const cv = material.cv ?? (drainage === 'consolidating' ? NaN : 0);
  const kv = material.k ?? material.kv ?? cv * permeabilityPerCv;
  const kh = material.kh ?? (material.ch === undefined ? kv : material.ch * permeabilityPerCv);
  const shearModulus = E / (2 * (1 + nu));
  return {
    drainage,
    E,
    nu,
    Eoed,
    lambda: Eoed - 2 * shearModulus,
    shearModulus,
    kh,
    kv,
    ch: kh / permeabilityPerCv,
    cv: kv / permeabilityPerCv,
    biotCoefficient,
    storage,
    capacity,
  };
}
