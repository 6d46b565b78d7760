/** Back-analysis of readings that are made from Hansbo's closed form, with seeded noise. */
import { backAnalyse } from '../back-analysis/back-analyse';
import type { ModelInput } from '../model/schema';
import type { FitResult } from '../model/schema/back-analysis';
import { check, checkAbove, unjudged, type Check, type Study } from './study';

/** kPa, m/day, kPa and m. The site is 10 m of clay, sealed but for its drains. */
export const TRUTH = { Eoed: 1500, kh: 1.5e-4 };
const [LOAD, PERMANENT, DEPTH, SPACING, DRAIN, SMEAR, RATIO] = [90, 70, 10, 1.5, 0.06, 0.2, 3];
const [PLATE, PIEZOMETER] = [0.005, 2];

/** U = 1 − exp(−rate·t), 1/day, with Hansbo's full factor for a constant smear. */
function trueRate(): number {
  const cell = (2 * SPACING) / Math.sqrt(Math.PI);
  const [n, s] = [cell / DRAIN, SMEAR / DRAIN];
  const mu =
    (n ** 2 / (n ** 2 - 1)) * (Math.log(n / s) + RATIO * Math.log(s) - 0.75) +
    (s ** 2 / (n ** 2 - 1)) * (1 - s ** 2 / (4 * n ** 2)) +
    (RATIO / (n ** 2 - 1)) * ((s ** 4 - 1) / (4 * n ** 2) - s ** 2 + 1);
  return (8 * ((TRUTH.kh * TRUTH.Eoed) / 9.81)) / (mu * cell ** 2);
}

/** When the settlement is 90 % of the permanent load's. */
export const TRUE_DAY = -Math.log(1 - (0.9 * PERMANENT) / LOAD) / trueRate();

/** Standard normal errors, each correlated with the one before. */
export function errorsFrom(seed: number, correlation: number): (count: number) => number[] {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const uniform = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const more = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (((more ^ (more >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return (count) => {
    let error = normal();
    return Array.from(
      { length: count },
      () => (error = correlation * error + Math.sqrt(1 - correlation ** 2) * normal()),
    );
  };
}

/** A plate and a piezometer, read every four days for 80 days. The model starts far from the truth. */
export function syntheticSite(errors: (count: number) => number[], paths: string[] = []): ModelInput {
  const read = (value: (degree: number) => number, precision: number): [number, number][] =>
    errors(20).map((error, i) => [
      4 * (i + 1),
      value(1 - Math.exp(-trueRate() * 4 * (i + 1))) + precision * error,
    ]);
  return {
    version: 1,
    analysis: 'plane-strain',
    method: { formulation: 'semi-analytical' },
    materials: { clay: { Eoed: 2500, nu: 0.3, kh: 3e-4, kv: 1e-12 } },
    regions: [
      {
        name: 'clay',
        material: 'clay',
        polygon: [
          [0, -DEPTH],
          [2, -DEPTH],
          [2, 0],
          [0, 0],
        ],
      },
    ],
    drains: [
      {
        name: 'wicks',
        zone: [
          [0, -DEPTH],
          [2, -DEPTH],
          [2, 0],
          [0, 0],
        ],
        pattern: 'square',
        spacing: SPACING,
        diameter: DRAIN,
        smear: { diameter: SMEAR, ratio: RATIO },
      },
    ],
    loads: [
      {
        name: 'fill',
        on: 'top',
        pressure: LOAD,
        history: [
          [0, 1],
          [90, 1],
          [91, PERMANENT / LOAD],
        ],
      },
    ],
    time: { outputs: [365] },
    monitoring: {
      plates: [
        { name: 'P1', at: [1, 0], readings: read((degree) => (degree * LOAD * DEPTH) / TRUTH.Eoed, PLATE) },
      ],
      piezometers: [
        {
          name: 'U1',
          at: [1, -5],
          measures: 'excess',
          readings: read((degree) => LOAD * (1 - degree), PIEZOMETER),
        },
      ],
      backAnalysis: {
        parameters: ['materials.clay.Eoed', 'materials.clay.kh', ...paths].map((path) => ({ path })),
      },
    },
  };
}

/** Whether the intervals of Eoed, of kh and of the day hold the truth. */
function hits({ parameters: [stiffness, flow], removal }: FitResult): boolean[] {
  return [
    stiffness.low <= TRUTH.Eoed && TRUTH.Eoed <= stiffness.high,
    flow.low <= TRUTH.kh && TRUTH.kh <= flow.high,
    (removal?.earliest ?? Infinity) <= TRUE_DAY && TRUE_DAY <= (removal?.latest ?? Infinity),
  ];
}

/** Judged to three standard deviations of a count of so many seeds. */
function coverage(seeds: number, correlation: number): Check[] {
  const all = Array.from({ length: seeds }, (_, seed) =>
    hits(backAnalyse(syntheticSite(errorsFrom(seed, correlation)))),
  );
  return ['Eoed', 'kh', 'the day of removal'].map((name, i) =>
    check(
      `Share of ${seeds} intervals that hold ${name}, errors correlated by ${correlation}`,
      all.filter((hit) => hit[i]).length / seeds,
      0.95,
      3 * Math.sqrt((0.95 * 0.05) / seeds),
    ),
  );
}

function recovery(): Check[] {
  const { parameters, removal } = backAnalyse(syntheticSite((count) => new Array<number>(count).fill(0)));
  return [
    check('With no noise: Eoed over the true one', parameters[0].value / TRUTH.Eoed, 1, 0.005),
    check('With no noise: kh over the true one', parameters[1].value / TRUTH.kh, 1, 0.005),
    check('With no noise: the day of removal', removal?.day ?? NaN, TRUE_DAY, 0.005 * TRUE_DAY),
  ];
}

function smear(): Check[] {
  const result = backAnalyse(syntheticSite(errorsFrom(0, 0), ['drains.wicks.smear.ratio']));
  const named = result.warnings
    .filter(({ kind }) => kind === 'inseparable')
    .map(({ parameters }) => parameters.join());
  return [
    check(
      'kh and the smear ratio, and no others, are called inseparable',
      Number(named.join() === 'materials.clay.kh,drains.wicks.smear.ratio'),
      1,
      0,
    ),
    checkAbove('Their correlation', result.correlations[1][2], 0.99),
    check('The day of removal all the same', result.removal?.day ?? NaN, TRUE_DAY, 0.05 * TRUE_DAY),
  ];
}

export const backAnalysis: Study = {
  name: 'back-analysis',
  title: 'Back-analysis of synthetic readings',
  source: "Hansbo's equal-strain solution for a drain with smear, with seeded noise",
  long: true,
  run: () => [
    ...recovery(),
    ...smear(),
    ...coverage(100, 0),
    ...coverage(100, 0.6),
    ...coverage(100, 0.9).map(unjudged),
  ],
  quick: () => [...recovery(), ...smear()],
};
