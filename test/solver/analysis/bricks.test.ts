import { afterEach, describe, expect, test, vi } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { simplexRule } from '../../../src-solver/fem/quadrature';
import { equalOrderBrick } from '../../../src-solver/formulations/equal-order-brick';
import { terzaghiDegree } from '../../../src-solver/verification/closed-forms';

const [Eoed, cv, load] = [5000, 0.5, 100];
const clay = { Eoed, nu: 0.3, k: (cv * 10) / Eoed };
const atOnce = [{ type: 'undrained', loads: { load: 1 } }];

function block([x, y, z], mesh, outputs, more = {}) {
  return {
    version: 1,
    analysis: '3d',
    water: { unitWeight: 10 },
    materials: { clay },
    regions: [
      {
        name: 'clay',
        material: 'clay',
        box: [
          [0, 0, 0],
          [x, y, z],
        ],
      },
    ],
    loads: [{ name: 'load', on: 'top', pressure: load }],
    time: { outputs },
    mesh: { element: 'brick', ...mesh },
    probes: [{ name: 'corner', at: [0, 0, z] }],
    ...more,
  };
}

const footing = (width) => ({
  loads: [
    {
      name: 'load',
      on: 'top',
      area: {
        rectangle: [
          [0, 0],
          [width, width],
        ],
      },
      pressure: load,
    },
  ],
});

function run(model) {
  const frames = [];
  let head;
  const summary = solveOnce(model, { head: (given) => (head = given), frame: (frame) => frames.push(frame) });
  return { summary, head, frames, arrays: frames.at(-1).arrays };
}

function withoutStabilisation() {
  // A trace is left, so that the undrained equations stay regular.
  vi.spyOn(equalOrderBrick, 'lumpedCapacity').mockImplementation(({ capacity }) => 1e-3 * capacity);
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['linear', {}],
  ['staged', { stages: atOnce }],
])('in a %s run, bricks', (_, staging) => {
  test('pass the patch test, at every node of the results', () => {
    const [E, nu] = [4000, 0.25];
    const lines = { x: [0, 0.3, 2], y: [0, 0.9, 1], z: [0, 0.1, 1.7, 3] };
    const { head, arrays } = run(
      block([2, 1, 3], { lines }, [1e6], {
        ...staging,
        materials: { clay: { E, nu, k: 1e-3 } },
        boundaries: [
          { on: 'left', fix: ['x'] },
          { on: 'front', fix: ['y'] },
          { on: 'bottom', fix: ['z'], excessPorePressure: 0 },
        ],
      }),
    );
    const strains = [nu, nu, -1].map((share) => (share * load) / E);
    const errors = head.mesh.nodes.map((at, k) => Math.abs(arrays.displacement[k] - strains[k % 3] * at));
    expect(Math.max(...errors)).toBeLessThan(1e-7);
  });

  test.each([0.02, 50])(
    '%f m wide do not overshoot in a tiny first step, as they do unstabilised',
    (width) => {
      const pressures = () =>
        run(block([width, width, 4], { grid: [2, 2, 8] }, [1e-6], staging)).arrays.excessPorePressure;
      expect(Math.max(...pressures())).toBeLessThan(load * (1 + 1e-6));
      expect(Math.min(...pressures())).toBeGreaterThanOrEqual(0);
      withoutStabilisation();
      expect(Math.max(...pressures())).toBeGreaterThan(1.8 * load);
    },
  );
});

test("the error in Terzaghi's settlement falls with the square of the bricks' height", () => {
  const [coarse, fine] = [8, 16].map((layers) => {
    const { probes } = solveOnce(block([1, 1, 4], { grid: [1, 1, layers] }, [6.4], { accuracy: 1e-4 }));
    return probes.corner.settlement[0] / ((4 * load) / Eoed) - terzaghiDegree(0.2);
  });
  expect(Math.abs(fine)).toBeLessThan(2e-3);
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
});

test.each([
  ['cubes', 6],
  ['flat bricks', 1.5],
  ['tall bricks', 24],
])('an undrained footing on %s shows no chequered pressure, as it does unstabilised', (_, depth) => {
  // The alternating sum over a brick's corners, which is small for any smooth field.
  const chequer = () => {
    const { head, arrays } = run(block([6, 6, depth], { grid: [6, 6, 6] }, [0], footing(2)));
    const sums = new Map();
    arrays.excessPorePressure.forEach((pressure, vertex) => {
      const [i, j, k] = [1, 1, depth / 6].map((size, axis) =>
        Math.round(head.mesh.nodes[3 * vertex + axis] / size),
      );
      // Away from the top, where the load's edge makes the true pressure jump.
      for (let corner = 0; corner < 8; corner++) {
        const least = [i - (corner & 1), j - ((corner >> 1) & 1), k - (corner >> 2)];
        if (least.some((index, axis) => index < 0 || index > (axis === 2 ? 3 : 5))) continue;
        sums.set(least.join(), (sums.get(least.join()) ?? 0) + ((-1) ** (i + j + k) * pressure) / 8);
      }
    });
    return Math.max(...[...sums.values()].map(Math.abs)) / load;
  };
  const stabilised = chequer();
  withoutStabilisation();
  expect(stabilised).toBeLessThan(0.01);
  expect(chequer()).toBeGreaterThan(5 * stabilised);
});

test('a footing settles on bricks as on tetrahedra, with or without stages', () => {
  const settlement = (mesh, more = {}) =>
    solveOnce(block([4, 4, 2], mesh, [1, 100], { ...footing(2), ...more })).probes.corner.settlement;
  const bricks = settlement({ grid: [8, 8, 6] });
  const tetrahedra = settlement({ grid: [4, 4, 6], element: 'tetrahedron' });
  bricks.forEach((value, i) => expect(Math.abs(value / tetrahedra[i] - 1)).toBeLessThan(0.02));
  const linear = settlement({ grid: [4, 2, 3] });
  const staged = settlement({ grid: [4, 2, 3] }, { stages: atOnce });
  staged.forEach((value, i) => expect(value / linear[i]).toBeCloseTo(1, 2));
});

describe('Cam-Clay with drains', () => {
  const soft = {
    model: 'cam-clay',
    Cc: 0.5,
    Cr: 0.08,
    Ck: 0.7,
    e0: 1.5,
    M: 1.1,
    nu: 0.3,
    OCR: 1.2,
    unitWeight: 16,
    k: 2e-4,
  };
  const model = (element) =>
    block([1, 1, 4], { grid: [1, 1, 12], element }, [10, 60], {
      materials: { clay: soft },
      water: { unitWeight: 10, level: 4 },
      initial: { surcharge: 30 },
      loads: [{ name: 'load', on: 'top', pressure: 40 }],
      drains: [
        {
          zone: [
            [0, 0, 1],
            [1, 1, 4],
          ],
          pattern: 'square',
          spacing: 1.2,
          diameter: 0.06,
          dischargeCapacity: 0.005,
        },
      ],
    });

  test('settles on bricks as on tetrahedra, with a warning that bricks are stiff', () => {
    const [bricks, tetrahedra] = ['brick', 'tetrahedron'].map((element) => solveOnce(model(element)));
    bricks.probes.corner.settlement.forEach((value, i) =>
      expect(Math.abs(value / tetrahedra.probes.corner.settlement[i] - 1)).toBeLessThan(0.02),
    );
    expect(bricks.waterBalance.waterOut[1] / bricks.probes.corner.settlement[1]).toBeCloseTo(1, 3);
    expect(bricks.warnings.join()).toMatch(/Bricks are too stiff/);
    expect(tetrahedra.warnings.join()).not.toMatch(/Bricks/);
  });

  test("has its stresses at rest reported at the tetrahedra's points", () => {
    const { head } = run({ ...model('brick'), time: { outputs: [0] } });
    const { nodes, cells, cellRegion } = head.mesh;
    const errors = [...cellRegion.keys()].flatMap((cell) =>
      simplexRule(3, 2).points.map((shares, point) => {
        const height = shares.reduce((sum, share, i) => sum + share * nodes[3 * cells[10 * cell + i] + 2], 0);
        return Math.abs(head.staging.initialStress[6 * (4 * cell + point) + 2] - (30 + 6 * (4 - height)));
      }),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-4);
  });
});
