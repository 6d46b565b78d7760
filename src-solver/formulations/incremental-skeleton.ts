/**
 * The skeleton's part of one step of Biot's equations, for any stress-strain law. With the symbols of
 * taylor-hood.ts, and Δ for the change over the step:
 *
 *   rows of v:   (σ'(state, ε(Δu)), ε(v)) − (αp, div v)
 *   rows of q:   −(α div Δu + S Δp, q) − L(Δp, q)
 *
 * The laws take compression as positive, so their stress and strain are negated here. Ground that is
 * free-draining or non-porous has no terms in p.
 */
import type { CellMatrix } from '../fem/cell-matrix';
import { CellValues, type ShapeValues } from '../fem/cell-values';
import { strainOperator, type StrainOperator } from '../fem/strain-operator';
import type { SoilProperties } from '../model/properties';
import { STATE_SIZE } from '../soil/law';
import type { BiotSpace, Formulation, Ground, RegionSoil } from './formulation';
import type { SoilPoints } from './soil-points';

/** Soil whose tangent is stable takes only this share of the stiffening, which would slow it down. */
const STABLE_STIFFENING = 0.03;

export class IncrementalSkeleton {
  private readonly point: CellValues;
  private readonly v: StrainOperator;
  private readonly q: ShapeValues;
  private readonly increment: Float64Array;
  private readonly tangent: Float64Array;
  /** For the element's displacements: their changes, and the forces on them. */
  private readonly movements: Float64Array;
  private readonly forces: Float64Array;
  private readonly stress: Float64Array;

  constructor(
    private readonly formulation: Formulation,
    private readonly ground: Ground,
    { fields }: BiotSpace,
    private readonly matrix: CellMatrix,
    private readonly points: SoilPoints,
  ) {
    this.point = new CellValues(ground, points.rule);
    this.v = strainOperator(this.point, fields.displacement.element);
    this.movements = new Float64Array(this.v.count);
    this.forces = new Float64Array(this.v.count);
    this.q = this.point.shapesOf(fields.pressure.element);
    this.increment = new Float64Array(points.width);
    this.stress = new Float64Array(points.width);
    this.tangent = new Float64Array(points.width ** 2);
  }

  /** Updates one element's points over a step of so many days, and adds its terms. False if a law cannot follow. */
  addResidual(
    cell: number,
    { law, soil, porous }: RegionSoil,
    x: Float64Array,
    change: Float64Array,
    days: number,
    out: Float64Array,
  ): boolean {
    const { point, v, q, points, increment, movements, forces, stress } = this;
    const { unknowns } = this.matrix;
    const { width } = points;
    const first = cell * this.matrix.width;
    const firstPressure = first + v.count;
    const lumped = this.lumpedCapacity(cell, soil);
    for (let i = 0; i < v.count; i++) {
      movements[i] = -change[unknowns[first + i]];
      forces[i] = 0;
    }
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      v.update();
      const index = points.firstOf(cell) + k;
      const dV = point.measure;
      v.strainOf(movements, increment);
      for (let c = 0; c < width; c++)
        points.trialStrain[index * width + c] = points.strain[index * width + c] + increment[c];
      const at = index * STATE_SIZE;
      if (!law.update(points.state, points.trial, at, increment, days, points.tangent, index * width * width))
        return false;

      let pressure = 0;
      let pressureChange = 0;
      for (let i = 0; porous && i < q.count; i++) {
        pressure += q.value[i] * x[unknowns[firstPressure + i]];
        pressureChange += q.value[i] * change[unknowns[firstPressure + i]];
      }
      for (let c = 0; c < width; c++)
        stress[c] = (points.trial[at + c] + (c < 3 ? soil.biotCoefficient * pressure : 0)) * dV;
      v.addForces(stress, forces);
      const squeezed =
        soil.biotCoefficient * (increment[0] + increment[1] + increment[2]) -
        (soil.storage - lumped) * pressureChange;
      for (let i = 0; porous && i < q.count; i++) {
        const unknown = unknowns[firstPressure + i];
        out[unknown] += (squeezed - lumped * change[unknown]) * q.value[i] * dV;
      }
    }
    for (let i = 0; i < v.count; i++) out[unknowns[first + i]] -= forces[i];
    return true;
  }

  /** Adds the derivative of the last residual, taken `stiffening` of the way to the elastic stiffness. */
  addTangent(
    cell: number,
    { law, soil, porous, nonAssociated }: RegionSoil,
    stiffening: number,
    local: Float64Array,
  ): void {
    const elastic = law.linear ? 0 : stiffening * (nonAssociated ? 1 : STABLE_STIFFENING);
    const { point, v, q, points, tangent } = this;
    const { width } = points;
    const { divergence } = v;
    const size = this.matrix.width;
    const lumped = this.lumpedCapacity(cell, soil);
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      v.update();
      const index = points.firstOf(cell) + k;
      const dV = point.measure;
      for (let c = 0; c < tangent.length; c++)
        tangent[c] = (1 - elastic) * points.tangent[index * tangent.length + c];
      if (elastic > 0) {
        const bulk = elastic * law.bulkModulus(points.trial, index * STATE_SIZE);
        const shear = elastic * law.shearModulus(points.trial, index * STATE_SIZE);
        for (let a = 0; a < width; a++) tangent[a * width + a] += a < 3 ? 2 * shear : shear;
        for (let a = 0; a < 3; a++)
          for (let b = 0; b < 3; b++) tangent[a * width + b] += bulk - (2 * shear) / 3;
      }
      v.addStiffness(tangent, dV, local, size);
      for (let i = 0; porous && i < q.count; i++) {
        const row = v.count + i;
        const weight = q.value[i] * dV;
        for (let j = 0; j < v.count; j++) {
          const coupling = soil.biotCoefficient * divergence[j] * weight;
          local[row * size + j] -= coupling;
          local[j * size + row] -= coupling;
        }
        for (let j = 0; j < q.count; j++)
          local[row * size + v.count + j] -= (soil.storage - lumped) * q.value[j] * weight;
        local[row * size + row] -= lumped * weight;
      }
    }
  }

  private lumpedCapacity(cell: number, soil: SoilProperties): number {
    return this.formulation.lumpedCapacity?.(soil) ?? this.ground.coarseness[cell] * soil.capacity;
  }
}
