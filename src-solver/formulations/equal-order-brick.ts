/**
 * Biot's equations on the eight-node brick of Deng, Xie and Li, with u and p both trilinear. The weak form is that of
 * taylor-hood.ts, but its term L acts in every cell: with equal orders, p would otherwise swing from node to node.
 *
 * In a column of cells h high, the skeleton feels only each cell's mean pressure, which ties its two nodes by
 * α²h/(4·Eoed), and storage ties them by S·h/6. L takes h/6 of the lumped capacity off that tie. Lumping
 * 1.5·α²/Eoed + S therefore just cancels it, and no step, however short, can make p overshoot.
 */
import type { Form } from '../fem/assemble';
import { BRICK } from '../fem/brick';
import { CellValues } from '../fem/cell-values';
import { strainOperator } from '../fem/strain-operator';
import { elasticTangent } from '../soil/elastic';
import type { BiotSpace, Formulation, Ground } from './formulation';

export const equalOrderBrick: Required<Formulation> = {
  fields: () => ({
    displacement: { element: BRICK, components: 3, sign: 1 },
    pressure: { element: BRICK, components: 1, sign: -1 },
  }),
  instant,
  flow,
  lumpedCapacity: ({ capacity, storage }) => 1.5 * (capacity - storage) + storage,
};

function instant(ground: Ground, { fields }: BiotSpace): Form {
  const point = new CellValues(ground, BRICK.rule);
  const v = strainOperator(point, BRICK);
  const q = point.shapesOf(BRICK);
  const size = v.count + q.count;
  const hooke = new Float64Array(36);

  function integrate(cell: number, local: Float64Array): void {
    if (cell % BRICK.span) return;
    const soil = ground.soils[ground.mesh.cellRegion[cell]];
    const lumped = equalOrderBrick.lumpedCapacity(soil);
    elasticTangent(soil.lambda, soil.shearModulus, hooke, 0, 6);
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      v.update();
      v.addStiffness(hooke, point.measure, local, size);
      for (let i = 0; i < q.count; i++) {
        const row = (v.count + i) * size;
        const weight = q.value[i] * point.measure;
        for (let j = 0; j < v.count; j++) local[row + j] -= soil.biotCoefficient * v.divergence[j] * weight;
        for (let j = 0; j <= i; j++)
          local[row + v.count + j] -= (soil.storage - lumped) * q.value[j] * weight;
        local[row + v.count + i] -= lumped * weight;
      }
    }
  }
  return { fields: [fields.displacement, fields.pressure], integrate };
}

function flow(ground: Ground, { fields }: BiotSpace): Form {
  const point = new CellValues(ground, BRICK.rule);
  const { gradient, count } = point.shapesOf(BRICK);

  function integrate(cell: number, local: Float64Array): void {
    if (cell % BRICK.span) return;
    const soil = ground.soils[ground.mesh.cellRegion[cell]];
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      const factor = ground.permeabilityFactor?.(ground.mesh.cellRegion[cell], point.position) ?? 1;
      for (let axis = 0; axis < 3; axis++) {
        const mobility = (factor * (axis === 2 ? soil.kv : soil.kh)) / ground.waterUnitWeight;
        for (let i = 0; i < count; i++) {
          const weight = mobility * gradient[3 * i + axis] * point.measure;
          for (let j = 0; j <= i; j++) local[i * count + j] -= gradient[3 * j + axis] * weight;
        }
      }
    }
  }
  return { fields: [fields.pressure], integrate };
}
