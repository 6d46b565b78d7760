import { isBlock, type Terrain } from '../model/block-types';
import { rangeInRegion, variationsOf, withPermeabilityTimes, type KVariation } from '../model/permeability';
import { soilProperties, type SoilProperties } from '../model/properties';
import { representativeProbes } from '../model/representative-probes';
import type { Model, Probe } from '../model/schema';
import { findFronts, type Fronts } from './fronts';
import { edgesIn, singularSpots } from './grading/edges';
import { hotSpots, type Spot } from './hot-spots';
import { timelineOf, type Timeline } from './timeline';

/** A checked model, with all that follows from it before there is a mesh. */
export interface Site {
  model: Model;
  terrain: Terrain;
  /** One for each region. */
  soils: SoilProperties[];
  variations: (KVariation | undefined)[];
  probes: Probe[];
  timeline: Timeline;
  fronts: Fronts;
  spots: Spot[];
}

export function siteOf(model: Model, terrain: Terrain): Site {
  const soils = model.regions.map(({ material }) =>
    soilProperties(model.materials[material], model.water.unitWeight),
  );
  const probes = model.probes.length > 0 ? model.probes : representativeProbes(model, terrain);
  const timeline = timelineOf(model);
  const variations = variationsOf(model);
  // The pace of a layer whose permeability varies is taken halfway between its extremes.
  const typical = soils.map((soil, region) => {
    const [least, greatest] = rangeInRegion(variations[region], terrain, region);
    return withPermeabilityTimes(soil, Math.sqrt(least * greatest));
  });
  const fronts = findFronts(model, terrain, typical, timeline);
  const spots = isBlock(terrain) ? singularSpots(edgesIn(model, terrain)) : hotSpots(model, terrain, probes);
  return { model, terrain, soils, variations, probes, timeline, fronts, spots };
}
