/**
 * The jumps across sides, and the misfits on the boundary. A side's weight is the volume of its cell, which is its
 * area times the height over it, so that a long, thin cell is measured in each direction by its own size.
 */
import { farShare } from '../../results/records';
import type { FaceCondition } from '../face-conditions';
import { LINEAR } from './cell-terms';
import { meanSquare, type Sides } from './cells';
import { COMPONENT } from './fields';
import { FLUX, TERMS, TRACTION, type Workings } from './terms';

/** On a line, the mean square error of a slope is twice these times its square at an end: quadratic, and linear. */
const AT_QUADRATIC_END = 1 / 10;
const AT_LINEAR_END = 1 / 6;

export class SideTerms {
  /** The unit normal out of the first cell of the side in hand, and the height of that cell over it, m. */
  private readonly normal = new Float64Array(3);
  private height = 0;
  /** The unbalanced traction at each of its corners, and at one integration point, kPa. */
  private readonly jumps = new Float64Array(9);
  private readonly jump = new Float64Array(3);
  private readonly position: Float64Array;
  /** 1 for each vertex that a drain holds. */
  private readonly held: Uint8Array;

  constructor(
    private readonly sides: Sides,
    private readonly workings: Workings,
    private readonly conditions: FaceCondition[],
  ) {
    this.position = new Float64Array(workings.cells.dimension);
    this.held = new Uint8Array(workings.head.mesh.vertexCount);
    for (const vertex of workings.snapshot.drains?.vertices ?? []) this.held[vertex] = 1;
  }

  add(): void {
    const { sides, normal } = this;
    const { dimension, gradients } = this.workings.cells;
    for (let side = 0; side < sides.count; side++) {
      const first = sides.opposite[side] * dimension;
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) square += gradients[first + axis] ** 2;
      this.height = 1 / Math.sqrt(square);
      for (let axis = 0; axis < dimension; axis++) normal[axis] = -this.height * gradients[first + axis];
      const one = Math.floor(sides.opposite[side] / (dimension + 1));
      const other = Math.floor(sides.far[side * dimension] / (dimension + 1));
      const condition = sides.face[side] < 0 ? null : this.conditions[sides.face[side]];
      this.addTraction(side, one, other, condition);
      if (this.workings.snapshot.before) this.addFlux(side, one, other, condition);
    }
  }

  /**
   * The normal part is weighed by the oedometric modulus and the rest by the shear modulus, so that neither overstates
   * the energy as ν nears 0.5. The stiffer of two soils takes more of a jump.
   */
  private addTraction(side: number, one: number, other: number, condition: FaceCondition | null): void {
    const { normal, jumps, jump, position, sides } = this;
    const { cells, regions, squares, head } = this.workings;
    const { dimension, region, radius, volume, vertex } = cells;
    const near = regions[region[one]];
    const far = other < 0 ? null : regions[region[other]];
    const a = near.state === 'absent' ? null : near.soil;
    const b = !far || far.state === 'absent' ? null : far.soil;
    if ((!a && !b) || near.isLeaving || far?.isLeaving) return;

    for (let k = 0; k < 3 * dimension; k++) jumps[k] = 0;
    this.push(sides.near, side, near.soil.biotCoefficient, 1);
    if (far) this.push(sides.far, side, far.soil.biotCoefficient, -1);
    const load = a && condition?.load;
    const plate = condition?.rigid ? this.facing() : -1;
    const apart = farShare(dimension - 1);
    let pressing = 0;
    let shearing = 0;
    for (let point = 0; point < dimension; point++) {
      let r = 0;
      for (let axis = 0; axis < dimension; axis++) jump[axis] = position[axis] = 0;
      for (let i = 0; i < dimension; i++) {
        const share = i === point ? 1 - (dimension - 1) * apart : apart;
        const corner = sides.near[side * dimension + i];
        r += (share * radius[corner]) / dimension;
        for (let axis = 0; axis < dimension; axis++) {
          jump[axis] += share * jumps[3 * i + axis];
          if (load) position[axis] += share * head.mesh.nodes[vertex[corner] * dimension + axis];
        }
      }
      const pressure = load ? load(position) : 0;
      let along = 0;
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) {
        if (axis === plate || (condition && condition.displacement[axis] !== null)) continue;
        const misfit = jump[axis] - pressure * normal[axis];
        along += misfit * normal[axis];
        square += misfit * misfit;
      }
      pressing += r * along * along;
      shearing += r * Math.max(0, square - along * along);
    }

    pressing *= AT_QUADRATIC_END / ((a ? a.Eoed : 0) + (b ? b.Eoed : 0)) ** 2;
    shearing *= AT_QUADRATIC_END / ((a ? a.shearModulus : 0) + (b ? b.shearModulus : 0)) ** 2;
    if (a)
      squares[one * TERMS.length + TRACTION] += volume[one] * (a.Eoed * pressing + a.shearModulus * shearing);
    if (b)
      squares[other * TERMS.length + TRACTION] +=
        volume[other] * (b.Eoed * pressing + b.shearModulus * shearing);
  }

  /** Adds one cell's total stress on the side to `jumps`. */
  private push(corners: Int32Array, side: number, biotCoefficient: number, sign: number): void {
    const { normal, jumps } = this;
    const { dimension } = this.workings.cells;
    const { stress, pressure } = this.workings.fields;
    for (let k = 0; k < dimension; k++) {
      const corner = corners[side * dimension + k];
      for (let i = 0; i < dimension; i++) {
        let traction = biotCoefficient * pressure[corner] * normal[i];
        for (let j = 0; j < dimension; j++)
          traction += stress[2 * dimension * corner + COMPONENT[3 * i + j]] * normal[j];
        jumps[3 * k + i] += sign * traction;
      }
    }
  }

  /** The axis that the side most nearly faces. */
  private facing(): number {
    const { normal } = this;
    const axis = Math.abs(normal[1]) > Math.abs(normal[0]) ? 1 : 0;
    return Math.abs(normal[2]) > Math.abs(normal[axis]) ? 2 : axis;
  }

  /** The more permeable of two soils takes more of a jump, so that sand beside clay acts as a drained face. */
  private addFlux(side: number, one: number, other: number, condition: FaceCondition | null): void {
    const { normal, sides } = this;
    const { cells, fields } = this.workings;
    const { dimension, radius, vertex } = cells;
    const { flux, permeability } = fields;
    if (this.isOpen(one) || this.isOpen(other) || (condition && condition.pressure !== null)) return;

    let leaving = 0;
    let entering = 0;
    for (let axis = 0; axis < dimension; axis++) {
      leaving += flux[one * dimension + axis] * normal[axis];
      if (other >= 0) entering += flux[other * dimension + axis] * normal[axis];
    }
    let sum = 0;
    let squares = 0;
    let r = 0;
    let nearFactor = 0;
    let farFactor = 0;
    let held = 0;
    for (let k = side * dimension; k < (side + 1) * dimension; k++) {
      const here = permeability[sides.near[k]];
      const there = other < 0 ? 0 : permeability[sides.far[k]];
      const misfit = leaving * here - entering * there + (condition ? condition.inflow : 0);
      sum += misfit;
      squares += misfit * misfit;
      r += radius[sides.near[k]] / dimension;
      nearFactor += here / dimension;
      farFactor += there / dimension;
      held += this.held[vertex[sides.near[k]]];
    }
    if (condition && held === dimension) return;

    const a = nearFactor * this.mobility(one);
    const b = farFactor * this.mobility(other);
    const density = (AT_LINEAR_END * r * meanSquare(sum, squares, dimension)) / (a + b) ** 2;
    if (a > 0) this.shareFlux(one, a, this.height, density);
    if (b > 0) this.shareFlux(other, b, (this.height * cells.volume[other]) / cells.volume[one], density);
  }

  /** Whether a cell takes whatever water comes to it. */
  private isOpen(cell: number): boolean {
    const { regions, cells } = this.workings;
    const state = cell < 0 ? null : regions[cells.region[cell]].state;
    return state === 'absent' || state === 'free-draining';
  }

  /** k/γw across the side, m²/(kPa·day). */
  private mobility(cell: number): number {
    const { regions, cells, head } = this.workings;
    if (cell < 0) return 0;
    const { state, soil } = regions[cells.region[cell]];
    const upright = this.normal[cells.dimension - 1] ** 2;
    return state === 'consolidating'
      ? (upright * soil.kv + (1 - upright) * soil.kh) / head.water.unitWeight
      : 0;
  }

  private shareFlux(cell: number, mobility: number, height: number, density: number): void {
    const { regions, cells, span, squares } = this.workings;
    const spread = span[cell] * mobility;
    // A misfit reaches no further into the cell than the water has had time to move.
    const reach = Math.min(
      1,
      Math.sqrt(spread / (LINEAR * regions[cells.region[cell]].soil.capacity)) / height,
    );
    squares[cell * TERMS.length + FLUX] += cells.volume[cell] * reach * spread * density;
  }
}
