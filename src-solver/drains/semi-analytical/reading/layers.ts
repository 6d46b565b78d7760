import { regionKind } from '../../../model/block/areas';
import type { Facet } from '../../../model/facets';
import { soilProperties } from '../../../model/properties';
import type { Material } from '../../../model/schema';
import { OUTSIDE } from '../../../model/section-types';
import { verticalsOf } from '../../../model/verticals';
import { quote } from '../../../model/wording';
import type { Layer } from '../preload';
import type { Reading } from './site';

function* soilObstacles(soil: Material): Iterable<[key: keyof Material, what: string]> {
  const { model } = soil;
  if (model !== 'elastic' && model !== 'merchant')
    yield ['model', `${model} soil\nMake it elastic or merchant`];
  if (soil.Ck !== undefined) yield ['Ck', 'permeability that changes with void ratio'];
  if (soil.nonDarcy) yield ['nonDarcy', 'non-Darcy flow'];
  if (soil.kVariation) yield ['kVariation', 'permeability that varies within a layer'];
  if (soil.biotCoefficient !== 1) yield ['biotCoefficient', 'compressible grains'];
  if (soil.storage !== 0) yield ['storage', 'compressible pore water'];
}

/** The ground must fill its bounding box, and change soil only at level surfaces. */
function checkLevel(reading: Reading, facet: Facet): void {
  const { model, up } = reading;
  const regions = [facet.left, facet.right].filter((region) => region !== OUTSIDE);
  // A fill or a pit is the likelier cause than the layer that it meets.
  const index = regions.find((i) => regionKind(model.regions[i]) !== 'layer') ?? regions[0];
  const [first, second] = regions.map((i) => model.regions[i]);
  if (!second && reading.outerAxisOf(facet) < 0) {
    const what = `ground that is not a level block (${quote(first.name)})\nWrite any fill as a load`;
    reading.refuse(['regions', index], what, facet);
  } else if (second && first.material !== second.material) {
    if (reading.liesAt(facet, up, facet.corners[0][up])) return;
    const what = `layers that are not level right across the site (${quote(first.name)} against ${quote(second.name)})`;
    reading.refuse(['regions', index], what, facet);
  }
}

/** From the top down. */
export function layersOf(reading: Reading): Layer[] {
  const { model, terrain, faces, plan } = reading;
  for (const name of new Set(model.regions.map(({ material }) => material))) {
    for (const [key, what] of soilObstacles(model.materials[name]))
      reading.refuse(['materials', name, key], what);
  }
  for (const facet of faces.facets) checkLevel(reading, facet);

  const layers: Layer[] = [];
  for (const { region, top, bottom } of verticalsOf(terrain)(plan.map((size) => size / 2))) {
    const above = layers.at(-1);
    if (above?.region === region) above.thickness += top - bottom;
    else if (top > bottom) {
      const material = model.materials[model.regions[region].material];
      const { creepRatio = 0, creepRate = 0, henkel = 0 } = material;
      const soil = soilProperties(material, model.water.unitWeight);
      layers.push({ region, thickness: top - bottom, soil, creepRatio, creepRate, henkel });
    }
  }
  return layers;
}
