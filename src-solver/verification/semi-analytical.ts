/** Zhao's semi-analytical method against a published solution, closed forms and finite elements. */
import surchargeTrial from '../../resources/examples/zhao-surcharge.json';
import vacuumTrial from '../../resources/examples/zhao-vacuum.json';
import { solve, solveOnce } from '../analysis/solve';
import type { ModelInput } from '../model/schema';
import { gapsBetween } from '../results/difference';
import type { RunSummary } from '../results/types';
import { tangOnitsukaChecks } from './drain-zones';
import { check, checkAbove, unjudged, type Check, type Study } from './study';

const SERIES = { formulation: 'semi-analytical' } as const;
const MOVEMENT = ['settlement', 'ux', 'uy'];
/** Long after all consolidation, days. */
const END = 1e7;

type Soil = ModelInput['materials'][string];
/** A model with no ground yet. */
type Works = Omit<ModelInput, 'version' | 'materials' | 'regions'>;

/** Level layers, from the top down, with their surface at zero. */
function layered(layers: [thickness: number, Soil][], works: Works): ModelInput {
  const place = works.analysis === '3d' ? { x: 0, y: 0 } : { x: 0 };
  const strata = layers.map(([thickness], i) => ({ material: `soil ${i + 1}`, thickness }));
  const materials = Object.fromEntries(layers.map(([, soil], i) => [strata[i].material, soil]));
  const boreholes = [{ name: 'hole', ...place, level: 0, layers: strata }];
  return { version: 1, materials, boreholes, ...works } as ModelInput;
}

function probesAt(points: number[][]): ModelInput['probes'] {
  return points.map((at) => ({ name: at.join(', '), at }));
}

/** The largest difference at the probes over the reference's largest value there, per cent; at one output, or at all. */
function percentApart(actual: RunSummary, reference: RunSummary, fields: string[], output?: number): number {
  const [first, second] = [actual, reference].map(({ probes }) => ({
    probes: Object.fromEntries(
      Object.entries(probes).map(([name, values]) => [
        name,
        Object.fromEntries(
          fields.map((field) => [field, (values[field] ?? []).filter((_, i) => i === (output ?? i))]),
        ),
      ]),
    ),
  }));
  const { gaps, largest } = gapsBetween(first, second, fields);
  return (100 * Math.max(...gaps.map(({ size }) => size))) / largest;
}

const THREE_LAYERS: [number, Soil][] = [
  [2, { E: 8000, nu: 0.25, k: 1e-3 }],
  [5, { E: 2000, nu: 0.35, k: 1e-4 }],
  [3, { E: 5000, nu: 0.3, k: 3e-4 }],
];

/**
 * The method is exact before any water has moved, and after all has. Finite elements meet the first state best with no
 * drained face, since the front there is thinner than any cell.
 */
function endStates(
  name: string,
  model: ModelInput,
  accuracy: number,
  undrainedMesh: ModelInput['mesh'] = {},
): Check[] {
  const isSolid = model.analysis === '3d';
  const rollers: NonNullable<ModelInput['boundaries']> = [
    { on: 'left', fix: ['x'] },
    { on: 'right', fix: ['x'] },
    ...(isSolid ? (['front', 'back'] as const).map((on) => ({ on, fix: ['y' as const] })) : []),
    { on: 'bottom', fix: isSolid ? ['x', 'y', 'z'] : ['x', 'y'] },
  ];
  const states = {
    undrained: { ...model, boundaries: rollers, mesh: undrainedMesh, time: { outputs: [0] } },
    final: { ...model, time: { outputs: [END], steps: 4, scheme: 'backward-euler' } },
  };
  return Object.entries(states).map(([state, each]) => {
    const [series, elements] = [
      solveOnce({ ...each, method: SERIES }),
      solveOnce({ ...each, accuracy, budget: { unknowns: 60_000 } }),
    ];
    return check(`${name}, ${state} displacements, % apart`, percentApart(series, elements, MOVEMENT), 0, 1);
  });
}

function strip(layers: [number, Soil][], width: number): ModelInput {
  const on = [0, 4, 8].map((x) => [x, 0]);
  return layered(layers, {
    analysis: 'plane-strain',
    extent: { left: 0, right: width },
    loads: [{ on, shape: [1, 1, 0], pressure: 50 }],
    probes: probesAt([0, 4, 8, 14].flatMap((x) => [0, -2, -5].map((y) => [x, y]))),
  });
}

function rectangle(): ModelInput {
  const corners = [-1, 1].map((sign) => [8 * sign, 6 * sign]);
  const places = [0, 4, 8].map((x) => [x, 0]).concat([0, 4].map((x) => [x, 6]));
  return layered(THREE_LAYERS, {
    analysis: '3d',
    symmetry: ['left', 'front'],
    extent: { left: 0, right: 24, front: 0, back: 22 },
    loads: [{ on: 'top', area: { rectangle: corners }, taper: 3, pressure: 50 }],
    probes: probesAt(places.flatMap((place) => [0, -4].map((z) => [...place, z]))),
  });
}

const CLAY: Soil = { E: 3000, nu: 0.3, k: 1e-4 };

/** Fifty layers of 0.4 m, whose stiffness varies twentyfold with no pattern that repeats. */
const FIFTY_LAYERS = Array.from({ length: 50 }, (_, i): [number, Soil] => [
  0.4,
  { ...CLAY, E: 1000 * 20 ** ((i * Math.SQRT2) % 1) },
]);

/** Cutting a layer into fifty must change nothing, at any time. */
function cutInFifty(): Check {
  const zone = [0, 8].flatMap((x) => (x ? [-14, 0] : [0, -14]).map((y) => [x, y]));
  const [whole, cut] = [1, 50].map((count) =>
    solveOnce({
      ...strip(new Array<[number, Soil]>(count).fill([20 / count, CLAY]), 50),
      drains: [{ zone, pattern: 'square', spacing: 1.5, diameter: 0.06, dischargeCapacity: 0.1 }],
      time: { outputs: [0, 10, 100, 1000, END] },
      method: SERIES,
    }),
  );
  return check('one layer cut into 50, with drains, % apart', percentApart(cut, whole, MOVEMENT), 0, 1);
}

export const seriesInTime: Study = {
  name: 'semi-analytical-drains',
  title: 'The semi-analytical method: vertical and radial flow under two ramps of load',
  source: "Tang and Onitsuka's solution, as the tests of Walker's geotecha give it",
  run: () => tangOnitsukaChecks(SERIES),
};

export const seriesInSpace: Study = {
  name: 'semi-analytical-layers',
  title: 'The semi-analytical method: undrained and final displacements of layered ground',
  source: 'Taylor-Hood elements on the same models',
  run: () => [
    ...endStates('strip on three layers', strip(THREE_LAYERS, 40), 0.0025),
    ...endStates('rectangle on three layers', rectangle(), 0.01),
    ...endStates('strip on a layer of 100 m', strip([[100, CLAY]], 200), 0.0025),
    // Undrained pore pressure jumps from layer to layer, which the elements' continuous one follows only in thin cells.
    ...endStates('strip on 50 layers', strip(FIFTY_LAYERS, 50), 0.0025, { grid: [50, 400] }),
    cutInFifty(),
  ],
  long: true,
  quick: () => endStates('strip on one layer', strip([[10, CLAY]], 40), 0.04),
};

/** Movement away from the middle of the site at the last output, mm. */
function outward({ probes }: RunSummary, probe: string, field: string): number {
  return 1000 * (probes[probe][field].at(-1) ?? NaN);
}

const TRIALS = {
  vacuum: { model: vacuumTrial as unknown as ModelInput, probe: '5 m outside', field: 'uy', way: 'inward' },
  surcharge: {
    model: surchargeTrial as unknown as ModelInput,
    probe: 'toe, 4 m down',
    field: 'ux',
    way: 'outward',
  },
};

function direction(name: keyof typeof TRIALS): Check {
  const { model, probe, field, way } = TRIALS[name];
  const movement = outward(solveOnce(model), probe, field) * (way === 'inward' ? -1 : 1);
  return checkAbove(`${name}: ${way} movement at "${probe}", mm`, movement, 0);
}

/** The two methods solve different equations, so their differences are shown and not judged. */
function trial(name: keyof typeof TRIALS): Check[] {
  const { model, probe, field } = TRIALS[name];
  const elements = solve({ ...model, method: {}, accuracy: 0.1, budget: { unknowns: 50_000, seconds: 1 } });
  const elastic = Object.entries(model.materials).map(([soil, keys]) => [soil, { ...keys, henkel: 0 }]);
  const variants: [string, ModelInput][] = [[name, model]];
  if (Object.values(model.materials).some(({ henkel }) => henkel))
    variants.push([`${name}, α = 0`, { ...model, materials: Object.fromEntries(elastic) }]);
  const shown = (label: string, value: number, reference = 0): Check =>
    unjudged(check(label, value, reference, 0));
  const centre = ({ probes }: RunSummary): number => 1000 * (probes.centre.settlement.at(-1) ?? NaN);
  return [
    direction(name),
    ...variants.flatMap(([label, variant]) => {
      const series = solveOnce(variant);
      return [
        shown(`${label}: last settlement of the centre, mm`, centre(series), centre(elements)),
        shown(
          `${label}: last outward movement, mm`,
          outward(series, probe, field),
          outward(elements, probe, field),
        ),
        shown(`${label}: displacements, % apart`, percentApart(series, elements, MOVEMENT)),
        shown(`${label}: pore pressures, % apart`, percentApart(series, elements, ['excessPorePressure'])),
      ];
    }),
    shown(`${name}: finite elements' ± in displacement, %`, 100 * (elements.errors?.displacement ?? NaN)),
    shown(
      `${name}: finite elements' ± in pore pressure, %`,
      100 * (elements.errors?.excessPorePressure ?? NaN),
    ),
  ];
}

export const ZHAO_TRIALS = (['vacuum', 'surcharge'] as const).map((name): Study => ({
  name: `zhao-${name}`,
  title: `Zhao's ${name} trial by the semi-analytical method and by finite elements in 3D`,
  source: 'Taylor-Hood elements on the same model',
  run: () => trial(name),
  long: true,
  quick: () => [direction(name)],
}));
