import { expect, test } from 'vitest';
import { errorsOf, warningsOf } from './models';

const grid = [8, 5];
const solid = {
  analysis: '3d',
  regions: [
    {
      name: 'a',
      material: 'clay',
      box: [
        [0, 0, -4],
        [4, 4, 0],
      ],
    },
  ],
};
const lines = { x: [0, 4], y: [0, 4], z: [-4, -1, 0] };
const method = { formulation: 'four-field' };
const time = { outputs: [10], steps: 5 };

test.each([
  { mesh: { adapt: 'remesh', estimator: 'recovery' }, budget: { seconds: 5 } },
  { mesh: { marking: 'maximum', smoothing: true }, method },
  { mesh: { grid, adapt: 'none', estimator: 'recovery', smoothing: false }, budget: { unknowns: 5000 } },
  { ...solid, mesh: { adapt: 'refine', estimator: 'residual' } },
  { mesh: { grid }, time, budget: {} },
])('accepts %j', (changes) => {
  expect([...errorsOf(changes), ...warningsOf(changes)]).toEqual([]);
});

test.each([
  [{ mesh: { grid, adapt: 'refine' } }, /^mesh\.adapt: a grid is never adapted.*"grid"/],
  [{ ...solid, mesh: { lines, adapt: 'remesh' } }, /^mesh\.adapt: a grid is never adapted.*"lines"/],
  [{ ...solid, mesh: { adapt: 'remesh' } }, /^mesh\.adapt: remeshing .*3D\. Use "refine"/],
  [{ ...solid, mesh: { estimator: 'recovery' } }, /^mesh\.estimator: .*3D\. Use "residual"/],
  [{ method, mesh: { adapt: 'remesh' } }, /^mesh\.adapt: .*four-field.*taylor-hood/],
  [{ method, mesh: { estimator: 'recovery' } }, /^mesh\.estimator: .*four-field.*taylor-hood/],
  [{ budget: { seconds: 0 } }, /^budget\.seconds: /],
])('refuses %j', (changes, message) => {
  expect(errorsOf(changes)).toEqual([expect.stringMatching(message)]);
});

test.each([
  [{ mesh: { grid, marking: 'maximum' } }, /^mesh\.marking: .*no effect.*grid/],
  [{ ...solid, mesh: { lines, smoothing: true } }, /^mesh\.smoothing: .*no effect.*grid/],
  [{ mesh: { adapt: 'none', smoothing: true } }, /^mesh\.smoothing: .*not "none"/],
  [{ mesh: { adapt: 'remesh', marking: 'doerfler' } }, /^mesh\.marking: .*not "remesh"/],
  [{ mesh: { grid }, time, budget: { seconds: 5 } }, /^budget: .*mesh\.grid and time\.steps/],
])('warns of %j', (changes, message) => {
  expect(errorsOf(changes)).toEqual([]);
  expect(warningsOf(changes)).toEqual([expect.stringMatching(message)]);
});
