import { expect, test } from 'vitest';
import { withValue } from '../../src-renderer/model/edits';
import { ADDITIONS, withAddition } from '../../src-renderer/model/stages/additions';
import { planOf } from '../../src-renderer/model/stages/plan';
import {
  renameRefusal,
  switchedOnlyBy,
  withStagesFollowing,
} from '../../src-renderer/model/stages/references';
import { curvesOf, spansOf } from '../../src-renderer/model/stages/schedule';
import { initialGround } from '../../src-renderer/templates/ground';
import { LIFT_QUESTIONS, withLifts } from '../../src-renderer/templates/lifts';
import { STAGED_EMBANKMENT } from '../../src-renderer/templates/staged-embankment';
import { initialAnswers, questionsOf, readAnswers } from '../../src-renderer/templates/template';
import { modelFrom } from '../../src-renderer/templates/templates';
import { checkModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import { signedArea } from '../../src-solver/model/section/plane';

const make = (changes = {}, system: 'metric' | 'us' = 'metric') =>
  modelFrom(
    STAGED_EMBANKMENT,
    { ...initialAnswers(questionsOf(STAGED_EMBANKMENT), system), ...changes },
    initialGround(system, STAGED_EMBANKMENT.soils),
  );
const fillArea = (model) =>
  model.regions
    .filter(({ material }) => material === 'Granular fill')
    .reduce((sum, { polygon }) => sum + Math.abs(signedArea(polygon)), 0);
const edit = (model, path, value) => withStagesFollowing(model, withValue(model, path, value));

test.each([{}, { surcharge: 1 }, { drains: 'none', lifts: '1', resting: 0 }, { length: 6, surcharge: 5 }])(
  'the staged embankment is sound with %o',
  (changes) => {
    expect(make(changes)).toMatchObject({ errors: [], warnings: [] });
    expect(make(changes, 'us')).toMatchObject({ errors: [], warnings: [] });
  },
);

test('its lifts fill the half trapezium, and the timeline follows them up and down', () => {
  expect(fillArea(make().model)).toBeCloseTo((3 * (8 + 17)) / 2, 6);
  const model = make({ surcharge: 1 }).model!;
  const plan = planOf(model);
  expect(curvesOf(model, plan)[0].values).toEqual([0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 3]);
  expect(spansOf(plan.stages).at(-1)!.end).toBe(3 * (15 + 60) + 15 + 180 + 15);
});

test('lifts follow sloping ground, and are refused where they do not fit', () => {
  const polygon = [
    [-50, -20],
    [50, -20],
    [50, 5],
    [-50, -5],
  ];
  const ground = {
    ...initialGround(),
    boreholes: undefined,
    regions: [{ name: 'clay', material: 'Soft clay', polygon }],
  };
  const given = readAnswers(LIFT_QUESTIONS, initialAnswers(LIFT_QUESTIONS)).given!;
  const model = withLifts(ground, given, 0);
  expect(checkModel(model).errors).toEqual([]);
  // A rectangle on the mean height, and a triangle beyond each shoulder.
  expect(fillArea(model)).toBeCloseTo(48 + 2.2 ** 2 / 2 / (1 / 3 + 0.1) + 3.8 ** 2 / 2 / (1 / 3 - 0.1), 4);
  expect(withLifts(ground, given, -40)).toMatch(/past the end/);
  expect(withLifts(ground, given, 60)).toMatch(/no ground/);
});

test('instant, timed and open-ended stages take their places', () => {
  const stages = [
    { type: 'drained' },
    { duration: '2 weeks', until: { time: 30 } },
    { duration: 'soon', until: { degreeByPressure: 0.9 } },
  ];
  expect(spansOf(planOf({ stages } as ModelInput).stages)).toMatchObject([
    { start: 0, end: 0 },
    { start: 0, built: 14, end: 30, isOpen: false },
    { start: 30, built: 30, isOpen: true },
  ]);
});

test('stages follow what is renamed or deleted', () => {
  const model = { ...make().model!, loads: [{ name: 'road', on: 'top', pressure: 10 }] } as ModelInput;
  model.stages!.push({ loads: { road: 1 }, materials: { 'lift 1': 'Firm clay' } });
  const renamed = edit(model, ['regions', 2, 'name'], 'blanket').stages!;
  expect([renamed[1].place, renamed[7].materials]).toEqual([['blanket'], { blanket: 'Firm clay' }]);
  expect(edit(model, ['loads', 0, 'name'], 'rail').stages![7].loads).toEqual({ rail: 1 });
  expect(edit(model, ['regions', 2], undefined).stages![7]).toEqual({ loads: { road: 1 } });
  expect(edit(model, ['drains', 0], undefined).stages![0]).toEqual({ name: 'Install drains' });
  expect(renameRefusal(model, ['regions', 2, 'name'], 'lift 2')).toMatch(/taken/);
  expect(renameRefusal(model, ['loads', 0, 'name'], '')).toMatch(/needs a name/);
  expect(switchedOnlyBy(model.stages!, 1)).toEqual(['lift 1']);
});

test('each addition gives a sound stage, or says what is lacking', () => {
  const model = make().model!;
  const outcomes = ADDITIONS.map((addition) => withAddition(model, addition));
  expect(outcomes.filter((outcome) => typeof outcome === 'string')).toHaveLength(3);
  for (const outcome of outcomes.filter((each) => typeof each !== 'string')) {
    expect(outcome.stages).toHaveLength(8);
    // Only the engineer can say which soil changes, and the model asks until then.
    const asked = outcome.stages![7].materials ? [['stages', 7]] : [];
    expect(checkModel(outcome).errors.map(({ path }) => path)).toEqual(asked);
  }
});
