import { CellValues } from '../../fem/cell-values';
import { simplexRule, type Quadrature } from '../../fem/quadrature';
import type { Discretisation } from '../discretise';
import type { Layout } from './layout';

/**
 * The forces of the ground's effective weight, kN. Below the water level it is buoyant, which stands for the
 * hydrostatic pressure everywhere, that of any open water included.
 */
export function weightOf(
  { ground, space, head }: Discretisation,
  { regions, configuration, conditions }: Layout,
): Float64Array {
  const { displacement } = space.fields;
  const { dimension, cellRegion, cells, vertices } = ground.mesh;
  const up = dimension - 1;
  const level = (configuration.waterLevel ?? -Infinity) - head.mesh.origin[up];
  const forces = new Float64Array(space.size);
  const rule = simplexRule(dimension, 3);
  const integrator = (over: Quadrature): ((cell: number, unitWeight: number) => void) => {
    const point = new CellValues(ground, over);
    const shapes = point.shapesOf(displacement.element);
    return (cell, unitWeight) => {
      point.moveToCell(cell);
      for (let k = 0; k < point.pointCount; k++) {
        point.moveToPoint(k);
        shapes.value.forEach((shape, i) => {
          forces[conditions.masterOf[displacement.unknown(displacement.node(cell, i), up)]] -=
            unitWeight * shape * point.measure;
        });
      }
    };
  };
  const overWholeCell = integrator(rule);

  cellRegion.forEach((region, cell) => {
    const { unitWeight, saturatedUnitWeight = unitWeight } = regions[region].material;
    if (regions[region].state === 'absent' || saturatedUnitWeight === undefined) return;
    const [dry, buoyant] = [unitWeight ?? saturatedUnitWeight, saturatedUnitWeight - ground.waterUnitWeight];
    const depths = [...cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1))].map(
      (vertex) => level - vertices[vertex * dimension + up],
    );
    const isUnder = depths.every((depth) => depth >= 0);
    overWholeCell(cell, isUnder ? buoyant : dry);
    if (!isUnder && depths.some((depth) => depth > 0))
      integrator(submergedPart(rule, depths))(cell, buoyant - dry);
  });
  return forces;
}

/** A rule for the part of a cell where the depth, given at its corners, is positive. */
function submergedPart(rule: Quadrature, depths: number[]): Quadrature {
  const part: Quadrature = { points: [], weights: [] };
  /** Splits a simplex at the water level along one edge after another. Its corners are barycentric. */
  const split = (corners: number[][], under: number[], share: number): void => {
    const [wet, dry] = [under.findIndex((depth) => depth > 0), under.findIndex((depth) => depth < 0)];
    if (wet < 0) return;
    if (dry < 0) {
      const blend = (point: number[]): number[] =>
        point.map((_, j) => corners.reduce((sum, corner, i) => sum + point[i] * corner[j], 0));
      part.points.push(...rule.points.map(blend));
      part.weights.push(...rule.weights.map((weight) => weight * share));
      return;
    }
    const along = under[wet] / (under[wet] - under[dry]);
    const cut = corners[wet].map((value, j) => value + along * (corners[dry][j] - value));
    split(corners.with(dry, cut), under.with(dry, 0), share * along);
    split(corners.with(wet, cut), under.with(wet, 0), share * (1 - along));
  };
  split(
    depths.map((_, i) => depths.map((__, j) => (i === j ? 1 : 0))),
    depths,
    1,
  );
  return part;
}
