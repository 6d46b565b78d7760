import type { Elasticity } from './elastic';
import { SHEAR_FAILURE, TENSION_FAILURE } from './law';

/**
 * In principal stresses σ1 ≥ σ2 ≥ σ3 every limit is a plane, n·σ ≤ k, so the return to any face, edge or corner
 * is linear in the trial stress and the two strengths. Its coefficients are found once for each soil.
 */
export interface Return {
  /** Three rows of five, which give the returned stresses from σ1, σ2, σ3, 2c cos φ and the tensile strength. */
  stress: Float64Array;
  /** The same for each plane's plastic multiplier times the shear modulus. None may be negative. */
  multipliers: Float64Array;
  yielding: number;
}

export const TERMS = 5;

interface Plane {
  /** The yield function's coefficients on the five terms. */
  excess: number[];
  /** The stress that a unit multiplier relieves. */
  relief: number[];
}

function dot(a: number[], b: number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function returnTo(planes: Plane[], yielding: number): Return {
  // Gauss-Jordan elimination. The planes are independent, and the leading minors positive.
  const count = planes.length;
  const rows = planes.map(({ excess }) => [...planes.map(({ relief }) => dot(excess, relief)), ...excess]);
  for (let i = 0; i < count; i++) {
    const pivot = rows[i].map((value) => value / rows[i][i]);
    for (let j = 0; j < count; j++) {
      const row = rows[j];
      rows[j] = j === i ? pivot : row.map((value, k) => value - row[i] * pivot[k]);
    }
  }
  const multipliers = rows.map((row) => row.slice(count));
  const stress = Float64Array.from({ length: 3 * TERMS }, (_, index) => {
    const [i, term] = [Math.floor(index / TERMS), index % TERMS];
    return planes.reduce((sum, { relief }, k) => sum - relief[i] * multipliers[k][term], i === term ? 1 : 0);
  });
  return { stress, multipliers: Float64Array.from(multipliers.flat()), yielding };
}

/** Every place that a stress can return to, the likeliest first. */
export function returnsOf(
  elasticity: Elasticity,
  sinFriction: number,
  sinDilatancy: number,
  cutOff: boolean,
): Return[] {
  const relief = (flow: number[]): number[] =>
    flow.map((part) => (elasticity.lambda / elasticity.shearModulus) * dot(flow, [1, 1, 1]) + 2 * part);
  const shear = (major: number, minor: number): Plane => {
    const normal = (sin: number): number[] =>
      [0, 1, 2].map((i) => (i === major ? 1 - sin : i === minor ? -1 - sin : 0));
    return { excess: [...normal(sinFriction), -1, 0], relief: relief(normal(sinDilatancy)) };
  };
  const tension = (axis: number): Plane => {
    const normal = [0, 1, 2].map((i) => (i === axis ? -1 : 0));
    return { excess: [...normal, 0, -1], relief: relief(normal) };
  };
  const [face, compression, extension] = [shear(0, 2), shear(0, 1), shear(1, 2)];
  const [major, middle, minor] = [0, 1, 2].map(tension);
  const inShear = [[face], [face, compression], [face, extension]];
  // Four planes meet where the compression edge reaches the cut-off: the last two sets share that corner.
  const inTension = [
    [minor],
    [face, minor],
    [minor, middle],
    [minor, middle, major],
    [face, extension, minor],
    [face, compression, middle],
    [face, minor, middle],
  ];
  return [
    ...inShear.map((planes) => returnTo(planes, SHEAR_FAILURE)),
    ...(cutOff ? inTension.map((planes) => returnTo(planes, TENSION_FAILURE)) : []),
  ];
}
