/** The drawings that show a model's site. */
import { isBlock, type Block, type Terrain } from '../../model/block-types';
import { facetsOf, rangeOf } from '../../model/facets';
import type { Model } from '../../model/schema';
import type { Picture } from '../image';
import type { Quantities } from '../quantities';
import { planDrawing } from './plan';
import { sectionDrawing } from './section';
import { worksOf } from './site-words';

/** The y that passes through the most loads and earthworks: a probe's for choice, or else the middle of one. */
function sectionPlace(model: Model, block: Block): number {
  const { facets, ofLoad } = facetsOf(block);
  const { placed, removed } = worksOf(model);
  const earthworks = placed.flatMap((isPlaced, i) =>
    isPlaced || removed[i] ? [facets.filter(({ left, right }) => left === i || right === i)] : [],
  );
  const spans = [...ofLoad.map((list) => list.map((i) => facets[i])), ...earthworks]
    .filter((some) => some.length > 0)
    .map((some) =>
      rangeOf(
        some.flatMap(({ corners }) => corners),
        1,
      ).map((y) => y + block.origin[1]),
    );
  const middle = block.origin[1] + block.extent[1] / 2;
  // A section is cut just to the model's middle of its line.
  const cuts = (y: number): number =>
    spans.filter(([low, high]) => (y < middle ? low <= y && y < high : low < y && y <= high)).length;
  const places = [
    ...model.probes.map(({ at }) => at[1]),
    ...spans.map(([low, high]) => (low + high) / 2),
    middle,
  ];
  return places.reduce((best, y) => (cuts(y) > cuts(best) ? y : best));
}

export function siteDrawings(
  model: Model,
  terrain: Terrain,
  quantities: Quantities,
): { caption: string; drawing: Picture }[] {
  const staged = model.stages?.length ? ', with the works of all stages' : '';
  if (!isBlock(terrain)) {
    const caption = model.analysis === 'axisymmetric' ? 'Section along a radius' : 'Section';
    return [{ caption: caption + staged, drawing: sectionDrawing(model, terrain, quantities) }];
  }
  const y = sectionPlace(model, terrain);
  return [
    { caption: `Plan${staged}`, drawing: planDrawing(model, terrain, quantities, y) },
    {
      caption: `Section A–A, at y = ${quantities.text(y, 'length', 10)}${staged}`,
      drawing: sectionDrawing(model, terrain, quantities, y),
    },
  ];
}
