/**
 * The estimators Θ, Ψ and Ξ of Anaya, Khan, Mora and Ruiz-Baier, which are one sum. With the names of
 * formulations/rotation.ts, the total stress σ, the capacity c = S + α²/M, and τ for the time that water has had to flow:
 *
 *   equilibrium    h²/μ ‖f + div σ‖²
 *   traction       h/μ ‖t − [σn]‖² on the sides
 *   constitutive   ‖ω − √μ curl u‖² + ‖div u + (φ − αp)/M‖² / (1/μ + 1/M)
 *   water          min(1/c, h²/τκ) ‖τ (s − ∂/∂t (cp − αφ/M) + div κ∇p)‖²
 *   flux           h/τκ ‖τ (inflow − [κ∇p·n])‖² on the sides
 *   interface      the two terms on sides, between porous and non-porous ground, with the sum of the two μ
 *
 * Each is an energy. A side counts once, shared equally between its cells.
 */
import type { Space } from '../../fem/mixed/space';
import { simplexRule, type Quadrature } from '../../fem/quadrature';
import type { Ground } from '../../formulations/formulation';
import type { RotationField } from '../../formulations/rotation';
import type { CellSide } from '../../mesh/topology';
import type { SoilProperties } from '../../model/properties';
import { Corners, meanSquare, Sampler } from './corners';
import { weightsOf, type CellWeights } from './weights';

export const TERMS = [
  { name: 'equilibrium', label: 'Equilibrium in cells' },
  { name: 'traction', label: 'Jumps of traction' },
  { name: 'constitutive', label: 'Rotation and total pressure' },
  { name: 'water', label: 'Balance of water in cells' },
  { name: 'flux', label: 'Jumps of flow' },
  { name: 'interface', label: 'Interface with non-porous ground' },
];
const [EQUILIBRIUM, TRACTION, CONSTITUTIVE, WATER, FLUX, INTERFACE] = TERMS.keys();

/** A force along each axis and then a supply of water, for unit volume or area, at a position in the mesh. */
export type Supply = (position: number[]) => number[];

/** What acts on the ground at one time. Null is nothing. */
export interface Acting {
  inCell(cell: number): Supply | null;
  /** Asked once for each side. `isHeld` is for each axis and then for the pore pressure. */
  onSide(side: CellSide, normal: number[]): { isHeld: boolean[]; supply: Supply | null } | null;
}

export interface State {
  x: Float64Array;
  /** The rate of change of x, and τ in days. Null while no water has had time to flow. */
  flow: { rate: Float64Array; tau: number } | null;
}

export class RotationResiduals {
  private readonly weights: CellWeights[];
  private readonly corners: Corners;
  private readonly rules: Record<'cell' | 'side', Quadrature>;
  private readonly samplers: Record<'p' | 'phi' | 'pRate' | 'phiRate', Sampler>;

  /** The default `degree` of the rules is exact for a supply that is linear. */
  constructor(
    private readonly space: Space<RotationField>,
    private readonly ground: Ground,
    degree: number = 2 * space.fields.pressure.element.degree,
  ) {
    const { cells, fields } = space;
    const d = cells.mesh.dimension;
    this.weights = Array.from({ length: cells.count }, (_, cell) => weightsOf(cells.simplex(cell), ground));
    this.corners = new Corners(space);
    this.rules = { cell: simplexRule(d, degree), side: simplexRule(d - 1, degree) };
    const [p, phi, pRate, phiRate] = [
      fields.pressure,
      fields.totalPressure,
      fields.pressure,
      fields.totalPressure,
    ].map((field) => new Sampler(field, this.rules.cell.points));
    this.samplers = { p, phi, pRate, phiRate };
  }

  /** The square of each of `TERMS` for each cell, and of the solution's own norm. */
  measure(state: State, acting: Acting): { squares: Float64Array; size: number } {
    const { cells } = this.space;
    const squares = new Float64Array(cells.count * TERMS.length);
    let size = 0;
    for (let cell = 0; cell < cells.count; cell++) size += this.addCell(squares, cell, state, acting);
    for (const side of cells.sides()) {
      const beyond = cells.across(side);
      if (!beyond || beyond.cell > side.cell)
        this.addSide(squares, side, beyond, state.flow?.tau ?? 0, acting);
    }
    return { squares, size };
  }

  private soilOf(cell: number): SoilProperties {
    return this.ground.soils[this.ground.mesh.cellRegion[cell]];
  }

  private isPorous(cell: number): boolean {
    return this.soilOf(cell).drainage !== 'non-porous';
  }

  /** Gives the cell's share of the square of the solution's norm. */
  private addCell(squares: Float64Array, cell: number, { x, flow }: State, acting: Acting): number {
    const { corners, samplers } = this;
    const [weights, soil, isPorous] = [this.weights[cell], this.soilOf(cell), this.isPorous(cell)];
    const { simplex } = weights;
    const { dimension: d, volume } = simplex;
    const { shearModulus: mu, Eoed } = soil;
    const [alpha, capacity] = isPorous ? [soil.biotCoefficient, soil.capacity] : [0, 0];
    const compliance = 1 / mu + 1 / Eoed;

    let size = corners.read(weights, soil, x, flow?.tau ?? 0);
    const net = simplex.corners.map((_, row) => corners.divergence(simplex, row));
    const [p, phi] = [samplers.p.valuesIn(cell, x), samplers.phi.valuesIn(cell, x)];
    const pRate = flow && isPorous ? samplers.pRate.valuesIn(cell, flow.rate) : null;
    const phiRate = flow && isPorous ? samplers.phiRate.valuesIn(cell, flow.rate) : null;
    const supply = acting.inCell(cell);
    const { points, weights: shares } = this.rules.cell;
    let [force, swelling, water] = [0, 0, 0];
    for (let k = 0; k < points.length; k++) {
      const share = shares[k] * volume;
      const supplied = supply?.(simplex.position(points[k]));
      for (let i = 0; i < d; i++) force += share * (net[i] + (supplied?.[i] ?? 0)) ** 2;
      let dilation = 0;
      for (let corner = 0; corner <= d; corner++) dilation += points[k][corner] * corners.dilation[corner];
      swelling += share * (dilation + (phi[k] - alpha * p[k]) / Eoed) ** 2;
      size += share * (compliance * phi[k] ** 2 + capacity * p[k] ** 2);
      if (!pRate || !phiRate) continue;
      const stored = capacity * pRate[k] - (alpha * phiRate[k]) / Eoed;
      water += share * (net[d] + (supplied?.[d] ?? 0) - stored) ** 2;
    }

    const first = cell * TERMS.length;
    squares[first + EQUILIBRIUM] = force / weights.stiffness;
    squares[first + CONSTITUTIVE] = volume * meanSquare(corners.misfit, d + 1) + swelling / compliance;
    if (flow && isPorous)
      squares[first + WATER] = (flow.tau ** 2 * water) / Math.max(capacity, flow.tau * weights.conductance);
    return size;
  }

  private addSide(
    squares: Float64Array,
    side: CellSide,
    beyond: CellSide | null,
    tau: number,
    acting: Acting,
  ): void {
    const hands = beyond ? [side, beyond] : [side];
    const porous = hands.filter(({ cell }) => this.isPorous(cell));
    const isInterface = hands.length === 2 && porous.length === 1;
    const sumOver = (over: CellSide[], weight: 'stiffness' | 'conductance'): number =>
      over.reduce((sum, { cell, opposite }) => sum + this.weights[cell].sides[opposite][weight], 0);
    const [traction, flux] = this.imbalance(side, beyond, acting);

    const stiffness = sumOver(hands, 'stiffness') / (isInterface ? 1 : hands.length);
    for (const { cell } of hands)
      squares[cell * TERMS.length + (isInterface ? INTERFACE : TRACTION)] +=
        traction / stiffness / hands.length;
    // A cell's share is over the mean conductance and over the number of cells, which is over their sum.
    const conductance = sumOver(porous, 'conductance');
    for (const { cell } of conductance > 0 ? porous : [])
      squares[cell * TERMS.length + (isInterface ? INTERFACE : FLUX)] += (tau * flux) / conductance;
  }

  /** ∫|t − [σn]|² and ∫(inflow − [κ∇p·n])² over a side, but for what is held there. */
  private imbalance(side: CellSide, beyond: CellSide | null, acting: Acting): [number, number] {
    const { simplex, sides } = this.weights[side.cell];
    const [{ area, normal }, d] = [sides[side.opposite], simplex.dimension];
    const { points, weights } = this.rules.side;
    const condition = acting.onSide(side, normal);
    const supply = condition?.supply;
    const supplied =
      supply && points.map((point) => supply(simplex.position(point.toSpliced(side.opposite, 0, 0))));
    const sums: [number, number] = [0, 0];
    const jumps = [0, 0, 0];
    for (let row = 0; row <= d; row++) {
      if (condition?.isHeld[row]) continue;
      // Both cells list the side's corners in the same order.
      for (let j = 0; j < d; j++) {
        jumps[j] = this.corners.along(normal, side.cell, j < side.opposite ? j : j + 1, row);
        if (beyond) jumps[j] -= this.corners.along(normal, beyond.cell, j < beyond.opposite ? j : j + 1, row);
      }
      for (let k = 0; k < points.length; k++) {
        let residual = supplied?.[k][row] ?? 0;
        for (let j = 0; j < d; j++) residual -= points[k][j] * jumps[j];
        sums[row < d ? 0 : 1] += weights[k] * area * residual ** 2;
      }
    }
    return sums;
  }
}
