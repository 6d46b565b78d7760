// Layered problems whose answers come from series across the site, quartic elements down the profile and
// Laplace inversion in time (Mandel's from its closed form). The answers are good to about 0.1 %.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const CASES = ['terzaghi', 'mandel', 'layers-ramp', 'strip', 'tank'];

export const casePath = (name) => fileURLToPath(new URL(`${name}.json`, import.meta.url));
export const readCase = (name) => JSON.parse(readFileSync(casePath(name), 'utf8'));
export const readExpected = (name) => readCase(`${name}.expected`);

/** The error as the model's `accuracy` defines it. `lengths` is the size of the model over that of `expected`. */
export function errorOf(actual, expected, lengths = 1) {
  const relative = (quantities, scale) => {
    const pairs = Object.keys(expected.probes).flatMap((probe) =>
      quantities.flatMap((quantity) =>
        expected.probes[probe][quantity].map((want, i) => [actual.probes[probe][quantity][i] / scale, want]),
      ),
    );
    return (
      Math.max(...pairs.map(([got, want]) => Math.abs(got - want))) /
      Math.max(...pairs.map(([, want]) => Math.abs(want)))
    );
  };
  return Math.max(relative(['settlement', 'ux'], lengths), relative(['excessPorePressure'], 1));
}
