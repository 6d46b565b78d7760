import { expect, test } from 'vitest';
import { creepTest, oedometerTest, triaxialTest } from '../../../src-solver/soil/element-tests';
import { ELASTIC, HARDENING, STATE_SIZE, TENSION_FAILURE } from '../../../src-solver/soil/law';
import { soilLaw } from '../../../src-solver/soil/laws';

const base = { nu: 0.25, biotCoefficient: 1, storage: 0 };
const clay = { ...base, model: 'cam-clay', lambda: 0.2, kappa: 0.04, M: 1.2, e0: 1.5 };
const merchant = { ...base, model: 'merchant', Eoed: 2000, creepRatio: 0.6, creepRate: 0.05 };
const isotropic = { axial: 100, radial: 100, preconsolidation: 100 };

function point(soil, stress, from = {}) {
  const law = soilLaw(soil, 4);
  let state = new Float64Array(STATE_SIZE);
  law.start(state, 0, { stress: Float64Array.from(stress), preconsolidation: 0, depth: 0, ...from });
  return (increment, days = 0) => {
    const [after, tangent, condition] = [new Float64Array(STATE_SIZE), new Float64Array(16), {}];
    expect(law.update(state, after, 0, Float64Array.from(increment), days, tangent, 0)).toBe(true);
    state = after;
    law.describe(state, 0, condition);
    return { stress: [...state.slice(0, 4)], bulk: law.bulkModulus(state, 0), ...condition };
  };
}

test('Mohr-Coulomb soil has its triaxial strengths and its dilatancy', () => {
  const sand = {
    ...base,
    model: 'mohr-coulomb',
    E: 3e4,
    cohesion: 10,
    frictionAngle: 30,
    dilatancyAngle: 10,
  };
  const [before, last] = triaxialTest(sand, isotropic, 'drained', 0.1).slice(-2);
  expect(last.axialStress).toBeCloseTo(3 * 100 + 2 * 10 * Math.sqrt(3), 5);
  const sine = Math.sin(Math.PI / 18);
  const rate = (last.volumetricStrain - before.volumetricStrain) / (last.axialStrain - before.axialStrain);
  expect(rate).toBeCloseTo((-2 * sine) / (1 - sine), 6);
  const extended = triaxialTest(sand, isotropic, 'drained', -0.1).at(-1);
  expect(extended.axialStress).toBeCloseTo((100 - 2 * 10 * Math.sqrt(3)) / 3, 5);
});

test('the cut-off is zero unless given, and never beyond the apex', () => {
  const fill = { ...base, model: 'mohr-coulomb', E: 3e4, cohesion: 10, frictionAngle: 45 };
  for (const [tensileStrength, carried] of [
    [undefined, 0],
    [4, 4],
    [50, 10],
  ]) {
    const { stress, yielding } = point({ ...fill, tensileStrength }, [0, 0, 0, 0])([-0.1, -0.1, -0.1, 0]);
    expect(stress[0]).toBeCloseTo(-carried, 8);
    expect(yielding).toBe(TENSION_FAILURE);
  }
});

test("Tresca's strength rises below its level only, and holds in tension", () => {
  const soil = { ...base, model: 'tresca', E: 1e4, su: 10, suGradient: 1.5 };
  for (const [depth, su] of [
    [4, 16],
    [-4, 10],
  ]) {
    const { stress, mobilised } = point(soil, [-50, -50, -50, 0], { depth })([0, 0, 0, 0.1]);
    expect(stress[3]).toBeCloseTo(su, 8);
    expect(mobilised).toBeCloseTo(1, 8);
  }
});

test("Merchant's soil follows its creep curve, with steps of any length", () => {
  const readings = creepTest(merchant, isotropic, 200, [0.01, 3, 40, 1000]);
  expect(readings.map(({ time }) => time)).toEqual([0, 0.01, 3, 40, 1000]);
  for (const { time, axialStrain } of readings) {
    expect(axialStrain).toBeCloseTo(0.05 * (1 + 0.6 * (1 - Math.exp(-0.05 * time))), 9);
  }
  expect(oedometerTest(merchant, isotropic, [200]).at(-1).axialStrain).toBeCloseTo(0.08, 9);
  expect(oedometerTest(merchant, isotropic, [200], 0).at(-1).axialStrain).toBeCloseTo(0.05, 9);
});

test("Merchant's soil takes a steadily rising stress in one step", () => {
  const strain = 0.05 * (1 + 0.6 * (1 - (1 - Math.exp(-2)) / 2));
  expect(point(merchant, [0, 0, 0, 0])([0, strain, 0, 0], 40).stress[1]).toBeCloseTo(100, 9);
});

test.each([100, 800])('drained Cam-Clay from %d kPa ends on the critical state line', (preconsolidation) => {
  const last = triaxialTest(clay, { ...isotropic, preconsolidation }, 'drained', 1.5).at(-1);
  expect(last.deviator / ((3 * 1.2 * 100) / (3 - 1.2))).toBeCloseTo(1, 3);
});

test('Cam-Clay at the critical state shears at constant stress', () => {
  const { stress } = point(clay, [60, 180, 60, 0])([-0.05, 0.1, -0.05, 0]);
  [60, 180, 60, 0].forEach((expected, i) => expect(stress[i]).toBeCloseTo(expected, 7));
});

test('Cam-Clay gives back its preconsolidation, and raises it on yielding', () => {
  for (const vertical of [0, 3, 50]) {
    const strain = point(clay, [0.7 * vertical, vertical, 0.7 * vertical, 0], { preconsolidation: 80 });
    const rest = strain([0, 0, 0, 0]);
    expect(rest.preconsolidation).toBeCloseTo(80, 9);
    expect(rest.yielding).toBe(ELASTIC);
  }
  const pressed = point(clay, [35, 50, 35, 0], { preconsolidation: 80 })([0, 0.1, 0, 0]);
  expect(pressed.yielding).toBe(HARDENING);
  expect(pressed.preconsolidation).toBeGreaterThan(80);
});

test('Cam-Clay with no limit to its preconsolidation stays on the unloading line', () => {
  const { stress } = point(clay, [50, 50, 50, 0], { preconsolidation: Infinity })([0.01, 0.01, 0.01, 0]);
  expect(stress[0]).toBeCloseTo(50 * Math.exp((0.03 * 2.5) / 0.04), 8);
});

test('Cam-Clay at the surface carries 5 kPa of tension at most, and keeps some stiffness', () => {
  const strain = point(clay, [0, 0, 0, 0]);
  const pulled = strain([-0.2, -0.2, -0.2, 0]);
  expect(pulled.stress[0]).toBeCloseTo(-5, 8);
  expect(pulled.bulk).toBeCloseTo(2.5 / 0.04, 8);
  expect(strain([0.02, 0.02, 0.02, 0]).stress[0]).toBeGreaterThan(-1);
});
