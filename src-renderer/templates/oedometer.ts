import { MODEL_VERSION, type ModelInput } from '../../src-solver/model/schema';
import { joinedRegions } from '../profile/profile';
import { outputTimes, slowestDecay } from './output-times';
import { box, type Template } from './template';

export const OEDOMETER: Template = {
  title: 'Oedometer',
  summary: 'One load step on a specimen',
  steps: [
    {
      title: 'Specimen',
      questions: [
        { key: 'height', label: 'Height', kind: 'displacement', initial: '20 mm', us: '1 in' },
        { key: 'diameter', label: 'Diameter', kind: 'displacement', initial: '75 mm', us: '2.5 in' },
        { key: 'mv', label: 'Compressibility mv', kind: 'compressibility', initial: '0.3 m²/MN' },
        { key: 'cv', label: 'Coefficient of consolidation cv', kind: 'diffusivity', initial: '2 m²/year' },
        { key: 'pressure', label: 'Load increment', kind: 'pressure', initial: 100, us: '2000 psf' },
        {
          key: 'base',
          label: 'Drainage',
          initial: 'drained',
          choices: [
            { value: 'drained', label: 'Top and bottom' },
            { value: 'sealed', label: 'Top only' },
          ],
        },
      ],
    },
  ],
  structure: ({ amount }) => ({
    outline: box(amount.diameter, amount.height / 2),
    specimenHeight: amount.height,
  }),
  build({ amount: { height, diameter, mv, cv, pressure }, choice }) {
    const baseDrains = choice.base === 'drained';
    const borehole = {
      name: 'specimen',
      x: 0,
      level: height,
      layers: [{ material: 'clay', thickness: height }],
    };
    const model: ModelInput = {
      version: MODEL_VERSION,
      title: 'Oedometer test',
      analysis: 'axisymmetric',
      water: { level: height },
      // With no lateral strain, Poisson's ratio sets only the stress on the ring.
      materials: { clay: { mv: `${mv} 1/kPa`, nu: 0.3, cv: `${cv} m²/day` } },
      regions: [],
      boreholes: [borehole],
      extent: { left: 0, right: diameter / 2 },
      boundaries: [
        { name: 'ring', on: 'right', fix: ['x'] },
        { name: 'base', on: 'bottom', fix: ['y'], ...(baseDrains && { excessPorePressure: 0 }) },
        { name: 'upper stone', on: 'top', excessPorePressure: 0 },
      ],
      loads: [{ name: 'load increment', on: 'top', pressure }],
      time: { outputs: [] },
      probes: [
        { name: 'cap', at: [0, height] },
        baseDrains ? { name: 'mid-height', at: [0, height / 2] } : { name: 'base', at: [0, 0] },
      ],
    };
    const outputs = outputTimes(slowestDecay(model, borehole, baseDrains), 0);
    return { ...model, regions: joinedRegions(model), time: { outputs } };
  },
};
