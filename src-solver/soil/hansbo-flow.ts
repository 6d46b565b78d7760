/**
 * Hansbo's flow law, as equation 2 of Deng, Xie and Li: v = k i^m / (m il^(m−1)) below the limit gradient il, and
 * v = k (i − i0) above it, with i0 = il (m − 1)/m. Gradients are magnitudes.
 */
export interface HansboLaw {
  m: number;
  limitGradient: number;
}

/** The share of the flow that follows Darcy's law, so that still water keeps some permeability. */
const FLOOR = 1e-4;

/** v / (k i). */
export function secantFactor({ m, limitGradient }: HansboLaw, gradient: number): number {
  const relative = gradient / limitGradient;
  const factor = relative < 1 ? relative ** (m - 1) / m : 1 - (m - 1) / (m * relative);
  return FLOOR + (1 - FLOOR) * factor;
}

/** (dv/di) / k. */
export function tangentFactor({ m, limitGradient }: HansboLaw, gradient: number): number {
  return gradient < limitGradient ? FLOOR + (1 - FLOOR) * (gradient / limitGradient) ** (m - 1) : 1;
}

/** The gradient that drives the flow v / k. */
export function gradientFor(law: HansboLaw, flow: number): number {
  const { m, limitGradient } = law;
  const curved = flow / (1 - FLOOR);
  const threshold = (limitGradient * (m - 1)) / m;
  if (flow >= limitGradient - (1 - FLOOR) * threshold) return flow + (1 - FLOOR) * threshold;
  // Either part of the law alone needs a steeper gradient, and Newton's method descends a convex curve safely.
  let gradient = Math.min(flow / FLOOR, limitGradient * ((m * curved) / limitGradient) ** (1 / m));
  for (let change = gradient; change > 1e-8 * gradient; gradient -= change) {
    change = (secantFactor(law, gradient) * gradient - flow) / tangentFactor(law, gradient);
  }
  return gradient;
}
