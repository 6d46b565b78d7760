import type { ModelInput } from '../../src-solver/model/schema';
import { withValue } from '../model/edits';
import { suggestTimes } from '../model/forms/times';
import { baseDepths, boreholesOf } from '../profile/profile';
import { GROUND_STEP, siteModel } from './ground';
import { LIFT_QUESTIONS, withLifts } from './lifts';
import type { Given, Question, Template } from './template';

const DRAIN_QUESTIONS: Question[] = [
  {
    key: 'drains',
    label: 'Wick drains under the fill',
    initial: 'triangular',
    choices: [
      { value: 'none', label: 'None' },
      { value: 'triangular', label: 'Triangular grid' },
      { value: 'square', label: 'Square grid' },
    ],
  },
  { key: 'spacing', label: 'Drain spacing', kind: 'length', initial: 1.5, us: '5 ft' },
  {
    key: 'length',
    label: 'Drain length, or 0 for full depth',
    kind: 'length',
    initial: 0,
    sign: 'nonnegative',
  },
];

/** A common band drain, and the smear of its mandrel. */
const WICK = { width: '100 mm', thickness: '4 mm', smear: { diameter: '250 mm', ratio: 2 } };

function toeOf({ amount: { crest, slope, height } }: Given): number {
  return Number((crest / 2 + slope * height).toPrecision(12));
}

function withDrains(model: ModelInput, given: Given): ModelInput {
  const { drains: pattern } = given.choice;
  if (pattern !== 'square' && pattern !== 'triangular') return model;
  const { spacing, length } = given.amount;
  const tip = -Math.min(length || Infinity, ...baseDepths(boreholesOf(model)[0]).slice(-1));
  const toe = toeOf(given);
  const zone = [
    [0, tip],
    [toe, tip],
    [toe, 0],
    [0, 0],
  ];
  return {
    ...model,
    drains: [{ name: 'wick drains', zone, pattern, spacing, ...WICK }],
    stages: [{ name: 'Install drains', install: ['wick drains'] }],
  };
}

export const STAGED_EMBANKMENT: Template = {
  title: 'Staged embankment',
  summary: 'Lifts, drains and surcharge on soft clay',
  steps: [
    { title: 'Fill', questions: LIFT_QUESTIONS },
    { title: 'Drains', questions: DRAIN_QUESTIONS },
    GROUND_STEP,
  ],
  soils: ['Firm clay', 'Cam-Clay soft clay'],
  structure(given) {
    const { height, crest, slope, surcharge } = given.amount;
    const rise = Math.min(surcharge, crest / 2 / slope);
    const right = [
      [crest / 2 - slope * rise, height + rise],
      [toeOf(given), 0],
    ];
    return { outline: [...right.map(([x, y]) => [-x, y]).reverse(), ...right] };
  },
  build(given, ground) {
    const toe = toeOf(given);
    const site = {
      title: 'Staged embankment, one half',
      analysis: 'plane-strain' as const,
      isHalf: true,
      halfWidth: toe,
      loadingTime: 0,
      marks: { centre: 0, shoulder: given.amount.crest / 2, toe },
    };
    const model = withLifts(withDrains(siteModel(site, given, ground), given), given, 0);
    if (typeof model === 'string') return model;
    return withValue(model, ['time', 'outputs'], suggestTimes(model) ?? []);
  },
};
