import { GROUND_STEP, siteModel } from './ground';
import { box, type Template } from './template';

function fromCentreTo(edge: number): number[][] {
  return [
    [0, 0],
    [edge, 0],
  ];
}

export const TANK: Template = {
  title: 'Tank',
  summary: 'A round tank with a flexible floor',
  steps: [
    {
      title: 'Tank',
      questions: [
        { key: 'diameter', label: 'Diameter', kind: 'length', initial: 20, us: '60 ft' },
        { key: 'height', label: 'Depth of contents', kind: 'length', initial: 6, us: '20 ft' },
        {
          key: 'weight',
          label: 'Unit weight of contents',
          kind: 'unitWeight',
          initial: 9.81,
          us: '62.4 pcf',
        },
        { key: 'duration', label: 'Filling time', kind: 'time', initial: 30, sign: 'nonnegative' },
      ],
    },
    GROUND_STEP,
  ],
  structure: ({ amount }) => ({ outline: box(amount.diameter, amount.height) }),
  build(given, ground) {
    const { diameter, height, weight, duration } = given.amount;
    const radius = diameter / 2;
    const site = {
      title: 'Tank',
      analysis: 'axisymmetric' as const,
      isHalf: true,
      halfWidth: radius,
      load: { name: 'tank', on: fromCentreTo(radius), pressure: Number((height * weight).toPrecision(12)) },
      loadingTime: duration,
      marks: { centre: 0, shell: radius },
    };
    return siteModel(site, given, ground);
  },
};

export const FOOTING: Template = {
  title: 'Footing',
  summary: 'Strip or circular, rigid or flexible',
  steps: [
    {
      title: 'Footing',
      questions: [
        {
          key: 'plan',
          label: 'Shape',
          initial: 'strip',
          choices: [
            { value: 'strip', label: 'Strip' },
            { value: 'circular', label: 'Circular' },
          ],
        },
        {
          key: 'stiffness',
          label: 'Stiffness',
          initial: 'rigid',
          choices: [
            { value: 'rigid', label: 'Rigid: settles evenly' },
            { value: 'flexible', label: 'Flexible: even pressure' },
          ],
        },
        { key: 'width', label: 'Width or diameter', kind: 'length', initial: 3, us: '10 ft' },
        { key: 'pressure', label: 'Net bearing pressure', kind: 'pressure', initial: 60, us: '1250 psf' },
        { key: 'duration', label: 'Construction time', kind: 'time', initial: 30, sign: 'nonnegative' },
      ],
    },
    GROUND_STEP,
  ],
  structure: ({ amount }) => ({ outline: box(amount.width, amount.width / 4) }),
  build(given, ground) {
    const { width, pressure, duration } = given.amount;
    const isStrip = given.choice.plan === 'strip';
    const rigid = given.choice.stiffness === 'rigid';
    const site = {
      title: isStrip ? 'Strip footing, one half' : 'Circular footing',
      analysis: isStrip ? ('plane-strain' as const) : ('axisymmetric' as const),
      isHalf: true,
      halfWidth: width / 2,
      load: { name: 'footing', on: fromCentreTo(width / 2), pressure, rigid },
      loadingTime: duration,
      marks: { centre: 0, ...(!rigid && { edge: width / 2 }), beside: width },
    };
    return siteModel(site, given, ground);
  },
};
