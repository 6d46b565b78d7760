/** The recovered fields, and how far the finite element ones are from them. */
import { CellGeometry } from '../../fem/cell-geometry';
import { simplexRule } from '../../fem/quadrature';
import type { Frame } from '../../results/types';
import type { Setting } from '../estimator';
import type { CellData } from './cell-data';
import { FIT_SIZE, PRESSURE_AT } from './fit';
import { combine, CUBIC, Monomials, QUADRATIC } from './monomials';
import type { Patches } from './patches';

/** Exact for the square of a cubic. */
const RULE = simplexRule(2, 6);

/** Integrals of squares over the ground that is present. Those of pressure cover only the ground that consolidates. */
export interface Norms {
  /** For each cell, of the error in displacement and then in pressure. */
  errors: Float64Array;
  displacement: number;
  pressure: number;
  /** Of the shear modulus times the strain, where the ground consolidates. */
  stress: number;
  /** Of the pressure, and of one, times the soil's capacity. */
  drainedStrain: number;
  capacity: number;
  volume: number;
  wetVolume: number;
}

/** The quadratic shape function of one of a cell's six nodes. */
function shapeAt(local: number, barycentric: number[]): number {
  const share = barycentric[local % 3];
  return local < 3 ? share * (2 * share - 1) : 4 * share * barycentric[(local + 1) % 3];
}

export class RecoveredFields {
  private readonly terms: Monomials;
  private readonly geometry: CellGeometry;
  private readonly recovered = new Float64Array(3);
  private readonly solved = new Float64Array(3);
  /** Of the point last recovered: its x, and the sum of its shares of the corners that have a patch. */
  private x = 0;
  private total = 0;

  constructor(
    private readonly setting: Setting,
    private readonly patches: Patches,
    private readonly coefficients: Float64Array,
  ) {
    this.terms = new Monomials(patches.axes);
    this.geometry = new CellGeometry(2, setting.ground.mesh.vertices, setting.ground.mesh.cells);
  }

  /** ux, uy and p at a point inside a cell: a blend of its corners' patches. The array is used again. */
  recoveredAt(cell: number, barycentric: number[]): Float64Array {
    const { terms, coefficients, recovered } = this;
    const { vertices, cells } = this.setting.ground.mesh;
    let x = 0;
    let y = 0;
    let total = 0;
    for (let corner = 0; corner < 3; corner++) {
      x += barycentric[corner] * vertices[2 * cells[3 * cell + corner]];
      y += barycentric[corner] * vertices[2 * cells[3 * cell + corner] + 1];
      if (this.patches.ofCorner[3 * cell + corner] >= 0) total += barycentric[corner];
    }
    this.x = x;
    this.total = total;
    recovered[0] = recovered[1] = recovered[2] = 0;
    for (let corner = 0; corner < 3; corner++) {
      const patch = this.patches.ofCorner[3 * cell + corner];
      if (patch < 0) continue;
      const share = barycentric[corner] / total;
      terms.moveToPatch(patch);
      terms.moveTo(x, y);
      recovered[0] += share * combine(terms.value, coefficients, FIT_SIZE * patch, CUBIC);
      recovered[1] += share * combine(terms.value, coefficients, FIT_SIZE * patch + CUBIC, CUBIC);
      recovered[2] += share * combine(terms.value, coefficients, FIT_SIZE * patch + PRESSURE_AT, QUADRATIC);
    }
    return recovered;
  }

  /** The same of the finite element solution. */
  solvedAt({ arrays }: Frame, cell: number, barycentric: number[]): Float64Array {
    const { solved } = this;
    const { displacement: u, excessPorePressure } = arrays;
    const { cellNodes } = this.setting.space.fields.displacement;
    solved[0] = solved[1] = solved[2] = 0;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = cellNodes[6 * cell + corner];
      const middle = cellNodes[6 * cell + 3 + corner];
      const ofVertex = shapeAt(corner, barycentric);
      const ofMiddle = shapeAt(3 + corner, barycentric);
      solved[0] += ofVertex * u[2 * vertex] + ofMiddle * u[2 * middle];
      solved[1] += ofVertex * u[2 * vertex + 1] + ofMiddle * u[2 * middle + 1];
      solved[2] += barycentric[corner] * excessPorePressure[vertex];
    }
    return solved;
  }

  /** In fill, where only the shape of the cubic is known: the square of what a quadratic misses of it, m². */
  private missedAt(cell: number, barycentric: number[]): number {
    const { terms, coefficients } = this;
    const { cellNodes, positions } = this.setting.space.fields.displacement;
    let alongX = this.recovered[0];
    let alongY = this.recovered[1];
    for (let corner = 0; corner < 3; corner++) {
      const patch = this.patches.ofCorner[3 * cell + corner];
      if (patch < 0) continue;
      terms.moveToPatch(patch);
      for (let local = 0; local < 6; local++) {
        const node = cellNodes[6 * cell + local];
        const share = (shapeAt(local, barycentric) * barycentric[corner]) / this.total;
        terms.moveTo(positions[2 * node], positions[2 * node + 1]);
        alongX -= share * combine(terms.value, coefficients, FIT_SIZE * patch, CUBIC);
        alongY -= share * combine(terms.value, coefficients, FIT_SIZE * patch + CUBIC, CUBIC);
      }
    }
    return alongX ** 2 + alongY ** 2;
  }

  /** m². */
  area(cell: number): number {
    this.geometry.moveTo(cell);
    return this.geometry.volume;
  }

  measure(frame: Frame, { regions, strains }: CellData): Norms {
    const { mesh, soils, innerRadius } = this.setting.ground;
    const errors = new Float64Array(2 * mesh.cellRegion.length);
    const norms: Norms = {
      errors,
      displacement: 0,
      pressure: 0,
      stress: 0,
      drainedStrain: 0,
      capacity: 0,
      volume: 0,
      wetVolume: 0,
    };
    for (let cell = 0; cell < mesh.cellRegion.length; cell++) {
      const { state, isPlaced } = regions[mesh.cellRegion[cell]];
      if (state === 'absent') continue;
      const area = this.area(cell);
      let volume = 0;
      let pressure = 0;
      let pressureError = 0;
      for (let k = 0; k < RULE.weights.length; k++) {
        const better = this.recoveredAt(cell, RULE.points[k]);
        const solved = this.solvedAt(frame, cell, RULE.points[k]);
        const dV = area * RULE.weights[k] * (innerRadius === null ? 1 : innerRadius + this.x);
        const gap = (better[0] - solved[0]) ** 2 + (better[1] - solved[1]) ** 2;
        errors[2 * cell] += (isPlaced ? this.missedAt(cell, RULE.points[k]) : gap) * dV;
        norms.displacement += (solved[0] ** 2 + solved[1] ** 2) * dV;
        pressureError += (better[2] - solved[2]) ** 2 * dV;
        pressure += solved[2] ** 2 * dV;
        volume += dV;
      }
      norms.volume += volume;
      if (state !== 'consolidating') continue;
      const { shearModulus, capacity } = soils[mesh.cellRegion[cell]];
      errors[2 * cell + 1] = pressureError;
      norms.pressure += pressure;
      norms.drainedStrain += capacity ** 2 * pressure;
      norms.capacity += capacity ** 2 * volume;
      norms.wetVolume += volume;
      for (let i = 4 * cell; i < 4 * cell + 4; i++) norms.stress += (shearModulus * strains[i]) ** 2 * volume;
    }
    return norms;
  }
}
