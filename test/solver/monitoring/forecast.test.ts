import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Plate } from '../../../src-solver/model/readings';
import { forecastOf } from '../../../src-solver/monitoring/forecast';
import { loadChanges } from '../../../src-solver/monitoring/load-changes';
import { column } from './column';

const STEADY = { spells: [{ from: 0, to: 0 }], complete: true };
const every = (step: number, count: number, from = 0) =>
  Array.from({ length: count }, (_, i) => from + i * step);
const exponential = (time: number) => 1.2 - 0.9 * Math.exp(-time / 100);

function plate(times: number[], settlement: (time: number) => number, forecast = {}): Plate {
  const readings = times.map((time) => ({ time, value: settlement(time), excluded: false }));
  return { kind: 'plate', name: 'P', at: [0, 0], installed: 0, readings, forecast };
}

describe('closed forms', () => {
  it('Asaoka is exact for one exponential, at any interval that falls on the readings', () => {
    fc.assert(
      fc.property(fc.integer({ min: 30, max: 400 }), fc.integer({ min: 1, max: 6 }), (tau, steps) => {
        const readings = plate(every(7, 25), (t) => 2 * (1 - Math.exp(-t / tau)), { interval: 7 * steps });
        const { construction, outlook } = forecastOf(readings, STEADY).asaoka!;
        expect(construction.slope).toBeCloseTo(Math.exp((-7 * steps) / tau), 9);
        expect(outlook!.finalSettlement.value).toBeCloseTo(2, 8);
        expect(outlook!.finalSettlement.error).toBeLessThan(1e-8);
        expect(outlook!.degree.value).toBeCloseTo(1 - Math.exp(-168 / tau), 8);
        expect(outlook!.targetTime!.value).toBeCloseTo(tau * Math.log(10), 5);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it('the hyperbolic method is exact for a hyperbola, however it is read', () => {
    const readings = plate([40, 43, 55, 56, 80, 121, 150, 240], (t) => 0.3 + (t - 40) / (50 + 2 * (t - 40)));
    const by = (target: object) => forecastOf(readings, STEADY, target).hyperbolic!.outlook!;
    expect(by({}).finalSettlement.value).toBeCloseTo(0.8, 10);
    expect(by({ settlement: 0.55 }).targetTime!.value).toBeCloseTo(65, 8);
    expect(by({ residual: 0.05 }).targetTime!.value).toBeCloseTo(265, 8);
    expect(by({ residual: 0.05 }).targetReached).toBe(false);
    expect(by({ settlement: 0.9 }).targetTime).toBeNull();
  });

  it('averages a logger’s readings, and skips one that is left out', () => {
    const logged = plate(every(1 / 24, 7200), exponential);
    logged.readings[7000] = { time: 7000 / 24, value: 90, excluded: true };
    expect(forecastOf(logged, STEADY).asaoka!.outlook!.finalSettlement.value).toBeCloseTo(1.2, 3);
  });
});

it.each([
  ['asaoka', exponential, 1.2],
  ['hyperbolic', (time: number) => 0.2 + time / (60 + time), 1.2],
] as const)('the ± of %s holds the truth in about 95 % of noisy records', (method, truth, final) => {
  let seed = 7;
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const noise = () => 0.003 * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const held = every(1, 300).filter(() => {
    const readings = plate(every(10, 21), (time) => truth(time) + noise());
    const { value, error } = forecastOf(readings, STEADY)[method]!.outlook!.finalSettlement;
    return Math.abs(value - final) <= error!;
  });
  expect(held.length / 300).toBeGreaterThan(0.91);
  expect(held.length).toBeLessThan(300);
});

describe('the window', () => {
  const lifts = [
    [0, 0],
    [20, 0.5],
    [100, 0.5],
    [120, 1],
  ];
  const changes = loadChanges(column({ loads: [{ on: 'top', pressure: 50, history: lifts }] }));

  it('starts when the load last changed', () => {
    expect(forecastOf(plate(every(10, 31), exponential), changes).window).toEqual({
      from: 120,
      to: 300,
      readings: 19,
    });
  });

  it('falls back on the last steady load that has enough readings, and says so', () => {
    const { window, warnings } = forecastOf(plate(every(10, 14), exponential), changes);
    expect(window).toEqual({ from: 20, to: 100, readings: 9 });
    expect(warnings.join()).toContain('The load has changed since these readings, from day 100');
  });

  it('follows stages, and needs a run for those that wait on a degree', () => {
    const model = column({
      loads: [{ name: 'fill', on: 'top', pressure: 50 }],
      stages: [
        { loads: { fill: 0.5 }, duration: 10, until: { time: 40 } },
        { loads: { fill: 1 }, duration: 5, until: { degreeBySettlement: 0.8 } },
        { loads: { fill: 0.7 }, duration: 2 },
      ],
    });
    const known = [
      { from: 0, to: 10 },
      { from: 40, to: 45 },
    ];
    expect(loadChanges(model)).toEqual({ spells: known, complete: false });
    const solved = [
      { from: 0, to: 40 },
      { from: 40, to: 200 },
    ];
    expect(loadChanges(model, solved)).toEqual({
      spells: [...known, { from: 200, to: 202 }],
      complete: true,
    });
  });

  it.each([
    ['Too few readings', plate([130, 140, 150], exponential)],
    ['only 6 readings', plate(every(30, 6, 120), exponential)],
    ['still changing', plate(every(10, 31), exponential, { from: 50 })],
    ['is near 1', plate(every(3, 11, 120), exponential)],
    ['no steady slowing', plate(every(10, 11, 120), (time) => time / 1000)],
    ['% apart', plate(every(10, 11, 120), (time) => 1 - Math.exp((120 - time) / 80))],
    ['has not settled', plate(every(10, 11, 120), () => 0.4)],
  ])('warns: %s', (words, readings) => {
    expect(forecastOf(readings, changes).warnings.join()).toContain(words);
  });
});
