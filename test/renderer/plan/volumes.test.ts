import { expect, test } from 'vitest';
import { toSection } from '../../../src-renderer/model/convert/to-section';
import { toSolid } from '../../../src-renderer/model/convert/to-solid';
import { withStagesFollowing } from '../../../src-renderer/model/stages/references';
import { checkModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';

const layer = (name, bottom, top) => ({
  name,
  material: 'clay',
  polygon: [
    [0, bottom],
    [20, bottom],
    [20, top],
    [0, top],
  ],
});
const clay = { E: 3000, nu: 0.3, k: 1e-3, kVariation: { at: [0, -1], tenfoldOver: { x: 50, y: 8 } } };
const model: ModelInput = {
  version: 1,
  analysis: 'plane-strain',
  materials: { clay },
  regions: [layer('upper', -4, 0), layer('lower', -9, -4)],
  sources: [{ name: 'quake', regions: ['upper'], bodyForce: { x: 2, y: -1 } }],
  time: { outputs: [10] },
};

test('sources and varying permeability go to 3D and back', () => {
  const solid = toSolid(model).model;
  expect(checkModel(solid).errors).toEqual([]);
  expect(solid.sources?.[0].bodyForce).toEqual({ x: 2, z: -1 });
  const back = toSection(solid, 'plane-strain').model;
  expect([back.sources, back.materials]).toEqual([model.sources, model.materials]);
});

test('what goes along a radius is reported as lost', () => {
  const { model: solid, losses } = toSolid({ ...model, analysis: 'axisymmetric' });
  expect(checkModel(solid).errors).toEqual([]);
  expect(losses).toHaveLength(2);
});

test('a section keeps the permeability that it has in 3D', () => {
  const kVariation = { at: [0, 5, 0], tenfoldOver: { y: 5, z: 8 } };
  const solid = { ...toSolid(model).model, materials: { clay: { ...clay, kVariation } } };
  // At y = 0 the soil has a tenth of its permeability, which it would regain 8 m higher.
  expect(toSection(solid, 'plane-strain').model.materials.clay.kVariation).toEqual({
    at: [0, 8],
    tenfoldOver: { y: 8 },
  });
});

test('a source follows a renamed region, and does not spread when its last one goes', () => {
  const regionsAfter = (regions) => withStagesFollowing(model, { ...model, regions }).sources?.[0].regions;
  expect(regionsAfter([layer('crust', -4, 0), layer('lower', -9, -4)])).toEqual(['crust']);
  expect(regionsAfter([layer('lower', -9, -4)])).toEqual([]);
});
