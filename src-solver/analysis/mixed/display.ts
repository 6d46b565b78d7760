/** Carries a state of any formulation over to the nodes that results are stored on. */
import type { Operator } from '../../fem/mixed/operator';
import { View } from '../../fem/mixed/view';
import type { FieldSpace } from '../../fem/space';
import type { BiotSpace } from '../../formulations/formulation';
import type { MixedProblem } from './problem';

/** Gives the map to a vector of `shown`, whose fields are quadratic and linear. It is linear, and the result is new. */
export function displayOf(problem: MixedProblem, shown: BiotSpace): (x: Float64Array) => Float64Array {
  const { space, formulation, ground } = problem;
  const { displacement, pressure } = shown.fields;
  const { nodes } = displacement.element;
  const rule = { points: nodes.map((node) => node.barycentric), weights: nodes.map(() => 1 / nodes.length) };
  const corners = ground.mesh.dimension + 1;
  const sums = Array.from({ length: shown.size }, () => new Map<number, number>());
  const weights = new Float64Array(shown.size);

  for (let cell = 0; cell < space.cells.count; cell++) {
    const simplex = space.cells.simplex(cell);
    const fields = formulation.shown(problem.cell(simplex), new View(space.fields, simplex, rule));
    // The mixed space lists the cell's corners in another order.
    const sorted = space.cells.verticesOf(cell);
    const ranks = [...ground.mesh.cells.subarray(cell * corners, (cell + 1) * corners)].map((vertex) =>
      sorted.indexOf(vertex),
    );
    const add = (field: FieldSpace, { parts, width }: Operator, weight: number): void =>
      field.element.nodes.forEach(({ barycentric }, local) => {
        const point = rule.points.findIndex((shares) =>
          ranks.every((rank, i) => shares[rank] === barycentric[i]),
        );
        for (let c = 0; c < width && parts.length > 0; c++) {
          const row = field.unknown(field.node(cell, local), c);
          weights[row] += weight;
          for (const { unknowns, values } of parts) {
            unknowns.forEach((unknown, i) => {
              const share = values[(i * nodes.length + point) * width + c];
              if (share) sums[row].set(unknown, (sums[row].get(unknown) ?? 0) + weight * share);
            });
          }
        }
      });
    add(displacement, fields.displacement, 1);
    // Until water has moved, the pressure jumps between soils. The softer one holds the water, so it has the say.
    add(pressure, fields.pressure, ground.soils[ground.mesh.cellRegion[cell]].capacity);
  }

  const start = new Int32Array(shown.size + 1);
  sums.forEach((row, i) => (start[i + 1] = start[i] + row.size));
  const columns = Int32Array.from(sums.flatMap((row) => [...row.keys()]));
  const shares = Float64Array.from(
    sums.flatMap((row, i) => [...row.values()].map((sum) => sum / weights[i])),
  );
  return (x) => {
    const result = new Float64Array(shown.size);
    for (let row = 0; row < result.length; row++) {
      let sum = 0;
      for (let k = start[row]; k < start[row + 1]; k++) sum += shares[k] * x[columns[k]];
      result[row] = sum;
    }
    return result;
  };
}
