import { MODEL_VERSION, type ModelInput } from '../../src-solver/model/schema';
import { baseDepths, boreholesOf } from '../profile/profile';
import { GROUND_STEP, rampOver, reachFor, siteModel } from './ground';
import { box, type Template } from './template';

export const EMPTY_SOLID: ModelInput = {
  version: MODEL_VERSION,
  analysis: '3d',
  materials: {},
  regions: [],
  loads: [],
  time: { outputs: [] },
  probes: [],
};

export const RAFT: Template = {
  title: 'Raft',
  summary: 'A rectangle on the ground, in 3D',
  steps: [
    {
      title: 'Raft',
      questions: [
        { key: 'length', label: 'Length', kind: 'length', initial: 20, us: '60 ft' },
        { key: 'width', label: 'Width', kind: 'length', initial: 12, us: '40 ft' },
        {
          key: 'stiffness',
          label: 'Stiffness',
          initial: 'flexible',
          choices: [
            { value: 'flexible', label: 'Flexible: even pressure' },
            { value: 'rigid', label: 'Rigid: settles evenly' },
          ],
        },
        { key: 'pressure', label: 'Net bearing pressure', kind: 'pressure', initial: 40, us: '800 psf' },
        { key: 'duration', label: 'Construction time', kind: 'time', initial: 60, sign: 'nonnegative' },
      ],
    },
    GROUND_STEP,
  ],
  structure: ({ amount }) => ({ outline: box(amount.length, amount.length / 12) }),
  build(given, ground) {
    const { length, width, pressure, duration } = given.amount;
    const [x, y] = [length / 2, width / 2];
    const depth = baseDepths(boreholesOf(ground)[0]).at(-1) ?? 0;
    // The water, the times and the probes down the centre line are those of its long section.
    const section = siteModel(
      {
        title: 'Raft, one quarter',
        analysis: '3d',
        isHalf: true,
        halfWidth: x,
        loadingTime: duration,
        marks: {},
      },
      given,
      ground,
    );
    const marks = { centre: [0, 0], 'long edge': [0, y], 'short edge': [x, 0], corner: [x, y] };
    const rigid = given.choice.stiffness === 'rigid';
    return {
      ...section,
      symmetry: ['left', 'front'],
      extent: { left: 0, right: reachFor(x, depth), front: 0, back: reachFor(y, depth) },
      regions: [],
      boreholes: section.boreholes?.map((borehole) => ({ ...borehole, y: 0 })),
      boundaries: [
        { name: 'left side', on: 'left', fix: ['x'] },
        { name: 'right side', on: 'right', fix: ['x'] },
        { name: 'front', on: 'front', fix: ['y'] },
        { name: 'back', on: 'back', fix: ['y'] },
        {
          name: 'base',
          on: 'bottom',
          fix: ['x', 'y', 'z'],
          ...(given.choice.base === 'drained' && { excessPorePressure: 0 }),
        },
        { name: 'surface', on: 'top', excessPorePressure: 0 },
      ],
      loads: [
        {
          name: 'raft',
          on: 'top',
          area: {
            rectangle: [
              [0, 0],
              [x, y],
            ],
          },
          pressure,
          rigid,
          ...rampOver(duration),
        },
      ],
      probes: [
        ...Object.entries(marks).map(([name, at]) => ({ name, at: [...at, 0] })),
        ...(section.probes ?? []).map(({ name, at }) => ({ name, at: [0, ...at] })),
      ],
    };
  },
};
