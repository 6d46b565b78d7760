/** A rate that rises with a head, as rate/head and d rate/d head. */
export interface Exchange {
  secant(head: number): number;
  tangent(head: number): number;
}

/** The head that drives a rate, and d head/d rate. */
export interface Response {
  head: number;
  slope: number;
}

/** The logarithm of the least head tabulated, m. The table rises to 10⁶ m, and the secant is constant outside it. */
const LEAST = Math.log(1e-10);
const STEP = Math.LN10 / 12;
const INTERVALS = 16 * 12;
const MOST_ITERATIONS = 30;

/**
 * Inverts `respond` once, and interpolates ln(secant) against ln(head) by Hermite cubics. The tangent is the
 * derivative of the interpolant, so Newton's method sees a consistent pair. `steepest` is the secant at great heads.
 */
export function tabulateExchange(respond: (rate: number) => Response, steepest: number): Exchange {
  const values = new Float64Array(INTERVALS + 1);
  const slopes = new Float64Array(INTERVALS + 1);
  let value = Math.log(steepest);
  for (let node = INTERVALS; node >= 0; node--) {
    const logHead = LEAST + node * STEP;
    let power = 1;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const rate = Math.exp(value + logHead);
      const { head, slope } = respond(rate);
      const miss = logHead - Math.log(head);
      power = head / (slope * rate);
      value += power * miss;
      if (Math.abs(miss) < 1e-5) break;
    }
    values[node] = value;
    slopes[node] = (power - 1) * STEP;
    value -= slopes[node];
  }

  const evaluate = (head: number, tangent: boolean): number => {
    const place = (Math.log(head) - LEAST) / STEP;
    if (!(place > 0)) return Math.exp(values[0]);
    if (place >= INTERVALS) return Math.exp(values[INTERVALS]);
    const node = Math.floor(place);
    const t = place - node;
    const rise = values[node + 1] - values[node];
    const square = 3 * rise - 2 * slopes[node] - slopes[node + 1];
    const cube = slopes[node] + slopes[node + 1] - 2 * rise;
    const secant = Math.exp(values[node] + t * (slopes[node] + t * (square + t * cube)));
    return tangent ? secant * (1 + (slopes[node] + t * (2 * square + 3 * t * cube)) / STEP) : secant;
  };
  return { secant: (head) => evaluate(head, false), tangent: (head) => evaluate(head, true) };
}
