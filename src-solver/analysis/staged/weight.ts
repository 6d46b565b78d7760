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
    const depths = [...cells.subarray(3 * cell, 3 * cell + 3)].map(
      (vertex) => level - vertices[vertex * dimension + up],
    );
    const isUnder = depths.every((depth) => depth >= 0);
    overWholeCell(cell, isUnder ? buoyant : dry);
    if (!isUnder && depths.some((depth) => depth > 0))
      integrator(submergedPart(rule, depths))(cell, buoyant - dry);
  });
  return forces;
}

/** A rule for the part of a triangle where the depth, given at its corners, is positive. */
function submergedPart(rule: Quadrature, depths: number[]): Quadrature {
  const corner = (i: number): number[] => depths.map((_, j) => (i === j ? 1 : 0));
  const outline = depths.flatMap((depth, i) => {
    const next = (i + 1) % 3;
    const crossing = depth / (depth - depths[next]);
    const cut = corner(i).map((share, j) => share * (1 - crossing) + (j === next ? crossing : 0));
    return [...(depth > 0 ? [corner(i)] : []), ...(depth > 0 !== depths[next] > 0 ? [cut] : [])];
  });
  const part: Quadrature = { points: [], weights: [] };
  for (let k = 2; k < outline.length; k++) {
    const [a, b, c] = [outline[0], outline[k - 1], outline[k]];
    const share = Math.abs((b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1]));
    part.points.push(...rule.points.map(([u, v, w]) => a.map((_, j) => u * a[j] + v * b[j] + w * c[j])));
    part.weights.push(...rule.weights.map((weight) => weight * share));
  }
  return part;
}
