/** The permeability at the points where the four-field estimator reads Darcy's law. */
import type { Simplex } from '../fem/mixed/cells';
import type { Quadrature } from '../fem/quadrature';
import type { Ground } from '../formulations/formulation';

/** 1/κ along each axis at each point, kPa·day/m². Within the cell it comes with the gradient of its logarithm, 1/m. */
export interface Resistance {
  inside: { along: number[]; growth: number[] }[];
  onSides: number[][][];
}

/** Of a central difference, as a share of the cell's size. */
const STEP = 1e-4;

/** κ along each axis, m²/(kPa·day). */
export function mobilityAt(ground: Ground, cell: number, position: number[]): number[] {
  const region = ground.mesh.cellRegion[cell];
  const { kh, kv } = ground.soils[region];
  const factor = (ground.permeabilityFactor?.(region, position) ?? 1) / ground.waterUnitWeight;
  return position.map((_, axis) => factor * (axis === position.length - 1 ? kv : kh));
}

export function resistanceIn(
  ground: Ground,
  simplex: Simplex,
  rule: Quadrature,
  sideRules: Quadrature[],
): Resistance {
  const at = (position: number[]): number[] =>
    mobilityAt(ground, simplex.cell, position).map((part) => 1 / part);
  if (!ground.permeabilityFactor) {
    const along = at(simplex.corners[0]);
    const [within, onSide] = [{ along, growth: along.map(() => 0) }, sideRules[0].points.map(() => along)];
    return { inside: rule.points.map(() => within), onSides: sideRules.map(() => onSide) };
  }
  const step = STEP * simplex.diameter;
  const growthAt = (position: number[]): number[] =>
    position.map((x, axis) => {
      const [ahead, behind] = [x + step, x - step].map((moved) => at(position.with(axis, moved))[0]);
      return Math.log(ahead / behind) / (2 * step);
    });
  const positionsOf = ({ points }: Quadrature): number[][] => points.map((point) => simplex.position(point));
  return {
    inside: positionsOf(rule).map((position) => ({ along: at(position), growth: growthAt(position) })),
    onSides: sideRules.map((side) => positionsOf(side).map(at)),
  };
}
