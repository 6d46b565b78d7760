import { describe, expect, it } from 'vitest';
import {
  initialProfile,
  initialStresses,
  preconsolidationOf,
  strengthLevel,
  usesGravityLoading,
} from '../../../src-solver/model/initial-stress';
import { camClayConstants, soilProperties } from '../../../src-solver/model/properties';
import { readModel } from '../../../src-solver/model/read';
import { box, camClay, clay, embankment, line, regions, site } from './models';

const close = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 3)]));

function stressIn(input: object, x: number, y: number, region: number) {
  const { model, terrain: section } = readModel(input);
  return initialStresses(model, section)([x - section.origin[0], y - section.origin[1]], region);
}

/** 5 m down in dry ground that weighs 20 kN/m³, under 100 kPa. */
const under100 = (soil: object) =>
  stressIn(site({ materials: { clay: { ...soil, unitWeight: 20 } } }), 3, -5, 1);
const materialOf = (soil: object) =>
  readModel(site({ materials: { clay: soil }, initial: { surcharge: 10 } })).model.materials.clay;

describe('stresses at rest', () => {
  it('sums the weight above, with buoyancy and without the fill', () => {
    // 1 m of dry crust at 18, 1 m of it at 20 − 10, and 4 m of clay at 16 − 10.
    expect(stressIn(embankment(), 3, -6, 1)).toMatchObject(
      close({ vertical: 52, porePressure: 50, preconsolidation: 72, horizontal: 26 * Math.sqrt(72 / 52) }),
    );
    expect(stressIn(embankment(), 3, 1, 2)).toMatchObject({ vertical: 0, horizontal: 0, porePressure: 0 });
  });

  it('adds the surcharge, and feels nothing of standing water', () => {
    const flooded = embankment({ water: { level: 7, unitWeight: 10 }, initial: { surcharge: 15 } });
    expect(stressIn(flooded, 40, -6, 1)).toMatchObject(close({ vertical: 15 + 20 + 24, porePressure: 130 }));
  });

  it('follows a slope, and keeps to its own side of a step', () => {
    const materials = { clay: { ...clay, unitWeight: 20 } };
    const slope = site({ materials, regions: regions(line(0, -10, 40, -10, 40, 0, 0, 8)) });
    expect(stressIn(slope, 10, -1, 0).vertical).toBeCloseTo(140, 9);
    const step = site({ materials, regions: regions(box(0, -10, 20, 4), box(20, -10, 40, 0)) });
    expect([0, 1].map((region) => stressIn(step, 20, -1, region).vertical)).toEqual([100, 20]);
  });

  it.each<[object, number]>([
    [{ ...clay, nu: 0.2 }, 25],
    [{ ...clay, K0: 2.5 }, 250],
    [{ ...clay, model: 'tresca', su: 10 }, 100],
    [{ ...clay, model: 'tresca', su: 10, suGradient: 1, K0: 0.5 }, 70],
    [{ ...clay, model: 'mohr-coulomb', frictionAngle: 30 }, 50],
    [{ ...clay, model: 'mohr-coulomb', frictionAngle: 30, K0: 0.2 }, 100 / 3],
    [{ ...clay, model: 'mohr-coulomb', frictionAngle: 30, cohesion: 5, K0: 5 }, 300 + 10 * Math.sqrt(3)],
    [{ ...camClay, OCR: 4 }, 100],
    [{ ...camClay, OCR: 100 }, 300],
  ])('takes the horizontal stress from K0, within the strength %#', (soil, horizontal) => {
    expect(under100(soil).horizontal).toBeCloseTo(horizontal, 9);
  });

  it('never puts the preconsolidation below the stress', () => {
    const given = [{}, { OCR: 1.5 }, { POP: 25 }, { preconsolidation: 90 }, { preconsolidation: 30 }];
    expect(given.map((keys) => preconsolidationOf(materialOf({ ...camClay, ...keys }), 40))).toEqual([
      40, 60, 65, 90, 40,
    ]);
  });

  it('measures strength from the top of every region that ever has the soil', () => {
    const level = (changes: object) => strengthLevel(readModel(embankment(changes)).model, 'clay');
    expect([level({}), level({ stages: [{ place: ['fill'], materials: { crust: 'clay' } }] })]).toEqual([
      -2, 0,
    ]);
  });

  it('uses gravity only where the initial ground is not level', () => {
    const uses = (input: object) => {
      const { model, terrain: section } = readModel(input);
      return usesGravityLoading(model, section);
    };
    const halves = [
      { name: 'a', material: 'clay', polygon: box(0, -5, 1, 0) },
      { name: 'b', material: 'other', polygon: box(1, -5, 9, 0) },
    ];
    const beside = (other: object) =>
      site({
        regions: halves,
        materials: { clay: { ...clay, unitWeight: 18 }, other: { ...clay, unitWeight: 18, ...other } },
      });
    const built = { stages: [{ duration: 1 }] };
    expect(
      [embankment(), embankment({ ...built, initial: { method: 'k0' } }), beside({ k: 1 })].map(uses),
    ).toEqual([false, false, false]);
    expect(
      [
        embankment(built),
        embankment({ initial: { method: 'gravity' } }),
        beside({ K0: 1 }),
        beside({ unitWeight: 19 }),
      ].map(uses),
    ).toEqual([true, true, true, true]);
  });

  it('lists a profile with the water level and both sides of each interface', () => {
    const { model, terrain: section } = readModel(embankment());
    const profile = initialProfile(model, section, 3);
    expect(profile[0]).toMatchObject({ level: 0, depth: 0, vertical: 0, su: null });
    expect(profile.find(({ level }) => level === -1)?.vertical).toBeCloseTo(18, 9);
    expect(profile.filter(({ level }) => level === -2).map(({ region }) => region)).toEqual([0, 1]);
    expect(profile.at(-1)).toMatchObject(close({ depth: 10, totalVertical: 166, vertical: 76 }));
    expect(initialProfile(model, section, 41)).toEqual([]);
  });
});

describe('constants', () => {
  it('converts between the two descriptions of Cam-Clay', () => {
    const expected = close({ lambda: 0.3909, kappa: 0.0391, M: 1.2, e0: 2, frictionAngle: 30 });
    const direct = { model: 'cam-clay', nu: 0.2, k: 1, e0: 2, lambda: 0.3909, kappa: 0.0391, M: 1.2 };
    expect([camClay, direct].map((soil) => camClayConstants(materialOf(soil)))).toEqual([expected, expected]);
    expect(soilProperties(materialOf(direct), 10, 100).Eoed).toBeCloseTo(300 / 0.3909, 9);
  });

  it('gives no flow to a soil that needs none', () => {
    const properties = soilProperties(materialOf({ E: 1e4, nu: 0.3, drainage: 'non-porous' }), 10);
    expect(properties).toMatchObject({ drainage: 'non-porous', kh: 0, kv: 0, ch: 0, cv: 0 });
  });
});
