import { soilProperties, type SoilProperties } from '../model/properties';
import { representativeProbes } from '../model/representative-probes';
import type { Model, Probe } from '../model/schema';
import type { Section } from '../model/section-types';
import { findFronts, type Fronts } from './fronts';
import { hotSpots, type Spot } from './hot-spots';
import { timelineOf, type Timeline } from './timeline';

/** A checked model, with all that follows from it before there is a mesh. */
export interface Site {
  model: Model;
  section: Section;
  /** One for each region. */
  soils: SoilProperties[];
  probes: Probe[];
  timeline: Timeline;
  fronts: Fronts;
  spots: Spot[];
}

export function siteOf(model: Model, section: Section): Site {
  const soils = model.regions.map(({ material }) =>
    soilProperties(model.materials[material], model.water.unitWeight),
  );
  const probes = model.probes.length > 0 ? model.probes : representativeProbes(model, section);
  const timeline = timelineOf(model);
  const fronts = findFronts(model, section, soils, timeline);
  return { model, section, soils, probes, timeline, fronts, spots: hotSpots(model, section, probes) };
}
