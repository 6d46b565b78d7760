/** Carries a formulation's own stress over to the results, where it has one. */
import { cornersOf, unitVector } from '../../fem/mixed/elements';
import { View } from '../../fem/mixed/view';
import type { MixedProblem } from './problem';

/** By dimension: where the components that a frame holds lie in a tensor given by rows. */
const COMPONENTS = { 2: [0, 3, 1], 3: [0, 4, 8, 1, 5, 2] };

/** Gives the map from a state to `Frame.arrays.stress`, or undefined if stress is to follow from displacement. */
export function stressOf(problem: MixedProblem): ((x: Float64Array) => Float32Array) | undefined {
  const { space, formulation, ground } = problem;
  const corners = cornersOf(ground.mesh.dimension);
  const count = corners.length;
  const components = COMPONENTS[ground.mesh.dimension];
  const rule = { points: corners.map((i) => unitVector(count, i)), weights: corners.map(() => 1 / count) };
  const [rows, columns, shares]: number[][] = [[], [], []];

  for (let cell = 0; cell < space.cells.count; cell++) {
    const simplex = space.cells.simplex(cell);
    const { stress } = formulation.shown(problem.cell(simplex), new View(space.fields, simplex, rule));
    if (!stress) return undefined;
    // The mixed space lists the cell's corners in another order.
    const sorted = space.cells.verticesOf(cell);
    for (let corner = cell * count; corner < (cell + 1) * count; corner++) {
      const point = sorted.indexOf(ground.mesh.cells[corner]);
      for (const { unknowns, values } of stress.parts) {
        unknowns.forEach((unknown, i) =>
          components.forEach((component, c) => {
            const share = values[(i * count + point) * stress.width + component];
            if (!share) return;
            rows.push(corner * components.length + c);
            columns.push(unknown);
            shares.push(-share);
          }),
        );
      }
    }
  }
  return (x) => {
    // Effective stress may be the small difference of total stress and pressure, so it is summed before rounding.
    const sums = new Float64Array(ground.mesh.cells.length * components.length);
    for (let k = 0; k < rows.length; k++) sums[rows[k]] += shares[k] * x[columns[k]];
    return new Float32Array(sums);
  };
}
