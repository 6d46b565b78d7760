import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withValue, type Path } from '../../../src-renderer/model/edits';
import {
  deepened,
  withBase,
  withBoreholeCopy,
  withLayerValue,
  withoutLayer,
  withSoilName,
} from '../../../src-renderer/profile/layer-edits';
import { boreholesOf, profileState } from '../../../src-renderer/profile/profile';
import { rebuilt, regenerated, withProfileOfSection } from '../../../src-renderer/profile/regenerate';
import { EMBANKMENT } from '../../../src-renderer/templates/embankment';
import { initialGround } from '../../../src-renderer/templates/ground';
import { initialAnswers, questionsOf } from '../../../src-renderer/templates/template';
import { modelFrom } from '../../../src-renderer/templates/templates';
import { checkModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';

/** 2 m of firm clay on 8 m of soft clay, under a fill from x = -12 to 12. */
const SITE = modelFrom(EMBANKMENT, initialAnswers(questionsOf(EMBANKMENT)), initialGround()).model!;
const [TOP, LOWER] = [0, 1].map((layer) => ({ hole: 0, layer }));
const edit = (model: ModelInput, path: Path, value: unknown) =>
  regenerated(model, withValue(model, path, value));
const thicknesses = (model: ModelInput, hole = 0) =>
  boreholesOf(model)[hole].layers.map(({ thickness }) => thickness);

test('loads and probes on the surface follow it, and come back with it', () => {
  const two = edit(regenerated(SITE, withBoreholeCopy(SITE, 0)), ['boreholes', 1, 'x'], 9);
  const sloping = edit(two, ['boreholes', 1, 'level'], 0.9);
  expect(checkModel(sloping).errors).toEqual([]);
  expect(sloping.loads![0].on).toEqual(
    [-12, -6, 0, 6, 9, 12].map((x, i) => [x, [0, 0, 0, 0.6, 0.9, 0.9][i]]),
  );
  expect(sloping.loads![0].shape).toEqual([0, 1, 1, 1, 0.5, 0]);
  expect(sloping.probes!.map(({ at }) => at[1])).toEqual([0, 0.6, 0.9, -1, -6]);
  expect(edit(sloping, ['boreholes', 1, 'level'], 0).loads).toEqual(SITE.loads);
});

test('a field that is wrong for a while does not count as a change by hand', () => {
  const wrong = edit(edit(SITE, ['boreholes', 0, 'layers', 0, 'thickness'], 'x'), ['extent', 'right'], '-');
  expect(profileState(wrong)).toBe('joined');
  expect(edit(edit(wrong, ['extent'], SITE.extent), ['boreholes'], SITE.boreholes)).toEqual(SITE);
});

test('other regions are kept, and a change by hand is noticed', () => {
  const berm = {
    name: 'berm',
    material: 'Firm clay',
    polygon: [
      [20, 0],
      [30, 0],
      [25, 1],
    ],
  };
  const deeper = edit(withValue(SITE, ['regions', 2], berm), ['boreholes', 0, 'layers', 1, 'thickness'], 9);
  expect(deeper.regions.map(({ name }) => name)).toEqual(['Firm clay', 'Soft clay', 'berm']);
  const dragged = withValue(deeper, ['regions', 1, 'polygon', 0, 1], -14);
  expect(profileState(dragged)).toBe('changed');
  expect(rebuilt(dragged)).toEqual(deeper);
});

test.each(['embankment', 'tank', 'preload', 'oedometer'])(
  'the profile of the %s example can be read',
  (id) => {
    const model = JSON.parse(readFileSync(`resources/examples/${id}.json`, 'utf8'));
    const read = withProfileOfSection(model) as ModelInput;
    expect(profileState(read)).toBe('joined');
    expect(read.regions).toBe(model.regions);
    expect(checkModel(read)).toMatchObject({ errors: [], warnings: [] });
  },
);

test('names rename, share and drop soils', () => {
  const renamed = regenerated(SITE, withSoilName(SITE, TOP, 'Crust'));
  expect(Object.keys(renamed.materials)).toEqual(['Crust', 'Soft clay']);
  expect(checkModel(renamed).errors).toEqual([]);
  expect(Object.keys(withSoilName(SITE, TOP, 'soft CLAY').materials)).toEqual(['Soft clay']);
  expect(Object.keys(withoutLayer(withBoreholeCopy(SITE, 0), TOP).materials)).toHaveLength(2);
});

test('a base moves between its two layers', () => {
  expect(thicknesses(withBase(SITE, TOP, 3, 'depth'))).toEqual([3, 7]);
  expect(thicknesses(withBase(SITE, LOWER, -12.5, 'level'))).toEqual([2, 10.5]);
});

test('a short borehole is continued as its neighbour', () => {
  const short = withoutLayer(withBoreholeCopy(SITE, 0), { hole: 1, layer: 1 });
  expect(thicknesses(deepened(withValue(short, ['boreholes', 1, 'level'], 1), 1), 1)).toEqual([3, 8]);
});

test('a permeability typed over cv keeps the ratio of sideways to vertical flow', () => {
  const soil = checkModel(withLayerValue(SITE, LOWER, 'k', 1e-4)).model!.materials['Soft clay'];
  expect([soil.kv, soil.kh, soil.cv]).toEqual([1e-4, 2e-4, undefined]);
});
