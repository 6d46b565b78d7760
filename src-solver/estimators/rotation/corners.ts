/** Up to k = 1 the stress and the flux are linear in a cell, so their values at its corners say everything. */
import type { Simplex } from '../../fem/mixed/cells';
import { cornersOf, unitVector } from '../../fem/mixed/elements';
import type { Field } from '../../fem/mixed/field';
import { lagrangeAt } from '../../fem/mixed/lattice';
import type { Space } from '../../fem/mixed/space';
import type { RotationField } from '../../formulations/rotation';
import type { SoilProperties } from '../../model/properties';
import type { CellWeights } from './weights';

/** A Lagrange field at the same barycentric points of one cell after another. */
export class Sampler {
  /** Point by point, and then by component. A gradient has a row for each component. */
  readonly values: Float64Array;
  readonly gradients: Float64Array;
  private readonly shapes: number[][];
  private readonly slopes: number[][][];

  constructor(
    private readonly field: Field,
    points: number[][],
  ) {
    const { nodes, element } = field;
    this.shapes = points.map((point) => nodes.map((node) => lagrangeAt(node, point)));
    this.slopes = points.map((point) =>
      nodes.map((node) => point.map((_, by) => lagrangeAt(node, point, by))),
    );
    this.values = new Float64Array(points.length * element.components);
    this.gradients = new Float64Array(this.values.length * (points[0].length - 1));
  }

  valuesIn(cell: number, x: Float64Array): Float64Array {
    const { field, shapes, values } = this;
    const [unknowns, { components }] = [field.unknownsOf(cell), field.element];
    values.fill(0);
    for (let k = 0; k < shapes.length; k++)
      for (let node = 0; node < shapes[k].length; node++)
        for (let c = 0; c < components; c++)
          values[k * components + c] += shapes[k][node] * x[unknowns[node * components + c]];
    return values;
  }

  gradientsIn({ cell, dimension: d, gradients: ofCorners }: Simplex, x: Float64Array): Float64Array {
    const { field, slopes, gradients } = this;
    const [unknowns, { components }] = [field.unknownsOf(cell), field.element];
    gradients.fill(0);
    for (let k = 0; k < slopes.length; k++) {
      for (let node = 0; node < slopes[k].length; node++) {
        for (let corner = 0; corner <= d; corner++) {
          const slope = slopes[k][node][corner];
          for (let c = 0; slope !== 0 && c < components; c++) {
            const share = slope * x[unknowns[node * components + c]];
            for (let j = 0; j < d; j++)
              gradients[(k * components + c) * d + j] += share * ofCorners[corner][j];
          }
        }
      }
    }
    return gradients;
  }
}

/** The entries of ∇u, as [i, j] of ∂uᵢ/∂xⱼ, that count positive in each component of the curl. */
const CURL: Record<number, number[][]> = {
  2: [[1, 0]],
  3: [
    [2, 1],
    [0, 2],
    [1, 0],
  ],
};

export class Corners {
  /**
   * For each corner of each cell, d + 1 rows of d: the total stress with tension positive, kPa, and then κ∇p, m/day.
   * The stress is the paper's √μ ω × − φI, with the 2μ(∇uᵀ − div u I) that makes it physical.
   */
  readonly fluxes: Float64Array;
  /** At the corners of the cell last read: div u, and each component of ω − √μ curl u. */
  readonly dilation: Float64Array;
  readonly misfit: Float64Array;
  private readonly samplers: Record<'u' | 'p' | 'omega' | 'phi', Sampler>;

  constructor({ cells, fields }: Space<RotationField>) {
    const d = cells.mesh.dimension;
    const points = cornersOf(d).map((corner) => unitVector(d + 1, corner));
    this.samplers = {
      u: new Sampler(fields.displacement, points),
      p: new Sampler(fields.pressure, points),
      omega: new Sampler(fields.rotation, points),
      phi: new Sampler(fields.totalPressure, points),
    };
    this.fluxes = new Float64Array(cells.count * (d + 1) ** 2 * d);
    this.dilation = new Float64Array(d + 1);
    this.misfit = new Float64Array((d + 1) * CURL[d].length);
  }

  /** Gives ∫ μ|∇u|² + |ω|² + τ ∇p·κ∇p over the cell. */
  read({ simplex, mobility }: CellWeights, soil: SoilProperties, x: Float64Array, tau: number): number {
    const { cell, dimension: d } = simplex;
    const { fluxes, dilation, misfit, samplers } = this;
    const [mu, root, curls] = [soil.shearModulus, Math.sqrt(soil.shearModulus), CURL[d]];
    const [du, dp] = [samplers.u.gradientsIn(simplex, x), samplers.p.gradientsIn(simplex, x)];
    const [omega, phi] = [samplers.omega.valuesIn(cell, x), samplers.phi.valuesIn(cell, x)];
    const isPorous = soil.drainage !== 'non-porous';

    for (let corner = 0; corner <= d; corner++) {
      const [from, to] = [corner * d * d, (cell * (d + 1) + corner) * (d + 1) * d];
      dilation[corner] = 0;
      for (let i = 0; i < d; i++) dilation[corner] += du[from + i * d + i];
      for (let i = 0; i < d; i++) {
        for (let j = 0; j < d; j++) fluxes[to + i * d + j] = 2 * mu * du[from + j * d + i];
        fluxes[to + i * d + i] -= phi[corner] + 2 * mu * dilation[corner];
        fluxes[to + d * d + i] = isPorous ? mobility[corner][i] * dp[corner * d + i] : 0;
      }
      for (let c = 0; c < curls.length; c++) {
        const [i, j] = curls[c];
        const turn = omega[corner * curls.length + c];
        fluxes[to + i * d + j] += root * turn;
        fluxes[to + j * d + i] -= root * turn;
        misfit[corner * curls.length + c] = turn - root * (du[from + i * d + j] - du[from + j * d + i]);
      }
    }
    for (let k = 0; k < dp.length; k++)
      dp[k] *= isPorous ? Math.sqrt(tau * mobility[Math.floor(k / d)][k % d]) : 0;
    return simplex.volume * (mu * meanSquare(du, d + 1) + meanSquare(omega, d + 1) + meanSquare(dp, d + 1));
  }

  /** Of one row of `fluxes`. */
  divergence({ cell, dimension: d, gradients }: Simplex, row: number): number {
    let sum = 0;
    for (let corner = 0; corner <= d; corner++) {
      const first = ((cell * (d + 1) + corner) * (d + 1) + row) * d;
      for (let j = 0; j < d; j++) sum += this.fluxes[first + j] * gradients[corner][j];
    }
    return sum;
  }

  /** One row of `fluxes` along a direction, at a corner of a cell. */
  along(direction: number[], cell: number, corner: number, row: number): number {
    const d = direction.length;
    const first = ((cell * (d + 1) + corner) * (d + 1) + row) * d;
    let sum = 0;
    for (let j = 0; j < d; j++) sum += this.fluxes[first + j] * direction[j];
    return sum;
  }
}

/** Over a simplex, of a linear field whose components are given corner by corner. */
export function meanSquare(values: Float64Array, corners: number): number {
  const width = values.length / corners;
  let total = 0;
  for (let c = 0; c < width; c++) {
    let sum = 0;
    for (let k = c; k < values.length; k += width) {
      sum += values[k];
      total += values[k] ** 2;
    }
    total += sum ** 2;
  }
  return total / (corners * (corners + 1));
}
