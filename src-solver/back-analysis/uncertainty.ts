/**
 * How far a least-squares fit may be from the truth. With J the derivatives of the residuals, P the pull of the
 * bounds and Σ the covariance of the errors, that of the fit is
 *
 *   C = H⁻¹ (JᵀΣJ + P) H⁻¹,   H = JᵀJ + P.
 *
 * Σ comes from the residuals. A fit absorbs the slowest part of the errors, so their plain autocorrelation is too
 * low. Instead each kind of persistence is weighed by its restricted likelihood, which allows for that, and an
 * interval holds 95 % of the mixture of their t distributions.
 */
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { dot } from './least-squares';
import { correlate, persistencesFor, whiten, type Persistence } from './serial';
import { halfWidthOf } from './student';

export const CONFIDENCE = 0.95;

/** Where a residual comes from. */
export interface Origin {
  /** Instruments of one kind are taken to scatter alike, relative to their precision. */
  kind: string;
  instrument: number;
  /** Its place down an inclinometer; otherwise 0. */
  level: number;
  /** Days. */
  time: number;
}

export interface Uncertainty {
  /** The 95 % ± of a quantity with these derivatives by the coordinates. */
  halfWidth(gradient: number[]): number;
  correlations: number[][];
  /** The likely correlation between the errors of successive readings. */
  serialCorrelation: number;
}

/** Readings are never trusted to better than this share of their stated precision. */
const LEAST_SCATTER = 0.1;

function groupsOf(rows: number[], key: (row: number) => string | number): number[][] {
  const groups = new Map<string | number, number[]>();
  for (const row of rows) {
    const group = groups.get(key(row));
    if (group) group.push(row);
    else groups.set(key(row), [row]);
  }
  return [...groups.values()];
}

function products(left: number[][], right: number[][]): Matrix {
  return new Matrix(left.map((a) => right.map((b) => dot(a, b))));
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** For each residual, the scatter of its kind. A kind with few readings leans on the scatter of all. */
function scattersOf(residuals: number[], origins: Origin[]): number[] {
  const overall = dot(residuals, residuals) / residuals.length;
  const scatters = residuals.map(() => 0);
  for (const rows of groupsOf([...origins.keys()], (row) => origins[row].kind)) {
    const variance = (sum(rows.map((row) => residuals[row] ** 2)) + overall) / (rows.length + 1);
    for (const row of rows) scatters[row] = Math.max(LEAST_SCATTER, Math.sqrt(variance));
  }
  return scatters;
}

/** An inclinometer's errors add up along it. This spreads a column over each survey as its residuals are correlated. */
function alongSurveys(residuals: number[], origins: Origin[]): (column: number[]) => number[] {
  const byLevel = [...origins.keys()].sort((a, b) => origins[a].level - origins[b].level);
  const surveys = groupsOf(byLevel, (row) => `${origins[row].instrument} ${origins[row].time}`).filter(
    (rows) => origins[rows[0]].level !== origins[rows[rows.length - 1]].level,
  );
  const upper = surveys.flatMap((rows) => rows.slice(0, -1).map((row) => residuals[row]));
  const lower = surveys.flatMap((rows) => rows.slice(1).map((row) => residuals[row]));
  const neighbours = dot(upper, lower) / Math.sqrt(dot(upper, upper) * dot(lower, lower));
  if (!(neighbours > 0)) return (column) => column;
  const persistence = { memory: -1 / Math.log(Math.min(neighbours, 0.999)), share: 1 };
  return (column) => correlateIn(surveys, column, (row) => origins[row].level, persistence);
}

function correlateIn(
  groups: number[][],
  column: number[],
  place: (row: number) => number,
  persistence: Persistence,
): number[] {
  const result = [...column];
  for (const rows of groups) {
    const values = rows.map((row) => column[row]);
    correlate(values, rows.map(place), persistence).forEach((value, i) => (result[rows[i]] = value));
  }
  return result;
}

/** `slopes` holds a column for each coordinate. There must be more residuals than coordinates. */
export function uncertaintyOf(
  slopes: number[][],
  residuals: number[],
  origins: Origin[],
  pulls: number[],
): Uncertainty {
  const count = slopes.length;
  const freedom = residuals.length - count;
  const timeOf = (row: number): number => origins[row].time;
  const byTime = [...origins.keys()].sort((a, b) => timeOf(a) - timeOf(b));
  const series = groupsOf(byTime, (row) => `${origins[row].instrument} ${origins[row].level}`);
  const scatters = scattersOf(residuals, origins);
  const standard = [...slopes, residuals].map((column) => column.map((value, row) => value / scatters[row]));
  const scattered = slopes.map((column) => column.map((value, row) => value * scatters[row]));
  const spread = scattered.map(alongSurveys(standard[count], origins));
  const pull = Matrix.diag(pulls);
  const flexibility = inverse(products(slopes, slopes).add(pull));

  const persistences = persistencesFor(series.map((rows) => rows.map(timeOf)));
  const cases = persistences.map((persistence) => {
    // The last pivot of [J r]ᵀR⁻¹[J r] is the sum of squares that generalised least squares would leave.
    const moments = Matrix.diag([...pulls, 1e-9]);
    let logDeterminant = 0;
    for (const rows of series) {
      const own = standard.map((column) => rows.map((row) => column[row]));
      const white = whiten(own, rows.map(timeOf), persistence);
      moments.add(products(white.columns, white.columns));
      logDeterminant += white.logDeterminant;
    }
    const pivots = new CholeskyDecomposition(moments).lowerTriangularMatrix
      .diag()
      .map((pivot) => Math.max(pivot, 1e-9));
    const squares = Math.max(pivots[count] ** 2, freedom * LEAST_SCATTER ** 2);
    const logLikelihood =
      -logDeterminant / 2 - sum(pivots.slice(0, count).map(Math.log)) - (freedom / 2) * Math.log(squares);
    const persisting = scattered.map((column) => correlateIn(series, column, timeOf, persistence));
    const noise = products(spread, persisting)
      .mul(squares / freedom)
      .add(pull);
    return {
      logChance: logLikelihood + Math.log(persistence.chance),
      covariance: flexibility.mmul(noise).mmul(flexibility),
    };
  });

  const best = Math.max(...cases.map(({ logChance }) => logChance));
  const chances = cases.map(({ logChance }) => Math.exp(logChance - best));
  const weights = chances.map((chance) => chance / sum(chances));
  const mean = cases.reduce(
    (total, { covariance }, i) => total.add(Matrix.mul(covariance, weights[i])),
    Matrix.zeros(count, count),
  );
  const gap = persistences[1]?.memory ?? 0;
  return {
    halfWidth(gradient) {
      const parts = cases.map(({ covariance }, i) => {
        const variance = dot(
          gradient,
          covariance.to2DArray().map((row) => dot(row, gradient)),
        );
        return { weight: weights[i], scale: Math.sqrt(Math.max(0, variance)) };
      });
      return halfWidthOf(parts, freedom, CONFIDENCE);
    },
    correlations: slopes.map((_, i) =>
      slopes.map(
        (_, j) => (mean.get(i, j) + mean.get(j, i)) / (2 * Math.sqrt(mean.get(i, i) * mean.get(j, j))),
      ),
    ),
    serialCorrelation: dot(
      weights,
      persistences.map(({ memory, share }) => share * Math.exp(-gap / memory)),
    ),
  };
}
