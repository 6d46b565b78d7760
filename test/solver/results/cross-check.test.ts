import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkModel } from '../../../src-solver/model/read';
import { crossCheckModel } from '../../../src-solver/model/second-method';
import { compareRuns } from '../../../src-solver/results/cross-check';

const example = (name) => JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'));

describe('the model of a cross-check', () => {
  it.each([
    ['taylor-hood', 'four-field'],
    ['four-field', 'taylor-hood'],
    ['stabilised', 'four-field'],
    ['mixed-flow', 'hu-zhang'],
  ])('takes %s to %s, which shares nothing with it', (formulation, second) => {
    expect(crossCheckModel({ ...example('mandel'), method: { formulation } }).method).toEqual({
      formulation: second,
    });
  });

  it("keeps the problem, and none of the user's mesh, steps or solver", () => {
    const raft = example('raft');
    const second = crossCheckModel({
      ...raft,
      mesh: { element: 'brick', grid: [20, 20, 20] },
      loads: [{ on: 'top', pressure: 10 }],
      time: { ...raft.time, steps: 3 },
      method: { solver: 'iterative' },
    });
    expect(second).toEqual({
      ...raft,
      loads: [{ on: 'top', pressure: 10 }],
      method: { formulation: 'four-field' },
    });
    expect(checkModel(second).errors).toEqual([]);
  });

  it('is refused for a body with no supports, which only one formulation solves', () => {
    const free = {
      ...example('mandel'),
      boundaries: [{ on: 'right', excessPorePressure: 0 }],
      loads: ['top', 'bottom'].map((on) => ({ on, pressure: 50 })),
      method: { formulation: 'multiphysics' },
    };
    expect(() => crossCheckModel(free)).toThrow(/cannot be cross-checked.*too little support/);
  });

  it.each([
    ['tank', undefined, /no second formulation can solve axisymmetry\./],
    ['staged-embankment', 'four-field', /no second formulation can solve stages/],
    ['raft', 'hu-zhang', /^hu-zhang cannot solve 3D models\. Cross-check by four-field/],
    ['mandel', 'taylor-hood', /the model's own formulation/],
    ['mandel', 'constructor', /There is no formulation "constructor"/],
  ])('is refused for %s by %s', (name, wanted, reason) => {
    expect(() => crossCheckModel(example(name), wanted)).toThrow(reason);
  });
});

describe('comparing two runs', () => {
  const run = (top, formulation = 'four-field') => ({
    times: [1, 10],
    method: { formulation },
    finalSettlement: 0.25,
    largestExcessPorePressure: { value: 100 },
    probes: {
      top: { settlement: [0.1, 0.2], ux: [0, 0], uy: [0, 0], excessPorePressure: [80, 20], ...top },
      base: { settlement: [0, 0], ux: [0, 0], uy: [0, 0], excessPorePressure: [0, 0] },
    },
  });
  const first = run({}, 'taylor-hood');

  it.each([
    [{ settlement: [0.101, 0.2] }, 0.005, 'agree'],
    [{ uy: [0, 0.003] }, 0.015, 'close'],
    [{ excessPorePressure: [80, 24] }, 0.05, 'disagree'],
  ])('measures %j against the largest value at any probe', (changes, difference, agreement) => {
    const check = compareRuns(first, run(changes), 0.01);
    expect(check).toMatchObject({ difference: expect.closeTo(difference, 12), agreement });
    expect(check.verdict).toContain(`Taylor-Hood and Four fields differ by up to ${100 * difference} %`);
    expect(check.notChecked).toEqual([expect.stringMatching(/soil parameters.*boundaries/)]);
  });

  it.each([
    [0.201, 0.004, true, 'agree', /within the accuracy of 1 %\. Their error bars, 0.4 % and 0.4 %, allow/],
    [0.201, 0.001, false, 'close', /at least one ± is too narrow/],
    [0.2001, 1e-9, true, 'agree', /within the accuracy/],
    [0.203, 0.008, true, 'agree', /each is within the accuracy/],
    [0.203, 0.012, true, 'close', /more than the accuracy of 1 %\. Their/],
    [0.206, 0.02, true, 'disagree', /misses the accuracy.* allow for that/],
  ])(
    'weighs 0.2 m against %s m with error bars of %s',
    (settlement, error, withinErrorBars, agreement, words) => {
      const bars = {
        accuracy: 0.01,
        estimatedError: error,
        errors: { displacement: error, excessPorePressure: 0 },
      };
      const second = run({ settlement: [0.1, settlement] });
      expect(compareRuns({ ...first, ...bars }, { ...second, ...bars }, 0.01)).toMatchObject({
        withinErrorBars,
        agreement,
        verdict: expect.stringMatching(words),
      });
      expect(compareRuns(first, { ...second, ...bars }, 0.01).withinErrorBars).toBeNull();
    },
  );

  it('says where they differ most', () => {
    expect(compareRuns(first, run({ excessPorePressure: [81, 24] }), 0.01).probes).toContainEqual({
      probe: 'top',
      field: 'excessPorePressure',
      time: 10,
      first: 20,
      second: 24,
      difference: 0.05,
    });
  });

  it.each([NaN, null])('never agrees over a value of %s', (missing) => {
    expect(compareRuns(first, run({ ux: [missing, 0] }), 0.01).agreement).toBe('disagree');
  });

  it('does not take noise on a drained face for a difference, and says that it saw nothing', () => {
    const check = compareRuns(
      run({ excessPorePressure: [0, 0] }),
      run({ excessPorePressure: [1e-3, 0] }),
      0.01,
    );
    expect(check.agreement).toBe('agree');
    expect(check.notChecked[1]).toMatch(/excess pore pressure is next to nothing/);
  });
});
