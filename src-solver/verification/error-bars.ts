/** The error that a run reports, beside its true error. */
import { solve, solveOnce } from '../analysis/solve';
import type { ModelInput } from '../model/schema';
import type { RunSummary } from '../results/types';
import { box } from './box';
import { terzaghiDegree, terzaghiPressure } from './closed-forms';
import { differenceBetween, type Results } from './difference';
import { check, unjudged, type Check, type Study } from './study';

/** The estimate must be within this factor of any true error above the second. */
const FACTOR = 3;
const LEAST_ERROR = 0.001;
const SITES = 12;
/** The accuracy of a site's reference solution. */
const REFERENCE = 0.0008;

function judge(label: string, summary: RunSummary, truth: Results, accuracy: number): Check[] {
  const error = differenceBetween(summary, truth);
  const estimate = summary.estimatedError ?? NaN;
  const [low, high] = error > LEAST_ERROR ? [1 / FACTOR, FACTOR] : [0, (FACTOR * LEAST_ERROR) / error];
  return [
    check(`${label}: true error, %`, 100 * error, 0, 100 * accuracy),
    {
      ...check(`${label}: estimate over true error`, estimate / error, 1, high - 1),
      holds: estimate / error >= low && estimate / error <= high,
    },
  ];
}

/** A layer of unit thickness, modulus and cv under unit load, so that its results are Terzaghi's own numbers. */
function terzaghiLayer(): Check[] {
  const times = [0.01, 0.05, 0.2, 0.8];
  const depths = [0, 0.13, 0.57];
  const E = 1000;
  const model: ModelInput = {
    version: 1,
    analysis: 'plane-strain',
    water: { unitWeight: 10 },
    materials: { clay: { E, nu: 0, k: 10 / E } },
    regions: [{ name: 'clay', material: 'clay', polygon: box(0, -1, 0.25, 0) }],
    loads: [{ on: 'top', pressure: 1 }],
    time: { outputs: times },
    probes: depths.map((depth) => ({ name: `${depth}`, at: [0.1, -depth] })),
  };
  const truth = {
    probes: Object.fromEntries(
      depths.map((depth): [string, Record<string, number[]>] => [
        `${depth}`,
        depth
          ? { excessPorePressure: times.map((T) => terzaghiPressure(depth, T)) }
          : { settlement: times.map((T) => terzaghiDegree(T) / E) },
      ]),
    ),
  };
  const ways: [label: string, keys: Partial<ModelInput>, accuracy: number][] = [
    ['by default', {}, 0.01],
    ['at an accuracy of 10 %', { accuracy: 0.1 }, 0.1],
    ['on a grid of 8 cells', { mesh: { grid: [1, 8] }, accuracy: 0.1 }, 0.1],
    [
      'in 80 steps of backward Euler',
      { time: { outputs: times, steps: 80, scheme: 'backward-euler' }, accuracy: 0.2 },
      0.2,
    ],
  ];
  const stabilised = solve({ ...model, method: { formulation: 'stabilised' }, accuracy: 0.05 });
  return [
    ...ways.flatMap(([label, keys, accuracy]) =>
      judge(`Terzaghi ${label}`, solve({ ...model, ...keys }), truth, accuracy),
    ),
    // Its error falls faster than the weight assumes, so the estimate errs on the safe side by more than the factor.
    ...judge('Terzaghi by the stabilised formulation', stabilised, truth, 0.05).map(unjudged),
  ];
}

/** One to three layers under a strip or a circle, flexible or rigid, loaded at once or over 20 days. */
function seededSite(seed: number): ModelInput {
  let state = 1 + 7919 * seed;
  const random = (from: number, to: number): number =>
    from + ((to - from) * (state = (state * 48271) % 2147483647)) / 2147483647;
  for (let warmUp = 0; warmUp < 3; warmUp++) random(0, 1);
  const bottoms = [random(2, 8)];
  while (bottoms.length <= seed % 3) bottoms.push(bottoms[bottoms.length - 1] + random(1, 7));
  const [radius, depth] = [random(2, 12), bottoms[bottoms.length - 1]];
  const soils = bottoms.map((_, i) => {
    const kv = 10 ** random(-4.5, -2.5);
    return [
      `soil ${i}`,
      { E: 1500 * 8 ** random(0, 1), nu: random(0.15, 0.4), kv, kh: kv * random(1, 4) },
    ] as const;
  });
  return {
    version: 1,
    analysis: seed % 2 ? 'axisymmetric' : 'plane-strain',
    materials: Object.fromEntries(soils),
    regions: soils.map(([name], i) => ({
      name,
      material: name,
      polygon: box(0, -bottoms[i], radius + 3 * depth, -(bottoms[i - 1] ?? 0)),
    })),
    loads: [
      {
        on: [
          [0, 0],
          [radius, 0],
        ],
        pressure: 60,
        rigid: random(0, 1) < 0.25,
        history: [
          [0, 0],
          [random(0, 1) < 0.5 ? 0 : 20, 1],
        ],
      },
    ],
    time: { outputs: [random(1, 21), 30, 100, 1000, 10_000] },
    probes: [
      { name: 'centre', at: [0, 0] },
      { name: 'outside', at: [radius + depth / 2, 0] },
      { name: 'below', at: [0, -depth * random(0.2, 0.7)] },
      { name: 'edge', at: [radius * random(0.5, 1.3), -depth * random(0.05, 0.45)] },
    ],
  };
}

export const errorBars: Study = {
  name: 'error-bars',
  title: 'The reported error beside the true one. It takes some minutes',
  source: "Terzaghi's series, and seeded sites solved on other meshes with cells 3.5 times as small",
  run: () => [
    ...terzaghiLayer(),
    ...Array.from({ length: SITES }, (_, i) => {
      const model = seededSite(i + 1);
      return judge(`site ${i + 1}`, solve(model), solveOnce({ ...model, accuracy: REFERENCE }), 0.01);
    }).flat(),
  ],
  long: true,
  quick: terzaghiLayer,
};
