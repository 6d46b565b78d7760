/**
 * Fits one patch: first a quadratic pressure, then a cubic displacement that is in equilibrium with it. Every residual
 * of a fit is brought to the units of its field by the patch's size and the soil's constants, so the weights are pure.
 */
import type { SoilProperties } from '../../model/properties';
import { farShare, recordSize } from '../../results/records';
import type { Setting, Snapshot } from '../estimator';
import type { CellData } from './cell-data';
import { LeastSquares } from './least-squares';
import { combine, CUBIC, LINEAR, Monomials, QUADRATIC } from './monomials';
import type { Patches } from './patches';
import { HELD_PRESSURE, type OuterSide, type Surface } from './surface';

/** The factors on the squares of the residuals. */
const WEIGHT = {
  middle: 1,
  vertex: 3,
  held: 100,
  stress: 1,
  traction: 0.3,
  equilibrium: 0.1,
  continuity: 0.3,
};

/** A patch's coefficients: those of the displacement along x, then along y, then those of the pressure. */
export const PRESSURE_AT = 2 * CUBIC;
export const FIT_SIZE = PRESSURE_AT + QUADRATIC;

export class PatchFit {
  /** `FIT_SIZE` for each patch. */
  readonly coefficients: Float64Array;
  private readonly terms: Monomials;
  private readonly forPressure = new LeastSquares(QUADRATIC, (term) => term >= LINEAR);
  private readonly forDisplacement = new LeastSquares(2 * CUBIC, (term) => term % CUBIC >= QUADRATIC);
  private readonly cellNodes: Int32Array;
  private readonly positions: Float64Array;
  /** Where the pressure of the patch in hand lies in `coefficients`. */
  private pressureAt = 0;

  constructor(
    private readonly setting: Setting,
    private readonly patches: Patches,
    private readonly data: CellData,
  ) {
    this.coefficients = new Float64Array(FIT_SIZE * patches.count);
    this.terms = new Monomials(patches.axes);
    ({ cellNodes: this.cellNodes, positions: this.positions } = setting.space.fields.displacement);
  }

  /** `data` must have read the snapshot. */
  fitAll(snapshot: Snapshot, surface: Surface): void {
    const { mesh, soils } = this.setting.ground;
    const { count, cells } = this.patches;
    const { displacement, soil: records } = snapshot.frame.arrays;
    this.coefficients.fill(0);
    for (let patch = 0; patch < count; patch++) {
      const region = mesh.cellRegion[cells.items[cells.start[patch]]];
      const { state, isPlaced } = this.data.regions[region];
      if (state === 'absent') continue;
      this.terms.moveToPatch(patch);
      this.pressureAt = FIT_SIZE * patch + PRESSURE_AT;
      if (state === 'consolidating') this.fitPressure(patch, region, snapshot, surface);
      this.forDisplacement.clear();
      if (!isPlaced) this.addNodes(patch, displacement, surface);
      for (let k = cells.start[patch]; k < cells.start[patch + 1]; k++) {
        if (!isPlaced) this.addCell(cells.items[k], region, soils[region], surface);
        else if (records) this.addRecordedStrains(cells.items[k], records);
      }
      this.forDisplacement.solve(this.coefficients, FIT_SIZE * patch);
    }
  }

  private fitPressure(patch: number, region: number, { frame, age }: Snapshot, { held }: Surface): void {
    const { terms, positions, data, forPressure: fit } = this;
    const { nodes, cells } = this.patches;
    const pressure = frame.arrays.excessPorePressure;
    const isUndrained = data.form === 'undrained';
    fit.clear();
    for (let k = nodes.start[patch]; k < nodes.start[patch + 1]; k++) {
      const node = nodes.items[k];
      if (node >= pressure.length) continue;
      terms.moveTo(positions[2 * node], positions[2 * node + 1]);
      for (let i = 0; i < QUADRATIC; i++) fit.row[i] = terms.value[i];
      fit.add(held[node] & HELD_PRESSURE && !isUndrained ? WEIGHT.held : WEIGHT.vertex, pressure[node]);
    }
    if (data.form === 'consolidation' && data.step > 0 && data.regions[region].isDarcian) {
      for (let k = cells.start[patch]; k < cells.start[patch + 1]; k++)
        this.addContinuity(cells.items[k], this.setting.ground.soils[region], Math.max(age, data.step));
    }
    fit.solve(this.coefficients, this.pressureAt);
    if (isUndrained) this.keepMean(patch, pressure);
  }

  /**
   * div(κ∇p*) = the rate at which the cell gains water, less what is supplied. Over `age` days the residual is a volume,
   * and becomes a pressure by the soil's capacity and the patch's conductance. So it fades where the front is unresolved.
   */
  private addContinuity(cell: number, { kh, kv, capacity }: SoilProperties, age: number): void {
    const { terms, data, forPressure: fit } = this;
    const { waterUnitWeight, innerRadius } = this.setting.ground;
    if (Number.isNaN(data.gains[cell])) return;
    const x = data.centres[2 * cell];
    terms.moveTo(x, data.centres[2 * cell + 1]);
    terms.findCurvatures();
    const overRadius = innerRadius === null ? 0 : 1 / (innerRadius + x);
    const conductance = kh * (terms.x[1] ** 2 + terms.x[2] ** 2) + kv * (terms.y[1] ** 2 + terms.y[2] ** 2);
    const scale = 1 / (conductance + (waterUnitWeight * capacity) / age);
    for (let i = 0; i < QUADRATIC; i++)
      fit.row[i] = scale * (kh * (terms.xx[i] + overRadius * terms.x[i]) + kv * terms.yy[i]);
    const inflow = data.gains[cell] / data.step - data.supplies[3 * cell + 2];
    fit.add(WEIGHT.continuity, scale * waterUnitWeight * inflow);
  }

  /** With no flow, the solved pressure is right in the mean over a cell, and not at its corners. */
  private keepMean(patch: number, pressure: Float64Array): void {
    const { terms, cellNodes, coefficients, pressureAt } = this;
    const { start, items } = this.patches.cells;
    let gap = 0;
    for (let k = start[patch]; k < start[patch + 1]; k++) {
      terms.averageOver(items[k], cellNodes, this.positions);
      gap -= combine(terms.value, coefficients, pressureAt, QUADRATIC);
      for (let corner = 0; corner < 3; corner++) gap += pressure[cellNodes[6 * items[k] + corner]] / 3;
    }
    coefficients[pressureAt] += gap / (start[patch + 1] - start[patch]);
  }

  private addNodes(patch: number, displacement: Float64Array, { held }: Surface): void {
    const { terms, positions, forDisplacement: fit } = this;
    const { start, items } = this.patches.nodes;
    const vertices = this.setting.head.mesh.vertexCount;
    for (let k = start[patch]; k < start[patch + 1]; k++) {
      const node = items[k];
      terms.moveTo(positions[2 * node], positions[2 * node + 1]);
      for (let i = 0; i < CUBIC; i++) fit.row[i] = fit.row[CUBIC + i] = terms.value[i];
      for (let axis = 0; axis < 2; axis++) {
        const weight =
          held[node] & (1 << axis) ? WEIGHT.held : node < vertices ? WEIGHT.vertex : WEIGHT.middle;
        fit.add(weight, displacement[2 * node + axis], CUBIC * axis, CUBIC * (axis + 1));
      }
    }
  }

  private addCell(cell: number, region: number, soil: SoilProperties, { outerSides }: Surface): void {
    const { terms, data } = this;
    const { state, isBalanced } = data.regions[region];
    const keepsWater =
      data.form === 'undrained' && state === 'consolidating' && !Number.isNaN(data.gains[cell]);
    if (!keepsWater && !data.isElastic[cell]) return;
    // A cubic and its quadratic interpolant have the same mean strain, so means are the triangle's best samples.
    terms.averageOver(cell, this.cellNodes, this.positions);
    terms.findSlopes();
    if (keepsWater) {
      const dilation = data.strains[4 * cell] + data.strains[4 * cell + 1];
      this.addStrains(WEIGHT.continuity, 1, 1, 0, dilation - data.gains[cell] / soil.biotCoefficient);
    }
    if (!data.isElastic[cell]) return;
    this.addStress(cell, soil);
    if (!isBalanced) return;
    this.addEquilibrium(cell, soil);
    const sides = outerSides[cell];
    for (let k = 0; sides && k < sides.length; k++) this.addTraction(sides[k], soil);
  }

  /** The strains of fill since it was placed. They give its displacement but for a rigid motion, which is left zero. */
  private addRecordedStrains(cell: number, records: Float32Array): void {
    const { terms, positions } = this;
    const { centres } = this.data;
    const outward = 1 - 3 * farShare(2);
    for (let point = 0; point < 3; point++) {
      const vertex = this.cellNodes[6 * cell + point];
      terms.moveTo(
        (1 - outward) * centres[2 * cell] + outward * positions[2 * vertex],
        (1 - outward) * centres[2 * cell + 1] + outward * positions[2 * vertex + 1],
      );
      terms.findSlopes();
      const strain = (3 * cell + point) * recordSize(2) + 4;
      this.addStrains(WEIGHT.stress, 1, 0, 0, -records[strain]);
      this.addStrains(WEIGHT.stress, 0, 1, 0, -records[strain + 1]);
      this.addStrains(WEIGHT.stress / 2, 0, 0, 1, -records[strain + 3]);
    }
  }

  /** Asks that a·εxx + b·εyy + c·γxy be `value`. */
  private addStrains(weight: number, a: number, b: number, c: number, value: number): void {
    this.setStrains(a, b, c);
    this.forDisplacement.add(weight, this.terms.size * value);
  }

  private setStrains(a: number, b: number, c: number): void {
    const { x, y, size } = this.terms;
    const { row } = this.forDisplacement;
    for (let i = 0; i < CUBIC; i++) {
      row[i] = size * (a * x[i] + c * y[i]);
      row[CUBIC + i] = size * (b * y[i] + c * x[i]);
    }
  }

  private addStress(cell: number, { lambda, shearModulus, Eoed }: SoilProperties): void {
    const { strains } = this.data;
    const xx = strains[4 * cell];
    const yy = strains[4 * cell + 1];
    const lateral = lambda / Eoed;
    const shear = shearModulus / Eoed;
    this.addStrains(WEIGHT.stress, 1, lateral, 0, xx + lateral * yy);
    this.addStrains(WEIGHT.stress, lateral, 1, 0, lateral * xx + yy);
    this.addStrains(2 * WEIGHT.stress, 0, 0, shear, shear * strains[4 * cell + 3]);
  }

  /** Navier's equations at the centroid. */
  private addEquilibrium(cell: number, soil: SoilProperties): void {
    const { terms, coefficients, pressureAt, forDisplacement: fit } = this;
    const { centres, supplies } = this.data;
    const { lambda, shearModulus: G, Eoed, biotCoefficient } = soil;
    const { innerRadius } = this.setting.ground;
    terms.moveTo(centres[2 * cell], centres[2 * cell + 1]);
    terms.findCurvatures();
    const { value, x, y, xx, xy, yy } = terms;
    const overRadius = innerRadius === null ? 0 : 1 / (innerRadius + centres[2 * cell]);
    const scale = terms.size ** 2 / Eoed;
    for (let i = 0; i < CUBIC; i++) {
      fit.row[i] = scale * (Eoed * (xx[i] + overRadius * (x[i] - overRadius * value[i])) + G * yy[i]);
      fit.row[CUBIC + i] = scale * (lambda + G) * xy[i];
    }
    const alongX = biotCoefficient * combine(x, coefficients, pressureAt, QUADRATIC) - supplies[3 * cell];
    fit.add(WEIGHT.equilibrium, scale * alongX);
    for (let i = 0; i < CUBIC; i++) {
      fit.row[i] = scale * (lambda + G) * (xy[i] + overRadius * y[i]);
      fit.row[CUBIC + i] = scale * (Eoed * yy[i] + G * (xx[i] + overRadius * x[i]));
    }
    const alongY = biotCoefficient * combine(y, coefficients, pressureAt, QUADRATIC) - supplies[3 * cell + 1];
    fit.add(WEIGHT.equilibrium, scale * alongY);
  }

  private addTraction({ node, normal, held, load }: OuterSide, soil: SoilProperties): void {
    const { terms, positions, forDisplacement: fit } = this;
    const { innerRadius } = this.setting.ground;
    const lateral = soil.lambda / soil.Eoed;
    const shear = soil.shearModulus / soil.Eoed;
    terms.moveTo(positions[2 * node], positions[2 * node + 1]);
    terms.findSlopes();
    const hoop = innerRadius === null ? 0 : (terms.size * lateral) / (innerRadius + positions[2 * node]);
    const water = soil.biotCoefficient * combine(terms.value, this.coefficients, this.pressureAt, QUADRATIC);
    for (let axis = 0; axis < 2; axis++) {
      if (held & (1 << axis)) continue;
      const n = normal[axis];
      this.setStrains(axis ? n * lateral : n, axis ? n : n * lateral, shear * normal[1 - axis]);
      for (let i = 0; i < CUBIC; i++) fit.row[i] += n * hoop * terms.value[i];
      fit.add(WEIGHT.traction, (terms.size * n * (water - load)) / soil.Eoed);
    }
  }
}
