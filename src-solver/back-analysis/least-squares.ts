/**
 * Levenberg and Marquardt's method within bounds. The package ml-levenberg-marquardt does not serve: it only clips a
 * step at a bound, and so stalls beside one; it cannot back away from a trial whose ground fails; and it keeps its
 * derivatives, which the intervals need and which cost two runs for each parameter.
 */
import { Matrix, solve } from 'ml-matrix';

/** One run of the forward model. */
export interface Trial {
  /** Each over its reading's precision. */
  residuals: number[];
}

export interface Search<T extends Trial> {
  /** Null where the model cannot be solved. */
  attempt(at: number[]): T | null;
  /** In coordinates in which 1 is a large change, such as logarithms. */
  start: number[];
  lower: number[];
  upper: number[];
  /** Half the width of a central difference. */
  step: number;
  /** A change of the coordinates that the forward model cannot resolve. */
  resolution: number;
  mostIterations: number;
  progress?(iteration: number, best: T): void;
}

/** The runs on either side of a point along one coordinate, and how far apart they are. */
export interface Difference<T> {
  below: T;
  above: T;
  width: number;
}

export interface Minimum<T> {
  at: number[];
  trial: T;
  /** At the minimum, for each coordinate. */
  differences: Difference<T>[];
  iterations: number;
  converged: boolean;
}

/** No coordinate moves further in one iteration: in logarithms, a factor of 4.5. */
const LONGEST_STEP = 1.5;
/** The search ends when the minimum is nearer than this many standard errors. */
const NEAR = 0.03;
/** Where no step helps, the minimum is still taken as found if it is promised within this many. */
const NEAR_ENOUGH = 0.5;
const DAMPINGS = [0, 1e-4, 1e-3, 1e-2, 0.1, 1, 10];

export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** For each coordinate, the derivative of each of a trial's values. */
export function slopesOf<T>(differences: Difference<T>[], values: (trial: T) => number[]): number[][] {
  return differences.map(({ below, above, width }) => {
    const from = values(below);
    return values(above).map((value, i) => (width > 0 ? (value - from[i]) / width : 0));
  });
}

/**
 * A pull towards the start, as weak as one reading whose precision is the whole range between the bounds. It leaves
 * what the readings determine alone, and stops the rest from wandering.
 */
export function pullsOf({ lower, upper }: Pick<Search<Trial>, 'lower' | 'upper'>): number[] {
  return lower.map((least, i) => 1 / (upper[i] - least) ** 2);
}

/** `first` is the trial at the start. */
export function minimise<T extends Trial>(search: Search<T>, first: T): Minimum<T> {
  const { start, lower, upper } = search;
  const pulls = pullsOf(search);
  const costOf = (point: number[], { residuals }: T): number =>
    dot(residuals, residuals) + point.reduce((sum, x, i) => sum + pulls[i] * (x - start[i]) ** 2, 0);
  const freedom = Math.max(1, first.residuals.length - start.length);
  let [at, trial, level] = [start, first, 0];

  for (let iterations = 0; ; iterations++) {
    search.progress?.(iterations, trial);
    const here = at;
    const differences = differencesAt(search, here, trial);
    const slopes = slopesOf(differences, ({ residuals }) => residuals);
    const normal = slopes.map((row, i) =>
      slopes.map((column, j) => dot(row, column) + (i === j ? pulls[i] : 0)),
    );
    const gradient = slopes.map((row, i) => dot(row, trial.residuals) + pulls[i] * (here[i] - start[i]));
    const room = here.map((x, i): [number, number] => [
      Math.max(lower[i] - x, -LONGEST_STEP),
      Math.min(upper[i] - x, LONGEST_STEP),
    ]);

    const cost = costOf(here, trial);
    const full = boundedStep(normal, gradient, room, 0);
    const gain = -dot(
      full,
      normal.map((row, i) => 2 * gradient[i] + dot(row, full)),
    );
    const distance = Math.sqrt(Math.max(0, gain) / Math.max(cost / freedom, 1e-4));
    const found = { at, trial, differences, iterations };
    if (distance < NEAR || full.every((move) => Math.abs(move) < search.resolution))
      return { ...found, converged: true };
    const converged = distance < NEAR_ENOUGH;
    if (iterations === search.mostIterations) return { ...found, converged };

    const stiffest = Math.max(...normal.map((row, i) => row[i]));
    for (level = Math.max(0, level - 2); at === here; level++) {
      if (level === DAMPINGS.length) return { ...found, converged };
      const step = boundedStep(normal, gradient, room, DAMPINGS[level] * stiffest);
      const point = here.map((x, i) => Math.min(upper[i], Math.max(lower[i], x + step[i])));
      const next = search.attempt(point);
      if (next && costOf(point, next) < cost) [at, trial] = [point, next];
    }
    level--;
    // Along a flat valley the steps go on without mattering. The derivatives of the last point still serve there.
    const isCreeping = cost - costOf(at, trial) < (NEAR ** 2 * cost) / freedom;
    if (converged && isCreeping) return { ...found, converged };
  }
}

/** One-sided at a bound, or beside a model that cannot be solved. */
export function differencesAt<T>(
  search: { attempt(at: number[]): T | null; lower: number[]; upper: number[]; step: number },
  at: number[],
  trial: T,
): Difference<T>[] {
  return at.map((_, i) => {
    const beside = (x: number): [number, T] => {
      const moved = x === at[i] ? null : search.attempt(at.with(i, x));
      return moved ? [x, moved] : [at[i], trial];
    };
    const [from, below] = beside(Math.max(search.lower[i], at[i] - search.step));
    const [to, above] = beside(Math.min(search.upper[i], at[i] + search.step));
    return { below, above, width: to - from };
  });
}

/** The least of the quadratic model within a box, by an active set. The box holds the origin. */
function boundedStep(
  normal: number[][],
  gradient: number[],
  room: [number, number][],
  damping: number,
): number[] {
  const matrix = normal.map((row, i) => row.with(i, row[i] + damping));
  const held = new Set<number>();
  let step = gradient.map(() => 0);
  for (let round = 0; round < 10 * gradient.length; round++) {
    const slope = matrix.map((row, i) => gradient[i] + dot(row, step));
    const free = [...step.keys()].filter((i) => !held.has(i));
    const moves = free.length
      ? solve(
          new Matrix(matrix).selection(free, free),
          Matrix.columnVector(free.map((i) => -slope[i])),
        ).to1DArray()
      : [];
    const reaches = free.map((i, k) =>
      moves[k] ? (room[i][moves[k] > 0 ? 1 : 0] - step[i]) / moves[k] : Infinity,
    );
    const share = Math.min(1, ...reaches);
    step = step.map((x, i) => (held.has(i) ? x : x + share * moves[free.indexOf(i)]));
    if (share < 1) {
      held.add(free[reaches.indexOf(share)]);
      continue;
    }
    const loose = [...held].find((i) => {
      const isAtTop = room[i][1] - step[i] < step[i] - room[i][0];
      return (gradient[i] + dot(matrix[i], step)) * (isAtTop ? 1 : -1) > 0;
    });
    if (loose === undefined) break;
    held.delete(loose);
  }
  return step;
}
