import type { SoilProperties } from '../model/properties';

/**
 * Hooke's law, σ' = λ tr(ε) I + 2G ε, kPa. The strain's `width` components begin at `first`: xx, yy, zz, then
 * the engineering shears.
 */
export function elasticStress(
  soil: SoilProperties,
  strain: Float64Array,
  first: number,
  stress: Float64Array,
  width: number,
): void {
  const { lambda, shearModulus } = soil;
  const volumetric = strain[first] + strain[first + 1] + strain[first + 2];
  for (let i = 0; i < 3; i++) stress[i] = lambda * volumetric + 2 * shearModulus * strain[first + i];
  for (let i = 3; i < width; i++) stress[i] = shearModulus * strain[first + i];
}
