/** The fields of a frame that the residuals need. Each is linear in a cell, and is kept at the cell's corners. */
import { SIMPLEX_EDGES } from '../../mesh/topology';
import { permeabilityFactor, type KVariation } from '../../model/permeability';
import { nodesPerCell } from '../../results/quadratic';
import { farShare, recordSize } from '../../results/records';
import type { Frame, ResultHead } from '../../results/types';
import type { Cells } from './cells';
import type { RegionNow } from './regions';

/** Where entry (i, j) of a symmetric tensor lies, at 3i + j. The order is xx, yy, zz, xy, yz, xz. */
export const COMPONENT = Int32Array.of(0, 3, 5, 3, 1, 4, 5, 4, 2);

export class CornerFields {
  /** The change of effective stress since the start, with compression positive: 2·dimension components, kPa. */
  readonly stress: Float64Array;
  /** The excess pore pressure, kPa. Zero in ground that does not consolidate. */
  readonly pressure: Float64Array;
  /** The factor on the soil's permeability. */
  readonly permeability: Float64Array;
  /** For each cell, the Darcy velocity where that factor is 1, m/day. */
  readonly flux: Float64Array;

  /** The strain at each corner of one cell, with extension positive, as a tensor's own components. */
  private readonly strain = new Float64Array(4 * 6);
  private readonly hoop = new Float64Array(3);
  private readonly movement: Float64Array;
  private readonly edges: Int32Array;
  private readonly variations: (KVariation | undefined)[] = [];

  constructor(
    private readonly head: ResultHead,
    private readonly cells: Cells,
  ) {
    const { dimension, vertex, count } = cells;
    this.stress = new Float64Array(vertex.length * 2 * dimension);
    this.pressure = new Float64Array(vertex.length);
    this.permeability = new Float64Array(vertex.length).fill(1);
    this.flux = new Float64Array(count * dimension);
    this.movement = new Float64Array(head.mesh.nodes.length);
    this.edges = Int32Array.from(SIMPLEX_EDGES[dimension].flat());
  }

  read(frame: Frame, regions: RegionNow[]): void {
    const { soil, stress } = frame.arrays;
    this.varyPermeability(regions);
    if (soil) this.stressFromRecords(soil);
    else if (stress) this.stressAsSolved(stress, regions);
    else this.stressByHooke(frame.arrays.displacement, regions);
    this.readWater(frame, regions);
  }

  /** The water that unit volume has gained since an earlier frame, or since rest. */
  findGain(frame: Frame, earlier: Frame | undefined, regions: RegionNow[], gain: Float64Array): void {
    const { movement, strain } = this;
    const { dimension, count, region, vertex } = this.cells;
    const { displacement, excessPorePressure } = frame.arrays;
    const then = earlier?.arrays;
    for (let i = 0; i < movement.length; i++)
      movement[i] = displacement[i] - (then ? then.displacement[i] : 0);
    for (let cell = 0; cell < count; cell++) {
      const { state, soil } = regions[region[cell]];
      if (state !== 'consolidating') continue;
      this.findStrain(movement, cell);
      for (let i = 0, corner = cell * (dimension + 1); i <= dimension; i++, corner++) {
        const rise =
          excessPorePressure[vertex[corner]] - (then ? then.excessPorePressure[vertex[corner]] : 0);
        gain[corner] =
          soil.biotCoefficient * (strain[6 * i] + strain[6 * i + 1] + strain[6 * i + 2]) +
          soil.storage * rise;
      }
    }
  }

  private varyPermeability(regions: RegionNow[]): void {
    const { dimension, region, vertex } = this.cells;
    const { nodes, origin } = this.head.mesh;
    if (regions.every(({ kVariation }, r) => kVariation === this.variations[r])) return;
    regions.forEach(({ kVariation }, r) => (this.variations[r] = kVariation));
    vertex.forEach((node, corner) => {
      const variation = this.variations[region[Math.floor(corner / (dimension + 1))]];
      const position = nodes.subarray(node * dimension, (node + 1) * dimension);
      this.permeability[corner] = permeabilityFactor(variation, origin, position);
    });
  }

  private readWater({ arrays }: Frame, regions: RegionNow[]): void {
    const { pressure, permeability, flux } = this;
    const { dimension, count, region, vertex, gradients } = this.cells;
    const corners = dimension + 1;
    pressure.fill(0);
    flux.fill(0);
    for (let cell = 0; cell < count; cell++) {
      const { state, soil } = regions[region[cell]];
      if (state !== 'consolidating') continue;
      let factor = 0;
      for (let corner = cell * corners; corner < (cell + 1) * corners; corner++) {
        pressure[corner] = arrays.excessPorePressure[vertex[corner]];
        factor += permeability[corner] / corners;
      }
      for (let axis = 0, k = cell * dimension; axis < dimension; axis++, k++) {
        let slope = 0;
        for (let corner = cell * corners; corner < (cell + 1) * corners; corner++)
          slope += pressure[corner] * gradients[corner * dimension + axis];
        const mobility = (axis === dimension - 1 ? soil.kv : soil.kh) / this.head.water.unitWeight;
        // A frame's own flux follows non-Darcy flow, and permeability that falls with the void ratio.
        flux[k] = arrays.flux ? arrays.flux[k] / factor : -mobility * slope;
      }
    }
  }

  /** Absent ground has no stress, so its change is the loss of what it had at first. */
  private stressFromRecords(records: Float32Array): void {
    const { stress } = this;
    const { dimension, count } = this.cells;
    const [corners, width, size, far] = [
      dimension + 1,
      2 * dimension,
      recordSize(dimension),
      farShare(dimension),
    ];
    const initial = this.head.staging?.initialStress;
    for (let cell = 0; cell < count; cell++) {
      for (let c = 0; c < width; c++) {
        let sum = 0;
        for (let point = cell * corners; point < (cell + 1) * corners; point++) {
          stress[point * width + c] = records[point * size + c] - (initial ? initial[point * width + c] : 0);
          sum += stress[point * width + c];
        }
        for (let point = cell * corners; point < (cell + 1) * corners; point++)
          stress[point * width + c] = (stress[point * width + c] - far * sum) / (1 - corners * far);
      }
    }
  }

  private stressAsSolved(solved: Float32Array, regions: RegionNow[]): void {
    const { stress } = this;
    const { dimension, region, vertex } = this.cells;
    if (dimension === 3) return stress.set(solved);
    for (let corner = 0; corner < vertex.length; corner++) {
      const { nu } = regions[region[Math.floor(corner / 3)]].soil;
      stress[4 * corner] = solved[3 * corner];
      stress[4 * corner + 1] = solved[3 * corner + 1];
      stress[4 * corner + 2] = nu * (solved[3 * corner] + solved[3 * corner + 1]);
      stress[4 * corner + 3] = solved[3 * corner + 2];
    }
  }

  private stressByHooke(displacement: Float64Array, regions: RegionNow[]): void {
    const { stress, strain } = this;
    const { dimension, count, region } = this.cells;
    const width = 2 * dimension;
    for (let cell = 0, k = 0; cell < count; cell++) {
      const { lambda, shearModulus } = regions[region[cell]].soil;
      this.findStrain(displacement, cell);
      for (let i = 0; i <= dimension; i++) {
        const isotropic = lambda * (strain[6 * i] + strain[6 * i + 1] + strain[6 * i + 2]);
        for (let c = 0; c < width; c++)
          stress[k++] = -2 * shearModulus * strain[6 * i + c] - (c < 3 ? isotropic : 0);
      }
    }
  }

  private findStrain(u: Float64Array, cell: number): void {
    const { strain, edges } = this;
    const { dimension, gradients } = this.cells;
    const nodes = this.head.mesh.cells;
    const first = cell * nodesPerCell(dimension);
    for (let k = 0; k < 6 * (dimension + 1); k++) strain[k] = 0;
    // Along an edge from one of its ends, a quadratic's slope is 4·middle − 3·near − far.
    for (let end = 0; end < edges.length; end++) {
      const near = nodes[first + edges[end]] * dimension;
      const far = nodes[first + edges[end ^ 1]] * dimension;
      const middle = nodes[first + dimension + 1 + (end >> 1)] * dimension;
      const gradient = (cell * (dimension + 1) + edges[end ^ 1]) * dimension;
      for (let i = 0; i < dimension; i++) {
        const slope = 4 * u[middle + i] - 3 * u[near + i] - u[far + i];
        for (let j = 0; j < dimension; j++)
          strain[6 * edges[end] + COMPONENT[3 * i + j]] +=
            (i === j ? 1 : 0.5) * slope * gradients[gradient + j];
      }
    }
    if (this.head.axisymmetric) this.findHoopStrain(u, cell);
  }

  /** u/r is not linear, and has no value on the axis, so it is extrapolated from the integration points. */
  private findHoopStrain(u: Float64Array, cell: number): void {
    const { hoop, strain } = this;
    const { radius } = this.cells;
    const nodes = this.head.mesh.cells;
    const far = farShare(2);
    for (let point = 0; point < 3; point++) {
      let outward = 0;
      let r = 0;
      for (let i = 0; i < 3; i++) {
        const share = i === point ? 1 - 2 * far : far;
        const next = (i + 1) % 3 === point ? 1 - 2 * far : far;
        outward +=
          share * ((2 * share - 1) * u[2 * nodes[6 * cell + i]] + 4 * next * u[2 * nodes[6 * cell + 3 + i]]);
        r += share * radius[3 * cell + i];
      }
      hoop[point] = outward / r;
    }
    for (let i = 0; i < 3; i++)
      strain[6 * i + 2] = (hoop[i] - far * (hoop[0] + hoop[1] + hoop[2])) / (1 - 3 * far);
  }
}
