/** Modes of consolidation: the small equations C·ċ + D·c = s·α̇ − r·α, uncoupled and solved exactly. */
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { AnalysisError } from '../../model/problems';

/** One equation, for the amplitude c of a mode under an amount α of a group of actions. */
export interface Mode {
  /** C, above zero. */
  capacity: number;
  /** D: the mode decays at D/C per day. Zero for the uniform pressure of sealed ground. */
  conductance: number;
  /** s. */
  stored: number;
  /** r. */
  released: number;
}

export interface Shape extends Pick<Mode, 'capacity' | 'conductance'> {
  /** Its part of each vector of the basis. */
  weights: Float64Array;
}

/** A mode with no capacity, as in confined ground, is given this little, so that it follows its load at once. */
const LEAST_CAPACITY = 1e-30;
const MOST_SWEEPS = 40;

/** The shapes that uncouple C and D, slowest first, scaled so that C + τD is 1. It should be nearly so already. */
export function uncouple(capacity: number[][], conductance: number[][], tau: number): Shape[] {
  if (capacity.length === 0) return [];
  const [c, d] = [new Matrix(capacity), new Matrix(conductance)];
  const cholesky = new CholeskyDecomposition(Matrix.mul(d, tau).add(c));
  if (!cholesky.isPositiveDefinite()) {
    throw new AnalysisError(
      'Rounding has swamped the flow of water. Bring the most extreme stiffnesses or permeabilities closer to the rest.',
    );
  }
  const scaling = inverse(cholesky.lowerTriangularMatrix);
  const rowsOf = (matrix: Matrix): Float64Array[] => matrix.to2DArray().map((row) => Float64Array.from(row));
  const reduced = rowsOf(scaling.mmul(c).mmul(scaling.transpose()));
  const shapes = rowsOf(scaling);
  diagonalise(reduced, shapes);
  const energy = (weights: Float64Array): number =>
    conductance.reduce((sum, row, i) => sum + weights[i] * row.reduce((s, v, j) => s + v * weights[j], 0), 0);
  return shapes
    .map((weights, k) => ({
      weights,
      capacity: Math.max(reduced[k][k], LEAST_CAPACITY),
      conductance: Math.max(energy(weights), 0),
    }))
    .sort((a, b) => b.capacity - a.capacity);
}

/**
 * Jacobi's rotations, applied to `vectors` too. The rates span more decades than a float has digits, and unlike
 * the QR method this finds the small eigenvalues to their own precision: Demmel and Veselić, "Jacobi's method is
 * more accurate than QR".
 */
function diagonalise(matrix: Float64Array[], vectors: Float64Array[]): void {
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let i = 1; i < matrix.length; i++) {
      for (let j = 0; j < i; j++) {
        const [first, second, between] = [matrix[i][i], matrix[j][j], matrix[i][j]];
        if (Math.abs(between) <= Number.EPSILON * Math.sqrt(Math.abs(first * second))) continue;
        turned = true;
        const ratio = (second - first) / (2 * between);
        const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
        rotate(vectors[i], vectors[j], tangent);
        rotate(matrix[i], matrix[j], tangent);
        matrix[i][i] = first - tangent * between;
        matrix[j][j] = second + tangent * between;
        matrix[i][j] = matrix[j][i] = 0;
        for (let k = 0; k < matrix.length; k++) {
          matrix[k][i] = matrix[i][k];
          matrix[k][j] = matrix[j][k];
        }
      }
    }
  }
}

function rotate(a: Float64Array, b: Float64Array, tangent: number): void {
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  for (let k = 0; k < a.length; k++) {
    const own = a[k];
    a[k] = cosine * (own - tangent * b[k]);
    b[k] = cosine * (b[k] + tangent * own);
  }
}

/** A mode's amplitude `days` after it was `start`, under an amount that begins at `amount` and rises by `rise`. */
export function amplitudeAfter(
  mode: Mode,
  start: number,
  days: number,
  amount: number,
  rise: number,
): number {
  const { capacity, conductance, stored, released } = mode;
  const z = (conductance * days) / capacity;
  // The means of e^(−z(1 − s)) and of s·e^(−z(1 − s)) for s from 0 to 1.
  const level = z === 0 ? 1 : -Math.expm1(-z) / z;
  const rising = z < 1e-3 ? 1 / 2 - z / 6 + z ** 2 / 24 - z ** 3 / 120 : (1 - level) / z;
  const forced = stored * rise * level - released * days * (amount * level + rise * rising);
  return start * Math.exp(-z) + forced / capacity;
}

/** A mode's amplitude long after one unit was applied. */
export function amplitudeAtRest({ capacity, conductance, stored, released }: Mode): number {
  return conductance > 0 ? -released / conductance : stored / capacity;
}
