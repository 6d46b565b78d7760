import { expect, it } from 'vitest';
import { figurePicture } from '../../../src-solver/figures/image';
import { monitoringReport } from '../../../src-solver/figures/monitoring/report';
import { Quantities } from '../../../src-solver/figures/quantities';
import { allFindings } from '../../../src-solver/monitoring/findings';
import { column, columnInput } from './column';
import { solved } from './solved';

// Terzaghi's series for the column: its settlement, m, and the excess at its base, kPa.
const series = (time: number, term: (m: number) => number) =>
  Array.from({ length: 50 }, (_, k) => (k + 0.5) * Math.PI).reduce(
    (sum, m) => sum + term(m) * Math.exp((-m * m * time) / 100),
    0,
  );
const settlement = (time: number) => 0.1 * (1 - series(time, (m) => 2 / m ** 2));
const pressure = (time: number) => 50 * series(time, (m) => (2 / m) * Math.sin(m));

const run = solved(columnInput({ probes: [{ name: 'top', at: [0, 0] }] }));
const predicted = async (monitoring: object, source = run) =>
  (await allFindings(column({ monitoring }), source)).map(({ comparisons }) =>
    comparisons.map((one) => one.predicted),
  );

it('predicts instruments that the run never knew, each from its own zero', async () => {
  const [early, late, outside, base] = await predicted({
    plates: [
      {
        name: 'early',
        at: [0.3, 0],
        readings: [
          [33, 0.06],
          [150, 0.1],
        ],
      },
      {
        name: 'late',
        at: [0.7, 0],
        readings: [
          [12, 0],
          [47, 0.03],
        ],
      },
      { name: 'outside', at: [5, 0], readings: [[12, 0.1]] },
    ],
    piezometers: [
      {
        name: 'base',
        at: [0.5, -2],
        measures: 'head',
        readings: [
          [-3, 0],
          [28, 3],
        ],
      },
    ],
  });
  expect(Math.abs(early[0]! - settlement(33))).toBeLessThan(0.001);
  expect(Math.abs(late[1]! - settlement(47) + settlement(12))).toBeLessThan(0.001);
  expect(Math.abs(base[1]! - pressure(28))).toBeLessThan(0.5);
  expect([early[1], late[0], outside[0], base[0]]).toEqual([null, 0, null, 0]);
});

it('adds the head that a piezometer gains by sinking', async () => {
  const tip = { at: [0.5, 0], measures: 'pressure', sinks: true, readings: [[50, 0]] };
  const [[rise]] = await predicted({ piezometers: [{ name: 'tip', ...tip }] });
  expect(rise).toBeCloseTo(10 * settlement(50), 2);
});

it('reads an inclinometer from its toe, in its own direction', async () => {
  // A top that is dragged 20 mm over a fixed base, with the sides held vertically, is in simple shear.
  const sheared = solved(
    columnInput({
      loads: [],
      boundaries: [
        { on: 'bottom', fix: ['x', 'y'] },
        { on: 'left', fix: ['y'] },
        { on: 'right', fix: ['y'] },
        { on: 'top', fix: ['y'], displacement: { x: 0.02 }, excessPorePressure: 0 },
      ],
      mesh: { grid: [1, 2] },
      time: { outputs: [10], steps: 2 },
    }),
  );
  const casing = {
    name: 'I',
    at: [0.5, 0],
    direction: '-x',
    depths: [0, 0.5, 1.5],
    readings: [[10, [0.1, 0, 0]]],
  };
  const [profile] = await predicted({ inclinometers: [casing] }, sheared);
  [-0.015, -0.01, 0].forEach((moved, i) => expect(profile[i]).toBeCloseTo(moved, 8));
});

it('reports Terzaghi’s final settlement, with figures that draw without a window', async () => {
  const readings = [30, 40, 50, 60, 70, 80, 90, 100].map((time) => [time, settlement(time)]);
  const model = column({
    monitoring: { start: '2024-01-01', plates: [{ name: 'P', at: [0, 0], readings }] },
  });
  const [report] = await monitoringReport(model, run, { quantities: new Quantities() });
  expect(report.findings.forecast!.asaoka!.outlook!.finalSettlement.value).toBeCloseTo(0.1, 4);
  // U = 90 % at T = 0.848.
  expect(report.forecasts[4][1]).toContain('2024-03-25');
  expect(figurePicture(report.figure, '').svg).toContain('2024-03-01');
  expect(report.constructions.map((figure) => figurePicture(figure, '').svg).join()).toMatch(
    /No change.*days\/mm/s,
  );
});
