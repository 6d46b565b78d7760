/**
 * Example 1 of Oyarzúa and others: one backward Euler step of unit length, on 1.5 × 1. Their meshes are unstructured
 * and unpublished, so what is compared is each order, and the error times the number of unknowns N.
 */
import { rectangle, smoothExample, solveExample, type Choice } from './oyarzua-examples';
import { check, checkOrder, type Check, type Study } from './study';

const NORMS = ['u in H¹', 'φ in L²', 'flux in H(div)', 'p in L²'];

/** The row of table 1 nearest in size to the finest mesh here. */
const UNKNOWNS = 46_975;
const TABLE = [
  { nu: 0.35, errors: [2.48e-4, 1.49e-3, 5.23e-2, 1.22e-3], rates: [2.05, 2.09, 2.0, 2.03] },
  { nu: 0.4, errors: [2.48e-4, 1.5e-3, 5.23e-2, 1.22e-3], rates: [2.05, 2.11, 2.0, 2.03] },
  { nu: 0.4999, errors: [2.48e-4, 1.57e-3, 5.23e-2, 1.22e-3], rates: [2.05, 2.18, 2.0, 2.03] },
];
/** Of an order; and of N times an error, as a share, since the shape of the cells alone changes it that much. */
const TOLERANCE = { order: 0.2, product: 0.25 };

function tableRows({ nu, errors, rates }: (typeof TABLE)[number], counts: number[]): Check[] {
  const runs = counts.map((m) => solveExample(smoothExample(nu), rectangle(m)));
  const finest = runs[runs.length - 1];
  return NORMS.flatMap((norm, i) => {
    const points = runs.map((run): [number, number] => [run.unknowns ** -0.5, run.errors[i]]);
    const printed = UNKNOWNS * errors[i];
    return [
      checkOrder(`order of ${norm}, ν = ${nu}`, points, rates[i], TOLERANCE.order),
      check(
        `N × error of ${norm}, ν = ${nu}`,
        finest.unknowns * finest.errors[i],
        printed,
        TOLERANCE.product * printed,
      ),
    ];
  });
}

/** Theorem 3.3 and remark 3.4 bound the four errors together, by the lowest order among them. */
function otherSpaces(name: string, choice: Choice): Check {
  const points = [2, 4, 8].map((m): [number, number] => [
    0.5 / m,
    Math.hypot(...solveExample(smoothExample(0.4999), rectangle(m), choice).errors),
  ]);
  return checkOrder(`order of the whole error, ${name}, ν = 0.4999`, points, 1, TOLERANCE.order);
}

export const oyarzua: Study = {
  name: 'four-field',
  title: "Four fields: orders and errors for three Poisson's ratios",
  source:
    'Oyarzúa and others, "Error analysis of a conforming and locking-free four-field formulation for the stationary Biot’s model", table 1',
  long: true,
  run: () => [
    ...TABLE.flatMap((row) => tableRows(row, [2, 4, 8, 16])),
    otherSpaces('lowest Raviart-Thomas', { order: 1 }),
    otherSpaces('MINI with BDM', { order: 1, variant: 'mini' }),
  ],
  quick: () => tableRows(TABLE[0], [3, 6]).filter(({ convergence }) => convergence),
};
