import { expect, test } from 'vitest';
import { boreholesOf } from '../../src-renderer/profile/profile';
import { EMBANKMENT } from '../../src-renderer/templates/embankment';
import { FOOTING } from '../../src-renderer/templates/foundations';
import { initialGround } from '../../src-renderer/templates/ground';
import { OEDOMETER } from '../../src-renderer/templates/oedometer';
import { slowestDecay } from '../../src-renderer/templates/output-times';
import { RAFT } from '../../src-renderer/templates/raft';
import {
  initialAnswers,
  questionsOf,
  readAnswers,
  type Answers,
  type Template,
} from '../../src-renderer/templates/template';
import { modelFrom, TEMPLATES } from '../../src-renderer/templates/templates';
import { solveOnce } from '../../src-solver/analysis/solve';

const make = (template: Template, changes: Answers = {}, system: 'metric' | 'us' = 'metric') =>
  modelFrom(
    template,
    { ...initialAnswers(questionsOf(template), system), ...changes },
    initialGround(system, template.soils),
  );

test.each(TEMPLATES.filter((template) => !template.soils && template !== RAFT))(
  '$title runs to the end of consolidation with no warning',
  (template) => {
    expect(make(template, {}, 'us')).toMatchObject({ errors: [], warnings: [] });
    const { model, warnings } = make(template);
    const summary = solveOnce(model!);
    expect([...warnings, ...summary.warnings]).toEqual([]);
    expect(summary.degreeOfConsolidation.bySettlement!.at(-1)).toBeGreaterThan(0.99);
  },
);

test.each([
  [EMBANKMENT, { slope: 0, duration: 0, base: 'sealed' }],
  [FOOTING, { plan: 'circular', stiffness: 'flexible', waterDepth: 0 }],
  [OEDOMETER, { base: 'sealed' }],
  [RAFT, {}],
  [RAFT, { stiffness: 'rigid', base: 'sealed', duration: 0, length: '100 ft' }],
])('other answers give sound models', (template, changes) => {
  expect(make(template, changes)).toMatchObject({ model: { version: 1 }, errors: [], warnings: [] });
});

test('a very wide embankment settles as in one dimension', () => {
  const { model } = make(EMBANKMENT, { crest: 200 });
  const { probes } = solveOnce({ ...model!, mesh: { grid: [60, 5] } });
  expect(probes.centre.settlement.at(-1)).toBeCloseTo(3 * 20 * (2 / 6000 + 8 / 2000), 2);
});

test('a very wide raft settles as in one dimension', () => {
  const { model } = make(RAFT, { length: 400, width: 400 });
  const lines = { x: [0, 100, 170, 200, 230, 300], z: [-10, -6, -2, 0] };
  const { probes } = solveOnce({ ...model!, mesh: { lines: { ...lines, y: lines.x } } });
  expect(probes.centre.settlement.at(-1)! / (40 * (2 / 6000 + 8 / 2000))).toBeCloseTo(1, 1);
});

test('the time constants of one layer add up to H²/2cv, or H²/6cv with two drains', () => {
  const { model } = make(OEDOMETER, { height: 2, cv: 1 });
  expect(slowestDecay(model!, boreholesOf(model!)[0], false)).toBeCloseTo(2, 9);
  expect(slowestDecay(model!, boreholesOf(model!)[0], true)).toBeCloseTo(2 / 3, 9);
});

test('each wrong answer has its own error, and there is no model', () => {
  const wrong = { height: undefined, crest: '3 kPa', slope: -1, weight: '1,8' };
  const { errors } = readAnswers(questionsOf(EMBANKMENT), {
    ...initialAnswers(questionsOf(EMBANKMENT)),
    ...wrong,
  });
  expect(Object.keys(errors)).toEqual(Object.keys(wrong));
  expect(make(EMBANKMENT, wrong).model).toBeNull();
});
