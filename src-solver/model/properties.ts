import type { Material } from './schema';

/** Every usual form of a soil's constants, whichever ones the model gave. */
export interface SoilProperties {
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

export function soilProperties(material: Material, waterUnitWeight: number): SoilProperties {
  const { nu, biotCoefficient, storage } = material;
  const confinement = (1 - nu) / ((1 + nu) * (1 - 2 * nu));
  const E = material.E ?? (material.Eoed ?? 1 / (material.mv ?? NaN)) / confinement;
  const Eoed = E * confinement;
  const capacity = biotCoefficient ** 2 / Eoed + storage;
  const permeabilityPerCv = capacity * waterUnitWeight;
  const kv = material.k ?? material.kv ?? (material.cv ?? NaN) * permeabilityPerCv;
  const kh = material.kh ?? (material.ch === undefined ? kv : material.ch * permeabilityPerCv);
  const shearModulus = E / (2 * (1 + nu));
  return {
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
