import { camClayConstants, soilProperties } from '../model/properties';
import type { Material } from '../model/schema';
import { CamClayLaw } from './cam-clay';
import { ElasticLaw, type Elasticity } from './elastic';
import type { SoilLaw } from './law';
import { MerchantLaw } from './merchant';
import { MohrCoulombLaw, type Strength } from './mohr-coulomb';
import { trescaStrength } from './tresca';

/** The weight of water bears only on the flow constants, which no law uses. */
function elasticityOf(material: Material): Elasticity {
  return soilProperties(material, NaN);
}

function frictionalStrength({
  cohesion = 0,
  frictionAngle = 0,
  dilatancyAngle = 0,
  tensileStrength = 0,
}: Material): Strength {
  return { cohesion, cohesionGradient: 0, frictionAngle, dilatancyAngle, tensileStrength };
}

const LAWS: Record<Material['model'], (material: Material, width: number) => SoilLaw> = {
  elastic: (material, width) => new ElasticLaw(elasticityOf(material), width),
  merchant: (material, width) =>
    new MerchantLaw(elasticityOf(material), material.creepRatio ?? 0, material.creepRate ?? 1, width),
  tresca: (material, width) => new MohrCoulombLaw(elasticityOf(material), trescaStrength(material), width),
  'mohr-coulomb': (material, width) =>
    new MohrCoulombLaw(elasticityOf(material), frictionalStrength(material), width),
  'cam-clay': (material, width) => new CamClayLaw({ ...camClayConstants(material), nu: material.nu }, width),
};

/** The stress-strain law of a material, for stresses of 4 components in 2D and 6 in 3D. */
export function soilLaw(material: Material, width: number): SoilLaw {
  return LAWS[material.model](material, width);
}
