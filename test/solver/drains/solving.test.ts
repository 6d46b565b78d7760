import { expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { terzaghiDegree } from '../../../src-solver/verification/closed-forms';
import { PAPER_CELL } from '../../../src-solver/verification/drain-cell';

const [DEPTH, LOAD, MODULUS, KH] = [5, 100, 10_000, 1e-3];
const CH = (KH * MODULUS) / 10;
const box = (bottom) => [
  [0, bottom],
  [1, bottom],
  [1, 0],
  [0, 0],
];
/** re = 1 m and n = 20, with Barron's factor. */
const ZONE = { zone: box(-DEPTH), pattern: 'square', spacing: Math.sqrt(Math.PI), diameter: 0.1 };
const MU = (400 / 399) * Math.log(20) - 1199 / 1600;
const radial = (time) => Math.exp((-2 * CH * time) / MU);

/** A sealed column with next to no vertical flow, so that water can leave only by the drain. */
function column(drain, outputs, clay = {}, mesh = {}) {
  const { probes, waterBalance } = solveOnce({
    version: 1,
    analysis: 'plane-strain',
    water: { unitWeight: 10 },
    materials: { clay: { E: MODULUS, nu: 0, kh: KH, kv: 1e-6 * KH, ...clay } },
    regions: [{ name: 'layer', material: 'clay', polygon: box(-DEPTH) }],
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { on: 'bottom', fix: ['y'] },
    ],
    loads: [{ on: 'top', pressure: LOAD }],
    drains: [drain],
    time: { outputs },
    mesh,
    probes: [0, 1, 4].map((depth) => ({ name: `${depth}`, at: [0.5, -depth] })),
  });
  expect(waterBalance.waterOut.at(-1) / waterBalance.volumeLost.at(-1)).toBeCloseTo(1, 3);
  return {
    degrees: probes[0].settlement.map((settlement) => (settlement * MODULUS) / (LOAD * DEPTH)),
    pressures: (depth) => probes[depth].excessPorePressure.map((pressure) => pressure / LOAD),
  };
}

function expectNear(values, references, tolerance = 0.005) {
  const misses = references.map((reference, i) => Math.abs(values[i] - reference));
  expect(Math.max(...misses), `${values} against ${references}`).toBeLessThan(tolerance);
}

test('well resistance delays the deeper clay as the exact equal-strain series says', () => {
  const [times, dischargeCapacity] = [[0.5, 2, 6], 0.01];
  const series = (depth, time) => {
    let sum = 0;
    for (let M = Math.PI / 2; M < 2000; M += Math.PI) {
      const well = (2 * Math.PI * KH * DEPTH ** 2 * (399 / 400)) / (dischargeCapacity * M ** 2);
      sum +=
        (2 / M) * Math.sin((M * depth) / DEPTH) * (Math.exp((-2 * CH * time) / (MU + well)) - radial(time));
    }
    return sum + radial(time);
  };
  const { pressures } = column({ ...ZONE, dischargeCapacity }, times);
  for (const depth of [1, 4])
    expectNear(
      pressures(depth),
      times.map((time) => series(depth, time)),
    );
});

test('drains that stop half way consolidate only the clay that they reach', () => {
  const times = [0.5, 2, 6];
  const { degrees, pressures } = column({ ...ZONE, zone: box(-DEPTH / 2) }, times);
  expectNear(pressures(1), times.map(radial));
  expectNear(pressures(4), [1, 1, 1]);
  expectNear(
    degrees,
    times.map((time) => (1 - radial(time)) / 2),
  );
});

test('drains start to work when they are installed', () => {
  const times = [9, 10.5, 12, 16];
  const { degrees } = column({ ...ZONE, installed: 10 }, times);
  expectNear(
    degrees,
    times.map((time) => 1 - radial(Math.max(time - 10, 0))),
  );
});

test("a line of small capacity in very open clay drains it as Terzaghi's layer", () => {
  const dischargeCapacity = 1e-3;
  const factors = [0.05, 0.2, 0.8];
  const times = factors.map((T) => (T * DEPTH ** 2 * 10) / (dischargeCapacity * MODULUS));
  const { degrees } = column(
    {
      line: [
        [0, -DEPTH],
        [0, 0],
      ],
      dischargeCapacity,
    },
    times,
    { kh: 1 },
    // Permeabilities this unequal need cells with level edges.
    { grid: [2, 40] },
  );
  expectNear(
    degrees,
    factors.map((T) => terzaghiDegree(T)),
  );
});

test('a non-Darcy zone agrees with the meshed cell, but for its equal strain', () => {
  const { clay, dischargeCapacity, outputs } = PAPER_CELL;
  const drain = {
    ...ZONE,
    spacing: 1.5 * ZONE.spacing,
    smear: { diameter: 0.2, ratio: 4 },
    dischargeCapacity,
  };
  const { degrees } = column(drain, outputs, { ...clay, nonDarcy: { m: 1.5, limitGradient: 20 } });
  // The row that the study `non-darcy` holds the meshed cell to. Equal strain lags at first, since the meshed
  // clay beside the drain consolidates ahead of the rest.
  expectNear(degrees.slice(0, 2), [0.103, 0.179], 0.02);
  expectNear(degrees.slice(2), [0.359, 0.556, 0.757, 0.926], 0.01);
});
