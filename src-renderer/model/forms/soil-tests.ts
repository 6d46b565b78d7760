import { checkMaterials } from '../../../src-solver/model/checks/materials';
import { horizontalStress, preconsolidationOf } from '../../../src-solver/model/initial-stress';
import { camClayConstants } from '../../../src-solver/model/properties';
import { entriesAt } from '../../../src-solver/model/raw';
import { modelSchema, type Material } from '../../../src-solver/model/schema';
import { creepTest, oedometerTest, triaxialTest } from '../../../src-solver/soil/element-tests';
import type { Reading, SpecimenStart } from '../../../src-solver/soil/specimen';
import type { Axis, Curve, Plot, Point } from '../../../src-solver/figures/plot';
import { WATER_KEYS } from './soil-models';

export interface SoilTests {
  start: SpecimenStart;
  /** Half the greatest deviator stress of the undrained test, kPa, for a soil that has a strength. */
  su: number | null;
  plots: Plot[];
}

const AXIAL_STRAIN = 0.15;
const STRAIN_AXIS: Axis = { label: 'Axial strain', kind: 'percent', range: [0, AXIAL_STRAIN] };
const VERTICAL_STRAIN: Axis = { label: 'Vertical strain', kind: 'percent', downward: true };

/** The soil, if its stiffness and strength can be read. Its flow does not matter here. */
export function testableMaterial(soil: unknown): Material | undefined {
  const skeleton = entriesAt(soil, []).filter(([key]) => ![...WATER_KEYS, 'drainage'].includes(key));
  const written = { ...Object.fromEntries(skeleton), k: 1 };
  const material = modelSchema.shape.materials.valueType.safeParse(written).data;
  return [...checkMaterials({ materials: { written } })].length > 0 ? undefined : material;
}

function curve(name: string, colour: number, readings: Reading[], point: (reading: Reading) => Point): Curve {
  return { name, colour, run: 0, points: readings.map(point) };
}

function oedometerPlot(material: Material, start: SpecimenStart): Plot {
  const turn = 3 * start.preconsolidation;
  const stresses = [turn, start.axial, 2 * turn];
  const readings = oedometerTest(material, start, stresses);
  const ends = [1, 2].map((legs) => oedometerTest(material, start, stresses.slice(0, legs)).length);
  const legs = [
    readings.slice(0, ends[0]),
    readings.slice(ends[0] - 1, ends[1]).reverse(),
    readings.slice(ends[1] - 1),
  ];
  return {
    title: material.model === 'merchant' ? 'Oedometer, after all creep' : 'Oedometer',
    argument: {
      label: 'Vertical effective stress',
      kind: 'pressure',
      scale: 'log',
      range: [start.axial, 2 * turn],
    },
    value: VERTICAL_STRAIN,
    ownKey: true,
    curves: ['Load', 'Unload', 'Reload'].map((name, i) => ({
      ...curve(name, i, legs[i], ({ axialStress, axialStrain }) => [axialStress, axialStrain]),
      envelope: name === 'Unload',
    })),
  };
}

function creepPlot(material: Material, start: SpecimenStart): Plot {
  const times = Array.from({ length: 61 }, (_, i) => 10 ** (i / 20 - 2) / (material.creepRate ?? 1));
  const readings = creepTest(material, start, 2 * start.axial, times);
  return {
    title: 'Oedometer creep, with the stress doubled',
    argument: { label: 'Time', kind: 'time', scale: 'log', range: [times[0], times[60]] },
    value: VERTICAL_STRAIN,
    curves: [curve('Strain', 0, readings, ({ time, axialStrain }) => [time, axialStrain])],
  };
}

function criticalStateLine(material: Material, readings: Reading[]): Curve[] {
  if (material.model !== 'cam-clay') return [];
  const top = Math.max(...readings.map(({ deviator }) => deviator));
  return [
    {
      name: 'q = Mp′',
      colour: 'grey',
      run: 0,
      points: [
        [0, 0],
        [top, top / camClayConstants(material).M],
      ],
    },
  ];
}

/** Tests on a specimen at rest under this vertical effective stress, in kPa, as it would be in the ground. */
export function soilTests(material: Material, vertical: number): SoilTests {
  const start = {
    axial: vertical,
    radial: horizontalStress(material, vertical, 0),
    preconsolidation: preconsolidationOf(material, vertical),
  };
  const drained = triaxialTest(material, start, 'drained', AXIAL_STRAIN);
  const undrained = triaxialTest(material, start, 'undrained', AXIAL_STRAIN);
  const both = (point: (reading: Reading) => Point): Curve[] => [
    curve('Drained', 0, drained, point),
    curve('Undrained', 1, undrained, point),
  ];
  const shearing: Plot = {
    title: 'Triaxial compression',
    argument: STRAIN_AXIS,
    value: { label: 'q and u', kind: 'pressure' },
    ownKey: true,
    curves: [
      ...both(({ axialStrain, deviator }) => [axialStrain, deviator]),
      curve('Excess u', 2, undrained, ({ axialStrain, radialStress }) => [
        axialStrain,
        start.radial - radialStress,
      ]),
    ],
  };
  const paths: Plot = {
    title: 'Triaxial stress paths',
    argument: { label: 'Deviator q', kind: 'pressure' },
    value: { label: 'Mean effective stress p′', kind: 'pressure' },
    upright: true,
    ownKey: true,
    curves: [
      ...both(({ deviator, meanStress }) => [deviator, meanStress]),
      ...criticalStateLine(material, [...drained, ...undrained]),
    ],
  };
  const volume: Plot = {
    title: 'Drained triaxial: loss of volume',
    argument: STRAIN_AXIS,
    value: { label: 'Volumetric strain', kind: 'percent', downward: true },
    curves: [
      curve('Drained', 0, drained, ({ axialStrain, volumetricStrain }) => [axialStrain, volumetricStrain]),
    ],
  };
  const { model } = material;
  return {
    start,
    su:
      model === 'elastic' || model === 'merchant'
        ? null
        : Math.max(...undrained.map(({ deviator }) => deviator)) / 2,
    plots: [
      oedometerPlot(material, start),
      shearing,
      model === 'merchant' ? creepPlot(material, start) : paths,
      volume,
    ],
  };
}
