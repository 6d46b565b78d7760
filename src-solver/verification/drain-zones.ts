/** Drain zones in a column of clay. The references are the figures in the tests and examples of Walker's geotecha. */
import { solveOnce } from '../analysis/solve';
import { drainFactor, wellResistance, type SmearProfile } from '../drains/unit-cell';
import type { ModelInput } from '../model/schema';
import { check, type Check, type Study } from './study';

const TOLERANCE = 0.01;

function within(label: string, value: number, reference: number): Check {
  return check(label, value, reference, TOLERANCE * Math.abs(reference));
}

/** n = re/rw, s = rs/rw, κ = kh/ks, and μ for each profile of smear. */
const FACTORS: [n: number, s: number, ratio: number, Partial<Record<SmearProfile | 'no', number>>][] = [
  [5, 1.5, 1.6, { no: 0.936497825, constant: 1.159679143, linear: 1.040117086, parabolic: 1.006231891 }],
  [50, 4, 4, { no: 3.163688441, linear: 4.774441621, parabolic: 4.258523315 }],
  [50, 4, 0.4, { constant: 2.335174298 }],
  [100, 8, 4, { no: 3.855655749, constant: 10.07573309, linear: 6.625207688, parabolic: 5.834098317 }],
];

export const drainFactors: Study = {
  name: 'drain-factors',
  title: 'The drain factor μ with smear, and well resistance',
  source: "the tests of Walker's geotecha",
  run(): Check[] {
    const smeared = FACTORS.flatMap(([n, s, ratio, factors]) =>
      Object.entries(factors).map(([profile, reference]) => {
        const smear = profile === 'no' ? undefined : { radius: s, ratio, profile: profile as SmearProfile };
        const label = `n = ${n}, ${profile} smear${smear ? `, s = ${s}, κ = ${ratio}` : ''}`;
        return within(label, drainFactor({ radius: n, drainRadius: 1, smear }), reference);
      }),
    );
    const resistance = (depth?: number): number =>
      wellResistance({ radius: 5, drainRadius: 1 }, { kh: 2, dischargeCapacity: 4, length: 6 }, depth);
    return [
      ...smeared,
      within('well resistance at z = 4', resistance(4), 48.254863),
      within('well resistance at z = 5', resistance(5), 52.778757),
      within('mean well resistance', resistance(), 36.191147),
    ];
  },
};

/** The sources have mv = 1. Dividing mv and every permeability alike keeps the pressures and makes strains small. */
const MV = 1e-4;
const WATER = 10;
const CELL = { radius: 0.5, drainRadius: 0.03 };
const SQUARE = [
  [0, -1],
  [1, -1],
  [1, 0],
  [0, 0],
];

type DrainInput = NonNullable<ModelInput['drains']>[number];

/** A treated layer 1 m thick, drained at the top, where the first probe is. */
function column(flow: { kh: number; kv: number }, drain: DrainInput, outputs: number[]): ModelInput {
  const spacing = CELL.radius * Math.sqrt(Math.PI);
  return {
    version: 1,
    analysis: 'plane-strain',
    water: { unitWeight: WATER },
    materials: { clay: { mv: MV, nu: 0.3, ...flow } },
    regions: [{ name: 'layer', material: 'clay', polygon: SQUARE }],
    drains: [{ zone: SQUARE, pattern: 'square', spacing, diameter: 2 * CELL.drainRadius, ...drain }],
    time: { outputs },
    probes: [{ name: 'top', at: [0.5, 0] }],
  };
}

const RAMPS: [time: number, factor: number][] = [
  [0, 0],
  [0.15, 0.5],
  [0.3, 0.5],
  [0.45, 1],
];
const MEANS: [time: number, load: number, pressure: number][] = [
  [0.01, 10 / 3, 3.02479],
  [0.05, 50 / 3, 12.6583],
  [0.15, 50, 27.553],
  [0.3, 50, 10.165],
  [0.45, 100, 31.4825],
  [0.6, 100, 11.6871],
  [0.8, 100, 3.29418],
  [1, 100, 0.930246],
];
const PROFILE_TIMES = [0.12, 0.52, 0.82];
const PROFILES: [depth: number, pressures: number[]][] = [
  [0.111111, [10.6283, 5.7154, 0.791958]],
  [0.333333, [23.2277, 16.0567, 2.2802]],
  [0.666667, [30.1555, 26.3015, 3.94882]],
  [1, [31.4624, 29.5381, 4.55936]],
];

export function tangOnitsukaChecks(method: ModelInput['method']): Check[] {
  const times = [...MEANS.map(([time]) => time), ...PROFILE_TIMES].sort((a, b) => a - b);
  const dischargeCapacity = 1e7 * MV * Math.PI * CELL.drainRadius ** 2;
  const model = column({ kh: 10 * MV, kv: 10 * MV }, { dischargeCapacity }, times);
  model.loads = [{ on: 'top', pressure: 100, history: RAMPS }];
  model.probes?.push(...PROFILES.map(([depth]) => ({ name: `${depth}`, at: [0.5, -depth] })));
  const { probes } = solveOnce({ ...model, method });
  return [
    ...MEANS.map(([time, load, mean]) =>
      within(`mean u, t = ${time}`, load - probes.top.settlement[times.indexOf(time)] / MV, mean),
    ),
    ...PROFILES.flatMap(([depth, pressures]) =>
      PROFILE_TIMES.map((time, i) => {
        const pressure = probes[depth].excessPorePressure[times.indexOf(time)];
        return within(`u at z = ${depth.toFixed(2)}, t = ${time}`, pressure, pressures[i]);
      }),
    ),
  ];
}

export const tangOnitsuka: Study = {
  name: 'tang-onitsuka',
  title: 'Vertical and radial flow under two ramps of load',
  source: "Tang and Onitsuka's solution, as the tests of Walker's geotecha give it",
  run: () => tangOnitsukaChecks({}),
};

export const vacuum: Study = {
  name: 'vacuum',
  title: 'A vacuum of 100 kPa with radial flow only',
  source: "Hansbo's solution, as an example in Walker's geotecha gives it",
  run(): Check[] {
    const times = [0.1, 0.57, 1.9];
    const means = [-9.51626, -43.44746, -85.04314];
    // The decay rate 2 ch/(μ re²) is one.
    const kh = (MV * WATER * drainFactor(CELL) * CELL.radius ** 2) / 2;
    const model = column({ kh, kv: 1e-8 * kh }, { vacuum: 100, membrane: true }, times);
    model.probes?.push({ name: 'middle', at: [0.5, -0.5] });
    const { top, middle } = solveOnce(model).probes;
    return times.flatMap((time, i) => [
      within(`mean u, t = ${time}`, -top.settlement[i] / MV, means[i]),
      within(`u at mid-depth, t = ${time}`, middle.excessPorePressure[i], means[i]),
    ]);
  },
};
