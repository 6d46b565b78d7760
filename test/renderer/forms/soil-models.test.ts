import { expect, test } from 'vitest';
import { SOIL_MODELS, withDrainage, withModel } from '../../../src-renderer/model/forms/soil-models';
import { soilTests, testableMaterial } from '../../../src-renderer/model/forms/soil-tests';
import {
  COMPRESSION,
  describeSoil,
  FRICTION,
  redescribed,
  withSoilRenamed,
} from '../../../src-renderer/model/forms/soils';
import { layerProblems } from '../../../src-renderer/profile/layer-problems';
import { withSoilValue } from '../../../src-renderer/profile/soil-values';
import { Quantities } from '../../../src-solver/figures/quantities';
import { baseValue, fromTyped } from '../../../src-renderer/ui/quantity-text';
import { TYPICAL_SOILS } from '../../../src-solver/model/typical-soils';

const metric = new Quantities('metric');
const clay = { model: 'cam-clay', Cc: 0.6, Cr: 0.08, e0: 1.6, frictionAngle: 30, nu: 0.25, k: '1e-9 m/s' };
const errorsOf = (soil) => layerProblems({ materials: { soil } }).errors;

test.each(TYPICAL_SOILS)('$name stays valid from any model to any other', ({ material }) => {
  for (const first of SOIL_MODELS) {
    const changed = withModel(material, first.value, 9.81, metric);
    for (const second of SOIL_MODELS)
      expect(errorsOf(withModel(changed, second.value, 9.81, metric))).toEqual([]);
  }
});

test('keeps the permeability and the friction angle through a change of model', () => {
  const { kv, kh } = withModel({ Eoed: 2000, nu: 0.3, cv: 0.01, ch: 0.03 }, 'cam-clay', 10, metric);
  expect(baseValue(kv, 'permeability')).toBeCloseTo(5e-5, 12);
  expect(baseValue(kh, 'permeability')).toBeCloseTo(15e-5, 12);
  const byM = redescribed(clay, FRICTION, FRICTION[1], 10, metric).soil;
  expect(byM.M).toBe(1.2);
  expect(withModel(byM, 'mohr-coulomb', 10, metric).frictionAngle).toBe(30);
});

test('converts Cc and Cr to λ and κ, and back to what was typed', () => {
  const natural = redescribed(clay, COMPRESSION, COMPRESSION[1], 10, metric).soil;
  expect(natural.lambda).toBeCloseTo(0.26058, 5);
  expect(natural.kappa).toBeCloseTo(0.03474, 5);
  expect(redescribed(natural, COMPRESSION, COMPRESSION[0], 10, metric).soil).toEqual(clay);
});

test('a free-draining soil has no flow, and asks for it again when it consolidates', () => {
  const free = withDrainage({ ...clay, Ck: 0.8 }, 'free-draining');
  expect(errorsOf(free)).toEqual([]);
  expect(describeSoil(free, 10, metric)).toBe('Cc 0.6 · free-draining');
  expect(withDrainage(free, 'consolidating')).toEqual({ ...clay, k: '' });
});

test('the profile gives Cam-Clay no modulus and no cv', () => {
  expect(withSoilValue(withSoilValue(clay, 'Eoed', 2000), 'cv', 0.01)).toEqual(clay);
});

test('a rise of strength is read in US units', () => {
  const written = fromTyped('10', 'pressureGradient', new Quantities('us'));
  expect(baseValue(written, 'pressureGradient')).toBeCloseTo(1.5709, 4);
});

test('renames a soil in the stages', () => {
  const model = (name) => ({ materials: { [name]: clay }, stages: [{}, { materials: { bank: name } }] });
  expect(withSoilRenamed(model('clay'), 'clay', 'mud')).toEqual(model('mud'));
});

test('every model goes through its tests to the end, from any stress', () => {
  for (const { value } of SOIL_MODELS) {
    const material = testableMaterial(withModel({ ...clay, POP: 40, k: '' }, value, 10, metric));
    for (const stress of [1, 50, 10_000]) {
      const [oedometer, shearing] = soilTests(material, stress).plots;
      expect(oedometer.curves[2].points.at(-1)[0] / oedometer.argument.range[1]).toBeCloseTo(1, 6);
      for (const { points } of shearing.curves) expect(points.at(-1)[0]).toBeCloseTo(0.15, 9);
    }
  }
  expect(testableMaterial({ ...clay, Cr: 0.7 })).toBeUndefined();
});
