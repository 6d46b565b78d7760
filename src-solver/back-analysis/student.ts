/** Student's t distribution, and mixtures of it. */

/** Beyond this many degrees of freedom, the 95 % point changes by under 0.6 %. */
const MOST_FREEDOM = 200;

/** The chance that |T| < t, by the finite series in θ = atan(t/√ν). */
export function chanceWithin(t: number, freedom: number): number {
  const whole = Math.min(MOST_FREEDOM, Math.max(1, Math.round(freedom)));
  const angle = Math.atan(t / Math.sqrt(whole));
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const isOdd = whole % 2 === 1;
  let [sum, term] = [0, isOdd ? cosine : 1];
  for (let power = isOdd ? 1 : 0; power <= whole - 2; power += 2) {
    sum += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + sine * sum) : sine * sum;
}

/** The ± that holds `confidence` of a mixture of centred t distributions, whose weights add up to 1. */
export function halfWidthOf(
  parts: { weight: number; scale: number }[],
  freedom: number,
  confidence: number,
): number {
  const held = (width: number): number =>
    parts.reduce(
      (sum, { weight, scale }) => sum + weight * (scale > 0 ? chanceWithin(width / scale, freedom) : 1),
      0,
    );
  let [low, high] = [0, 100 * Math.max(...parts.map(({ scale }) => scale))];
  for (let halving = 0; halving < 32; halving++) {
    const middle = (low + high) / 2;
    if (held(middle) < confidence) low = middle;
    else high = middle;
  }
  return high;
}
