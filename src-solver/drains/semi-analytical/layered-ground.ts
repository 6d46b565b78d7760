/**
 * Layered elastic ground under one wave in plan. With z down, the movement is U sin ξx across and W cos ξx down.
 * With t = ξz from a layer's top and κ = 3 − 4ν,
 *
 *   U = (A + B t) e^(−t),   W = (A + B (κ + t)) e^(−t),
 *
 * plus the mirror image of the same from its bottom. Nothing grows with depth, so no thickness overflows.
 */
import type { Preload } from './preload';

export interface Stratum {
  thickness: number;
  shearModulus: number;
  nu: number;
}

/** Amplitudes at one depth, m and kPa. */
export interface WaveValues {
  across: number;
  down: number;
  /** On level planes, in phase with `across`. */
  shear: number;
  /** Compression is positive. */
  meanStress: number;
}

/** By rows. */
type Block = [number, number, number, number];

/** At ν = 0.5 a thin layer's stiffness would swamp its neighbours' in rounding. This κ stands for ν = 0.5 − 2.5e-9. */
const LEAST_KAPPA = 1 + 1e-8;

const kappaOf = (nu: number): number => Math.max(3 - 4 * nu, LEAST_KAPPA);

function times(a: Block, b: Block): Block {
  return [
    a[0] * b[0] + a[1] * b[2],
    a[0] * b[1] + a[1] * b[3],
    a[2] * b[0] + a[3] * b[2],
    a[2] * b[1] + a[3] * b[3],
  ];
}

function inverseOf(a: Block): Block {
  const determinant = a[0] * a[3] - a[1] * a[2];
  return [a[3] / determinant, -a[1] / determinant, -a[2] / determinant, a[0] / determinant];
}

/** A layer whose bottom moves as the mirror image of its top (parity 1), or as the opposite of that (−1). */
function halfOf(
  { thickness, shearModulus, nu }: Stratum,
  wavenumber: number,
  parity: number,
): { amplitudes: Block; stiffness: Block } {
  const [x, kappa, g] = [wavenumber * thickness, kappaOf(nu), shearModulus * wavenumber];
  const lost = -Math.expm1(-x);
  const [plus, minus] = parity > 0 ? [2 - lost, lost] : [lost, 2 - lost];
  const far = parity * x * Math.exp(-x);
  const amplitudes = inverseOf([plus, far, minus, kappa * minus - far]);
  const forces: Block = [
    2 * g * minus,
    g * ((kappa - 1) * minus - 2 * far),
    2 * g * plus,
    g * ((kappa + 1) * plus + 2 * far),
  ];
  return { amplitudes, stiffness: times(forces, amplitudes) };
}

/** The ground's response to one force. */
export class Wave {
  /** `amplitudes` are A and B from the top and then from the bottom of each stratum. */
  constructor(
    private readonly strata: Stratum[],
    private readonly wavenumber: number,
    private readonly amplitudes: Float64Array,
  ) {}

  /** `depth` is below the stratum's top. */
  at(stratum: number, depth: number): WaveValues {
    const { thickness, shearModulus, nu } = this.strata[stratum];
    const [kappa, g] = [kappaOf(nu), shearModulus * this.wavenumber];
    const values = { across: 0, down: 0, shear: 0, meanStress: 0 };
    for (let side = 0; side < 2; side++) {
      const t = this.wavenumber * (side ? thickness - depth : depth);
      const decay = Math.exp(-t);
      const a = this.amplitudes[4 * stratum + 2 * side] * decay;
      const b = this.amplitudes[4 * stratum + 2 * side + 1] * decay;
      const sign = side ? -1 : 1;
      values.across += a + b * t;
      values.down += sign * (a + b * (kappa + t));
      values.shear -= sign * g * (2 * a + b * (kappa - 1 + 2 * t));
      values.meanStress += (4 / 3) * (1 + nu) * g * b;
    }
    return values;
  }

  /** The swelling strain is the sum of two parts, which decay from the top (side 0) and from the bottom (side 1). */
  swelling(stratum: number, side: number): number {
    return (
      this.wavenumber * (1 - kappaOf(this.strata[stratum].nu)) * this.amplitudes[4 * stratum + 2 * side + 1]
    );
  }
}

/** The stiffness of the strata's faces, factorised. */
export class LayeredGround {
  private readonly halves: Block[][] = [];
  /** The forces on each stratum's top from the movement of its bottom. */
  private readonly couplings: Block[] = [];
  private readonly pivots: Block[] = [];

  constructor(
    private readonly strata: Stratum[],
    base: Preload['base'],
    private readonly wavenumber: number,
  ) {
    let above: Block = [0, 0, 0, 0];
    for (const stratum of strata) {
      const [even, odd] = [halfOf(stratum, wavenumber, 1), halfOf(stratum, wavenumber, -1)];
      const [e, o] = [even.stiffness, odd.stiffness];
      const own: Block = [(e[0] + o[0]) / 2, (e[1] + o[1]) / 2, (e[2] + o[2]) / 2, (e[3] + o[3]) / 2];
      const coupling: Block = [(e[0] - o[0]) / 2, (o[1] - e[1]) / 2, (e[2] - o[2]) / 2, (o[3] - e[3]) / 2];
      const pivot = inverseOf([above[0] + own[0], above[1] + own[1], above[2] + own[2], above[3] + own[3]]);
      const lost = times([coupling[0], coupling[2], coupling[1], coupling[3]], times(pivot, coupling));
      above = [own[0] - lost[0], -own[1] - lost[1], -own[2] - lost[2], own[3] - lost[3]];
      this.halves.push([even.amplitudes, odd.amplitudes]);
      this.couplings.push(coupling);
      this.pivots.push(pivot);
    }
    this.pivots.push([base === 'smooth' ? 1 / above[0] : 0, 0, 0, 0]);
  }

  /** Under a wave of 1 kPa on a face, counted from the surface. */
  under(face: number, direction: 'across' | 'down'): Wave {
    const { strata, pivots, couplings, halves } = this;
    const x = new Float64Array(2 * pivots.length);
    x[2 * face + (direction === 'down' ? 1 : 0)] = 1;
    for (let i = face; i < pivots.length; i++) {
      const [p, c] = [pivots[i], couplings[i]];
      const u = p[0] * x[2 * i] + p[1] * x[2 * i + 1];
      const w = p[2] * x[2 * i] + p[3] * x[2 * i + 1];
      x[2 * i] = u;
      x[2 * i + 1] = w;
      if (i === strata.length) break;
      x[2 * i + 2] -= c[0] * u + c[2] * w;
      x[2 * i + 3] -= c[1] * u + c[3] * w;
    }
    const amplitudes = new Float64Array(4 * strata.length);
    for (let i = strata.length - 1; i >= 0; i--) {
      const back = times(pivots[i], couplings[i]);
      const [u, w] = [x[2 * i + 2], x[2 * i + 3]];
      x[2 * i] -= back[0] * u + back[1] * w;
      x[2 * i + 1] -= back[2] * u + back[3] * w;
      for (let half = 0; half < 2; half++) {
        const [parity, m] = [half ? -1 : 1, halves[i][half]];
        const across = (x[2 * i] + parity * u) / 2;
        const down = (x[2 * i + 1] - parity * w) / 2;
        for (let k = 0; k < 2; k++) {
          const amplitude = m[2 * k] * across + m[2 * k + 1] * down;
          amplitudes[4 * i + k] += amplitude;
          amplitudes[4 * i + 2 + k] += parity * amplitude;
        }
      }
    }
    return new Wave(strata, this.wavenumber, amplitudes);
  }
}
