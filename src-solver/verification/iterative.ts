/** The iterative solver beside the direct one, and its iterations as the mesh, the soil and the step change. */
import { largestSize } from '../linear/vectors';
import { layeredBlock, type LayeredBlock } from './iterative-block';
import { check, type Check, type Study } from './study';

export interface Comparison {
  iterations: number;
  /** The larger of the differences in displacement and in pressure, each as a share of its largest value. */
  difference: number;
}

/** Days. The clay's cv is about 1 m²/day, so they run from undrained to drained. */
const STEPS = [0, 0.01, 1, 1e9];
const PLAIN: LayeredBlock = { cells: 6 };
const VARIANTS: [string, LayeredBlock][] = [
  ['plain, 6³ cells', PLAIN],
  ['12³ cells', { cells: 12 }],
  ['permeability × 10⁸', { ...PLAIN, permeability: 1e8 }],
  ['permeability × 10⁻⁸', { ...PLAIN, permeability: 1e-8 }],
  ['stiffness × 10⁴', { ...PLAIN, stiffness: 1e4 }],
  ['stiffness × 10⁻³', { ...PLAIN, stiffness: 1e-3 }],
  ['cells up to 100 times wider than high', { ...PLAIN, width: 100, grading: 25 }],
  ['cells 10 times higher than wide', { ...PLAIN, width: 1 }],
  ['ν = 0.45', { ...PLAIN, nu: 0.45 }],
  ['a rigid plate', { ...PLAIN, top: 'rigid' }],
];
/** A count may exceed the plain block's undrained one by this share. Tall cells come nearest. */
const MOST_GROWTH = 1.5;
const MOST_DIFFERENCE = 1e-6;

/** Each iterative solve starts from zero, with no earlier solution to help it. */
export function compareSolvers(block: LayeredBlock, steps: number[]): Comparison[] {
  const direct = layeredBlock(block, 'direct');
  try {
    return steps.map((tau) => {
      const expected = direct.solve(tau, () => 1, null, direct.vector());
      const iterative = layeredBlock(block, 'iterative');
      try {
        const error = iterative.solve(tau, () => 1, null, iterative.vector()).map((x, i) => x - expected[i]);
        const { pressures } = direct.equations;
        const movements = (x: Float64Array): Float64Array => x.subarray(0, x.length - pressures(x).length);
        const shares = [movements, pressures].map(
          (part) => largestSize(part(error)) / largestSize(part(expected)),
        );
        return { iterations: iterative.iterations, difference: Math.max(...shares) };
      } finally {
        iterative.dispose();
      }
    });
  } finally {
    direct.dispose();
  }
}

function checksOf(variants: [string, LayeredBlock][], steps: number[]): Check[] {
  const results = variants.map(([, block]) => compareSolvers(block, steps));
  const usual = results[0][0].iterations;
  return variants.flatMap(([name], i) => [
    ...results[i].map(({ iterations }, k) =>
      check(`iterations, ${name}, step ${steps[k].toExponential(0)}`, iterations, usual, MOST_GROWTH * usual),
    ),
    check(
      `difference from the direct solver, ${name}`,
      Math.max(...results[i].map(({ difference }) => difference)),
      0,
      MOST_DIFFERENCE,
    ),
  ]);
}

export const iterative: Study = {
  name: 'iterative',
  title: 'The iterative solver on a block of three layers',
  source: 'The direct solver, and the iterations that the plain block needs undrained',
  run: () => checksOf(VARIANTS, STEPS),
  quick: () => checksOf([['plain, 3³ cells', { cells: 3 }], VARIANTS[0]], [0]),
};
