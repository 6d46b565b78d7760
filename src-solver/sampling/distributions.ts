/** Distributions as quantile functions, from a probability between 0 and 1 to a value. */

export type Quantile = (probability: number) => number;

/** Beyond this many standard deviations, less than 10⁻¹⁵ remains. */
const FAR = 8;
const BISECTIONS = 60;

/** Φ(z) = ½ + φ(z)·(z + z³/3 + z⁵/(3·5) + …), from Marsaglia, "Evaluating the Normal Distribution". */
export function normalProbability(z: number): number {
  if (Math.abs(z) >= FAR) return z > 0 ? 1 : 0;
  let sum = 0;
  for (let term = z, divisor = 3; sum + term !== sum; divisor += 2) {
    sum += term;
    term *= (z * z) / divisor;
  }
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

export function normalQuantile(probability: number): number {
  let [below, above] = [-FAR, FAR];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (below + above) / 2;
    if (normalProbability(middle) < probability) below = middle;
    else above = middle;
  }
  return (below + above) / 2;
}

export function uniform(low: number, high: number): Quantile {
  return (probability) => low + probability * (high - low);
}

export function triangular(low: number, mode: number, high: number): Quantile {
  const width = high - low;
  return (probability) =>
    probability * width < mode - low
      ? low + Math.sqrt(probability * width * (mode - low))
      : high - Math.sqrt((1 - probability) * width * (high - mode));
}

export interface Truncated {
  quantile: Quantile;
  /** The share of the whole distribution that lies within the bounds. */
  kept: number;
}

/** What lies outside the bounds is left out, and the rest scaled up: nothing piles up at a bound. */
export function normal(mean: number, deviation: number, low: number, high: number): Truncated {
  const [from, to] = [low, high].map((bound) => normalProbability((bound - mean) / deviation));
  return {
    quantile: (probability) => mean + deviation * normalQuantile(from + probability * (to - from)),
    kept: to - from,
  };
}

/** The logarithm is normal, with variance ln(1 + cov²). */
export function lognormal(median: number, cov: number, low: number, high: number): Truncated {
  const deviation = Math.sqrt(Math.log1p(cov * cov));
  const logarithm = (value: number): number => Math.log(Math.max(value, 0));
  const { quantile, kept } = normal(Math.log(median), deviation, logarithm(low), logarithm(high));
  return { quantile: (probability) => Math.exp(quantile(probability)), kept };
}
