/** Sites that are two-dimensional, built and meshed in three dimensions and set beside their 2D answers. */
import { solveOnce } from '../analysis/solve';
import type { ModelInput } from '../model/schema';
import { differenceBetween } from './difference';
import { check, type Check, type Study } from './study';

type Layer = { name: string; top: number; bottom: number };
type Shared = Omit<ModelInput, 'version' | 'analysis' | 'regions'>;

/** The length of a slice of a plane site, m. */
const SLICE = 1.5;

/** The same layers and probes as a section, and as a block `breadth` deep. */
function bothWays(shared: Shared, layers: Layer[], width: number, breadth: number): [ModelInput, ModelInput] {
  const section: ModelInput = {
    ...shared,
    version: 1,
    analysis: 'plane-strain',
    regions: layers.map(({ name, top, bottom }) => ({
      name,
      material: name,
      polygon: [
        [0, bottom],
        [width, bottom],
        [width, top],
        [0, top],
      ],
    })),
  };
  const block: ModelInput = {
    ...shared,
    version: 1,
    analysis: '3d',
    symmetry: ['left', 'front'],
    extent: { left: 0, right: width, front: 0, back: breadth },
    regions: layers.map((layer) => ({ ...layer, material: layer.name })),
    probes: shared.probes?.map(({ name, at: [x, level] }) => ({ name, at: [x, 0, level] })),
  };
  return [section, block];
}

function compare(label: string, section: ModelInput, block: ModelInput, tolerance: number): Check {
  return check(
    `${label}, difference in %`,
    100 * differenceBetween(solveOnce(block), solveOnce(section)),
    0,
    tolerance,
  );
}

const CLAYS: Shared = {
  materials: {
    crust: { E: 8000, nu: 0.3, kh: '2e-8 m/s', kv: '1e-8 m/s' },
    clay: { E: 2500, nu: 0.35, kh: '3e-9 m/s', kv: '1e-9 m/s' },
  },
  time: { outputs: [10, 100, 1000, 10_000] },
  probes: [
    { name: 'centre', at: [0, 0] },
    { name: 'outside', at: [8, 0] },
    { name: 'clay', at: [0, -5] },
    { name: 'edge', at: [6, -4] },
  ],
};
const CLAY_LAYERS: Layer[] = [
  { name: 'crust', top: 0, bottom: -2 },
  { name: 'clay', top: -2, bottom: -10 },
];

function strip(): Check {
  const [section, block] = bothWays(CLAYS, CLAY_LAYERS, 30, SLICE);
  return compare(
    'strip on linear soil',
    {
      ...section,
      loads: [
        {
          on: [
            [0, 0],
            [5, 0],
          ],
          pressure: 60,
        },
      ],
    },
    {
      ...block,
      loads: [
        {
          on: 'top',
          area: {
            rectangle: [
              [0, 0],
              [5, SLICE],
            ],
          },
          pressure: 60,
        },
      ],
    },
    2,
  );
}

function tank(): Check {
  const [section, block] = bothWays(CLAYS, CLAY_LAYERS, 50, 50);
  return compare(
    'circle on linear soil, against axisymmetry',
    {
      ...section,
      analysis: 'axisymmetric',
      loads: [
        {
          on: [
            [0, 0],
            [5, 0],
          ],
          pressure: 60,
        },
      ],
    },
    { ...block, loads: [{ on: 'top', area: { circle: { centre: [0, 0], radius: 5 } }, pressure: 60 }] },
    2,
  );
}

/** A fill with a side slope, placed on Cam-Clay with wick drains under it. */
function embankment(): Check {
  const accuracy = 0.02;
  const camClay = { model: 'cam-clay', frictionAngle: 27, nu: 0.25 } as const;
  const shared: Shared = {
    water: { level: -0.5 },
    materials: {
      crust: {
        ...camClay,
        Cc: 0.3,
        Cr: 0.04,
        e0: 1.1,
        POP: 60,
        unitWeight: 17.5,
        kh: '6e-9 m/s',
        kv: '3e-9 m/s',
      },
      clay: {
        ...camClay,
        Cc: 0.6,
        Cr: 0.07,
        e0: 1.7,
        POP: 15,
        unitWeight: 16,
        kh: '3e-9 m/s',
        kv: '1.2e-9 m/s',
        Ck: 0.85,
      },
      fill: { E: 15_000, nu: 0.3, unitWeight: 20, drainage: 'free-draining' },
    },
    stages: [{ name: 'Fill', duration: 30, place: ['fill'], install: ['wicks'] }],
    time: { outputs: [30, 90, 365] },
    probes: [
      { name: 'centre', at: [0, 0] },
      { name: 'toe', at: [10, 0] },
      { name: 'clay', at: [0, -4] },
      { name: 'below the drains', at: [0, -7] },
    ],
  };
  const wicks = {
    name: 'wicks',
    pattern: 'square',
    spacing: 1.5,
    diameter: 0.06,
    smear: { diameter: 0.25, ratio: 3 },
    dischargeCapacity: '100 m3/year',
  } as const;
  const layers = [
    { name: 'crust', top: 0, bottom: -1.5 },
    { name: 'clay', top: -1.5, bottom: -8 },
  ];
  const [section, block] = bothWays(shared, layers, 30, SLICE);
  const area = {
    rectangle: [
      [0, 0],
      [10, SLICE],
    ],
  };
  return compare(
    'fill on Cam-Clay with drains',
    {
      ...section,
      accuracy: 0.01,
      regions: [
        ...section.regions,
        {
          name: 'fill',
          material: 'fill',
          polygon: [
            [0, 0],
            [10, 0],
            [6, 2],
            [0, 2],
          ],
        },
      ],
      drains: [
        {
          ...wicks,
          zone: [
            [0, -6],
            [10, -6],
            [10, 0],
            [0, 0],
          ],
        },
      ],
    },
    {
      ...block,
      accuracy,
      regions: [...block.regions, { name: 'fill', material: 'fill', area, height: 2, slope: 2 }],
      drains: [{ ...wicks, area, depth: 6 }],
    },
    100 * accuracy,
  );
}

export const extrusion: Study = {
  name: 'extrusion',
  title: 'Plane and round sites solved in three dimensions, on the automatic mesh',
  source: 'The same sites in plane strain and axisymmetry',
  run: () => [strip(), tank(), embankment()],
  quick: () => [strip()],
};
