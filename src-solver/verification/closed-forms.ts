/** Classical solutions. T is the time factor c·t/L², and pressures are shares of the load applied. */

const TERMS = 400;

function series(term: (index: number) => number): number {
  let sum = 0;
  for (let index = TERMS - 1; index >= 0; index--) sum += term(index);
  return sum;
}

/** Terzaghi's layer, for T above 1e-4. `depth` runs from 0 at the drained face to 1 at the sealed one. */
export function terzaghiPressure(depth: number, T: number): number {
  return series((m) => {
    const M = Math.PI * (m + 0.5);
    return (2 / M) * Math.sin(M * depth) * Math.exp(-M * M * T);
  });
}

export function terzaghiDegree(T: number): number {
  if (T < 0.01) return 2 * Math.sqrt(T / Math.PI);
  return 1 - series((m) => (2 * Math.exp(-((Math.PI * (m + 0.5)) ** 2) * T)) / (Math.PI * (m + 0.5)) ** 2);
}

/**
 * Mandel's slab between rigid plates, with incompressible grains and water: the pressure at `x`, from 0 at the
 * centre to 1 at the drained side, and the plate's settlement over its final one. The series run over the roots
 * of tan α = α(1 − ν)/(½ − ν).
 */
export function mandel(nu: number): {
  pressure(x: number, T: number): number;
  settlement(T: number): number;
} {
  const ratio = (1 - nu) / (0.5 - nu);
  const roots = Array.from({ length: TERMS }, (_, n) => {
    let root = Math.PI * (n + 0.5);
    for (let i = 0; i < 100; i++) root = Math.PI * n + Math.atan(ratio * root);
    return root;
  });
  const sum = (T: number, shape: (root: number) => number): number =>
    series((n) => {
      const root = roots[n];
      return (
        (Math.sin(root) / (root - Math.sin(root) * Math.cos(root))) * shape(root) * Math.exp(-root * root * T)
      );
    });
  return {
    pressure: (x, T) => sum(T, (root) => Math.cos(root * x) - Math.cos(root)),
    settlement: (T) => 1 - sum(T, Math.cos) / (1 - nu),
  };
}
