import { CellGeometry } from '../fem/cell-geometry';
import { SIMPLEX_EDGES } from '../mesh/topology';
import { permeabilityFactor } from '../model/permeability';
import { elasticStress } from '../soil/elastic';
import { nodesPerCell } from './quadratic';
import { farShare, hydrostatic, hydrostaticIn, recordOffset, recordSize, regionState } from './records';
import type { Frame, ResultHead } from './types';

export const [XX, YY, ZZ, XY, YZ, XZ] = [0, 1, 2, 3, 4, 5];

/** Extrapolates linearly to a cell's corner from its integration points, whose values lie `step` apart. */
function atCorner(
  values: Float32Array,
  first: number,
  step: number,
  dimension: number,
  corner: number,
): number {
  const far = farShare(dimension);
  let sum = 0;
  for (let i = 0; i <= dimension; i++) sum += values[first + i * step];
  return (values[first + corner * step] - far * sum) / (1 - (dimension + 1) * far);
}

/**
 * The state of the soil at one corner of one cell, reused from corner to corner. Tensors are in the order
 * xx, yy, zz, xy, yz, xz, with compression positive; in 2D, z is out of the plane, or the hoop direction.
 */
export class PointState {
  /** Shear strains are engineering ones, twice the tensor's. */
  readonly strain = new Float64Array(6);
  /** The change from the initial state, kPa. */
  readonly effectiveStress = new Float64Array(6);
  /** Darcy velocity, m/day. */
  readonly flux = new Float64Array(3);
  /** The part of the total stress that the pore water has taken on since the start, kPa. */
  waterStress = 0;

  /** Only with `staging`: the whole effective stress, and the whole of the water's part of the total stress, kPa. */
  readonly wholeStress = new Float64Array(6);
  wholeWaterStress = 0;
  /** Only with `staging`. The last two are NaN in a soil that has none. */
  mobilised = 0;
  preconsolidation = NaN;
  voidRatio = NaN;

  /** Where the vertical normal component lies in a tensor. */
  readonly vertical: number;

  private readonly geometry: CellGeometry;
  private readonly stride: number;
  /** ∂uᵢ/∂xⱼ at 3i + j. */
  private readonly gradient = new Float64Array(9);
  private cell = -1;

  constructor(private readonly head: ResultHead) {
    const { dimension, nodes, cells } = head.mesh;
    this.vertical = dimension - 1;
    this.stride = nodesPerCell(dimension);
    this.geometry = new CellGeometry(dimension, nodes, cells, this.stride);
  }

  moveTo(frame: Frame, cell: number, corner: number): void {
    if (frame.arrays.soil) {
      this.readRecords(frame, frame.arrays.soil, cell, corner);
      this.readWater(frame, cell, corner);
      return;
    }
    if (cell !== this.cell) this.geometry.moveTo((this.cell = cell));
    if (frame.arrays.stress) this.strainUnder(frame.arrays.stress, corner);
    else this.findStrain(frame.arrays.displacement, corner);

    const { mesh, regions, water } = this.head;
    const { soil, kVariation } = regions[mesh.cellRegion[cell]];
    const { strain, effectiveStress, flux } = this;
    elasticStress(soil, strain, 0, effectiveStress, 6);

    const { dimension, cells } = mesh;
    const pressure = frame.arrays.excessPorePressure;
    this.waterStress = soil.biotCoefficient * pressure[cells[cell * this.stride + corner]];
    // The slope of the pressure is the cell's mean, so it goes with the permeability at the cell's centre.
    const factor = kVariation ? permeabilityFactor(kVariation, mesh.origin, this.centre()) : 1;
    for (let axis = 0; axis < dimension; axis++) {
      let slope = 0;
      for (let i = 0; i <= dimension; i++) {
        slope += pressure[cells[cell * this.stride + i]] * this.geometry.gradients[i * dimension + axis];
      }
      flux[axis] = (-(axis === dimension - 1 ? soil.kv : soil.kh) / water.unitWeight) * factor * slope;
    }
  }

  private centre(): number[] {
    const { corners, dimension } = this.geometry;
    const centre = new Array<number>(dimension).fill(0);
    for (let k = 0; k < (dimension + 1) * dimension; k++)
      centre[k % dimension] += corners[k] / (dimension + 1);
    return centre;
  }

  private readRecords(frame: Frame, records: Float32Array, cell: number, corner: number): void {
    const { dimension } = this.head.mesh;
    const [points, width, size] = [dimension + 1, 2 * dimension, recordSize(dimension)];
    const first = cell * points * size;
    const initial = this.head.staging?.initialStress;
    for (let i = 0; i < width; i++) {
      this.wholeStress[i] = atCorner(records, first + i, size, dimension, corner);
      this.effectiveStress[i] =
        this.wholeStress[i] -
        (initial ? atCorner(initial, cell * points * width + i, width, dimension, corner) : 0);
      this.strain[i] = atCorner(records, first + width + i, size, dimension, corner);
    }
    for (let axis = 0; axis < dimension; axis++)
      this.flux[axis] = frame.arrays.flux?.[cell * dimension + axis] ?? 0;

    const mobilised = first + recordOffset(dimension, 'mobilised');
    let [least, greatest] = [Infinity, -Infinity];
    for (let i = 0; i < points; i++) {
      least = Math.min(least, records[mobilised + i * size]);
      greatest = Math.max(greatest, records[mobilised + i * size]);
    }
    this.mobilised = Math.min(
      greatest,
      Math.max(least, atCorner(records, mobilised, size, dimension, corner)),
    );
    const ifKnown = (at: number): number =>
      records[at] > 0 && records[at] < Infinity
        ? Math.max(0, atCorner(records, at, size, dimension, corner))
        : NaN;
    this.preconsolidation = ifKnown(first + recordOffset(dimension, 'preconsolidation'));
    this.voidRatio = ifKnown(first + recordOffset(dimension, 'voidRatio'));
  }

  private readWater(frame: Frame, cell: number, corner: number): void {
    const { head } = this;
    const { dimension, cells, cellRegion, nodes } = head.mesh;
    const region = cellRegion[cell];
    const vertex = cells[cell * this.stride + corner];
    const height = nodes[(vertex + 1) * dimension - 1];
    const excess =
      regionState(head, frame, region) === 'consolidating' ? frame.arrays.excessPorePressure[vertex] : 0;
    this.wholeWaterStress =
      head.regions[region].soil.biotCoefficient * excess + hydrostaticIn(head, frame, height);
    this.waterStress = this.wholeWaterStress - hydrostatic(head, head.water.level, height);
  }

  /** The strain that gives a solved stress back by Hooke's law. */
  private strainUnder(stresses: Float32Array, corner: number): void {
    const { mesh, regions } = this.head;
    const { lambda, shearModulus } = regions[mesh.cellRegion[this.cell]].soil;
    const { dimension } = mesh;
    const width = (dimension * (dimension + 1)) / 2;
    const first = width * ((dimension + 1) * this.cell + corner);
    let mean = 0;
    for (let i = 0; i < dimension; i++) mean += stresses[first + i] / dimension;
    this.strain.fill(0);
    for (let i = 0; i < dimension; i++)
      this.strain[i] =
        mean / (dimension * lambda + 2 * shearModulus) + (stresses[first + i] - mean) / (2 * shearModulus);
    for (let i = dimension; i < width; i++)
      this.strain[XY + i - dimension] = stresses[first + i] / shearModulus;
  }

  private findStrain(displacement: Float64Array, corner: number): void {
    const { dimension, cells, nodes } = this.head.mesh;
    const { gradient: g, strain } = this;
    const first = this.cell * this.stride;
    const node = cells[first + corner];
    const edges = SIMPLEX_EDGES[dimension];
    g.fill(0);
    // Along each edge from the corner, a quadratic's slope is 4·middle − 3·near − far.
    for (let e = 0; e < edges.length; e++) {
      if (edges[e][0] !== corner && edges[e][1] !== corner) continue;
      const other = edges[e][0] + edges[e][1] - corner;
      const middle = cells[first + dimension + 1 + e] * dimension;
      const far = cells[first + other] * dimension;
      for (let i = 0; i < dimension; i++) {
        const slope =
          4 * displacement[middle + i] - 3 * displacement[node * dimension + i] - displacement[far + i];
        for (let j = 0; j < dimension; j++)
          g[3 * i + j] += slope * this.geometry.gradients[other * dimension + j];
      }
    }
    if (this.head.axisymmetric) {
      const radius = nodes[2 * node] + this.head.mesh.origin[0];
      // On the axis, u/r tends to ∂u/∂r.
      g[8] = radius > 1e-9 * this.geometry.height(corner) ? displacement[2 * node] / radius : g[0];
    }
    strain[XX] = -g[0];
    strain[YY] = -g[4];
    strain[ZZ] = -g[8];
    strain[XY] = -(g[1] + g[3]);
    strain[YZ] = -(g[5] + g[7]);
    strain[XZ] = -(g[2] + g[6]);
  }
}
