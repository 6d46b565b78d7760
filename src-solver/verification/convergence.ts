/** Orders of convergence: how fast the error falls when the cells or the steps are halved. */
import { solveManufactured, type Errors, type Manufactured } from './manufactured';
import type { Scalar } from './strong-form';
import { checkOrder, type Check, type Study } from './study';

const TOLERANCE = 0.1;
const NAMES: Record<keyof Errors, string> = {
  displacementGradient: '∇u',
  pressure: 'p',
  pressureGradient: '∇p',
};

/** `solve` takes a number of cells along each side, or of steps. */
function orders(
  name: string,
  counts: readonly number[],
  solve: (count: number) => Errors,
  expected: Errors,
  against: 'cell' | 'step',
): Check[] {
  const errors = counts.map(solve);
  return (Object.keys(NAMES) as (keyof Errors)[]).map((norm) =>
    checkOrder(
      `order of ${NAMES[norm]} in L², ${name}`,
      counts.map((count, i) => [1 / count, errors[i][norm]]),
      expected[norm],
      TOLERANCE,
      against,
    ),
  );
}

function wave(numbers: number[], phase: number): Scalar {
  return (x) => Math.sin(x.reduce((sum, coordinate, axis) => sum + numbers[axis] * coordinate, phase));
}

export const orderInSpace: Study = {
  name: 'order-in-space',
  title: 'A manufactured solution on finer and finer meshes',
  source: 'The theory of Taylor-Hood elements',
  run(): Check[] {
    const geometries = [
      { name: 'plane strain', dimension: 2, innerRadius: null, cells: [3, 6, 12, 24] },
      { name: 'axisymmetry', dimension: 2, innerRadius: 0.25, cells: [3, 6, 12, 24] },
      { name: '3D', dimension: 3, innerRadius: null, cells: [2, 3, 6] },
    ] as const;
    return geometries.flatMap(({ name, dimension, innerRadius, cells }) => {
      // It is linear in time, which any step follows exactly.
      const exact: Manufactured = {
        dimension,
        innerRadius,
        displacement: [wave([2, 1, -1], 0.3), wave([-1, 2, 1], 1), wave([1, -1, 2], 2)].slice(0, dimension),
        pressure: wave([1.5, -2, 1], 0.7),
        growth: (time) => time,
        growthRate: () => 1,
      };
      const expected = { displacementGradient: 2, pressure: 2, pressureGradient: 1 };
      return orders(name, cells, (n) => solveManufactured(exact, n, 2, 'backward-euler'), expected, 'cell');
    });
  },
};

export const orderInTime: Study = {
  name: 'order-in-time',
  title: 'A manufactured solution with shorter and shorter steps',
  source: 'The theory of TR-BDF2 and backward Euler',
  run(): Check[] {
    // The elements hold it exactly, so all the error is the steps'.
    const exact: Manufactured = {
      dimension: 2,
      innerRadius: null,
      displacement: [([x, y]) => x * x + 2 * x * y, ([x, y]) => y * y - x],
      pressure: ([x, y]) => 1 + x - 2 * y,
      growth: (time) => Math.sin(2.5 * time),
      growthRate: (time) => 2.5 * Math.cos(2.5 * time),
    };
    return (
      [
        ['second-order', 2],
        ['backward-euler', 1],
      ] as const
    ).flatMap(([scheme, order]) => {
      const expected = { displacementGradient: order, pressure: order, pressureGradient: order };
      return orders(
        scheme,
        [16, 32, 64, 128],
        (steps) => solveManufactured(exact, 4, steps, scheme),
        expected,
        'step',
      );
    });
  },
};
