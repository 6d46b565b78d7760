/** The pore pressure that a load raises at once, as a few profiles with depth, each times a function in plan. */
import { addTo, combine, dot } from './arrays';
import type { Stresses } from './influence';
import type { Smoother } from './smoother';

/** Henkel's formula, mean stress + α × octahedral shear stress: for each Gauss point, its values in plan. */
export function henkelPressures(
  stresses: Stresses,
  alphas: number[],
  smoother: Smoother,
  load: Float64Array,
): Float64Array[] {
  const smoothed = smoother.smooth(load);
  const pressures = stresses.mean.map((factors) => combine(factors, smoothed));
  if (alphas.every((alpha) => alpha === 0)) return pressures;
  const stretches = [smoother.smooth(load, 2, 0), smoother.smooth(load, 0, 2), smoother.smooth(load, 1, 1)];
  const shears = [smoother.smooth(load, 1, 0), smoother.smooth(load, 0, 1)];
  pressures.forEach((pressure, k) => {
    if (alphas[k] === 0) return;
    const [xx, yy, xy] = stretches.map((terms) => combine(stresses.stretch[k], terms));
    const [xz, yz] = shears.map((terms) => combine(stresses.shear[k], terms));
    for (let i = 0; i < pressure.length; i++) {
      const normal = xx[i] ** 2 + yy[i] ** 2 + (xx[i] + yy[i]) ** 2;
      pressure[i] += alphas[k] * Math.sqrt((normal + 2 * (xy[i] ** 2 + xz[i] ** 2 + yz[i] ** 2)) / 3);
    }
  });
  return pressures;
}

/**
 * Orthonormal profiles that give every vertical's pressures to within a share of the largest. Each is what is left
 * of the vertical that the earlier ones fit worst.
 */
export function profilesOf(pressures: Float64Array[], share: number): Float64Array[] {
  const left = Array.from(pressures[0], (_, node) => {
    const vertical = new Float64Array(pressures.length);
    for (let k = 0; k < vertical.length; k++) vertical[k] = pressures[k][node];
    return vertical;
  });
  const profiles: Float64Array[] = [];
  let largest = 0;
  while (profiles.length < pressures.length) {
    const sizes = left.map((vertical) => Math.sqrt(dot(vertical, vertical)));
    const worst = sizes.reduce((best, size, node) => (size > sizes[best] ? node : best), 0);
    largest = Math.max(largest, sizes[worst]);
    if (!(sizes[worst] > share * largest)) break;
    const profile = left[worst].map((value) => value / sizes[worst]);
    for (const vertical of left) addTo(vertical, -dot(vertical, profile), profile);
    profiles.push(profile);
  }
  return profiles;
}
