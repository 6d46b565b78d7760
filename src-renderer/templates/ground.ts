import { freeName, tidyLength } from '../../src-solver/model/boreholes';
import { MODEL_VERSION, type ModelInput } from '../../src-solver/model/schema';
import { TYPICAL_SOILS, type TypicalSoil } from '../../src-solver/model/typical-soils';
import { baseDepths, boreholesOf, joinedRegions } from '../profile/profile';
import { outputTimes, slowestDecay } from './output-times';
import type { Given, Step } from './template';

type Load = NonNullable<ModelInput['loads']>[number];

export const GROUND_STEP: Step = {
  title: 'Ground',
  hasLayers: true,
  questions: [
    {
      key: 'waterDepth',
      label: 'Depth to water',
      kind: 'length',
      initial: 1,
      us: '3 ft',
      sign: 'nonnegative',
    },
    {
      key: 'base',
      label: 'Below the last layer',
      initial: 'drained',
      choices: [
        { value: 'drained', label: 'Drains, as sand or gravel' },
        { value: 'sealed', label: 'Sealed, as intact rock' },
      ],
    },
  ],
};

export function typicalSoil(name: string): TypicalSoil['material'] {
  return TYPICAL_SOILS.filter((soil) => soil.name === name)[0].material;
}

/** The ground that a template starts with: a crust over soft clay. */
export function initialGround(
  system: 'metric' | 'us' = 'metric',
  soils: string[] = ['Firm clay', 'Soft clay'],
): ModelInput {
  const [crust, clay] = system === 'us' ? ['6 ft', '25 ft'] : [2, 8];
  const layers = [
    { material: soils[0], thickness: crust },
    { material: soils[1], thickness: clay },
  ];
  return {
    version: MODEL_VERSION,
    analysis: 'plane-strain',
    materials: Object.fromEntries(soils.map((name) => [name, typicalSoil(name)])),
    regions: [],
    boreholes: [{ name: 'BH1', x: 0, level: 0, layers }],
    time: { outputs: [] },
  };
}

/** How far from a load's centre the side of the model must be for its support not to matter, m. */
export function reachFor(halfWidth: number, depth: number): number {
  return Math.ceil(halfWidth + Math.max(3 * depth, halfWidth / 2));
}

/** Linear from nothing to the full load, or none for a load that comes at once. */
export function rampOver(days: number): Pick<Load, 'history'> {
  if (days === 0) return {};
  return {
    history: [
      [0, 0],
      [days, 1],
    ],
  };
}

interface Site {
  title: string;
  analysis: ModelInput['analysis'];
  /** Models only the side where x is positive. */
  isHalf: boolean;
  halfWidth: number;
  load?: Load;
  loadingTime: number;
  /** The x of each probe on the surface, by name. */
  marks: Record<string, number>;
}

/** A whole model of one load, centred on x = 0, on level ground. */
export function siteModel(site: Site, { amount, choice }: Given, ground: ModelInput): ModelInput {
  const [borehole] = boreholesOf(ground);
  const depths = baseDepths(borehole);
  const reach = reachFor(site.halfWidth, depths[depths.length - 1]);
  const baseDrains = choice.base === 'drained';
  const probes = Object.entries(site.marks).map(([name, x]) => ({ name, at: [x, 0] }));
  const thickest = borehole.layers
    .map((layer, i) => ({ ...layer, y: tidyLength(layer.thickness / 2 - depths[i]) }))
    .sort((a, b) => b.thickness - a.thickness)
    .slice(0, 3)
    .sort((a, b) => b.y - a.y);
  for (const { material, y } of thickest) {
    const names = probes.map(({ name }) => name);
    probes.push({ name: freeName(`middle of ${material}`.slice(0, 100), names), at: [0, y] });
  }
  const model: ModelInput = {
    ...ground,
    title: site.title,
    analysis: site.analysis,
    water: { level: 0 - amount.waterDepth },
    extent: { left: site.isHalf ? 0 : -reach, right: reach },
    boundaries: [
      { name: 'left side', on: 'left', fix: ['x'] },
      { name: 'right side', on: 'right', fix: ['x'] },
      { name: 'base', on: 'bottom', fix: ['x', 'y'], ...(baseDrains && { excessPorePressure: 0 }) },
      { name: 'surface', on: 'top', excessPorePressure: 0 },
    ],
    loads: site.load ? [{ ...site.load, ...rampOver(site.loadingTime) }] : [],
    time: { outputs: outputTimes(slowestDecay(ground, borehole, baseDrains), site.loadingTime) },
    probes,
  };
  return { ...model, regions: joinedRegions(model) };
}
