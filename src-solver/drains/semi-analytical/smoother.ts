/**
 * The cosine series of a function in plan, with each wave damped by e^(−ξ²σ²/2). That is the function smoothed by a
 * Gaussian of width σ and mirrored in the site's sides, which has a closed form where the function is bilinear.
 */
import { addTo } from './arrays';
import type { Order, Terms } from './terms';

/** Coordinates along x and y, m. Values on it have x running fastest. Two nodes at one place make a step. */
export type Grid = number[][];

/** A Gaussian is nothing beyond so many widths. */
const REACH = 7;
/** A ramp shorter than this share of the width is a step. */
const ABRUPT = 1e-4;

const density = (u: number): number => Math.exp((-u * u) / 2) / Math.sqrt(2 * Math.PI);

function probability(u: number): number {
  if (Math.abs(u) > REACH) return u > 0 ? 1 : 0;
  let sum = u;
  for (let n = 3, term = u; Math.abs(term) > 1e-16 * Math.abs(sum); n += 2) sum += term *= (u * u) / n;
  return 0.5 + sum * density(u);
}

/** For each order, the smoothed ramp from 0 to 1 between each pair of nodes: itself, −σ d/dx and −σ² d²/dx². */
function rampsByImages(nodes: number[], length: number, width: number, x: number): Float64Array[] {
  const [value, slope, bend] = [0, 1, 2].map(() => new Float64Array(nodes.length - 1));
  // A ramp has already risen where its image in the far side begins.
  const images = [{ image: x, sense: 1, risen: 0 }];
  if (x < REACH * width) images.push({ image: -x, sense: -1, risen: 0 });
  if (length - x < REACH * width) images.push({ image: 2 * length - x, sense: -1, risen: 1 });
  for (const { image, sense, risen } of images) {
    let u = (image - nodes[0]) / width;
    let [p, d] = [probability(u), density(u)];
    for (let j = 0; j < value.length; j++) {
      const v = (image - nodes[j + 1]) / width;
      const q = probability(v);
      const e = Math.abs(v) > REACH ? 0 : density(v);
      const run = u - v;
      const abrupt = run < ABRUPT;
      value[j] += (abrupt ? (p + q) / 2 : (u * p + d - v * q - e) / run) - risen;
      slope[j] -= sense * (abrupt ? (d + e) / 2 : (p - q) / run);
      bend[j] -= abrupt ? -(u * d + v * e) / 2 : (d - e) / run;
      u = v;
      p = q;
      d = e;
    }
  }
  return [value, slope, bend];
}

/** The same for a Gaussian so wide that a dozen cosines are all that is left. */
function rampsByCosines(nodes: number[], length: number, width: number): (x: number) => Float64Array[] {
  const ramps = (of: (middle: number, half: number) => number): Float64Array =>
    Float64Array.from(nodes.slice(1), (to, j) => of((nodes[j] + to) / 2, (to - nodes[j]) / 2));
  const means = ramps((middle) => 1 - middle / length);
  const waves = Array.from({ length: Math.floor((REACH * length) / (Math.PI * width)) }, (_, m) => {
    const wave = ((m + 1) * Math.PI) / length;
    const size = (-2 * Math.exp(-((wave * width) ** 2) / 2)) / (length * wave);
    const sizes = ramps(
      (middle, half) => size * Math.sin(wave * middle) * (half ? Math.sin(wave * half) / (wave * half) : 1),
    );
    return { wave, sizes };
  });
  return (x) => {
    const [value, slope, bend] = [
      means.slice(),
      new Float64Array(means.length),
      new Float64Array(means.length),
    ];
    for (const { wave, sizes } of waves) {
      addTo(value, Math.cos(wave * x), sizes);
      addTo(slope, wave * width * Math.sin(wave * x), sizes);
      addTo(bend, (wave * width) ** 2 * Math.cos(wave * x), sizes);
    }
    return [value, slope, bend];
  };
}

/** For each order, what each node's value adds at each target, with the nodes running fastest. */
function weightsAlong(nodes: number[], length: number, width: number, targets: number[]): Float64Array[] {
  const count = nodes.length;
  const weights = [0, 1, 2].map(() => new Float64Array(targets.length * count));
  const wide =
    6 * width > length || count === 1 ? rampsByCosines(nodes, length, count === 1 ? Infinity : width) : null;
  targets.forEach((x, target) => {
    const ramps = wide ? wide(x) : rampsByImages(nodes, length, width, x);
    weights[0][target * count] = 1;
    ramps.forEach((ramp, order) => {
      for (let j = 0; j < count - 1; j++) {
        weights[order][target * count + j] -= ramp[j];
        weights[order][target * count + j + 1] += ramp[j];
      }
    });
  });
  return weights;
}

/** Applies the weights to each row of the values, and returns the result transposed. */
function sweep(weights: Float64Array, values: Float64Array, count: number): Float64Array {
  const [targets, rows] = [weights.length / count, values.length / count];
  const result = new Float64Array(targets * rows);
  for (let target = 0; target < targets; target++) {
    const start = target * count;
    let [first, last] = [0, count - 1];
    while (first <= last && Math.abs(weights[start + first]) < 1e-12) first++;
    while (last > first && Math.abs(weights[start + last]) < 1e-12) last--;
    for (let row = 0; row < rows; row++) {
      let sum = 0;
      for (let j = first; j <= last; j++) sum += weights[start + j] * values[row * count + j];
      result[target * rows + row] = sum;
    }
  }
  return result;
}

/** From values on one grid to each term's values on another. */
export class Smoother {
  /** By term, axis and order. */
  private readonly weights: Float64Array[][][];

  constructor(
    { widths }: Terms,
    plan: number[],
    private readonly nodes: Grid,
    targets: Grid,
  ) {
    this.weights = widths.map((width) =>
      nodes.map((along, axis) => weightsAlong(along, plan[axis], width, targets[axis])),
    );
  }

  /** For each term. An order of 1 along an axis takes −σ d/dx of the smoothed values, and 2 takes −σ² d²/dx². */
  smooth(values: Float64Array, inX: Order = 0, inY: Order = 0): Float64Array[] {
    const [{ length: xs }, { length: ys }] = this.nodes;
    return this.weights.map(([x, y]) => sweep(y[inY], sweep(x[inX], values, xs), ys));
  }
}
