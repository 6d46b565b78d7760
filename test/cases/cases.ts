// Layered problems whose answers come from series across the site, quartic elements down the profile and
// Laplace inversion in time (Mandel's from its closed form). The answers are good to about 0.1 %.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { differenceBetween } from '../../src-solver/verification/difference';

export const CASES = ['terzaghi', 'mandel', 'layers-ramp', 'strip', 'tank', 'creep-vacuum'];

export const casePath = (name) => fileURLToPath(new URL(`${name}.json`, import.meta.url));
export const readCase = (name) => JSON.parse(readFileSync(casePath(name), 'utf8'));
export const readExpected = (name) => readCase(`${name}.expected`);

/** `lengths` is the size of the model over that of `expected`. */
export function errorOf(actual, expected, lengths = 1) {
  const scaled = Object.entries(actual.probes).map(([name, series]) => [
    name,
    {
      ...series,
      settlement: series.settlement.map((value) => value / lengths),
      ux: series.ux.map((value) => value / lengths),
    },
  ]);
  return differenceBetween({ probes: Object.fromEntries(scaled) }, expected);
}
