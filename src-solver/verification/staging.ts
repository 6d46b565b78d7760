/** Studies of creep, of the initial state, and of what stages must conserve. */
import embankment from '../../resources/examples/staged-embankment.json';
import preload from '../../resources/examples/vacuum-preload.json';
import { solveOnce } from '../analysis/solve';
import type { ModelInput } from '../model/schema';
import { box } from './box';
import { differenceBetween } from './difference';
import { check, type Check, type Study } from './study';

export const creepVacuum: Study = {
  name: 'creep-vacuum',
  title: 'Two creeping layers under a vacuum, then a surcharge',
  source: 'Quartic elements down the profile, and Laplace inversion in time',
  run(): Check[] {
    const times = [5, 30, 60, 300, 400, 3000];
    const { probes } = solveOnce({
      version: 1,
      analysis: 'plane-strain',
      materials: {
        mud: { model: 'merchant', E: 1200, nu: 0.35, k: '2e-8 m/s', creepRatio: 0.6, creepRate: 0.004 },
        clay: { model: 'merchant', E: 3500, nu: 0.3, k: '5e-9 m/s', creepRatio: 0.3, creepRate: 0.02 },
      },
      regions: [
        { name: 'mud', material: 'mud', polygon: box(0, -4, 1, 0) },
        { name: 'clay', material: 'clay', polygon: box(0, -7, 1, -4) },
      ],
      boundaries: [
        { on: 'left', fix: ['x'] },
        { on: 'right', fix: ['x'] },
        { on: 'bottom', fix: ['x', 'y'] },
        {
          on: 'top',
          excessPorePressure: -80,
          history: [
            [0, 0],
            [5, 1],
            [300, 1],
            [302, 0],
          ],
        },
      ],
      loads: [
        {
          on: 'top',
          pressure: 40,
          history: [
            [30, 0],
            [60, 1],
          ],
        },
      ],
      time: { outputs: times },
      probes: [
        { name: 'surface', at: [0.5, 0] },
        { name: 'mud', at: [0.5, -2] },
        { name: 'base', at: [0.5, -7] },
      ],
    } satisfies ModelInput);
    const series = (probe: string, quantity: string, label: string, reference: number[]): Check[] => {
      const tolerance = 0.01 * Math.max(...reference.map(Math.abs));
      return times.map((time, i) =>
        check(`${label}, day ${time}`, probes[probe][quantity][i], reference[i], tolerance),
      );
    };
    return [
      ...series(
        'surface',
        'settlement',
        'settlement, m',
        [0.040793, 0.14164, 0.24076, 0.43314, 0.22718, 0.16604],
      ),
      ...series(
        'mud',
        'excessPorePressure',
        'pressure at 2 m, kPa',
        [-9.9, -56.196, -47.451, -77.543, -5.001, 0],
      ),
      ...series(
        'base',
        'excessPorePressure',
        'pressure at the base, kPa',
        [0, -15.572, -5.478, -75.29, -16.448, 0],
      ),
    ];
  },
};

const WIDTH = 12;
const CLAY: ModelInput['materials'][string] = {
  model: 'cam-clay',
  Cc: 0.5,
  Cr: 0.06,
  e0: 1.5,
  frictionAngle: 27,
  nu: 0.25,
  POP: 25,
  unitWeight: 16,
  k: '2e-9 m/s',
  Ck: 0.75,
};
const SITE: ModelInput = {
  version: 1,
  analysis: 'plane-strain',
  water: { level: -0.7 },
  materials: { clay: CLAY },
  regions: [{ name: 'clay', material: 'clay', polygon: box(0, -5, WIDTH, 0) }],
  time: { outputs: [20, 100] },
  probes: [
    { name: 'centre', at: [0, 0] },
    { name: 'edge', at: [4, -2] },
  ],
};

/** The largest movement of any node when nothing is done to the ground, m. */
function movementAtRest(polygon: number[][]): number {
  let most = 0;
  const stages: ModelInput['stages'] = [{ type: 'undrained' }, { duration: 100 }, { type: 'drained' }];
  solveOnce(
    { ...SITE, regions: [{ name: 'clay', material: 'clay', polygon }], stages, accuracy: 0.05 },
    {
      frame: ({ arrays }) =>
        (most = arrays.displacement.reduce(
          (largest, movement) => Math.max(largest, Math.abs(movement)),
          most,
        )),
    },
  );
  return most;
}

export const staging: Study = {
  name: 'stages',
  title: 'The initial state, splitting a stage, and the water balance, on Cam-Clay with drains',
  source: 'Equilibrium and conservation',
  run(): Check[] {
    const intervals = 240;
    const surface = Array.from({ length: intervals + 1 }, (_, i) => ({
      name: `${i}`,
      at: [(WIDTH * i) / intervals, 0],
    }));
    const loaded: ModelInput = {
      ...SITE,
      mesh: { grid: [12, 8] },
      loads: [
        {
          name: 'fill',
          on: [
            [0, 0],
            [2, 0],
            [5, 0],
          ],
          shape: [1, 1, 0],
          pressure: 40,
        },
      ],
      drains: [
        {
          zone: box(0, -3.75, 5, 0),
          pattern: 'square',
          spacing: 1.5,
          diameter: 0.06,
          dischargeCapacity: 0.1,
        },
      ],
      probes: [...(SITE.probes ?? []), ...surface],
    };
    const whole = solveOnce({ ...loaded, stages: [{ duration: 20, loads: { fill: 1 } }, { duration: 80 }] });
    const halves = [
      { duration: 10, loads: { fill: 0.5 } },
      { duration: 10, loads: { fill: 1 } },
      { duration: 30 },
      { duration: 50 },
    ];
    const split = solveOnce({ ...loaded, stages: halves });
    // Only the surface moves outward or inward, so the ground has lost the area of its trough.
    const trough =
      surface.reduce(
        (sum, { name }, i) => sum + whole.probes[name].settlement[1] * (i % intervals ? 1 : 0.5),
        0,
      ) *
      (WIDTH / intervals);
    const sloping = [
      [0, -5],
      [WIDTH, -6],
      [WIDTH, -1],
      [8, -1],
      [2, 0],
      [0, 0],
    ];
    return [
      check('movement of level ground at rest, m', movementAtRest(box(0, -5, WIDTH, 0)), 0, 1e-9),
      check('movement of sloping ground at rest, m', movementAtRest(sloping), 0, 1e-9),
      check('difference when each stage is split in two, %', 100 * differenceBetween(split, whole), 0, 0.2),
      check(
        'water out over the volume of the trough',
        (whole.waterBalance?.waterOut[1] ?? NaN) / trough,
        1,
        0.001,
      ),
    ];
  },
};

export const examples: Study = {
  name: 'examples',
  title: 'The staged examples with their cells and steps halved. It takes some minutes',
  source: 'The same models at a quarter of the accuracy figure',
  run: () =>
    Object.entries({ 'staged embankment': embankment, 'vacuum preload': preload }).map(([name, model]) =>
      check(
        `change in the ${name}, %`,
        100 * differenceBetween(solveOnce(model), solveOnce({ ...model, accuracy: 0.0025 })),
        0,
        2,
      ),
    ),
  long: true,
};
