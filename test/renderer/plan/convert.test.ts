import { expect, test } from 'vitest';
import { withProfileOfBlock } from '../../../src-renderer/model/convert/solid-boreholes';
import { toSection } from '../../../src-renderer/model/convert/to-section';
import { toSolid } from '../../../src-renderer/model/convert/to-solid';
import { initialGround } from '../../../src-renderer/templates/ground';
import { initialAnswers, questionsOf } from '../../../src-renderer/templates/template';
import { modelFrom, TEMPLATES } from '../../../src-renderer/templates/templates';
import { checkModel } from '../../../src-solver/model/read';
import { signedArea } from '../../../src-solver/model/section/plane';
import { BOXES, errorsOf, SLOPE } from './models';

function template(title) {
  const chosen = TEMPLATES.find((each) => each.title === title);
  return modelFrom(chosen, initialAnswers(questionsOf(chosen)), initialGround('metric', chosen.soils)).model;
}
const areas = ({ regions }) =>
  Object.fromEntries(regions.map(({ name, polygon }) => [name, Math.abs(signedArea(polygon)).toFixed(2)]));

test.each(['Embankment', 'Staged embankment', 'Tank', 'Footing'])(
  '%s goes to 3D and back with the same ground',
  (title) => {
    const section = template(title);
    const solid = toSolid(section);
    expect([solid.losses, errorsOf(solid.model)]).toEqual([[], []]);
    const { model } = toSection(solid.model, section.analysis);
    expect(errorsOf(model)).toEqual([]);
    expect(areas(model)).toEqual(areas(section));
    expect(model.probes).toEqual(section.probes);
  },
);

test('a tank becomes a circle on a quarter', () => {
  expect(toSolid(template('Tank')).model).toMatchObject({
    symmetry: ['left', 'front'],
    loads: [{ on: 'top', area: { circle: { centre: [0, 0], radius: 10 } } }],
  });
});

test('stages switch every part of a load that is split, and what cannot go along is named', () => {
  const section = {
    ...template('Embankment'),
    drains: [
      {
        name: 'well',
        line: [
          [1, 0],
          [1, -5],
        ],
      },
    ],
    mesh: { grid: [9, 9] },
  };
  const { model, losses } = toSolid({
    ...section,
    stages: [{ duration: 1, loads: { [section.loads[0].name]: 1 } }],
  });
  expect(model.loads.length).toBeGreaterThan(1);
  expect(Object.keys(model.stages[0].loads)).toEqual(model.loads.map(({ name }) => name));
  expect(losses).toEqual(['drain “well”', 'the grid of the mesh']);
});

test('a section follows sloping ground, and names what it misses', () => {
  const { model, losses } = toSection(
    { ...SLOPE, probes: [{ name: 'off', at: [5, 9, -1] }] },
    'plane-strain',
  );
  expect([losses, errorsOf(model)]).toEqual([['probe “off”'], []]);
  expect(areas(model)).toEqual({ crust: '120.00', clay: '320.00' });
});

test('level boxes become one borehole, and others do not', () => {
  const profiled = withProfileOfBlock(BOXES, checkModel(BOXES).block);
  expect(profiled.boreholes[0].layers.map(({ thickness }) => thickness)).toEqual([2, 10]);
  expect(errorsOf(profiled)).toEqual([]);
  const stepped = {
    ...BOXES,
    regions: [
      {
        ...BOXES.regions[0],
        box: [
          [0, 0, -2],
          [9, 9, 0],
        ],
      },
      BOXES.regions[1],
    ],
  };
  expect(withProfileOfBlock(stepped, checkModel(stepped).block)).toBeNull();
});
