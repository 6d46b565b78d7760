import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { methodFor, whyUnavailable } from '../../../src-solver/model/checks/method';
import { formatProblem } from '../../../src-solver/model/problems';
import { checkModel, readModel } from '../../../src-solver/model/read';
import { isLinear } from '../../../src-solver/model/stages';

const example = (name) => JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'));
const refusals = (name, method, changes = {}) =>
  checkModel({ ...example(name), method, ...changes })
    .errors.filter(({ path }) => path[0] === 'method')
    .map(formatProblem);

describe('the method of a model', () => {
  it('is accepted where it can solve the model', () => {
    expect(refusals('strip-footing', { formulation: 'four-field', order: 1 })).toEqual([]);
    expect(refusals('staged-embankment', { solver: 'iterative' })).toEqual([]);
  });

  it.each([
    ['tank', { formulation: 'four-field' }, /four-field cannot solve axisymmetry\. Use taylor-hood$/],
    ['raft', { formulation: 'hu-zhang' }, /hu-zhang cannot solve 3D models\. Use taylor-hood, /],
    ['staged-embankment', { formulation: 'rotation' }, /cannot solve stages, .* soil \(".*Use taylor-hood$/],
    ['vacuum-preload', { formulation: 'rotation' }, /drains/],
    [
      'strip-footing',
      { formulation: 'four-field', solver: 'iterative' },
      /iterative solver\. Use taylor-hood$/,
    ],
    ['strip-footing', { order: 3 }, /^method\.order: .*Leave it out, or choose the formulation hu-zhang$/],
    ['strip-footing', { formulation: 'four-field', variant: 'penalty' }, /Use "mini" or .* stabilised$/],
    ['strip-footing', { flowRefinement: 1 }, /^method\.flowRefinement: .*mixed-flow$/],
  ])('refuses %s by %j', (name, method, message) => {
    expect(refusals(name, method)).toEqual([expect.stringMatching(message)]);
  });

  it('refuses bricks', () => {
    const mesh = { element: 'brick', grid: [4, 4, 4] };
    expect(refusals('raft', { formulation: 'four-field' }, { mesh })[0]).toContain('bricks');
  });

  it.each([{}, { Ck: 0.5 }, { drainage: 'free-draining' }, { nonDarcy: {} }, { model: 'merchant' }])(
    'is available exactly where a soil with %j is linear',
    (keys) => {
      const { model } = readModel(example('strip-footing'));
      Object.assign(model.materials[model.regions[0].material], keys);
      expect(whyUnavailable(methodFor('four-field', model), model) === null).toBe(isLinear(model));
    },
  );
});
