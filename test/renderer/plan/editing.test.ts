import { expect, test } from 'vitest';
import { asBody, asZone, settingOf } from '../../../src-renderer/model/forms/solid/shapes';
import { changed } from '../../../src-renderer/model/convert/conversion';
import {
  addBorehole,
  addDrains,
  addFill,
  addPit,
  addProbe,
} from '../../../src-renderer/model/plan/additions';
import { cutThrough } from '../../../src-renderer/model/plan/cut';
import { insertCorner, moveItem, remove } from '../../../src-renderer/model/plan/moves';
import { visibleEdges } from '../../../src-renderer/model/section/mesh-edges';
import { Quantities } from '../../../src-solver/figures/quantities';
import { previewMesh } from '../../../src-solver/analysis/preview';
import { checkModel } from '../../../src-solver/model/read';
import { boxAround, signedArea } from '../../../src-solver/model/section/plane';
import { BOXES, errorsOf, sketchOf, SLOPE } from './models';

const square = {
  rectangle: [
    [8, 4],
    [20, 16],
  ],
};

test('a fill is staged, and has its crest inside its toe in plan and in section', () => {
  const { model } = addFill(sketchOf(BOXES), square);
  expect(errorsOf(model)).toEqual([]);
  expect(model.stages).toMatchObject([{ place: ['Fill'] }]);
  const sketch = sketchOf(model);
  const { height } = model.regions[2];
  const inset = 2 * height;
  expect(boxAround(sketch.slope(sketch.all('regions')[2]).inner)).toEqual([
    8 + inset,
    4 + inset,
    20 - inset,
    16 - inset,
  ]);
  const { ring } = cutThrough(sketch.block, { axis: 0, at: 10 }).regions.find(({ index }) => index === 2);
  expect(ring).toHaveLength(4);
  expect(signedArea(ring)).toBeCloseTo((12 - inset) * height, 4);
});

test('a pit is of the soil at the surface, and drains reach their depth in the section', () => {
  const dug = addPit(sketchOf(SLOPE), square).model;
  expect(dug.regions).toMatchObject([{ material: 'crust' }]);
  expect(errorsOf(dug)).toEqual([]);
  const { model } = addDrains(sketchOf(BOXES), square);
  const { zones } = cutThrough(checkModel(model).block, { axis: 1, at: 10 });
  expect(zones.map(({ ring }) => boxAround(ring))).toEqual([[4, -9.6, 16, 0]]);
});

test('probes start on the surface, and stay on it when they or a borehole move', () => {
  const sketch = sketchOf(SLOPE);
  expect(addProbe(sketch, [[20, 7]]).model.probes[1].at).toEqual([20, 7, 1]);
  expect(moveItem(sketch, sketch.all('probes')[0], [20, 0]).probes[0].at).toEqual([30, 0, 1.5]);
  expect(moveItem(sketch, sketch.all('boreholes')[1], [-20, 0]).probes[0].at).toEqual([10, 0, 1]);
  expect(addBorehole(sketch, [[30, 20]]).model.boreholes[2]).toMatchObject({
    level: 1.5,
    layers: SLOPE.boreholes[1].layers,
  });
});

test('a circle is moved by its centre and sized by its rim', () => {
  const sketch = sketchOf(SLOPE);
  const [tank] = sketch.all('loads');
  expect(moveItem(sketch, tank, [1, 8], 1).loads[0].area.circle).toEqual({ centre: [0, 0], radius: 10 });
  expect(moveItem(sketch, tank, [1, 8]).loads[0].area.circle).toEqual({ centre: [1, 8], radius: 5 });
});

test('boxes move a side together, and keep what was typed for the others', () => {
  const sketch = sketchOf(BOXES);
  const { regions } = moveItem(sketch, sketch.all('regions')[0], [6, 0], 2);
  expect(regions.map(({ box }) => box[1])).toEqual([
    [30, 20, 0],
    [30, '20 m', -2],
  ]);
});

test('a corner of a polygon comes and goes with its level and its share of the pressure', () => {
  const shaped = { ...BOXES, loads: [{ ...BOXES.loads[0], shape: [1, 0, 0, 1] }] };
  const more = sketchOf(insertCorner(sketchOf(shaped), sketchOf(shaped).all('loads')[0], [1.5, 0]));
  expect(more.model.loads[0]).toMatchObject({ on: { 1: [1.5, 0, 0] }, shape: [1, 0.75, 0, 0, 1] });
  expect(remove(more, more.all('loads')[0], 1).model).toEqual(shaped);
});

test('each kind of body and zone that a form starts is sound', () => {
  const setting = settingOf(BOXES, checkModel(BOXES), new Quantities('us'));
  for (const body of ['box', 'fill', 'pit', 'prism']) {
    const region = changed({ name: 'new', material: 'clay' }, asBody({}, body, setting));
    expect(checkModel({ ...BOXES, loads: [], regions: [...BOXES.regions, region] }).block).not.toBeNull();
  }
  const [drain] = addDrains(sketchOf(BOXES), square).model.drains;
  expect(errorsOf({ ...BOXES, drains: [changed(drain, asZone(drain, 'zone', setting))] })).toEqual([]);
});

test('a half-written model is drawn as far as it can be read', () => {
  const loads = [null, { on: 'top', area: { circle: { radius: '' } } }, { on: [[0, 'x']] }, BOXES.loads[0]];
  expect(
    sketchOf({ ...BOXES, loads })
      .all('loads')
      .map(({ index }) => index),
  ).toEqual([3]);
});

test('the mesh in plan is the edges of the upper surface', () => {
  const { head } = previewMesh({ ...BOXES, mesh: { grid: [4, 5, 6] } });
  expect(visibleEdges(head.mesh).length / 2).toBe(4 * 6 + 5 * 5 + 4 * 5);
});
