import type { ModelInput } from '../../../src-solver/model/schema';

export const box = (left: number, bottom: number, right: number, top: number) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export const modelOf = (polygons: unknown[], rest = {}) =>
  ({
    version: 1,
    analysis: 'plane-strain',
    materials: { clay: { E: '3 MPa', nu: 0.3, k: '1e-9 m/s' } },
    regions: polygons.map((polygon, i) => ({ name: `r${i}`, material: 'clay', polygon })),
    time: { outputs: [10] },
    ...rest,
  }) as ModelInput;

/** A surface that falls from y = 2 to y = 0 between x = 8 and x = 12. */
export const SLOPE = [
  [0, -5],
  [20, -5],
  [20, 0],
  [12, 0],
  [8, 2],
  [0, 2],
];
