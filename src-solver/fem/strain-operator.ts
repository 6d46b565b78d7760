/** The matrix B that takes a cell's displacements to the strain at a point, with the components of ShapeStrains. */
import type { CellValues, ShapeValues } from './cell-values';
import type { Element } from './element';
import { ShapeStrains } from './shape-strains';

/** Which of the six components each pair of axes is, by rows. */
const COMPONENT = Int32Array.of(0, 3, 5, 3, 1, 4, 5, 4, 2);

export interface StrainOperator {
  /** How many displacements a cell has, and the divergence of each one's shape function, 1/m. */
  readonly count: number;
  readonly divergence: Float64Array;
  /** Call after the point has moved. */
  update(): void;
  /** B·u. */
  strainOf(displacements: Float64Array, strain: Float64Array): void;
  /** Adds Bᵀ·σ. */
  addForces(stress: Float64Array, forces: Float64Array): void;
  /** Adds Bᵀ·D·B dV to the first rows and columns of `local`, whose rows are `size` long. D is by rows. */
  addStiffness(tangent: Float64Array, dV: number, local: Float64Array, size: number): void;
}

export function strainOperator(point: CellValues, element: Element): StrainOperator {
  const shapes = point.shapesOf(element);
  return point.geometry.dimension === 2 ? new SectionStrains(point, shapes) : new SolidStrains(shapes);
}

/** These are the hottest loops of a staged run, so the four components of 2D are written out. */
class SectionStrains extends ShapeStrains implements StrainOperator {
  strainOf(displacements: Float64Array, out: Float64Array): void {
    const { strain, count } = this;
    for (let c = 0; c < 4; c++) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += strain[4 * i + c] * displacements[i];
      out[c] = sum;
    }
  }

  addForces(stress: Float64Array, forces: Float64Array): void {
    for (let i = 0; i < this.count; i++)
      forces[i] += this.work(i, stress[0], stress[1], stress[2], stress[3]);
  }

  addStiffness(d: Float64Array, dV: number, local: Float64Array, size: number): void {
    for (let i = 0; i < this.count; i++) {
      const xx = dV * this.work(i, d[0], d[4], d[8], d[12]);
      const yy = dV * this.work(i, d[1], d[5], d[9], d[13]);
      const zz = dV * this.work(i, d[2], d[6], d[10], d[14]);
      const xy = dV * this.work(i, d[3], d[7], d[11], d[15]);
      for (let j = 0; j < this.count; j++) local[i * size + j] += this.work(j, xx, yy, zz, xy);
    }
  }

  private work(shape: number, xx: number, yy: number, zz: number, xy: number): number {
    const { strain } = this;
    const k = 4 * shape;
    return xx * strain[k] + yy * strain[k + 1] + zz * strain[k + 2] + xy * strain[k + 3];
  }
}

/** In 3D half of B is zero and the rest is the shape functions' gradients, so it is never formed. */
class SolidStrains implements StrainOperator {
  readonly count: number;
  readonly divergence: Float64Array;
  private readonly gradient: Float64Array;
  private readonly stress = new Float64Array(6);

  constructor({ gradient }: ShapeValues) {
    this.count = gradient.length;
    this.divergence = this.gradient = gradient;
  }

  update(): void {
    // The gradients follow the point by themselves.
  }

  strainOf(u: Float64Array, strain: Float64Array): void {
    const { gradient: g, count } = this;
    for (let c = 0; c < 6; c++) strain[c] = 0;
    for (let k = 0; k < count; k += 3) {
      strain[0] += g[k] * u[k];
      strain[1] += g[k + 1] * u[k + 1];
      strain[2] += g[k + 2] * u[k + 2];
      strain[3] += g[k + 1] * u[k] + g[k] * u[k + 1];
      strain[4] += g[k + 2] * u[k + 1] + g[k + 1] * u[k + 2];
      strain[5] += g[k + 2] * u[k] + g[k] * u[k + 2];
    }
  }

  addStiffness(d: Float64Array, dV: number, local: Float64Array, size: number): void {
    const { gradient: g, count, stress } = this;
    for (let row = 0; row < count; row++) {
      const axis = row % 3;
      const x = g[row - axis] * dV;
      const y = g[row - axis + 1] * dV;
      const z = g[row - axis + 2] * dV;
      const a = 6 * COMPONENT[3 * axis];
      const b = 6 * COMPONENT[3 * axis + 1];
      const c = 6 * COMPONENT[3 * axis + 2];
      for (let i = 0; i < 6; i++) stress[i] = x * d[a + i] + y * d[b + i] + z * d[c + i];
      this.addForces(stress, local, row * size);
    }
  }

  addForces(stress: Float64Array, out: Float64Array, first: number = 0): void {
    const { gradient: g, count } = this;
    const xx = stress[0];
    const yy = stress[1];
    const zz = stress[2];
    const xy = stress[3];
    const yz = stress[4];
    const xz = stress[5];
    for (let k = 0; k < count; k += 3) {
      const x = g[k];
      const y = g[k + 1];
      const z = g[k + 2];
      out[first + k] += xx * x + xy * y + xz * z;
      out[first + k + 1] += xy * x + yy * y + yz * z;
      out[first + k + 2] += xz * x + yz * y + zz * z;
    }
  }
}
