import { describe, expect, it } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { Space } from '../../../src-solver/fem/mixed/space';
import { taiWinther } from '../../../src-solver/fem/mixed/tai-winther';
import { PointState } from '../../../src-solver/results/point-state';
import { unitBox } from '../../../src-solver/verification/unit-box';

const method = { formulation: 'nonconforming' };
const clay = { model: 'elastic', E: 2600, nu: 0.3, k: 1e-3 };

describe.each([2, 3] as const)('the element in %iD', (dimension) => {
  const box = unitBox(dimension, 1);
  const mesh = { ...box, vertices: box.vertices.map((x, i) => x + 0.15 * Math.sin(i * i)) };
  const space = new Space(mesh, { u: { element: taiWinther(dimension), sign: 1 } });
  const state = Float64Array.from({ length: space.size }, (_, i) => Math.cos(i * i));

  it('has a constant divergence', () => {
    for (const { fields } of space.overCells(4)) {
      const values = fields.u.divergence.evaluate(state).flat();
      expect(Math.max(...values) - Math.min(...values)).toBeLessThan(1e-9);
    }
  });

  it('slips along a side, but neither parts there nor does work on a rigid motion', () => {
    for (const side of space.cells.sides()) {
      const twin = space.cells.across(side);
      if (!twin) continue;
      const [own, beyond] = space.overSides([side, twin], 6);
      const jump = own.fields.u.value.plus(beyond.fields.u.value, -1);
      const jumps = jump.evaluate(state);
      const total = (part) =>
        jumps.reduce((sum, j, k) => sum + own.measures[k] * part(j, own.position(k)), 0);
      expect(total((j) => Math.hypot(...j))).toBeGreaterThan(1e-3);
      for (const [gap] of jump.dot(own.normal).evaluate(state)) expect(gap).toBeCloseTo(0, 9);
      for (let a = 0; a < dimension; a++) {
        const b = (a + 1) % dimension;
        expect(total((j) => j[a])).toBeCloseTo(0, 9);
        expect(total((j, x) => j[a] * x[b] - j[b] * x[a])).toBeCloseTo(0, 9);
      }
    }
  });
});

describe('the nonconforming formulation', () => {
  const column = (upper, lower) => ({
    version: 1,
    analysis: 'plane-strain',
    method,
    materials: { upper, lower },
    regions: [
      {
        name: 'upper',
        material: 'upper',
        polygon: [
          [0, -1],
          [1, -1],
          [1, 0],
          [0, 0],
        ],
      },
      {
        name: 'lower',
        material: 'lower',
        polygon: [
          [0, -2],
          [1, -2],
          [1, -1],
          [0, -1],
        ],
      },
    ],
    mesh: { grid: [1, 4] },
    loads: [{ on: 'top', pressure: 10 }],
    time: { outputs: [1e5] },
    probes: [{ name: 'top', at: [0.5, 0] }],
  });

  it('warns of a slab on soft ground, and not of rock under it', () => {
    const concrete = { ...clay, E: 3e7 };
    expect(solveOnce(column(concrete, clay)).warnings.join()).toMatch(/as a slab.*taylor-hood/);
    const onRock = solveOnce(column(clay, concrete));
    expect(onRock.warnings.join()).not.toMatch(/slab/);
    expect(onRock.probes.top.settlement[0]).toBeCloseTo(10 / 3500, 5);
  });

  it("gives Hooke's stress and settlement in a block that is free to spread one way", () => {
    let head, last;
    const { probes } = solveOnce(
      {
        version: 1,
        analysis: '3d',
        method,
        materials: { clay },
        regions: [
          {
            name: 'clay',
            material: 'clay',
            box: [
              [0, 0, -1],
              [1, 1, 0],
            ],
          },
        ],
        mesh: { grid: [1, 1, 1] },
        boundaries: [
          { on: 'left', fix: ['x'] },
          { on: 'right', fix: ['x'] },
          { on: 'front', fix: ['y'] },
          { on: 'bottom', fix: ['x', 'z'] },
          { on: 'top', excessPorePressure: 0 },
        ],
        loads: [{ on: 'top', pressure: 10 }],
        time: { outputs: [1e5] },
        probes: [{ name: 'top', at: [0.5, 0.5, 0] }],
      },
      { head: (given) => (head = given), frame: (frame) => (last = frame) },
    );
    expect(probes.top.settlement[0]).toBeCloseTo((10 * (1 - 0.3 ** 2)) / 2600, 8);
    const point = new PointState(head);
    point.moveTo(last, 3, 1);
    [3, 0, 10, 0, 0, 0].forEach((stress, i) => expect(point.effectiveStress[i]).toBeCloseTo(stress, 4));
  });
});
