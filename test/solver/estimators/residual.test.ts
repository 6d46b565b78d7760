import { describe, expect, it } from 'vitest';
import { solveOnce } from '../../../src-solver/analysis/solve';

const rectangle = (bottom, top, width = 1) => [
  [0, bottom],
  [width, bottom],
  [width, top],
  [0, top],
];
const ROLLERS = [
  { on: 'left', fix: ['x'] },
  { on: 'right', fix: ['x'] },
  { on: 'bottom', fix: ['y'] },
];
const DRAINED = { on: 'top', excessPorePressure: 0 };

function column(changes) {
  return {
    version: 1,
    analysis: 'plane-strain',
    materials: {
      soft: { E: 2000, nu: 0.3, kv: 0.01, kh: 0.03, unitWeight: 17 },
      stiff: { E: 9000, nu: 0.3, kv: 0.002, kh: 0.002, unitWeight: 19 },
    },
    regions: [
      { name: 'upper', material: 'soft', polygon: rectangle(-1, 0) },
      { name: 'lower', material: 'stiff', polygon: rectangle(-2, -1) },
    ],
    boundaries: [...ROLLERS, DRAINED],
    loads: [{ on: 'top', pressure: 40 }],
    mesh: { grid: [2, 4] },
    time: { outputs: [1e4] },
    ...changes,
  };
}

/** The frames that hold errors, each with the root sum of squares of every term. */
function estimates(model) {
  const found = [];
  let names;
  solveOnce(model, {
    head: (head) => (names = head.estimator.terms.map(({ name }) => name)),
    frame({ time, arrays: { errors } }) {
      if (!errors) return;
      const terms = names.map((name, t) => [
        name,
        Math.hypot(...errors.filter((_, k) => k % names.length === t)),
      ]);
      found.push({ time, errors, whole: Math.hypot(...errors), ...Object.fromEntries(terms) });
    },
  });
  return found;
}

describe('the residual estimator', () => {
  const fill = { name: 'fill', material: 'sand', polygon: rectangle(0, 1) };
  const withSand = (drainage) => ({
    ...column().materials,
    sand: { E: 2e4, nu: 0.3, unitWeight: 20, drainage },
  });
  const box = (name, material, bottom) => ({
    name,
    material,
    box: [
      [0, 0, bottom],
      [1, 1, bottom + 1],
    ],
  });
  const solid = {
    analysis: '3d',
    regions: [box('upper', 'soft', -1), box('lower', 'stiff', -2)],
    boundaries: undefined,
  };

  // In each, the displacement is quadratic and the pressure linear, so every term must balance.
  it.each(
    Object.entries({
      'layers under a rigid plate, free to spread': {
        materials: { soft: column().materials.soft, stiff: { ...column().materials.soft, kv: 0.001 } },
        boundaries: [ROLLERS[0], ROLLERS[2], DRAINED],
        loads: [{ on: 'top', pressure: 40, rigid: true }],
      },
      'steady inflow and a body force, in axisymmetry': {
        analysis: 'axisymmetric',
        boundaries: [...ROLLERS, DRAINED, { on: 'bottom', inflow: 0.002 }],
        sources: [{ regions: ['lower'], bodyForce: { y: -5 } }],
      },
      'water supplied to sealed ground': {
        materials: { soft: column().materials.soft, stiff: column().materials.soft },
        boundaries: ROLLERS,
        sources: [{ water: 1e-3 }],
        time: { outputs: [2], steps: 2 },
      },
      tetrahedra: { ...solid, mesh: { grid: [1, 1, 2] }, sources: [{ bodyForce: { z: -5 } }] },
      bricks: { ...solid, mesh: { grid: [2, 1, 2], element: 'brick' } },
      'another formulation': { method: { formulation: 'hu-zhang' } },
      'fill that is half placed, and then a lower water level': {
        materials: withSand('free-draining'),
        regions: [...column().regions, fill],
        water: { level: 0 },
        boundaries: ROLLERS,
        loads: [],
        mesh: { grid: [1, 3] },
        stages: [
          { place: ['fill'], duration: 2e7 },
          { type: 'drained', waterLevel: -1 },
        ],
        time: { outputs: [1e7] },
      },
      digging: {
        materials: withSand('non-porous'),
        regions: [...column().regions, fill],
        boundaries: ROLLERS,
        loads: [],
        mesh: { grid: [1, 3] },
        stages: [{ remove: ['fill'], duration: 2e7 }],
        time: { outputs: [1e7] },
      },
    }),
  )('finds no error where the elements are exact: %s', (_, changes) => {
    const found = estimates(column(changes));
    expect(found.length).toBeGreaterThan(0);
    for (const { whole } of found) expect(whole).toBeLessThan(1e-4);
  });

  it('is the same whatever the scales of length, load, stiffness and time', () => {
    const scaled = (length, load, stiffness, time) => {
      const k = length ** 2 / (time * stiffness);
      return estimates(
        column({
          analysis: 'axisymmetric',
          materials: {
            soft: { E: 2000 * stiffness, nu: 0.3, kv: 0.01 * k, kh: 0.03 * k, storage: 1e-5 / stiffness },
            stiff: { E: 9000 * stiffness, nu: 0.2, k: 0.002 * k },
          },
          regions: [
            { name: 'upper', material: 'soft', polygon: rectangle(-length, 0, length) },
            { name: 'lower', material: 'stiff', polygon: rectangle(-2 * length, -length, length) },
          ],
          loads: [
            {
              on: [
                [0, 0],
                [length / 2, 0],
              ],
              pressure: 40 * load,
            },
          ],
          time: { outputs: [0, 0.05 * time, 0.5 * time], steps: 10 },
        }),
      );
    };
    const plain = scaled(1, 1, 1, 1);
    for (const term of ['equilibrium', 'traction', 'balance', 'flux'])
      expect(plain[1][term]).toBeGreaterThan(1e-3);
    scaled(30, 0.01, 50, 1000).forEach(({ errors }, i) =>
      errors.forEach((error, k) => expect(error).toBeCloseTo(plain[i].errors[k], 5)),
    );
  });

  it('sees a front that is far thinner than its cell, and forgets it once it has gone', () => {
    const [early, late] = estimates(column({ time: { outputs: [1e-5, 1e3] } }));
    // The pressure falls to zero across the top quarter, where it should be whole: about a third of its energy.
    expect(early.whole).toBeGreaterThan(0.15);
    expect(early.whole).toBeLessThan(1);
    expect(late.whole).toBeLessThan(1e-4);
  });

  it('falls with the cell size where permeability varies', () => {
    const soft = { E: 2000, nu: 0.3, k: 0.01, kVariation: { at: [0, 0], tenfoldOver: { y: 2 } } };
    const [coarse, fine] = [8, 16].map(
      (cells) =>
        estimates(
          column({
            materials: { soft, stiff: soft },
            boundaries: [...ROLLERS, DRAINED, { on: 'bottom', inflow: 0.002 }],
            loads: [],
            mesh: { grid: [cells / 2, cells] },
          }),
        )[0],
    );
    expect(coarse.whole / fine.whole).toBeCloseTo(2, 0);
  });

  it('agrees between a linear run and the same run in a stage', () => {
    const changes = {
      loads: [
        {
          on: [
            [0, 0],
            [0.5, 0],
          ],
          pressure: 40,
        },
      ],
      time: { outputs: [0.4] },
    };
    const [linear] = estimates(column(changes));
    const [staged] = estimates(column({ ...changes, stages: [{ duration: 0.4 }] }));
    for (const term of ['equilibrium', 'traction', 'balance', 'flux'])
      expect(staged[term] / linear[term]).toBeCloseTo(1, 1);
  });
});
