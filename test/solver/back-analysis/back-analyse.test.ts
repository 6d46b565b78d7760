import { describe, expect, it } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { backAnalyse } from '../../../src-solver/back-analysis/back-analyse';
import { heldWorks, permanentWorks } from '../../../src-solver/back-analysis/works';
import { briefOf } from '../../../src-solver/drains/design/brief';
import { Designer } from '../../../src-solver/drains/design/designer';
import { solveTime } from '../../../src-solver/drains/design/search';
import { fitReport, OUT_OF_DATE } from '../../../src-solver/figures/back-analysis';
import { Quantities } from '../../../src-solver/figures/quantities';
import { fittedModel, withResult } from '../../../src-solver/model/fit-plan';
import { readModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';
import { errorsFrom, syntheticSite, TRUE_DAY, TRUTH } from '../../../src-solver/verification/back-analysis';
import staged from '../../../resources/examples/staged-embankment.json';

const noisy = syntheticSite(errorsFrom(0, 0));
const asking = (settings: object, model = noisy): ModelInput => ({
  ...model,
  monitoring: { ...model.monitoring, backAnalysis: { ...model.monitoring?.backAnalysis, ...settings } },
});
const reportOf = (input: ModelInput) => fitReport(input, readModel(input).model, new Quantities());
const warningsOf = (input: ModelInput) =>
  backAnalyse(input).warnings.flatMap(({ kind, parameters }) =>
    kind === 'model' ? [] : [kind, ...parameters].join(' '),
  );

describe('a fit', () => {
  it('holds the truth within its intervals, and is kept in the model until that changes', () => {
    const input = { ...noisy, monitoring: { ...noisy.monitoring, start: '2025-01-01' } };
    const result = backAnalyse(input);
    [TRUTH.Eoed, TRUTH.kh].forEach((truth, i) => {
      const { low, high } = result.parameters[i];
      expect([low < truth, truth < high, high / low < 1.2]).toEqual([true, true, true]);
    });
    expect(result.removal?.earliest).toBeLessThan(TRUE_DAY);
    expect(result.removal?.latest).toBeGreaterThan(TRUE_DAY);

    const kept = JSON.parse(JSON.stringify(withResult(input, result)));
    expect(reportOf(kept)).toMatchObject({
      standing: 'start',
      headline: expect.stringContaining('may come off on 2025-04-0'),
    });
    expect(reportOf({ ...fittedModel(kept, result), title: 'Fitted' })?.standing).toBe('fitted');
    expect(reportOf(asking({ until: 60 }, kept))?.warnings).toContain(OUT_OF_DATE);
  });

  it('names a parameter with no effect, one at its bound, and a poor fit', () => {
    expect(warningsOf(syntheticSite(errorsFrom(0, 0), ['materials.clay.nu']))).toEqual([
      'no-effect materials.clay.nu',
    ]);
    const parameters = [{ path: 'materials.clay.Eoed' }, { path: 'materials.clay.kh', min: '3e-9 m/s' }];
    expect(warningsOf(asking({ parameters }))).toEqual(['poor-fit', 'at-bound materials.clay.kh']);
  });

  it('uses no reading after the last that is asked for, and gives no day for a criterion out of reach', () => {
    const result = backAnalyse(asking({ until: 41, removal: { degree: 1, under: 'preload' } }));
    expect(result).toMatchObject({
      lastReading: 40,
      instruments: [{ readings: 10 }, { readings: 10 }],
      removal: { day: null },
    });
  });

  it.each([
    [{ parameters: [{ path: 'materials.clay.khh' }] }, /parameters\[0\]\.path: .*"materials.clay.kh"/],
    [
      { parameters: [{ path: 'materials.clay.Eoed', max: '2 MPa' }] },
      /parameters\[0\]\.max: the fit starts from/,
    ],
    [{ instruments: { U1: { precision: '2 mm' } } }, /instruments\.U1\.precision/],
    [{ until: '2025-03-01' }, /until: a date needs/],
    [{ until: 8 }, /at least 5 readings .* has 4/],
  ])('refuses %j', (settings, message) => {
    expect(() => backAnalyse(asking(settings))).toThrow(message);
  });
});

describe('a strip of fill', () => {
  const box = (right: number) => [
    [0, -10],
    [right, -10],
    [right, 0],
    [0, 0],
  ];
  const site = (E: number, k: number): ModelInput => ({
    ...noisy,
    materials: { clay: { E, nu: 0.3, k } },
    regions: [{ name: 'clay', material: 'clay', polygon: box(30) }],
    drains: [{ ...noisy.drains![0], zone: box(10) }],
    loads: [
      {
        on: [
          [0, 0],
          [10, 0],
        ],
        pressure: 90,
        history: [
          [0, 0],
          [20, 1],
          [200, 1],
          [201, 0.8],
        ],
      },
    ],
    design: { target: { residualSettlement: 0.02 } },
    monitoring: undefined,
  });

  /** A plate that is set on day 10, and an inclinometer that reads towards −x with its toe below the model. */
  function withReadings(truth: ModelInput, start: ModelInput): ModelInput {
    const outputs = [10, 20, 35, 60];
    const probes = [
      [0, 0],
      [10, -2],
      [10, -5],
    ].map((at, i) => ({ name: `${i}`, at }));
    const found = solveOnce({ ...truth, probes, time: { outputs } }).probes;
    const { settlement } = found[0];
    return {
      ...start,
      monitoring: {
        plates: [
          {
            name: 'P',
            at: [0, 0],
            installed: 10,
            readings: outputs.map((day, i) => [day, settlement[i] - settlement[0]]),
          },
        ],
        inclinometers: [
          {
            name: 'I',
            at: [10, 0],
            direction: '-x',
            depths: [2, 5, 12],
            readings: outputs.map((day, i) => [day, [-found[1].ux[i], -found[2].ux[i], 0]]),
          },
        ],
      },
    };
  }

  it("is fitted to a plate and an inclinometer, and gives the design's waiting time", () => {
    const truth = site(1500, 1.5e-4);
    const { parameters, removal, instruments } = backAnalyse(withReadings(truth, site(3000, 0.5e-4)));
    expect(parameters.map(({ value }) => value)).toEqual([expect.closeTo(0.5, 2), expect.closeTo(3, 1)]);
    expect(instruments[1].trace).toMatchObject({ day: 60, at: [2, 5] });
    const { model, terrain } = readModel(truth);
    const brief = briefOf(model, terrain);
    expect(removal!.day! / solveTime(new Designer(brief), brief.choices).value!).toBeCloseTo(1, 2);
  });
});

it('recovers the closed form by finite elements, with the surcharge in stages', () => {
  const exact = syntheticSite((count) => new Array(count).fill(0));
  const { parameters, removal, converged } = backAnalyse({
    ...asking({ until: 32 }, exact),
    method: undefined,
    mesh: { grid: [1, 2] },
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { on: 'bottom', fix: ['x', 'y'] },
    ],
    loads: [{ name: 'fill', on: 'top', pressure: 90 }],
    stages: [
      { loads: { fill: 1 }, until: { time: 60 } },
      { loads: { fill: 70 / 90 }, duration: 1 },
    ],
  });
  const ratios = [parameters[0].value / TRUTH.Eoed, parameters[1].value / TRUTH.kh, removal!.day! / TRUE_DAY];
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.02);
  expect(converged).toBe(true);
});

it('leaves a surcharge of fill on, or never places it', () => {
  const input = staged as ModelInput;
  const { model } = readModel(input);
  expect(readModel(heldWorks(input, model, 200)).model.stages?.at(-1)?.name).toBe('Surcharge');
  const { regions } = readModel(permanentWorks(input, model)).model;
  expect(regions.map(({ name }) => name)).toEqual(['crust', 'soft clay', 'lift 1', 'lift 2']);
});
