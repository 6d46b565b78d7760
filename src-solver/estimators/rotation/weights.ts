/**
 * The lengths that weigh the residuals. On a well-shaped cell of isotropic soil they are the paper's: the diameters of
 * the cell and of its sides. A stretched cell's diameter would overstate what varies across it, so there they follow
 * the cell's heights, and in anisotropic soil the permeability across each side.
 */
import type { Simplex } from '../../fem/mixed/cells';
import type { Ground } from '../../formulations/formulation';

/** A diameter is trusted within this factor of a height. Half a square has 2, and a sixth of a cube √6. */
const STRETCH = 3;

export interface CellWeights {
  simplex: Simplex;
  /** Permeability over the unit weight of water, along each axis at each corner, m²/(kPa·day). */
  mobility: number[][];
  /** μ/h², kPa/m², and κ/h², 1/(kPa·day). */
  stiffness: number;
  conductance: number;
  /** μ/h, kPa/m, and κ/h, m/(kPa·day). */
  sides: { area: number; normal: number[]; stiffness: number; conductance: number }[];
}

export function weightsOf(simplex: Simplex, ground: Ground): CellWeights {
  const { cell, corners, diameter } = simplex;
  const region = ground.mesh.cellRegion[cell];
  const { shearModulus: mu, kh, kv } = ground.soils[region];
  const own = (simplex.dimension === 2 ? [kh, kv] : [kh, kh, kv]).map((k) => k / ground.waterUnitWeight);
  const factors = corners.map((corner) => ground.permeabilityFactor?.(region, corner) ?? 1);
  const mean = factors.reduce((sum, factor) => sum + factor) / factors.length;

  let stiffness = mu / diameter ** 2;
  let conductance = (mean * Math.min(...own)) / diameter ** 2;
  const sides = corners.map((_, opposite) => {
    const [height, normal] = [simplex.height(opposite), simplex.outwardNormal(opposite)];
    const across = mean * normal.reduce((sum, part, axis) => sum + own[axis] * part ** 2, 0);
    stiffness = Math.max(stiffness, mu / (STRETCH * height) ** 2);
    conductance = Math.max(conductance, across / (STRETCH * height) ** 2);
    const h = Math.min(Math.max(simplex.longestEdge(opposite), height / STRETCH), STRETCH * height);
    return { area: simplex.area(opposite), normal, stiffness: mu / h, conductance: across / h };
  });
  const mobility = factors.map((factor) => own.map((along) => factor * along));
  return { simplex, mobility, stiffness, conductance, sides };
}
