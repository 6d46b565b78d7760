import { expect, test } from 'vitest';
import { cornersOf, reshaped, sidesOf } from '../../../src-renderer/model/forms/drains';
import { addDrains } from '../../../src-renderer/model/section/additions';
import { drainStrokes } from '../../../src-renderer/model/section/drain-symbols';
import { edgesOf, isSelected } from '../../../src-renderer/model/section/items';
import { moveEdge } from '../../../src-renderer/model/section/moves';
import { Sketch } from '../../../src-renderer/model/section/sketch';
import { Quantities } from '../../../src-solver/figures/quantities';
import { treatedSoils } from '../../../src-solver/drains/treated-soils';
import { checkModel } from '../../../src-solver/model/read';
import { box, modelOf } from './models';

const GROUND = modelOf([box(0, -4, 20, 0), box(0, -10, 20, -4)]);
const UNITS = new Quantities();
const drawn = (...points) => addDrains(new Sketch(GROUND), points).model;

test('the tool draws a sound zone, or a line when its points are one above the other', () => {
  const [zone, line] = [drawn([2, 0], [14, -6]), drawn([2, -6], [2, 0])];
  expect([zone, line].flatMap((model) => checkModel(model).errors)).toEqual([]);
  expect(sidesOf(zone.drains[0].zone)).toEqual({ left: 2, right: 14, top: 0, depth: 6 });
  expect(isSelected(new Sketch(line).all('drainLines')[0], { list: 'drains', index: 0 })).toBe(true);
  expect(drawn([2, 0], [14, 0])).toBeUndefined();
});

test('dragging the foot of a zone deepens it and leaves the ground alone', () => {
  const sketch = new Sketch(drawn([2, 0], [14, -4]));
  const [item] = sketch.all('drains');
  const moved = moveEdge(sketch, item, edgesOf(item)[2], [0, -3]);
  expect(sidesOf(moved.drains[0].zone).depth).toBe(7);
  expect(moved.regions).toEqual(GROUND.regions);
});

test('drains are drawn at their spacing, and thinned out when that is too close to see', () => {
  const [item] = new Sketch(drawn([2, 0], [14, -6])).all('drains');
  const count = (scale) =>
    drainStrokes(item, ([x, y]) => [scale * x, -scale * y], [0, 0, 900, 600]).split('M').length - 1;
  expect([count(20), count(3)]).toEqual([8, 4]);
});

test('a zone becomes a sound line, and back', () => {
  let model = drawn([2, 0], [14, -6]);
  for (const key of ['line', 'zone']) {
    const [drain] = model.drains;
    const changed = { ...drain, ...reshaped(drain, checkModel(model).section, UNITS) };
    model = { ...model, drains: [JSON.parse(JSON.stringify(changed))] };
    expect(model.drains[0]).toHaveProperty(key);
    expect(checkModel(model).errors).toEqual([]);
  }
});

test('the time to 90 % is that of a hand calculation, for the soils crossed only', () => {
  const zone = cornersOf({ left: 2, right: 30, top: 1, depth: 4 }, UNITS);
  const { model, section } = checkModel({
    ...GROUND,
    materials: { upper: { mv: 1e-3, nu: 0.3, cv: 0.005, ch: 0.01 }, lower: { E: 5000, nu: 0.3, k: 1e-4 } },
    regions: GROUND.regions.map((region, i) => ({ ...region, material: ['upper', 'lower'][i] })),
    drains: [{ zone, pattern: 'square', spacing: 2, diameter: 0.05, dischargeCapacity: 0.002 }],
  });
  const factor = Math.log(2.257 / 0.05) - 0.75 + (2 * Math.PI * 3 ** 2 * 9.81e-5) / (3 * 0.002);
  const soils = treatedSoils(model, section, model.drains[0]);
  expect(soils.map(({ name }) => name)).toEqual(['upper']);
  expect(soils[0].t90 / ((Math.LN10 * factor * 2.257 ** 2) / (8 * 0.01))).toBeCloseTo(1, 2);
});
