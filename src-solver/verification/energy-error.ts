/** The difference of two solutions for one soil in the energy norm, from their polynomials alone. */
import { CellGeometry } from '../fem/cell-geometry';
import { simplexRule } from '../fem/quadrature';
import { Locator } from '../results/locator';
import { nodesPerCell, quadraticWeights } from '../results/quadratic';
import type { Frame, ResultHead } from '../results/types';

export interface Solved {
  head: ResultHead;
  frame: Frame;
}

/** Reads the displacement's gradient by rows, then the hoop strain, the pressure and its gradient. */
function samplerOf({ head, frame }: Solved): (cell: number, point: number[]) => number[] {
  const { dimension, nodes, cells, origin } = head.mesh;
  const stride = nodesPerCell(dimension);
  const geometry = new CellGeometry(dimension, nodes, cells, stride);
  const axes = [0, 1, 2].slice(0, dimension);
  const { displacement, excessPorePressure } = frame.arrays;
  return (cell, point) => {
    geometry.moveTo(cell);
    const valuesAt = (x: number[]): number[] => {
      const shares = [...axes, dimension].map((corner) => geometry.barycentric(x, corner));
      const weights = quadraticWeights(shares);
      const node = (i: number): number => cells[cell * stride + i];
      return [
        ...axes.map((axis) =>
          weights.reduce((sum, w, i) => sum + w * displacement[node(i) * dimension + axis], 0),
        ),
        shares.reduce((sum, share, i) => sum + share * excessPorePressure[node(i)], 0),
      ];
    };
    // A central difference of any length is exact for a quadratic.
    const step = geometry.height(0);
    const slopes = axes.map((axis) => {
      const [ahead, behind] = [step, -step].map((by) => valuesAt(point.with(axis, point[axis] + by)));
      return ahead.map((value, i) => (value - behind[i]) / (2 * step));
    });
    const here = valuesAt(point);
    return [
      ...axes.flatMap((i) => axes.map((j) => slopes[j][i])),
      head.axisymmetric ? here[0] / (origin[0] + point[0]) : 0,
      here[dimension],
      ...axes.map((j) => slopes[j][dimension]),
    ];
  };
}

/** σ′:ε + capacity·p² + days·∇p·k∇p/γw. */
function energyDensity(
  { mesh: { dimension }, regions, water }: ResultHead,
  days: number,
  sample: number[],
): number {
  const { lambda, shearModulus, capacity, kh, kv } = regions[0].soil;
  const [hoop, pressure, ...slope] = sample.slice(dimension ** 2);
  let [dilation, squares, flow] = [hoop, hoop ** 2, 0];
  for (let i = 0; i < dimension; i++) {
    dilation += sample[i * dimension + i];
    flow += ((i === dimension - 1 ? kv : kh) / water.unitWeight) * slope[i] ** 2;
    for (let j = 0; j < dimension; j++)
      squares += ((sample[i * dimension + j] + sample[j * dimension + i]) / 2) ** 2;
  }
  return lambda * dilation ** 2 + 2 * shearModulus * squares + capacity * pressure ** 2 + days * flow;
}

/** Each solution's distance from a reference whose mesh subdivides its own, over the reference's size. */
export function energyErrors(solutions: Solved[], reference: Solved, days: number): number[] {
  const { head } = reference;
  const { dimension, nodes, cells, cellRegion, origin } = head.mesh;
  const geometry = new CellGeometry(dimension, nodes, cells, nodesPerCell(dimension));
  const rule = simplexRule(dimension, 2);
  const exact = samplerOf(reference);
  const samplers = solutions.map(samplerOf);
  const locators = solutions.map((solution) => new Locator(solution.head.mesh));
  const errors = solutions.map(() => 0);
  let size = 0;
  for (let cell = 0; cell < cellRegion.length; cell++) {
    geometry.moveTo(cell);
    const points = rule.points.map((shares) =>
      origin.map((_, axis) =>
        shares.reduce((sum, share, i) => sum + share * geometry.corners[i * dimension + axis], 0),
      ),
    );
    const inside = points[0].map((x, axis) => x + origin[axis]);
    const homes = locators.map((locator) => locator.locate(inside)!.cell);
    points.forEach((point, k) => {
      const measure = rule.weights[k] * geometry.volume * (head.axisymmetric ? origin[0] + point[0] : 1);
      const truth = exact(cell, point);
      size += measure * energyDensity(head, days, truth);
      samplers.forEach((sample, i) => {
        const difference = sample(homes[i], point).map((value, c) => value - truth[c]);
        errors[i] += measure * energyDensity(head, days, difference);
      });
    });
  }
  return errors.map((error) => Math.sqrt(error / size));
}
