import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { terzaghiDegree } from '../../../src-solver/verification/closed-forms';

const box = (name, material, [left, right], [low, high]) => ({
  name,
  material,
  polygon: [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
  ],
});
const remesh = { adapt: 'remesh' };
// Eoed = 5000 kPa and cv = 0.5 m²/day: T = t/200.
const column = {
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 10, level: 0 },
  materials: { clay: { Eoed: 5000, nu: 0.25, k: 0.001 } },
  regions: [box('clay', 'clay', [0, 1], [-10, 0])],
  loads: [{ on: 'top', pressure: 100 }],
  time: { outputs: [2, 40, 200] },
  mesh: remesh,
};

describe('two strip loads, through several meshes', () => {
  const strip = {
    ...column,
    accuracy: 0.04,
    regions: [box('clay', 'clay', [0, 3], [-2, 0])],
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { name: 'base', on: 'bottom', fix: ['x', 'y'] },
      { name: 'surface', on: 'top', excessPorePressure: 0 },
    ],
    loads: [
      {
        on: [
          [0, 0],
          [1, 0],
        ],
        pressure: 100,
      },
      {
        on: [
          [2, 0],
          [3, 0],
        ],
        pressure: 200,
        history: [
          [1, 0],
          [1, 1],
        ],
      },
    ],
    time: { outputs: [0, 0.1, 1.1, 10] },
  };
  const [heads, frames, curve] = [[], [], []];
  const summary = solveOnce(strip, {
    head: (head) => heads.push(head),
    frame: (frame) => frames.push({ ...frame, headsHeard: heads.length }),
    curve: (point) => curve.push(point),
  });

  test('each frame is on the last head announced, and time never goes back', () => {
    expect(summary.meshes.filter(({ time }) => time > 0).length).toBeGreaterThan(0);
    expect(heads.length).toBeGreaterThan(2);
    expect(summary.meshes.map(({ cells }) => cells)).toEqual(heads.map(({ mesh }) => mesh.cellRegion.length));
    expect(new Set(frames.map(({ mesh = 0 }) => mesh)).size).toBe(heads.length);
    for (const { mesh = 0, headsHeard, arrays } of frames) {
      expect(mesh).toBe(headsHeard - 1);
      expect(arrays.displacement.length).toBe(heads[mesh].mesh.nodes.length);
    }
    const times = curve.map(({ time }) => time);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(summary.times).toEqual(strip.time.outputs);
  });

  test('the base carries the loads at every step', () => {
    const base = heads[0].staging.reactions.findIndex(
      ({ boundary, quantity }) => boundary === 'base' && quantity === 'forceY',
    );
    for (const { reactions, loads } of curve) expect(reactions[base]).toBeCloseTo(loads[0] + loads[1], 2);
  });

  test('the water that has left is the volume by which the surface has sunk', () => {
    const sunk = ({ mesh = 0, arrays: { displacement } }) => {
      const { nodes } = heads[mesh].mesh;
      const top = [...Array(nodes.length / 2).keys()]
        .filter((node) => nodes[2 * node + 1] > 2 - 1e-9)
        .sort((a, b) => nodes[2 * a] - nodes[2 * b]);
      let volume = 0;
      for (let k = 0; k + 2 < top.length; k += 2) {
        const [a, middle, b] = top.slice(k, k + 3).map((node) => -displacement[2 * node + 1]);
        volume += ((nodes[2 * top[k + 2]] - nodes[2 * top[k]]) * (a + 4 * middle + b)) / 6;
      }
      return volume;
    };
    summary.times.forEach((time, i) => {
      const volume = sunk(frames.findLast((frame) => frame.time === time));
      expect(summary.reactions.surface.waterOut[i]).toBeCloseTo(volume, 7);
      expect(summary.waterBalance.waterOut[i]).toBeCloseTo(volume, 7);
      expect(summary.waterBalance.volumeLost[i]).toBeCloseTo(volume, 7);
    });
  });
});

describe.each([
  ['Cam-Clay', { model: 'cam-clay', Cc: 0.5, Cr: 0.06, e0: 1.5, frictionAngle: 26, POP: 15, Ck: 0.8 }],
  ['Merchant', { model: 'merchant', E: 2000, creepRatio: 0.5, creepRate: 0.02 }],
])('%s soil with drains, filled and then dug out', (_, soil) => {
  const site = {
    ...column,
    accuracy: 0.02,
    materials: {
      clay: { ...soil, nu: 0.25, k: 2e-4, unitWeight: 16 },
      fill: { E: 20_000, nu: 0.3, drainage: 'free-draining', unitWeight: 20 },
    },
    regions: [box('clay', 'clay', [0, 0.5], [-5, 0]), box('fill', 'fill', [0, 0.5], [0, 1])],
    initial: { surcharge: 10 },
    loads: [
      {
        name: 'tank',
        on: [
          [0, 1],
          [0.5, 1],
        ],
        pressure: 30,
      },
    ],
    drains: [
      {
        name: 'wicks',
        zone: box('', '', [0, 0.5], [-3, 0]).polygon,
        pattern: 'square',
        spacing: 1.5,
        diameter: 0.06,
        dischargeCapacity: 0.1,
      },
    ],
    stages: [
      { duration: 10, place: ['fill'], until: { time: 20 } },
      { install: ['wicks'], loads: { tank: 1 }, until: { degreeBySettlement: 0.8 } },
      { duration: 20, loads: { tank: 0 }, remove: ['fill'] },
    ],
    probes: [
      { name: 'top', at: [0.25, 0] },
      { name: 'deep', at: [0.25, -4] },
    ],
    time: { outputs: [5, 400] },
  };

  test('agrees with the run on one mesh', () => {
    const [moved, fixed] = [remesh, { adapt: 'none' }].map((mesh) => solveOnce({ ...site, mesh }));
    const figures = ({ stages, probes, finalSettlement, degreeOfConsolidation, waterBalance }) => [
      stages.map(({ end }) => end),
      [...stages.map((stage) => stage.probes.top.settlement), ...probes.top.settlement, finalSettlement],
      [...stages.map((stage) => stage.probes.deep.excessPorePressure), ...probes.deep.excessPorePressure],
      degreeOfConsolidation.bySettlement,
      waterBalance.waterOut,
    ];
    expect(moved.meshes.length).toBeGreaterThan(1);
    figures(fixed).forEach((expected, i) => {
      const gap = Math.max(...expected.map((value, k) => Math.abs(value - figures(moved)[i][k])));
      expect(gap / Math.max(...expected.map(Math.abs))).toBeLessThan(site.accuracy);
    });
  });
});

test.each(['recovery', 'residual'])("sizes from the %s estimator give Terzaghi's degrees", (estimator) => {
  const { degreeOfConsolidation, meshes } = solveOnce({ ...column, mesh: { ...remesh, estimator } });
  expect(meshes.length).toBeGreaterThan(1);
  column.time.outputs.forEach((time, i) =>
    expect(degreeOfConsolidation.bySettlement[i]).toBeCloseTo(terzaghiDegree(time / 200), 2),
  );
});

test('a budget that binds is kept, with a warning', () => {
  const { meshes, warnings } = solveOnce({
    ...column,
    accuracy: 0.001,
    time: { outputs: [0.1] },
    budget: { unknowns: 1000 },
  });
  expect(Math.max(...meshes.map(({ unknowns }) => unknowns))).toBeLessThanOrEqual(1000);
  expect(warnings.join()).toMatch(/budget of 1.?000 unknowns/);
});

test('mesh.size and mesh.refine hold on every mesh', () => {
  const heads = [];
  const mesh = { ...remesh, size: 0.8, refine: [{ at: [0, -10], radius: 0.3, size: 0.1 }] };
  solveOnce({ ...column, mesh }, { head: (head) => heads.push(head) });
  expect(heads.length).toBeGreaterThan(1);
  for (const { nodes, cells } of heads.map((head) => head.mesh)) {
    for (let k = 0; k < cells.length; k += 6) {
      const [a, b] = [2 * cells[k], 2 * cells[k + 1]];
      const size = Math.hypot(nodes[a], nodes[a + 1]) < 0.2 ? 0.1 : 0.8;
      expect(Math.hypot(nodes[a] - nodes[b], nodes[a + 1] - nodes[b + 1])).toBeLessThan(1.6 * size);
    }
  }
});
