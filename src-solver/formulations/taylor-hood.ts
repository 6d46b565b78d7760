/**
 * Biot's equations with quadratic displacement u and linear excess pore pressure p. With tension positive,
 * Biot coefficient α, storage S, mobility κ = k/γw, body force b and water supplied s:
 *
 *   −div(σ'(u) − αp I) = b,        ∂/∂t (α div u + S p) − div(κ ∇p) = s.
 *
 * Tested with v and q, and with the second equation negated so that the matrices are symmetric:
 *
 *   (σ'(u), ε(v)) − (αp, div v) = (b, v) + ⟨traction, v⟩
 *   −d/dt [(α div u, q) + (S p, q) + L(p, q)] − (κ ∇p, ∇q) = −(s, q) − ⟨inflow, q⟩
 *
 * A pressure front thinner than its cell makes p overshoot. L prevents that by lumping the cell's capacity
 * α²/Eoed + S onto its corners, in proportion to `coarseness`. It vanishes for a uniform p, creates no water,
 * and is zero wherever the mesh resolves the front.
 */
import type { Form } from '../fem/assemble';
import { CellValues } from '../fem/cell-values';
import { lagrange } from '../fem/element';
import { simplexRule } from '../fem/quadrature';
import { strainOperator } from '../fem/strain-operator';
import { elasticTangent } from '../soil/elastic';
import type { BiotSpace, Formulation, Ground } from './formulation';

export const taylorHood: Formulation = {
  fields: (dimension) => ({
    displacement: { element: lagrange(dimension, 2), components: dimension, sign: 1 },
    pressure: { element: lagrange(dimension, 1), components: 1, sign: -1 },
  }),
  instant,
  flow,
};

function instant(ground: Ground, { fields }: BiotSpace): Form {
  const point = new CellValues(
    ground,
    simplexRule(ground.mesh.dimension, ground.innerRadius === null ? 2 : 4),
  );
  const v = strainOperator(point, fields.displacement.element);
  const q = point.shapesOf(fields.pressure.element);
  const { divergence } = v;
  const width = 2 * ground.mesh.dimension;
  const size = v.count + q.count;
  const hooke = new Float64Array(width * width);

  function integrate(cell: number, local: Float64Array): void {
    const soil = ground.soils[ground.mesh.cellRegion[cell]];
    const lumped = ground.coarseness[cell] * soil.capacity;
    elasticTangent(soil.lambda, soil.shearModulus, hooke, 0, width);
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      v.update();
      const dV = point.measure;
      v.addStiffness(hooke, dV, local, size);
      for (let i = 0; i < q.count; i++) {
        const row = (v.count + i) * size;
        const weight = q.value[i] * dV;
        for (let j = 0; j < v.count; j++) local[row + j] -= soil.biotCoefficient * divergence[j] * weight;
        for (let j = 0; j <= i; j++)
          local[row + v.count + j] -= (soil.storage - lumped) * q.value[j] * weight;
        local[row + v.count + i] -= lumped * weight;
      }
    }
  }
  return { fields: [fields.displacement, fields.pressure], integrate };
}

function flow(ground: Ground, { fields }: BiotSpace): Form {
  const { dimension, cellRegion } = ground.mesh;
  const point = new CellValues(ground, simplexRule(dimension, 1));
  const { gradient, count } = point.shapesOf(fields.pressure.element);

  function integrate(cell: number, local: Float64Array): void {
    const soil = ground.soils[cellRegion[cell]];
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      const factor = ground.permeabilityFactor?.(cellRegion[cell], point.position) ?? 1;
      for (let axis = 0; axis < dimension; axis++) {
        const mobility = (factor * (axis === dimension - 1 ? soil.kv : soil.kh)) / ground.waterUnitWeight;
        for (let i = 0; i < count; i++) {
          const weight = mobility * gradient[i * dimension + axis] * point.measure;
          for (let j = 0; j <= i; j++) local[i * count + j] -= gradient[j * dimension + axis] * weight;
        }
      }
    }
  }
  return { fields: [fields.pressure], integrate };
}
