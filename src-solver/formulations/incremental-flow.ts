/**
 * The flow of water through soil and into zones of drains, in conservative form. With mobility κ = k/γw, Hansbo's
 * factor H on Darcy's law, and w the pressure lost along the drains:
 *
 *   rows of q:   −(κ H(|∇p|/γw) ∇p, ∇q) − (s, q)
 *   rows of ψ:   (s, ψ) − (C ∂w/∂z, ∂ψ/∂z)
 *
 * s = κh X(|d|/γw) d is the water that unit volume gives to the drains, where d = p − (w − vacuum) and X comes from
 * the unit cell. C is the discharge capacity over γw and the area that a drain serves. Permeability follows the
 * cell's mean void ratio: k = k₀ 10^((e − e₀)/Ck).
 */
import type { CellMatrix } from '../fem/cell-matrix';
import { CellValues, type ShapeValues } from '../fem/cell-values';
import { strainOperator, type StrainOperator } from '../fem/strain-operator';
import { secantFactor, tangentFactor } from '../soil/hansbo-flow';
import type { BiotSpace, CellDrains, Ground, RegionSoil } from './formulation';
import type { SoilPoints } from './soil-points';

/** Permeability follows void ratio over no more than this many factors of e, so that a wild iterate does no harm. */
const WIDEST_CHANGE = 14;

export class IncrementalFlow {
  /** The mean Darcy velocity in each cell's element as last found, m/day. */
  readonly flux: Float64Array;
  /** Three points, since each term needs its own shapes, and a linear pressure's gradient only one place. */
  private readonly point: CellValues;
  private readonly q: ShapeValues;
  private readonly exchangePoint: CellValues;
  private readonly exchangeShapes: ShapeValues;
  private readonly strainPoint: CellValues;
  private readonly v: StrainOperator;
  /** Each shape function's gradient along the pressure's, and against the conductivities. */
  private readonly along: Float64Array;
  private readonly driven: Float64Array;
  private readonly gradient: Float64Array;
  /** The terms that are in proportion to permeability, for the cell's pressures and then its drain pressures. */
  private readonly terms: Float64Array;

  constructor(
    private readonly ground: Ground,
    { fields }: BiotSpace,
    private readonly matrix: CellMatrix,
    private readonly points: SoilPoints,
  ) {
    const { dimension, cellRegion } = ground.mesh;
    const { element } = fields.pressure;
    const centroid = { points: [Array<number>(dimension + 1).fill(1 / (dimension + 1))], weights: [1] };
    this.point = new CellValues(ground, element.degree === 1 ? centroid : element.rule);
    this.q = this.point.shapesOf(element);
    this.exchangePoint = new CellValues(ground, element.rule);
    this.exchangeShapes = this.exchangePoint.shapesOf(element);
    this.strainPoint = new CellValues(ground, points.rule);
    this.v = strainOperator(this.strainPoint, fields.displacement.element);
    this.along = new Float64Array(this.q.count);
    this.driven = new Float64Array(this.q.count);
    this.flux = new Float64Array(cellRegion.length * dimension);
    this.gradient = new Float64Array(dimension);
    this.terms = new Float64Array(2 * this.q.count);
  }

  /** Adds one element's terms to `out`, or τ times their derivative to `local`. */
  add(
    cell: number,
    region: RegionSoil,
    drains: CellDrains | null,
    x: Float64Array,
    out: Float64Array | null,
    tau: number,
    local: Float64Array | null,
  ): void {
    const { point, exchangePoint, terms, flux } = this;
    const { dimension } = point.geometry;
    const { unknowns, width: size } = this.matrix;
    const first = cell * size + this.v.count;
    const decay = this.decayOf(cell, region);
    const mobility =
      Math.exp(-Math.max(-WIDEST_CHANGE, Math.min(decay, WIDEST_CHANGE))) / this.ground.waterUnitWeight;
    terms.fill(0);
    if (drains) exchangePoint.moveToCell(cell);
    for (let k = 0; drains && k < exchangePoint.pointCount; k++) {
      exchangePoint.moveToPoint(k);
      const kh = region.soil.kh * region.permeabilityFactor(exchangePoint.position);
      this.addExchange(drains, mobility * kh * exchangePoint.measure, x, first, tau, local);
    }
    point.moveToCell(cell);
    for (let axis = 0; axis < dimension; axis++) flux[cell * dimension + axis] = 0;
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      this.addSeepage(cell, region, mobility * region.permeabilityFactor(point.position), x, tau, local);
      if (drains) this.addWell(drains.conductance * point.measure, x, first, out, tau, local);
    }
    for (let k = (cell + 1) * dimension; k < (cell + this.points.span) * dimension; k++)
      flux[k] = flux[k - dimension];

    const count = (drains ? 2 : 1) * this.q.count;
    for (let i = 0; out && i < count; i++) out[unknowns[first + i]] += terms[i];
    if (local && region.decayPerStrain && Math.abs(decay) < WIDEST_CHANGE)
      this.addSqueezing(cell, tau * region.decayPerStrain, count, local);
  }

  /** ln(k₀/k). */
  private decayOf(cell: number, { decayPerStrain }: RegionSoil): number {
    const { points } = this;
    let sum = 0;
    for (let k = 0; decayPerStrain && k < points.perCell; k++)
      sum += points.volumetricStrain(points.firstOf(cell) + k, points.trialStrain);
    return (decayPerStrain * sum) / points.perCell;
  }

  private addSeepage(
    cell: number,
    { soil, nonDarcy }: RegionSoil,
    mobility: number,
    x: Float64Array,
    tau: number,
    local: Float64Array | null,
  ): void {
    const { gradient, terms, along, driven } = this;
    const { gradient: shape, count } = this.q;
    const { unknowns, width: size } = this.matrix;
    const { measure, pointCount } = this.point;
    const dimension = gradient.length;
    const up = dimension - 1;
    const offset = this.v.count;
    let square = 0;
    for (let axis = 0; axis < dimension; axis++) {
      let slope = 0;
      for (let i = 0; i < count; i++)
        slope += shape[i * dimension + axis] * x[unknowns[cell * size + offset + i]];
      gradient[axis] = slope;
      square += slope * slope;
    }
    const hydraulicGradient = Math.sqrt(square) / this.ground.waterUnitWeight;
    const secant = nonDarcy ? secantFactor(nonDarcy, hydraulicGradient) : 1;
    const level = mobility * soil.kh;
    const upright = mobility * soil.kv;
    for (let axis = 0; axis < dimension; axis++)
      this.flux[cell * dimension + axis] -=
        ((axis === up ? upright : level) * secant * gradient[axis]) / pointCount;
    for (let i = 0; i < count; i++) {
      let inPlan = 0;
      for (let axis = 0; axis < up; axis++) inPlan += gradient[axis] * shape[i * dimension + axis];
      const rising = gradient[up] * shape[i * dimension + up];
      along[i] = inPlan + rising;
      driven[i] = level * inPlan + upright * rising;
      terms[i] -= secant * driven[i] * measure;
    }
    if (!local) return;

    // Along the gradient the flow answers with the tangent, and across it with the secant.
    const excess =
      nonDarcy && square > 0 ? (tangentFactor(nonDarcy, hydraulicGradient) - secant) / square : 0;
    const weight = tau * measure;
    for (let i = 0; i < count; i++) {
      const byX = weight * secant * level * shape[i * dimension];
      const byY = dimension === 3 ? weight * secant * level * shape[i * dimension + 1] : 0;
      const byHeight = weight * secant * upright * shape[i * dimension + up];
      const byLength = weight * excess * driven[i];
      for (let j = 0, k = 0, place = (offset + i) * size + offset; j < count; j++, k += dimension)
        local[place + j] -=
          byX * shape[k] + byY * shape[k + 1] + byHeight * shape[k + up] + byLength * along[j];
    }
  }

  private addExchange(
    { exchange, vacuum }: CellDrains,
    weight: number,
    x: Float64Array,
    first: number,
    tau: number,
    local: Float64Array | null,
  ): void {
    const { value, count } = this.exchangeShapes;
    const { unknowns, width: size } = this.matrix;
    let difference = vacuum;
    for (let i = 0; i < count; i++)
      difference += value[i] * (x[unknowns[first + i]] - x[unknowns[first + count + i]]);
    const head = Math.abs(difference) / this.ground.waterUnitWeight;
    const sink = weight * exchange.secant(head) * difference;
    const slope = local ? tau * weight * exchange.tangent(head) : 0;
    for (let i = 0; i < count; i++) {
      this.terms[i] -= sink * value[i];
      this.terms[count + i] += sink * value[i];
      for (let j = 0; local && j < count; j++) {
        const entry = slope * value[i] * value[j];
        const place = (this.v.count + i) * size + this.v.count + j;
        local[place] -= entry;
        local[place + count] += entry;
        local[place + count * size] += entry;
        local[place + count * size + count] -= entry;
      }
    }
  }

  private addWell(
    conductance: number,
    x: Float64Array,
    first: number,
    out: Float64Array | null,
    tau: number,
    local: Float64Array | null,
  ): void {
    const { gradient: shape, count } = this.q;
    const { unknowns, width: size } = this.matrix;
    const dimension = this.gradient.length;
    const offset = this.v.count + count;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        const entry = conductance * shape[(i + 1) * dimension - 1] * shape[(j + 1) * dimension - 1];
        if (out) out[unknowns[first + count + i]] -= entry * x[unknowns[first + count + j]];
        if (local) local[(offset + i) * size + offset + j] -= tau * entry;
      }
    }
  }

  /** How the flow answers to displacement, through the void ratio. */
  private addSqueezing(cell: number, scale: number, count: number, local: Float64Array): void {
    const { strainPoint, v, terms } = this;
    const size = this.matrix.width;
    strainPoint.moveToCell(cell);
    for (let k = 0; k < strainPoint.pointCount; k++) {
      strainPoint.moveToPoint(k);
      v.update();
      for (let i = 0; i < count; i++) {
        const weight = (scale * terms[i]) / strainPoint.pointCount;
        for (let j = 0; j < v.count; j++) local[(v.count + i) * size + j] += weight * v.divergence[j];
      }
    }
  }
}
