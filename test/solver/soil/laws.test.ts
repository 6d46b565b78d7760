import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { STATE_SIZE } from '../../../src-solver/soil/law';
import { soilLaw } from '../../../src-solver/soil/laws';

const base = { nu: 0.3, biotCoefficient: 1, storage: 0 };
const frictional = { ...base, model: 'mohr-coulomb', E: 1e4 };
const SOILS = {
  elastic: { ...base, model: 'elastic', E: 1e4 },
  merchant: { ...base, model: 'merchant', E: 1e4, creepRatio: 2, creepRate: 0.3 },
  tresca: { ...base, model: 'tresca', E: 1e4, su: 20, suGradient: 2 },
  'tresca with a cut-off': { ...base, model: 'tresca', E: 1e4, nu: 0.49, su: 26, tensileStrength: 3 },
  sand: { ...frictional, frictionAngle: 35 },
  'cohesive fill': { ...frictional, cohesion: 15, frictionAngle: 25, dilatancyAngle: 8, tensileStrength: 4 },
  'fill with its apex': {
    ...frictional,
    nu: 0,
    cohesion: 5,
    frictionAngle: 50,
    dilatancyAngle: 50,
    tensileStrength: 99,
  },
  'soft clay': { ...base, model: 'cam-clay', lambda: 0.25, kappa: 0.04, e0: 1.5, M: 1.1 },
  'brittle clay': { ...base, model: 'cam-clay', nu: 0.1, lambda: 0.05, kappa: 0.02, e0: 0.7, M: 0.8 },
};
const RUNS = { seed: 4, numRuns: 400 };

const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => low + ((high - low) * n) / 1e6);
const six = fc.array(between(-1, 1), { minLength: 6, maxLength: 6 });
const strains = (least, most) =>
  fc.tuple(six, between(least, most)).map(([parts, power]) => parts.map((part) => part * 10 ** power));
/** Many equal and zero components, where principal directions are not defined. */
const awkward = fc.array(fc.constantFrom(0, 0, 0.01, -0.01, 0.2, -0.2), { minLength: 6, maxLength: 6 });
const starts = fc.record({
  vertical: fc.constantFrom(0, 2, 30, 200),
  K0: fc.constantFrom(0.6, 1),
  OCR: fc.constantFrom(1, 2, 20),
});

function begin(law, { vertical, K0, OCR }, turn = (stress) => stress) {
  const state = new Float64Array(STATE_SIZE);
  const stress = Float64Array.from(turn([K0 * vertical, vertical, K0 * vertical, 0, 0, 0]));
  law.start(state, 0, { stress, preconsolidation: OCR * vertical, depth: 3 });
  return state;
}

function step(law, before, increment, days = 1) {
  const [state, tangent] = [new Float64Array(STATE_SIZE), new Float64Array(36)];
  if (!law.update(before, state, 0, Float64Array.from(increment), days, tangent, 0))
    throw new Error('Not integrated');
  return { state, tangent };
}

const largest = (values) => Math.max(...Array.from(values, Math.abs));
const distance = (a, b) => largest(Array.from(a, (value, i) => value - b[i]));

/** Turns a tensor about z and then x. `shear` is 2 for engineering strains. */
function rotate(components, angles, shear) {
  return angles.reduce(([xx, yy, zz, xy, yz, xz], angle) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const mixed = (2 * c * s * xy) / shear;
    const turnedShear = shear * c * s * (yy - xx) + (c * c - s * s) * xy;
    // The axes are renamed y, z, x for the next turn.
    return [
      s * s * xx + c * c * yy - mixed,
      zz,
      c * c * xx + s * s * yy + mixed,
      c * yz - s * xz,
      c * xz + s * yz,
      turnedShear,
    ];
  }, components);
}

/** How far a state lies beyond its yield surface, from the invariants and Lode's angle. */
function excess(soil, state) {
  const p = (state[0] + state[1] + state[2]) / 3;
  const [x, y, z, xy, yz, xz] = [state[0] - p, state[1] - p, state[2] - p, state[3], state[4], state[5]];
  const q = Math.sqrt(1.5 * (x * x + y * y + z * z) + 3 * (xy * xy + yz * yz + xz * xz));
  if (soil.model === 'cam-clay') return Math.hypot(q / soil.M, p + state[7] - state[6] / 2) - state[6] / 2;
  const J3 = x * y * z + 2 * xy * yz * xz - x * yz * yz - y * xz * xz - z * xy * xy;
  const lode = Math.acos(Math.max(-1, Math.min(1, (13.5 * J3) / (q ** 3 || 1)))) / 3;
  const [major, minor] = [0, (2 * Math.PI) / 3].map((turn) => p + (2 / 3) * q * Math.cos(lode + turn));
  const friction = ((soil.frictionAngle ?? 0) * Math.PI) / 180;
  const cohesion = soil.model === 'tresca' ? 26 : (soil.cohesion ?? 0);
  const tension = soil.tensileStrength ?? (soil.model === 'tresca' ? Infinity : 0);
  return Math.max(
    major - minor - (major + minor) * Math.sin(friction) - 2 * cohesion * Math.cos(friction),
    -minor - tension,
  );
}

describe.each(Object.entries(SOILS))('%s', (_, soil) => {
  const law = soilLaw(soil, 6);

  it('has the tangent of finite differences', () => {
    fc.assert(
      fc.property(starts, strains(-4, -1.5), strains(-4, -1.3), (start, first, second) => {
        const before = step(law, begin(law, start), first).state;
        const { tangent } = step(law, before, second);
        const scale = Math.max(largest(tangent), law.bulkModulus(before, 0));
        for (let j = 0; j < 6; j++) {
          const [up, down] = [1e-8, -1e-8].map((h) => step(law, before, second.with(j, second[j] + h)).state);
          const column = [0, 1, 2, 3, 4, 5].map((i) => (up[i] - down[i]) / 2e-8 - tangent[6 * i + j]);
          expect(largest(column) / scale).toBeLessThan(1e-4);
        }
      }),
      { ...RUNS, numRuns: 200 },
    );
  });

  it('gives the same stress in turned axes', () => {
    fc.assert(
      fc.property(
        starts,
        fc.oneof(strains(-4, -1), awkward),
        between(0, 6),
        between(0, 6),
        (start, strain, a, b) => {
          const plain = step(law, begin(law, start), strain).state.slice(0, 6);
          const before = begin(law, start, (stress) => rotate(stress, [a, b], 1));
          const turned = step(law, before, rotate(strain, [a, b], 2)).state;
          expect(distance(rotate([...plain], [a, b], 1), turned)).toBeLessThan(1e-7 * (1 + largest(plain)));
        },
      ),
      RUNS,
    );
  });

  it('is the same in two dimensions as in three', () => {
    const flat = soilLaw(soil, 4);
    fc.assert(
      fc.property(starts, strains(-4, -1), (start, strain) => {
        const full = step(law, begin(law, start), [...strain.slice(0, 4), 0, 0]);
        const plane = step(flat, begin(flat, start), strain);
        const corner = full.tangent.filter((_, index) => index < 24 && index % 6 < 4);
        expect(distance(full.state, plane.state)).toBeLessThan(1e-9);
        expect(distance(corner, plane.tangent)).toBeLessThan(1e-7);
      }),
      RUNS,
    );
  });

  if (law.linear) return;

  it('stays within its strength on any path, and rests there elastically', () => {
    fc.assert(
      fc.property(starts, fc.array(fc.oneof(strains(-9, -0.3), awkward), { maxLength: 5 }), (start, path) => {
        let state = begin(law, start);
        for (const strain of path) {
          const size = largest(state.slice(0, 6));
          state = step(law, state, strain).state;
          expect(excess(soil, state)).toBeLessThan(1e-6 * (1 + size + largest(state)));
          if (size > 1e5) return;
          const rest = step(law, state, [0, 0, 0, 0, 0, 0]);
          expect(distance(rest.state, state)).toBe(0);
          expect(rest.tangent[21] / law.shearModulus(state, 0)).toBeCloseTo(1, 9);
        }
      }),
      { ...RUNS, numRuns: 1000 },
    );
  });

  it('refuses an increment that is not a number', () => {
    const before = begin(law, { vertical: 50, K0: 1, OCR: 1 });
    expect(() => step(law, before, [NaN, 0, 0, 0, 0, 0])).toThrow('Not integrated');
  });
});
