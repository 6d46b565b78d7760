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
import { simplexRule } from '../fem/quadrature';
import { ShapeStrains } from '../fem/shape-strains';
import { secantFactor, tangentFactor } from '../soil/hansbo-flow';
import type { BiotSpace, CellDrains, Ground, RegionSoil } from './formulation';
import type { SoilPoints } from './soil-points';

/** Permeability follows void ratio over no more than this many factors of e, so that a wild iterate does no harm. */
const WIDEST_CHANGE = 14;

export class IncrementalFlow {
  /** The Darcy velocity in each cell as last found, m/day. */
  readonly flux: Float64Array;
  private readonly point: CellValues;
  private readonly q: ShapeValues;
  /** A second point, since the flow itself needs no displacement shapes. */
  private readonly strainPoint: CellValues;
  private readonly v: ShapeStrains;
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
    this.point = new CellValues(ground, simplexRule(dimension, 2));
    this.q = this.point.shapesOf(fields.pressure.element);
    this.strainPoint = new CellValues(ground, simplexRule(dimension, 2));
    this.v = new ShapeStrains(this.strainPoint, this.strainPoint.shapesOf(fields.displacement.element));
    this.flux = new Float64Array(cellRegion.length * dimension);
    this.gradient = new Float64Array(dimension);
    this.terms = new Float64Array(2 * this.q.count);
  }

  /** Adds one cell's terms to `out`, or τ times their derivative to `local`. */
  add(
    cell: number,
    region: RegionSoil,
    drains: CellDrains | null,
    x: Float64Array,
    out: Float64Array | null,
    tau: number,
    local: Float64Array | null,
  ): void {
    const { point, terms } = this;
    const { unknowns, width: size } = this.matrix;
    const first = cell * size + this.v.count;
    const decay = this.decayOf(cell, region);
    const mobility =
      Math.exp(-Math.max(-WIDEST_CHANGE, Math.min(decay, WIDEST_CHANGE))) / this.ground.waterUnitWeight;
    terms.fill(0);
    point.moveToCell(cell);
    let volume = 0;
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      volume += point.measure;
      if (drains) this.addExchange(drains, mobility * region.soil.kh * point.measure, x, first, tau, local);
    }
    this.addSeepage(cell, region, mobility, volume, x, tau, local);

    const count = (drains ? 2 : 1) * this.q.count;
    for (let i = 0; out && i < count; i++) out[unknowns[first + i]] += terms[i];
    if (drains) this.addWell(drains.conductance * volume, x, first, out, tau, local);
    if (local && region.decayPerStrain && Math.abs(decay) < WIDEST_CHANGE)
      this.addSqueezing(cell, tau * region.decayPerStrain, count, local);
  }

  /** ln(k₀/k). */
  private decayOf(cell: number, { decayPerStrain }: RegionSoil): number {
    const { points } = this;
    let sum = 0;
    for (let k = 0; decayPerStrain && k < points.perCell; k++)
      sum += points.volumetricStrain(cell * points.perCell + k, points.trialStrain);
    return (decayPerStrain * sum) / points.perCell;
  }

  private addSeepage(
    cell: number,
    { soil, nonDarcy }: RegionSoil,
    mobility: number,
    volume: number,
    x: Float64Array,
    tau: number,
    local: Float64Array | null,
  ): void {
    const { gradient, terms } = this;
    const { gradient: shape, count } = this.q;
    const { unknowns, width: size } = this.matrix;
    const dimension = gradient.length;
    const offset = this.v.count;
    let square = 0;
    for (let axis = 0; axis < dimension; axis++) {
      gradient[axis] = 0;
      for (let i = 0; i < count; i++)
        gradient[axis] += shape[i * dimension + axis] * x[unknowns[cell * size + offset + i]];
      square += gradient[axis] ** 2;
    }
    const hydraulicGradient = Math.sqrt(square) / this.ground.waterUnitWeight;
    const secant = nonDarcy ? secantFactor(nonDarcy, hydraulicGradient) : 1;
    // Along the gradient the flow answers with the tangent, and across it with the secant.
    const excess =
      nonDarcy && square > 0 ? (tangentFactor(nonDarcy, hydraulicGradient) - secant) / square : 0;

    for (let axis = 0; axis < dimension; axis++) {
      const conductivity = mobility * (axis === dimension - 1 ? soil.kv : soil.kh);
      const velocity = (this.flux[cell * dimension + axis] = -conductivity * secant * gradient[axis]);
      for (let j = 0; j < count; j++) {
        terms[j] += velocity * shape[j * dimension + axis] * volume;
        if (!local) continue;
        let along = 0;
        for (let other = 0; other < dimension; other++)
          along += gradient[other] * shape[j * dimension + other];
        const slope =
          tau *
          volume *
          conductivity *
          (secant * shape[j * dimension + axis] + excess * gradient[axis] * along);
        for (let i = 0; i < count; i++)
          local[(offset + i) * size + offset + j] -= slope * shape[i * dimension + axis];
      }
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
    const { value, count } = this.q;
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
