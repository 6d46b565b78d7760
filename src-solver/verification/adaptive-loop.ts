/** The loop of the papers on estimators: solve, estimate, mark and refine. */
import { bisect } from '../mesh/bisect';
import type { Mesh } from '../mesh/mesh';
import { check, type Check } from './study';

/** What the loop needs of a solution. */
export interface Estimated {
  unknowns: number;
  /** The estimated error of each cell, not squared. */
  errors: ArrayLike<number>;
}

export interface Loop<Solved extends Estimated> {
  mesh: Mesh;
  solve(mesh: Mesh): Solved;
  /** Such as `(errors) => markDoerfler(errors, 0.5)`. */
  mark(errors: ArrayLike<number>): ArrayLike<number>;
  /** The loop ends with the first solution that has this many unknowns. */
  unknowns: number;
  /** The bisections of a marked cell. By default the dimension, which halves its size. */
  rounds?: number;
  /** Applied to each refined mesh, such as `relax`. */
  smooth?(mesh: Mesh): Mesh;
}

/** For uniform refinement by the same loop. */
export function markAll(errors: ArrayLike<number>): Uint8Array {
  return new Uint8Array(errors.length).fill(1);
}

/** Every solution, from the coarsest on. */
export function adaptiveLoop<Solved extends Estimated>(loop: Loop<Solved>): Solved[] {
  const passes: Solved[] = [];
  for (let { mesh } = loop; ;) {
    const solved = loop.solve(mesh);
    passes.push(solved);
    if (solved.unknowns >= loop.unknowns) return passes;
    const refined = bisect(mesh, loop.mark(solved.errors), loop.rounds ?? mesh.dimension).mesh;
    if (refined.cells.length === mesh.cells.length) return passes;
    mesh = loop.smooth?.(refined) ?? refined;
  }
}

type Points = [unknowns: number, error: number][];

/** The order r in error ∝ unknowns^(−r / dimension), by least squares. On uniform meshes it is the order in cell size. */
export function rateOf(points: Points, dimension: number): number {
  const logs = points.map(([unknowns, error]) => [-Math.log(unknowns) / dimension, Math.log(error)]);
  const mean = logs.reduce((sum, [x]) => sum + x, 0) / logs.length;
  return (
    logs.reduce((sum, [x, y]) => sum + (x - mean) * y, 0) /
    logs.reduce((sum, [x]) => sum + (x - mean) ** 2, 0)
  );
}

/** The rate over the `last` few points. All are kept for plotting, against the size of a cell of a uniform mesh. */
export function checkRate(
  label: string,
  points: Points,
  dimension: number,
  reference: number,
  tolerance: number,
  last: number = 4,
): Check {
  const sized = points.map(([unknowns, error]): [number, number] => [unknowns ** (-1 / dimension), error]);
  return {
    ...check(label, rateOf(points.slice(-last), dimension), reference, tolerance),
    convergence: { against: 'cell', points: sized },
  };
}
