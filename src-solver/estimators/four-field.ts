/**
 * The residual estimator of Oyarzúa, Rhebergen, Solano and Zúñiga: their equations 4.1 to 4.4, and section 4.3 in 3D.
 * With the total stress σ = 2με(u) − φI and the flux z, each cell T and each of its sides e add
 *
 *   Θs²  = h²‖f + div σ‖²  +  hₑ‖[σn]‖²  +  hₑ‖m − σn‖²,
 *   Θf²  = h²‖∇p + z/κ‖²  +  h²‖curl z/κ‖²  +  hₑ‖[z/κ × n]‖²  +  hₑ‖pΓ − p‖²  +  hₑ‖(z/κ + ∇pΓ) × n‖²,
 *   Θsf² = ‖(φ − αp)/λ + div u‖²  +  ‖Sp + α(αp − φ)/λ + div z − ℓ‖².
 *
 * The factors before the norms come from `Weights`, which are the paper's or those that suit real ground.
 */
import type { Simplex } from '../fem/mixed/cells';
import { cornersOf } from '../fem/mixed/elements';
import { polynomialsOf, type Polynomial } from '../fem/mixed/polynomial';
import type { Space } from '../fem/mixed/space';
import { sideRule, simplexRule, type Quadrature } from '../fem/quadrature';
import type { Ground } from '../formulations/formulation';
import { movedShare, type FourFieldName } from '../formulations/four-field';
import type { CellSide } from '../mesh/topology';
import type { SoilProperties } from '../model/properties';
import { resistanceIn, type Resistance } from './four-field-resistance';
import type { CellWeights, SideWeights, Weights } from './four-field-weights';

/** In the order of the formula above. */
export const TERMS = [
  'equilibrium',
  'tractionJump',
  'traction',
  'darcy',
  'curl',
  'flowJump',
  'facePressure',
  'faceFlow',
  'volume',
  'water',
] as const;
export type Squares = Record<(typeof TERMS)[number], number>;

/** Something known, at a barycentric point of a cell. */
type Given<T> = (simplex: Simplex, point: number[]) => T;

/** What acts on a side. Supports and drained faces may also lie within the ground. */
export interface SideData {
  /** For each axis, whether a support or a rigid plate takes whatever traction there is. */
  isHeld: boolean[];
  /** m, kPa. */
  traction?: Given<number[]>;
  /** pΓ and its gradient, where it is drained. */
  pressure?: Given<{ value: number; slope: number[] }>;
}

export interface Data {
  /** f, kN/m³. */
  force: Given<number[]>;
  /**
   * ℓ, for the paper's single step of unit length. Without it, the supply is taken to lie in the pressure's own
   * space, against which the scheme balances water exactly: only what φ has beyond that space is left over.
   */
  supply?: Given<number>;
  onSide(side: CellSide): SideData | undefined;
}

/** What does not change from one state to the next. */
interface Element {
  simplex: Simplex;
  soil: SoilProperties;
  resistance: Resistance;
  weights: CellWeights;
  sides: { normal: number[]; area: number; beyond: CellSide | null; weights: SideWeights }[];
}

/** The solution on one cell. */
interface Fields {
  dilation: Polynomial;
  stress: Polynomial[][];
  phi: Polynomial;
  z: Polynomial[];
  p: Polynomial;
}

/** On one side, by axis and then by point: σn with the cell's own outward normal, and z/κ. */
type Trace = Record<'traction' | 'drive', number[][]>;

export class FourFieldResiduals {
  readonly simplices: Simplex[];
  private readonly elements: Element[];
  private readonly rule: Quadrature;
  private readonly sideRules: Quadrature[];
  private readonly read: Record<'u' | 'phi' | 'z' | 'p', ReturnType<typeof polynomialsOf>>;
  private readonly isPressureConstant: boolean;

  /** The norms are exact for polynomials of `degree`. */
  constructor({ cells, fields }: Space<FourFieldName>, ground: Ground, weights: Weights, degree: number) {
    const { dimension, cellRegion } = ground.mesh;
    this.rule = simplexRule(dimension, degree);
    this.sideRules = cornersOf(dimension).map((opposite) => sideRule(dimension, opposite, degree));
    this.read = {
      u: polynomialsOf(fields.displacement),
      phi: polynomialsOf(fields.totalPressure),
      z: polynomialsOf(fields.flux),
      p: polynomialsOf(fields.pressure),
    };
    this.isPressureConstant = fields.pressure.element.degree === 0;
    const simplices = (this.simplices = Array.from(cellRegion, (_, cell) => cells.simplex(cell)));
    this.elements = simplices.map((simplex, cell) => ({
      simplex,
      soil: ground.soils[cellRegion[cell]],
      resistance: resistanceIn(ground, simplex, this.rule, this.sideRules),
      weights: weights.inCell(simplex),
      sides: cornersOf(dimension).map((opposite) => {
        const beyond = cells.across({ cell, opposite });
        return {
          normal: simplex.outwardNormal(opposite),
          area: simplex.area(opposite),
          beyond,
          weights: weights.onSide(simplex, opposite, beyond && simplices[beyond.cell]),
        };
      }),
    }));
  }

  /**
   * Each cell's squared terms. With them come two sizes of the whole solution: ‖σ‖²/2μ + c‖p‖², with c the soil's
   * capacity, for the energy that it stores; and the rate ‖z‖²/κ at which its flow spends energy.
   */
  evaluate(x: Float64Array, data: Data): { squares: Squares[]; stored: number; spent: number } {
    let [stored, spent] = [0, 0];
    const cells = this.elements.map((element) => {
      const fields = this.fieldsOn(element, x);
      const { squares, energy, power } = this.inside(element, fields, data);
      [stored, spent] = [stored + energy, spent + power];
      return { squares, p: fields.p, traces: this.tracesOf(element, fields) };
    });

    this.elements.forEach(({ simplex, sides }, cell) => {
      const { squares, p, traces } = cells[cell];
      sides.forEach(({ normal, area, beyond, weights: w }, opposite) => {
        const { points, weights } = this.sideRules[opposite];
        const given = data.onSide({ cell, opposite });
        const [own, other] = [traces[opposite], beyond && cells[beyond.cell].traces[beyond.opposite]];
        const pressures = given?.pressure ? p.at(points) : [];
        // A jump counts once, half in each of its cells.
        const share = other ? 1 / 2 : 1;
        for (let k = 0; k < points.length; k++) {
          const de = area * weights[k];
          const m = given?.traction?.(simplex, points[k]);
          let unbalanced = 0;
          for (let i = 0; i < normal.length; i++) {
            if (given?.isHeld[i]) continue;
            unbalanced += ((m?.[i] ?? 0) - own.traction[i][k] - (other?.traction[i][k] ?? 0)) ** 2;
          }
          squares[other ? 'tractionJump' : 'traction'] += share * w.traction * unbalanced * de;

          if (given?.pressure) {
            const { value, slope } = given.pressure(simplex, points[k]);
            const along = slope.map((part, i) => own.drive[i][k] + part);
            squares.facePressure += w.pressure * (value - pressures[k]) ** 2 * de;
            squares.faceFlow += w.flow * tangentialSquare(along, normal, w.mobility) * de;
          } else if (other) {
            const jump = own.drive.map((part, i) => part[k] - other.drive[i][k]);
            squares.flowJump += share * w.flow * tangentialSquare(jump, normal, w.mobility) * de;
          }
        }
      });
    });
    return { squares: cells.map(({ squares }) => squares), stored, spent };
  }

  private fieldsOn({ simplex, soil }: Element, x: Float64Array): Fields {
    const { read } = this;
    const [[phi], [p]] = [read.phi(simplex, x), read.p(simplex, x)];
    const slopes = read.u(simplex, x).map((part) => part.gradient(simplex));
    const dilation = traceOf(slopes);
    // Where the formulation moves a share of λ, so does the stress.
    const isotropic = phi.plus(dilation, movedShare(soil));
    const stress = slopes.map((row, i) =>
      row.map((slope, j) => {
        const shear = slope.plus(slopes[j][i]).times(soil.shearModulus);
        return i === j ? shear.plus(isotropic, -1) : shear;
      }),
    );
    return { dilation, stress, phi, z: read.z(simplex, x), p };
  }

  private inside(
    { simplex, soil, resistance, weights: w }: Element,
    fields: Fields,
    data: Data,
  ): { squares: Squares; energy: number; power: number } {
    const { points, weights } = this.rule;
    const at = (parts: Polynomial[]): number[][] => parts.map((part) => part.at(points));
    const { shearModulus: mu, biotCoefficient: alpha, storage, capacity } = soil;
    const lambda = soil.lambda + movedShare(soil);
    const [divU, phi, p] = at([fields.dilation, fields.phi, fields.p]);
    const [z, gradP, stress] = [at(fields.z), at(fields.p.gradient(simplex)), fields.stress.map(at)];
    const gradZ = fields.z.map((part) => at(part.gradient(simplex)));
    const divStress = at(fields.stress.map((row) => traceOf(row.map((part) => part.gradient(simplex)))));
    const meanPhi = phi.reduce((sum, value, k) => sum + weights[k] * value, 0);

    const squares = noSquares();
    let [energy, power] = [0, 0];
    for (let k = 0; k < points.length; k++) {
      const dT = simplex.volume * weights[k];
      const f = data.force(simplex, points[k]);
      const { along: r, growth } = resistance.inside[k];
      const darcy = r.map((part, i) => gradP[i][k] + part * z[i][k]);
      let divZ = 0;
      for (let i = 0; i < r.length; i++) {
        squares.equilibrium += w.equilibrium * (f[i] + divStress[i][k]) ** 2 * dT;
        for (let j = 0; j < r.length; j++) {
          squares.darcy += w.darcy[i][j] * darcy[i] * darcy[j] * dT;
          energy += (stress[i][j][k] ** 2 / (2 * mu)) * dT;
        }
        for (let j = 0; j < i; j++) {
          const curl =
            r[i] * (gradZ[i][j][k] + growth[j] * z[i][k]) - r[j] * (gradZ[j][i][k] + growth[i] * z[j][k]);
          squares.curl += w.curl * w.mobility[i] * w.mobility[j] * curl ** 2 * dT;
        }
        divZ += gradZ[i][i][k];
        power += r[i] * z[i][k] ** 2 * dT;
      }
      const compression = (phi[k] - alpha * p[k]) / lambda;
      const unresolved = this.isPressureConstant ? (alpha * (phi[k] - meanPhi)) / lambda : 0;
      const unbalanced = data.supply
        ? storage * p[k] - alpha * compression + divZ - data.supply(simplex, points[k])
        : unresolved;
      squares.volume += w.volume * (compression + divU[k]) ** 2 * dT;
      squares.water += w.water * unbalanced ** 2 * dT;
      energy += capacity * p[k] ** 2 * dT;
    }
    return { squares, energy, power };
  }

  private tracesOf({ sides, resistance }: Element, { stress, z }: Fields): Trace[] {
    return sides.map(({ normal }, opposite) => {
      const { points } = this.sideRules[opposite];
      const r = resistance.onSides[opposite];
      return {
        traction: stress.map((row) => dot(row, normal).at(points)),
        drive: z.map((part, i) => part.at(points).map((value, k) => value * r[k][i])),
      };
    });
  }
}

function noSquares(): Squares {
  return {
    equilibrium: 0,
    tractionJump: 0,
    traction: 0,
    darcy: 0,
    curl: 0,
    flowJump: 0,
    facePressure: 0,
    faceFlow: 0,
    volume: 0,
    water: 0,
  };
}

function traceOf(matrix: Polynomial[][]): Polynomial {
  let sum = matrix[0][0];
  for (let i = 1; i < matrix.length; i++) sum = sum.plus(matrix[i][i]);
  return sum;
}

function dot(vector: Polynomial[], direction: number[]): Polynomial {
  let sum = vector[0].times(direction[0]);
  for (let i = 1; i < vector.length; i++) sum = sum.plus(vector[i], direction[i]);
  return sum;
}

/** |v × n|² where κ = 1. In general, the least v·κv over all vectors with the same part along the side. */
function tangentialSquare(vector: number[], normal: number[], mobility: number[]): number {
  let [across, unit, square] = [0, 0, 0];
  for (let i = 0; i < normal.length; i++) {
    across += mobility[i] * normal[i] * vector[i];
    unit += mobility[i] * normal[i] ** 2;
  }
  for (let i = 0; i < normal.length; i++)
    square += mobility[i] * (vector[i] - (across / unit) * normal[i]) ** 2;
  return square;
}
