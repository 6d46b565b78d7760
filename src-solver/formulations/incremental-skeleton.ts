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
import { simplexRule } from '../fem/quadrature';
import { ShapeStrains } from '../fem/shape-strains';
import { STATE_SIZE } from '../soil/law';
import type { BiotSpace, Ground, RegionSoil } from './formulation';
import type { SoilPoints } from './soil-points';

/** Soil whose tangent is stable takes only this share of the stiffening, which would slow it down. */
const STABLE_STIFFENING = 0.03;

export class IncrementalSkeleton {
  private readonly point: CellValues;
  private readonly v: ShapeStrains;
  private readonly q: ShapeValues;
  private readonly increment: Float64Array;
  private readonly tangent: Float64Array;
  private readonly stress: Float64Array;

  constructor(
    private readonly ground: Ground,
    { fields }: BiotSpace,
    private readonly matrix: CellMatrix,
    private readonly points: SoilPoints,
  ) {
    this.point = new CellValues(ground, simplexRule(ground.mesh.dimension, 2));
    this.v = new ShapeStrains(this.point, this.point.shapesOf(fields.displacement.element));
    this.q = this.point.shapesOf(fields.pressure.element);
    this.increment = new Float64Array(points.width);
    this.stress = new Float64Array(points.width);
    this.tangent = new Float64Array(points.width ** 2);
  }

  /** Updates one cell's points over a step of so many days, and adds its terms. False if a law cannot follow. */
  addResidual(
    cell: number,
    { law, soil, porous }: RegionSoil,
    x: Float64Array,
    change: Float64Array,
    days: number,
    out: Float64Array,
  ): boolean {
    const { point, v, q, points, increment } = this;
    const { unknowns } = this.matrix;
    const { strain, width, divergence } = v;
    const first = cell * this.matrix.width;
    const firstPressure = first + v.count;
    const lumped = this.ground.coarseness[cell] * soil.capacity;
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      v.update();
      const index = cell * points.perCell + k;
      const dV = point.measure;
      for (let c = 0; c < width; c++) {
        let stretch = 0;
        for (let i = 0; i < v.count; i++) stretch += strain[i * width + c] * change[unknowns[first + i]];
        increment[c] = -stretch;
        points.trialStrain[index * width + c] = points.strain[index * width + c] - stretch;
      }
      const at = index * STATE_SIZE;
      if (!law.update(points.state, points.trial, at, increment, days, points.tangent, index * width * width))
        return false;

      let pressure = 0;
      let pressureChange = 0;
      for (let i = 0; porous && i < q.count; i++) {
        pressure += q.value[i] * x[unknowns[firstPressure + i]];
        pressureChange += q.value[i] * change[unknowns[firstPressure + i]];
      }
      for (let i = 0; i < v.count; i++) {
        let work = soil.biotCoefficient * pressure * divergence[i];
        for (let c = 0; c < width; c++) work += points.trial[at + c] * strain[i * width + c];
        out[unknowns[first + i]] -= work * dV;
      }
      const squeezed =
        soil.biotCoefficient * (increment[0] + increment[1] + increment[2]) -
        (soil.storage - lumped) * pressureChange;
      for (let i = 0; porous && i < q.count; i++) {
        const unknown = unknowns[firstPressure + i];
        out[unknown] += (squeezed - lumped * change[unknown]) * q.value[i] * dV;
      }
    }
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
    const { point, v, q, points, tangent, stress } = this;
    const { strain, width, divergence } = v;
    const size = this.matrix.width;
    const lumped = this.ground.coarseness[cell] * soil.capacity;
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      v.update();
      const index = cell * points.perCell + k;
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
      addStiffness(strain, v.count, tangent, stress, dV, local, size);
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
}

/** Adds εᵢ·D·εⱼ dV. This is the hottest loop of a run, so the four components of 2D are written out. */
function addStiffness(
  strain: Float64Array,
  count: number,
  tangent: Float64Array,
  stress: Float64Array,
  dV: number,
  local: Float64Array,
  size: number,
): void {
  const width = stress.length;
  for (let i = 0; i < count; i++) {
    for (let b = 0; b < width; b++) {
      let sum = 0;
      for (let a = 0; a < width; a++) sum += strain[i * width + a] * tangent[a * width + b];
      stress[b] = sum * dV;
    }
    const xx = stress[0];
    const yy = stress[1];
    const zz = stress[2];
    const xy = stress[3];
    for (let j = 0, k = 0, place = i * size; j < count; j++, k += width, place++) {
      let work = xx * strain[k] + yy * strain[k + 1] + zz * strain[k + 2] + xy * strain[k + 3];
      if (width > 4) work += stress[4] * strain[k + 4] + stress[5] * strain[k + 5];
      local[place] += work;
    }
  }
}
