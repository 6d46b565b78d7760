/** Permeability that varies smoothly within a soil: k = k₀·10^Σ(xᵢ − atᵢ)/tenfoldOverᵢ. */
import type { Terrain } from './block-types';
import { facetsOf } from './facets';
import type { SoilProperties } from './properties';
import type { Material, Model } from './schema';

export type KVariation = NonNullable<Material['kVariation']>;

const AXES = ['x', 'y', 'z'] as const;

/** The factor on the soil's permeability at a position measured from `origin`. */
export function permeabilityFactor(
  variation: KVariation | undefined,
  origin: readonly number[],
  position: ArrayLike<number>,
): number {
  if (!variation) return 1;
  let decades = 0;
  for (let axis = 0; axis < origin.length; axis++)
    decades +=
      (origin[axis] - variation.at[axis] + position[axis]) / (variation.tenfoldOver[AXES[axis]] ?? Infinity);
  return 10 ** decades;
}

/** The least and the greatest factor over the shape with these corners. */
export function factorRange(
  variation: KVariation | undefined,
  origin: readonly number[],
  corners: number[][],
): [least: number, greatest: number] {
  const factors = corners.map((corner) => permeabilityFactor(variation, origin, corner));
  return [
    factors.reduce((least, factor) => Math.min(least, factor), Infinity),
    factors.reduce((most, factor) => Math.max(most, factor), 0),
  ];
}

/** The same over a whole region. */
export function rangeInRegion(
  variation: KVariation | undefined,
  terrain: Terrain,
  region: number,
): [least: number, greatest: number] {
  const facets = variation ? facetsOf(terrain).facets : [];
  const corners = facets.flatMap((facet) =>
    [facet.left, facet.right].includes(region) ? facet.corners : [],
  );
  return corners.length > 0 ? factorRange(variation, terrain.origin, corners) : [1, 1];
}

/** The distance along a unit direction over which permeability changes tenfold, m. Infinity if it does not change. */
export function tenfoldAlong(variation: KVariation | undefined, direction: number[]): number {
  const slope = direction.reduce(
    (sum, part, axis) => sum + part / (variation?.tenfoldOver[AXES[axis]] ?? Infinity),
    0,
  );
  return 1 / Math.abs(slope);
}

/** For each region, in its first soil. */
export function variationsOf({ regions, materials }: Model): (KVariation | undefined)[] {
  return regions.map(({ material }) => materials[material].kVariation);
}

export function withPermeabilityTimes(soil: SoilProperties, factor: number): SoilProperties {
  const { kh, kv, ch, cv } = soil;
  return { ...soil, kh: factor * kh, kv: factor * kv, ch: factor * ch, cv: factor * cv };
}
